"""Every clustering method on one dataset or labelled file."""

from pathlib import Path

from orthonmf.benchmarks.quality import labelled_matrix, score_methods
from orthonmf.paper.experiment.datasets import Dataset
from orthonmf.paper.pipeline.job import Job, run, write_json


def main(job: Job) -> None:
    if name := job.wildcards.get("matrix"):
        counts, classes, group = labelled_matrix(Path(job.settings["matrices"][name][0]))
    else:
        dataset = Dataset.load(job.input.dataset)
        name, counts, classes, group = dataset.name, dataset.counts, dataset.classes, "datasets"
    seeds = range(job.settings["seed"], job.settings["seed"] + job.settings["trials"])
    records = score_methods(counts, classes, seeds, few=group == "texts")
    write_json(job.output.scores, [{"group": group, "corpus": name} | each for each in records])


run(main)
