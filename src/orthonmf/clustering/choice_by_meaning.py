"""Choose the number of clusters where there are vectors. Words alone may then say nothing."""

import numpy as np
from scipy.sparse import csr_array

from orthonmf.factorization.kmeans import kmeans
from orthonmf.text import weighting

from .choice import Choice
from .likelihood import totals
from .meaning import WORDS, centred, neighbours, smoothed, unit_words
from .structure import has_clusters

MOST = 100  # clusters, where no range is given
_DOCUMENTS, _TRIED = 4000, 36  # in the sample; and ks, ever further apart
_RIVAL = 0.95  # of the best score
_CHANCE = 2  # times the score of shuffled vectors: with less, they form no clusters


def choose_k_by_meaning(counts: csr_array, vectors: np.ndarray, ks: range, seed: int) -> Choice:
    """From `ks`, or freely if that is empty. The rows are in a shuffled order."""
    rng, size = np.random.default_rng(seed), max(_DOCUMENTS, 20 * max(ks, default=0))
    counts, vectors = counts[:size], vectors[:size]
    allowed = np.array(ks or range(2, min(len(vectors) // 2, MOST) + 1) or [1])
    places = np.geomspace(1, len(allowed), _TRIED).round().astype(int) - 1
    tried = allowed if len(allowed) <= _TRIED else allowed[np.unique(places)]

    scores = _scores(counts, vectors, tried, rng)
    best, *others = tried[np.argsort(-scores, kind="stable")].tolist()
    shares = scores / max(scores.max(), np.finfo(float).tiny)
    unclear = (abs(tried[shares > _RIVAL] - best) > max(1, best / 4)).any()
    verdict = "unclear" if unclear else "clear"
    chance = _scores(counts, rng.permuted(vectors, axis=0), np.array([best]), rng)
    if scores.max() <= _CHANCE * chance[0] and not has_clusters(counts, max(best, 2), rng):
        verdict, best, others = "none", 1 if tried[0] == 1 else best, []
    at_limit = tried[0] < best == (ks[-1] if ks else MOST) < len(vectors)
    measure = "how distinct the clusters are"
    return Choice(best, tried, shares, others[:2], verdict, measure, bool(at_limit))


def _scores(
    counts: csr_array, vectors: np.ndarray, ks: np.ndarray, rng: np.random.Generator
) -> np.ndarray:
    """For each k: the modularity of the graph of neighbours, times the silhouette."""
    points = centred(vectors, vectors.mean(axis=0))
    words = unit_words(counts, weighting.idf(counts))
    graph = neighbours(points, words, len(points) // 8)
    smooth, links, scores = smoothed(points, graph), graph.tocoo(), []
    weights = links.data * (links.row != links.col)
    weights /= max(weights.sum(), 1e-9)
    for k in ks.tolist():
        labels = kmeans(smooth, k, rng)
        one, other = labels[links.row], labels[links.col]
        modularity = weights @ (one == other) - (np.bincount(one, weights) ** 2).sum()
        scores.append(max(modularity, 0) * max(_silhouette(points, words, labels), 0))
    return np.array(scores)


def _silhouette(points: np.ndarray, words: csr_array, labels: np.ndarray) -> float:
    """Rousseeuw's, by the likeness that finds neighbours, and from each cluster's sum alone."""
    _, labels, sizes = np.unique(labels, return_inverse=True, return_counts=True)
    if len(sizes) < 2:
        return 0.0
    members = labels[:, None] == np.arange(len(sizes))
    sums = points @ (points.T @ members) + WORDS * (words @ totals(words, labels, len(sizes)))
    sums[members] -= (points**2).sum(axis=1) + WORDS * weighting.row_norms(words) ** 2
    distances = 1 + WORDS - sums / np.maximum(sizes - members, 1)
    own, other = distances[members], np.where(members, np.inf, distances).min(axis=1)
    widths = (other - own) / np.maximum(np.maximum(own, other), 1e-9)
    return float(np.mean(widths * (sizes[labels] > 1)))
