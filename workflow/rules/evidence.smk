# Enough fits to settle the claims. It reads the default target's fits, and none of its outputs.

LONG_DESIGNS = plan.long_designs(SETTINGS)
TESTED = sorted(SETTINGS["datasets"])
# The control is compared with the published scores, which no other corpus or setting has.
CONTROLLED = TESTED if CORPUS.newswire and not CORPUS.is_toy and is_comparable(SETTINGS) else []

FURTHER = STAGES.add("paper.jobs.run_trials", FITTING, plan.further_trials(SETTINGS), after=[BUILD])
LONG = STAGES.add("paper.jobs.run_long", FITTING, LONG_DESIGNS, after=[BUILD])
LITERAL_BUILD = STAGES.add(
    "paper.jobs.build_datasets", FITTING, DATASET_SETTINGS | AS_STATED, after=[PARSE]
)
LITERAL = STAGES.add(
    "paper.jobs.run_trials", FITTING, plan.literal_design(SETTINGS), after=[LITERAL_BUILD]
)
WEIGH = STAGES.add(
    "paper.jobs.weigh_evidence",
    REPORTING,
    PROVENANCE,
    after=[TRIALS, SWEEPS, FURTHER, LONG, LITERAL],
    files=[bundle.PUBLISHED],
)
SNAPSHOT = STAGES.add("paper.jobs.copy_reference", READING, after=[TABULATE, REPORT, WEIGH])


use rule run_trials as run_further_trials with:
    output:
        fits=FURTHER.folder / "{classes}-from-{first}.json",
    log:
        FURTHER.folder / "{classes}-from-{first}.log",
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations({"trials": FURTHER.settings})),
    params:
        settings=FURTHER.settings_file,


rule run_long:
    input:
        dataset=BUILD.folder / f"{SWEEP_DATASET}.npz",
    output:
        fits=LONG.folder / "{design}.json",
    log:
        LONG.folder / "{design}.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations(LONG_DESIGNS)),
    params:
        settings=LONG.settings_file,
    shell:
        "python3 -m orthonmf.paper.jobs.run_long {params.settings:q} {wildcards.design}"
        " {input.dataset:q} {output.fits:q} 2> {log:q}"


use rule build_datasets as build_literal_datasets with:
    output:
        datasets=[LITERAL_BUILD.folder / f"{size}.npz" for size in SIZES],
        summary=LITERAL_BUILD.folder / "summary.json",
    log:
        LITERAL_BUILD.folder / "log",
    params:
        settings=LITERAL_BUILD.settings_file,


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
        runtime=minutes(design.iterations({"trials": LITERAL.settings})),
    params:
        settings=LITERAL.settings_file,


rule evidence:
    input:
        summary=rules.build_datasets.output.summary,
        checksums=rules.parse_corpus.output.checksums,
        fits=blocks(TRIALS, TESTED, last=FURTHER.settings["trials"])
        + blocks(FURTHER, TESTED, first=SETTINGS["trials"] + 1)
        + blocks(LITERAL, CONTROLLED)
        + SWEEP_FITS,
        long=[LONG.folder / f"{name}.json" for name in LONG_DESIGNS],
        reminder=WEIGH.reminder,
    output:
        files=[shown(name) for name in EVIDENCE],
        receipt=touch(WEIGH.receipt),
    log:
        WEIGH.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(400, per_input_mb=30),
    params:
        settings=WEIGH.settings_file,
        folder=RESULTS / "evidence",
    shell:
        "python3 -m orthonmf.paper.jobs.weigh_evidence {params.settings:q} {input.summary:q}"
        " {input.checksums:q} {params.folder:q} --fits {input.fits:q} --long {input.long:q} 2> {log:q}"


rule reference:
    input:
        [RESULTS / name for name in TABLES + FIGURES + OTHERS + EVIDENCE if name[-3:] != "pdf"],
    output:
        receipt=touch(SNAPSHOT.receipt),
    log:
        SNAPSHOT.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    shell:
        "python3 -m orthonmf.paper.jobs.copy_reference {input:q} 2> {log:q}"
