"""Write CSV that is safe to open in a spreadsheet."""

import math
import numbers
import re
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from pathlib import Path

from orthonmf.atomic import writing

_FORMULA = re.compile(r"[\t\r]|\s*+[=+\-@＝＋－＠]")
_SIGNED_NUMBER = re.compile(r"[+-](?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?")
# Not the csv module: before Python 3.13 it leaves "\r" unquoted when lines end in "\n".
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def write_csv(
    path: Path, header: Sequence[str], rows: Iterable[Sequence[object]], *, bom: bool = False
) -> None:
    """Write the file whole or not at all. Excel needs `bom` to take it for UTF-8.

    None and NaN become empty cells. Text that would run as a formula gets a leading apostrophe.
    """
    with writing(path) as stream:
        if bom:
            stream.write("\ufeff".encode())
        # Readers skip a blank line.
        lines = (",".join(map(_cell, row)) or '""' for row in chain([header], rows))
        while batch := list(islice(lines, 1000)):
            stream.write("\n".join([*batch, ""]).encode(errors="backslashreplace"))


def _cell(value: object) -> str:
    # Python's own types are named first, as the abstract ones are slow to test for.
    if value is None:
        return ""
    if isinstance(value, str):
        return _text(str(value))
    if isinstance(value, int) or (type(value) is not float and isinstance(value, numbers.Integral)):
        return str(value)
    if isinstance(value, (float, numbers.Real)):
        return "" if math.isnan(value) else repr(float(value))
    return _text(str(value))


def _text(text: str) -> str:
    if text.isalnum():
        return text
    if _FORMULA.match(text) and not _SIGNED_NUMBER.fullmatch(text):
        text = f"'{text}"
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
