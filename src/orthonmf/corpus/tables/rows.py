"""Rows of cells → documents: find the header below any title, and skip empty rows."""

import logging
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from orthonmf.corpus.columns import names_id_or_label, names_the_text, numbered, table_corpus
from orthonmf.corpus.decoding import tidy
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.options import ReadOptions
from orthonmf.errors import InputError

HEAD = 50  # the header is among so many rows that are not empty
_LONE_TITLE_ROWS = 3  # above a table of one column

log = logging.getLogger(__name__)


class Row(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it
    cells: list[str]


def rows_corpus(where: str, rows: list[Row], options: ReadOptions, *, ragged: bool) -> Corpus:
    """`ragged` allows cells beyond the header, which in CSV mean a row that was split wrongly."""
    if not rows:
        raise InputError(f"{where}: is empty")
    if options.header:
        top = header_index([row.cells for row in rows[:HEAD]], options)
        if top:
            log.info("Header from row %d; what is above it is a title", rows[top].number)
        names, rows = [tidy(cell) for cell in rows[top].cells], rows[top + 1 :]
    else:
        names = numbered(max(len(row.cells) for row in rows))

    def cells(index: int) -> list[str]:
        return [row.cells[index] if index < len(row.cells) else "" for row in rows]

    corpus = table_corpus(where, names, cells, options)
    for row in [] if ragged else rows:
        if filled(row.cells[len(names) :]):
            raise InputError(
                f"{where}: line {row.number} has {len(row.cells)} cells, but the header has "
                f"{len(names)}; put text that holds the delimiter in double quotes"
            )
    return corpus


def header_index(rows: Sequence[Sequence[str]], options: ReadOptions) -> int:
    """The first row that names the text and has only titles above it, else the first full one."""
    widths = [max((i + 1 for i, c in enumerate(row) if c.strip()), default=0) for row in rows]
    usual = Counter(reversed(widths)).most_common(1)[0][0]
    # A title is narrower than the table. It may have a comma, or be the word "Comments"; and a
    # document's label may be "review". So an equally wide row above calls for more evidence.
    headers = [
        index
        for index, row in enumerate(rows)
        if names_the_text(row, options)
        and (
            widths[index] > max(widths[:index], default=0)
            or options.text_column
            or names_id_or_label(row)
            or (usual == 1 and index <= _LONE_TITLE_ROWS)
        )
    ]
    for index in sorted(headers, key=lambda index: widths[index] == 1):
        if widths[index] >= usual:
            return index
    full = next((index for index, width in enumerate(widths) if width > usual / 2), 0)
    return next((i for i in headers if widths[i] > 1 or options.text_column), full)


def filled(cells: Sequence[str]) -> int:
    return sum(1 for cell in cells if cell and not cell.isspace())
