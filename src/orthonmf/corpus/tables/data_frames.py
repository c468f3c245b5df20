"""JSON objects that are a whole table, in the layouts of data frames and keyed stores."""

from collections import Counter
from itertools import chain
from typing import Any, TypeGuard

from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.picking.names import matches, names_the_text

Record = dict[str, Any]


def frame_rows(whole: Record, options: ReadOptions) -> list[Record]:
    """The rows; none if the object is in no such layout."""
    return _split(whole) or _columns(whole) or _keyed(whole, options)


def _split(whole: Record) -> list[Record]:
    """The columns' names, and a list for each row."""
    names, rows = whole.get("columns"), whole.get("data", whole.get("rows"))
    if not (_is_list(names, str) and _is_list(rows, list)):
        return []
    if len(set(names)) < len(names) or set(map(len, rows)) != {len(names)}:
        return []
    return [dict(zip(names, row, strict=True)) for row in rows]


def _columns(whole: Record) -> list[Record]:
    """Each column as a list, or by row number."""
    columns = list(whole.values())
    if _is_list(columns, list) and len(set(map(len, columns))) == 1 and len(columns[0]) > 1:
        if all(dict in map(type, column) for column in columns):  # lists of records
            return []
        note("The object's lists are columns, so each place in them is a document")
        return [dict(zip(whole, row, strict=True)) for row in zip(*columns, strict=True)]
    if not _is_list(columns, dict) or not all(map(str.isdecimal, numbers := columns[0].keys())):
        return []
    if any(column.keys() != numbers for column in columns):
        return []
    return [{name: column[row] for name, column in whole.items()} for row in numbers]


def _keyed(whole: Record, options: ReadOptions) -> list[Record]:
    """Each row under a key, which is its id unless it has one."""
    rows = list(whole.values())
    if len(rows) < 2 or not _is_list(rows, dict) or names_the_text(list(whole), options):
        return []
    some = rows[:100]
    usual = [name for name, uses in Counter(chain(*some)).items() if uses > len(some) / 2]
    if not names_the_text(usual, options):
        return []
    note("Each of the object's values is a document")
    if matches(list(rows[0]), "id_column"):
        return rows
    return [{"id": name} | row for name, row in whole.items()]


def _is_list(value: Any, kind: type) -> TypeGuard[list[Any]]:
    return isinstance(value, list) and set(map(type, value)) == {kind}
