"""Columns of C for new documents, with the word factor held fixed."""

import numpy as np

from .kernels.layout import padded
from .kernels.rows import descend_rows

_SWEEPS = 1000


def best_single(P: np.ndarray, H: np.ndarray) -> np.ndarray:
    """For each row p of P, the c ≥ 0 with one nonzero at most and the least ½cHcᵀ − c·p."""
    diagonal = np.where(H.diagonal() > 0, H.diagonal(), np.inf)
    best = (P / np.sqrt(diagonal)).argmax(axis=1)
    return P / diagonal * (best[:, None] == np.arange(len(H)))


def best_mixture(P: np.ndarray, H: np.ndarray) -> np.ndarray:
    """The same with any number of nonzeros: a local least, if H is not positive definite."""
    found = descend_rows(padded(best_single(P, H)), padded(P), padded(H, square=True), _SWEEPS)
    return found[:, : len(H)].copy()
