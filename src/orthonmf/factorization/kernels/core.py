"""Coordinate descent on a small square matrix whose rows and columns are both coupled."""

import numpy as np

from .compiling import Kernel
from .dense import add_row
from .simd import Array, Value, loop


def descend_core(
    S: np.ndarray, P: np.ndarray, L: np.ndarray, Q: np.ndarray, sweeps: int
) -> np.ndarray:
    """From S, find a Y ≥ 0 with a lower  −⟨Y, P⟩ + ½⟨YᵀLY, Q⟩, by exact steps along each entry."""
    Y = S.copy()
    _descend(Y, P, L, Q, sweeps, np.empty((2, len(S))))
    return Y


@Kernel
def _descend(Y: Array, P: Array, L: Array, Q: Array, sweeps: Value, scratch: Array) -> None:
    k, LY, slope = Y.shape[0], 0, 1  # the rows of `scratch`: row p of LY, and of LYQ − P
    for _ in loop(0, sweeps):
        for p in loop(0, k):
            for q in loop(0, k):
                scratch[LY, q], scratch[slope, q] = 0.0, 0.0 - P[p, q]
            for r in loop(0, k):
                add_row(scratch, LY, L[p, r], Y, r)
            for r in loop(0, k):
                add_row(scratch, slope, scratch[LY, r], Q, r)
            for q in loop(0, k):
                old, curvature = Y[p, q], np.maximum(L[p, p] * Q[q, q], 1e-300)
                Y[p, q] = new = np.maximum(old - scratch[slope, q] / curvature, 0.0)
                add_row(scratch, slope, L[p, p] * (new - old), Q, q)
