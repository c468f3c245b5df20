"""How alike the documents of clusters are. X is documents × words, with unit rows."""

import numpy as np
from scipy.sparse import csr_array

from orthonmf.text import weighting

from .likelihood import totals


def own_cosines(X: csr_array, labels: np.ndarray) -> np.ndarray:
    """Between each unit row and the sum of the others in its group."""
    centres = totals(X, labels, labels.max() + 1)
    products = X.data * centres[X.indices, np.repeat(labels, np.diff(X.indptr))]
    dots, squares = weighting.with_data(X, products).sum(axis=1), (centres**2).sum(axis=0)[labels]
    return np.maximum(dots - 1, 0) / np.sqrt(np.maximum(squares - 2 * dots + 1, 1e-12))


def mean_cosines(X: csr_array, labels: np.ndarray, k: int) -> np.ndarray:
    """k × k: between the documents of two groups, and within each."""
    sizes = np.bincount(labels, minlength=k)
    pairs = np.outer(sizes, sizes) - np.diag(sizes)
    centres = totals(X, labels, k)
    return (centres.T @ centres - np.diag(sizes)) / np.maximum(pairs, 1)
