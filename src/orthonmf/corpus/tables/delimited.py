"""Read CSV, TSV and the like, whatever the delimiter."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from orthonmf.corpus.documents import Table
from orthonmf.corpus.files import limits
from orthonmf.corpus.files.decoding import is_web_page
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.names import names_the_text, web_of_science
from orthonmf.corpus.tables.rows import HEAD, Rows, filled, rows_table
from orthonmf.errors import InputError

_DELIMITERS = "\t,;|"
_ONE_COLUMN = "\0"  # a delimiter that no decoded text holds
_DECLARATION = re.compile(r'\s*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_TITLE_ROWS = 20
_BLOCK = re.compile(r"(?s:.{1,65536}+).*+\n?")  # of whole lines


def read_delimited(path: Path, text: str, options: ReadOptions) -> Table:
    if is_web_page(text[:512].encode()):
        raise InputError(f"{path}: a web page (a sign-in or error page?), not a table")
    delimiter = _given_delimiter(options)
    if declared := _DECLARATION.match(text):
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
        delimiter = delimiter or declared[1]
    if delimiter in ('"', "\n"):
        raise InputError(f"{path}: {delimiter!r} cannot be the delimiter")
    previous = csv.field_size_limit(limits.MAX_BYTES)
    try:
        limits.check(path, cells=max(map(text.count, (delimiter or _DELIMITERS) + "\n")))
        plain = ".txt" in path.name.lower() and not options.header and not options.text_column
        if plain and not delimiter:  # one document a line
            rows, _ = _rows(path, text, _ONE_COLUMN, quoted=False)
        else:
            rows = _parse(path, text, delimiter or _detect(text, options))
    finally:
        csv.field_size_limit(previous)
    return rows_table(str(path), rows, options, ragged=False)


def _given_delimiter(options: ReadOptions) -> str | None:
    given = options.delimiter
    if given and given.lower() in ("tab", "\\t"):
        return "\t"
    if given and len(given) > 1:
        raise InputError(f"{setting('delimiter')}: {given!r} is not one character or 'tab'")
    return given


def _detect(text: str, options: ReadOptions) -> str:
    """The delimiter that shows the text column's name, else the one that gives the evenest rows."""
    heads = {delimiter: _head(text, delimiter) for delimiter in _DELIMITERS}

    def headers(rows: list[list[str]]) -> list[int]:
        top = rows[:_TITLE_ROWS] if options.header else []
        return [index for index, row in enumerate(top) if names_the_text(row, options)]

    def merit(delimiter: str) -> tuple[bool, float]:
        """Whether it finds a header, and the share of rows that then have one width."""
        rows = heads[delimiter]
        top = next((index for index in headers(rows) if len(rows[index]) > 1), None)
        if top is not None:
            below = [len(row) == len(rows[top]) for row in rows[top + 1 :]]
            return True, sum(below) / max(len(below), 1)
        widths = Counter(len(row) for row in rows if len(row) > 1)
        return False, max(widths.values(), default=0) / max(len(rows), 1)

    best = max(_DELIMITERS, key=merit)
    named, evenness = merit(best)
    rows = heads[best]
    lone = next((index for index in headers(rows) if len(rows[index]) == 1), None)
    if lone is not None and not (named and evenness > 0.5):
        # A lone "Comments" heads one column of prose, or is the title of an even table.
        even = len({len(row) for row in rows[lone + 1 :]}) == 1
        if options.text_column or not even or text.count(best) == text.count(best + " "):
            return _ONE_COLUMN
    return best if named or evenness > 0.5 else _ONE_COLUMN


def _lines(text: str) -> Iterator[str]:
    """In blocks, because StringIO takes four bytes for each character."""
    return chain.from_iterable(io.StringIO(block[0]) for block in _BLOCK.finditer(text))


def _head(text: str, delimiter: str) -> list[list[str]]:
    reader = csv.reader(_lines(text), delimiter=delimiter, skipinitialspace=True)
    return list(islice(filter(filled, islice(reader, 100 * HEAD)), HEAD))


def _parse(path: Path, text: str, delimiter: str) -> Rows:
    """Parse strictly, since a lenient reading lets one stray quote swallow the rows after it."""
    rows, fault = _rows(path, text, delimiter, quoted=True)
    if delimiter == "\t" and web_of_science(text[:4096].partition("\n")[0].split("\t"))[0]:
        # It quotes nothing, so a title's quote can pair with one in a later cell.
        raw, _ = _rows(path, text, delimiter, quoted=False)
        widths = [len(row) for row in raw if row]
        if len(set(widths[1:])) == 1 and widths != [len(row) for row in rows if row]:
            return raw
    if not fault:
        return rows
    unpadded = re.sub(f'" ++(?={re.escape(delimiter)}|\n|\\Z)', '"', text)
    rows, still = _rows(path, unpadded, delimiter, quoted=True)
    if not still:
        return rows
    # Many programs write quotes as they come. That reading holds if it gives even rows.
    rows, _ = _rows(path, text, delimiter, quoted=False)
    if len({len(row) for row in rows[fault - 1 :] if row}) == 1 and _is_even(rows):
        return rows
    raise InputError(
        f"{path}: a quote in the row on line {fault} is not closed, or is followed by more "
        "text; inside a quoted cell, write a quote twice"
    )


def _is_even(rows: Rows) -> bool:
    """Whether all rows have one width, but for titles above them."""
    widths = [len(row) for row in rows if row]
    return len(set(widths[widths.index(widths[-1]) :])) == 1


def _rows(path: Path, text: str, delimiter: str, *, quoted: bool) -> tuple[Rows, int | None]:
    """The rows, and the line on which the quoting went wrong, if it did."""
    # Spaces belong to a cell, unless they stand before an opening quote.
    mark = re.escape(delimiter)
    padded = (
        quoted and ' "' in text and re.search(f'[{mark}\n] ++(?:"")*+"(?![{mark}\n]|\\Z)', text)
    )
    reader = csv.reader(
        _lines(text),
        delimiter=delimiter,
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
        skipinitialspace=bool(padded) and delimiter != " ",
        strict=True,
    )
    # In a table of one column, "" is how an empty document differs from an empty row.
    lines = enumerate(_lines(text), 1) if delimiter == _ONE_COLUMN and '""' in text else ()
    empty = {number for number, line in lines if line.strip() == '""'}
    rows: Rows = []
    number, documents = 1, -1
    try:
        for cells in reader:
            used = filled(cells) or number in empty
            rows.append(tuple(cells) if used else ())
            if (documents := documents + used) > limits.MAX_DOCUMENTS:
                limits.check(path, documents=documents)
            number = reader.line_num + 1
    except csv.Error:
        return rows, number
    empty_lines = len(text) - len(text.rstrip("\n")) - 1  # at the end, where they are no rows
    del rows[len(rows) - max(empty_lines, 0) :]
    return rows, None
