"""Read any input: a folder of text files, a table, a matrix, or a copy of Reuters-21578."""

import warnings
from collections import Counter
from dataclasses import fields, replace
from pathlib import Path

from orthonmf.corpus.columns import key
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.folders import read_folder
from orthonmf.corpus.lists import read_list
from orthonmf.corpus.matrices.read import read_matrix
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.reuters.locate import file_number
from orthonmf.corpus.reuters.read import read_reuters
from orthonmf.corpus.sources import MATRIX_KINDS, input_kind, labels_path
from orthonmf.corpus.tables.delimited import read_delimited
from orthonmf.corpus.tables.json_lines import read_json_lines
from orthonmf.corpus.tables.workbook import OLD_OR_ENCRYPTED, read_workbook
from orthonmf.corpus.unpacking import ZIP, read_bytes
from orthonmf.errors import InputError

__all__ = ["ReadOptions", "read_corpus"]

_TABLES = ("delimited", "xlsx", "json")
# The kinds of input that an option is for. The options not listed are for all.
_APPLIES_TO = {
    "text_column": _TABLES,
    "id_column": (*_TABLES, "npz", "mat"),
    "documents_as_columns": MATRIX_KINDS,
    "delimiter": ("delimited",),
    "header": ("delimited", "xlsx"),
    "sheet": ("xlsx",),
    "variable": ("npz", "mat"),
}


def read_corpus(path: Path, options: ReadOptions = ReadOptions()) -> Corpus:  # noqa: B008 (frozen)
    """Return the documents in input order. Raises InputError; what was guessed is a warning."""
    try:
        corpus = _read(path, options)
        if options.labels_file and (file := labels_path(path, options.labels_file)):
            columns = None if corpus.counts is None else corpus.counts.shape[1]
            labels = read_list(file, "labels", len(corpus.ids), columns, options.encoding)
            corpus = replace(corpus, labels=labels)
    except OSError as error:
        raise InputError(f"{error.filename or path}: cannot be read ({error.strerror})") from error
    _warn_of_oddities(path, corpus)
    return corpus if any(corpus.labels or ()) else replace(corpus, labels=None)


def _read(path: Path, options: ReadOptions) -> Corpus:
    kind = input_kind(path)
    _check_options(path, kind, options)
    if kind in ("folder", "reuters"):
        corpus = read_folder(path, options) if kind == "folder" else _read_reuters(path)
        return corpus if options.label_column is None else replace(corpus, labels=None)
    data = read_bytes(path)
    if not data:
        raise InputError(f"{path}: is empty")
    if kind in MATRIX_KINDS:
        return read_matrix(path, data, kind, options)
    if kind == "xlsx" or data.startswith((ZIP, OLD_OR_ENCRYPTED)):  # a workbook, renamed or not
        return read_workbook(path, data, options)
    return (read_json_lines if kind == "json" else read_delimited)(path, data, options)


def _read_reuters(path: Path) -> Corpus:
    try:
        return read_reuters(path)
    except InputError as error:
        if path.is_dir() or file_number(path) is not None or "reut" in path.name.lower():
            raise
        raise InputError(f"{error}; unless it is Reuters-21578, unpack it first") from error


def _check_options(path: Path, kind: str, options: ReadOptions) -> None:
    applies_to = dict(_APPLIES_TO)
    if key(str(options.label_column)) not in ("", "none"):
        applies_to["label_column"] = applies_to["id_column"]
    for field in fields(options):
        given = getattr(options, field.name) != field.default
        if given and kind not in applies_to.get(field.name, (kind,)):
            raise InputError(f"{path}: {setting(field.name)} does not apply to this kind of input")


def _warn_of_oddities(path: Path, corpus: Corpus) -> None:
    if len(set(corpus.ids)) < len(corpus.ids):
        repeated, times = Counter(corpus.ids).most_common(1)[0]
        warnings.warn(f"{path}: {times:,} documents share the id {repeated[:40]!r}", stacklevel=3)
    spellings: dict[str, str] = {}
    for label in dict.fromkeys(corpus.labels or ()):
        if (other := spellings.setdefault(label.casefold(), label)) != label:
            warnings.warn(
                f"{path}: the labels {other[:40]!r} and {label[:40]!r} differ only in case, "
                "and count as two classes",
                stacklevel=3,
            )
            break
