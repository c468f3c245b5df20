"""How soon `ProjectiveNMF` reaches the error of the `opnmf` package, and its memory.

Both fit with their defaults, on one thread. Times are processor seconds, and errors are
‖X − X W Wᵀ‖ ÷ ‖X‖.
"""

import math
import time
import tracemalloc
from importlib.util import find_spec
from statistics import median
from typing import Any

import numpy as np
from sklearn.datasets import load_digits, load_sample_image
from sklearn.feature_extraction.image import extract_patches_2d
from threadpoolctl import threadpool_limits

from orthonmf.projective_nmf import ProjectiveNMF

# The solver was designed on the first two. The others chose nothing.
_RACES = [("china", 12), ("digits", 10), ("digits", 16), ("flower", 6), ("flower", 20)]
_SEEDS = range(3)


def measure_projective() -> dict[str, Any]:
    """There are no races where opnmf is not installed."""
    races = _RACES if find_spec("opnmf") else []
    with threadpool_limits(1):
        rows = [{"data": name, "rank": k} | race(samples(name), k) for name, k in races]
        return {"races": rows, "memory": peak_memory(200, 200_000, 12)}


def samples(name: str) -> np.ndarray:
    """scikit-learn's digits, or 600 grey 28 × 28 patches of one of its photographs."""
    if name == "digits":
        X = load_digits().data
        return X[:, X.any(axis=0)]  # opnmf fails on a feature that is all zero
    grey = load_sample_image(f"{name}.jpg").mean(axis=2) / 255
    return extract_patches_2d(grey, (28, 28), max_patches=600, random_state=0).reshape(600, -1)


def race(X: np.ndarray, rank: int) -> dict[str, float]:
    """One fit of opnmf, and our medians over the seeds."""
    from opnmf.opnmf import opnmf

    np.random.seed(0)  # noqa: NPY002  (opnmf takes no seed)
    began = time.process_time()
    W = opnmf(X.T, rank)[0]  # it projects the rows of its input
    seconds, goal = time.process_time() - began, _error(X, W)
    fits = [_timed(X, ProjectiveNMF(rank, random_state=seed)) for seed in _SEEDS]
    return {
        "peer_error": goal,
        "peer_seconds": seconds,
        "seconds_to_reach": median(_seconds_to_reach(goal, X, model) for model, _ in fits),
        "error": median(_error(X, model.components_.T) for model, _ in fits),
        "seconds": median(seconds for _, seconds in fits),
    }


def peak_memory(height: int, width: int, rank: int) -> dict[str, float]:
    """A whole fit of planted parts, under noise as large as they are. The peak includes X."""
    rng = np.random.default_rng(0)
    tracemalloc.start()
    X = rng.random((height, width))
    for row in X:
        row += np.resize(rng.random(rank), width)
    seconds = _timed(X, ProjectiveNMF(rank, random_state=0))[1]
    peak = tracemalloc.get_traced_memory()[1] / X.nbytes
    tracemalloc.stop()
    return {"height": height, "width": width, "rank": rank, "seconds": seconds, "peak": peak}


def _error(X: np.ndarray, W: np.ndarray) -> float:
    return float(np.linalg.norm(X - X @ W @ W.T) / np.linalg.norm(X))


def _timed(X: np.ndarray, model: ProjectiveNMF) -> tuple[ProjectiveNMF, float]:
    began = time.process_time()
    return model.fit(X), time.process_time() - began


def _seconds_to_reach(goal: float, X: np.ndarray, model: ProjectiveNMF) -> float:
    """Of a new fit, start included, that is cut off where the model's error passed the goal."""
    passed = np.sqrt(2 * model.history_["objective"]) <= goal * np.linalg.norm(X)
    options = model.get_params() | {"max_iter": passed.argmax(), "tol": 0}
    return _timed(X, ProjectiveNMF(**options))[1] if passed.any() else math.inf
