"""Checksums of files, and of the code that a script runs."""

import contextlib
import hashlib
import json
import os
import re
import tomllib
from collections.abc import Iterator
from functools import cache
from importlib import metadata
from pathlib import Path

from orthonmf.corpus.sources import source_files
from orthonmf.errors import InputError
from orthonmf.paper.pipeline.bundle import PACKAGE, ROOT

# Any other declared library is taken to change outputs, so that a new one cannot be forgotten.
_NO_EFFECT = {"jsonschema", "pooch", "pyyaml", "requests", "threadpoolctl", "tqdm"}
_TOOL_EXTRAS = {"lint", "slurm", "test"}
_INDIRECT = {"llvmlite"}
# Far quicker than parsing every module on each run; a test holds it to what Python imports.
_IMPORT = re.compile(
    r"^ *(?:from (\.+|orthonmf\b\.?)([\w.]*) import (\([^)]*\)|.*)|import orthonmf\.([\w.]+))",
    re.MULTILINE,
)
_NAMED = re.compile(r"""["']orthonmf\.([\w.]+)(?::[\w.]+)?["']""")  # in a table, to import later
_DYNAMIC_IMPORT = re.compile(r"\bimport_module\(")
_LITTER = re.compile(r"^[.#]|(~|\.pyc|\.nb[ci]|\.orig|\.bak)$")  # of editors and caches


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
    """A short checksum of anything that JSON can hold. Every `Path` counts as the same."""
    text = json.dumps(value, sort_keys=True, default=_placeless)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


def _placeless(value: object) -> str:
    if not isinstance(value, Path):
        raise TypeError(f"{value!r} cannot be a setting")
    return "a path"


@cache
def library_versions() -> dict[str, str]:
    """Of those that can change an output. An optional one that is absent is left out."""
    declared = {re.split(r"[^\w.-]", each)[0].lower() for each in _requirements()}
    versions = {}
    for name in sorted(declared - _NO_EFFECT - {"orthonmf"} | _INDIRECT):
        with contextlib.suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions


def _requirements() -> list[str]:
    if not (file := ROOT / "pyproject.toml").exists():  # an installed package
        tools = re.compile(f"extra == .({'|'.join(_TOOL_EXTRAS)})")
        return [each for each in metadata.requires("orthonmf") or () if not tools.search(each)]
    project = tomllib.loads(file.read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    optional = [each for extra in extras.keys() - _TOOL_EXTRAS for each in extras[extra]]
    return project["dependencies"] + optional


def used_files(script: Path) -> set[Path]:
    """Its code, and the data that lies beside that code, such as stop lists."""
    code = code_files(script)
    return code.union(*map(_data_in, {file.parent for file in code} - {PACKAGE, script.parent}))


def code_files(script: Path) -> set[Path]:
    """The script, and every module of this package that it imports, however indirectly."""
    found, pending = set(), [script]
    while pending:
        if (file := pending.pop()) not in found:
            found.add(file)
            pending += _imported_by(file)
    return found


@cache
def _data_in(package: Path) -> list[Path]:
    """Templates are left to the stages that fill them, lest a new colour rerun the fits."""
    found: list[Path] = []
    for entry in package.iterdir():
        if entry.name not in ("__pycache__", "templates") and not (entry / "__init__.py").exists():
            found += entry.rglob("*") if entry.is_dir() else [entry]
    return [
        file
        for file in found
        if file.is_file() and file.suffix != ".py" and not _LITTER.search(file.name)
    ]


@cache
def _imported_by(file: Path) -> list[Path]:
    text = file.read_text(encoding="utf-8")
    names = set(_names(file, text)) - {PACKAGE}  # whose __init__ only names things, lazily
    modules = [each for name in names for each in (name.with_suffix(".py"), name / "__init__.py")]
    if _DYNAMIC_IMPORT.search(text):  # by a computed name: it may be any in its package
        modules += file.parent.rglob("*.py")
    return [module for module in modules if module.is_file()]


def _names(file: Path, text: str) -> Iterator[Path]:
    yield from (PACKAGE.joinpath(*module.split(".")) for module in _NAMED.findall(text))
    for root, module, names, plain in _IMPORT.findall(text):
        base = file.parents[len(root) - 1] if root.startswith(".") else PACKAGE
        base = base.joinpath(*(module or plain).split("."))
        yield base
        yield from (base / name for name in re.findall(r"\w+", names))  # these may be modules
