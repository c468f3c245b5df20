"""The KKT residuals of AU and CD on one dataset."""

from pathlib import Path

from orthonmf.benchmarks.convergence import trace_convergence
from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.pipeline.job import read_json, run, write_json


def main(settings_file: Path, dataset: Path, traces: Path) -> None:
    write_json(traces, list(trace_convergence(Dataset.load(dataset), **read_json(settings_file))))


if __name__ == "__main__":
    run(main)
