"""A, sparse or dense, and what the solvers ask of it."""

from typing import TypeAlias

import numpy as np
from scipy.sparse import csc_array

from .dense import cross, times
from .layout import empty
from .sparse import SparseMatrix
from .threads import by_chunks, chunk_rows

Matrix: TypeAlias = csc_array | np.ndarray

# BLAS first copies A into a layout of its own, which pays only with more columns than these.
_BLAS_ABOVE = 32


class DenseMatrix:
    """A, as it lies in memory: by rows or by columns."""

    def __init__(self, A: np.ndarray) -> None:
        self._transposed = A.flags.f_contiguous
        self._rows = A.T if self._transposed else np.ascontiguousarray(A)

    def times(self, X: np.ndarray) -> np.ndarray:
        """A X"""
        return self._multiply(X, self._transposed)

    def transposed_times(self, X: np.ndarray) -> np.ndarray:
        """AᵀX"""
        return self._multiply(X, not self._transposed)

    def _multiply(self, X: np.ndarray, transposed: bool) -> np.ndarray:
        if X.shape[1] <= _BLAS_ABOVE:
            return cross(self._rows, X) if transposed else times((self._rows, X))
        M = self._rows.T if transposed else self._rows
        out = empty(len(M), X.shape[1])
        list(by_chunks(lambda a, b: np.matmul(M[a:b], X, out[a:b]), len(M), chunk_rows(len(X))))
        return out


def multiplier(A: Matrix) -> DenseMatrix | SparseMatrix:
    """What multiplies A and Aᵀ by padded factors."""
    return DenseMatrix(A) if isinstance(A, np.ndarray) else SparseMatrix(csc_array(A))


def entries(A: Matrix) -> np.ndarray:
    """All that are stored, in any order."""
    return A.ravel("K") if isinstance(A, np.ndarray) else A.data


def column_squares(A: Matrix) -> np.ndarray:
    return np.einsum("ij,ij->j", A, A) if isinstance(A, np.ndarray) else A.power(2).sum(axis=0)
