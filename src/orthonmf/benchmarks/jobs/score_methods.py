"""Every clustering method on one dataset, or on one labelled file of the settings."""

from pathlib import Path

from orthonmf.benchmarks.quality import (
    embedded_sample,
    labelled_matrix,
    score_by_meaning,
    score_methods,
)
from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.pipeline.job import read_json, run, write_json


def main(settings_file: Path, scores: Path, *, dataset: Path, matrix: str) -> None:
    settings = read_json(settings_file)
    sample = None
    if name := matrix:
        path = Path(settings["matrices"][name][0])
        counts, classes, group = labelled_matrix(path)
        sample = embedded_sample(path) if settings["meaning"] else None
    else:
        loaded = Dataset.load(dataset)
        name, counts, classes, group = loaded.name, loaded.counts, loaded.classes, "datasets"
    seeds = range(settings["seed"], settings["seed"] + settings["trials"])
    groups = {group: score_methods(counts, classes, seeds, few=group == "texts")}
    if sample:
        groups["samples of English texts"] = score_by_meaning(*sample, seeds)
    records = [{"group": key, "corpus": name} | each for key in groups for each in groups[key]]
    write_json(scores, records)


if __name__ == "__main__":
    run(main)
