# Our solvers' speed beside their peers'. Not part of the default target.

import shutil

# All of them, so that no other job disturbs the timings.
SPEED_CORES = workflow.resource_settings.cores or 1
SPEED = STAGES.add(
    "measure_speed",
    SETTINGS["speed"]
    | {"config": SETTINGS, "cores": SPEED_CORES, "r": bool(shutil.which("Rscript"))},
    after=[BUILD, *([TABULATE, REPORT] if SETTINGS["speed"]["pipeline"] else [])],
)
SPEED_REPORT = STAGES.add("report_speed", after=[SPEED])


rule measure_speed:
    input:
        datasets=[BUILD.folder / f"{size}.npz" for size in sorted({SWEEP_DATASET, SIZES[-1]})],
    output:
        timings=SPEED.folder / "timings.json",
    log:
        SPEED.folder / "log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: SPEED_CORES
    resources:
        mem_mb=memory(500, per_input_mb=3 * max(SETTINGS["speed"]["scales"])),
    params:
        command=SPEED.command,
    shell:
        JOB


use rule write_tables as speed with:
    input:
        timings=rules.measure_speed.output.timings,
        summary=rules.build_datasets.output.summary,
    output:
        solvers=multiext(str(RESULTS / "speed" / "solvers"), *FORMATS),
        cases=multiext(str(RESULTS / "speed" / "cases"), *FORMATS[:3]),
        rcppml=multiext(str(RESULTS / "speed" / "rcppml"), *FORMATS[:3]),
        scaling=multiext(str(RESULTS / "speed" / "scaling"), *FORMATS[:3]),
        pipeline=multiext(str(RESULTS / "speed" / "pipeline"), *FORMATS[:3]),
        receipt=SPEED_REPORT.receipt,
    log:
        SPEED_REPORT.folder / "log",
    params:
        command=SPEED_REPORT.command,
