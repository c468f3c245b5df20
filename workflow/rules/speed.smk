# Our solvers' speed beside their peers'. Not part of the default target.

SPEED = STAGES.add(
    "measure_speed",
    SETTINGS["speed"] | {"config": SETTINGS},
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
    # All of them, so that no other job disturbs the timings.
    threads: workflow.global_resources.get("_cores") or 1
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
        scaling=multiext(str(RESULTS / "speed" / "scaling"), *FORMATS[:3]),
        pipeline=multiext(str(RESULTS / "speed" / "pipeline"), *FORMATS[:3]),
        receipt=SPEED_REPORT.receipt,
    log:
        SPEED_REPORT.folder / "log",
    params:
        command=SPEED_REPORT.command,
