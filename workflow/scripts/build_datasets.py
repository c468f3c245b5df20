"""Labelled documents → one pruned matrix for each number of classes."""

import warnings

from orthonmf.paper.experiment.datasets import class_sizes, is_reuters_21578, top_classes
from orthonmf.paper.experiment.design import adapt
from orthonmf.paper.experiment.vocabulary import count_classes
from orthonmf.paper.pipeline.job import Job, run, write_json
from orthonmf.paper.pipeline.stored import load_corpus


def main(job: Job) -> None:
    settings, corpus = job.settings, load_corpus(job.input.corpus)
    assert corpus.labels is not None
    if unlabelled := corpus.labels.count(""):
        warnings.warn(f"{unlabelled} documents have no label and are left out", stacklevel=1)
    classes = class_sizes(corpus.labels)
    sizes = adapt(settings["datasets"], settings["sweep_dataset"], len(classes))
    real = settings["newswire"] and is_reuters_21578(classes)
    name = "Reuters" if real else settings["name"]

    used = {label for label, _ in classes[: max(sizes.values())]}
    counts, labels = count_classes(corpus, used, settings["preprocessing"])
    statistics = {}
    for (requested, size), path in zip(sizes.items(), job.output.datasets, strict=True):
        dataset = top_classes(name, counts, labels, size, settings["preprocessing"])
        dataset.save(path)
        statistics[requested] = dataset.statistics()

    shown = {sizes[requested]: statistics[requested] for requested in settings["datasets"]}
    summary = {
        "corpus": {"name": name, "real": real, "toy": settings["toy"]}
        | {"classes": classes[: max(shown, default=0)]},
        "statistics": list(shown.values()),
        "sweep_dataset": statistics[settings["sweep_dataset"]]["dataset"],
        "sizes": sizes,
    }
    write_json(job.output.summary, summary)


run(main)
