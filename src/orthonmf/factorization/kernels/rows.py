"""Coordinate descent on the rows of a tall matrix."""

import numpy as np

from .compiling import Kernel, helper
from .layout import empty
from .threads import by_chunks

COLUMNS = 0  # set for each variant by `Kernel`


def descend_rows(X: np.ndarray, P: np.ndarray, H: np.ndarray, w: float, sweeps: int) -> np.ndarray:
    """Lower −⟨X, P⟩ + ½⟨XᵀX, H⟩ + (w/4)‖XᵀX‖² over X ≥ 0, one exact entry at a time.

    Each row gets up to `sweeps` passes, fewer once it has settled.
    """
    rows, columns = X.shape
    out = empty(rows, columns)
    out[:] = X

    def chunk(first: int, last: int) -> None:
        _descend(columns, first, last, out, P, H + w * (X.T @ X) if w else H, w, sweeps)

    if w:
        chunk(0, rows)  # the quartic term ties each row to those before it
    else:
        list(by_chunks(chunk, rows))
    return out


@helper
def _quartic(y: float, w: float, a: float, b: float) -> float:
    return y * (b + y * (0.5 * a + 0.25 * w * y * y))


@helper
def _minimize(x: float, w: float, a: float, b: float) -> float:
    """The y ≥ 0 with the least (w/4)y⁴ + (a/2)y² + by, or x if none is better."""
    if w == 0:
        return max(-b / a, 0.0) if a > 0 else x
    if a >= 0 and b >= 0:
        return 0.0
    # The slope wy³ + ay + b is convex, so Newton's method falls to its last root from above.
    if a > 0 and w * b * b < a * a * a:
        y = -b / a
    else:
        y = np.sqrt(max(-a, 0.0) / w) + np.cbrt(max(-b, 0.0) / w)
    for _ in range(50):
        curvature = 3 * w * y * y + a
        if y <= 0 or curvature <= 0:  # the slope has no root
            return 0.0
        step = (y * (w * y * y + a) + b) / curvature
        y -= step
        if step <= 1e-8 * y:
            break
    return y if _quartic(y, w, a, b) < 0 else 0.0


@helper
def _add_outer(H: np.ndarray, x: np.ndarray, scale: float) -> None:
    for r in range(len(x)):
        if x[r] != 0:
            for s in range(len(x)):
                H[r, s] += scale * x[r] * x[s]


@Kernel
def _descend(
    first: int, last: int, X: np.ndarray, P: np.ndarray, H: np.ndarray, w: float, sweeps: int
) -> None:
    # H comes with wXᵀX added. Without this row's share of that, the row's part of the objective
    # is −x·p + ½xHxᵀ + (w/4)‖x‖⁴.
    for i in range(first, last):
        x = X[i]
        if w:
            _add_outer(H, x, -w)
        for _ in range(sweeps):
            change = size = 0.0
            for r in range(COLUMNS):
                old, x[r] = x[r], 0.0
                others, b = 0.0, -P[i, r]
                for s in range(COLUMNS):
                    others += x[s] * x[s]
                    b += H[r, s] * x[s]
                x[r] = _minimize(old, w, H[r, r] + w * others, b)
                change, size = max(change, abs(x[r] - old)), max(size, x[r])
            if change <= 1e-12 * size:
                break
        if w:
            _add_outer(H, x, w)
