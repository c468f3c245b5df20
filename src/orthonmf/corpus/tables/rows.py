"""Rows of cells → a table."""

import re
from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from operator import itemgetter

from orthonmf.corpus.documents import EmptyError, Table
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.picking.names import (
    NAMES,
    key,
    names_the_text,
    numbered,
    text_columns,
    web_of_science,
)
from orthonmf.corpus.tables.headers import Header, find_header
from orthonmf.errors import InputError

HEAD = 50  # the header is among so many rows that are not empty
_UNIT = re.compile(r"[$€£¥%°‰]|[(\[].{1,15}[)\]]")
_TOTALS = re.compile(r"(grand ?)?(totals?|totale|totaal|sum|summe|gesamt):?[^a-z]*", re.IGNORECASE)

Rows = dict[int, Sequence[str]]  # by number, as an editor or a spreadsheet shows it


def rows_table(where: str, numbered_rows: Rows, options: ReadOptions, *, ragged: bool) -> Table:
    """`ragged` allows cells beyond the header, which in CSV mean a row that was split wrongly."""
    rows = list(numbered_rows.values())
    if not rows:
        raise EmptyError(f"{where}: is empty")
    if options.header:
        header = find_header(rows[:HEAD], options)
        rows = _below(header, rows, list(islice(numbered_rows, HEAD)))
        if not options.labels_file:  # which has a line for every row
            _drop_margins(header.names, rows, options)
    else:
        header = Header(range(0), numbered(max(map(len, rows))))
    width = len(header.names)
    fault = None
    if not ragged and max(map(len, rows), default=0) > width:
        for number, row in islice(numbered_rows.items(), header.rows.stop, None):
            if filled(row[width:]):
                fault = InputError(
                    f"{where}: line {number} has {len(row)} cells, but the header has {width}; "
                    "put text that holds the delimiter in double quotes"
                )
                break

    def cells(index: int, count: int | None = None) -> list[str]:
        if fault and count is None:  # only now, as an unclear header is the likelier fault
            raise fault
        with suppress(IndexError):  # quicker, unless a row is short
            return list(map(itemgetter(index), islice(rows, count)))
        return [row[index] if index < len(row) else "" for row in islice(rows, count)]

    text, accession = web_of_science(header.names)
    if text:
        own_text = set(map(key, header.names)) & set(NAMES["text_column"][0].split())
        return Table(where, header.names, cells, (), () if own_text else text, accession, True)
    return Table(where, header.names, cells, header.aliases, header.text, header.id)


def _below(header: Header, rows: list[Sequence[str]], numbers: list[int]) -> list[Sequence[str]]:
    start, stop = header.rows.start, header.rows.stop
    if start:
        note(f"Header from row {numbers[start]}; what is above it is a title")
    if stop - start > 1:
        note(f"Rows {numbers[start]} to {numbers[stop - 1]} are the header, not documents")
    heading, rows = rows[start:stop], rows[stop:]
    # In one column, the heading may be someone's answer too.
    if len(header.names) > 1 and heading[0] in rows:
        note("Rows that repeat the header, as in files that were joined, are not documents")
        return [row for row in rows if row not in heading]
    return rows


def _drop_margins(names: list[str], rows: list[Sequence[str]], options: ReadOptions) -> None:
    """A row of units below the header and a last row of totals, if they have no text."""

    if any(name.strip().isdecimal() for name in text_columns(options)):
        return  # the text is not known by name

    def textless(row: Sequence[str]) -> list[str]:
        cells = [(name, cell.strip()) for name, cell in zip(names, row, strict=False)]
        blank = [name for name, cell in cells if not cell] + names[len(row) :]
        used = [name for name, cell in cells if cell]
        without = names_the_text(blank, options) and not names_the_text(used, options)
        return [cell for _, cell in cells if cell] if without else []

    if rows and (cells := textless(rows[0])) and all(map(_UNIT.fullmatch, cells)):
        note("The row of units below the header is not a document")
        del rows[0]
    if rows and _TOTALS.fullmatch(" ".join(textless(rows[-1]))):
        note("The last row, of totals, is not a document")
        del rows[-1]


def filled(cells: Sequence[str]) -> bool:
    return bool("".join(cells).strip())
