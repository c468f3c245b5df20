"""The two products of a sparse matrix with a tall, thin one: most of an iteration's time."""

import numpy as np
from scipy.sparse import csc_array

from .compiling import Kernel
from .layout import empty
from .simd import add_scaled, entry, load, store, zeros
from .threads import CHUNK_ROWS, by_chunks

COLUMNS = WIDTH = 0  # set for each variant by `Kernel`


class SparseMatrix:
    """A, stored once, by columns.

    Both products walk the documents in order and reach at random only into a words × k matrix,
    which stays in the cache however many documents there are.
    """

    def __init__(self, A: csc_array) -> None:
        self.shape = A.shape
        self._arrays = (
            _read_only(A.indptr, np.int64),
            _read_only(A.indices, np.int32),
            _read_only(A.data, np.float64),
        )
        # Each chunk of `times` has a words × k sum of its own, which must cost less than its work.
        self._chunk = max(4 * CHUNK_ROWS, 16 * A.shape[0] * A.shape[1] // max(A.nnz, 1))

    def times(self, X: np.ndarray) -> np.ndarray:
        """A X"""
        columns = X.shape[1]

        def chunk(first: int, last: int) -> np.ndarray:
            out = empty(self.shape[0], columns)
            out.fill(0)
            _scatter(columns, first, last, *self._arrays, X, out)
            return out

        partials = by_chunks(chunk, self.shape[1], self._chunk)
        total = next(partials)
        for partial in partials:
            total += partial
        return total

    def transposed_times(self, X: np.ndarray) -> np.ndarray:
        """AᵀX"""
        columns = X.shape[1]
        out = empty(self.shape[1], columns)
        for _ in by_chunks(lambda a, b: _gather(columns, a, b, *self._arrays, X, out), len(out)):
            pass
        return out


def _read_only(array: np.ndarray, dtype: type) -> np.ndarray:
    view = np.require(array, dtype, "CA").view()
    view.flags.writeable = False
    return view


@Kernel
def _gather(
    first: int,
    last: int,
    starts: np.ndarray,
    rows: np.ndarray,
    values: np.ndarray,
    X: np.ndarray,
    out: np.ndarray,
) -> None:
    for n in range(first, last):
        for j in range(0, COLUMNS, WIDTH):
            total = zeros(WIDTH)
            for p in range(entry(starts, n), entry(starts, n + 1)):
                x = load(WIDTH, X, entry(rows, p) * COLUMNS + j)
                total = add_scaled(total, entry(values, p), x)
            store(total, out, n * COLUMNS + j)


@Kernel
def _scatter(
    first: int,
    last: int,
    starts: np.ndarray,
    rows: np.ndarray,
    values: np.ndarray,
    X: np.ndarray,
    out: np.ndarray,
) -> None:
    for n in range(first, last):
        for j in range(0, COLUMNS, WIDTH):
            x = load(WIDTH, X, n * COLUMNS + j)
            for p in range(entry(starts, n), entry(starts, n + 1)):
                at = entry(rows, p) * COLUMNS + j
                store(add_scaled(load(WIDTH, out, at), entry(values, p), x), out, at)
