"""Score our clusters and scikit-learn's. A method gets the counts and k, never the labels."""

import time
import warnings
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csr_array
from sklearn.exceptions import ConvergenceWarning

from orthonmf.benchmarks.peers import PEERS, WEIGHTINGS, weighted
from orthonmf.clustering.recipe import cluster
from orthonmf.corpus.read import read_corpus
from orthonmf.errors import InputError
from orthonmf.metrics import score

# `cluster` as it is, then one fit of a solver from its weighting and start.
_OURS: dict[str, dict[str, Any]] = {"cluster": {}} | {
    name: {"algorithm": name, "refinements": 0} for name in ("EM-U", "CD-U", "CD-B", "AU-U")
}


def labelled_matrix(path: Path) -> tuple[csr_array, np.ndarray, str]:
    """The counts, the classes, and the group that the matrix is averaged in."""
    corpus = read_corpus(path)
    if corpus.counts is None or corpus.labels is None:
        raise InputError(
            f"quality.matrices: {path} has no labels, inside it or in a file beside it"
        )
    labels = np.array(corpus.labels)
    group = "count matrices" if (corpus.counts.data % 1 == 0).all() else "weighted matrices"
    return corpus.counts[labels != ""], labels[labels != ""], group


def score_methods(
    counts: csr_array, classes: np.ndarray, seeds: Iterable[int]
) -> Iterator[dict[str, Any]]:
    k = len(set(classes))

    def ours(options: dict[str, Any], seed: int) -> np.ndarray:
        return cluster(counts, k, random_state=seed, **options).document_labels

    def peer(name: str, weighting: str, seed: int) -> np.ndarray:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ConvergenceWarning)
            return PEERS[name](weighted(counts, weighting), k, seed)

    methods: dict[tuple[str, str, str], Callable[[int], np.ndarray]] = {}
    for name, options in _OURS.items():
        methods["orthonmf", name, "ours"] = partial(ours, options)
        ours(options | {"refinements": 0}, 0)  # loads the kernels, outside the timer
    for name in PEERS:
        methods |= {("scikit-learn", name, each): partial(peer, name, each) for each in WEIGHTINGS}
    for seed in seeds:
        for (library, name, weighting), method in methods.items():
            began = time.process_time()
            clusters = method(seed)
            seconds = time.process_time() - began
            record = {"library": library, "method": name, "weighting": weighting, "seed": seed}
            yield (
                record | score(classes, clusters, ["nmi", "accuracy", "mi"]) | {"seconds": seconds}
            )
