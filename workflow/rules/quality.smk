# Our clusters beside their peers'. Not part of the default target.

SCORE = STAGES.add(
    "benchmarks.jobs.score_methods",
    BENCHMARKING,
    {
        "seed": SETTINGS["seed"],
        "trials": SETTINGS["quality"]["trials"],
        "meaning": SETTINGS["quality"]["meaning"],
        "matrices": {name: [each.path, each.digest] for name, each in LABELLED.items()},
    },
    after=[BUILD],
)
CONVERGE = STAGES.add(
    "benchmarks.jobs.trace_convergence",
    BENCHMARKING,
    {key: SETTINGS[key] for key in ("seed", "alpha", "beta")},
    after=[BUILD],
)
QUALITY = STAGES.add("benchmarks.jobs.report_quality", BENCHMARKING, after=[SCORE, CONVERGE])
BENCHMARKED = sorted(SETTINGS["datasets"])
FORMATS = ".csv", ".md", ".tex", ".png", ".pdf"


rule score_dataset:
    input:
        dataset=BUILD.folder / "{classes}.npz",
    output:
        scores=SCORE.folder / "dataset-{classes}.json",
    log:
        SCORE.folder / "dataset-{classes}.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(800, per_input_mb=30),
        runtime=10 * SETTINGS["quality"]["trials"],
    params:
        settings=SCORE.settings_file,
    shell:
        "python3 -m orthonmf.benchmarks.jobs.score_methods {params.settings:q} {output.scores:q}"
        " --dataset {input.dataset:q} 2> {log:q}"


rule score_matrix:
    output:
        scores=SCORE.folder / "matrix-{matrix}.json",
    log:
        SCORE.folder / "matrix-{matrix}.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=lambda wildcards: 800 + 200 * LABELLED[wildcards.matrix].megabytes,
        runtime=10 * SETTINGS["quality"]["trials"],
    params:
        settings=SCORE.settings_file,
    shell:
        "python3 -m orthonmf.benchmarks.jobs.score_methods {params.settings:q} {output.scores:q}"
        " --matrix={wildcards.matrix:q} 2> {log:q}"


rule trace_convergence:
    input:
        dataset=BUILD.folder / "{classes}.npz",
    output:
        traces=CONVERGE.folder / "{classes}.json",
    log:
        CONVERGE.folder / "{classes}.log",
    conda:
        "../../environment.yml"
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(30000),
    params:
        settings=CONVERGE.settings_file,
    shell:
        "python3 -m orthonmf.benchmarks.jobs.trace_convergence {params.settings:q}"
        " {input.dataset:q} {output.traces:q} 2> {log:q}"


rule quality:
    input:
        scores=[SCORE.folder / f"dataset-{size}.json" for size in BENCHMARKED]
        + [SCORE.folder / f"matrix-{name}.json" for name in LABELLED],
        traces=[CONVERGE.folder / f"{size}.json" for size in BENCHMARKED],
        summary=rules.build_datasets.output.summary,
        reminder=QUALITY.reminder,
    output:
        scores=RESULTS / "quality" / "scores.csv",
        quality=multiext(str(RESULTS / "quality" / "quality"), *FORMATS),
        convergence=multiext(str(RESULTS / "quality" / "convergence"), *FORMATS),
        receipt=touch(QUALITY.receipt),
    log:
        QUALITY.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(400, per_input_mb=30),
    params:
        folder=RESULTS / "quality",
    shell:
        "python3 -m orthonmf.benchmarks.jobs.report_quality {input.summary:q} {params.folder:q}"
        " --scored {input.scores:q} --traced {input.traces:q} 2> {log:q}"
