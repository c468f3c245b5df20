"""Cluster by sentence vectors and words together, through a graph of nearest neighbours."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from orthonmf.factorization.kmeans import kmeans
from orthonmf.factorization.spectral import unit_columns
from orthonmf.text import weighting

from .likelihood import none_deserted, specificity, totals

_NEIGHBOURS, _SMOOTHINGS = 15, 4
WORDS, _SUBJECTS = 0.4, 0.15  # their weights in a likeness, at most, where the vectors' is 1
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
        words = unit_words(counts, self.idf) @ self.of_words
        return words + centred(vectors, self.mean) @ self.of_vectors + self.offsets


def sample_size(k: int) -> int:
    return max(_SAMPLE, _SAMPLE_PER_CLUSTER * k)


def fit_by_meaning(
    counts: csr_array, vectors: np.ndarray, by_words: np.ndarray, k: int, rng: np.random.Generator
) -> np.ndarray:
    """Cluster the first rows, for which `by_words` has labels; then place all as if new."""
    size, placed = len(by_words), by_words >= 0
    points = centred(vectors[:size], vectors[:size].mean(axis=0))
    words = unit_words(counts[:size], weighting.idf(counts[:size]))
    if placed.any():
        stress = specificity(words[placed], by_words[placed], k)
        words = weighting.unit_rows(weighting.scale_columns(words, stress))
        subjects = words @ unit_columns(totals(words[placed], by_words[placed], k))
        # Clusters of words that the vectors do not bear out would only mislead. Their weight
        # is never quite 0, so that they decide where the vectors are all the same.
        weight = _SUBJECTS * max(_agreement(points, by_words), 0.1) ** 4
        points = np.hstack([points, weight**0.5 * centred(subjects, subjects.mean(axis=0))])
    labels = kmeans(smoothed(points, neighbours(points, words, size // k // 2)), k, rng)
    rule = learn_rule(counts[:size], vectors[:size], labels, k)
    blocks = (slice(first, first + size) for first in range(0, len(vectors), size))
    final = np.concatenate([rule.scores(counts[b], vectors[b]).argmax(axis=1) for b in blocks])
    final[:size] = none_deserted(labels, final[:size])
    return final


def learn_rule(counts: csr_array, vectors: np.ndarray, labels: np.ndarray, k: int) -> Rule:
    """Ridge regression of membership on the vector, and on the cosines with the clusters' words."""
    idf, mean = weighting.idf(counts), vectors.mean(axis=0)
    T = unit_words(counts, idf)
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


def unit_words(counts: csr_array, idf: np.ndarray) -> csr_array:
    return weighting.unit_rows(weighting.scale_columns(weighting.damped(counts), idf))


def neighbours(points: np.ndarray, words: csr_array, most: int) -> csr_array:
    """Links each row, both ways, to itself and to those most like it. The nth weighs 1 ÷ √n."""
    words = (WORDS**0.5 * words).astype(np.float32)
    size, count, transposed, nearest = len(points), min(most, _NEIGHBOURS) + 1, words.T.tocsr(), []
    for first in range(0, size, _BLOCK):
        block = slice(first, first + _BLOCK)
        likeness = points[block] @ points.T + (words[block] @ transposed).toarray()
        np.fill_diagonal(likeness[:, block], np.inf)
        nearest.append(_largest(likeness, count))
    weights = np.tile(np.arange(1, count + 1, dtype=np.float32) ** -0.5, size)
    links = csr_array((weights, np.vstack(nearest).ravel(), np.arange(size + 1) * count))
    return links + links.T


def smoothed(points: np.ndarray, graph: csr_array) -> np.ndarray:
    """Each row is drawn to its neighbours', so that a chain of alike documents closes up."""
    for _ in range(_SMOOTHINGS):
        points = unit_columns((graph @ points).T).T
    return points


def _agreement(points: np.ndarray, labels: np.ndarray) -> float:
    """How often neighbours share a label: 0 if as by chance, 1 if always. From the first rows."""
    likeness = points[:_BLOCK] @ points.T
    np.fill_diagonal(likeness, -np.inf)
    shares = np.bincount(labels + 1) / len(labels)
    chance = shares @ shares
    nearest = _largest(likeness, int(np.clip(chance * len(labels) / 2, 1, _NEIGHBOURS)))
    same = np.mean(labels[nearest] == labels[:_BLOCK, None])
    return float(max(same - chance, 0) / max(1 - chance, 1e-9))


def _largest(X: np.ndarray, count: int) -> np.ndarray:
    """The columns of each row's largest entries, in falling order."""
    columns = np.argpartition(X, -count, axis=1)[:, -count:]
    order = np.argsort(-np.take_along_axis(X, columns, axis=1), axis=1, kind="stable")
    return np.take_along_axis(columns, order, axis=1)
