# Files → documents → datasets.

DOWNLOAD_LOG = PLANS / "download.log"
PARSE = STAGES.add("paper.jobs.parse_corpus", READING, CORPUS.reading(SETTINGS))

SWEEP_DATASET = SETTINGS["sweep"]["dataset"]
SIZES = sorted({*SETTINGS["datasets"], SWEEP_DATASET})
DATASET_SETTINGS = {
    "name": CORPUS.title,
    "toy": CORPUS.is_toy,
    "newswire": CORPUS.newswire,
    "datasets": sorted(SETTINGS["datasets"]),
    "sweep_dataset": SWEEP_DATASET,
    "preprocessing": design.preprocessing(SETTINGS, newswire=CORPUS.newswire),
}
AS_STATED = {"preprocessing": DATASET_SETTINGS["preprocessing"] | design.STATED_PREPROCESSING}
BUILD = STAGES.add("paper.jobs.build_datasets", FITTING, DATASET_SETTINGS, after=[PARSE])
STATED = STAGES.add(
    "paper.jobs.build_datasets",
    FITTING,
    DATASET_SETTINGS | AS_STATED | {"datasets": []},
    after=[PARSE],
)


# The archive is not this rule's output, which Snakemake would delete before any rerun.
rule download_corpus:
    output:
        done=temp(touch(PLANS / "downloaded")),
    log:
        DOWNLOAD_LOG,
    localrule: True
    conda:
        "../../environment.yml"
    params:
        archive=DOWNLOAD,
        sha256=SETTINGS["reuters"]["sha256"],
    shell:
        "python3 -m orthonmf.paper.jobs.download_corpus {params.archive:q} {params.sha256} 2> {log:q}"


rule parse_corpus:
    input:
        download=rules.download_corpus.output if CORPUS.path == DOWNLOAD else [],
    output:
        corpus=PARSE.folder / "corpus.json",
        checksums=PARSE.folder / "checksums.json",
    log:
        PARSE.folder / "log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=300 + 20 * CORPUS.megabytes,
        runtime=5 + CORPUS.megabytes // 20,
    params:
        settings=PARSE.settings_file,
    shell:
        "python3 -m orthonmf.paper.jobs.parse_corpus {params.settings:q}"
        " {output.corpus:q} {output.checksums:q} 2> {log:q}"


rule build_datasets:
    input:
        corpus=rules.parse_corpus.output.corpus,
    output:
        datasets=[BUILD.folder / f"{size}.npz" for size in SIZES],
        summary=BUILD.folder / "summary.json",
    log:
        BUILD.folder / "log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(400, per_input_mb=15),
        runtime=minutes(),
    params:
        settings=BUILD.settings_file,
    shell:
        "python3 -m orthonmf.paper.jobs.build_datasets {params.settings:q} {input.corpus:q}"
        " {output.summary:q} {output.datasets:q} 2> {log:q}"


use rule build_datasets as build_stated_dataset with:
    output:
        datasets=[STATED.folder / f"{SWEEP_DATASET}.npz"],
        summary=STATED.folder / "summary.json",
    log:
        STATED.folder / "log",
    params:
        settings=STATED.settings_file,
