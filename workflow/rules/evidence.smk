# Enough fits to settle the claims. It reads the default target's fits, and none of its outputs.

FURTHER_DESIGN = plan.further_trials(SETTINGS)
LITERAL_DESIGN = plan.literal_design(SETTINGS)
LONG_DESIGNS = plan.long_designs(SETTINGS)
TESTED = sorted(SETTINGS["datasets"])
# The control is compared with the published scores, which no other corpus or setting has.
CONTROLLED = TESTED if ORIGIN.newswire and not ORIGIN.is_toy and is_comparable(SETTINGS) else []

FURTHER = STAGES.add("run_fits", {"trials": FURTHER_DESIGN}, after=[BUILD])
LONG = STAGES.add("run_long", LONG_DESIGNS, after=[BUILD])
LITERAL_BUILD = STAGES.add(
    "build_datasets",
    DATASET_SETTINGS | {"preprocessing": STATED.settings["preprocessing"]},
    after=[PARSE],
)
LITERAL = STAGES.add("run_fits", {"trials": LITERAL_DESIGN}, after=[LITERAL_BUILD])
WEIGH = STAGES.add(
    "weigh_evidence",
    {"config": SETTINGS, "departures": DEPARTURES},
    after=[TRIALS, SWEEPS, FURTHER, LONG, LITERAL],
    files=[bundle.PUBLISHED, *PAGE_TEMPLATES],
)


use rule run_trials as run_further_trials with:
    output:
        fits=FURTHER.folder / "{classes}-from-{first}.json",
    log:
        FURTHER.folder / "{classes}-from-{first}.log",
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations(FURTHER.settings)),
    params:
        command=FURTHER.command,


use rule run_trials as run_long with:
    input:
        dataset=BUILD.folder / f"{SWEEP_DATASET}.npz",
    output:
        fits=LONG.folder / "{design}.json",
    log:
        LONG.folder / "{design}.log",
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations(LONG_DESIGNS)),
    params:
        command=LONG.command,


use rule build_datasets as build_literal_datasets with:
    output:
        datasets=[LITERAL_BUILD.folder / f"{size}.npz" for size in SIZES],
        summary=LITERAL_BUILD.folder / "summary.json",
    log:
        LITERAL_BUILD.folder / "log",
    params:
        command=LITERAL_BUILD.command,


use rule run_trials as run_literal_trials with:
    input:
        dataset=LITERAL_BUILD.folder / "{classes}.npz",
        summary=LITERAL_BUILD.folder / "summary.json",
    output:
        fits=LITERAL.folder / "{classes}-from-{first}.json",
    log:
        LITERAL.folder / "{classes}-from-{first}.log",
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations(LITERAL.settings)),
    params:
        command=LITERAL.command,


use rule write_tables as evidence with:
    input:
        summary=rules.build_datasets.output.summary,
        checksums=rules.parse_corpus.output.checksums,
        fits=blocks(TRIALS, TESTED, last=FURTHER_DESIGN["trials"])
        + blocks(FURTHER, TESTED, first=SETTINGS["trials"] + 1)
        + blocks(LITERAL, CONTROLLED)
        + SWEEP_FITS,
        long_runs=[LONG.folder / f"{name}.json" for name in LONG_DESIGNS],
    output:
        files=[shown(name) for name in EVIDENCE],
        receipt=WEIGH.receipt,
    log:
        WEIGH.folder / "log",
    params:
        command=WEIGH.command,


SNAPSHOT = STAGES.add("copy_reference", after=[TABULATE, REPORT, WEIGH])
KEPT = [name for name in TABLES + FIGURES + OTHERS + EVIDENCE if not name.endswith("pdf")]


use rule write_tables as reference with:
    input:
        results=[RESULTS / name for name in KEPT],
        current=[*RECEIPTS, WEIGH.receipt],
    output:
        receipt=SNAPSHOT.receipt,
    log:
        SNAPSHOT.folder / "log",
    params:
        command=SNAPSHOT.command,
