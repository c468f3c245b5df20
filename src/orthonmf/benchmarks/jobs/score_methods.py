"""Every clustering method on one dataset, or on one labelled file of the settings."""

from pathlib import Path

from orthonmf.benchmarks.quality import labelled_matrix, score_methods
from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.pipeline.job import read_json, run, write_json


def main(settings_file: Path, scores: Path, *, dataset: Path, matrix: str) -> None:
    settings = read_json(settings_file)
    if name := matrix:
        counts, classes, group = labelled_matrix(Path(settings["matrices"][name][0]))
    else:
        loaded = Dataset.load(dataset)
        name, counts, classes, group = loaded.name, loaded.counts, loaded.classes, "datasets"
    seeds = range(settings["seed"], settings["seed"] + settings["trials"])
    records = score_methods(counts, classes, seeds, few=group == "texts")
    write_json(scores, [{"group": group, "corpus": name} | each for each in records])


if __name__ == "__main__":
    run(main)
