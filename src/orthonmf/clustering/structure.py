"""Whether documents form clusters at all. A fit finds some in any data, so it cannot tell."""

import numpy as np
from scipy.sparse import csr_array

from orthonmf.text import weighting

from .fitting import Recipe, quick_labels
from .likelihood import totals

_SHUFFLES = 30
_DEVIATIONS = 3  # shuffled text gives 0, give or take 1


def has_clusters(counts: csr_array, k: int, rng: np.random.Generator) -> bool:
    """Cluster by half of the words, and see if the documents of a cluster share the other half.

    Were the words shuffled between documents, they would share them no more than any others do.
    """
    frequencies = weighting.document_frequencies(counts)
    words = np.argsort(-frequencies, kind="stable")[: np.count_nonzero(frequencies > 1)]
    halves = counts[:, np.sort(words[::2])], counts[:, np.sort(words[1::2])]
    found = [_excess(*pair, k, rng) for pair in (halves, halves[::-1])]
    return bool(np.mean(found) > _DEVIATIONS)


def _excess(seen: csr_array, unseen: csr_array, k: int, rng: np.random.Generator) -> float:
    """In standard deviations of what shuffled labels give."""
    labels = quick_labels(seen, k, Recipe(refinements=1), rng)
    rows = (labels >= 0) & (np.diff(unseen.indptr) > 0)
    if rows.sum() < 2:
        return 0.0
    # Shares of a document, so that its length has no say; and each word with the same variance.
    X, labels = weighting.scale_rows(unseen[rows], 1 / unseen[rows].sum(axis=1)), labels[rows]
    X = weighting.scale_columns(X, 1 / np.sqrt(np.maximum(X.sum(axis=0), 1e-300)))
    own = weighting.row_norms(X) ** 2

    def likeness(labels: np.ndarray) -> float:
        pairs = (totals(X, labels, k) ** 2).sum(axis=0) - np.bincount(labels, own, k)
        return float((pairs / np.maximum(np.bincount(labels, minlength=k), 1)).sum())

    chance = np.array([likeness(rng.permutation(labels)) for _ in range(_SHUFFLES)])
    return float((likeness(labels) - chance.mean()) / max(chance.std(), 1e-9))
