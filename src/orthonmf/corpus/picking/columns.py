"""Pick the text, id and label among a table's columns."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from orthonmf.corpus.documents import Corpus, EmptyError, Table
from orthonmf.corpus.files.decoding import tidy
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.names import (
    ambiguous,
    key,
    listing,
    matches,
    named_columns,
    text_columns,
)
from orthonmf.errors import InputError

_SAMPLE_ROWS = 500
_SAMPLE_COLUMNS = 2000
_WORD = re.compile(r"[\u0e00-\u0e7f\u3040-\u9fff]{2}|(?<=\s)[^\W\d_]{2,}")  # but a cell's first


class NoTextError(InputError):
    """No column is known to hold the text."""


class Columns(NamedTuple):
    text: list[int]
    ids: list[int]
    labels: list[int]


def pick_columns(table: Table, options: ReadOptions) -> Columns:
    text = _text(table, options)
    ids = _given(table, "id_column", options.id_column)
    if ids is None:
        # A format that knows its columns may use a usual name for something else.
        known = [] if table.id is None else [table.id]
        ids = known if known or table.is_fixed else _beside(table, "id_column", text)
    labels = [] if options.labels_file else _given(table, "label_column", options.label_column)
    if labels is None:
        labels = _beside(table, "label_column", text)
    return Columns(text, ids[:1], labels)


def table_corpus(table: Table, columns: Columns) -> Corpus:
    """Make a document of each row."""
    texts = list(map(str.strip, _joined(table, columns.text, "\n")))
    if not texts:
        raise EmptyError(f"{table.where}: has no rows below its header")
    used = [("text", name) for name in dict.fromkeys(table.names[i] for i in columns.text)]
    used += [("ids", table.names[i]) for i in columns.ids]
    used += [("labels", table.names[i]) for i in columns.labels[:1]]
    note("Columns: " + ", ".join(f"{use} from {name!r}" for use, name in used))
    rows = (place + 1 - table.numbered_from for place in table.places or range(1, len(texts) + 1))
    return Corpus(
        ids=_tidied(table.cells(columns.ids[0], None)) if columns.ids else list(map(str, rows)),
        labels=_tidied(_joined(table, columns.labels, ", ")) if columns.labels else None,
        texts=texts,
        text_columns=_names_to_give(table, columns.text),
    )


def _names_to_give(table: Table, text: list[int]) -> tuple[str, ...]:
    """What reads these columns again: their names, or their numbers where a name would not."""
    names = tuple(dict.fromkeys(table.names[index] for index in text))
    again = [index for name in names for index in named_columns(table.names, (), name)]
    return names if again == text else tuple(str(index + 1) for index in text)


def _text(table: Table, options: ReadOptions) -> list[int]:
    if given := text_columns(options):
        return [index for name in given for index in _given(table, "text_column", name) or ()]
    if table.is_fixed and table.text:
        return list(table.text)
    found = matches(table.names, "text_column")
    if not found and table.text:
        return list(table.text)
    found = found or matches(table.aliases, "text_column")
    if len(found) > 1:
        raise _ambiguous(table, "text_column", found)
    if found:
        return found
    if not options.header and len(table.names) == 1:
        return [0]
    raise NoTextError(
        f"{table.where}: cannot tell which column holds the text; choose one of "
        f"{_choices(table, 'text_column')} with {setting('text_column')}"
        + (f", or give {setting('header')} if no row names them" if options.header else "")
    )


def _given(table: Table, option: str, name: str | None) -> list[int] | None:
    if name is None:
        return None
    name = tidy(str(name))
    found = named_columns(table.names, table.aliases, name)
    if not found and (key(name) not in ("", "none") or option == "text_column"):
        raise (NoTextError if option == "text_column" else InputError)(
            f"{table.where}: has no {name!r}, given as {setting(option)}; "
            f"it has {_choices(table, option)}"
        )
    return _of_one_name(table, option, found)


def _beside(table: Table, option: str, text: list[int]) -> list[int]:
    """The columns with a usual name, else those with one that are nested beside the text."""
    names = ["" if index in text else name for index, name in enumerate(table.names)]
    found = matches(names, option)
    prefix = table.names[text[0]].rpartition(".")[0]
    while prefix and table.aliases and not found:
        near = [n.removeprefix(f"{prefix}.") if n.startswith(f"{prefix}.") else "" for n in names]
        found, prefix = matches(near, option), prefix.rpartition(".")[0]
    return _of_one_name(table, option, found)


def _of_one_name(table: Table, option: str, found: list[int]) -> list[int]:
    """Jira writes a field with several values as several columns of one name."""
    if len({key(table.names[index]) for index in found}) > 1:
        raise _ambiguous(table, option, found)
    if len(found) > 1:
        use = "the first is used" if option == "id_column" else "they are joined"
        note(f"Several columns are named {table.names[found[0]]!r}; {use}")
    return found


def _ambiguous(table: Table, option: str, found: list[int]) -> InputError:
    return ambiguous(table.where, table.names, option, found, _choices(table, option))


def _choices(table: Table, option: str) -> str:
    """The columns' names; for the text, those with the most prose come first."""

    def prose(index: int) -> int:
        try:
            cells = set(table.cells(index, _SAMPLE_ROWS)) if index < _SAMPLE_COLUMNS else ()
        except InputError:
            return 0
        return sum(len(_WORD.findall(cell[:2000].strip())) for cell in cells)

    order: Sequence[int] = range(len(table.names))
    if option == "text_column":
        order = sorted(order, key=prose, reverse=True)
    aliases = table.aliases or [""] * len(order)
    return listing([table.names[i] for i in order], [aliases[i] for i in order])


def _joined(table: Table, columns: list[int], gap: str) -> list[str]:
    cells = [table.cells(index, None) for index in columns]
    if len(cells) == 1:
        return cells[0]
    return [gap.join(filter(str.strip, parts)) for parts in zip(*cells, strict=True)]


def _tidied(cells: list[str]) -> list[str]:
    return [cell.strip() if cell.isascii() else tidy(cell) for cell in cells]
