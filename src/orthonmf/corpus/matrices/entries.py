"""A matrix as a checked list of entries.

SciPy's compiled code trusts indices, so a damaged file could crash it. All readers pass here first.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.sparse import csr_array

from orthonmf.corpus.files import limits
from orthonmf.errors import InputError


@dataclass(frozen=True)
class Entries:
    shape: tuple[int, int]
    rows: np.ndarray  # from 0
    columns: np.ndarray
    values: np.ndarray

    def transposed(self) -> "Entries":
        return Entries(self.shape[::-1], self.columns, self.rows, self.values)


@dataclass(frozen=True)
class Unreadable:
    """A variable that matters only if it is asked for."""

    content: str  # what it holds


Variable = Entries | np.ndarray | Unreadable


def from_dense(matrix: np.ndarray) -> Entries:
    rows, columns = np.nonzero(matrix)
    return Entries((matrix.shape[0], matrix.shape[1]), rows, columns, matrix[rows, columns])


def from_compressed_rows(
    shape: tuple[int, int], starts: np.ndarray, columns: np.ndarray, values: np.ndarray
) -> Entries:
    """Raises ValueError if the parts do not fit together."""
    if any(part.ndim != 1 for part in (starts, columns, values)) or starts.dtype.kind not in "iu":
        raise ValueError("its indices are not lists of whole numbers")
    starts = starts.astype(np.int64)
    if len(starts) != shape[0] + 1 or starts[0] != 0 or (starts[1:] < starts[:-1]).any():
        raise ValueError("its index pointers are out of order")
    if (stored := starts[-1]) > min(len(columns), len(values)):
        raise ValueError("it has fewer entries than it says")
    rows = np.repeat(np.arange(shape[0]), np.diff(starts))
    return Entries(shape, rows, columns[:stored], values[:stored])


def check_shape(path: Path, shape: tuple[int, int]) -> None:
    """`shape` is documents × words."""
    where = f"{path} ({shape[0]:,} documents × {shape[1]:,} words)"
    limits.check(where, documents=shape[0], words=shape[1])
    if min(shape) < 1:
        raise InputError(f"{where}: the matrix is empty")


def to_counts(path: Path, entries: Entries, *, transpose: bool) -> csr_array:
    """Documents × words. Repeated entries add up."""
    check_shape(path, (entries.transposed() if transpose else entries).shape)
    parts = (entries.rows, entries.columns, entries.values)
    if any(part.shape != (entries.values.size,) for part in parts):
        raise InputError(f"{path}: damaged (its indices and values differ in number)")
    for indices, size, name in zip(parts, entries.shape, ("row", "column"), strict=False):
        if indices.dtype.kind not in "iu" or ((indices < 0) | (indices >= size)).any():
            raise InputError(f"{path}: damaged (an entry lies outside its {size:,} {name}s)")
    if entries.values.dtype.kind not in "biuf":
        raise InputError(f"{path}: the matrix holds {entries.values.dtype.name}, not real numbers")
    with np.errstate(all="ignore"):
        values = entries.values.astype(np.float64)
        total = values.sum()
    if (wrong := np.flatnonzero(~np.isfinite(values) | (values < 0))).size:
        at = wrong[0]
        raise InputError(
            f"{path}: row {int(entries.rows[at]) + 1}, column {int(entries.columns[at]) + 1} is "
            f"{values[at]:g}; entries must be finite and not negative"
        )
    if not np.isfinite(total):
        raise InputError(f"{path}: the entries are too large to add up")
    entries = entries.transposed() if transpose else entries
    where = (entries.rows.astype(np.int32), entries.columns.astype(np.int32))
    counts = csr_array((values, where), shape=entries.shape)
    counts.eliminate_zeros()
    return counts
