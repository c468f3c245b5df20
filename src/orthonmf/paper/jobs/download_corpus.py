"""Fetch Reuters-21578, unless a copy is in its place."""

from pathlib import Path

from orthonmf.corpus.reuters.download import download_reuters
from orthonmf.paper.pipeline.job import run


def main(archive: Path, sha256: str) -> None:
    if not archive.exists():
        download_reuters(archive, sha256=sha256)


if __name__ == "__main__":
    run(main)
