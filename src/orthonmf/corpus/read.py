"""Read any input. It goes down once: open and unpack → decode → its reader → pick columns."""

import re
from collections import Counter
from dataclasses import replace
from pathlib import Path
from pkgutil import resolve_name
from typing import Any

from orthonmf.corpus.counting import check_size
from orthonmf.corpus.documents import Corpus, EmptyError, Table
from orthonmf.corpus.files.decoding import (
    decode_quietly,
    tidy,
    unfenced,
    warn_of_guess,
)
from orthonmf.corpus.files.unpacking import read_bytes, reporting_access
from orthonmf.corpus.formats import FORMATS
from orthonmf.corpus.notes import each_once, note, some, warn
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.picking.columns import pick_columns, table_corpus
from orthonmf.corpus.picking.folders import Gathering
from orthonmf.corpus.picking.lists import read_list
from orthonmf.corpus.picking.text_column import NoTextError
from orthonmf.corpus.recognition import check_options, file_kind, folder_kinds
from orthonmf.corpus.records.slack import without_slack_notices
from orthonmf.corpus.reuters.locate import file_number
from orthonmf.corpus.source_table import SourceTable
from orthonmf.corpus.sources import folder_files, input_kind, labels_path
from orthonmf.corpus.texts.wrapping import unwrapped
from orthonmf.errors import InputError

__all__ = ["ReadOptions", "read_corpus"]


def read_corpus(
    path: Path,
    options: ReadOptions = ReadOptions(),  # noqa: B008 (frozen)
    *,
    keep_table: bool = False,
    legacy: bool = False,
) -> Corpus:
    """Read the documents of a file or a folder, in any format that `orthonmf cluster` takes.

    What is left out or doubtful gives a warning. What is inferred, such as the column with the
    text, is logged to "orthonmf.corpus" at level INFO.

    Parameters
    ----------
    path : Path
        The file or folder.
    options : ReadOptions, optional
        The columns, encoding and so on, where they should not be inferred.
    keep_table : bool, default=False
        Whether to keep a table's own rows and columns too, as the result's `table`.
    legacy : bool, default=False
        Whether to pick columns by their names alone, and to leave structure such as front matter
        in the texts. A cluster model of format 1 was fitted to documents read so.

    Returns
    -------
    Corpus
        The documents in input order. It has their `ids`, their `labels` (or None; "" marks a
        document without one), and either their `texts` or, from a matrix, their `counts`
        (documents × words) and any `words`.

    Raises
    ------
    InputError
        If the input cannot be read. The message names the file and the cause.

    Examples
    --------
    >>> from pathlib import Path
    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder:
    ...     file = Path(folder, "survey.csv")
    ...     _ = file.write_text("id,answer\\n7,It came late\\n9,The box was torn\\n")
    ...     corpus = read_corpus(file, ReadOptions(text_column="answer"))
    >>> corpus.ids, corpus.texts
    (['7', '9'], ['It came late', 'The box was torn'])
    """
    table = SourceTable(path) if keep_table else None
    with reporting_access(path), each_once():
        kind = input_kind(path)
        if kind == "reuters":
            corpus = _read_reuters(path, options)
        elif kind == "folder":
            corpus = read_folder(path, options, table, legacy)
        else:
            corpus = _read_file(path, kind, options, table, legacy)
        wanted = options.labels_file or not (corpus.labels or options.label_column is not None)
        if wanted and (file := labels_path(path, options.labels_file)):
            shape = (len(corpus.ids), -1) if corpus.counts is None else corpus.counts.shape
            corpus = replace(corpus, labels=read_list(file, "labels", shape, options.encoding))
    _warn_of_oddities(path, corpus)
    return corpus if any(corpus.labels or ()) else replace(corpus, labels=None)


