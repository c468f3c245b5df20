"""The algorithms by name: each is a model and an iteration on it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from . import assignment, coordinate
from .models import MODELS, Model
from .objective import Block, Point
from .rules import Safeguards, Update, additive, multiplicative


@dataclass(frozen=True)
class Algorithm:
    model: Model
    iterate: Callable[[Point, Safeguards], int]  # moves the point; returns the rejected steps
    uses_delta: bool = True
    prepare: Callable[[Point], None] = lambda point: None
    kkt_residual: Callable[[Point], float] = Point.kkt_residual


def _alternate(
    rule: Callable[[Block, Safeguards], Update], point: Point, safeguards: Safeguards
) -> int:
    """Update B, then C, then S."""
    rejected = 0
    for name in point.factors:
        update = rule(point.block(name), safeguards)
        point.move(name, update.factor)
        rejected += update.rejected
    return rejected


_MULTIPLICATIVE = partial(_alternate, multiplicative)
_ADDITIVE = partial(_alternate, additive)

ALGORITHMS = {
    "LS": Algorithm(MODELS["LS"], _MULTIPLICATIVE),
    "D-U": Algorithm(MODELS["D-U"], _MULTIPLICATIVE),
    "D-B": Algorithm(MODELS["D-B"], _MULTIPLICATIVE),
    "MU-U": Algorithm(MODELS["MU-U"], _MULTIPLICATIVE),
    "AU-U": Algorithm(MODELS["AU-U"], _ADDITIVE),
    "MU-B": Algorithm(MODELS["MU-B"], _MULTIPLICATIVE),
    "AU-B": Algorithm(MODELS["AU-B"], _ADDITIVE),
    "CD-U": Algorithm(MODELS["CD-U"], coordinate.iterate, uses_delta=False),
    "CD-B": Algorithm(MODELS["CD-B"], coordinate.iterate, uses_delta=False),
    "EM-U": Algorithm(
        MODELS["EM-U"],
        assignment.iterate,
        uses_delta=False,
        prepare=assignment.prepare,
        kkt_residual=assignment.kkt_residual,
    ),
}
