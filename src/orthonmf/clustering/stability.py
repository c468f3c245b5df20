"""How much of each cluster comes back when the documents are resampled (after Hennig)."""

import numpy as np
from scipy.sparse import csr_array

from .fitting import Recipe, quick_labels, side_by_side

SHAKY = 0.7  # a cluster with less stability is not to be trusted

_REFITS, _LARGE_REFITS = 6, 4  # a large sample varies less, and costs more
_SHARE = 2 / 3  # of the documents; with more, even a split at random comes back
_MOST, _MOST_PER_CLUSTER = 4000, 250  # documents in a refit


def stability(
    counts: csr_array, labels: np.ndarray, k: int, recipe: Recipe, seed: int, n_jobs: int | None
) -> np.ndarray:
    """The mean Jaccard overlap of each cluster with its best match in a refit from scratch."""
    size = min(round(_SHARE * len(labels)), max(_MOST, _MOST_PER_CLUSTER * k))

    def overlaps(rng: np.random.Generator) -> np.ndarray:
        rows = rng.permutation(len(labels))[:size]
        again = quick_labels(counts[rows], k, recipe.lighter, rng)
        return best_overlaps(labels[rows], again, k)

    streams = np.random.default_rng(seed).spawn(_REFITS if size < _MOST else _LARGE_REFITS)
    found = np.array(side_by_side(overlaps, streams, n_jobs))
    return np.nansum(found, axis=0) / np.maximum(np.isfinite(found).sum(axis=0), 1)


def best_overlaps(labels: np.ndarray, others: np.ndarray, k: int) -> np.ndarray:
    """For each cluster of `labels`, the best |A ∩ B| ÷ |A ∪ B| among `others`; NaN if it is absent.

    Documents that either leaves unassigned do not count.
    """
    both = (labels >= 0) & (others >= 0)
    table = np.bincount(labels[both] * k + others[both], minlength=k * k).reshape(k, k)
    sizes = table.sum(axis=1)
    unions = np.maximum(sizes[:, None] + table.sum(axis=0) - table, 1)
    return np.where(sizes > 0, (table / unions).max(axis=1), np.nan)
