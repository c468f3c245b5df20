"""One block of trials on one dataset."""

from pathlib import Path

from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.experiment.fits import run_fits
from orthonmf.paper.pipeline.job import read_json, run, write_json
from orthonmf.paper.pipeline.provenance import processor


def main(
    design_file: Path, summary: Path, dataset: Path, fits: Path, *, first: int, threads: int
) -> None:
    design, sizes, records = read_json(design_file), read_json(summary)["sizes"], []
    # In a corpus with few classes several requests shrink to one dataset; the first fits it.
    if next(each for each in sizes if sizes[each] == sizes[dataset.stem]) == dataset.stem:
        trials = range(first, min(first + design["per_job"], design["trials"] + 1))
        records = list(run_fits(Dataset.load(dataset), design, trials, threads))
    write_json(fits, {"processor": processor(), "records": records})


if __name__ == "__main__":
    run(main)
