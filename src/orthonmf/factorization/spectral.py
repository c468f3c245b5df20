"""The leading singular vectors of A, and a partition of its columns by k-means on them."""

import numpy as np
from scipy.sparse import csc_array

_RESTARTS = 10
_ROUNDS = 100
_SETTLED = 1e-3  # the share of points still moving; the solver that follows does the rest


def leading_svd(
    A: csc_array, rank: int, rng: np.random.Generator
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """U, s, Vᵀ with s descending."""
    from scipy.sparse.linalg import svds  # slow to import, and most fits never need it

    if min(A.shape) <= 2 * rank + 1:  # too small for ARPACK
        U, s, Vt = np.linalg.svd(A.toarray(), full_matrices=False)
    else:
        U, s, Vt = svds(A, rank, v0=rng.random(min(A.shape)))
    order = np.argsort(-s, kind="stable")[:rank]
    return U[:, order], s[order], Vt[order]


def spectral_partition(A: csc_array, rank: int, rng: np.random.Generator) -> np.ndarray:
    """A cluster for each column, by its direction in the leading singular subspace."""
    _, s, Vt = leading_svd(A, rank, rng)
    points = unit_columns(s[:, None] * Vt).T
    runs = (_kmeans(points, rank, rng) for _ in range(_RESTARTS))
    return max(runs, key=lambda run: run[0])[1]


def unit_columns(X: np.ndarray) -> np.ndarray:
    norms = np.linalg.norm(X, axis=0)
    return X / np.where(norms > 0, norms, 1)


def _kmeans(points: np.ndarray, k: int, rng: np.random.Generator) -> tuple[float, np.ndarray]:
    """Spherical k-means on unit rows: the sum of their cosines with their centres, and labels."""
    centres, labels = _spread_centres(points, k, rng), np.full(len(points), -1)
    for _ in range(_ROUNDS):
        cosines = points @ centres
        previous, labels = labels, cosines.argmax(axis=1)
        if (labels != previous).mean() <= _SETTLED:
            break
        centres = unit_columns(np.array([np.bincount(labels, x, k) for x in points.T]))
    return float(cosines.max(axis=1).sum()), labels


def _spread_centres(points: np.ndarray, k: int, rng: np.random.Generator) -> np.ndarray:
    """Greedy k-means++: of a few points drawn by distance, the one that lowers it most."""
    distances = 2.0 * points.any(axis=1)  # an empty column is never drawn
    chosen = []
    for _ in range(k):
        total = distances.sum()
        drawn = rng.choice(len(points), 2 + int(np.log(k)), p=distances / total if total else None)
        trials = np.minimum(distances, np.maximum(1 - points[drawn] @ points.T, 0))
        best = trials.sum(axis=1).argmin()
        chosen.append(drawn[best])
        distances = trials[best]
    return points[chosen].T
