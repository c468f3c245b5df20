"""Read any input: a folder of text files, a table, a matrix, or a copy of Reuters-21578."""

import warnings
from collections import Counter
from dataclasses import fields, replace
from pathlib import Path
from pkgutil import resolve_name

from orthonmf.corpus.documents import Corpus, Table
from orthonmf.corpus.files.decoding import decode
from orthonmf.corpus.files.unpacking import read_bytes, reporting_access
from orthonmf.corpus.formats import FORMATS, true_kind
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.columns import table_corpus
from orthonmf.corpus.picking.folders import read_folder
from orthonmf.corpus.picking.lists import read_list
from orthonmf.corpus.picking.names import key
from orthonmf.corpus.reuters.locate import file_number
from orthonmf.corpus.sources import input_kind, labels_path
from orthonmf.errors import InputError

__all__ = ["ReadOptions", "read_corpus"]


def read_corpus(path: Path, options: ReadOptions = ReadOptions()) -> Corpus:  # noqa: B008 (frozen)
    """Return the documents in input order. Raises InputError; what was guessed is a warning."""
    with reporting_access(path):
        kind = input_kind(path)
        _check_options(path, kind, options)
        if kind in FORMATS:
            corpus = _read_file(path, kind, options)
        else:
            corpus = read_folder(path, options) if kind == "folder" else _read_reuters(path)
            corpus = corpus if options.label_column is None else replace(corpus, labels=None)
        wanted = options.labels_file or not (corpus.labels or options.label_column is not None)
        if wanted and (file := labels_path(path, options.labels_file)):
            shape = (len(corpus.ids), -1) if corpus.counts is None else corpus.counts.shape
            corpus = replace(corpus, labels=read_list(file, "labels", shape, options.encoding))
    _warn_of_oddities(path, corpus)
    return corpus if any(corpus.labels or ()) else replace(corpus, labels=None)


def _read_file(path: Path, kind: str, options: ReadOptions) -> Corpus:
    """Open and unpack → decode → the format's reader → pick columns."""
    if not (data := read_bytes(path)):
        raise InputError(f"{path}: is empty")
    row = FORMATS[true_kind(kind, data)]
    content = data if row.binary else decode(path, data, options.encoding)
    found = resolve_name(row.reader)(path, content, options)
    if isinstance(found, Table):
        return table_corpus(found, options)
    from orthonmf.corpus.picking.variables import matrix_corpus

    return matrix_corpus(path, found, options)


def _read_reuters(path: Path) -> Corpus:
    from orthonmf.corpus.reuters.read import read_reuters

    try:
        return read_reuters(path)
    except InputError as error:
        if path.is_dir() or file_number(path) is not None or "reut" in path.name.lower():
            raise
        raise InputError(f"{error}; unless it is Reuters-21578, unpack it first") from error


def _check_options(path: Path, kind: str, options: ReadOptions) -> None:
    allowed = FORMATS[kind].options.split() if kind in FORMATS else []
    allowed += ["labels_file", "encoding"]
    if key(str(options.label_column)) in ("", "none"):
        allowed.append("label_column")
    for field in fields(options):
        if field.name not in allowed and getattr(options, field.name) != field.default:
            raise InputError(f"{path}: {setting(field.name)} does not apply to this kind of input")


def _warn_of_oddities(path: Path, corpus: Corpus) -> None:
    if len(set(corpus.ids)) < len(corpus.ids):
        repeated, times = Counter(corpus.ids).most_common(1)[0]
        warnings.warn(f"{path}: {times:,} documents share the id {repeated[:40]!r}", stacklevel=3)
    spellings: dict[str, str] = {}
    for label in dict.fromkeys(corpus.labels or ()):
        if (other := spellings.setdefault(label.casefold(), label)) != label:
            pair = f"the labels {other[:40]!r} and {label[:40]!r} differ only in case"
            warnings.warn(f"{path}: {pair}, and count as two classes", stacklevel=3)
            break
