"""Read labels or words from a file with one on each line."""

import logging
from pathlib import Path

from orthonmf.corpus import limits
from orthonmf.corpus.columns import NAMES, key
from orthonmf.corpus.decoding import decode, tidy
from orthonmf.corpus.options import setting
from orthonmf.corpus.unpacking import read_bytes
from orthonmf.errors import InputError

_HEADINGS = {*" ".join([*NAMES["label_column"], *NAMES["words"]]).split(), "word", "term"}

log = logging.getLogger(__name__)


def read_list(
    path: Path, what: str, size: int, other: int | None, encoding: str | None
) -> list[str]:
    """Return `size` items. A blank line is a missing one, if that makes the number right."""
    text = decode(path, read_bytes(path), encoding)
    limits.check_cells(path, text.count("\n"))
    lines = [_unquoted(tidy(line)) for line in text.removesuffix("\n").split("\n")]
    items = list(filter(None, lines))
    if len(items) != size and items and key(items[0]) in _HEADINGS:
        lines, items = lines[lines.index(items[0]) + 1 :], items[1:]
    if len(items) < size <= len(lines) and not any(lines[size:]):
        items = lines[:size]
    check_length(path, len(items), what, size, other)
    log.info("%s from %s", what.capitalize(), path)
    return items


def check_length(where: object, length: int, what: str, size: int, other: int | None) -> None:
    """`other` is the matrix's other side, which the list fits if the matrix is the wrong way up."""
    if length != size:
        things = "columns of words" if what == "words" else "documents"
        hint = f"; they fit the matrix's other side: see {setting('documents_as_columns')}"
        raise InputError(
            f"{where}: has {length:,} {what} for {size:,} {things}{hint if length == other else ''}"
        )


def _unquoted(item: str) -> str:
    quoted = len(item) > 1 and item[0] == item[-1] == '"'
    return item[1:-1].replace('""', '"').strip() if quoted else item
