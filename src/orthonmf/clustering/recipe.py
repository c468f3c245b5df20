"""`cluster`: word counts in, clusters of documents and words out."""

import warnings
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from orthonmf.errors import InputError
from orthonmf.factorization.algorithms import ALGORITHMS
from orthonmf.factorization.kernels.threads import threads
from orthonmf.factorization.solver import generator
from orthonmf.factorization.validation import check_choice, check_integer
from orthonmf.metrics import UNASSIGNED
from orthonmf.text.weighting import WEIGHTINGS, document_frequencies

from .choice import choose_k
from .description import describe
from .distinct import Distinct, distinct, fingerprints
from .fitting import Recipe, fit_clusters
from .model import as_counts
from .result import Clustering
from .screening import KEPT, screen
from .stability import stability

__all__ = ["UNASSIGNED", "Clustering", "cluster"]


def cluster(
    counts: Any,
    k: int | range | None = None,
    *,
    algorithm: str | None = None,
    weighting: str = "tfidf",
    refinements: int = 3,
    random_state: Any = 0,
    n_jobs: int | None = 1,
) -> Clustering:
    """Cluster the rows of `counts`, a documents × words matrix of raw counts, sparse or dense.

    k             the number of clusters, a `range` to choose it from, or None to choose freely
    algorithm     None fits KL-U and then gives each document to its likeliest cluster;
                  a name fits that algorithm of `factorize` to the weighted counts
    weighting     "tfidf", "sublinear" or "counts"
    refinements   fits after the first, each with more weight on the words that set clusters apart

    Equal documents count once and share a cluster, and the order of the rows does not matter.
    Documents that would take a cluster without being a subject are set aside.
    """
    if algorithm is not None:
        check_choice("algorithm", algorithm, ALGORITHMS)
    check_choice("weighting", weighting, WEIGHTINGS)
    check_integer("refinements", refinements, 0)
    ks, recipe = _candidates(k), Recipe(algorithm, weighting, refinements)
    documents = distinct(as_counts(counts))
    least, given = ks[0] if ks else 1, not (k is None or isinstance(k, range))
    _check_enough(documents, least)
    screening, choosing, fitting, resampling = generator(random_state).integers(2**63, size=4)

    with threads(n_jobs):
        reasons = screen(documents.counts, documents.copies, ks, generator(screening))
        rows, words, core = _core(documents.counts, reasons == KEPT, least)
        choice = None if given else choose_k(core, ks, recipe, int(choosing), n_jobs)
        count = choice.k if choice else least
        fitted = fit_clusters(core, count, recipe, generator(fitting), n_jobs)
        found = describe(documents, reasons, rows, words, fitted, count, recipe)
    if choice and choice.verdict == "none":
        warnings.warn(choice.sentence, stacklevel=2)
    labels = np.empty(len(reasons), int)
    labels[documents.rows] = found.document_labels
    refit = partial(stability, core, labels[rows], count, recipe, int(resampling), n_jobs)
    return replace(found, choice=choice, _refit=refit)


def _candidates(k: Any) -> range:
    """In rising order; empty if k is left to choose freely."""
    if k is None:
        return range(0)
    if not isinstance(k, range):
        check_integer("k", k, 1)
        return range(k, k + 1)
    ks = k if k.step > 0 else k[::-1]
    if not ks or ks[0] < 1:
        raise InputError(f"k must be a range of whole numbers from 1, not {k!r}")
    return ks


def _check_enough(documents: Distinct, k: int) -> None:
    filled = np.diff(documents.counts.indptr) > 0
    words = np.count_nonzero(document_frequencies(documents.counts))
    if min(filled.sum(), words) < k:
        raise InputError(
            f"cannot make {k} clusters from so little (non-empty documents: "
            f"{documents.copies[filled].sum()}, distinct documents: {filled.sum()}, words: {words})"
        )


def _core(counts: csr_array, kept: np.ndarray, k: int) -> tuple[np.ndarray, np.ndarray, csr_array]:
    """The rows and words to fit, and their counts, as if nothing else had been in the input.

    A word of one document says nothing of which are alike, so it is left out; unless too few words
    would remain, or its document has no other.
    """
    rows = np.flatnonzero(kept)
    counts = counts[rows]
    frequencies = document_frequencies(counts)
    used = frequencies > (1 if (frequencies > 1).sum() >= k else 0)
    used[counts[counts @ used == 0].indices] = True
    order = np.argsort(fingerprints(counts[:, frequencies > 0]), kind="stable")
    return rows[order], np.flatnonzero(used), counts[order][:, used]
