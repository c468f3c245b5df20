"""Rows of cells → a table: find the header below any title."""

import logging
from collections import Counter
from collections.abc import Sequence

from orthonmf.corpus.documents import Table
from orthonmf.corpus.files.decoding import tidy
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.picking.names import names_id_or_label, names_the_text, numbered
from orthonmf.errors import InputError

HEAD = 50  # the header is among so many rows that are not empty
_LONE_TITLE_ROWS = 3  # above a table of one column

log = logging.getLogger(__name__)


Rows = dict[int, Sequence[str]]  # by number, as an editor or a spreadsheet shows it


def rows_table(where: str, numbered_rows: Rows, options: ReadOptions, *, ragged: bool) -> Table:
    """`ragged` allows cells beyond the header, which in CSV mean a row that was split wrongly."""
    numbers, rows = list(numbered_rows), list(numbered_rows.values())
    if not rows:
        raise InputError(f"{where}: is empty")
    top = header_index(rows[:HEAD], options) if options.header else -1
    if top > 0:
        log.info("Header from row %d; what is above it is a title", numbers[top])
    names = list(map(tidy, rows[top])) if options.header else numbered(max(map(len, rows)))
    del numbers[: top + 1], rows[: top + 1]
    long = (i for i, row in enumerate(rows) if len(row) > len(names) and filled(row[len(names) :]))
    split = None if ragged else next(long, None)

    def cells(index: int) -> list[str]:
        if split is not None:  # only now, as an unclear header is the likelier fault
            raise InputError(
                f"{where}: line {numbers[split]} has {len(rows[split])} cells, but the header has "
                f"{len(names)}; put text that holds the delimiter in double quotes"
            )
        return [row[index] if index < len(row) else "" for row in rows]

    return Table(where, names, cells)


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


def filled(cells: Sequence[str]) -> bool:
    return bool("".join(cells).strip())
