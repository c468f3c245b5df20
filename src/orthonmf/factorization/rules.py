"""The paper's update rules. Each takes one factor's `Block`, whose docstring names the symbols."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from .kernels.dense import entrywise, flushed
from .objective import Block, Factor, Point, gradient

# AU gives up on a step once δ has grown by this many powers of ten. Only rounding at a stationary
# point gets that far.
_DECADES = 80


@dataclass(frozen=True)
class Safeguards:
    """δ keeps denominators positive, σ lifts entries off zero, and `step` grows AU's δ."""

    delta: float
    delta_s: float
    sigma: float
    step: float

    def delta_for(self, block: Block) -> float:
        return self.delta if block.L is None else self.delta_s


class Update(NamedTuple):
    factor: Factor
    rejected: int = 0  # the paper's #initer


def alternate(
    rule: Callable[[Block, Safeguards], Update], point: Point, safeguards: Safeguards
) -> Iterator[int]:
    """Each iteration applies the rule to B, then C, then S."""
    rejected = 0
    while True:
        yield rejected
        rejected = 0
        for name in point.factors:
            update = rule(point.block(name), safeguards)
            point.move(name, update.factor)
            rejected += update.rejected


def multiplicative(block: Block, safeguards: Safeguards) -> Update:
    """Algorithms 1, 4 and 7:  X ← X ∘ (P + wX) ÷ (LXQ + wXXᵀX + δ).

    Ding's Algorithms 2 and 3 are the same rule on his Lagrangian, where Q + Λ = XᵀP and w = 0:
    X ← X ∘ P ÷ (XXᵀP + δ).
    """
    return Update(Factor(_multiply(*block.operands, safeguards.delta_for(block))))


def additive(block: Block, safeguards: Safeguards) -> Update:
    """Algorithms 6 and 9:  X ← X − X̄ ∘ ∇J ÷ (LX̄Q + wX̄X̄ᵀX̄ + δ).

    δ grows until J does not rise.
    """
    slope = _gradient(*block.operands)
    bar = block.at(_escape_zero(block.X, slope, safeguards.sigma))
    delta = safeguards.delta_for(block)
    tries = math.ceil(_DECADES / math.log10(safeguards.step))
    for rejected in range(tries):
        candidate = block.at(_descend(block.X, bar.X, slope, bar.LXH, delta))
        if candidate.value <= block.value:
            return Update(candidate.factor, rejected)
        delta *= safeguards.step
    return Update(block.factor, tries)


_gradient = entrywise(gradient)


@entrywise
def _multiply(x: Any, p: Any, xh: Any, w: Any, delta: Any) -> Any:
    return flushed(x * (p + w * x) / (xh + delta))


@entrywise
def _escape_zero(x: Any, slope: Any, sigma: Any) -> Any:
    """X̄: max(x, σ) where the gradient is negative, x elsewhere."""
    return np.maximum(x, sigma * (slope < 0))


@entrywise
def _descend(x: Any, bar: Any, slope: Any, bar_h: Any, delta: Any) -> Any:
    return flushed(x - bar * slope / (bar_h + delta))
