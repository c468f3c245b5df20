"""The file in which a run saves its model: NumPy arrays and JSON in a ZIP file, and no pickle."""

import json
import zipfile
import zlib
from dataclasses import asdict, dataclass
from pathlib import Path
from tokenize import TokenError
from typing import Any

import numpy as np

from orthonmf.atomic import writing
from orthonmf.clustering.command.output_folder import MODEL, PAGE
from orthonmf.clustering.command.tables import Description
from orthonmf.clustering.command.vocabulary import Vocabulary
from orthonmf.clustering.model import Model
from orthonmf.errors import InputError
from orthonmf.manifest import listed_files
from orthonmf.text.words import Tokenization
from orthonmf.version import __version__

FORMAT = 1
_ABOUT = "about.json"
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError),  # to the archive
    *(ValueError, LookupError, TypeError, AttributeError, TokenError),  # to what is in it
)


@dataclass(frozen=True)
class Saved:
    model: Model
    vocabulary: Vocabulary
    clusters: list[Description]
    text_column: list[str]  # as given with --text-column


def save(path: Path, saved: Saved) -> None:
    vocabulary = saved.vocabulary
    about = {
        "format": FORMAT,
        "orthonmf": __version__,
        "clusters": [asdict(cluster) for cluster in saved.clusters],
        "text_column": saved.text_column,
        "vocabulary": vars(vocabulary)
        | {"tokenization": vocabulary.tokenization and asdict(vocabulary.tokenization)},
    }
    # Not `np.savez_compressed`, which is several times slower for a tenth less. Members that are
    # opened by name carry no date, so equal models give equal files.
    with (
        writing(path) as stream,
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
    ):
        with archive.open(_ABOUT, "w") as member:
            member.write(json.dumps(about).encode())
        for name, array in saved.model.arrays().items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as member:
                np.save(member, array, allow_pickle=False)


def model_file(clusters: Path) -> Path:
    """`clusters` is a run's output folder, or the model itself."""
    if not clusters.exists():
        raise InputError(f"{clusters}: no such folder; give one that `orthonmf cluster` wrote")
    if not clusters.is_dir():
        if clusters.suffix != ".npz" and not zipfile.is_zipfile(clusters):
            raise InputError(f"{clusters}: not a model; first give the folder that `cluster` wrote")
        return clusters
    # The first release leaves alone, and off its record, the model of a run that it replaces.
    listed = listed_files(clusters)
    earlier = PAGE in listed and MODEL not in listed
    if earlier or not (clusters / MODEL).exists():
        cause = ", as an earlier orthonmf wrote it" if earlier else ""
        raise InputError(
            f"{clusters}: has no saved model{cause}; to make one, "
            f"run `orthonmf cluster DOCUMENTS --out {clusters}` on the original documents"
        )
    return clusters / MODEL


def load(path: Path) -> Saved:
    with path.open("rb") as stream:
        try:
            with zipfile.ZipFile(stream) as archive:
                about = json.loads(archive.read(_ABOUT))
                if (version := about["format"]) == FORMAT:
                    return _rebuild(about, _arrays(archive))
        except _DAMAGE as error:
            raise InputError(
                f"{path}: damaged, or not a model that orthonmf saved; "
                "move it away and run `orthonmf cluster` again"
            ) from error
    raise InputError(
        f"{path}: has format {version!r}, and this orthonmf knows only format {FORMAT}; "
        "upgrade orthonmf, or run `orthonmf cluster` again"
    )


def _arrays(archive: zipfile.ZipFile) -> dict[str, np.ndarray]:
    arrays = {}
    for name in set(archive.namelist()) - {_ABOUT}:
        with archive.open(name) as member:
            arrays[name.removesuffix(".npy")] = np.lib.format.read_array(member, allow_pickle=False)
            if member.read(1):  # the checksum is tested only at the end
                raise ValueError(name)
    return arrays


def _rebuild(about: dict[str, Any], arrays: dict[str, np.ndarray]) -> Saved:
    words = about["vocabulary"]
    if (given := words["tokenization"]) is not None:
        words["tokenization"] = Tokenization(**{"signs": False} | given)
    saved = Saved(
        model=Model.from_arrays(arrays),
        vocabulary=Vocabulary(**words),
        clusters=[Description(**cluster) for cluster in about["clusters"]],
        text_column=list(map(str, about["text_column"])),
    )
    if saved.model.word_weights.shape != (len(saved.vocabulary), len(saved.clusters)):
        raise ValueError("the weights are not those of these words and clusters")
    return saved
