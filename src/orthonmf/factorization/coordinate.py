"""CD-U and CD-B: coordinate descent on the objectives of AU-U and AU-B.

Along one entry J is a quartic, and each step minimizes an upper bound on it. So J never rises, and
no entry locks at zero.
"""

import numpy as np

from .kernels.layout import padded
from .kernels.rows import BLOCK, descend_rows
from .objective import Block, Factor, Orthogonality, Point
from .rules import Safeguards

_SWEEPS = 2
_CORE_SWEEPS = 3


def iterate(point: Point, _: Safeguards) -> int:
    for name in point.factors:
        if point.orthogonality.get(name, Orthogonality()).weight:
            _balance(point, name)
        block = point.block(name)
        point.move(name, Factor(_descend_core(block) if name == "S" else _descend(block)))
    return 0


def _descend(block: Block) -> np.ndarray:
    # Moving m rows at once overstates the penalty's curvature by about w·m·‖row‖². Keep that well
    # below the curvature of the fit.
    fit = block.Q.trace() / block.rank
    penalty = block.w * block.factor.gram.trace() / len(block.X) if block.w else 0
    together = max(int(fit / (4 * penalty)), 1) if 4 * BLOCK * penalty > fit else BLOCK
    H = block.H - block.w * block.identity
    return descend_rows(block.X, block.P, H, _SWEEPS, block.w, together)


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
    """Scale the columns of B or Cᵀ to lower its penalty, and the next factor so that BSC stays.

    Single entries follow this valley only slowly. In the squared scales u the penalty is a
    quadratic, ‖√u G √u − I‖² = uᵀ(G∘G)u − 2u·diag(G) + k.
    """
    gram, ones = point.factors[name].gram, padded(np.ones((1, point.rank)))
    squares = descend_rows(ones, gram.diagonal()[None].copy(), gram * gram, 10)[0]
    # A scale of 0 cannot be undone. The quadratic is convex, so part of the way lowers it too.
    if (squares[: point.rank] == 0).any():
        squares = (squares + ones[0]) / 2
    scales = np.sqrt(squares, where=squares > 0, out=np.ones_like(squares))
    point.rescale(name, scales)
    if "S" in point.factors:
        S = point.factors["S"].X
        point.move("S", Factor(S / (scales[:, None] if name == "B" else scales)))
    else:
        point.rescale("B", 1 / scales)
