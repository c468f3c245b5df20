# Fits → tables, figures, verdicts and the page. Each is quicker than a cluster's queue.

DEPARTURES = departures(SETTINGS)
PAGE_TEMPLATES = [*bundle.TEMPLATES.iterdir(), *bundle.SHARED_TEMPLATES.iterdir()]
TABULATE = STAGES.add("write_tables", after=[COLLECT])
DRAW = STAGES.add("draw_figures", after=[COLLECT])
COMPARE = STAGES.add(
    "compare_with_paper",
    {"judge": is_comparable(SETTINGS), "standard": plan.standard(SETTINGS)},
    after=[COLLECT],
    files=[bundle.PUBLISHED],
)
REPORT = STAGES.add(
    "write_report",
    {"config": SETTINGS, "departures": DEPARTURES},
    after=[DRAW, COMPARE],
    files=PAGE_TEMPLATES,
)
# Two jobs of about equal work: one for each figure would spend its time on imports.
FIGURE_HALVES = {"first": FIGURES[:14], "second": FIGURES[14:]}
RECEIPTS = [stage.receipt for stage in (COLLECT, TABULATE, COMPARE, REPORT)]
RECEIPTS += [DRAW.folder / half for half in FIGURE_HALVES]


rule write_tables:
    input:
        run=rules.collect_fits.output.run,
    output:
        tables=[shown(name) for name in TABLES],
        receipt=TABULATE.receipt,
    log:
        TABULATE.folder / "log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory(400, per_input_mb=30),
    params:
        command=TABULATE.command,
    shell:
        JOB


for half, names in FIGURE_HALVES.items():

    rule:
        name:
            f"draw_{half}_figures"
        input:
            run=rules.collect_fits.output.run,
        output:
            figures=[shown(name) for name in names],
            receipt=DRAW.folder / half,
        log:
            DRAW.folder / f"{half}.log",
        localrule: True
        conda:
            ENVIRONMENT
        resources:
            mem_mb=memory(400, per_input_mb=30),
        params:
            command=DRAW.command,
        shell:
            JOB


use rule write_tables as compare_with_paper with:
    output:
        comparison=shown("comparison.csv"),
        claims=shown("claims.csv"),
        receipt=COMPARE.receipt,
    log:
        COMPARE.folder / "log",
    params:
        command=COMPARE.command,


use rule write_tables as write_report with:
    input:
        run=rules.collect_fits.output.run,
        checksums=rules.parse_corpus.output.checksums,
        comparison=RESULTS / "comparison.csv",
        figures=[RESULTS / name for name in FIGURES if name.endswith("png")],
        current=[COMPARE.receipt, *(DRAW.folder / half for half in FIGURE_HALVES)],
    output:
        report=shown("report.html"),
        provenance=shown("provenance.json"),
        receipt=REPORT.receipt,
    log:
        REPORT.folder / "log",
    params:
        command=REPORT.command,
