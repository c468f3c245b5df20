"""`cluster`: word counts in, clusters of documents and words out."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from orthonmf.errors import InputError
from orthonmf.factorization.solver import Factorization, factorize, generator
from orthonmf.factorization.spectral import unit_columns
from orthonmf.factorization.validation import as_matrix, check_choice, check_integer
from orthonmf.metrics import UNASSIGNED
from orthonmf.text import weighting as weights

_SOLVER: dict[str, Any] = {"init": "spectral", "tol": 1e-4, "max_iter": 200}
_SOLVER |= {"relative": True, "alpha": 0.1, "beta": 0.01}  # as in the estimators


@dataclass(frozen=True)
class Clustering:
    """Clusters are numbered from 0, largest first. A word goes with its cluster of documents.

    A document is `UNASSIGNED` if it shares no word with another, and a word if no assigned
    document has it.
    """

    document_labels: np.ndarray
    word_labels: np.ndarray
    document_strength: np.ndarray  # the cosine between a document and its cluster's word weights
    word_weights: np.ndarray  # words × k; a column's largest entries are the cluster's top words
    fit: Factorization  # the last fit, of the weighted words × documents matrix

    @property
    def word_strength(self) -> np.ndarray:
        """Each word's weight in its own cluster."""
        return self.word_weights.max(axis=1)


def cluster(
    counts: Any,
    k: int,
    *,
    algorithm: str = "EM-U",
    weighting: str = "tfidf",
    refinements: int = 3,
    random_state: Any = 0,
    n_jobs: int | None = 1,
) -> Clustering:
    """Cluster the rows of `counts`, a documents × words matrix of raw counts, sparse or dense.

    The counts are weighted ("tfidf", "sublinear" or "counts"), Xu-normalized, and factorized by
    `algorithm` from a spectral start. That is repeated `refinements` times, each time giving more
    weight to the words that set the last clusters apart.
    """
    check_choice("weighting", weighting, weights.WEIGHTINGS)
    check_integer("k", k, 1)
    check_integer("refinements", refinements, 0)
    counts, rng = as_matrix(counts, "counts").tocsr(), generator(random_state)
    shared = _shared_words(counts, k)
    X = weights.WEIGHTINGS[weighting](counts[:, shared])

    def fit_to(X: csr_array) -> Factorization:
        return factorize(X.T, k, algorithm, random_state=rng, n_jobs=n_jobs, **_SOLVER)

    plain = fitted = weights.even_documents(X)
    fit = fit_to(fitted)
    for _ in range(refinements if k > 1 else 0):
        emphasis = np.sqrt(_specificity(plain, fit.document_labels, k))
        fitted = weights.even_documents(weights.scale_columns(X, emphasis))
        fit = fit_to(fitted)
    return _describe(counts, shared, fitted, fit)


def _shared_words(counts: csr_array, k: int) -> np.ndarray:
    """The words in two documents or more; all that are used, if those are too few for k."""
    frequencies = weights.document_frequencies(counts)
    for least in (2, 1):
        words = frequencies >= least
        documents = np.count_nonzero(counts @ words)
        if min(words.sum(), documents) >= k:
            return words
    raise InputError(
        f"cannot make {k} clusters from so little "
        f"(non-empty documents: {documents}, words: {words.sum()})"
    )


def _specificity(X: csr_array, labels: np.ndarray, k: int) -> np.ndarray:
    """For each word, 1 − the entropy of its share in each cluster: 0 if even, near 1 if in one."""
    mass = X.T @ (labels[:, None] == np.arange(k))
    mass /= np.maximum(mass.sum(axis=0), np.finfo(float).tiny)
    mass += 0.1 * mass.mean()  # so that a rare word does not look specific by chance
    shares = mass / mass.sum(axis=1, keepdims=True)
    # Never quite 0, which would empty a document.
    return np.maximum(1 + (shares * np.log(shares)).sum(axis=1) / np.log(k), 1e-6)


def _describe(
    counts: csr_array, shared: np.ndarray, X: csr_array, fit: Factorization
) -> Clustering:
    k, documents = len(fit.C), np.arange(X.shape[0])
    # Unit rows in C, so that neither labels nor word weights depend on how the scale is shared.
    B = np.zeros((counts.shape[1], k))
    B[shared] = fit.B
    BS = B if fit.S is None else B @ fit.S
    memberships = unit_columns(fit.C.T)
    assigned = memberships.any(axis=1) & (np.diff(X.indptr) > 0)
    labels = memberships.argmax(axis=1)
    word_weights = BS * np.linalg.norm(fit.C, axis=1)
    strength = (weights.unit_rows(X) @ unit_columns(word_weights[shared]))[documents, labels]

    order = np.argsort(-np.bincount(labels[assigned], minlength=k), kind="stable")
    labels, word_weights = np.argsort(order)[labels], word_weights[:, order]
    # A word that the fit left out follows its documents.
    uses = counts.T @ ((labels[:, None] == np.arange(k)) & assigned[:, None])
    votes = np.where(word_weights.any(axis=1, keepdims=True), word_weights, uses)
    S = None if fit.S is None else fit.S[np.ix_(order, order)]
    return Clustering(
        document_labels=np.where(assigned, labels, UNASSIGNED),
        word_labels=np.where(uses.any(axis=1), votes.argmax(axis=1), UNASSIGNED),
        document_strength=np.where(assigned, np.minimum(strength, 1), 0),
        word_weights=word_weights,
        fit=replace(fit, B=B[:, order], S=S, C=fit.C[order]),
    )
