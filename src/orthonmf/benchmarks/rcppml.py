"""How soon CD and RcppML, an R package, reach the same error in plain NMF."""

import os
import shutil
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from scipy.io import mmwrite
from scipy.sparse import csc_array

from orthonmf.errors import InputError
from orthonmf.factorization.solver import factorize
from orthonmf.paper.experiment.datasets import Dataset

SHORTFALL = 0.01  # of the part of ‖A‖² that the worse of the two explains in the end

_LADDER = (1, 2, 3, 4, 5, 6, 8, 10, 13, 17, 22, 30)  # the iterations of each timed fit
_SEEDS = (1, 2, 3)

# Arguments: the matrix, the rank, the seeds, the ladder. Prints seconds and ‖A‖² − ‖A − WDH‖².
_R = """
library(Matrix)
given <- commandArgs(TRUE)
numbers <- function(text) as.integer(strsplit(text, ",")[[1]])
A <- as(readMM(given[1]), "CsparseMatrix")
fit <- function(seed, n) RcppML::nmf(A, numbers(given[2]), 0, n, verbose = FALSE, seed = seed)
invisible(fit(1, 1))
for (seed in numbers(given[3])) for (n in numbers(given[4])) {
  seconds <- sum(system.time(found <- fit(seed, n), gcFirst = FALSE)[c("user.self", "sys.self")])
  H <- found$h * found$d
  W <- found$w
  explained <- 2 * sum(W * as.matrix(A %*% t(H))) - sum(crossprod(W) * tcrossprod(H))
  cat(sprintf("%.12g %.12g", seconds, explained), fill = TRUE)
}
"""


def rcppml_version() -> str | None:
    """None where R or the package is missing."""
    if not shutil.which("Rscript"):
        return None
    done = _run_r("-e", "cat(format(packageVersion('RcppML')))")
    return None if done.returncode else done.stdout


def race(dataset: Dataset) -> Iterator[dict[str, Any]]:
    """Each on one thread, from random starts of its own. Processor time; medians over the seeds."""
    A, k = dataset.A, dataset.rank
    runs = {"RcppML": _theirs(A, k), "CD-U": _ours(A, k)}  # seeds × ladder × (seconds, explained)
    goals = (1 - SHORTFALL) * np.minimum(*(run[:, :, 1].max(axis=1) for run in runs.values()))
    total = float(np.sum(A.data**2))
    for name, run in runs.items():
        steps = (run[:, :, 1] >= goals[:, None]).argmax(axis=1)
        yield {
            **{"dataset": dataset.name, "rank": k, "solver": name},
            "seconds": median(run[range(len(run)), steps, 0].tolist()),
            "iterations": median(_LADDER[step] for step in steps),
            "error": median(np.sqrt(1 - goals / total).tolist()),
            "last_error": median(np.sqrt(np.maximum(1 - run[:, -1, 1] / total, 0)).tolist()),
        }


def _ours(A: csc_array, rank: int) -> np.ndarray:
    def timed(seed: int, n: int) -> tuple[float, float]:
        began = time.process_time()
        options: dict[str, Any] = {"alpha": 0, "init": "scaled", "history": False}
        fit = factorize(A, rank, "CD-U", max_iter=n, random_state=seed, **options)
        return time.process_time() - began, np.sum(A.data**2) - 2 * fit.history["objective"][-1]

    timed(1, 1)  # loads the kernels
    return np.array([[timed(seed, n) for n in _LADDER] for seed in _SEEDS])


def _theirs(A: csc_array, rank: int) -> np.ndarray:
    with TemporaryDirectory() as scratch:
        script, matrix = Path(scratch, "race.R"), Path(scratch, "A.mtx")
        script.write_text(_R)
        mmwrite(matrix, A, field="real", symmetry="general")
        lists = (",".join(map(str, each)) for each in ([rank], _SEEDS, _LADDER))
        done = _run_r(str(script), str(matrix), *lists)
    if done.returncode:
        raise InputError(f"speed: RcppML failed: {' '.join(done.stderr.split())}")
    return np.array(done.stdout.split(), float).reshape(len(_SEEDS), len(_LADDER), 2)


def _run_r(*arguments: str) -> subprocess.CompletedProcess[str]:
    environment = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    return subprocess.run(["Rscript", *arguments], env=environment, capture_output=True, text=True)
