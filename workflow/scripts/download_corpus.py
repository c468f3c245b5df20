"""Fetch Reuters-21578, unless a copy is in its place."""

from pathlib import Path

from orthonmf.corpus.reuters.download import download_reuters
from orthonmf.paper.pipeline.job import Job, run


def main(job: Job) -> None:
    # The archive is not the rule's output, which Snakemake would delete before any rerun.
    if not (archive := Path(job.settings["archive"])).exists():
        download_reuters(archive, sha256=job.settings["sha256"])


run(main)
