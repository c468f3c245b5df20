# Datasets → fits: the trials, the sweeps and the ablations.

SWEEP_DESIGNS = design.sweep_designs(SETTINGS)
ABLATION_DESIGNS = design.ablation_designs(SETTINGS)
ABLATION_DATASETS = {
    "stated_preprocessing": STATED.folder / f"{SWEEP_DATASET}.npz",
    # Where the factors are smallest against δ.
    "stated_delta": BUILD.folder / f"{max(SETTINGS['datasets'])}.npz",
}

TRIALS = STAGES.add("run_fits", {"trials": design.trial_design(SETTINGS)}, after=[BUILD])
SWEEPS = STAGES.add("run_fits", SWEEP_DESIGNS, after=[BUILD])
ABLATIONS = STAGES.add("run_fits", ABLATION_DESIGNS, after=[BUILD, STATED])
COLLECT = STAGES.add(
    "collect_fits", {"algorithms": SETTINGS["algorithms"]}, after=[TRIALS, SWEEPS, ABLATIONS]
)
FIT_MEMORY = memory(500, per_input_mb=10)
SWEEP_FITS = [SWEEPS.folder / f"sweep-{name}.json" for name in SWEEP_DESIGNS]


rule run_trials:
    input:
        dataset=BUILD.folder / "{classes}.npz",
        summary=rules.build_datasets.output.summary,
    output:
        fits=TRIALS.folder / "{classes}-from-{first}.json",
    log:
        TRIALS.folder / "{classes}-from-{first}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations(TRIALS.settings)),
    params:
        command=TRIALS.command,
    shell:
        JOB


use rule run_trials as run_sweep with:
    input:
        dataset=BUILD.folder / f"{SWEEP_DATASET}.npz",
    output:
        fits=SWEEPS.folder / "sweep-{design}.json",
    log:
        SWEEPS.folder / "sweep-{design}.log",
    priority: 1  # the longest jobs must not start last
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations(SWEEP_DESIGNS)),
    params:
        command=SWEEPS.command,


use rule run_trials as run_ablation with:
    input:
        dataset=lambda wildcards: ABLATION_DATASETS.get(
            wildcards.design, BUILD.folder / f"{SWEEP_DATASET}.npz"
        ),
    output:
        fits=ABLATIONS.folder / "ablation-{design}.json",
    log:
        ABLATIONS.folder / "ablation-{design}.log",
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations(ABLATION_DESIGNS)),
    params:
        command=ABLATIONS.command,


rule collect_fits:
    input:
        summary=rules.build_datasets.output.summary,
        fits=blocks(TRIALS, SIZES)
        + SWEEP_FITS
        + [ABLATIONS.folder / f"ablation-{name}.json" for name in ABLATION_DESIGNS],
    output:
        run=COLLECT.folder / "run.json",
        trials=shown("trials.csv"),
        sweeps=shown("sweeps.csv"),
        ablations=shown("ablations.csv"),
        receipt=COLLECT.receipt,
    log:
        COLLECT.folder / "log",
    localrule: True
    conda:
        ENVIRONMENT
    resources:
        mem_mb=memory(300, per_input_mb=30),
    params:
        command=COLLECT.command,
    shell:
        JOB
