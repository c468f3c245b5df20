"""List the files of a folder that someone put there."""

import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

from orthonmf.corpus.files.unpacking import reporting_access
from orthonmf.manifest import listed_files

# What operating systems, editors and mail programs leave in a folder.
_LITTER = re.compile(
    r"\..*|~\$.*|.*~|#.*#|__macosx|__pycache__|\$recycle\.bin|@eadir|(eh)?thumbs\.db|desktop\.ini"
    r"|icon\r|.*:zone\.identifier|_success|.*\.msf|table_of_contents|dovecot[.-].*|maildirfolder"
    r"|(msgfilterrules|popstate)\.dat",
    re.IGNORECASE | re.DOTALL,
)
_README = re.compile(
    r"(.*\.|[\d_ -]*)((readme|liesmich|lisez-?moi|l[eé]ame)([\W_].*)?"
    r"|read[_ -]me([_ -]first)?(\W*\.\w+)?)",  # but not "Read me a story"
    re.IGNORECASE,
)
_ABOUT = re.compile(
    r"(licen[cs]e(-.*)?|copying|copyright|notice|citation|change(log|s)|authors|about|manifest)"
    r"(\..*)?|(md5|sha[0-9]*|check)sums?(\.txt)?",
    re.IGNORECASE,
)


def walk(top: Path) -> Iterator[Path]:
    """The files below `top`, in the same order on every system."""
    seen: set[Path] = set()  # links may lead in a circle
    pending = [top]
    while pending:
        path = pending.pop()
        if not path.is_dir():
            yield path
        elif (real := path.resolve()) not in seen:
            seen.add(real)
            pending += reversed(_own_entries(path))


def entries(folder: Path) -> list[Path]:
    with reporting_access(folder):
        found = [entry for entry in folder.iterdir() if not _LITTER.fullmatch(entry.name)]
    return sorted(found, key=lambda path: (composed(path.name), path.name))


def descriptions(files: list[Path]) -> list[Path]:
    """READMEs outside the class folders, and licences and the like beside them."""
    named = [f for f in files if _README.fullmatch(f.name) or _ABOUT.fullmatch(f.name)]
    if not named or len(named) * 2 > len(files):  # they are the documents
        return []
    folders = {file.parent for file in set(files).difference(named)}
    above = set.intersection(*({folder, *folder.parents} for folder in folders))
    return [
        file
        for file in named
        if file.parent in above and (folders != {file.parent} or _README.fullmatch(file.name))
    ]


def composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)


def _is_maildir(folder: Path) -> bool:
    """Its messages are named after the second in which they came."""
    files = [file for name in ("cur", "new") for file in folder.glob(f"{name}/[!.]*")]
    return (folder / "cur").is_dir() and all(file.name[:9].isdecimal() for file in files)


def _own_entries(folder: Path) -> list[Path]:
    found = entries(folder)
    names = {entry.name for entry in found}
    if {"cur", "new"} <= names and _is_maildir(folder):
        hidden = sorted(path.parent for path in folder.glob(".*/cur"))
        return [entry for entry in found if entry.is_dir() and entry.name != "tmp"] + hidden
    # A browser saves a page's pictures and scripts beside it.
    pages = [name.rpartition(".")[0] for name in names if name.endswith((".html", ".htm"))]
    unwanted = listed_files(folder) | {f"{page}_files" for page in pages}
    return [entry for entry in found if entry.name not in unwanted]
