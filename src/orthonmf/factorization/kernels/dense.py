"""Entrywise formulas and Gram matrices, each in one pass over tall matrices."""

from collections.abc import Callable, Iterator
from functools import partial, reduce
from operator import add
from typing import Any

import numpy as np

from .compiling import Kernel
from .layout import empty, padded_width
from .processor import VECTOR
from .simd import Array, Span, Value, Variable, loop, tiles
from .threads import by_chunks, chunk_rows

# An operand of a formula. A vector stands for every row. A pair (X, H) stands for X @ H, which is
# then never stored; H may lack its rows of padding.
Operand = float | np.ndarray | tuple[np.ndarray, np.ndarray]

# Multiplicative updates shrink entries geometrically, down to denormals, on which processors are
# up to a hundred times slower. An entry below this becomes 0, so products of three stay normal.
NEGLIGIBLE = 1e-100

Rows = list[Value]

_WIDTHS = {3 * VECTOR, 12, 8, 4}  # four rows of such tiles fit in the registers
_THIN = 12  # the most columns that are always one tile
_HUGE = 256  # columns, beyond which a square matrix has outgrown the second cache


def entrywise(formula: Callable[..., Any]) -> Callable[..., np.ndarray]:
    """Compile a NumPy expression into a function that returns the matrix of its values."""
    compiled = Kernel(_fill, formula)

    def apply(*operands: Operand) -> np.ndarray:
        rows, columns, size = _extent(operands[0])
        out = empty(rows, columns)
        list(by_chunks(partial(compiled, operands, out), rows, size))
        return out

    return apply


def summed(formula: Callable[..., Any]) -> Callable[..., float]:
    """Compile a NumPy expression into a function that returns the sum of its values."""
    compiled = Kernel(_add_up, formula)

    def apply(*operands: Operand) -> float:
        rows, columns, size = _extent(operands[0])
        return sum(by_chunks(lambda a, b: compiled(a, b, operands, np.zeros(columns)), rows, size))

    return apply


def flushed(x: Any) -> Any:
    """For formulas that give a factor: 0 where x is negligible or, by rounding, negative."""
    return np.maximum(x, 0.0) * (x > NEGLIGIBLE)


def cross(X: np.ndarray, Y: np.ndarray) -> np.ndarray:
    """XᵀY"""

    def chunk(first: int, last: int) -> np.ndarray:
        out = np.zeros((X.shape[1], padded_width(Y)))
        (_gram if X is Y else _cross)(first, last, X, Y, out)
        return out

    partials = by_chunks(chunk, len(X), chunk_rows(X.shape[1]))
    return sum(partials, next(partials))


def add_cross(
    first: Value, last: Any, X: Array, Y: Array, out: Array, scale: Any, *, lower: bool
) -> None:
    """In a kernel: out += scale · XᵀY over these rows; perhaps only on and below the diagonal."""
    # Rows that stay in the nearest cache; more, if `out` is too large to pass over so often.
    height = 16 + 48 * ((X.shape[1] < _THIN + 1) + (Y.shape[1] > _HUGE))

    def prefetch(start: Value, i: Value, r: Any, j: Span) -> None:
        if j.width < max(_WIDTHS):
            return X.prefetch(i, r + 32)
        for M in dict.fromkeys((X, Y)):  # the next panel, in the order in which it lies
            width: Any = M.shape[1]
            M.prefetch(start + height, np.minimum(r, width) * height + 4 * (i - start))

    for start in loop(first, last, height):
        for rows in _fours(0, X.shape[1]):
            for j in tiles(rows[-1] + 1 if lower else Y.shape[1], _WIDTHS):
                totals = [j.zeros() for _ in rows]
                for i in loop(start, np.minimum(start + height, last)):
                    prefetch(start, i, rows[0], j)
                    y = Y[i, j]
                    for total, r in zip(totals, rows, strict=True):
                        total += X[i, r] * y
                for r, total in zip(rows, totals, strict=True):
                    out[r, j] = out[r, j] + scale * total


