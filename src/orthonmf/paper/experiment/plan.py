"""Which fits the `evidence` target adds: more trials, long runs, and the text read literally."""

import math
from statistics import NormalDist

from orthonmf.paper.experiment.design import Settings, fit_options, trial_design

RISK = 0.05  # that any interval of a family misses; each gets an equal share (Bonferroni)
POWER = 0.95  # the chance of finding the smallest effect
PAPER_TRIALS = 10
PAIRS = (("MU-U", "AU-U"), ("MU-B", "AU-B"))  # each shares an objective
LITERAL = "literal_text"

_FAMILY = 24  # "clusters best" compares four scores with those of six rivals
_JOB = 3  # times `trials_per_job`, as there are far more trials


def trials_needed(effect: float, spread: float) -> int:
    """For a paired t-test to find `effect`, if a trial's difference has a deviation of `spread`.

    It is the normal approximation with Guenther's correction, rounded up to a multiple of ten.
    """
    risk, power = map(NormalDist().inv_cdf, (1 - RISK / _FAMILY / 2, POWER))
    return 10 * math.ceil((((risk + power) * spread / effect) ** 2 + risk**2 / 2) / 10)


def standard(settings: Settings) -> Settings:
    """What the claims that compare scores are held to."""
    effect, spread = (settings["evidence"][key] for key in ("smallest_effect", "spread"))
    return {"margin": effect, "enough_trials": trials_needed(effect, spread)}


def trial_count(settings: Settings) -> int:
    if (given := settings["evidence"]["trials"]) != "auto":
        return given
    return max(standard(settings)["enough_trials"], settings["trials"])


def further_trials(settings: Settings) -> Settings:
    """The default target's design, to be continued where that stops."""
    size = {"trials": trial_count(settings), "per_job": _JOB * settings["trials_per_job"]}
    return trial_design(settings) | size


def literal_design(settings: Settings) -> Settings:
    """No inferred choice: one δ, no early stop, and the scores as the text defines them."""
    changes = {"delta": None, "delta_s": None, "plateau": 0.0}
    return trial_design(settings) | {
        "fits": [fit_options(settings, name, **changes) for name in settings["algorithms"]],
        "trials": min(PAPER_TRIALS, trial_count(settings)),
        "fmeasure": "by_cluster",
        "word_classes": "counts",
        "ablation": LITERAL,
    }


def long_designs(settings: Settings) -> dict[str, Settings]:
    """One for each case and algorithm, with the paper's δ and no early stop."""
    chosen = settings["evidence"]["convergence"]
    heavy = settings | {"alpha": chosen["large"], "beta": chosen["large"]}
    cases = {"plain": (settings, 0), "zeros": (settings, chosen["zeros"]), "large": (heavy, 0)}
    changes = {"max_iter": chosen["iterations"], "tol": 0.0, "plateau": 0.0, "delta_s": None}
    return {
        f"{case}-{name}": {
            "case": case,
            "zeros": zeros,
            "seed": settings["seed"],
            "trials": chosen["starts"][case],
            "fits": [fit_options(weights, name, **changes)],
        }
        for case, (weights, zeros) in cases.items()
        for pair in PAIRS
        for name in pair
        if name in settings["algorithms"]
    }
