"""What "agrees" proves: the same rule on fits that should not agree, and where the paper falls."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from orthonmf.paper.experiment.cells import SCORE_TABLES, Cell
from orthonmf.paper.experiment.comparison import AGREES, score_cells, verdict
from orthonmf.paper.experiment.plan import LITERAL, PAPER_TRIALS
from orthonmf.paper.experiment.run import SCORES, Run

INFERRED, FEW, STATED, SWAPPED = (
    "as inferred",
    "as inferred, with the control's trials",
    "text read literally",
    "another algorithm",
)
EVERY = "all"

_DRAWS = 4000
_ROUNDING = 5e-5  # of a published value, which has five digits

Published = dict[tuple[str, str, str], float]  # by dataset, algorithm and score


class Control(NamedTuple):
    control: str
    ours: str  # an algorithm, or EVERY
    published: str
    agree: int
    of: int


def controls(run: Run, comparison: pd.DataFrame) -> list[Control]:
    """The headline, then each reading, then each algorithm against each published column."""
    published, readings = _published(comparison), {INFERRED: run.trials}
    if len(literal := run.fits[run.fits["ablation"] == LITERAL]):
        # The rule depends on the number of trials.
        readings[FEW] = run.trials[run.trials["trial"] <= literal["trial"].max()]
        readings[STATED] = literal
    cells = {reading: list(_cells(fits)) for reading, fits in readings.items()}
    found = [_count(reading, EVERY, EVERY, own, published) for reading, own in cells.items()]
    for ours in run.algorithms:
        for theirs in dict.fromkeys(algorithm for _, algorithm, _ in published):
            control = INFERRED if ours == theirs else SWAPPED
            found.append(_count(control, ours, theirs, cells[INFERRED], published))
    found += [_count(STATED, n, n, cells.get(STATED, []), published) for n in run.algorithms]
    return [control for control in found if control.of]


def _published(comparison: pd.DataFrame) -> Published:
    """Only those with a verdict, so none where the run is not of the paper's setting."""
    scores = score_cells(comparison).set_index(["dataset", "algorithm", "quantity"])
    return scores["published"].to_dict()


def _cells(fits: pd.DataFrame) -> Iterator[Cell]:
    groups = fits.groupby(["dataset", "algorithm"], sort=False)[SCORES]
    means, sds, sizes = groups.mean().to_dict(), groups.std().to_dict(), groups.size()
    for key, trials in sizes.items():
        for table, name in SCORE_TABLES.items():
            spread = {"sd": sds[name][key], "trials": trials, "is_mean": True}
            yield Cell(table, (), "", name, means[name][key], key[0], key[1], **spread)


def _count(name: str, ours: str, theirs: str, cells: list[Cell], published: Published) -> Control:
    verdicts = [
        verdict(cell, published[key])
        for cell in cells
        if ours in (EVERY, cell.algorithm)
        and (key := (cell.dataset, cell.algorithm if ours == EVERY else theirs, cell.quantity))
        in published
    ]
    return Control(name, ours, theirs, verdicts.count(AGREES), sum(map(bool, verdicts)))


def placings(run: Run, comparison: pd.DataFrame) -> pd.DataFrame:
    """For each published score, our ten-trial `means`, by resampling, and the share `below` it."""
    published, rng, rows = _published(comparison), np.random.default_rng(0), []
    for (dataset, algorithm), fits in run.trials.groupby(["dataset", "algorithm"], sort=False):
        draws = rng.integers(len(fits), size=(_DRAWS, PAPER_TRIALS))
        for score, means in zip(SCORES, fits[SCORES].to_numpy()[draws].mean(axis=1).T, strict=True):
            if (value := published.get((dataset, algorithm, score))) is not None:
                side = np.sign(value - means) * ~np.isclose(means, value, _ROUNDING, 0)
                below = 0.5 + side.sum() / (2 * _DRAWS + 2)  # a tie is half, and it is never 0 or 1
                rows.append((dataset, algorithm, score, value, below, means))
    return pd.DataFrame(rows, columns=["dataset", "algorithm", "score", "value", "below", "means"])
