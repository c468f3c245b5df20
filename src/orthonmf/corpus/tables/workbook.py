"""Read an Excel workbook."""

import datetime
import io
import re
import warnings
from contextlib import closing
from pathlib import Path
from typing import Any

from orthonmf.corpus import limits
from orthonmf.corpus.columns import find, listing, names_the_text
from orthonmf.corpus.decoding import without_surrogates
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.tables.rows import HEAD, Row, filled, rows_corpus
from orthonmf.corpus.unpacking import open_zip, reporting_damage
from orthonmf.errors import InputError

OLD_OR_ENCRYPTED = b"\xd0\xcf\x11\xe0"
_LAST_ROW = 2**20
_ESCAPE = re.compile("_x(00[01][0-9A-Fa-f])_")  # Excel stores a carriage return as _x000D_


def read_workbook(path: Path, data: bytes, options: ReadOptions) -> Corpus:
    if data.startswith(OLD_OR_ENCRYPTED):
        raise InputError(
            f"{path}: an old .xls file, or one with a password; save it as plain .xlsx or CSV"
        )
    with reporting_damage(path, "an .xlsx workbook"), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # openpyxl warns of styles and extensions that it drops
        open_zip(path, data).close()
        sheets = _sheets(path, data, options)
    name = _choose(path, sheets, options)
    return rows_corpus(f"{path}, sheet {name!r}", sheets[name], options, ragged=True)


def _sheets(path: Path, data: bytes, options: ReadOptions) -> dict[str, list[Row]]:
    """The sheet that was named, else all that are visible."""
    from openpyxl import load_workbook

    def book(*, values: bool) -> Any:
        return load_workbook(io.BytesIO(data), read_only=True, data_only=values, keep_links=False)

    with closing(book(values=False)) as formulas:
        names = [sheet.title for sheet in formulas.worksheets]
        if options.sheet is None:
            names = [name for name in names if formulas[name].sheet_state == "visible"]
        elif (index := find(path, names, "sheet", options.sheet)) is not None:
            names = [names[index]]
        sheets = {name: _cells(path, formulas[name]) for name in names}
    # A formula stands for the value that was saved with it. With none saved, it is its own text.
    for name, rows in sheets.items():
        if any(cell and cell.startswith("=") for row in rows.values() for cell in row):
            with closing(book(values=True)) as values:
                saved = _cells(path, values[name])
            for number, row in saved.items():
                written = rows.get(number, [])
                written[: len(row)] = [
                    written[i] if cell is None and i < len(written) else cell
                    for i, cell in enumerate(row)
                ]
    return {
        name: [
            Row(number, cells)
            for number, row in rows.items()
            if filled(cells := [cell or "" for cell in row])
        ]
        for name, rows in sheets.items()
    }


def _cells(path: Path, sheet: Any) -> dict[int, list[str | None]]:
    sheet.reset_dimensions()  # some programs state them wrongly
    rows: dict[int, list[str | None]] = {}
    size = 0
    for number, cells in enumerate(sheet.iter_rows(), 1):
        size += len(cells)
        limits.check_cells(path, size)
        limits.check_documents(path, len(rows))
        if number > _LAST_ROW:  # openpyxl would count its way there
            raise InputError(f"{path}: damaged (it has a row below Excel's last, {_LAST_ROW:,})")
        row = [_shown(cell) for cell in cells]
        while row and row[-1] is None:
            row.pop()
        if row:
            rows[number] = row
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


def _choose(path: Path, sheets: dict[str, list[Row]], options: ReadOptions) -> str:
    used = [name for name, rows in sheets.items() if rows]
    if not used:
        raise InputError(f"{path}: is empty")
    with_text = [
        name
        for name in used
        if any(names_the_text(row.cells, options) for row in sheets[name][:HEAD])
    ]
    if len(candidates := with_text or used) > 1:
        raise InputError(
            f"{path}: cannot tell which sheet holds the documents; choose one of "
            f"{listing(candidates)} with {setting('sheet')}"
        )
    return candidates[0]
