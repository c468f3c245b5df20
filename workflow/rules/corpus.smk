# Files → documents → datasets.

FETCH = STAGES.add(
    "download_corpus", {"archive": DOWNLOAD, "sha256": SETTINGS["reuters"]["sha256"]}
)
PARSE = STAGES.add("parse_corpus", ORIGIN.reading(SETTINGS))

SWEEP_DATASET = SETTINGS["sweep"]["dataset"]
SIZES = sorted({*SETTINGS["datasets"], SWEEP_DATASET})
DATASET_SETTINGS = {
    "name": ORIGIN.title,
    "toy": ORIGIN.is_toy,
    "newswire": ORIGIN.newswire,
    "datasets": sorted(SETTINGS["datasets"]),
    "sweep_dataset": SWEEP_DATASET,
    "preprocessing": design.preprocessing(SETTINGS, newswire=ORIGIN.newswire),
}
BUILD = STAGES.add("build_datasets", DATASET_SETTINGS, after=[PARSE])
STATED = STAGES.add(
    "build_datasets",
    DATASET_SETTINGS
    | {
        "datasets": [],
        "preprocessing": DATASET_SETTINGS["preprocessing"] | design.STATED_PREPROCESSING,
    },
    after=[PARSE],
)


rule download_corpus:
    output:
        receipt=FETCH.receipt,
    log:
        FETCH.folder / "log",
    localrule: True
    conda:
        ENVIRONMENT
    params:
        command=FETCH.command,
    shell:
        JOB


rule parse_corpus:
    input:
        download=[FETCH.receipt] if ORIGIN.path == DOWNLOAD else [],
    output:
        corpus=PARSE.folder / "corpus.json",
        checksums=PARSE.folder / "checksums.json",
    log:
        PARSE.folder / "log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=300 + 20 * ORIGIN.megabytes,
        runtime=5 + ORIGIN.megabytes // 20,
    params:
        command=PARSE.command,
    shell:
        JOB


rule build_datasets:
    input:
        corpus=rules.parse_corpus.output.corpus,
    output:
        datasets=[BUILD.folder / f"{size}.npz" for size in SIZES],
        summary=BUILD.folder / "summary.json",
    log:
        BUILD.folder / "log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory(400, per_input_mb=15),
        runtime=minutes(),
    params:
        command=BUILD.command,
    shell:
        JOB


use rule build_datasets as build_stated_dataset with:
    output:
        datasets=[STATED.folder / f"{SWEEP_DATASET}.npz"],
        summary=STATED.folder / "summary.json",
    log:
        STATED.folder / "log",
    params:
        command=STATED.command,
