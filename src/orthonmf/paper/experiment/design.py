"""Which fits are run: config.yaml's settings as arguments of `factorize`."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from orthonmf.errors import InputError
from orthonmf.factorization.models import MODELS, PAPER_MODELS

Settings = dict[str, Any]

PAPER_DATASETS = [2, 4, 6, 8, 10, 12]
PAPER_SWEEP_DATASET = 4
# In the order of the paper's Table 3, and of its Figures 4 to 9.
SWEEPS = (
    *(("MU-U", "alpha"), ("AU-U", "alpha")),
    *(("MU-B", "alpha"), ("AU-B", "alpha")),
    *(("MU-B", "beta"), ("AU-B", "beta")),
)
_AUTO = {  # on a newswire, and on any other text
    "tokens": ("ascii", "unicode"),
    "min_length": (3, 2),
    "extra_stop_words": (["said", "reuter"], []),
    "stop_lists": (["snowball_comments", "glasgow"], []),
    "stop_stems": (True, False),
    "stemmer": ("porter", "snowball"),
    "clean": (False, True),
}
STATED_PREPROCESSING = {
    "min_length": 2,
    "extra_stop_words": [],
    "stop_lists": [],
    "stop_stems": False,
    "min_count": 0,
    "min_documents": 2,
}


@dataclass(frozen=True)
class Ablation:
    title: str
    algorithms: tuple[str, ...]
    options: Settings  # replace arguments of `factorize`


ABLATIONS = {
    "no_early_stop": Ablation("AU-B without its early stop", ("AU-B",), {"plateau": 0.0}),
    "stated_preprocessing": Ablation(
        "Preprocessing as the paper's text states it", tuple(PAPER_MODELS), {}
    ),
    "scaled_start": Ablation(
        "A start scaled so that the penalty acts",
        ("LS", "MU-U", "AU-U", "MU-B", "AU-B"),
        {"init": "scaled"},
    ),
    "stated_delta": Ablation(
        "One δ for every algorithm and factor",
        ("D-U", "D-B", "AU-B"),
        {"delta": None, "delta_s": None},
    ),
}


def fit_options(settings: Settings, algorithm: str, **changes: Any) -> Settings:
    """The arguments of `factorize`. A change to None asks for the plain `delta`."""
    model, stopping = MODELS[algorithm], settings["stopping"]
    options = {
        "algorithm": algorithm,
        "alpha": settings["alpha"] if model.uses_alpha else None,
        "beta": settings["beta"] if model.uses_beta else None,
        "max_iter": settings["iterations"],
        "init": settings["init"],
        "delta": settings["ding_delta"] if model.constrained else None,
        "delta_s": settings["au_b_delta_s"] if algorithm == "AU-B" else None,
        "sigma": settings["sigma"],
        "step": settings["step"],
        "tol": stopping["tol"],
        "plateau": stopping["plateau"] if algorithm in stopping["algorithms"] else 0.0,
        "plateau_over": stopping["au_b_over"] if algorithm == "AU-B" else "iteration",
    } | changes
    options["delta"] = options["delta"] or settings["delta"]
    return {name: value for name, value in options.items() if value is not None}


def trial_design(settings: Settings) -> Settings:
    """A design is a list of `fits`, each run in every trial."""
    return _design(settings, settings["algorithms"]) | {"per_job": settings["trials_per_job"]}


def sweep_designs(settings: Settings) -> dict[str, Settings]:
    """One for α and one for β. Neither depends on the configured `alpha` and `beta`."""
    sweep, designs = settings["sweep"], {}
    trials = min(sweep["trials"], settings["trials"])
    held = settings | {"alpha": sweep["other"], "beta": sweep["other"], "trials": trials}
    for parameter in "alpha", "beta":
        design = _design(held, [name for name, swept in SWEEPS if swept == parameter])
        designs[parameter] = design | {"swept": parameter, "values": sorted(sweep["values"])}
    return {name: design for name, design in designs.items() if design["fits"]}


def ablation_designs(settings: Settings) -> dict[str, Settings]:
    designs = {
        name: _design(settings, ablation.algorithms, **ablation.options) | {"ablation": name}
        for name, ablation in ABLATIONS.items()
        if name in settings["ablations"]
    }
    return {name: design for name, design in designs.items() if design["fits"]}


def iterations(designs: dict[str, Settings]) -> int:
    """The most that a job on one of the designs runs."""
    totals = (
        min(design["trials"], design.get("per_job") or design["trials"])
        * len(design.get("values", [None]))
        * sum(fit["max_iter"] for fit in design["fits"])
        for design in designs.values()
    )
    return max(totals, default=0)


def _design(settings: Settings, algorithms: Collection[str], **changes: Any) -> Settings:
    chosen = [name for name in settings["algorithms"] if name in algorithms]
    fits = [fit_options(settings, name, **changes) for name in chosen]
    shared = ("seed", "trials", "fmeasure", "word_classes")
    return {key: settings[key] for key in shared} | {"fits": fits}


def preprocessing(settings: Settings, *, newswire: bool) -> Settings:
    """The `preprocessing` section, with each `auto` decided."""
    return {
        key: _AUTO[key][0 if newswire else 1] if key in _AUTO and value == "auto" else value
        for key, value in settings["preprocessing"].items()
    }


def adapt(datasets: list[int], sweep_dataset: int, classes: int) -> dict[int, int]:
    """The number of classes that each requested dataset has, in a corpus with `classes`.

    The defaults shrink to fit, and several may so become the same dataset. Other requests must fit.
    """
    if classes < 2:
        raise InputError("corpus: its documents all have one label, and clustering needs two")
    requests = [("datasets", size) for size in datasets if datasets != PAPER_DATASETS]
    requests += [("sweep.dataset", sweep_dataset)] if sweep_dataset != PAPER_SWEEP_DATASET else []
    for key, size in requests:
        if size > classes:
            raise InputError(f"{key}: asks for {size} classes, but the corpus has only {classes}")
    return {size: min(size, classes) for size in sorted({*datasets, sweep_dataset})}
