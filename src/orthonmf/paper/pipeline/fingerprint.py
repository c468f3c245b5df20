"""Checksums of files, and of the code that a script runs."""

import hashlib
import json
import os
import re
from collections.abc import Iterator
from functools import cache
from importlib import metadata
from pathlib import Path

from orthonmf.corpus.sources import source_files
from orthonmf.errors import InputError
from orthonmf.paper.pipeline.bundle import PACKAGE

# The libraries whose version can change an output.
LIBRARIES = (
    *("numpy", "scipy", "numba", "llvmlite", "pandas", "matplotlib", "scikit-learn"),
    *("lxml", "nltk", "stopwords", "regex", "openpyxl", "jinja2", "snakemake"),
)
# Far quicker than parsing every module on each run; a test holds it to what Python imports.
_IMPORT = re.compile(
    r"^ *(?:from (\.+|orthonmf\b\.?)([\w.]*) import (\([^)]*\)|.*)|import orthonmf\.([\w.]+))",
    re.MULTILINE,
)


@cache
def checksum(file: Path) -> str:
    try:
        with file.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError as error:
        raise InputError(f"{file}: cannot be read ({error.strerror})") from None


def input_checksums(path: Path, labels_file: str | None = None) -> dict[str, str]:
    """Of the files that reading a corpus uses, by their names within it."""
    folder = path if path.is_dir() else path.parent
    return {
        Path(os.path.relpath(file, folder)).as_posix(): checksum(file)
        for file in source_files(path, labels_file)
    }


def digest(value: object) -> str:
    """A short checksum of anything that JSON can hold."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


@cache
def library_versions() -> dict[str, str]:
    return {name: metadata.version(name) for name in LIBRARIES}


def code_files(script: Path) -> set[Path]:
    """The script, and every module of this package that it imports, however indirectly."""
    found, pending = set(), [script]
    while pending:
        if (file := pending.pop()) not in found:
            found.add(file)
            pending += _imported_by(file)
    return found


@cache
def _imported_by(file: Path) -> list[Path]:
    modules = (name.with_suffix(".py") for name in _names(file))
    return [module for module in modules if module.is_file()]


def _names(file: Path) -> Iterator[Path]:
    for root, module, names, plain in _IMPORT.findall(file.read_text(encoding="utf-8")):
        base = file.parents[len(root) - 1] if root.startswith(".") else PACKAGE
        base = base.joinpath(*(module or plain).split("."))
        yield base
        yield from (base / name for name in re.findall(r"\w+", names))  # these may be modules
