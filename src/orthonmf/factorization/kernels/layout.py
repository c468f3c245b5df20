"""How a tall n × k matrix lies in memory: by rows, padded with zero columns to whole vectors."""

from ctypes import addressof, c_char

import numpy as np

LANES = 4  # doubles in a 256-bit register
CACHE_LINE = 64

# Freeing one large block makes glibc keep later ones instead of returning them to the system.
# Otherwise each new factor is paged in afresh, which costs as much as computing it.
np.empty(31 * 2**20, np.uint8)


def padded_columns(rank: int) -> int:
    return -(-rank // LANES) * LANES


def padded_width(X: np.ndarray) -> int:
    """Kernels work on whole vectors, and would pass over any columns beyond them."""
    if X.shape[1] % LANES:
        raise ValueError("a kernel was given a matrix that is not padded")
    return X.shape[1]


def empty(rows: int, columns: int) -> np.ndarray:
    memory = np.empty(rows * columns + CACHE_LINE // 8)
    offset = -addressof(c_char.from_buffer(memory.data)) % CACHE_LINE
    return np.ndarray((rows, columns), np.float64, memory, offset)


def padded(X: np.ndarray, *, square: bool = False) -> np.ndarray:
    """A copy of X in the kernels' layout. A k × k matrix gets zero rows too."""
    rows, rank = X.shape
    columns = padded_columns(rank)
    out = empty(columns if square else rows, columns)
    out[:rows, :rank] = X
    out[rows:] = out[:, rank:] = 0
    return out
