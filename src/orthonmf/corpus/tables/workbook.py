"""Read an Excel workbook."""

import datetime
import io
import re
import warnings
from itertools import islice
from pathlib import Path
from typing import Any

from orthonmf.corpus.documents import Table
from orthonmf.corpus.files import limits
from orthonmf.corpus.files.decoding import without_surrogates
from orthonmf.corpus.files.unpacking import open_zip, reporting_damage
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.names import find, listing, names_the_text
from orthonmf.corpus.tables.rows import HEAD, Rows, filled, rows_table
from orthonmf.errors import InputError

_OLD_OR_ENCRYPTED = b"\xd0\xcf\x11\xe0"
_LAST_ROW = 2**20
_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f])_")  # Excel stores a carriage return as _x000D_


def read_workbook(path: Path, data: bytes, options: ReadOptions) -> Table:
    if data.startswith(_OLD_OR_ENCRYPTED):
        raise InputError(
            f"{path}: an old .xls file, or one with a password; save it as plain .xlsx or CSV"
        )
    with reporting_damage(path, "an .xlsx workbook"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # openpyxl warns of styles and extensions that it drops
        open_zip(path, data).close()
        sheets = _sheets(path, data, options)
    name = _choose(path, sheets, options)
    return rows_table(f"{path}, sheet {name!r}", sheets[name], options, ragged=True)


def _sheets(path: Path, data: bytes, options: ReadOptions) -> dict[str, Rows]:
    """The sheet that was named, else all that are visible."""
    from openpyxl import load_workbook

    values = load_workbook(io.BytesIO(data), read_only=True, keep_links=False, data_only=True)
    formulas = load_workbook(io.BytesIO(data), read_only=True, keep_links=False)
    names = [sheet.title for sheet in values.worksheets]
    if options.sheet is None:
        names = [name for name in names if values[name].sheet_state == "visible"]
    elif (index := find(path, names, "sheet", options.sheet)) is not None:
        names = [names[index]]
    return {name: _rows(path, values[name], formulas[name]) for name in names}


def _rows(path: Path, values: Any, formulas: Any) -> Rows:
    """A formula stands for the value that was saved with it. With none, it is its own text."""
    values.reset_dimensions()  # some programs state them wrongly
    formulas.reset_dimensions()
    rows: Rows = {}
    size = 0
    for number, (saved, written) in enumerate(zip(values, formulas, strict=True), 1):
        size += len(saved)
        limits.check(path, cells=size, documents=len(rows))
        if number > _LAST_ROW:  # openpyxl would count its way there
            raise InputError(f"{path}: damaged (it has a row below Excel's last, {_LAST_ROW:,})")
        row = [_shown(written[i]) if (s := _shown(c)) is None else s for i, c in enumerate(saved)]
        while row and row[-1] is None:
            row.pop()
        if filled(cells := [cell or "" for cell in row]):
            rows[number] = cells
    return rows


def _shown(cell: Any) -> str | None:
    """The cell as text, much as the spreadsheet shows it."""
    value = cell.value
    if value is None:
        return "" if cell.data_type == "str" else None  # a formula whose result is empty
    if cell.data_type == "f" and not isinstance(value, str):
        return "="  # an array formula
    if isinstance(value, str):
        text = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), without_surrogates(value))
        return text.replace("\r\n", "\n").replace("\r", "\n")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int) or (isinstance(value, float) and value.is_integer()):
        zeros = cell.number_format or ""  # the format 000 shows 7 as 007
        return str(int(value)).zfill(len(zeros) if set(zeros) == {"0"} else 0)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)


def _choose(path: Path, sheets: dict[str, Rows], options: ReadOptions) -> str:
    used = [name for name, rows in sheets.items() if rows]
    if not used:
        raise InputError(f"{path}: is empty")
    with_text = [
        name
        for name in used
        if any(names_the_text(row, options) for row in islice(sheets[name].values(), HEAD))
    ]
    if len(candidates := with_text or used) > 1:
        raise InputError(
            f"{path}: cannot tell which sheet holds the documents; choose one of "
            f"{listing(candidates)} with {setting('sheet')}"
        )
    return candidates[0]
