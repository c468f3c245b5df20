"""Entrywise formulas and Gram matrices, each in one pass over tall matrices."""

from collections.abc import Callable
from typing import Any

import numpy as np

from .compiling import Kernel
from .layout import empty
from .simd import add_scaled, entry, load, store, zeros
from .threads import by_chunks

# An operand of a formula. A pair (X, H) stands for X @ H, which is then never stored.
Operand = float | np.ndarray | tuple[np.ndarray, np.ndarray]

# Multiplicative updates shrink entries geometrically, down to denormals, on which processors are
# up to a hundred times slower. An entry below this becomes 0, so products of three stay normal.
NEGLIGIBLE = 1e-100

_BLOCK_ROWS = 128  # stay in the first-level cache across the passes of `_cross`

# Set for each variant by `Kernel`.
COLUMNS = WIDTH = 0
evaluate: Any = None


def entrywise(formula: Callable[..., Any]) -> Callable[..., np.ndarray]:
    """Compile a NumPy expression into a function that returns the matrix of its values."""
    kernel = Kernel(_fill, formula)

    def apply(*operands: Operand) -> np.ndarray:
        rows, columns = _shape(operands[0])
        out, kinds = empty(rows, columns), tuple(map(type, operands))
        for _ in by_chunks(lambda a, b: kernel(columns, a, b, operands, out, kinds=kinds), rows):
            pass
        return out

    return apply


def summed(formula: Callable[..., Any]) -> Callable[..., float]:
    """Compile a NumPy expression into a function that returns the sum of its values."""
    kernel = Kernel(_add_up, formula)

    def apply(*operands: Operand) -> float:
        rows, columns = _shape(operands[0])
        kinds = tuple(map(type, operands))

        def chunk(first: int, last: int) -> float:
            return kernel(columns, first, last, operands, np.empty(columns), kinds=kinds)

        return sum(by_chunks(chunk, rows))

    return apply


def flushed(x: Any) -> Any:
    """For formulas that give a factor: 0 where x is negligible or, by rounding, negative."""
    return np.maximum(x, 0.0) * (x > NEGLIGIBLE)


def cross(X: np.ndarray, Y: np.ndarray) -> np.ndarray:
    """XᵀY"""
    rows, columns = X.shape

    def chunk(first: int, last: int) -> np.ndarray:
        out = np.zeros((columns, columns))
        _cross(columns, first, last, X, Y, out)
        return out

    partials = by_chunks(chunk, rows)
    return sum(partials, next(partials))


def _shape(operand: Any) -> tuple[int, int]:
    return (operand[0] if isinstance(operand, tuple) else operand).shape


def _fill(first: int, last: int, operands: tuple[Operand, ...], out: np.ndarray) -> None:
    for i in range(first, last):
        for j in range(0, COLUMNS, WIDTH):
            store(evaluate(WIDTH, COLUMNS, operands, i * COLUMNS, j), out, i * COLUMNS + j)


def _add_up(first: int, last: int, operands: tuple[Operand, ...], lanes: np.ndarray) -> float:
    tile = zeros(WIDTH)
    for i in range(first, last):
        for j in range(0, COLUMNS, WIDTH):
            tile = add_scaled(tile, 1.0, evaluate(WIDTH, COLUMNS, operands, i * COLUMNS, j))
    store(tile, lanes, 0)
    total = 0.0
    for j in range(WIDTH):
        total += lanes[j]
    return total


@Kernel
def _cross(first: int, last: int, X: np.ndarray, Y: np.ndarray, out: np.ndarray) -> None:
    for start in range(first, last, _BLOCK_ROWS):
        for j in range(0, COLUMNS, WIDTH):
            for r in range(0, COLUMNS, 4):  # four rows of the result share each load of Y
                at = r * COLUMNS + j
                a, b = load(WIDTH, out, at), load(WIDTH, out, at + COLUMNS)
                c, d = load(WIDTH, out, at + 2 * COLUMNS), load(WIDTH, out, at + 3 * COLUMNS)
                for i in range(start, min(start + _BLOCK_ROWS, last)):
                    y, x = load(WIDTH, Y, i * COLUMNS + j), i * COLUMNS + r
                    a, b = add_scaled(a, entry(X, x), y), add_scaled(b, entry(X, x + 1), y)
                    c, d = add_scaled(c, entry(X, x + 2), y), add_scaled(d, entry(X, x + 3), y)
                store(a, out, at)
                store(b, out, at + COLUMNS)
                store(c, out, at + 2 * COLUMNS)
                store(d, out, at + 3 * COLUMNS)


times = entrywise(lambda product: product)
inner = summed(lambda x, y: x * y)
