"""Find the column that holds the text, by its name and by what it holds."""

import re
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from orthonmf.corpus.documents import Table
from orthonmf.corpus.files import limits
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.names import ambiguous, key, listing, matches, outermost
from orthonmf.errors import InputError

_SAMPLE = 2000  # rows, columns, and characters of a cell
_LATER_WORD = re.compile(r"[\u0e00-\u0e7f\u3040-\u9fff]{2}|(?<=\s)[^\W\d_]\S")  # than the first
_DIGIT = re.compile(r"\d")
_ASKING = ("?", "？", "؟", ":")
_TITLE = re.compile("(.*?)(?:title|subject|headline|titel|titre|t[ií]tulo|titolo|betreff)")


class NoTextError(InputError):
    """No column is known to hold the text."""


class _Content(NamedTuple):
    words: int  # in its distinct cells, but for each one's first
    is_prose: bool
    is_category: bool  # a few values, again and again
    is_terse: bool  # hardly a cell has a second word
    is_numeric: bool


def text_by_name(table: Table, options: ReadOptions) -> list[int]:
    """The columns that the format suggests, or the one with a usual name."""
    if table.is_fixed and table.text:
        return list(table.text)
    if not options.header and len(table.names) == 1:
        return [0]
    return _only(table, _usual(table, set()), options)


def text_by_content(table: Table, options: ReadOptions, taken: set[int], guess: bool) -> list[int]:
    """A body and its title, which are not `taken`. Only a `guess` needs no usual name."""
    if table.is_fixed and table.text:
        return list(table.text)
    passed_over: set[int] = set()
    while (found := _usual(table, passed_over)) and (codes := _codes(table, found)):
        passed_over |= codes
    if not found and (guess or passed_over):
        found = _prose(table, taken | passed_over)
        if len(found) > 1 and not passed_over:
            raise _no_text(table, options)
    if not found:
        return text_by_name(table, options)
    body = _only(table, found, options)[0]
    if passed_over:
        names = listing([table.names[index] for index in sorted(passed_over)])
        note(f"Not the text, for want of prose: {names}")
    return [*_title(table, body, taken), body]


def prose_first(table: Table) -> str:
    """The columns' names for a message, those with the most prose first."""
    order = sorted(range(len(table.names)), key=lambda index: -_content(table, index).words)
    aliases = table.aliases or [""] * len(order)
    return listing([table.names[i] for i in order], [aliases[i] for i in order])


def _usual(table: Table, passed_over: set[int]) -> list[int]:
    def named(names: Sequence[str]) -> list[int]:
        return matches(["" if i in passed_over else n for i, n in enumerate(names)], "text_column")

    found = named(table.names) or [i for i in table.text if i not in passed_over]
    return found or outermost(table.names, named(table.aliases))


def _only(table: Table, found: list[int], options: ReadOptions) -> list[int]:
    if len(found) > 1:
        raise ambiguous(table.where, table.names, "text_column", found, prose_first(table))
    if not found:
        raise _no_text(table, options)
    return found


def _no_text(table: Table, options: ReadOptions) -> NoTextError:
    return NoTextError(
        f"{table.where}: cannot tell which column holds the text; choose one of "
        f"{prose_first(table)} with {setting('text_column')}"
        + (f", or give {setting('header')} if no row names them" if options.header else "")
    )


def _codes(table: Table, columns: list[int]) -> set[int]:
    """Those that hold flags, numbers or keys, in their first rows and in all."""

    def is_code(content: _Content) -> bool:
        return content.is_category or content.is_terse or content.is_numeric

    suspects = [index for index in columns if is_code(_content(table, index))]
    return {index for index in suspects if is_code(_content(table, index, limits.MAX_DOCUMENTS))}


def _prose(table: Table, taken: set[int]) -> list[int]:
    """The columns of prose. A title counts only if there is no other."""
    found = [i for i in range(len(table.names)) if i not in taken and _content(table, i).is_prose]
    titles = {index for body in found for index in _titles(table, body)}
    found = [index for index in found if index not in titles]
    return [] if len(found) == 1 and _lacks_header(table, found[0]) else found


def _lacks_header(table: Table, text: int) -> bool:
    """Whether the text's name is the first document, and not a survey's question."""
    name = table.names[text]
    if len(_LATER_WORD.findall(name)) < 2:
        return False
    if len(table.names) == 1:
        asking = [cell.rstrip().endswith(_ASKING) for cell in _sample(table, text)]
        return not name.endswith(_ASKING) or sum(asking) * 10 > len(asking)

    def shape(cell: str) -> str:
        """One for all dates, or all serial numbers."""
        return re.sub(r"\d+", "9", cell.strip())

    others = (index for index, name in enumerate(table.names) if name and index != text)
    return any(shape(table.names[i]) in map(shape, _sample(table, i)) for i in others)


def _titles(table: Table, body: int) -> list[int]:
    """`title`, or `review title` for `review text`; but not `job title`."""
    own = key(table.names[body])
    found = [(i, _TITLE.fullmatch(key(name))) for i, name in enumerate(table.names) if i != body]
    return [i for i, title in found if title and own.startswith(title[1])]


def _title(table: Table, body: int, taken: set[int]) -> list[int]:
    titles = {i: _content(table, i) for i in _titles(table, body) if i not in taken}
    for index, content in sorted(titles.items(), key=lambda title: -title[1].words):
        if not (content.is_numeric or (content.is_category and content.is_terse)):
            return [index]
        note(f"{table.names[index]!r} holds numbers or categories, so it is not part of the text")
    return []


def _sample(table: Table, index: int, rows: int = _SAMPLE) -> list[str]:
    try:
        return table.cells(index, rows) if index < _SAMPLE else []
    except InputError:  # nested data
        return []


def _content(table: Table, index: int, rows: int = _SAMPLE) -> _Content:
    sample = _sample(table, index, rows)
    cells = [cell[:_SAMPLE] for cell in map(str.strip, sample) if cell]
    distinct = list(islice(dict.fromkeys(cells), _SAMPLE))
    words = [len(_LATER_WORD.findall(cell)) for cell in distinct]
    text = "".join(distinct)
    is_category = 0 < len(set(cells)) <= max(min(10, len(cells) / 3), len(cells) / 50)
    wordy = sum(words) >= 1.5 * len(words) > 0 and len(_DIGIT.findall(text)) < len(text) / 5
    return _Content(
        words=sum(words),
        is_prose=wordy and not is_category,
        is_category=is_category,
        is_terse=len(sample) >= 5 and sum(map(bool, words)) <= len(words) / 20,
        is_numeric=bool(text) and not any(map(str.isalpha, text)),
    )
