"""Decide which format a file is in, and which of a folder's files are its documents."""

import re
from dataclasses import fields
from pathlib import Path

from orthonmf.corpus.files.decoding import rough_text
from orthonmf.corpus.files.unpacking import read_head
from orthonmf.corpus.formats import FORMATS, named_kind, signed_kind, split_name
from orthonmf.corpus.notes import note, some, warn
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.names import key, names_the_text
from orthonmf.corpus.records.whatsapp import is_chat
from orthonmf.errors import InputError

_DOCUMENTS = ("document", "mail")  # the groups of formats that are not batches
_EXPORTED_CHAT = re.compile(r"whatsapp|^_chat", re.IGNORECASE)  # as the app names the file


def file_kind(path: Path, named: str, options: ReadOptions) -> str:
    """The extension decides, unless it only says "some text" and the content says more."""
    if FORMATS[named].binary and split_name(path)[1] != "xls":
        return named
    signed = signed_kind(head := rough_text(read_head(path)))
    if named == "xlsx":  # web applications call a text table .xls, so that Excel opens it
        if head.lstrip().startswith("<"):
            raise InputError(f"{path}: a web page or XML; open it in Excel, and save it as .xlsx")
        return signed or "delimited"
    as_table = options.delimiter or not options.header
    return signed if signed and not (as_table and signed not in ("xlsx", "parquet")) else named


def folder_kinds(files: list[Path], options: ReadOptions, legacy: bool) -> dict[Path, str]:
    """The files to read, in order: the batches of an export, or else the documents."""
    kinds = {file: _kind_in_folder(file, options, legacy) for file in files}
    documents = [file for file in files if FORMATS[kinds[file]].group in _DOCUMENTS]
    batches = [file for file in files if FORMATS[kinds[file]].group not in _DOCUMENTS]
    unpaired = _unpaired(batches, documents) if batches else []
    if "mail" in kinds.values():  # one mailbox is many documents, and has columns too
        as_batches = len(unpaired) > len(documents)
    else:
        as_batches = len(unpaired) >= len(documents) or bool(_given(options) - {"label_column"})
    # A chat is exported with the files that were sent in it.
    as_batches |= any(kinds[f] == "whatsapp" and _EXPORTED_CHAT.search(f.name) for f in batches)
    if batches and as_batches:
        if documents:
            warn(f"read the tables and records, so skipped {some(documents, 3)}")
        batches.sort(key=_natural)
        note(f"Read as one table: {some([file.name for file in batches], 3)}")
        return {file: kinds[file] for file in batches}
    # Among documents, a text that only looks like a table is one more.
    texts = {file for file in batches if kinds[file] in ("delimited", "whatsapp") and _is_txt(file)}
    if tables := [file for file in batches if file not in texts]:
        warn(
            f"read the documents, so skipped {some(tables, 3)}; to read a table, name it or give "
            + setting("text_column")
        )
    _warn_of_headers([file for file in documents if _is_txt(file)])
    chosen = texts.union(documents)
    return {file: "text" if file in texts else kinds[file] for file in files if file in chosen}


def check_options(path: Path, kinds: set[str], options: ReadOptions) -> None:
    allowed = {name for kind in kinds for name in FORMATS[kind].options.split()}
    for name in sorted(_given(options) - allowed):
        raise InputError(f"{path}: {setting(name)} does not apply to this kind of input")


def _unpaired(batches: list[Path], documents: list[Path]) -> list[Path]:
    """Without those that only describe a document, as `a.json` or `meta/a_tags.csv` do `a.txt`."""
    stems = {split_name(file)[0] for file in documents}
    described = {
        file: stems & {file.name[: end.start()] for end in re.finditer("[._ -]", file.name)}
        for file in batches
    }
    if len(set().union(*described.values())) > 1:  # else `survey.pdf` is about `survey-1.csv`
        return [file for file in batches if not described[file]]
    return [file for file in batches if split_name(file)[0] not in stems]


def _given(options: ReadOptions) -> set[str]:
    """The options that only some formats take."""
    given = {f.name for f in fields(options) if getattr(options, f.name) != f.default}
    if key(str(options.label_column)) in ("", "none"):
        given.discard("label_column")
    return given - {"labels_file", "encoding"}


def _kind_in_folder(file: Path, options: ReadOptions, legacy: bool) -> str:
    named = named_kind(file)
    if named and named != "text" and FORMATS[named].group != "matrix" and not _is_txt(file):
        return file_kind(file, named, options)
    head = rough_text(read_head(file))
    signed = signed_kind(head)
    if signed == "whatsapp":
        is_export = _is_txt(file) and (_EXPORTED_CHAT.search(file.name) or is_chat(head))
        signed = signed if is_export and options.header and not legacy else None
    if signed and signed != "xlsx":  # many kinds of file are zip archives
        return signed
    if _is_txt(file) and (options.delimiter or not options.header or _has_header(head, options)):
        return "delimited"
    return "text"


def _has_header(head: str, options: ReadOptions) -> bool:
    first, _, rest = head.lstrip("\n").partition("\n")
    for delimiter in "\t,;|":
        if delimiter in first and (delimiter in rest or not rest):
            cells = [cell.strip('" ') for cell in first.split(delimiter)]
            prose = first.count(delimiter) == first.count(f"{delimiter} ")
            prose |= len(cells) == 2 and len(cells[1].split()) > 3  # a field and its value
            if (options.text_column or not prose) and names_the_text(cells, options):
                return True
    return False


def _warn_of_headers(files: list[Path]) -> None:
    lines = {rough_text(read_head(file)).partition("\n")[0].strip() for file in files[:10]}
    if len(files) > 1 and len(lines) == 1 and re.search(r"\t|\w[,;|]\w|\"[,;|]\"", lines.pop()):
        warn(
            f"{some(files)} all start with what looks like a table's header, but each is read as "
            f"one document; if they are batches of rows, give {setting('text_column')}"
        )


def _is_txt(file: Path) -> bool:
    return split_name(file)[1] == "txt"


def _natural(file: Path) -> list[str | int]:
    """`savedrecs`, `savedrecs (2)`, `savedrecs (10)`."""
    parts = re.split("([0-9]+)", str(file.with_name(split_name(file)[0])))
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]
