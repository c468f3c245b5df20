# Our solvers' speed beside their peers'. Not part of the default target.

import shutil

from snakemake.exceptions import WorkflowError

try:
    SPEED_CORES = workflow.cores  # all of them, so that no other job disturbs the timings
except WorkflowError:  # --lint and the like need no --cores
    SPEED_CORES = 1

SPEED = STAGES.add(
    "benchmarks.jobs.measure_speed",
    BENCHMARKING,
    SETTINGS["speed"]
    | {"config": SETTINGS, "cores": SPEED_CORES, "r": bool(shutil.which("Rscript"))},
    after=[BUILD, *([TABULATE, REPORT] if SETTINGS["speed"]["pipeline"] else [])],
)
SPEED_REPORT = STAGES.add("benchmarks.jobs.report_speed", BENCHMARKING, after=[SPEED])


rule measure_speed:
    input:
        datasets=[BUILD.folder / f"{size}.npz" for size in sorted({SWEEP_DATASET, SIZES[-1]})],
    output:
        timings=SPEED.folder / "timings.json",
    log:
        SPEED.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    threads: SPEED_CORES
    resources:
        mem_mb=memory(500, per_input_mb=3 * max(SETTINGS["speed"]["scales"])),
    params:
        settings=SPEED.settings_file,
    shell:
        "python3 -m orthonmf.benchmarks.jobs.measure_speed {params.settings:q} {output.timings:q}"
        " {input.datasets:q} --threads {threads} 2> {log:q}"


rule speed:
    input:
        timings=rules.measure_speed.output.timings,
        summary=rules.build_datasets.output.summary,
        reminder=SPEED_REPORT.reminder,
    output:
        solvers=multiext(str(RESULTS / "speed" / "solvers"), *FORMATS),
        cases=multiext(str(RESULTS / "speed" / "cases"), *FORMATS[:3]),
        no_history=multiext(str(RESULTS / "speed" / "no-history"), *FORMATS[:3]),
        projective=multiext(str(RESULTS / "speed" / "projective"), *FORMATS[:3]),
        rcppml=multiext(str(RESULTS / "speed" / "rcppml"), *FORMATS[:3]),
        scaling=multiext(str(RESULTS / "speed" / "scaling"), *FORMATS[:3]),
        pipeline=multiext(str(RESULTS / "speed" / "pipeline"), *FORMATS[:3]),
        receipt=touch(SPEED_REPORT.receipt),
    log:
        SPEED_REPORT.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(400, per_input_mb=30),
    params:
        folder=RESULTS / "speed",
    shell:
        "python3 -m orthonmf.benchmarks.jobs.report_speed {input.summary:q} {input.timings:q}"
        " {params.folder:q} 2> {log:q}"
