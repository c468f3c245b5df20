"""Parse a Matrix Market file."""

import io
import re
from pathlib import Path

import numpy as np

from orthonmf.corpus.files.decoding import decode_quietly
from orthonmf.corpus.matrices.entries import Entries, check_shape, from_dense
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions
from orthonmf.errors import InputError

_BANNER = re.compile(r"\s*%%?MatrixMarket[ \t]+matrix[ \t]+(\w+)[ \t]+([\w-]+)[ \t]+([\w-]+)", re.I)
_CONTENT = re.compile(r"^[^\S\n]*+([^%\s][^%\n]*)", re.MULTILINE)  # neither blank nor a comment
_SIZE = re.compile("[0-9]{1,30}")
_FIELDS = ("real", "double", "integer", "pattern")
_SYMMETRIES = ("general", "symmetric")


def parse_matrix_market(path: Path, data: bytes, options: ReadOptions) -> dict[str, Entries]:
    # Only comments can have accents, so any code page will do.
    narrow = data.startswith(b"%") and data[1:2] != b"\0"
    text, _ = decode_quietly(path, data, "latin-1" if narrow else None)
    if not (banner := _BANNER.match(text)):
        raise InputError(
            f"{path}: does not start like '%%MatrixMarket matrix coordinate real general'"
        )
    layout, field, symmetry = (word.lower() for word in banner.groups())
    field = field.removeprefix("unsigned").lstrip("-_")
    sparse, symmetric = layout == "coordinate", symmetry == "symmetric"
    if not ((sparse or layout == "array") and field in _FIELDS and symmetry in _SYMMETRIES):
        raise InputError(
            f"{path}: a '{layout} {field} {symmetry}' matrix is not one of nonnegative real numbers"
        )

    line = _CONTENT.search(text, banner.end())
    sizes = line[1].split() if line else []
    if not line or len(sizes) != 2 + sparse or not all(map(_SIZE.fullmatch, sizes)):
        wanted = "rows, columns and entries" if sparse else "rows and columns"
        raise InputError(f"{path}: the line after the comments must give the {wanted}")
    shape = int(sizes[0]), int(sizes[1])
    check_shape(path, shape[::-1] if options.documents_as_columns else shape)
    if symmetric and shape[0] != shape[1]:
        raise InputError(f"{path}: says that it is symmetric, but is not square")

    if sparse:
        expected, width = int(sizes[2]), 2 if field == "pattern" else 3
    else:
        expected, width = shape[0] * (shape[0] + 1) // 2 if symmetric else shape[0] * shape[1], 1
    table = _numbers(path, text, line.end(), width)
    if len(table) != expected:
        fault = "truncated" if len(table) < expected else "damaged"
        raise InputError(
            f"{path}: {fault} (it promises {expected:,} entries and has {len(table):,})"
        )
    entries = _coordinates(path, table, shape) if sparse else _array(table[:, 0], shape, symmetric)
    return {"matrix": _mirrored(path, entries) if symmetric else entries}


def _numbers(path: Path, text: str, start: int, width: int) -> np.ndarray:
    if not _CONTENT.search(text, start):
        return np.empty((0, width))
    try:
        body = io.BytesIO(text[start:].encode("ascii", "replace"))
        table = np.loadtxt(body, comments="%", ndmin=2)
        if table.shape[1] == width:
            return table
    except ValueError:
        pass
    number = r"[+-]?(?:(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:e[+-]?[0-9]++)?|inf|nan)"
    entry = re.compile(rf"{number}(?:[ \t]++{number}){{{width - 1}}}[ \t]*+", re.IGNORECASE)
    for line in _CONTENT.finditer(text, start):
        if not entry.fullmatch(line[1]):
            at = text.count("\n", 0, line.start(1)) + 1
            raise InputError(f"{path}: line {at} is {line[1][:40]!r}, not {width} number(s)")
    raise InputError(f"{path}: its entries are not lines of {width} number(s)")


def _coordinates(path: Path, table: np.ndarray, shape: tuple[int, int]) -> Entries:
    at = table[:, :2]
    inside = ((at >= 1) & (at <= shape) & (at == np.floor(at))).all(axis=1)
    if not inside.all():
        row, column = at[np.argmin(inside)]
        raise InputError(
            f"{path}: row {row:g}, column {column:g} is outside the {shape[0]:,} × {shape[1]:,} "
            "matrix, whose indices start at 1"
        )
    rows, columns = at.T.astype(np.int64) - 1
    return Entries(shape, rows, columns, table[:, 2] if table.shape[1] == 3 else np.ones(len(at)))


def _array(values: np.ndarray, shape: tuple[int, int], symmetric: bool) -> Entries:
    if not symmetric:
        return from_dense(values.reshape(shape, order="F"))
    columns, rows = np.triu_indices(shape[0])  # the lower triangle, column by column
    return Entries(shape, rows, columns, values)


def _one_triangle(path: Path, entries: Entries) -> Entries:
    """The format asks for one triangle, but some programs list both."""
    rows, columns, values = entries.rows, entries.columns, entries.values
    places = np.maximum(rows, columns) * entries.shape[0] + np.minimum(rows, columns)
    unique, place = np.unique(places, return_inverse=True)
    sides = rows > columns, rows < columns
    both = np.logical_and(*(np.bincount(place, side, len(unique)) for side in sides))
    if not both.any():
        return entries
    lower, upper = (np.bincount(place[side], values[side], len(unique)) for side in sides)
    if (unequal := both & ~np.isclose(lower, upper, atol=0, equal_nan=True)).any():
        row, column = (int(at) + 1 for at in divmod(unique[unequal][0], entries.shape[0]))
        raise InputError(
            f"{path}: says that it is symmetric, but row {row}, column {column} differs from "
            f"row {column}, column {row}"
        )
    note("The symmetric matrix lists entries in both triangles; each counts once")
    keep = ~(both[place] & sides[1])
    return Entries(entries.shape, rows[keep], columns[keep], values[keep])


def _mirrored(path: Path, entries: Entries) -> Entries:
    half = _one_triangle(path, entries)
    off = half.rows != half.columns
    pairs = (half.rows, half.columns), (half.columns, half.rows), (half.values, half.values)
    return Entries(half.shape, *(np.concatenate([own, other[off]]) for own, other in pairs))
