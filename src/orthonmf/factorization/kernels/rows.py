"""Coordinate descent on the rows of a tall matrix, a block of rows side by side in each vector."""

import numpy as np

from .compiling import helper, kernel
from .layout import empty
from .simd import add_scaled, entry, load, store, zeros
from .threads import by_chunks

BLOCK = 32

COLUMNS = WIDTH = 0  # set for each variant by `Kernel`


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
    rows, columns = X.shape
    Y = empty(rows, columns)

    def chunk(first: int, last: int) -> None:
        scratch = empty(3 * columns + 5, BLOCK)
        _descend(columns, first, last, X, P, H.copy(), sweeps, w, block, relaxation, Y, scratch)

    list(by_chunks(chunk, rows, rows) if w else by_chunks(chunk, rows))
    return Y


@helper
def _step(y: float, slope: float, rest: float, weight: float) -> float:
    """Descend along one entry, where the second derivative is rest + 3·weight·y².

    This is Newton's step, with the largest curvature on the way. It is exact if weight is 0.
    """
    newton = max(-slope, 0.0) / max(rest + 3 * weight * y * y, 1e-300)
    reach = y + (min(newton, 1.0) if weight else newton)  # columns near unit length need no more
    curvature = max(rest + 3 * weight * reach * reach, 1e-300)
    return min(max(y - slope / curvature, 0.0), reach)


@kernel(12)
def _descend(
    first: int,
    last: int,
    X: np.ndarray,
    P: np.ndarray,
    H: np.ndarray,
    sweeps: int,
    w: float,
    block: int,
    relaxation: float,
    Y: np.ndarray,
    scratch: np.ndarray,
) -> None:
    # The block's rows of X, Y and P, transposed; then five numbers for each of them.
    x, y, p = scratch[:COLUMNS], scratch[COLUMNS : 2 * COLUMNS], scratch[2 * COLUMNS :]
    weights, yH, yy, xy, change = scratch[-5], scratch[-4], scratch[-3], scratch[-2], scratch[-1]
    scratch[:], rank = 0.0, len(H)
    for start in range(first, last, block):
        count = min(block, last - start)
        for r in range(rank):
            for i in range(count):
                x[r, i] = y[r, i] = entry(X, (start + i) * COLUMNS + r)
                p[r, i] = entry(P, (start + i) * COLUMNS + r)
        yy[:] = 0.0
        for r in range(rank):
            for i in range(BLOCK):
                xy[i] = yy[i] = yy[i] + x[r, i] * x[r, i]
        # Long rows, such as those of frequent words, need the larger shares.
        mass = 1e-300
        for i in range(count):
            mass += yy[i]
        for i in range(count):
            weights[i] = w / (0.8 * yy[i] / mass + 0.2 / count)

        for _ in range(sweeps):
            change[:] = 0.0
            for r in range(rank):
                total, diagonal = zeros(BLOCK), H[r, r]
                for s in range(rank):
                    total = add_scaled(total, entry(H, r * COLUMNS + s), load(BLOCK, y, s * BLOCK))
                store(total, yH, 0)
                for i in range(BLOCK):
                    old, began, weight = y[r, i], x[r, i], weights[i]
                    slope = yH[i] - p[r, i] + weight * (yy[i] * old - xy[i] * began)
                    rest = diagonal + weight * (yy[i] - old * old - began * began)
                    new = y[r, i] = _step(old, relaxation * slope, rest, weight)
                    yy[i] += new * new - old * old
                    xy[i] += began * (new - old)
                    change[i] += (new - old) * (new - old)
            moving = 0
            for i in range(count):
                moving += change[i] > 1e-24 * yy[i]
            if not moving:
                break

        for r in range(COLUMNS):
            for i in range(count):
                Y[start + i, r] = y[r, i]
        # The next block sees these rows as they now are: H += w(YᵀY − XᵀX).
        for r in range(rank if w else 0):
            for j in range(0, COLUMNS, WIDTH):
                gained, lost = zeros(WIDTH), zeros(WIDTH)
                for i in range(count):
                    at = (start + i) * COLUMNS + j
                    gained = add_scaled(gained, y[r, i], load(WIDTH, Y, at))
                    lost = add_scaled(lost, x[r, i], load(WIDTH, X, at))
                row = add_scaled(load(WIDTH, H, r * COLUMNS + j), w, add_scaled(gained, -1.0, lost))
                store(row, H, r * COLUMNS + j)
