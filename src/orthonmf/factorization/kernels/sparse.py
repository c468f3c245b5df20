"""The two products of a sparse matrix with a tall, thin one: most of an iteration's time."""

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csc_array

from .compiling import Kernel
from .layout import LANES, empty, padded_width
from .processor import HAS_AVX512
from .simd import Array, Span, Value, Variable, loop, only_if, tiles
from .threads import by_chunks, chunk_rows

_WIDTHS = range(LANES, 65 if HAS_AVX512 else 33, LANES)  # two such tiles fit in the registers
_AHEAD = 12  # entries of A between asking for a row of a wide factor and using it


class SparseMatrix:
    """A, stored once, by columns.

    Both products walk the documents in order and reach at random only into a words × k matrix,
    which stays in the cache however many documents there are.
    """

    def __init__(self, A: csc_array) -> None:
        self.shape = A.shape
        self._arrays = (
            np.ascontiguousarray(A.indptr, np.int64),
            np.ascontiguousarray(A.indices, np.int32),
            np.ascontiguousarray(A.data, np.float64),
        )
        # Each chunk of `times` has a words × k sum of its own, which must cost less than its work.
        self._least_chunk = 16 * A.shape[0] * A.shape[1] // max(A.nnz, 1)

    def times(self, X: np.ndarray) -> np.ndarray:
        """A X"""
        columns = padded_width(X)

        def chunk(first: int, last: int) -> np.ndarray:
            out = empty(self.shape[0], columns)
            out.fill(0)
            _scatter(first, last, self._arrays, X, out)
            return out

        partials = by_chunks(chunk, self.shape[1], max(4 * chunk_rows(columns), self._least_chunk))
        total = next(partials)
        for partial in partials:
            total += partial
        return total

    def transposed_times(self, X: np.ndarray) -> np.ndarray:
        """AᵀX"""
        columns = padded_width(X)
        out = empty(self.shape[1], columns)
        # Long chunks at any rank, as each brings all of X into the cache again.
        list(by_chunks(lambda a, b: _gather(a, b, self._arrays, X, out), len(out)))
        return out


@Kernel
def _gather(first: Value, last: Value, A: tuple[Array, ...], X: Array, out: Array) -> None:
    for j in tiles(X.shape[1], _WIDTHS):
        for n in loop(first, last):
            sums = j.zeros(), j.zeros()  # two, so that neither waits for the other
            for entries in _column(A, n, X, j):
                for total, (row, value) in zip(sums, entries, strict=False):
                    total += value * X[row, j]
            out[n, j] = sums[0] + sums[1]


@Kernel
def _scatter(first: Value, last: Value, A: tuple[Array, ...], X: Array, out: Array) -> None:
    for j in tiles(X.shape[1], _WIDTHS):
        for n in loop(first, last):
            x = X[n, j]
            for entries in _column(A, n, out, j):
                # The rows differ, as A has no duplicates, so all may be read first.
                for row, total in [(row, out[row, j] + value * x) for row, value in entries]:
                    out[row, j] = total


def _column(
    A: tuple[Array, ...], n: Value, reached: Array, j: Span
) -> Iterator[list[tuple[Value, Value]]]:
    """The rows and values of column n, one or two at a time, for work on tile j of `reached`."""
    starts, rows, values = A
    first, last = starts[n], starts[n + 1]
    if j.width > 16:  # such a factor has outgrown the nearer caches
        for p in loop(first, last):
            reached.prefetch(rows[np.minimum(p + _AHEAD, rows.shape[0] - 1)], j)
            yield [(rows[p], values[p])]
        return
    for _ in only_if(first < last):
        done = Variable(first)
        for p in loop(first, last - 1, 2):
            yield [(rows[p], values[p]), (rows[p + 1], values[p + 1])]
            done += 2
        # Times 0 if it is already counted: a branch here would be wrong half the time.
        yield [(rows[last - 1], values[last - 1] * (last - done))]
