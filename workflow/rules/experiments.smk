# Datasets → fits: the trials, the sweeps and the ablations.

SWEEP_DESIGNS = design.sweep_designs(SETTINGS)
ABLATION_DESIGNS = design.ablation_designs(SETTINGS)
ABLATION_DATASETS = {
    "stated_preprocessing": STATED.folder / f"{SWEEP_DATASET}.npz",
    # Where the factors are smallest against δ.
    "stated_delta": BUILD.folder / f"{max(SETTINGS['datasets'])}.npz",
}

TRIALS = STAGES.add("paper.jobs.run_trials", FITTING, design.trial_design(SETTINGS), after=[BUILD])
SWEEPS = STAGES.add("paper.jobs.run_fits", FITTING, SWEEP_DESIGNS, after=[BUILD])
ABLATIONS = STAGES.add("paper.jobs.run_fits", FITTING, ABLATION_DESIGNS, after=[BUILD, STATED])
COLLECT = STAGES.add(
    "paper.jobs.collect_fits",
    REPORTING,
    {"algorithms": SETTINGS["algorithms"]},
    after=[TRIALS, SWEEPS, ABLATIONS],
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
        "../../environment.yml"
    threads: 1
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations({"trials": TRIALS.settings})),
    params:
        settings=TRIALS.settings_file,
    shell:
        "python3 -m orthonmf.paper.jobs.run_trials {params.settings:q} {input.summary:q}"
        " {input.dataset:q} {output.fits:q} --first {wildcards.first} --threads {threads} 2> {log:q}"


rule run_sweep:
    input:
        dataset=BUILD.folder / f"{SWEEP_DATASET}.npz",
    output:
        fits=SWEEPS.folder / "sweep-{design}.json",
    log:
        SWEEPS.folder / "sweep-{design}.log",
    priority: 1  # the longest jobs must not start last
    conda:
        "../../environment.yml"
    threads: 1
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations(SWEEP_DESIGNS)),
    params:
        settings=SWEEPS.settings_file,
    shell:
        "python3 -m orthonmf.paper.jobs.run_fits {params.settings:q} {wildcards.design}"
        " {input.dataset:q} {output.fits:q} --threads {threads} 2> {log:q}"


use rule run_sweep as run_ablation with:
    input:
        dataset=lambda wildcards: ABLATION_DATASETS.get(
            wildcards.design, BUILD.folder / f"{SWEEP_DATASET}.npz"
        ),
    output:
        fits=ABLATIONS.folder / "ablation-{design}.json",
    log:
        ABLATIONS.folder / "ablation-{design}.log",
    priority: 0
    resources:
        mem_mb=FIT_MEMORY,
        runtime=minutes(design.iterations(ABLATION_DESIGNS)),
    params:
        settings=ABLATIONS.settings_file,


rule collect_fits:
    input:
        summary=rules.build_datasets.output.summary,
        fits=blocks(TRIALS, SIZES)
        + SWEEP_FITS
        + [ABLATIONS.folder / f"ablation-{name}.json" for name in ABLATION_DESIGNS],
        reminder=COLLECT.reminder,
    output:
        run=COLLECT.folder / "run.json",
        fits=[shown(name) for name in ("trials.csv", "sweeps.csv", "ablations.csv")],
        receipt=touch(COLLECT.receipt),
    log:
        COLLECT.folder / "log",
    localrule: True
    conda:
        "../../environment.yml"
    resources:
        mem_mb=memory(300, per_input_mb=30),
    params:
        settings=COLLECT.settings_file,
        folder=RESULTS,
    shell:
        "python3 -m orthonmf.paper.jobs.collect_fits {params.settings:q} {input.summary:q}"
        " {output.run:q} {params.folder:q} {input.fits:q} 2> {log:q}"
