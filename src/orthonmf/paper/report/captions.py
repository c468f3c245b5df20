"""What each of the paper's 12 figures shows."""

from orthonmf.paper.experiment.cells import SYMBOLS
from orthonmf.paper.experiment.design import SWEEPS
from orthonmf.paper.experiment.run import Run

SINGLE_CURVES = {1: "LS", 2: "D-U", 3: "D-B"}
SWEEP_CURVES = dict(enumerate(SWEEPS, 4))


def captions(run: Run) -> dict[int, str]:
    on = f"on {run.sweep_dataset}"
    texts = {
        number: f"{name}'s objective after each iteration of the first trial, {on}."
        + (" It is Ding's Lagrangian." if name != "LS" else "")
        for number, name in SINGLE_CURVES.items()
    }
    texts |= {
        number: f"{name}'s objective after each iteration as {SYMBOLS[parameter]} grows, {on}, "
        "from one start. A triangle marks an iteration that raised it."
        for number, (name, parameter) in SWEEP_CURVES.items()
    }
    return texts | {
        10: f"Quality of the document clusters against α or β, {on}: means of the sweep's trials.",
        11: "Mean CPU time of a fit as the datasets grow.",
        12: "Mean error at the last iteration, for the pairs that share an objective.",
    }
