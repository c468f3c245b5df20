"""Which files make up an input. The Snakefile imports this: standard library only."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from orthonmf.corpus.files import limits
from orthonmf.corpus.files.unpacking import reporting_access
from orthonmf.corpus.formats import FORMATS, GROUPS, extensions, named_kind, split_name
from orthonmf.corpus.options import setting
from orthonmf.corpus.reuters.locate import is_reuters, reuters_files
from orthonmf.errors import InputError
from orthonmf.manifest import listed_files

# What operating systems and editors leave in a folder.
_LITTER = re.compile(
    r"\..*|~\$.*|.*~|#.*#|__macosx|__pycache__|\$recycle\.bin|@eadir|(eh)?thumbs\.db|desktop\.ini"
    r"|icon\r|.*:zone\.identifier",
    re.IGNORECASE | re.DOTALL,
)
# Text files have any extension or none, so it is the others that are listed.
_NOT_TEXT = re.compile(
    r".*\.(pdf|docx?|od[tsp]|rtf|pages|epub|pptx?|xls[xmb]?|csv|tsv|jsonl?|ndjson|html?|xml|svg"
    r"|png|jpe?g|gif|bmp|tiff?|webp|heic|mp[34]|wav|mov|zip|t?gz|tar|bz2|xz|7z|rar|mtx|np[yz]|mat"
    r"|pkl|pickle|parquet|db|sqlite|exe|lnk|bak|tmp)\s*",
    re.IGNORECASE | re.DOTALL,
)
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
    if not (found := list(filter(_is_matrix, _entries(path) if path.is_dir() else [path]))):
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
    if (extension := split_name(path)[1]) in ("xls", "xlsb", "ods", "numbers"):
        raise InputError(f"{path}: .{extension} files are not read; save it as .xlsx or CSV")
    raise InputError(
        f"{path}: unknown kind of file; give a folder of text files, or a file that ends in "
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
    files = _entries(matrix.parent)
    name, extension = split_name(matrix)
    prefixes = [rf"{re.escape(_composed(name))}(\.{extension})?(\.gz)?[._ -]"]
    if sum(map(_is_matrix, files)) == 1:
        prefixes.append("")
    for prefix in prefixes:
        pattern = re.compile(prefix + _BESIDE[content], re.IGNORECASE)
        found = [f for f in files if pattern.fullmatch(_composed(f.name).strip()) and f.is_file()]
        if len(found) > 1:
            raise InputError(
                f"{matrix}: both {found[0].name} and {found[1].name} could hold its {content}; "
                "keep one"
            )
        if found:
            return found[0]
    return None


def folder_files(folder: Path, labels_file: str | None = None) -> tuple[list[Path], list[Path]]:
    """A folder's text files, in the same order on every system, and its other files."""
    labels = labels_path(folder, labels_file)
    texts: list[Path] = []
    others: list[Path] = []
    for file in _walk(folder):
        if _NOT_TEXT.fullmatch(file.name) or not file.is_file():
            others.append(file)
        elif not (labels and file.samefile(labels)):
            texts.append(file)
    limits.check(folder, documents=len(texts))
    return texts, others


def _walk(top: Path) -> Iterator[Path]:
    seen: set[Path] = set()  # links may lead in a circle
    pending = [top]
    while pending:
        path = pending.pop()
        if not path.is_dir():
            yield path
        elif (real := path.resolve()) not in seen:
            seen.add(real)
            ours = listed_files(path)
            pending += [entry for entry in reversed(_entries(path)) if entry.name not in ours]


def _entries(folder: Path) -> list[Path]:
    with reporting_access(folder):
        entries = [entry for entry in folder.iterdir() if not _LITTER.fullmatch(entry.name)]
    return sorted(entries, key=lambda path: (_composed(path.name), path.name))


def _is_matrix(path: Path) -> bool:
    return (kind := named_kind(path)) is not None and FORMATS[kind].group == "matrix"


def _composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)
