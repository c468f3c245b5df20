"""Which corpus the `corpus` setting means, and where its results go."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path

from orthonmf.corpus.reuters.locate import ARCHIVE_NAME, file_number, find_reuters, reuters_files
from orthonmf.corpus.sources import corpus_name, input_kind, matrices_in, source_files
from orthonmf.errors import InputError
from orthonmf.paper.pipeline.bundle import TOY
from orthonmf.paper.pipeline.checksums import digest, input_checksums
from orthonmf.paper.pipeline.outputs import REFERENCE
from orthonmf.paper.pipeline.settings import Settings

DOWNLOAD = Path("data") / ARCHIVE_NAME
_VARIABLE = re.compile(r"<([a-z][a-z0-9_]*)>")
_DOWNLOAD_MEGABYTES, _UNPACKED_MEGABYTES, _LAST_FILE = 8, 20, 21


@dataclass(frozen=True)
class Source:
    name: str  # of its results folder
    path: Path
    newswire: bool  # in Reuters' format
    digest: str  # of the files that reading it uses
    megabytes: int

    @property
    def is_toy(self) -> bool:
        return self.path.resolve() == TOY

    @property
    def title(self) -> str:
        """What its datasets are named after, unless it turns out to be Reuters-21578."""
        if self.newswire and self.megabytes >= _UNPACKED_MEGABYTES and self._has_last_file:
            return "Reuters"  # whatever its folder is called, so that it can be moved
        return "Toy" if self.is_toy else corpus_name(self.path)

    @property
    def _has_last_file(self) -> bool:
        return file_number(reuters_files(self.path)[-1]) == _LAST_FILE

    def reading(self, settings: Settings) -> Settings:
        """All that parsing it depends on."""
        options = dict(settings["reuters" if self.newswire else "input"])
        options.pop("sha256", None)
        if options.get("labels_file"):
            options["labels_file"] = Path(options["labels_file"])
        place = {"path": self.path, "digest": self.digest}
        return place | {"newswire": self.newswire, "options": options}


def find_source(settings: Settings) -> Source:
    if settings["corpus"] == "toy":
        return _at(TOY)
    if settings["corpus"] != "reuters":
        return _at(_user_path(settings["corpus"]), settings["input"]["labels_file"])
    if path := find_reuters(DOWNLOAD.parent):
        return replace(_at(path), name="reuters")
    # The same as once it is there, so that the download does not make the results stale.
    expected = digest({ARCHIVE_NAME: settings["reuters"]["sha256"].lower()})
    return Source("reuters", DOWNLOAD, True, expected, _DOWNLOAD_MEGABYTES)


def matrix_sources(paths: Iterable[str]) -> dict[str, Source]:
    """The matrices that are named, or lie in a folder that is, by their names."""
    sources: dict[str, Source] = {}
    for source in (_at(file) for path in paths for file in matrices_in(_user_path(path))):
        if (other := sources.setdefault(source.name, source)) != source:
            raise InputError(f"{other.path} and {source.path} have the same name")
    return sources


def results_folder(settings: Settings, source: Source) -> Path:
    name = source.name + ("-corpus" if source.name == REFERENCE.name else "")
    folder = _user_path(settings["results"]) if settings["results"] else REFERENCE.parent / name
    if set(str(folder)) & set("{}"):
        raise InputError(f"results: Snakemake takes the braces in {folder} for a wildcard")
    if found := _VARIABLE.search(str(folder)):
        raise InputError(f"results: Snakemake takes {found[0]} in {folder} for a path variable")
    if _inside(folder, REFERENCE):
        raise InputError(f"results: {REFERENCE} is written only by `snakemake reference`")
    if (nearest := next(path for path in (folder, *folder.parents) if path.exists())).is_file():
        raise InputError(f"results: {nearest} is a file, not a folder")
    if not source.newswire and _inside(folder, source.path):
        raise InputError(f"results: {folder} is inside the corpus, and would be read as documents")
    return folder


def _at(path: Path, labels_file: str | None = None) -> Source:
    name = re.sub(r"[{}]|^\.+$", "_", corpus_name(path))
    name = re.sub("[<>]", "_", name) if _VARIABLE.search(name) else name
    contents = digest(input_checksums(path, labels_file))
    size = sum(file.stat().st_size for file in source_files(path, labels_file))
    return Source(name, path, input_kind(path) == "reuters", contents, math.ceil(size / 2**20))


def _user_path(text: str) -> Path:
    """No shell expands `~` in a config file."""
    return Path(text).expanduser() if text.startswith("~/") else Path(text)


def _inside(path: Path, folder: Path) -> bool:
    return path.resolve().is_relative_to(folder.resolve())
