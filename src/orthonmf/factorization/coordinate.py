"""CD-U and CD-B: coordinate descent on the objectives of AU-U and AU-B.

Along one entry J is a quartic, and each step minimizes an upper bound on it. So J never rises, and
no entry locks at zero.
"""

from collections.abc import Iterator
from itertools import chain, repeat

import numpy as np

from .kernels.rows import BLOCK, descend_rows
from .objective import Block, Factor, Point
from .rules import Safeguards

_RELAXATION = 1.5  # lengthens the steps, which about halves their number
_CORE_SWEEPS = 3
_SHORTEST = 0.5  # the squared length below which `_balance` shrinks no column
_SLOW = 1e-3  # a relative fall of J


def iterations(point: Point, _: Safeguards) -> Iterator[int]:
    yield 0
    if "S" in point.factors:
        yield from _find_topics(point)
    # A start may be off by orders of magnitude, which a longer step would only overshoot.
    for relaxation in chain([1.0], repeat(_RELAXATION)):
        for name in point.factors:
            if name in point.orthogonality and point.orthogonality[name].weight:
                _balance(point, name)
            block = point.block(name)
            X = _descend_core(block) if name == "S" else _descend(block, relaxation)
            point.move(name, Factor(X))
        yield 0


def _find_topics(point: Point) -> Iterator[int]:
    """Iterations of plain NMF, with a diagonal S, for as long as they lower J.

    From a random start the penalties would otherwise part B and C at random, before the data has
    a say, and leave the fit in a stationary point where S has a rank of one or two.
    """
    while True:
        saved, objective = point.save(), point.objective
        point.move("S", Factor(point.identity))
        for name in "BC":
            block = point.block(name)
            point.move(name, Factor(descend_rows(block.X, block.P, block.Q, 2)))
            _rescale(point, name, 1 / _positive(np.sqrt(point.factors[name].gram.diagonal())))
        if not point.objective < objective:
            point.restore(saved)
            yield 1
            return
        slow = point.objective > (1 - _SLOW) * objective
        yield 0
        if slow:
            return


def _descend(block: Block, relaxation: float) -> np.ndarray:
    # Moving m rows at once overstates the penalty's curvature by about w·m·‖row‖². Keep that well
    # below the curvature of the fit.
    fit = block.Q.trace() / block.rank
    penalty = block.w * block.factor.gram.trace() / len(block.X) if block.w else 0
    together = max(int(fit / (4 * penalty)), 1) if 4 * BLOCK * penalty > fit else BLOCK
    H = (block.H - block.w * block.identity)[: block.rank]
    return descend_rows(block.X, block.P, H, 1, block.w, together, relaxation)


def _descend_core(block: Block) -> np.ndarray:
    """L couples the rows of S. With the others fixed, each is a problem like a row of B."""
    S, L, Q = block.X.copy(), block.L, block.Q
    assert L is not None
    for _ in range(_CORE_SWEEPS):
        for p in np.flatnonzero(L.diagonal()):
            others = (L[p] @ S - L[p, p] * S[p]) @ Q
            S[p] = descend_rows(S[p : p + 1], block.P[p : p + 1] - others, L[p, p] * Q, 10)
    return S


def _balance(point: Point, name: str) -> None:
    """Scale the columns of B or Cᵀ to lower its penalty.

    Single entries follow this valley only slowly. In the squared scales u the penalty is a
    quadratic, ‖√u G √u − I‖² = uᵀ(G∘G)u − 2u·diag(G) + k.
    """
    gram = point.factors[name].gram
    lengths, H = gram.diagonal()[None], gram * gram
    # A column much like the others would shrink without end while the next factor grows. Kept
    # long, it is made to turn away from them instead.
    least = _SHORTEST / np.maximum(lengths, _SHORTEST)
    squares = least + descend_rows(1 - least, lengths - least @ H, H, 10)
    _rescale(point, name, np.sqrt(squares[0]))


def _positive(scales: np.ndarray) -> np.ndarray:
    return np.where(scales > 0, scales, 1)


def _rescale(point: Point, name: str, scales: np.ndarray) -> None:
    """Scale the columns of B or Cᵀ, and the next factor so that BSC stays."""
    point.rescale(name, scales)
    if "S" in point.factors:
        S = point.factors["S"].X
        point.move("S", Factor(S / (scales[:, None] if name == "B" else scales)))
    else:
        point.rescale("B", 1 / scales)
