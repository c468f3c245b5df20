"""What `--stop-words` takes: words, or a file of them."""

import csv
import json
import os
import re
import warnings
from contextlib import suppress
from pathlib import Path

from orthonmf.corpus.files.decoding import NotTextError, decode
from orthonmf.errors import InputError
from orthonmf.text.tokens import split

_LARGEST = 10_000_000  # bytes
_TITLE_LINES = 5
_LIST_FILE = re.compile(r"\.(txt|text|[ct]sv|json|lst|list|dat|md|rtf|xlsx?|docx?|ya?ml)$", re.I)
_ANY_FILE = re.compile(r"[/\\]|\.(?!(com|org|net|io|js)$)\w{2,}$|stop.?(words|list)", re.I)
_COMMENT = re.compile(r"(?<!\S)(#|//|\|).*")  # the last is Snowball's sign
_HEADING = re.compile(r"(stop.?)?(word|term|token)s?|stop.?list", re.I)


def stop_words(value: str, encoding: str | None = None) -> list[str]:
    """The words that one use of the flag names. An entry such as `e-mail` gives all its parts."""
    items = [value] if _is_file(value) else [item.strip() for item in re.split("[,;]", value)]
    looks_like_file = _ANY_FILE if len(items) == 1 else _LIST_FILE
    words = []
    for item in items:
        if _is_file(item) and (len(items) == 1 or _ANY_FILE.search(item)):
            words += _read(Path(item).expanduser(), encoding)
        elif looks_like_file.search(item):
            raise InputError(
                f"--stop-words: {item}: no such file (if you mean words, end them with a comma)"
            )
        else:
            words += split(item)
    return words


def _is_file(name: str) -> bool:
    """Or a pipe. A long list of words is too long for a name, at which `Path` would raise."""
    name = os.path.expanduser(name)  # noqa: PTH111
    return os.path.exists(name) and not os.path.isdir(name)  # noqa: PTH110, PTH112


def _read(path: Path, encoding: str | None) -> list[str]:
    with path.open("rb") as stream:
        data = stream.read(_LARGEST + 1)
    if len(data) > _LARGEST:
        raise InputError(f"--stop-words: {path}: over {_LARGEST // 10**6} MB, so not a list")
    with suppress(UnicodeDecodeError):
        data.decode()
        encoding = encoding if b"\0" in data else None  # --encoding was meant for the documents
    not_plain = InputError(f"--stop-words: {path}: not plain text; save it as .txt or .csv")
    if data.startswith((b"{\\rtf", b"%PDF", b"PK\x03\x04")):
        raise not_plain
    try:
        text = decode(path, data, encoding)
    except NotTextError as error:
        raise not_plain from error
    if not (words := [word for entry in _entries(text) for word in split(entry)]):
        warnings.warn(f"--stop-words: {path}: has no words (# begins a comment)", stacklevel=1)
    return words


def _entries(text: str) -> list[str]:
    with suppress(ValueError, RecursionError):
        return _strings(json.loads(text))
    lines = [line for line in _COMMENT.sub("", text).splitlines(True) if split(line)]
    # Perhaps a table, of which one column counts. Only one of several columns has a title above.
    for start, line in enumerate(lines[:-1][:_TITLE_LINES]):
        with suppress(csv.Error):
            header, *rows = csv.reader(lines[start:], delimiter=max(",;\t", key=line.count))
            is_table = {*map(len, rows)} == {len(header)} and (start == 0 or len(header) > 1)
            for column, name in enumerate(header):
                if is_table and _HEADING.fullmatch(name.strip()):
                    return [row[column] for row in rows]
    return [line for line in lines if not line.startswith("sep=")]  # Excel's


def _strings(value: object) -> list[str]:
    """Those of a JSON value. An object gives what it has under `word`, or else all that it has."""
    if isinstance(value, dict):
        value = [value[key] for key in value if _HEADING.fullmatch(key)] or list(value.values())
    if isinstance(value, list):
        return [string for item in value for string in _strings(item)]
    return [value] if isinstance(value, str) else []
