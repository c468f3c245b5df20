"""Word counts → weights. Every matrix here is documents × words, and none is modified."""

from collections.abc import Callable

import numpy as np
from scipy.sparse import csr_array


def xu_normalize(X: csr_array, word_totals: np.ndarray | None = None) -> csr_array:
    """Xu's A ← A D^(-1/2) with D = diag(AᵀAe), for A = Xᵀ.

    A document's entry of D is its dot product with the sum of all documents, Ae. Give
    `word_totals` to use the sum of another set.
    """
    degrees = X @ (X.sum(axis=0) if word_totals is None else word_totals)
    return scale_rows(X, _reciprocal(np.sqrt(degrees)))


def tfidf(counts: csr_array) -> csr_array:
    return scale_columns(counts, idf(counts))


def idf(counts: csr_array) -> np.ndarray:
    """ln((N + 1) ÷ documents with the word)"""
    return np.log((counts.shape[0] + 1) / np.maximum(document_frequencies(counts), 1))


def sublinear_tfidf(counts: csr_array) -> csr_array:
    return tfidf(damped(counts))


def damped(counts: csr_array) -> csr_array:
    """1 + ln(count) for each count above 1."""
    return with_data(counts, np.minimum(counts.data, 1) + np.log(np.maximum(counts.data, 1)))


WEIGHTINGS: dict[str, Callable[[csr_array], csr_array]] = {
    "tfidf": tfidf,
    "sublinear": sublinear_tfidf,
    "counts": lambda counts: counts,
}


def even_documents(X: csr_array) -> csr_array:
    """Xu-normalized unit rows, each scaled by its importance."""
    return xu_normalize(scale_rows(unit_rows(X), _importance(X)))


def distributions(X: csr_array) -> csr_array:
    """Rows that sum to their importance."""
    return scale_rows(X, _importance(X) * _reciprocal(X.sum(axis=1)))


def _importance(X: csr_array) -> np.ndarray:
    """A document with fewer words than most is weaker evidence."""
    lengths = np.diff(X.indptr)
    return np.minimum(lengths, np.median(lengths[lengths > 0]))


def document_frequencies(X: csr_array) -> np.ndarray:
    return np.bincount(X.indices[X.data != 0], minlength=X.shape[1])


def unit_rows(X: csr_array) -> csr_array:
    return scale_rows(X, _reciprocal(row_norms(X)))


def row_norms(X: csr_array) -> np.ndarray:
    return np.sqrt(with_data(X, X.data**2.0).sum(axis=1))


def scale_rows(X: csr_array, scales: np.ndarray) -> csr_array:
    return with_data(X, X.data * np.repeat(scales, np.diff(X.indptr)))


def scale_columns(X: csr_array, scales: np.ndarray) -> csr_array:
    return with_data(X, X.data * scales[X.indices])


def with_data(X: csr_array, data: np.ndarray) -> csr_array:
    return csr_array((data, X.indices, X.indptr), shape=X.shape)


def _reciprocal(x: np.ndarray) -> np.ndarray:
    """An empty document stays empty."""
    return 1 / np.where(x > 0, x, 1)
