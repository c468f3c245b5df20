"""Coordinate descent on the rows of a tall matrix, a block of rows side by side in each vector."""

from typing import Any

import numpy as np

from .compiling import Kernel
from .dense import add_cross, mirror
from .layout import empty, padded, padded_width
from .simd import Array, Span, Value, Variable, loop, only_if
from .threads import by_chunks, chunk_rows

BLOCK = 32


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
    longest = 1.0 if w else np.inf  # of a step: columns near unit length need no more
    settings = sweeps, float(w), block, float(relaxation), longest, len(H)

    def chunk(first: int, last: int) -> None:
        scratch = tuple(padded(np.zeros((columns, BLOCK))) for _ in "xyp")
        _descend(first, last, (X, P, padded(H, square=True)), settings, Y, scratch)

    list(by_chunks(chunk, rows, rows if w else chunk_rows(columns)))
    return Y


def _step(y: Any, slope: Any, rest: Any, weight: Any, longest: Any) -> Any:
    """Descend along one entry, where the second derivative is rest + 3·weight·y².

    This is Newton's step, with the largest curvature on the way. It is exact if weight is 0.
    """
    newton = np.maximum(0.0 - slope, 0.0) / np.maximum(rest + 3 * weight * y * y, 1e-300)
    reach = y + np.minimum(newton, longest)
    curvature = np.maximum(rest + 3 * weight * reach * reach, 1e-300)
    return np.minimum(np.maximum(y - slope / curvature, 0.0), reach)


@Kernel
def _descend(
    first: Value,
    last: Value,
    problem: tuple[Array, ...],
    settings: tuple[Any, ...],
    Y: Array,
    scratch: tuple[Array, ...],
) -> None:
    (X, P, H), (sweeps, w, block, relaxation, longest, rank) = problem, settings
    x, y, p = scratch  # the block's rows of X, Y and P, transposed, then zeros
    each = Span(0, BLOCK)
    for start in loop(first, last, block):
        count = np.minimum(block, last - start)
        for r in loop(0, rank):
            x[r, each] = p[r, each] = each.zeros()
        for i in loop(0, count):
            for r in loop(0, rank):
                x[r, i], p[r, i] = X[start + i, r], P[start + i, r]
        yy = each.zeros()
        for r in loop(0, rank):
            y[r, each] = began = x[r, each]
            yy += began * began
        xy = Variable(yy)
        # Long rows, such as those of frequent words, need the larger shares.
        weight = w / (0.8 * yy / (yy.sum() + 1e-300) + 0.2 / count)

        allowed = Variable(sweeps)
        for _ in loop(0, allowed):
            change = each.zeros()
            for r in loop(0, rank):
                yH = each.zeros()
                for s in loop(0, rank):
                    yH += H[r, s] * y[s, each]
                old, began = y[r, each], x[r, each]
                slope = yH - p[r, each] + weight * (yy * old - xy * began)
                rest = H[r, r] + weight * (yy - old * old - began * began)
                y[r, each] = new = _step(old, relaxation * slope, rest, weight, longest)
                yy += new * new - old * old
                xy += began * (new - old)
                change += (new - old) * (new - old)
            allowed *= (change > 1e-24 * yy).any()

        for i in loop(0, count):
            for r in loop(0, Y.shape[1]):
                Y[start + i, r] = y[r, i]
        # The next block sees these rows as they now are: H += w(YᵀY − XᵀX).
        for _ in only_if(w > 0):
            add_cross(start, start + count, Y, Y, H, w, lower=True)
            add_cross(start, start + count, X, X, H, 0.0 - w, lower=True)
            mirror(H)
