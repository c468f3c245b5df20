"""The algorithms by name: how each iterates. `models` says on what."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from operator import attrgetter

from . import assignment, coordinate, divergence
from .objective import Point
from .rules import Safeguards, additive, alternate, multiplicative


@dataclass(frozen=True)
class Algorithm:
    # Yields at the start, then moves the point and yields its rejected steps, for ever.
    iterations: Callable[[Point, Safeguards], Iterator[int]]
    uses_delta: bool = False
    kkt_residual: Callable[[Point], float] = Point.kkt_residual
    objective: Callable[[Point], float] = attrgetter("objective")
    degree: int = 2  # the objective grows with this power of the scale of A


_MULTIPLICATIVE = Algorithm(partial(alternate, multiplicative), uses_delta=True)
_ADDITIVE = Algorithm(partial(alternate, additive), uses_delta=True)

ALGORITHMS = {
    "LS": _MULTIPLICATIVE,
    "D-U": _MULTIPLICATIVE,
    "D-B": _MULTIPLICATIVE,
    "MU-U": _MULTIPLICATIVE,
    "AU-U": _ADDITIVE,
    "MU-B": _MULTIPLICATIVE,
    "AU-B": _ADDITIVE,
    "CD-U": Algorithm(coordinate.iterations),
    "CD-B": Algorithm(coordinate.iterations),
    "EM-U": Algorithm(assignment.iterations, kkt_residual=assignment.kkt_residual),
    "KL-U": Algorithm(
        divergence.iterations,
        kkt_residual=divergence.kkt_residual,
        objective=divergence.objective,
        degree=1,
    ),
}
