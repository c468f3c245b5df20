"""Entrywise formulas and Gram matrices, each in one pass over tall matrices."""

from collections.abc import Callable
from typing import Any

import numpy as np

from .compiling import Kernel, has_avx512, helper, kernel
from .layout import empty
from .simd import add_scaled, entry, load, store, zeros
from .threads import by_chunks

# An operand of a formula. A pair (X, H) stands for X @ H, which is then never stored;
# H may lack its rows of padding.
Operand = float | np.ndarray | tuple[np.ndarray, np.ndarray]

# Multiplicative updates shrink entries geometrically, down to denormals, on which processors are
# up to a hundred times slower. An entry below this becomes 0, so products of three stay normal.
NEGLIGIBLE = 1e-100

_WIDEST = 32 if has_avx512() else 12  # four rows of such tiles fit in the registers
_BLOCK_ROWS = 64  # stay in the first-level cache across the passes of `_cross`

# Set for each variant by `Kernel`.
COLUMNS = WIDTH = 0
evaluate: Any = None


def entrywise(formula: Callable[..., Any]) -> Callable[..., np.ndarray]:
    """Compile a NumPy expression into a function that returns the matrix of its values."""
    compiled = Kernel(_fill, _WIDEST, formula)

    def apply(*operands: Operand) -> np.ndarray:
        rows, columns = _shape(operands[0])
        out, kinds = empty(rows, columns), tuple(map(type, operands))
        for _ in by_chunks(lambda a, b: compiled(columns, a, b, operands, out, kinds=kinds), rows):
            pass
        return out

    return apply


def summed(formula: Callable[..., Any]) -> Callable[..., float]:
    """Compile a NumPy expression into a function that returns the sum of its values."""
    compiled = Kernel(_add_up, _WIDEST, formula)

    def apply(*operands: Operand) -> float:
        rows, columns = _shape(operands[0])
        kinds = tuple(map(type, operands))

        def chunk(first: int, last: int) -> float:
            return compiled(columns, first, last, operands, np.empty(columns), kinds=kinds)

        return sum(by_chunks(chunk, rows))

    return apply


def product(X: np.ndarray, H: np.ndarray) -> Operand:
    """X @ H for several formulas. A thin one is quicker to compute each time than to store."""
    return (X, H) if X.shape[1] <= 16 else times((X, H))


def flushed(x: Any) -> Any:
    """For formulas that give a factor: 0 where x is negligible or, by rounding, negative."""
    return np.maximum(x, 0.0) * (x > NEGLIGIBLE)


def cross(X: np.ndarray, Y: np.ndarray) -> np.ndarray:
    """XᵀY"""
    rows, columns = X.shape

    def chunk(first: int, last: int) -> np.ndarray:
        out = np.zeros((columns, columns))
        _cross(columns, first, last, X, Y, out, X is Y)
        return out

    partials = by_chunks(chunk, rows)
    return sum(partials, next(partials))


def _shape(operand: Any) -> tuple[int, int]:
    return (operand[0] if isinstance(operand, tuple) else operand).shape


@helper
def _four_rows(i: int, last: int, columns: int) -> tuple[int, int, int, int]:
    """Where rows i to i + 3 start. The last row stands in for any beyond it."""
    end, start = (last - 1) * columns, i * columns
    return (
        start,
        min(start + columns, end),
        min(start + 2 * columns, end),
        min(start + 3 * columns, end),
    )


def _fill(first: int, last: int, operands: tuple[Operand, ...], out: np.ndarray) -> None:
    for i in range(first, last, 4):
        rows = _four_rows(i, last, COLUMNS)
        for j in range(0, COLUMNS, WIDTH):
            a, b, c, d = evaluate(WIDTH, COLUMNS, operands, rows, j)
            store(a, out, rows[0] + j)
            store(b, out, rows[1] + j)
            store(c, out, rows[2] + j)
            store(d, out, rows[3] + j)


def _add_up(first: int, last: int, operands: tuple[Operand, ...], lanes: np.ndarray) -> float:
    even = odd = zeros(WIDTH)
    for i in range(first, last, 4):
        for j in range(0, COLUMNS, WIDTH):
            a, b, c, d = evaluate(WIDTH, COLUMNS, operands, _four_rows(i, last, COLUMNS), j)
            even = add_scaled(even, 1.0, add_scaled(a, i + 2 < last, c))
            odd = add_scaled(odd, i + 1 < last, add_scaled(b, i + 3 < last, d))
    store(add_scaled(even, 1.0, odd), lanes, 0)
    total = 0.0
    for j in range(WIDTH):
        total += lanes[j]
    return total


@kernel(_WIDEST)
def _cross(
    first: int, last: int, X: np.ndarray, Y: np.ndarray, out: np.ndarray, symmetric: bool
) -> None:
    for start in range(first, last, _BLOCK_ROWS):
        end = min(start + _BLOCK_ROWS, last) * COLUMNS
        for j in range(0, COLUMNS, WIDTH):
            # Four rows of the result share each load of Y.
            for r in range(0, j + WIDTH if symmetric else COLUMNS, 4):
                at, row = r * COLUMNS + j, start * COLUMNS
                a, b = load(WIDTH, out, at), load(WIDTH, out, at + COLUMNS)
                c, d = load(WIDTH, out, at + 2 * COLUMNS), load(WIDTH, out, at + 3 * COLUMNS)
                while row < end:
                    y, x = load(WIDTH, Y, row + j), row + r
                    a, b = add_scaled(a, entry(X, x), y), add_scaled(b, entry(X, x + 1), y)
                    c, d = add_scaled(c, entry(X, x + 2), y), add_scaled(d, entry(X, x + 3), y)
                    row += COLUMNS
                store(a, out, at)
                store(b, out, at + COLUMNS)
                store(c, out, at + 2 * COLUMNS)
                store(d, out, at + 3 * COLUMNS)
    for r in range(COLUMNS if symmetric else 0):
        for s in range(r):
            out[r, s] = out[s, r]


times = entrywise(lambda product: product)
inner = summed(lambda x, y: x * y)
