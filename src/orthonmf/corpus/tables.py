"""Rows of cells → documents: find the header below any title, and skip empty rows."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from orthonmf.corpus.columns import names_the_text, numbered, table_corpus
from orthonmf.corpus.decoding import tidy
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.options import ReadOptions
from orthonmf.errors import InputError

HEAD = 50  # the header is among so many rows that are not empty


class Row(NamedTuple):
    number: int  # as an editor or a spreadsheet shows it
    cells: list[str]


def rows_corpus(where: str, rows: list[Row], options: ReadOptions, *, ragged: bool) -> Corpus:
    """`ragged` allows cells beyond the header, which in CSV mean a row that was split wrongly."""
    if not rows:
        raise InputError(f"{where}: is empty")
    if options.header:
        top = header_index([row.cells for row in rows[:HEAD]], options)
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
    """The first row that names the text and is not a title, else the first that is about full."""
    widths = [filled(row) for row in rows]
    usual = Counter(reversed(widths)).most_common(1)[0][0]
    named = [index for index, row in enumerate(rows) if names_the_text(row, options)]
    for index in named:
        # A title is narrower than the table, even if it has a comma or is the word "Comments".
        if widths[index] >= usual:
            return index
    full = next((i for i, width in enumerate(widths) if width > usual / 2), 0)
    return next((index for index in named if widths[index] > 1 or options.text_column), full)


def filled(cells: Sequence[str]) -> int:
    return sum(1 for cell in cells if cell and not cell.isspace())