def _read_file(
    path: Path, named: str, options: ReadOptions, table: SourceTable | None, legacy: bool
) -> Corpus:
    kind = file_kind(path, named, options)
    check_options(path, {named, kind}, options)
    check_size(path, {path: kind}, options)
    found = _content(path, kind, options, legacy)
    if isinstance(found, Table):
        corpus = table_corpus(found, pick_columns(found, options, legacy=legacy), legacy=legacy)
        if not corpus.ids:
            raise EmptyError(f"{path}: holds no documents")
        return replace(corpus, table=table and table.joined(found, len(corpus.ids)))
    if isinstance(found, str):
        if not found.strip():
            raise InputError(f"{path}: has no text (a scan?)")
        return Corpus([tidy(path.name)], texts=[found.strip()])
    from orthonmf.corpus.picking.variables import matrix_corpus

    return matrix_corpus(path, found, options)


def read_folder(
    folder: Path, options: ReadOptions, table: SourceTable | None = None, legacy: bool = False
) -> Corpus:
    files, descriptions, others = folder_files(folder, options.labels_file)
    if descriptions:
        note(f"Not read as documents: {some([f.relative_to(folder) for f in descriptions], 10)}")
    kinds = folder_kinds(files, options, legacy)
    check_options(folder, set(kinds.values()), options)
    check_size(folder, kinds, options)
    # Beside tables that name their text, one that merely holds prose is a code book or the like.
    for guess in (False, True):
        gathering = Gathering(folder, options, others, table)
        for file, kind in kinds.items():
            try:
                found = _content(file, kind, options, legacy, gathering.guessed)
                gathering.add(file, kind, found, legacy=legacy, guess=guess)
            except InputError as error:
                gathering.refuse(file, kind, error)
        if gathering.ids or not any(isinstance(e, NoTextError) for e in gathering.faults):
            break
    return gathering.corpus()


def _content(
    path: Path, kind: str, options: ReadOptions, legacy: bool, guessed: list[Path] | None = None
) -> Any:
    """A table, a matrix's variables, or a text. `guessed` collects what would be warnings."""
    row = FORMATS[kind]
    content: Any = read_bytes(path)
    if not content and (row.binary or row.group != "document"):
        raise EmptyError(f"{path}: is empty")
    if not row.binary:
        declared = row.charset and re.search(row.charset, content)
        charset = declared[1].decode() if declared else None
        content, guess = decode_quietly(path, content, options.encoding, charset)
        if guess and guessed is not None:
            guessed.append(path)
        elif guess:
            warn_of_guess(str(path))
        if row.group != "document":
            content = unfenced(content)
    if kind in ("text", "html") and not legacy:
        content = unwrapped(content)
    found = resolve_name(row.reader)(path, content, options)
    if isinstance(found, Table) and not legacy:
        # A file of labels has a line for every row.
        return without_slack_notices(found, keep_rows=bool(options.labels_file))
    return found


def _read_reuters(path: Path, options: ReadOptions) -> Corpus:
    from orthonmf.corpus.reuters.read import read_reuters

    check_options(path, set(), options)
    try:
        corpus = read_reuters(path)
    except InputError as error:
        if path.is_dir() or file_number(path) is not None or "reut" in path.name.lower():
            raise
        raise InputError(f"{error}; unless it is Reuters-21578, unpack it first") from error
    return corpus if options.label_column is None else replace(corpus, labels=None)


def _warn_of_oddities(path: Path, corpus: Corpus) -> None:
    if len(set(corpus.ids)) < len(corpus.ids):
        repeated, times = Counter(corpus.ids).most_common(1)[0]
        warn(f"{path}: {times:,} documents share the id {repeated[:40]!r}")
    spellings: dict[str, str] = {}
    for label in dict.fromkeys(corpus.labels or ()):
        if (other := spellings.setdefault(label.casefold(), label)) != label:
            pair = f"the labels {other[:40]!r} and {label[:40]!r} differ only in case"
            warn(f"{path}: {pair}, and count as two classes")
            break
