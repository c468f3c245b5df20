# Fits → tables, figures, verdicts and the page. Each is quicker than a cluster's queue.

PROVENANCE = {"config": SETTINGS, "departures": departures(SETTINGS)}
TABULATE = STAGES.add("paper.jobs.write_tables", REPORTING, after=[COLLECT])
# Two jobs of about equal work: one for each figure would spend its time on imports.
DRAW_FIRST, DRAW_SECOND = (
    STAGES.add("paper.jobs.draw_figures", REPORTING, {"figures": half}, after=[COLLECT])
    for half in (FIGURES[:14], FIGURES[14:])
)
COMPARE = STAGES.add(
    "paper.jobs.compare_with_paper",
    REPORTING,
    {"judge": is_comparable(SETTINGS), "standard": plan.standard(SETTINGS)},
    after=[COLLECT],
    files=[bundle.PUBLISHED],
)
REPORT = STAGES.add(
    "paper.jobs.write_report", REPORTING, PROVENANCE, after=[DRAW_FIRST, DRAW_SECOND, COMPARE]
)


rule write_tables:
    input:
        run=rules.collect_fits.output.run,
        reminder=TABULATE.reminder,
    output:
        tables=[shown(name) for name in TABLES],
        receipt=touch(TABULATE.receipt),
    log:
        TABULATE.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(400, per_input_mb=30),
    params:
        folder=RESULTS / "tables",
    shell:
        "python3 -m orthonmf.paper.jobs.write_tables {input.run:q} {params.folder:q} 2> {log:q}"


rule draw_first_figures:
    input:
        run=rules.collect_fits.output.run,
        reminder=DRAW_FIRST.reminder,
    output:
        figures=[shown(name) for name in DRAW_FIRST.settings["figures"]],
        receipt=touch(DRAW_FIRST.receipt),
    log:
        DRAW_FIRST.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(400, per_input_mb=30),
    shell:
        "python3 -m orthonmf.paper.jobs.draw_figures {input.run:q} {output.figures:q} 2> {log:q}"


use rule draw_first_figures as draw_second_figures with:
    input:
        run=rules.collect_fits.output.run,
        reminder=DRAW_SECOND.reminder,
    output:
        figures=[shown(name) for name in DRAW_SECOND.settings["figures"]],
        receipt=touch(DRAW_SECOND.receipt),
    log:
        DRAW_SECOND.folder / "log",


rule compare_with_paper:
    input:
        run=rules.collect_fits.output.run,
        reminder=COMPARE.reminder,
    output:
        comparison=shown("comparison.csv"),
        claims=shown("claims.csv"),
        receipt=touch(COMPARE.receipt),
    log:
        COMPARE.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(400, per_input_mb=30),
    params:
        settings=COMPARE.settings_file,
    shell:
        "python3 -m orthonmf.paper.jobs.compare_with_paper {params.settings:q} {input.run:q}"
        " {output.comparison:q} {output.claims:q} 2> {log:q}"


rule write_report:
    input:
        run=rules.collect_fits.output.run,
        checksums=rules.parse_corpus.output.checksums,
        comparison=rules.compare_with_paper.output.comparison,
        figures=[RESULTS / name for name in FIGURES if name.endswith("png")],
        reminder=REPORT.reminder,
    output:
        report=shown("report.html"),
        provenance=shown("provenance.json"),
        receipt=touch(REPORT.receipt),
    log:
        REPORT.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(400, per_input_mb=30),
    params:
        settings=REPORT.settings_file,
        folder=RESULTS,
    shell:
        "python3 -m orthonmf.paper.jobs.write_report {params.settings:q} {input.run:q}"
        " {input.checksums:q} {params.folder:q} 2> {log:q}"
