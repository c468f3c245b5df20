"""Which files make up an input. The Snakefile imports this: standard library only."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from orthonmf.corpus import limits
from orthonmf.corpus.options import setting
from orthonmf.corpus.reuters.locate import is_reuters, reuters_files
from orthonmf.errors import InputError
from orthonmf.manifest import listed_files

MATRIX_KINDS = ("mtx", "npz", "mat")
_KINDS = {
    **dict.fromkeys(("csv", "tsv", "tab", "txt"), "delimited"),
    **dict.fromkeys(("xlsx", "xlsm"), "xlsx"),
    **dict.fromkeys(("jsonl", "ndjson", "json"), "json"),
    **dict.fromkeys(("mtx", "mm"), "mtx"),
    "npz": "npz",
    "mat": "mat",
}
_NAME = re.compile(r"(.+?)(?:\.([a-z0-9]+))??(?:\.gz)?", re.IGNORECASE | re.DOTALL)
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
    if kind == "reuters":
        files = reuters_files(path)
    elif kind == "folder":
        files = folder_files(path, labels_file)[0]
    else:
        files = [path]
    if labels := labels_path(path, labels_file):
        files.append(labels)
    if kind in MATRIX_KINDS and (words := file_beside(path, "words")):
        files.append(words)
    return files


def matrices_in(path: Path) -> list[Path]:
    """The matrix files in a folder, or the one that `path` is."""
    files = _entries(path) if path.is_dir() else [path]
    files = [file for file in files if not _LITTER.fullmatch(file.name)]
    found = [file for file in files if _KINDS.get(_split_name(file)[1]) in MATRIX_KINDS]
    if not found:
        raise InputError(f"{path}: not a .mtx, .npz or .mat file, nor a folder with one")
    return found


def corpus_name(path: Path) -> str:
    """`tr23` for `tr23.mtx.gz`; a folder's own name for a folder."""
    if path.is_dir():
        return (path.resolve() if path.name in ("", "..") else path).name or "corpus"
    return _split_name(path)[0]


def input_kind(path: Path) -> str:
    """One of reuters, folder, delimited, xlsx, json, mtx, npz and mat."""
    if not path.exists():
        raise InputError(f"{path}: no such file or folder")
    if path.is_dir():
        return "reuters" if is_reuters(path) else "folder"
    if not path.is_file():
        raise InputError(f"{path}: not a regular file; save the data to a file first")
    extension = _split_name(path)[1]
    if extension in _KINDS:
        return _KINDS[extension]
    if is_reuters(path):
        return "reuters"
    if extension in ("xls", "xlsb", "ods", "numbers"):
        raise InputError(f"{path}: .{extension} files are not read; save it as .xlsx or CSV")
    raise InputError(
        f"{path}: unknown kind of file; give a folder of text files, or a file that ends in "
        ".csv, .tsv, .txt, .xlsx, .jsonl, .mtx, .mtx.gz, .npz or .mat"
    )


def labels_path(path: Path, labels_file: str | None) -> Path | None:
    """The labels file that was named, else the one beside a matrix."""
    if not labels_file:
        return file_beside(path, "labels") if input_kind(path) in MATRIX_KINDS else None
    for candidate in (Path(labels_file), path.parent / labels_file):
        if candidate.is_file():
            return candidate
    raise InputError(f"{labels_file}: no such file, given as {setting('labels_file')}")


def file_beside(matrix: Path, content: str) -> Path | None:
    """`tr23.labels.txt` and the like; a bare `labels.txt` only if no other matrix lies there."""
    files = [file for file in _entries(matrix.parent) if not _LITTER.fullmatch(file.name)]
    name, extension = _split_name(matrix)
    prefixes = [rf"{re.escape(_composed(name))}(\.{extension})?(\.gz)?[._ -]"]
    if sum(_KINDS.get(_split_name(file)[1]) in MATRIX_KINDS for file in files) == 1:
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
        limits.check_documents(folder, len(texts))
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
            for entry in reversed(_entries(path)):
                if not _LITTER.fullmatch(entry.name) and entry.name not in ours:
                    pending.append(entry)


def _entries(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir(), key=lambda path: (_composed(path.name), path.name))
    except OSError as error:
        raise InputError(f"{folder}: cannot be read ({error.strerror})") from error


def _split_name(path: Path) -> tuple[str, str]:
    match = _NAME.fullmatch(path.name.strip())
    if not match:
        return "corpus", ""
    name, extension = match[1].strip(), (match[2] or "").lower()
    return name or "corpus", extension


def _composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)
