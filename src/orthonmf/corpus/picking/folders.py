"""Read a folder of text files, whose subfolders' names are labels."""

import warnings
from pathlib import Path

from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.files import limits
from orthonmf.corpus.files.decoding import NotTextError, decode_quietly, tidy, warn_of_guess
from orthonmf.corpus.files.unpacking import read_bytes
from orthonmf.corpus.options import ReadOptions
from orthonmf.corpus.sources import folder_files
from orthonmf.errors import InputError


def read_folder(folder: Path, options: ReadOptions) -> Corpus:
    files, skipped = folder_files(folder, options.labels_file)
    limits.check_bytes(folder, sum(file.stat().st_size for file in files))
    texts: dict[Path, str] = {}
    guessed = []
    size = 0
    for file in files:
        data = read_bytes(file)
        size += len(data)  # more than on disk, if it was gzipped
        limits.check_bytes(folder, size)
        try:
            text, guess = decode_quietly(file, data, options.encoding)
        except NotTextError:
            skipped.append(file)
            continue
        texts[file.relative_to(folder)] = text.strip()
        if guess:
            guessed.append(file)
    if not texts:
        others = f", only {_some(skipped)}; to read a table or matrix, name it" if skipped else ""
        raise InputError(f"{folder}: holds no plain text files{others}")
    if skipped:
        warnings.warn(f"skipped what is not plain text: {_some(skipped)}", stacklevel=2)
    if guessed:
        warn_of_guess(_some(guessed))
    return Corpus(
        ids=[tidy(file.as_posix()) for file in texts],
        labels=_labels([file.parts[:-1] for file in texts]),
        texts=list(texts.values()),
    )


def _labels(folders: list[tuple[str, ...]]) -> list[str]:
    """The name of the topmost subfolder that the files do not all share."""
    # Unpacking an archive often wraps everything in one more folder.
    while all(len(parts) > 1 and parts[0] == folders[0][0] for parts in folders):
        folders = [parts[1:] for parts in folders]
    return [tidy(parts[0]) if parts else "" for parts in folders]


def _some(files: list[Path]) -> str:
    return f"{files[0]}" + (f" and {len(files) - 1:,} more" if len(files) > 1 else "")
