"""Name what is nested in a record by its keys, joined with dots: `data.text`."""

from collections.abc import Iterator
from typing import Any, TypeGuard

from orthonmf.corpus.files import limits
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.picking.names import key, names_own_text, names_the_text
from orthonmf.corpus.tables.data_frames import Record, frame_rows

NESTED = object()  # stands where an object stood
# Under these keys an API returns a page of results.
_PAGES = {"data", "items", "results", "records", "hits", "docs", "documents", "rows", "value"}


def flattened(record: Record) -> Record:
    """The values in a list of objects become a list for each key."""
    kinds = set(map(type, record.values()))
    if dict not in kinds and list not in kinds:
        return record
    flat: Record = {}
    for name, value in record.items():
        if isinstance(value, dict):
            flat |= {f"{name}.{inner}": each for inner, each in flattened(value).items()}
        elif _holds_objects(value):
            lists: dict[str, list[Any]] = {}
            for item in value:
                for inner, each in flattened({name: item}).items():
                    lists.setdefault(inner, []).extend(each if type(each) is list else [each])
            flat |= lists
    for name, value in record.items():  # a key that itself has a dot wins
        flat[name] = value if _is_plain(value) else NESTED
    if _is_runs(runs := record.get("text")):
        flat["text"] = "".join(run if isinstance(run, str) else run["text"] for run in runs)
    return flat


def _is_runs(value: Any) -> TypeGuard[list[Any]]:
    """Telegram splits a text with any link or emphasis into strings and {"type", "text"}."""
    return _holds_objects(value) and all(
        isinstance(run, str)
        or (isinstance(run, dict) and "type" in run and type(run.get("text")) is str)
        for run in value
    )


def unwrapped(where: object, records: list[Record], options: ReadOptions) -> list[Record]:
    """A record for each item, if the records are only wrappers of lists of documents."""
    if len(records) == 1 and (rows := frame_rows(records[0], options)):
        return rows
    wrappers = [
        keys
        for keys in _lists(records[0], ())
        if (len(records) == 1 or keys[-1] in _PAGES) and _has_text(records[0], keys, options)
    ]
    own = [name for name, value in records[0].items() if _is_plain(value)]
    if names_the_text(own, options):
        # A lone page may have a status "message", or a data set its "description".
        paged = len(records) == 1 and any(keys[-1] in _PAGES - {"items"} for keys in wrappers)
        if options.text_column or not paged or any(map(names_own_text, own)):
            return records
    if not wrappers and not options.text_column and len(records) == 1:
        wrappers = list(_lists(records[0], ()))
    if len(wrappers) != 1:
        return records
    keys = wrappers[0]
    note(f"Each item of {'.'.join(keys)!r} is a document")
    # The wrapper's id and text are not its items'.
    foreign = {"id"} | {key(n) for n in own if names_the_text([n], ReadOptions())}
    items: list[Record] = []
    cells = 0
    for record in records:
        found = _at(record, keys)
        found = found if isinstance(found, list) else [found]
        shared = flattened(_without(record, keys))
        cells += len(found) * len(shared)
        limits.check(where, documents=len(items) + len(found), cells=cells)
        shared = {name: value for name, value in shared.items() if key(name) not in foreign}
        items += (shared | {".".join(keys): item} for item in found)
    return items


def last_keys(names: list[str]) -> list[str]:
    """`text` for `data.text`, by which it is found if no outer key has that name."""
    return [name.rpartition(".")[2] if "." in name else "" for name in names]


def _holds_objects(value: object) -> bool:
    return isinstance(value, list) and dict in map(type, value)


def _is_plain(value: object) -> bool:
    return not isinstance(value, dict) and not _holds_objects(value)


def _lists(record: Record, keys: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    for name, value in record.items():
        if isinstance(value, dict):
            yield from _lists(value, (*keys, name))
        elif _holds_objects(value):
            yield (*keys, name)


def _has_text(record: Record, keys: tuple[str, ...], options: ReadOptions) -> bool:
    flat = flattened({".".join(keys): _at(record, keys)[:100]})
    names = [name for name, value in flat.items() if value is not NESTED]
    inner = [name.removeprefix(".".join(keys) + ".") for name in names]
    return names_the_text(names + inner + last_keys(names), options)


def _at(value: Any, keys: tuple[str, ...]) -> Any:
    for name in keys:
        value = value.get(name) if isinstance(value, dict) else None
    return value


def _without(record: Record, keys: tuple[str, ...]) -> Record:
    rest = {name: value for name, value in record.items() if name != keys[0]}
    if keys[1:] and isinstance(inner := record.get(keys[0]), dict):
        rest[keys[0]] = _without(inner, keys[1:])
    return rest
