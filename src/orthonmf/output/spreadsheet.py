"""Write CSV that is safe to open in a spreadsheet."""

import math
import numbers
import re
import shutil
import tempfile
from collections.abc import Iterable, Sequence
from itertools import chain, islice
from pathlib import Path

from orthonmf.atomic import writing

LONGEST_CELL = 32_767  # characters, in Excel

_FORMULA = re.compile(r"[\t\r]|\s*+[=+\-@＝＋－＠]")
# Such as -5, -1.234,50 €, +3% and -2e-8. A lone sign runs nothing either.
_SIGNED_NUMBER = re.compile(
    r" *+[+-](?:[$€£¥]?[0-9.,]++(?:[\xa0\u202f][0-9.,]++)*+(?:[eE][+-]?[0-9]++)?\s?[%$€£¥]?)? *+"
)
# Not the csv module: before Python 3.13 it leaves "\r" unquoted when lines end in "\n".
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')


def write_csv(
    path: Path, header: Sequence[str], rows: Iterable[Sequence[object]], *, excel: bool = False
) -> None:
    """Write the file whole or not at all.

    None and NaN become empty cells. Text that would run as a formula gets a leading apostrophe.
    With `excel`, the file gets a byte-order mark if Excel needs one: without it, Excel garbles
    accents, and takes a file that starts with `ID` for another format. Some scripts trip over one.
    """
    needs_mark = "".join(header).startswith("ID")
    lines = (",".join(map(_cell, row)) or '""' for row in chain([header], rows))  # never blank
    with writing(path) as stream, tempfile.TemporaryFile(dir=path.parent) as body:
        while batch := list(islice(lines, 1000)):
            text = "\n".join([*batch, ""])
            needs_mark |= not text.isascii()
            body.write(text.encode(errors="backslashreplace"))
        if excel and needs_mark:
            stream.write("\ufeff".encode())
        body.seek(0)
        shutil.copyfileobj(body, stream)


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
