"""Products and entrywise formulas on tall matrices."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial, reduce
from operator import iadd
from typing import Any

import numpy as np
from llvmlite.binding import get_host_cpu_features

from .compiling import helper, kernel, tiled
from .layout import empty, empty_like
from .simd import add, entry, load, operands_at, prefetch, store, zeros
from .threads import by_chunks, chunk_rows

# Multiplicative updates shrink entries geometrically, down to denormals, on which processors are
# up to a hundred times slower. An entry below this becomes 0, so that its products stay normal.
NEGLIGIBLE = {np.dtype(np.float64): 1e-100, np.dtype(np.float32): 1e-18}

WIDTH: Any = None  # these two are set for each variant of a kernel
FORMULA: Any = None
_ENTRIES = 2**19  # in a thread's chunk
_WIDTHS = [12, 8, 4]  # four rows of such tiles fit in the registers
with suppress(RuntimeError):  # not every system tells
    _WIDTHS[:0] = [32, 16] if get_host_cpu_features().get("avx512f") else []


def entrywise(formula: Callable[..., float]) -> Callable[..., np.ndarray]:
    """Compile a formula for one entry of a factor, so that its operands may be whole matrices.

    It is computed in float64. A value that is negligible or, by rounding, negative becomes 0.
    """
    fill = kernel(_fill, FORMULA=helper(formula))

    def apply(*xs: Any) -> np.ndarray:
        out = empty_like(xs[0])
        flat, floor = out.reshape(-1), NEGLIGIBLE[out.dtype]
        list(by_chunks(lambda s: fill(xs, s.start, floor, flat[s]), out.size, _ENTRIES))
        return out

    return apply


def summed(formula: Callable[..., float]) -> Callable[..., float]:
    """Compile a formula for one entry into the sum of its values over matrices, in float64."""
    total = kernel(_add_up, reorder=True, FORMULA=helper(formula))

    def apply(*xs: Any) -> float:
        flat = xs[0].reshape(-1)
        return sum(by_chunks(lambda s: total(xs, s.start, flat[s]), flat.size, _ENTRIES))

    return apply


def times(X: np.ndarray, H: np.ndarray) -> np.ndarray:
    """XH, in the type of X. H may lack its rows of padding."""
    out, H = empty(len(X), H.shape[1], X.dtype), np.ascontiguousarray(H, X.dtype)
    list(by_chunks(lambda s: _times(X[s], H, out[s]), len(X), chunk_rows(X.shape[1])))
    return out


def cross(X: np.ndarray, Y: np.ndarray, dtype: Any = np.float64) -> np.ndarray:
    """XᵀY, summed in `dtype`."""
    work = lambda s, out: _cross(X[s], Y[s], X is Y, out)  # noqa: E731
    return sum_of_chunks(work, len(X), chunk_rows(X.shape[1]), X.shape[1], Y.shape[1], dtype)


def sum_of_chunks(work: Callable[..., None], rows: int, size: int, *layout: Any) -> np.ndarray:
    """`work(rows, out)` adds to an `out` of each chunk's own, and these are added in order."""

    def chunk(some: slice) -> np.ndarray:
        out = empty(*layout)
        out.fill(0)
        work(some, out)
        return out

    return reduce(iadd, by_chunks(chunk, rows, size))


def _fill(operands: Any, first: int, floor: float, out: np.ndarray) -> None:
    for i in range(out.size):
        value = FORMULA(*operands_at(operands, first + i))
        out[i] = 0.0 if value <= floor else value


def _add_up(operands: Any, first: int, chunk: np.ndarray) -> float:
    total = 0.0
    for i in range(first, first + chunk.size):
        total += FORMULA(*operands_at(operands, i))
    return total


@partial(tiled, _WIDTHS)
def _times(left: int, right: int, X: np.ndarray, H: np.ndarray, out: np.ndarray) -> None:
    zero, end = zeros(out, WIDTH), out.shape[0] - 1
    for i in range(0, end + 1, 4):  # four rows share each load of H; the last may stand for more
        i1, i2, i3 = min(i + 1, end), min(i + 2, end), min(i + 3, end)
        for j in range(left, right if WIDTH > 8 else left + 1, WIDTH):
            a = b = c = d = zero
            for r in range(H.shape[0]):
                if WIDTH > 12:  # the processor does not foresee four rows at a time
                    prefetch(X, i + 8, 4 * r), prefetch(out, i + 8, 4 * r)
                h = load(zero, H, r, j)
                a, b = add(a, entry(X, i, r), h), add(b, entry(X, i1, r), h)
                c, d = add(c, entry(X, i2, r), h), add(d, entry(X, i3, r), h)
            store(a, out, i, j), store(b, out, i1, j), store(c, out, i2, j), store(d, out, i3, j)


@partial(tiled, _WIDTHS)
def _cross(left: int, right: int, X: Any, Y: Any, same: bool, out: Any) -> None:
    zero, end = zeros(out, WIDTH), out.shape[0] - 1
    height = 256 if end < 12 else 64 if end < 256 else 16  # rows that stay in the nearest caches
    for start in range(0, X.shape[0], height):
        for j in range(left, right, WIDTH):
            for r in range(0, j + WIDTH if same else end + 1, 4):
                r1, r2, r3 = min(r + 1, end), min(r + 2, end), min(r + 3, end)
                a = b = c = d = zero
                for i in range(start, min(start + height, X.shape[0])):
                    if WIDTH > 12:  # the next rows, in the order in which they lie
                        at = r * height + 4 * (i - start)
                        prefetch(X, start + height, at)
                        prefetch(Y, start + height, min(at, height * Y.shape[1]))
                    y = load(a, Y, i, j)
                    a, b = add(a, entry(X, i, r), y), add(b, entry(X, i, r1), y)
                    c, d = add(c, entry(X, i, r2), y), add(d, entry(X, i, r3), y)
                a, b = add(a, 1, load(a, out, r, j)), add(b, 1, load(b, out, r1, j))
                c, d = add(c, 1, load(c, out, r2, j)), add(d, 1, load(d, out, r3, j))
                store(a, out, r, j), store(b, out, r1, j)
                store(c, out, r2, j), store(d, out, r3, j)
    for j in range(left, right if same else left):  # XᵀX is symmetric
        for r in range(j):
            out[j, r] = out[r, j]
