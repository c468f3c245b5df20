"""What each of the paper's 12 figures shows."""

from orthonmf.paper.experiment.cells import SYMBOLS
from orthonmf.paper.experiment.design import SWEEPS
from orthonmf.paper.experiment.run import Run

SINGLE_CURVES = {1: "LS", 2: "D-U", 3: "D-B"}
SWEEP_CURVES = dict(enumerate(SWEEPS, 4))


def captions(run: Run) -> dict[int, str]:
    on = f"on {run.sweep_dataset}"
    texts = {
        number: f"{name}'s objective J, and the paper's error, in the first trial {on}."
        + (" J is Ding's Lagrangian, and the error's formula a guess." if name != "LS" else "")
        for number, name in SINGLE_CURVES.items()
    }
    texts |= {
        number: f"{name}'s objective J, and the paper's error, as {SYMBOLS[parameter]} grows, "
        f"{on}, from one start."
        for number, (name, parameter) in SWEEP_CURVES.items()
    }
    return texts | {
        10: f"Quality of the document clusters against α or β, {on}: means of the sweep's trials.",
        11: "Mean CPU time of a fit as the datasets grow.",
        12: "Mean objective J, and the paper's error, at the last iteration, for the pairs "
        "that share an objective.",
    }
