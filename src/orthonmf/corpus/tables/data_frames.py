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
    return _split(whole) or _columns(whole, options) or _keyed(whole, options)


def _split(whole: Record) -> list[Record]:
    """The columns' names, and a list for each row."""
    names, rows = whole.get("columns"), whole.get("data", whole.get("rows"))
    if not (_is_list(names, str) and _is_list(rows, list)):
        return []
    if len(set(names)) < len(names) or set(map(len, rows)) != {len(names)}:
        return []
    return [dict(zip(names, row, strict=True)) for row in rows]


def _columns(whole: Record, options: ReadOptions) -> list[Record]:
    """Each column as a list, or by the rows' index."""
    columns = list(whole.values())
    if _is_list(columns, list) and len(set(map(len, columns))) == 1 and len(columns[0]) > 1:
        if all(dict in map(type, column) for column in columns):  # lists of records
            return []
        note("The object's lists are columns, so each place in them is a document")
        return [dict(zip(whole, row, strict=True)) for row in zip(*columns, strict=True)]
    if not _is_list(columns, dict) or any(each.keys() != columns[0].keys() for each in columns):
        return []
    index = list(columns[0])
    rows = [{name: column[row] for name, column in whole.items()} for row in index]
    if all(map(str.isdecimal, index)):
        return rows
    # The outer keys may as well be the index. Without a name to go by, the rows are the many.
    if len(index) < 2 or names_the_text(index, options):
        return []
    if names_the_text(list(whole), options):
        return _with_ids(dict(zip(index, rows, strict=True)))
    if options.text_column or len(whole) < 2:
        return []
    return _with_ids(dict(zip(index, rows, strict=True)) if len(index) > len(whole) else whole)


def _keyed(whole: Record, options: ReadOptions) -> list[Record]:
    """Each row under a key."""
    rows = list(whole.values())
    if len(rows) < 2 or not _is_list(rows, dict) or names_the_text(list(whole), options):
        return []
    some = rows[:100]
    usual = [name for name, uses in Counter(chain(*some)).items() if uses > len(some) / 2]
    if not names_the_text(usual, options):
        return []
    note("Each of the object's values is a document")
    return _with_ids(whole)


def _with_ids(rows: dict[str, Record]) -> list[Record]:
    """A row's key is its id, unless it has one."""
    if matches(list(next(iter(rows.values()))), "id_column"):
        return list(rows.values())
    return [{"id": name} | row for name, row in rows.items()]


def _is_list(value: Any, kind: type) -> TypeGuard[list[Any]]:
    return isinstance(value, list) and set(map(type, value)) == {kind}
