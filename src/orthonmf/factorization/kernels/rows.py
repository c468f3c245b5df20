"""Coordinate descent on the rows of a tall matrix, alone or side by side in each vector."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from .compiling import Kernel
from .dense import add_cross, add_row, mirror
from .layout import empty, padded, padded_width
from .simd import Array, Span, Value, Variable, loop, only_if
from .threads import by_chunks, chunk_rows

BLOCK = 32
_TINY = 1e-300


def descend_rows(
    X: np.ndarray,
    P: np.ndarray,
    H: np.ndarray,
    sweeps: int,
    w: float = 0.0,
    block: int = BLOCK,
    relaxation: float = 1.0,
) -> np.ndarray:
    """From X, find a Y ≥ 0 with a lower  −⟨Y, P⟩ + ½⟨YᵀY, H⟩ + (w/4)‖YᵀY − XᵀX‖².

    The last term ties the rows together. For a block of rows it is at most Σ termᵢ ÷ shareᵢ, with
    termᵢ its value for row i alone and any shares that sum to 1. The rows descend on that bound,
    independently. Each block gets up to `sweeps` passes over its columns, fewer once it has
    settled. Steps are lengthened by `relaxation`, which must be below 2.
    H may lack its rows of padding, which are then passed over.
    """
    rows, columns = len(X), padded_width(X)
    Y = empty(rows, columns)
    settings = sweeps, float(w), float(relaxation), len(H)

    def chunk(first: int, last: int) -> None:
        problem = X, P, padded(H, square=True)
        if block == 1:
            _descend_alone(first, last, problem, settings, Y, empty(1, columns))
        else:
            scratch = tuple(padded(np.zeros((columns, BLOCK))) for _ in "xyp")
            _descend_together(first, last, block, problem, settings, Y, scratch)

    list(by_chunks(chunk, rows, rows if w else chunk_rows(columns)))
    return Y


class _Row:
    """In a kernel: a row on its way from x to y, or a row in each lane of a tile."""

    def __init__(self, xx: Value, w: Any, share: Any, relaxation: Value) -> None:
        self.yy, self.xy, self.change = Variable(xx), Variable(xx), Variable(0 * xx)
        self.weight, self.relaxation = w / share, relaxation
        self.longest = 1 + (w < _TINY) / _TINY  # penalized columns, near unit length, need no more

    def slope(self, y: Value, x: Value, yh: Value, p: Value) -> Any:
        return yh - p + self.weight * (self.yy * y - self.xy * x)

    def step(self, y: Value, x: Value, slope: Any, diagonal: Value) -> Value:
        """The entry's new value. Along it the second derivative is rest + 3·weight·y².

        This is Newton's step, with the largest curvature on the way. It is exact if weight is 0.
        """
        weight, slope = self.weight, self.relaxation * slope
        rest = diagonal + weight * (self.yy - y * y - x * x)
        newton = np.maximum(0.0 - slope, 0.0) / np.maximum(rest + 3 * weight * y * y, _TINY)
        reach = y + np.minimum(newton, self.longest)
        curvature = np.maximum(rest + 3 * weight * reach * reach, _TINY)
        new = np.minimum(np.maximum(y - slope / curvature, 0.0), reach)
        self.yy += new * new - y * y
        self.xy += x * (new - y)
        self.change += (new - y) * (new - y)
        return new

    def sweeps(self, most: Value) -> Iterator[None]:
        allowed = Variable(most)
        for _ in loop(0, allowed):
            self.change *= 0
            yield
            allowed *= (self.change > 1e-24 * self.yy).any()


@Kernel
def _descend_together(
    first: Value,
    last: Value,
    block: Any,
    problem: tuple[Array, ...],
    settings: tuple[Any, ...],
    Y: Array,
    scratch: tuple[Array, ...],
) -> None:
    (X, P, H), (sweeps, w, relaxation, rank) = problem, settings
    x, y, p = scratch  # the block's rows of X, Y and P, transposed, then zeros
    each = Span(0, BLOCK)
    for start in loop(first, last, block):
        count = np.minimum(block, last - start)
        for r in loop(0, rank):
            x[r, each] = p[r, each] = each.zeros()
        for i in loop(0, count):
            for r in loop(0, rank):
                x[r, i], p[r, i] = X[start + i, r], P[start + i, r]
        xx = each.zeros()
        for r in loop(0, rank):
            y[r, each] = x[r, each]
            xx += x[r, each] * x[r, each]
        # Long rows, such as those of frequent words, need the larger shares.
        rows = _Row(xx, w, 0.8 * xx / (xx.sum() + _TINY) + 0.2 / count, relaxation)

        for _ in rows.sweeps(sweeps):
            for r in loop(0, rank):
                yH = each.zeros()
                for s in loop(0, rank):
                    yH += H[r, s] * y[s, each]
                slope = rows.slope(y[r, each], x[r, each], yH, p[r, each])
                y[r, each] = rows.step(y[r, each], x[r, each], slope, H[r, r])

        for i in loop(0, count):
            for r in loop(0, Y.shape[1]):
                Y[start + i, r] = y[r, i]
        # The next block sees these rows as they now are: H += w(YᵀY − XᵀX).
        for _ in only_if(w):
            add_cross(start, start + count, Y, Y, H, w, lower=True)
            add_cross(start, start + count, X, X, H, 0.0 - w, lower=True)
            mirror(H)


@Kernel
def _descend_alone(
    first: Value,
    last: Value,
    problem: tuple[Array, ...],
    settings: tuple[Any, ...],
    Y: Array,
    yH: Array,
) -> None:
    """An entry that stays at zero, as most do at a high rank, costs next to nothing here."""
    (X, P, H), (sweeps, w, relaxation, rank) = problem, settings
    for i in loop(first, last):
        xx = Variable(0.0)
        for r in loop(0, X.shape[1]):
            Y[i, r], yH[0, r] = X[i, r], 0.0
        for r in loop(0, rank):
            for _ in only_if(X[i, r]):
                xx += X[i, r] * X[i, r]
                add_row(yH, 0, X[i, r], H, r)
        row = _Row(xx, w, 1.0, relaxation)

        for _ in row.sweeps(sweeps):
            for r in loop(0, rank):
                old = Y[i, r]
                slope = row.slope(old, X[i, r], yH[0, r], P[i, r])
                for _ in only_if(old + (slope < 0)):
                    Y[i, r] = new = row.step(old, X[i, r], slope, H[r, r])
                    add_row(yH, 0, new - old, H, r)

        for r in loop(0, rank * (w > 0).any()):
            for M, sign in (Y, 1), (X, -1):
                for _ in only_if(M[i, r]):
                    add_row(H, r, sign * w * M[i, r], M, i)
