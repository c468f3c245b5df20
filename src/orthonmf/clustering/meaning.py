"""Cluster by sentence vectors and words together, through a graph of nearest neighbours."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from orthonmf.factorization.kmeans import kmeans
from orthonmf.factorization.spectral import unit_columns
from orthonmf.text import weighting

from .likelihood import totals

_NEIGHBOURS, _SMOOTHINGS = 15, 4
_WORDS, _SUBJECTS = 0.5, 0.1  # their weights in a likeness, where the vectors' is 1
_SAMPLE, _SAMPLE_PER_CLUSTER = 10_000, 100  # documents in the graph
_BLOCK = 512  # documents whose neighbours are sought at once


class Rule(NamedTuple):
    """Scores for each cluster that are linear in a document's words and in its vector."""

    idf: np.ndarray
    of_words: np.ndarray  # words × k
    mean: np.ndarray
    of_vectors: np.ndarray  # dimensions × k
    offsets: np.ndarray

    def scores(self, counts: csr_array, vectors: np.ndarray) -> np.ndarray:
        words = _unit_words(counts, self.idf) @ self.of_words
        return words + centred(vectors, self.mean) @ self.of_vectors + self.offsets


def sample_size(k: int) -> int:
    return max(_SAMPLE, _SAMPLE_PER_CLUSTER * k)


def fit_by_meaning(
    counts: csr_array, vectors: np.ndarray, by_words: np.ndarray, k: int, rng: np.random.Generator
) -> np.ndarray:
    """`by_words` are the labels of the first rows. Those beyond are placed as new documents are."""
    size = len(by_words)
    E = centred(vectors[:size], vectors[:size].mean(axis=0))
    T = _unit_words(counts[:size], weighting.idf(counts[:size]))
    subjects = T @ unit_columns(totals(T[by_words >= 0], by_words[by_words >= 0], k))
    points = np.hstack([E, _SUBJECTS**0.5 * centred(subjects, subjects.mean(axis=0))])
    graph = _neighbours(points, _WORDS**0.5 * T, min(_NEIGHBOURS, size // k // 2))
    for _ in range(_SMOOTHINGS):
        points = unit_columns((graph @ points).T).T
    labels = kmeans(points, k, rng)
    if size == len(vectors):
        return labels
    rule = learn_rule(counts[:size], vectors[:size], labels, k)
    return np.append(labels, rule.scores(counts[size:], vectors[size:]).argmax(axis=1))


def learn_rule(counts: csr_array, vectors: np.ndarray, labels: np.ndarray, k: int) -> Rule:
    """Ridge regression of membership on the vector, and on the cosines with the clusters' words."""
    idf, mean = weighting.idf(counts), vectors.mean(axis=0)
    T = _unit_words(counts, idf)
    centres = unit_columns(totals(T, labels, k))
    X = np.hstack([T @ centres, centred(vectors, mean), np.ones((len(labels), 1))])
    members = labels[:, None] == np.arange(k)
    weights = np.linalg.solve(X.T @ X + np.eye(X.shape[1]), X.T @ members)
    return Rule(idf, centres @ weights[:k], mean, weights[k:-1], weights[-1])


def centred(vectors: np.ndarray, mean: np.ndarray) -> np.ndarray:
    """Unit rows about the mean. A row of zeros stands for no vector, and stays one."""
    moved = (vectors - mean).astype(np.float32, copy=False)
    moved[~vectors.any(axis=1)] = 0
    return unit_columns(moved.T).T


def _unit_words(counts: csr_array, idf: np.ndarray) -> csr_array:
    return weighting.unit_rows(weighting.scale_columns(weighting.damped(counts), idf))


def _neighbours(dense: np.ndarray, sparse: csr_array, count: int) -> csr_array:
    """Links each row, both ways, to itself and the `count` with the largest products with it."""
    size, transposed, nearest = len(dense), sparse.T.tocsr(), []
    for first in range(0, size, _BLOCK):
        block = slice(first, first + _BLOCK)
        likeness = dense[block] @ dense.T
        likeness += (sparse[block] @ transposed).toarray()
        np.fill_diagonal(likeness[:, block], np.inf)
        nearest.append(np.argpartition(-likeness, count, axis=1)[:, : count + 1].flatten())
    rows = np.repeat(np.arange(size), count + 1)
    links = csr_array((np.ones(len(rows), np.float32), (rows, np.concatenate(nearest))))
    return links.maximum(links.T)
