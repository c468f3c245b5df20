"""Which files make up an input. The Snakefile imports this: standard library only."""

import re
from pathlib import Path

from orthonmf.corpus.files import limits
from orthonmf.corpus.files.decoding import rough_text
from orthonmf.corpus.files.unpacking import read_head
from orthonmf.corpus.files.walking import composed, descriptions, entries, walk
from orthonmf.corpus.formats import FORMATS, GROUPS, extensions, named_kind, signed_kind, split_name
from orthonmf.corpus.options import setting
from orthonmf.corpus.reuters.locate import is_reuters, reuters_files
from orthonmf.errors import InputError

# Text files have any extension or none, so it is the others that are listed.
_NOT_TEXT = re.compile(
    r".*\.(doc|odp|bib|pages|numbers|epub|pptx?|msg|pst|xml|svg|png|jpe?g|gif|bmp|tiff?|webp|heic"
    r"|mp[34]|m4a|opus|wav|mov|zip|t?gz|tar|bz2|xz|7z|rar|mtx|np[yz]|mat|pkl|pickle|db|sqlite|exe"
    r"|lnk|bak|tmp|enw)\s*",
    re.IGNORECASE | re.DOTALL,
)
_SAVE_AS = {
    "numbers": ".xlsx or CSV",
    "doc": ".docx",
    "msg": ".eml",
    "pst": ".mbox",
    "bib": "RIS",
    "enw": "RIS",
}
_BESIDE = {
    "labels": r"(labels?|classes|rclass)(\.(txt|csv|tsv))?",
    "words": r"(words|terms|vocab|vocabulary|clabel)(\.(txt|csv|tsv))?",
}


def source_files(path: Path, labels_file: str | None = None) -> list[Path]:
    """Every file on disk that reading `path` would use."""
    kind = input_kind(path)
    files = reuters_files(path) if kind == "reuters" else [path]
    if kind == "folder":
        files = folder_files(path, labels_file)[0]
    if labels := labels_path(path, labels_file):
        files.append(labels)
    if path.is_file() and _is_matrix(path) and (words := file_beside(path, "words")):
        files.append(words)
    return files


def matrices_in(path: Path) -> list[Path]:
    """The matrix files in a folder, or the one that `path` is."""
    if not (found := list(filter(_is_matrix, entries(path) if path.is_dir() else [path]))):
        raise InputError(f"{path}: not a .mtx, .npz or .mat file, nor a folder with one")
    return found


def corpus_name(path: Path) -> str:
    """`tr23` for `tr23.mtx.gz`; a folder's own name for a folder."""
    if path.is_dir():
        return (path.resolve() if path.name in ("", "..") else path).name or "corpus"
    return split_name(path)[0]


def input_kind(path: Path) -> str:
    """`reuters`, `folder`, or a key of `FORMATS`."""
    if not path.exists():
        raise InputError(f"{path}: no such file or folder")
    if path.is_dir():
        return "reuters" if is_reuters(path) else "folder"
    if not path.is_file():
        raise InputError(f"{path}: not a regular file; save the data to a file first")
    if kind := named_kind(path):
        return kind
    if is_reuters(path):
        return "reuters"
    if (kind := signed_kind(rough_text(read_head(path)))) and kind != "xlsx":  # or any zip file
        return kind
    if (extension := split_name(path)[1]) in _SAVE_AS:
        raise InputError(
            f"{path}: .{extension} files are not read; save it as {_SAVE_AS[extension]}"
        )
    raise InputError(
        f"{path}: unknown kind of file; give a folder of documents, or a file that ends in "
        + extensions(*GROUPS)
    )


def labels_path(path: Path, labels_file: str | None) -> Path | None:
    """The labels file that was named, else the one beside a matrix."""
    if not labels_file:
        return file_beside(path, "labels") if path.is_file() and _is_matrix(path) else None
    for candidate in (Path(labels_file), path.parent / labels_file):
        if candidate.is_file():
            return candidate
    raise InputError(f"{labels_file}: no such file, given as {setting('labels_file')}")


def file_beside(matrix: Path, content: str) -> Path | None:
    """`tr23.labels.txt` and the like; a bare `labels.txt` only if no other matrix lies there."""
    files = entries(matrix.parent)
    name, extension = split_name(matrix)
    prefixes = [rf"{re.escape(composed(name))}(\.{extension})?(\.gz)?[._ -]"]
    if sum(map(_is_matrix, files)) == 1:
        prefixes.append("")
    for prefix in prefixes:
        pattern = re.compile(prefix + _BESIDE[content], re.IGNORECASE)
        found = [f for f in files if pattern.fullmatch(composed(f.name).strip()) and f.is_file()]
        if len(found) > 1:
            raise InputError(
                f"{matrix}: both {found[0].name} and {found[1].name} could hold its {content}; "
                "keep one"
            )
        if found:
            return found[0]
    return None


def folder_files(folder: Path, labels_file: str | None = None) -> tuple[list[Path], ...]:
    """A folder's files: those that may hold documents, those that describe it, and the others."""
    labels = labels_path(folder, labels_file)
    files: list[Path] = []
    others: list[Path] = []
    for file in walk(folder):
        packed = file.suffix.lower() == ".gz" and named_kind(file) and not _is_matrix(file)
        if (_NOT_TEXT.fullmatch(file.name) and not packed) or not file.is_file():
            others.append(file)
        elif not (labels and file.samefile(labels)):
            files.append(file)
    limits.check(folder, documents=len(files))
    about = descriptions(files)
    return [file for file in files if file not in about], about, others


def _is_matrix(path: Path) -> bool:
    return (kind := named_kind(path)) is not None and FORMATS[kind].group == "matrix"
