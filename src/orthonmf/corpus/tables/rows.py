"""Rows of cells → a table."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from operator import itemgetter

from orthonmf.corpus.documents import EmptyError, Table
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.picking.names import (
    names_own_text,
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

Rows = list[Sequence[str]]  # all that a spreadsheet shows. A blank one has no cells


def rows_table(where: str, every_row: Rows, options: ReadOptions, *, ragged: bool) -> Table:
    """`ragged` allows cells beyond the header, which in CSV mean a row that was split wrongly."""
    places = [place for place, row in enumerate(every_row) if row]
    if not places:
        raise EmptyError(f"{where}: is empty")
    widest = max(map(len, every_row))
    if options.header:
        header = find_header([every_row[place] for place in places[:HEAD]], options)
        top, bottom = places[header.rows.start], places[header.rows.stop - 1]
        places = _below(header, every_row, places)
        if not options.labels_file:  # which has a line for every row
            _drop_margins(header.names, every_row, places, options)
    else:
        header, top, bottom = Header(range(0), numbered(widest)), -1, -1
    rows = [every_row[place] for place in places]
    width = len(header.names)
    beyond = [p for p in places if filled(every_row[p][width:])] if widest > width else []

    def cells(index: int, count: int | None = None) -> list[str]:
        if beyond and not ragged and count is None:  # an unclear header is the likelier fault
            above = every_row[: beyond[0]]
            line = 1 + len(above) + sum(cell.count("\n") for row in above for cell in row)
            raise InputError(
                f"{where}: line {line} has {len(every_row[beyond[0]])} cells, but the header has "
                f"{width}; put text that holds the delimiter in double quotes"
            )
        with suppress(IndexError):  # quicker, unless a row is short
            return list(map(itemgetter(index), islice(rows, count)))
        return [row[index] if index < len(row) else "" for row in islice(rows, count)]

    def written() -> Iterator[Sequence[str]]:
        full = widest if beyond else width
        heading = every_row[top] if options.header else header.names
        yield [*heading, *[""] * (full - len(heading))]
        yield from (row[:full] for row in islice(every_row, top + 1, None))

    table = Table(
        where, header.names, cells, header.aliases, header.text, header.id,
        written=written, places=[place - top for place in places], numbered_from=bottom - top + 1,
    )  # fmt: skip
    text, accession = web_of_science(header.names)
    if text:
        own_text = any(map(names_own_text, header.names))
        return table._replace(text=() if own_text else text, id=accession, is_fixed=True)
    return table


def _below(header: Header, rows: Rows, places: list[int]) -> list[int]:
    start, stop = header.rows.start, header.rows.stop
    if start:
        note(f"Header from row {places[start] + 1}; what is above it is a title")
    if stop - start > 1:
        note(f"Rows {places[start] + 1} to {places[stop - 1] + 1} are the header, not documents")
    heading, places = [rows[place] for place in places[start:stop]], places[stop:]
    # In one column, the heading may be someone's answer too.
    if len(header.names) > 1 and rows.count(heading[0]) > heading.count(heading[0]):
        note("Rows that repeat the header, as in files that were joined, are not documents")
        return [place for place in places if rows[place] not in heading]
    return places


def _drop_margins(names: list[str], rows: Rows, places: list[int], options: ReadOptions) -> None:
    """A row of units below the header and a last row of totals, if they have no text."""

    if any(name.strip().isdecimal() for name in text_columns(options)):
        return  # the text is not known by name

    def textless(row: Sequence[str]) -> list[str]:
        cells = [(name, cell.strip()) for name, cell in zip(names, row, strict=False)]
        blank = [name for name, cell in cells if not cell] + names[len(row) :]
        used = [name for name, cell in cells if cell]
        without = names_the_text(blank, options) and not names_the_text(used, options)
        return [cell for _, cell in cells if cell] if without else []

    if places and (cells := textless(rows[places[0]])) and all(map(_UNIT.fullmatch, cells)):
        note("The row of units below the header is not a document")
        del places[0]
    if places and _TOTALS.fullmatch(" ".join(textless(rows[places[-1]]))):
        note("The last row, of totals, is not a document")
        del places[-1]


def filled(cells: Sequence[str]) -> bool:
    return bool("".join(cells).strip())
