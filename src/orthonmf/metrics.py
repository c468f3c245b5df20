"""How well clusters match reference classes. Each score is a function of the contingency table."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from .errors import InputError

UNASSIGNED = -1  # the label of what is in no cluster


def contingency(classes: Any, clusters: Any) -> np.ndarray:
    """Counts with a row for each class and a column for each cluster that occurs."""
    if np.ndim(classes) != 1 or np.shape(classes) != np.shape(clusters) or not len(classes):
        raise InputError(
            "classes and clusters must be equally long, non-empty lists, "
            f"not of shapes {np.shape(classes)} and {np.shape(clusters)}"
        )
    rows, columns = _numbered(np.asarray(classes)), _numbered(np.asarray(clusters))
    width = columns.max() + 1
    counts = np.bincount(rows * width + columns, minlength=(rows.max() + 1) * width)
    return counts.reshape(-1, width)


def _numbered(labels: np.ndarray) -> np.ndarray:
    """Each label's place among those that occur. Sorting would add a tenth to a trial's time."""
    if labels.dtype.kind == "i" and labels.min() >= 0 and labels.max() < len(labels):
        return np.cumsum(np.bincount(labels) > 0)[labels] - 1
    return np.unique(labels, return_inverse=True)[1]


def mutual_information(table: np.ndarray) -> float:
    """Σ p(r,s) log₂(p(r,s) ÷ p(r)p(s)), in bits."""
    return max(_bits(table.sum(axis=0)) + _bits(table.sum(axis=1)) - _bits(table), 0.0)


def entropy(table: np.ndarray) -> float:
    """−Σ c_rs log₂(c_rs ÷ c_r) ÷ (N log₂ S), for S classes. The paper omits the minus sign."""
    conditional = max(_bits(table) - _bits(table.sum(axis=0)), 0.0)
    return conditional / float(np.log2(len(table))) if len(table) > 1 else 0.0


def purity(table: np.ndarray) -> float:
    return float(table.max(axis=0).sum() / table.sum())


def fmeasure(table: np.ndarray) -> float:
    """The plain mean over classes of the best F that a cluster reaches for the class."""
    return float(_f(table).max(axis=1).mean())


def fmeasure_by_overlap(table: np.ndarray) -> float:
    """The same, but each class takes the cluster that holds most of it."""
    most = table == table.max(axis=1, keepdims=True)
    return float((_f(table) * most).max(axis=1).mean())


def normalized_mutual_information(table: np.ndarray) -> float:
    """MI over the arithmetic mean of the two entropies."""
    mean = (_bits(table.sum(axis=0)) + _bits(table.sum(axis=1))) / 2
    return mutual_information(table) / mean if mean else 1.0


def accuracy(table: np.ndarray) -> float:
    """The share matched under the best one-to-one pairing of clusters with classes."""
    return float(_best_pairing(table if len(table) <= table.shape[1] else table.T) / table.sum())


SCORES = {
    "mi": mutual_information,
    "entropy": entropy,
    "purity": purity,
    "fmeasure": fmeasure,
    "nmi": normalized_mutual_information,
    "accuracy": accuracy,
}


def score(classes: Any, clusters: Any, names: Iterable[str] = SCORES) -> dict[str, float]:
    table = contingency(classes, clusters)
    return {name: SCORES[name](table) for name in names}


def _best_pairing(table: np.ndarray) -> float:
    """The largest sum with a different column for each row, by the Hungarian method.

    SciPy's takes longer to import than a small file takes to cluster.
    """
    rows, columns = table.shape
    holder = np.full(columns + 1, -1)  # each column's row; the last column is the way in
    u, v = np.zeros(rows), np.zeros(columns + 1)  # the dual variables
    for row in range(rows):
        holder[at := columns] = row
        slack, came_from = np.full(columns + 1, np.inf), np.zeros(columns + 1, int)
        seen = np.zeros(columns + 1, bool)
        while holder[at] >= 0:  # grow the shortest path to a free column
            seen[at] = True
            costs = np.append(-table[holder[at]] - u[holder[at]] - v[:-1], np.inf)
            shorter = ~seen & (costs < slack)
            slack[shorter], came_from[shorter] = costs[shorter], at
            step = slack[at := int(np.where(seen, np.inf, slack).argmin())]
            u[holder[seen]] += step
            v[seen] -= step
            slack[~seen] -= step
        while at != columns:
            holder[at] = holder[came_from[at]]
            at = came_from[at]
    taken = np.flatnonzero(holder[:-1] >= 0)
    return table[holder[taken], taken].sum()


def _f(table: np.ndarray) -> np.ndarray:
    """2·precision·recall ÷ (precision + recall) of each cluster for each class."""
    return 2 * table / (table.sum(axis=1, keepdims=True) + table.sum(axis=0))


def _bits(counts: np.ndarray) -> float:
    p = counts[counts > 0] / counts.sum()
    return float(-(p * np.log2(p)).sum())
