"""The two products of a sparse matrix with a tall, thin one: most of an iteration's time."""

import numpy as np
from scipy.sparse import csc_array

from .compiling import has_avx512, kernel
from .layout import empty
from .simd import add_scaled, entry, load, store, zeros
from .threads import CHUNK_ROWS, by_chunks

_WIDEST = 64 if has_avx512() else 32  # two such tiles fit in the registers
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
    view = np.require(array, dtype, ["C", "A"]).view()
    view.flags.writeable = False
    return view


@kernel(_WIDEST)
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
            p, final = entry(starts, n), entry(starts, n + 1) - 1
            even = odd = zeros(WIDTH)  # two sums, so that neither waits for the other
            if p <= final:
                while p < final:
                    x = load(WIDTH, X, entry(rows, p) * COLUMNS + j)
                    y = load(WIDTH, X, entry(rows, p + 1) * COLUMNS + j)
                    even = add_scaled(even, entry(values, p), x)
                    odd = add_scaled(odd, entry(values, p + 1), y)
                    p += 2
                # Times 0 if it is already counted: a branch here would be wrong half the time.
                x = load(WIDTH, X, entry(rows, final) * COLUMNS + j)
                even = add_scaled(even, entry(values, final) * (p == final), x)
            store(add_scaled(even, 1.0, odd), out, n * COLUMNS + j)


@kernel(_WIDEST)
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
            p, final = entry(starts, n), entry(starts, n + 1) - 1
            x = load(WIDTH, X, n * COLUMNS + j)
            if p <= final:
                while p < final:  # the two rows differ, as A has no duplicates
                    r, s = entry(rows, p) * COLUMNS + j, entry(rows, p + 1) * COLUMNS + j
                    a, b = load(WIDTH, out, r), load(WIDTH, out, s)
                    store(add_scaled(a, entry(values, p), x), out, r)
                    store(add_scaled(b, entry(values, p + 1), x), out, s)
                    p += 2
                r, value = entry(rows, final) * COLUMNS + j, entry(values, final) * (p == final)
                store(add_scaled(load(WIDTH, out, r), value, x), out, r)
