"""Read JSON Lines, or one JSON list of objects."""

import json
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from orthonmf.corpus.documents import Table
from orthonmf.corpus.files import limits
from orthonmf.corpus.files.decoding import tidy, without_surrogates
from orthonmf.corpus.picking.names import key
from orthonmf.errors import InputError

# Numbers stay as they are written, so that a long id keeps its digits. NaN is a missing value.
_DECODER = json.JSONDecoder(
    parse_int=str, parse_float=str, parse_constant=lambda _: None, strict=False
)
_CONTENT = re.compile(r"[^\s,\x1e]")


def read_json_lines(path: Path, text: str, options: object) -> Table:
    records = list(islice(_records(path, text), limits.MAX_DOCUMENTS + 1))
    limits.check(path, documents=len(records))
    if not records:
        raise InputError(f"{path}: is empty")

    # "Text" in one record and "text" in the next are one column, unless a record has both.
    spellings: dict[str, list[str]] = {}
    for name in dict.fromkeys(name for record in records for name in record):
        spellings.setdefault(key(name), []).append(name)
    columns = []
    for names in spellings.values():
        clash = len(names) > 1 and any(len(record.keys() & names) > 1 for record in records)
        columns += [[name] for name in names] if clash else [names]

    def cells(index: int) -> list[str]:
        names = columns[index]
        values = (next((record[n] for n in names if n in record), None) for record in records)
        return [_text(path, names[0], value) for value in values]

    return Table(str(path), [tidy(names[0]) for names in columns], cells)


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
        for record in value if isinstance(value, list) else [value]:
            if not isinstance(record, dict):
                line = text.count("\n", 0, start) + 1
                raise InputError(f'{path}: line {line} is not an object like {{"text": "..."}}')
            yield record


def _text(path: Path, name: str, value: object) -> str:
    parts = value if isinstance(value, list) else [value]
    if any(isinstance(part, list | dict) for part in parts):
        raise InputError(f"{path}: {name!r} holds nested data, not text")
    shown = [str(p).lower() if isinstance(p, bool) else str(p) for p in parts if p is not None]
    return without_surrogates(", ".join(shown))
