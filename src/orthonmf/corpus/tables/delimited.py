"""Read CSV, TSV and the like, whatever the delimiter."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from orthonmf.corpus import limits
from orthonmf.corpus.columns import names_the_text
from orthonmf.corpus.decoding import decode
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.reuters.archive import is_web_page
from orthonmf.corpus.tables.rows import HEAD, Row, filled, rows_corpus
from orthonmf.errors import InputError

_DELIMITERS = "\t,;|"
_ONE_COLUMN = "\0"  # a delimiter that no decoded text holds
_DECLARATION = re.compile(r'\s*"?sep=(.)"?[,;\t ]*\n', re.IGNORECASE)
_TITLE_ROWS = 20
_LINE = re.compile(r"[^\n]*\n|[^\n]+")


def read_delimited(path: Path, data: bytes, options: ReadOptions) -> Corpus:
    text = decode(path, data, options.encoding)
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
        limits.check_cells(path, max(map(text.count, (delimiter or _DELIMITERS) + "\n")))
        plain = ".txt" in path.name.lower() and not options.header and not options.text_column
        if plain and not delimiter:  # one document a line
            rows = _rows(path, text, _ONE_COLUMN, quoted=False)
        else:
            rows = _parse(path, text, delimiter or _detect(text, options))
    finally:
        csv.field_size_limit(previous)
    return rows_corpus(str(path), rows, options, ragged=False)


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
        even = len({len(row) for row in rows[lone + 1 :]}) == 1 and not _is_prose(text, best)
        if options.text_column or not even:
            return _ONE_COLUMN
    return best if named or evenness > 0.5 else _ONE_COLUMN


def _is_prose(text: str, delimiter: str) -> bool:
    return text.count(delimiter) == text.count(delimiter + " ")


def _head(text: str, delimiter: str) -> list[list[str]]:
    lines = (line[0] for line in _LINE.finditer(text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    return list(islice(filter(filled, islice(reader, 100 * HEAD)), HEAD))


def _parse(path: Path, text: str, delimiter: str) -> list[Row]:
    """Parse strictly, since a lenient reading lets one stray quote swallow the rows after it."""
    try:
        return _rows(path, text, delimiter, quoted=True)
    except _QuoteError as error:
        fault = error
    try:
        unpadded = re.sub(f'" ++(?={re.escape(delimiter)}|\n|\\Z)', '"', text)
        return _rows(path, unpadded, delimiter, quoted=True)
    except _QuoteError:
        pass
    # Many programs write quotes as they come. That reading holds if it gives even rows.
    rows = _rows(path, text, delimiter, quoted=False)
    widths = [len(row.cells) for row in rows]
    first = widths.index(widths[-1])
    if len(set(widths[first:])) == 1 and rows[first].number <= fault.line:
        return rows
    raise InputError(
        f"{path}: a quote in the row on line {fault.line} is not closed, or is followed by more "
        "text; inside a quoted cell, write a quote twice"
    )


class _QuoteError(Exception):
    def __init__(self, line: int) -> None:
        self.line = line


def _rows(path: Path, text: str, delimiter: str, *, quoted: bool) -> list[Row]:
    rows = []
    for row in _records(text, delimiter, quoted=quoted):
        rows.append(row)
        limits.check_documents(path, len(rows) - 1)
    return rows


def _records(text: str, delimiter: str, *, quoted: bool) -> Iterator[Row]:
    line = ""

    def lines() -> Iterator[str]:
        nonlocal line
        for match in _LINE.finditer(text):
            line = match[0]
            yield line

    reader = csv.reader(
        lines(),
        delimiter=delimiter,
        quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
        skipinitialspace=delimiter != " ",
        strict=True,
    )
    number = 1
    try:
        for cells in reader:
            # In a table of one column, "" is how an empty document differs from an empty row.
            if filled(cells) or (delimiter == _ONE_COLUMN and line.strip() == '""'):
                yield Row(number, cells)
            number = reader.line_num + 1
    except csv.Error as error:
        raise _QuoteError(number) from error
