"""Checksums of all that a result depends on: inputs, settings, code and libraries."""

import contextlib
import hashlib
import json
import os
import re
from functools import cache
from importlib import metadata
from pathlib import Path

from orthonmf.corpus.sources import source_files
from orthonmf.errors import InputError
from orthonmf.paper.pipeline.bundle import ENVIRONMENT, PACKAGE

_UNDECLARED_LIBRARIES = ("llvmlite", "opnmf", "sib-clustering")
_LITTER = re.compile(r"^[.#]|(~|\.orig|\.bak)$")  # of editors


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


@cache
def code_checksums(name: str) -> list[str]:
    """Of a module below `orthonmf`, or of all in a package, with its templates and word lists."""
    path = PACKAGE.joinpath(*name.split("."))
    files = path.rglob("*") if path.is_dir() else [path.with_suffix(".py")]
    return [
        checksum(file)
        for file in sorted(files)
        if not (file.is_dir() or "__pycache__" in file.parts or _LITTER.search(file.name))
    ]


@cache
def library_versions() -> dict[str, str]:
    """Of those in environment.yml, which is there whether or not this package is installed."""
    declared = re.findall(r"- ([\w-]+)[>=]=", ENVIRONMENT.read_text(encoding="utf-8"))
    versions = {}
    for name in sorted({*declared, *_UNDECLARED_LIBRARIES}):
        with contextlib.suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions


def digest(value: object) -> str:
    """A short checksum of anything that JSON can hold. Every `Path` counts as the same."""
    text = json.dumps(value, sort_keys=True, default=_placeless)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _placeless(value: object) -> str:
    if not isinstance(value, Path):
        raise TypeError(f"{value!r} cannot be a setting")
    return "a path"
