"""Find a table's header: below any title, and with the extra rows that survey tools add."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from orthonmf.corpus.files.decoding import tidy
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.picking.names import key, names_id_or_label, names_own_text, names_the_text

Row = Sequence[str]

_LONE_TITLE_ROWS = 3  # above a table of one column
_IMPORT_ID = re.compile(r"""\s*\{\s*["']+ImportId["']+\s*:""")
_TEXT_QUESTION = re.compile(r"QID[0-9]+[_-]TEXT")
_QUALTRICS = {"startdate", "enddate", "responseid", "ipaddress", "recordeddate", "responseset"}
_SURVEYMONKEY = {"respondentid", "collectorid"}
_OPEN_ENDED = "openendedresponse"


class Header(NamedTuple):
    rows: range
    names: list[str]
    aliases: Sequence[str] = ()  # a second name for each column
    text: Sequence[int] = ()  # the survey's only open question
    id: int | None = None


def find_header(rows: Sequence[Row], options: ReadOptions) -> Header:
    """`rows` are the first of a table that are not empty."""
    top = _first_row(rows, options)
    # The text's name may be in any of a survey's header rows, and the later ones look wider.
    for start in range(max(top - 2, 0), min(top + 1, len(rows) - 1)):
        if header := _surveymonkey(rows, start) or _qualtrics(rows, start):
            names = list(map(key, [*header.names, *header.aliases]))
            ids = [i for i, name in enumerate(names) if name in ("responseid", "respondentid")]
            text = header.text if len(header.text) == 1 else ()
            return header._replace(text=text, id=ids[0] % len(header.names) if ids else None)
    first, second, _ = _three(rows, top)
    # A heading that is merged over two rows stands in both, beside the second row's own headings.
    repeats = {a == b for a, b in zip(first, second, strict=True) if names_the_text([a], options)}
    depth = 2 if first != second and repeats == {True} else 1
    return Header(range(top, top + depth), list(map(tidy, rows[top])))


def _first_row(rows: Sequence[Row], options: ReadOptions) -> int:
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


def _qualtrics(rows: Sequence[Row], start: int) -> Header | None:
    """Short names, then the questions, then (not in workbooks or old exports) import ids."""
    first, second, third = _three(rows, start)
    if _has_import_ids(second) and all(map(bool, first[:2])):  # one row was deleted
        return Header(range(start, start + 2), first, first, _text_questions(second))
    if _has_import_ids(third) and sum(map(bool, first)) * 2 > sum(map(bool, third)):
        return Header(range(start, start + 3), first, second, _text_questions(third))
    pairs = list(zip(map(key, first), map(key, second), strict=True))
    same = [a for a, b in pairs if a == b and a and not _has_digit(a)]
    strong = _QUALTRICS & set(same) or any(
        re.fullmatch("v[0-9]+", a) and b in _QUALTRICS for a, b in pairs
    )
    if strong or (not _has_own_text(first, second) and _has_headings(pairs, third)):
        return Header(range(start, start + 2), first, second)
    return None


def _has_headings(pairs: list[tuple[str, str]], third: Row) -> bool:
    """Whether a second row, in `pairs` with the first, is Qualtrics' questions and no answer."""
    questions = {i for i, (a, _) in enumerate(pairs) if re.match("q[0-9]", a)}
    own = {i for i, (a, _) in enumerate(pairs) if a in _QUALTRICS}
    # A ticked box repeats its column's name too, but the next is ticked or blank.
    same = [a for (a, b), c in zip(pairs, third, strict=True) if a == b and key(c) not in ("", a)]
    # In any language, a heading has no digit, and a date or an id has.
    headed = {
        i
        for i, (_, b) in enumerate(pairs)
        if len(b) > 3 and not _has_digit(b) and not b.startswith("r_") and _has_digit(third[i])
    }
    numeric = [i for i in headed & questions if not any(map(str.isalpha, third[i]))]
    # Any table may have a start and an end date.
    surveyed = questions or {pairs[i][0] for i in own} - {"startdate", "enddate"}
    return bool(
        sum(bool(a) and not _has_digit(a) for a in same) > 1
        or (surveyed and len({pairs[i][1] for i in headed & own}) > 1)
        or (numeric and any(pairs[i][1].endswith("?") for i in questions))
    )


def _has_own_text(first: Row, second: Row) -> bool:
    """No survey asks "text" or "body", so what stands below such a name is a document."""
    return any(
        names_own_text(a) and key(b) not in ("", "response", _OPEN_ENDED) and not b.endswith("?")
        for a, b in zip(first, second, strict=True)
    )


def _surveymonkey(rows: Sequence[Row], start: int) -> Header | None:
    """A question above its first column, then each column's part of it."""
    first, second, third = _three(rows, start)
    parts = [key(part) for part in second]
    unnamed = [i for i, name in enumerate(first) if key(name) in _SURVEYMONKEY and not parts[i]]
    long_ids = len(third) > 2 and all(re.fullmatch("[0-9]{8,}", cell) for cell in third[:2])
    if _has_own_text(first, second) or not (
        _OPEN_ENDED in parts
        or len(unnamed) > 1
        or (unnamed and {"response", "other(pleasespecify)"} & set(parts))
        or (long_ids and all(first[:2]) and any(parts) and not any(parts[:2]))
    ):
        return None
    names, question = [], ""
    for above, part in zip(first, second, strict=True):
        question = above or question
        plain = key(part) in ("", "response", _OPEN_ENDED, key(above))
        names.append(above if plain else f"{question} - {part}")
    text = [i for i, part in enumerate(parts) if part == _OPEN_ENDED]
    return Header(range(start, start + 2), names, (), text)


def _three(rows: Sequence[Row], start: int) -> list[list[str]]:
    """Three rows from `start`, tidy, and as wide as the first two."""
    three = [*rows[start : start + 3], (), ()][:3]
    columns = list(zip_longest(*three, fillvalue=""))[: max(map(len, three[:2]))]
    return [[tidy(column[i][:5000]) for column in columns] for i in range(3)]


def _has_import_ids(row: Row) -> bool:
    return sum(bool(_IMPORT_ID.match(cell)) for cell in row) * 2 > sum(map(bool, row))


def _text_questions(import_ids: Row) -> list[int]:
    return [i for i, cell in enumerate(import_ids) if _TEXT_QUESTION.search(cell)]


def _has_digit(cell: str) -> bool:
    return any(map(str.isdigit, cell))
