# Our clusters beside their peers'. Not part of the default target.

from importlib.util import find_spec

from orthonmf.benchmarks.collections import with_texts

try:
    LABELLED = with_texts(MATRICES, SETTINGS)
except InputError as error:
    complain(f"error: {error}")
    sys.exit(1)

SCORE = STAGES.add(
    "score_methods",
    {
        "seed": SETTINGS["seed"],
        "trials": SETTINGS["quality"]["trials"],
        "sib": bool(find_spec("sib")),
        "matrices": {name: [each.path, each.digest] for name, each in LABELLED.items()},
    },
    after=[BUILD],
)
CONVERGE = STAGES.add(
    "trace_convergence", {key: SETTINGS[key] for key in ("seed", "alpha", "beta")}, after=[BUILD]
)
QUALITY = STAGES.add("report_quality", after=[SCORE, CONVERGE])
BENCHMARKED = sorted(SETTINGS["datasets"])
FORMATS = ".csv", ".md", ".tex", ".png", ".pdf"


use rule run_trials as score_dataset with:
    input:
        dataset=BUILD.folder / "{classes}.npz",
    output:
        scores=SCORE.folder / "dataset-{classes}.json",
    log:
        SCORE.folder / "dataset-{classes}.log",
    resources:
        mem_mb=memory(800, per_input_mb=30),
        runtime=10 * SETTINGS["quality"]["trials"],
    params:
        command=SCORE.command,


rule score_matrix:
    output:
        scores=SCORE.folder / "matrix-{matrix}.json",
    log:
        SCORE.folder / "matrix-{matrix}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=lambda wildcards: 800 + 200 * LABELLED[wildcards.matrix].megabytes,
        runtime=10 * SETTINGS["quality"]["trials"],
    params:
        command=SCORE.command,
    shell:
        JOB


use rule run_trials as trace_convergence with:
    input:
        dataset=BUILD.folder / "{classes}.npz",
    output:
        traces=CONVERGE.folder / "{classes}.json",
    log:
        CONVERGE.folder / "{classes}.log",
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(30000),
    params:
        command=CONVERGE.command,


use rule write_tables as quality with:
    input:
        scores=[SCORE.folder / f"dataset-{size}.json" for size in BENCHMARKED]
        + [SCORE.folder / f"matrix-{name}.json" for name in LABELLED],
        traces=[CONVERGE.folder / f"{size}.json" for size in BENCHMARKED],
        summary=rules.build_datasets.output.summary,
    output:
        scores=RESULTS / "quality" / "scores.csv",
        quality=multiext(str(RESULTS / "quality" / "quality"), *FORMATS),
        convergence=multiext(str(RESULTS / "quality" / "convergence"), *FORMATS),
        receipt=QUALITY.receipt,
    log:
        QUALITY.folder / "log",
    params:
        command=QUALITY.command,
