"""Read a workbook: .xlsx, .xlsb, .xls or .ods."""

import datetime
import io
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

import python_calamine as calamine

from orthonmf.corpus.documents import EmptyError, Table
from orthonmf.corpus.files import limits
from orthonmf.corpus.files.child_process import in_child_process
from orthonmf.corpus.files.decoding import with_newlines
from orthonmf.corpus.files.unpacking import OLE, UnreadableError, open_office, reporting_damage
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.names import find, listing, names_the_text
from orthonmf.corpus.tables.rows import HEAD, Rows, filled, rows_table
from orthonmf.corpus.workbooks.repairs import Range, merged_in_ods, repaired_xlsx
from orthonmf.errors import InputError

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
# calamine lays a sheet out in full between its outermost cells, and may abort if it cannot.
_BYTES_A_CELL = 32


def read_workbook(path: Path, data: bytes, options: ReadOptions) -> Table:
    size = len(data)
    merged: dict[str, list[Range]] = {}
    with reporting_damage(path, "an .xlsx workbook"):
        if not data.startswith(OLE):
            with open_office(path, data) as archive:
                size = sum(member.file_size for member in archive.infolist())
                merged = merged_in_ods(archive)
                data = repaired_xlsx(archive) or data
    memory = 2**27 + _BYTES_A_CELL * limits.MAX_CELLS + 20 * size
    fault = f"{path}: damaged, or {_too_wide()}"
    name, rows, ranges = in_child_process(lambda: _sheet(path, data, options), memory, fault)
    _fill_down(path, rows, ranges or merged.get(name, []))
    return rows_table(f"{path}, sheet {name!r}", rows, options, ragged=True)


def _sheet(path: Path, data: bytes, options: ReadOptions) -> tuple[str, Rows, list[Range]]:
    """The sheet that was named, else the visible one with text: its name, rows and merged cells."""
    with _reporting_faults(path, data):
        book = calamine.CalamineWorkbook.from_filelike(io.BytesIO(data))
        about = [s for s in book.sheets_metadata if s.typ == calamine.SheetTypeEnum.WorkSheet]
        names = [sheet.name for sheet in about]
        if options.sheet is None:
            names = [s.name for s in about if s.visible == calamine.SheetVisibleEnum.Visible]
        elif (index := find(path, names, "sheet", options.sheet)) is not None:
            names = [names[index]]
        rows, ranges = {}, {}
        for name in names:
            sheet = book.get_sheet_by_name(name)
            rows[name], ranges[name] = _rows(path, sheet), sheet.merged_cell_ranges or []
    name = _choose(path, rows, options)
    return name, rows[name], ranges[name]


@contextmanager
def _reporting_faults(path: Path, data: bytes) -> Iterator[None]:
    with reporting_damage(path, "a workbook"):
        try:
            yield
        except OverflowError as error:
            cause = "a number is too large for its format of time"
            raise UnreadableError(f"{path}: {cause}; save it as .xlsx or CSV") from error
        except calamine.CalamineError as error:
            if "limit exceeded" in str(error):
                raise InputError(f"{path}: {_too_wide()}") from error
            locked = isinstance(error, calamine.PasswordError) or _ENCRYPTED in data
            if locked or data.startswith(OLE):
                cause = "has a password" if locked else "damaged, or has a password"
                raise UnreadableError(f"{path}: {cause}; save it as plain .xlsx or CSV") from error
            raise


def _too_wide() -> str:
    limit = f"more than the limit of {limits.MAX_CELLS:,} cells"
    return f"a sheet spans {limit}; delete any stray cell far from the table"


def _rows(path: Path, sheet: Any) -> Rows:
    if sheet.start is None:
        return []
    if sheet.height * sheet.width > limits.MAX_CELLS:
        raise InputError(f"{path}: {_too_wide()}")
    margin = [""] * sheet.start[1]  # calamine leaves out empty columns on the left
    rows: Rows = []
    size = 0
    for values in sheet.iter_rows():
        if values.count("") < len(values) and filled(cells := margin + list(map(_shown, values))):
            while not cells[-1]:
                cells.pop()
            rows.append(cells)
            limits.check_bytes(path, size := size + sum(map(len, cells)))  # cells share strings
        else:
            rows.append(())
    limits.check(path, documents=sum(map(bool, rows)) - 1)
    return rows


def _shown(value: object) -> str:
    """The cell as text, much as the spreadsheet shows it. An error, such as #N/A, is empty."""
    if isinstance(value, str):
        return with_newlines(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):  # spreadsheets keep 15 digits
        return str(int(value)) if value.is_integer() else f"{value:.15g}"
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(abs(value).total_seconds()), 60)
        return f"{'-' * (value.days < 0)}{minutes // 60}:{minutes % 60:02}:{seconds:02}"
    return str(value)


def _fill_down(path: Path, rows: Rows, ranges: Iterable[Range]) -> None:
    """A merged cell stands in each of its rows. Not in each column: a title would look wide."""
    cells = size = 0
    for (top, column), (bottom, _) in ranges:
        below = range(top + 1, min(bottom + 1, len(rows)))
        value = "".join(rows[top][column : column + 1]) if below else ""
        limits.check(path, cells=(cells := cells + len(below)))
        for number in filter(rows.__getitem__, below if value else ()):
            row = rows[number] = [*rows[number], *[""] * (column + 1 - len(rows[number]))]
            row[column] = value
            limits.check_bytes(path, size := size + len(value))
    if size:
        note("A merged cell counts for each row that it covers")


def _choose(path: Path, sheets: dict[str, Rows], options: ReadOptions) -> str:
    used = [name for name, rows in sheets.items() if any(rows)]
    if not used:
        raise EmptyError(f"{path}: is empty")
    with_text = [
        name
        for name in used
        if any(names_the_text(row, options) for row in islice(filter(None, sheets[name]), HEAD))
    ]
    if len(candidates := with_text or used) > 1:
        raise InputError(
            f"{path}: cannot tell which sheet holds the documents; choose one of "
            f"{listing(candidates)} with {setting('sheet')}"
        )
    return candidates[0]
