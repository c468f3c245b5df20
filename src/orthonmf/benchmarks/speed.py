"""Time the solvers beside scikit-learn's multiplicative one, and on ever more documents."""

import random
import time
import tracemalloc
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from statistics import median
from typing import Any

import numpy as np
from scipy.sparse import csc_array, hstack
from sklearn.decomposition import non_negative_factorization
from threadpoolctl import threadpool_limits

from orthonmf.factorization.models import PAPER_MODELS
from orthonmf.factorization.solver import factorize
from orthonmf.factorization.starts import uniform
from orthonmf.paper.experiment.datasets import Dataset

_ITERATIONS = 20
_LARGE_RANK = 50
_SCALING_REPEATS = 5


def time_solvers(dataset: Dataset, repeats: int) -> Iterator[dict[str, Any]]:
    """At the dataset's rank, the odd ranks near it, and a large one."""
    A, k = dataset.A, dataset.rank
    for rank in sorted({k - 3, k - 1, k, k + 1, _LARGE_RANK} & set(range(2, min(A.shape) + 1))):
        start = uniform(A, rank, "BSC", np.random.default_rng(0))
        B, C = start["B"], start["C"]
        calls: dict[str, Callable[[], object]] = {
            name: partial(factorize, A, rank, name, init=start, max_iter=_ITERATIONS)
            for name in PAPER_MODELS
        }
        # Both ways round, and the quicker counts.
        calls["rows"] = partial(_scikit_learn, A.T, C.T, B.T)
        calls["columns"] = partial(_scikit_learn, A, B, C)
        seconds = _interleaved(calls, repeats if rank < _LARGE_RANK else 1 + repeats // 4)
        peer = min(seconds.pop("rows"), seconds.pop("columns"))
        yield {"dataset": dataset.name, "rank": rank, "peer": peer, "seconds": seconds}


def time_scaling(dataset: Dataset, scales: Iterable[int], threads: int) -> Iterator[dict[str, Any]]:
    """LS and AU-B, the leanest and the hungriest, on copies of the dataset's documents."""
    for scale in scales:
        A = csc_array(hstack([dataset.A] * scale, format="csc"))
        held = A.data.nbytes + A.indices.nbytes + A.indptr.nbytes
        for algorithm in "LS", "AU-B":
            fit = partial(
                factorize, A, dataset.rank, algorithm, max_iter=_ITERATIONS, random_state=0
            )
            calls = {"one": fit, "many": partial(fit, n_jobs=threads)}
            seconds = _interleaved(calls, _SCALING_REPEATS)
            tracemalloc.start()  # the kernels allocate nothing, so NumPy's arrays are all there is
            fit()
            peak = held + tracemalloc.get_traced_memory()[1]
            tracemalloc.stop()
            yield {
                **{"dataset": dataset.name, "scale": scale, "algorithm": algorithm},
                **{"nonzeros": A.nnz, "threads": threads, "seconds": seconds},
                **{"peak": peak, "matrix": held, "factors": 8 * dataset.rank * sum(A.shape)},
            }


def _scikit_learn(X: Any, W: np.ndarray, H: np.ndarray) -> object:
    options = {"init": "custom", "solver": "mu", "tol": 0, "max_iter": _ITERATIONS}
    return non_negative_factorization(X, W.copy(), H.copy(), len(H), **options)


def _interleaved(calls: Mapping[str, Callable[[], object]], repeats: int) -> dict[str, float]:
    """Median seconds. Round one warms up.

    Calls take turns in a shuffled order, so a busy spell or a cold cache hits all alike.
    """
    seconds: dict[str, list[float]] = {name: [] for name in calls}
    shuffler = random.Random(0)
    with threadpool_limits(1):
        for _ in range(1 + repeats):
            for name, call in shuffler.sample(list(calls.items()), len(calls)):
                began = time.perf_counter()
                call()
                seconds[name].append(time.perf_counter() - began)
    return {name: median(values[1:]) for name, values in seconds.items()}
