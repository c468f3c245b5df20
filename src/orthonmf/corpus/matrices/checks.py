"""Check a matrix that was read. SciPy's compiled code trusts indices, and bad ones crash it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import coo_array, csr_array

from orthonmf.corpus.files import limits
from orthonmf.errors import InputError


@dataclass(frozen=True)
class Unreadable:
    """A variable that matters only if it is asked for."""

    content: str  # what it holds


Variable = coo_array | np.ndarray | Unreadable


def checked_entries(matrix: Any) -> coo_array:
    """Raises ValueError if the parts of a sparse matrix do not fit together."""
    if matrix.format != "coo":
        matrix.check_format(full_check=True)
        if (np.diff(matrix.indptr) < 0).any():  # which SciPy overlooks if the last is 0
            raise ValueError("its index pointers are out of order")
    return coo_array(matrix)


def check_shape(path: Path, shape: tuple[int, int]) -> None:
    """`shape` is documents × words."""
    where = f"{path} ({shape[0]:,} documents × {shape[1]:,} words)"
    limits.check(where, documents=shape[0], words=shape[1])
    if min(shape) < 1:
        raise InputError(f"{where}: the matrix is empty")


def to_counts(path: Path, matrix: coo_array | np.ndarray, *, transpose: bool) -> csr_array:
    """Documents × words. Repeated entries add up."""
    check_shape(path, (matrix.T if transpose else matrix).shape)
    if matrix.dtype.kind not in "biuf":
        raise InputError(f"{path}: the matrix holds {matrix.dtype.name}, not real numbers")
    if isinstance(matrix, np.ndarray):
        rows, columns = matrix.nonzero()
        values = matrix[rows, columns]
    else:
        rows, columns, values = matrix.row, matrix.col, matrix.data
    with np.errstate(all="ignore"):
        values = values.astype(np.float64)
        total = values.sum()
    if (wrong := np.flatnonzero(~np.isfinite(values) | (values < 0))).size:
        at = wrong[0]
        raise InputError(
            f"{path}: row {int(rows[at]) + 1}, column {int(columns[at]) + 1} is "
            f"{values[at]:g}; entries must be finite and not negative"
        )
    if not np.isfinite(total):
        raise InputError(f"{path}: the entries are too large to add up")
    entries = coo_array((values, (rows.astype(np.int32), columns.astype(np.int32))), matrix.shape)
    counts = csr_array(entries.T if transpose else entries)
    counts.eliminate_zeros()
    return counts
