"""Every trial of one sweep or one ablation."""

from pathlib import Path

from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.experiment.fits import run_fits
from orthonmf.paper.pipeline.job import read_json, run, write_json
from orthonmf.paper.pipeline.provenance import processor


def main(designs: Path, name: str, dataset: Path, fits: Path, *, threads: int) -> None:
    design = read_json(designs)[name]
    records = run_fits(Dataset.load(dataset), design, range(1, design["trials"] + 1), threads)
    write_json(fits, {"processor": processor(), "records": list(records)})


if __name__ == "__main__":
    run(main)