def add_row(out: Array, to: Any, scale: Value, X: Array, row: Any) -> None:
    """In a kernel: out[to] += scale · X[row]."""
    for j in tiles(X.shape[1], (16, 4)):
        out[to, j] = out[to, j] + scale * X[row, j]


def mirror(H: Array) -> None:
    """In a kernel: copy the entries below the diagonal to their places above it."""
    for r in loop(0, H.shape[0]):
        for s in loop(0, r):
            H[s, r] = H[r, s]


@Kernel
def _cross(first: Value, last: Value, X: Array, Y: Array, out: Array) -> None:
    add_cross(first, last, X, Y, out, 1.0, lower=False)


@Kernel
def _gram(first: Value, last: Value, X: Array, _: Array, out: Array) -> None:
    add_cross(first, last, X, X, out, 1.0, lower=True)
    mirror(out)


def _fill(formula: Any, operands: tuple[Any, ...], out: Array, first: Value, last: Value) -> None:
    for j, groups in _panels(first, last, out.shape[1], operands):
        for rows in groups:
            for i, value in zip(rows, _evaluate(formula, operands, rows, j, out), strict=True):
                out[i, j] = value


def _add_up(formula: Any, first: Value, last: Value, operands: tuple[Any, ...], sums: Array) -> Any:
    for j, groups in _panels(first, last, sums.shape[0], operands):
        tile = Variable(sums[j])
        for rows in groups:
            tile += reduce(add, _evaluate(formula, operands, rows, j))
        sums[j] = tile
    total = Variable(0.0)
    for column in loop(0, sums.shape[0]):
        total += sums[column]
    return total


def _panels(
    first: Value, last: Any, columns: Value, operands: tuple[Any, ...]
) -> Iterator[tuple[Span, Iterator[Rows]]]:
    """Tiles, each with the rows to run it down. A wide matrix is read in the order it lies in.

    The processor foresees that only for one row at a time, so only a product takes more.
    """
    if any(isinstance(operand, tuple) for operand in operands):
        height = 4 + (columns > _HUGE) * 60
    else:
        height = 1 + (columns < 2 * _THIN) * 3
    height = height + (columns < _THIN + 1) * last
    for start in loop(first, last, height):
        for j in tiles(columns, _WIDTHS):
            yield j, _fours(start, np.minimum(start + height, last))


def _fours(first: Any, last: Value) -> Iterator[Rows]:
    """Rows four at a time, so that they share their loads; then the rest, one at a time."""
    for group in tiles(last - first, (4, 1)):
        yield [first + group.start + step for step in range(group.width)]


def _evaluate(
    formula: Any, operands: tuple[Any, ...], rows: Rows, j: Span, *written: Array
) -> list[Value]:
    read = [X for X in operands if isinstance(X, Array) and len(X.shape) == 2]

    def tiles_of(operand: Any) -> list[Any]:
        if isinstance(operand, Array):
            return [operand[i, j] if len(operand.shape) == 2 else operand[j] for i in rows]
        if not isinstance(operand, tuple):
            return [operand] * len(rows)
        (X, H), totals = operand, [j.zeros() for _ in rows]
        for r in loop(0, H.shape[0]):
            # Later rows are asked for little by little, in the order in which they lie.
            for M in [*(read or [X]), *written] if j.width >= _THIN else ():
                M.prefetch(rows[0] + 8, len(rows) * (j.start + r))
            h = H[r, j]
            for total, i in zip(totals, rows, strict=True):
                total += X[i, r] * h
        return totals

    return list(map(formula, *map(tiles_of, operands)))


def _extent(operand: Any) -> tuple[int, int, int]:
    """The rows and columns of a formula's values, and the rows of a chunk."""
    X, H = operand if isinstance(operand, tuple) else (operand, operand)
    return len(X), padded_width(H), chunk_rows(X.shape[1])


times = entrywise(lambda product: product)
scaled = entrywise(lambda x, scales: x * scales)
inner = summed(lambda x, y: x * y)
