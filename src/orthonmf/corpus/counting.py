"""Count an input's documents and cells in its bytes, to refuse too many before they are parsed."""

import csv
import io
import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from pathlib import Path

import numpy as np

from orthonmf.corpus.files import limits
from orthonmf.corpus.files.decoding import narrowed, rough_text
from orthonmf.corpus.files.unpacking import UnreadableError, read_bytes
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.records.mail import SEPARATOR
from orthonmf.corpus.tables.delimited import find_delimiter
from orthonmf.corpus.tables.rows import filled

_REFERENCE = re.compile(rb"\n(?:TY  ?-|PMID-|PT )")
# What stands before each document of a file but the first.
_OPENINGS = {
    **dict.fromkeys(("ris", "pubmed", "wos"), _REFERENCE),
    "mail": SEPARATOR,
    "whatsapp": re.compile(rb"\n[^\n\w]{0,4}[0-9]{1,4}[./:-] ?[0-9]"),
}
_JSON_BLOCK = re.compile(rb"(?s).{1,4194304}+(?:(?<=\\)\\*+.)?")  # that splits no escape
_NOT_STRUCTURE = bytes(set(range(256)) - set(b'"{}[],'))
_LIST_DEPTH = 3  # the documents' list is this deep at most, as in {"hits": {"hits": [...]}}


def check_size(where: Path, kinds: dict[Path, str], options: ReadOptions) -> None:
    """Raise InputError if a file is past a limit, or all of them together are."""
    limits.check_bytes(where, sum(file.stat().st_size for file in kinds))
    size = documents = 0
    for file, kind in kinds.items():
        if kind in (*_OPENINGS, "delimited", "json"):
            with suppress(UnreadableError):  # its reader will say so
                data = read_bytes(file)
                limits.check_bytes(where, size := size + len(data))
                documents += _documents(file, kind, narrowed(data), options)
                limits.check(where, documents=documents)
                del data  # before the next is read


def _documents(path: Path, kind: str, data: bytes, options: ReadOptions) -> int:
    if kind == "delimited":
        return _rows(path, data, options)
    if kind == "json":
        return _items(path, data)
    return _count(_OPENINGS[kind].finditer(data))


def _count(things: Iterable[object]) -> int:
    return sum(1 for _ in islice(things, limits.MAX_DOCUMENTS + 2))


def _rows(path: Path, data: bytes, options: ReadOptions) -> int:
    delimiter = find_delimiter(rough_text(data[:65536]), options)
    limits.check(path, cells=max(data.count(delimiter.encode()), data.count(b"\n")))
    lines = io.TextIOWrapper(io.BytesIO(data), "latin-1")
    with suppress(csv.Error):  # a huge cell; the reader counts again
        rows = csv.reader(lines, delimiter=delimiter)
        return _count(row for row in rows if filled(row)) - options.header
    return 0


def _items(path: Path, data: bytes) -> int:
    """The outermost objects, or the items of the longest list or object near the top."""
    structure, in_string = bytearray(), False
    for block in _JSON_BLOCK.finditer(data):
        unescaped = block[0].replace(b"\\\\", b"").replace(b'\\"', b"")
        marks = np.frombuffer(unescaped.translate(None, _NOT_STRUCTURE), np.uint8)
        quotes = marks == ord('"')
        structure += marks[~(quotes | (np.logical_xor.accumulate(quotes) ^ in_string))].tobytes()
        in_string ^= bool(quotes.sum() % 2)
        limits.check(path, cells=len(structure) // 3)  # no value brings more than three marks
    marks = np.frombuffer(structure, np.uint8)
    steps = np.zeros(256, np.int8)
    steps[list(b"{[")], steps[list(b"}]")] = 1, -1
    change = steps[marks]
    depth = change.cumsum(dtype=np.int8)
    outermost = int(np.count_nonzero((change > 0) & (depth == 1)))
    limits.check(path, documents=outermost, cells=structure.count(b",") + outermost)
    longest = outermost
    for level in range(1, _LIST_DEPTH + 1):
        # At one depth, a list is its opening bracket and a run of commas.
        own = marks[(depth == level) & (change >= 0)]
        starts = np.flatnonzero(np.append(own != ord(","), True))
        longest = max(longest, int(np.diff(starts).max(initial=0)))
    return longest
