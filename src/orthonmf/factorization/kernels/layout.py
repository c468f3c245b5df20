"""How a tall n × k matrix lies in memory: aligned rows, padded with zero columns to whole tiles.

A tile is the part of a row that a kernel keeps in vector registers.
"""

import math

import numpy as np

LANES = 4  # doubles in a 256-bit register
CACHE_LINE = 64

# Freeing one large block makes glibc keep later ones instead of returning them to the system.
# Otherwise each new factor is paged in afresh, which costs as much as computing it.
np.empty(31 * 2**20, np.uint8)


def padded_columns(rank: int) -> int:
    """Whole registers; beyond 16, whole tiles of the dense kernels too."""
    return min(math.ceil(rank / step) * step for step in ((LANES,) if rank <= 16 else (8, 12)))


def tile_width(columns: int, widest: int) -> int:
    return max(width for width in range(LANES, widest + 1, LANES) if columns % width == 0)


def empty(rows: int, columns: int) -> np.ndarray:
    memory = np.empty(rows * columns + CACHE_LINE // 8)
    offset = -memory.__array_interface__["data"][0] % CACHE_LINE
    return np.ndarray((rows, columns), np.float64, memory, offset)


def padded(X: np.ndarray, *, square: bool = False) -> np.ndarray:
    """A copy of X in the kernels' layout. A k × k matrix gets zero rows too."""
    rows, rank = X.shape
    columns = padded_columns(rank)
    out = empty(columns if square else rows, columns)
    out.fill(0)
    out[:rows, :rank] = X
    return out
