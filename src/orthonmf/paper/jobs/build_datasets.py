"""Labelled documents → one pruned matrix for each number of classes."""

import warnings
from pathlib import Path

from scipy.sparse import csr_array

from orthonmf.corpus.documents import Corpus
from orthonmf.paper.experiment.datasets import class_sizes, is_reuters_21578, top_classes
from orthonmf.paper.experiment.design import adapt
from orthonmf.paper.experiment.vocabulary import count_classes
from orthonmf.paper.pipeline.job import read_json, run, write_json


def main(settings_file: Path, corpus_file: Path, summary_file: Path, datasets: list[Path]) -> None:
    settings, corpus = read_json(settings_file), load_corpus(corpus_file)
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
    for (requested, size), path in zip(sizes.items(), datasets, strict=True):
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
    write_json(summary_file, summary)


def load_corpus(path: Path) -> Corpus:
    """What `parse_corpus` wrote."""
    fields = read_json(path)
    if "counts" in fields:
        *parts, shape = fields["counts"]
        fields["counts"] = csr_array(tuple(parts), shape=shape)
    return Corpus(**fields)


if __name__ == "__main__":
    run(main)
