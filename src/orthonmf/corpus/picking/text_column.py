"""Find the column that holds the text, by its name and by what it holds."""

import re
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from orthonmf.corpus.documents import Table
from orthonmf.corpus.files import limits
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.names import (
    ambiguous,
    key,
    listing,
    matches,
    names_own_text,
    outermost,
)
from orthonmf.errors import InputError

_SAMPLE = 2000  # rows, columns, and characters of a cell
_LATER_WORD = re.compile(r"[\u0e00-\u0e7f\u3040-\u9fff]{2}|(?<=\s)[^\W\d_]\S")  # than the first
_DIGIT = re.compile(r"\d")
_ASKING = re.compile(r"[?？؟]|:\s*\Z")
_TITLE = re.compile("(.*?)(?:title|subject|headline|titel|titre|t[ií]tulo|titolo|betreff)")
_WRITINGS = {"article", "case", "email", "issue", "message", "post", "question", "review", "ticket"}
# How much a column looks like someone's own words.
_CODES, _NAMES, _PHRASES, _SENTENCES = range(4)


class NoTextError(InputError):
    """No column is known to hold the text."""


class _Content(NamedTuple):
    words: int  # in its distinct cells, but for each one's first
    grade: int  # from `_CODES` to `_SENTENCES`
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
    while (found := _usual(table, passed_over)) and (weak := _without_prose(table, found)):
        passed_over |= weak
    if not found and (guess or passed_over):
        found = _prose(table, taken | passed_over, overrules=bool(passed_over))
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


def _without_prose(table: Table, columns: list[int]) -> set[int]:
    """Those with flags, numbers, keys or the names of things, in their first rows and in all."""

    def is_weak(index: int, rows: int) -> bool:
        content = _content(table, index, rows)
        # A `description` may be a product's name. But headlines can be a `text`.
        is_names = content.grade == _NAMES and not names_own_text(table.names[index])
        return content.is_category or content.is_terse or content.is_numeric or is_names

    return {i for i in columns if is_weak(i, _SAMPLE) and is_weak(i, limits.MAX_DOCUMENTS)}


def _prose(table: Table, taken: set[int], *, overrules: bool) -> list[int]:
    """The columns of the best grade. A title counts only if there is no other."""
    grades = {i: _content(table, i).grade for i in range(len(table.names)) if i not in taken}
    found = [i for i in grades if grades[i] >= (_SENTENCES if overrules else _PHRASES)]
    titles = {index for body in found for index in _titles(table, body)}
    found = [index for index in found if index not in titles] or found
    found = [index for index in found if grades[index] == max(map(grades.__getitem__, found))]
    return [] if len(found) == 1 and _lacks_header(table, found[0]) else found


def _lacks_header(table: Table, text: int) -> bool:
    """Whether the text's name is the first document, and not a survey's question."""
    name = table.names[text]
    if len(_LATER_WORD.findall(name)) < 2:
        return False
    if len(table.names) == 1:
        asking = [bool(_ASKING.search(cell)) for cell in _sample(table, text)]
        return not _ASKING.search(name) or sum(asking) * 10 > len(asking)

    def shape(cell: str) -> str:
        """One for all dates, or all serial numbers."""
        return re.sub(r"\d+", "9", cell.strip())

    others = (index for index, name in enumerate(table.names) if name and index != text)
    return any(shape(table.names[i]) in map(shape, _sample(table, i)) for i in others)


def _titles(table: Table, body: int) -> list[int]:
    """`title`, or `review title` for `review text`; but not `job title`."""
    own = key(table.names[body])
    found = [(i, _TITLE.fullmatch(key(name))) for i, name in enumerate(table.names) if i != body]
    return [
        i for i, title in found if title and (own.startswith(title[1]) or title[1] in _WRITINGS)
    ]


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
    later = [_LATER_WORD.findall(cell) for cell in distinct]
    words, text = sum(map(len, later)), "".join(distinct)
    # Where several boxes can be ticked, a cell lists a few values.
    ticked = {part.strip() for cell in distinct for part in re.split("[,;|]", cell)}
    values = min(len(set(cells)), len(ticked) if len(distinct) < _SAMPLE else len(cells))
    is_category = 0 < values <= max(min(10, len(cells) / 3), len(cells) / 50)
    capitals = sum(word[0].isupper() and word[1].islower() for cell in later for word in cell)
    title = _TITLE.fullmatch(key(table.names[index]))
    is_title = title and title[1] in ("", *_WRITINGS)
    if is_category or words * 2 <= len(later) or len(_DIGIT.findall(text)) >= len(text) / 5:
        grade = _CODES
    elif 0.6 * words < capitals and words < 5 * len(later) and not is_title:
        grade = _NAMES
    else:
        grade = _SENTENCES if words >= 1.5 * len(later) else _PHRASES
    return _Content(
        words=words,
        grade=grade,
        is_category=is_category,
        is_terse=len(sample) > 3 and sum(map(bool, later)) <= len(later) / 20,
        is_numeric=bool(text) and not any(map(str.isalpha, text)),
    )
