"""Parse a MATLAB file of version 5 to 7: its numeric, sparse, text and cell arrays.

Not `scipy.io.loadmat`, which a damaged file can crash, and which unpacks without limit.
"""

import math
import struct
import zlib
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from orthonmf.corpus.files import limits
from orthonmf.corpus.files.unpacking import reporting_damage
from orthonmf.corpus.matrices.entries import Unreadable, Variable, from_compressed_rows
from orthonmf.errors import InputError

_HEADER = 128
# How an element's bytes are stored.
_NUMBERS = dict(enumerate(("i1", "u1", "i2", "u2", "i4", "u4", "f4"), 1))
_NUMBERS |= {9: "f8", 12: "i8", 13: "u8"}
_TEXT = {16: "utf-8", 17: "utf-16", 18: "utf-32"}
_MATRIX, _COMPRESSED = 14, 15
# What an array is.
_CELL, _CHAR, _SPARSE, _NUMERIC, _OBJECT = 1, 4, 5, range(6, 16), 17
_COMPLEX, _LOGICAL = 0x800, 0x200

Element = tuple[int, memoryview]


def parse_matlab(path: Path, data: bytes, options: object = None) -> dict[str, Variable]:
    if data.startswith(b"MATLAB 7.3"):
        raise InputError(f"{path}: MATLAB 7.3 files are not read; save it with save(..., '-v7')")
    order = {b"\0\1IM": "<", b"\1\0MI": ">"}.get(data[_HEADER - 4 : _HEADER])
    if order is None:
        raise InputError(f"{path}: not a MATLAB file of version 5 to 7; use save(..., '-v7')")
    variables = {}
    size = 0
    with reporting_damage(path, "a MATLAB file"):
        for kind, content in _elements(memoryview(data)[_HEADER:], order):
            if kind == _COMPRESSED:
                # The tag states the size, so a bomb is refused before it is unpacked.
                kind, length = struct.unpack(
                    f"{order}II", zlib.decompressobj().decompress(content, 8)
                )
                size += length
                limits.check_bytes(path, size)
                unpacker = zlib.decompressobj()
                content = memoryview(unpacker.decompress(content, length + 16))[8 : 8 + length]
                if not unpacker.eof:
                    raise ValueError("a variable is not of its stated size")
            if kind != _MATRIX:
                raise ValueError("an element is not a variable")
            name, variable = _variable(content, order)
            if name:
                variables[name] = variable
    return variables


def _elements(data: memoryview, order: str) -> Iterator[Element]:
    at = 0
    while at < len(data):
        kind, size = struct.unpack_from(f"{order}II", data, at)
        if kind >> 16:  # up to four bytes share their tag's eight
            yield kind & 0xFFFF, data[at + 4 : at + 8][: kind >> 16]
            at += 8
            continue
        if at + 8 + size > len(data):
            raise ValueError("it ends inside a variable")
        yield kind, data[at + 8 : at + 8 + size]
        at += 8 + size + (0 if kind == _COMPRESSED else -size % 8)


def _variable(data: memoryview, order: str, *, in_cell: bool = False) -> tuple[str, Variable]:
    if not data:
        return "", np.empty((0, 0))
    parts = _elements(data, order)

    def part() -> Element:
        if (element := next(parts, None)) is None:
            raise ValueError("a variable is incomplete")
        return element

    flags = int(_numbers(part(), order)[0])
    kind = flags & 0xFF
    shape = () if kind == _OBJECT else tuple(map(int, _numbers(part(), order)[:32]))
    name = bytes(part()[1]).decode("latin-1")
    if min(shape, default=0) < 0:
        raise ValueError("a size is negative")
    if flags & _COMPLEX:
        return name, Unreadable("complex numbers")
    if kind in _NUMERIC:
        return name, _numbers(part(), order).reshape(shape, order="F")
    if kind == _CHAR and len(shape) == 2:
        return name, _lines(part(), order, shape[0])
    if kind == _SPARSE and len(shape) == 2:
        rows, starts = _numbers(part(), order), _numbers(part(), order)
        # MATLAB tags the bytes of a logical matrix as doubles.
        values = np.frombuffer(part()[1], "u1") if flags & _LOGICAL else _numbers(part(), order)
        return name, from_compressed_rows((shape[1], shape[0]), starts, rows, values).transposed()
    if kind == _CELL and not in_cell:
        cells = [_variable(part()[1], order, in_cell=True)[1] for _ in range(math.prod(shape))]
        single = [cell for cell in cells if isinstance(cell, np.ndarray) and cell.size <= 1]
        if len(single) == len(cells):
            items = [cell.item() if cell.size else "" for cell in single]
            return name, np.array(items, dtype=object).reshape(shape, order="F")
    return name, Unreadable("a structure or object; convert it with cellstr() or double()")


def _numbers(element: Element, order: str) -> np.ndarray:
    kind, content = element
    if kind not in _NUMBERS:
        raise ValueError(f"unknown type of data, {kind}")
    return np.frombuffer(content, order + _NUMBERS[kind])


def _lines(element: Element, order: str, rows: int) -> np.ndarray:
    """The rows of a character matrix, which is stored column by column."""
    kind, content = element
    encoding = _TEXT.get(kind, "latin-1" if kind in (1, 2) else "utf-16")
    if encoding in ("utf-16", "utf-32"):
        encoding += "-le" if order == "<" else "-be"
    text = bytes(content).decode(encoding, "replace")
    return np.array([text[row::rows].rstrip("\0") for row in range(min(rows, len(text)))], object)
