"""The long runs of one algorithm in one case."""

from pathlib import Path

from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.experiment.long_runs import long_runs
from orthonmf.paper.pipeline.job import read_json, run, write_json


def main(designs: Path, name: str, dataset: Path, fits: Path) -> None:
    write_json(fits, list(long_runs(Dataset.load(dataset), read_json(designs)[name])))


if __name__ == "__main__":
    run(main)
