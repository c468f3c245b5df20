"""Read JSON Lines, or one JSON list or object."""

import json
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any

from orthonmf.corpus.documents import EmptyError, Table
from orthonmf.corpus.files import limits
from orthonmf.corpus.files.decoding import tidy, without_surrogates
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.picking.names import key, listing, names_the_text
from orthonmf.corpus.tables.nested import NESTED, flattened, last_keys, unwrapped
from orthonmf.errors import InputError

# Numbers stay as they are written, so that a long id keeps its digits. NaN is a missing value.
_DECODER = json.JSONDecoder(
    parse_int=str, parse_float=str, parse_constant=lambda _: None, strict=False
)
_CONTENT = re.compile(r"[^\s,\x1e]")


def read_json_lines(path: Path, text: str, options: ReadOptions) -> Table:
    records = list(islice(_records(path, text), limits.MAX_DOCUMENTS + 1))
    limits.check(path, documents=len(records))
    try:
        records = list(map(flattened, unwrapped(path, records, options))) if records else []
    except RecursionError as error:
        raise InputError(f"{path}: the JSON is nested too deeply") from error
    limits.check(path, documents=len(records))
    if not records:
        raise EmptyError(f"{path}: is empty")

    # "Text" in one record and "text" in the next are one column, unless a record has both.
    spellings: dict[str, list[str]] = {}
    every = dict.fromkeys(chain.from_iterable(records))
    for name in every:
        spellings.setdefault(key(name), []).append(name)
    columns = []
    for names in spellings.values():
        clash = len(names) > 1 and any(len(record.keys() & names) > 1 for record in records)
        columns += [[name] for name in names] if clash else [names]

    inside: dict[str, list[str]] = {}
    for name in every:
        for dot in re.finditer(r"\.", name):
            inside.setdefault(name[: dot.start()], []).append(name)
    pairs = chain.from_iterable(map(dict.items, records if inside else ()))
    objects = inside.keys() - {name for name, value in pairs if value not in (NESTED, None, [])}

    def is_column(names: list[str]) -> bool:
        """A key of objects is none, unless it passes for the text: the error then points inside."""
        return not objects.issuperset(names) or (
            names_the_text(names, options)
            and not names_the_text(last_keys(inside[names[0]]), options)
        )

    columns = list(filter(is_column, columns))

    def cells(index: int, count: int | None = None) -> list[str]:
        name, *others = columns[index]
        values = [record.get(name) for record in records[:count]]
        for other in others:
            values = [
                record.get(other, value) for record, value in zip(records, values, strict=False)
            ]
        keys = inside.get(name, [])
        return [_text(path, name, value, keys) for value in values]

    def written() -> Iterator[list[str]]:
        yield [without_surrogates(names[0]) for names in columns]
        places = {name: place for place, names in enumerate(columns) for name in names}
        for record in records:
            row = [""] * len(columns)
            for name, value in record.items():
                if name in places:
                    row[places[name]] = _shown(value)
            yield row

    headings = [tidy(names[0]) for names in columns]
    return Table(str(path), headings, cells, last_keys(headings), written=written)


def _records(path: Path, text: str) -> Iterator[dict[str, Any]]:
    end = 0
    while found := _CONTENT.search(text, end):
        start = found.start()
        try:
            value, end = _DECODER.raw_decode(text, start)
        except json.JSONDecodeError as error:
            raise InputError(f"{path}: line {error.lineno} is not JSON ({error.msg})") from error
        except RecursionError as error:
            raise InputError(f"{path}: the JSON is nested too deeply") from error
        # With a list on each line, its strings may be a row's cells or a text's words.
        if _is_texts(value) and not (_CONTENT.search(text, 0, start) or _CONTENT.search(text, end)):
            note(f"Each string in {path.name} is a document")
            value = [{"text": each} for each in value]
        for record in value if isinstance(value, list) else [value]:
            if not isinstance(record, dict):
                line = text.count("\n", 0, start) + 1
                raise InputError(f'{path}: line {line} is not an object like {{"text": "..."}}')
            yield record


def _is_texts(value: object) -> bool:
    return isinstance(value, list) and set(map(type, value)) - {type(None)} == {str}


def _text(path: Path, name: str, value: object, inside: list[str]) -> str:
    if isinstance(value, str):
        return without_surrogates(value)
    parts = value if isinstance(value, list) else [value]
    if any(part is NESTED or isinstance(part, list | dict) for part in parts):
        hint = f"; name a key inside it: {listing(inside)}" if inside else ""
        raise InputError(f"{path}: {name!r} holds nested data, not text{hint}")
    return _shown(value)


def _shown(value: object) -> str:
    if isinstance(value, str):
        return without_surrogates(value)
    if isinstance(value, list):
        return ", ".join(_shown(part) for part in value if part not in (None, NESTED))
    return (
        "" if value in (None, NESTED) else without_surrogates(json.dumps(value, ensure_ascii=False))
    )
