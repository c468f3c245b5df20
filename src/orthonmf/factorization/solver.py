"""`factorize`, and the one loop that runs every algorithm."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import repeat
from typing import Any

import numpy as np

from orthonmf.errors import InputError

from .algorithms import ALGORITHMS, Algorithm
from .kernels.matrices import entries
from .kernels.threads import threads
from .models import MODELS
from .objective import Orthogonality, Point, squared_norm
from .rules import Safeguards
from .starts import STARTS, Start
from .validation import (
    as_matrix,
    as_start,
    check_choice,
    check_flag,
    check_integer,
    check_number,
    check_scale,
)

HISTORY = ("objective", "paper_error", "inner_iterations", "kkt_residual")
_TOL_EVERY = 5  # iterations between checks of `tol`, in a fit that keeps no history


@dataclass(frozen=True)
class Factorization:
    """A ≈ BSC, or A ≈ BC with `S` None.

    `history` has an array for each name in `HISTORY`: entry 0 is the start, entry i follows
    iteration i. `stop_reason` is the argument that ended the fit: "tol", "plateau" or "max_iter".
    """

    B: np.ndarray
    S: np.ndarray | None
    C: np.ndarray
    history: dict[str, np.ndarray]
    n_iter: int
    stop_reason: str

    @property
    def converged(self) -> bool:
        return self.stop_reason == "tol"

    @property
    def document_labels(self) -> np.ndarray:
        """The largest entry of each column of C."""
        return self.C.argmax(axis=0)

    @property
    def word_labels(self) -> np.ndarray:
        """The largest entry of each row of B."""
        return self.B.argmax(axis=1)


@dataclass(frozen=True)
class _Stopping:
    max_iter: int
    tol: float
    plateau: float
    plateau_over: str


def factorize(
    A: Any,
    rank: int,
    algorithm: str = "AU-U",
    *,
    alpha: float = 0.1,
    beta: float = 1.0,
    relative: bool = False,
    max_iter: int = 20,
    tol: float = 0.0,
    plateau: float = 0.0,
    plateau_over: str = "iteration",
    init: str | Mapping[str, Any] = "uniform",
    n_init: int = 1,
    random_state: Any = None,
    delta: float = 1e-8,
    delta_s: float | None = None,
    sigma: float = 1e-8,
    step: float = 10.0,
    n_jobs: int | None = 1,
    history: bool = True,
    dtype: Any = np.float64,
) -> Factorization:
    """Factorize the nonnegative words × documents matrix A, sparse or dense. Nothing is modified.

    algorithm     LS, D-U, D-B, MU-U, AU-U, MU-B, AU-B (the paper's), CD-U, CD-B, EM-U or KL-U
    alpha, beta   weights of the penalties on C and B, in the algorithms that have them
    relative      fit A ÷ ‖A‖ and scale the result back, so the weights are in units of ‖A‖²
                  and no setting depends on the scale of A
    max_iter      the most iterations
    tol           stop once the KKT residual is below this
    plateau       stop once `paper_error` changes by less than this over `plateau_over`:
                  a whole "iteration", or the update of "S" in the models that have one
    init          "uniform", "scaled", "nndsvd", "spectral", or {"B": ..., "S": ..., "C": ...}
    n_init        the number of starts drawn; the fit with the least objective is returned
    random_state  anything that `numpy.random.default_rng` takes; None follows `np.random.seed`
    delta, sigma, step   the paper's δ, σ and step; `delta_s` is another δ for S alone
    n_jobs        threads, -1 for all; the result does not depend on it
    history       False records only the start and the end, and checks `tol` every 5 iterations

    Raises `InputError`, a `ValueError`, for a bad argument or a fit that turns non-finite.
    """
    check_choice("algorithm", algorithm, ALGORITHMS)
    for name, count, least in ("rank", rank, 1), ("max_iter", max_iter, 0), ("n_init", n_init, 1):
        check_integer(name, count, least)
    for name, value in ("alpha", alpha), ("beta", beta), ("tol", tol), ("plateau", plateau):
        check_number(name, value)
    delta_s = delta if delta_s is None else delta_s
    for name, value in ("delta", delta), ("delta_s", delta_s), ("sigma", sigma):
        check_number(name, value, above=True)
    check_number("step", step, 1, above=True)
    check_choice("plateau_over", plateau_over, ("iteration", "S"))
    check_flag("relative", relative)
    check_flag("history", history)
    A = as_matrix(A, keep_dense=True, dtype=dtype)
    if rank > min(A.shape):
        raise InputError(f"rank {rank} exceeds the smaller side of A, of shape {A.shape}")

    chosen = ALGORITHMS[algorithm]
    model, weights = MODELS[algorithm], {"B": float(beta), "C": float(alpha)}
    orthogonality = {name: Orthogonality(weight=weights[name]) for name in model.penalized}
    orthogonality |= {name: Orthogonality(multiplier=True) for name in model.constrained}
    heaviest = max((weights[name] for name in model.penalized), default=0.0)
    safeguards = Safeguards(float(delta), float(delta_s), float(sigma), float(step))
    stopping = _Stopping(max_iter, tol, plateau, plateau_over)
    # The factor without a constraint carries the scale of A.
    scale, free = 1.0, "S" if "S" in model.factors else "B"
    if relative:
        scale = math.sqrt(squared_norm(entries(A)))
        A = A / scale

    if isinstance(init, Mapping):
        start = as_start(init, model.factors, A.shape, rank)
        starts = iter([start | {free: start[free] / scale} if relative else start])
    else:
        check_choice("init", init, STARTS)
        rng = generator(random_state)
        starts = (STARTS[init](A, rank, model.factors, rng) for _ in range(n_init))

    def fit_from(start: Start) -> Factorization:
        point = Point(A, start, orthogonality)
        check_scale(point.norm_squared, A.shape[1], delta * chosen.uses_delta, tol, heaviest)
        rows, n_iter, reason = _solve(chosen, point, safeguards, stopping, history)
        record = dict(zip(HISTORY, map(np.array, zip(*rows, strict=True)), strict=True))
        factors = point.unpadded()
        factors[free] *= scale
        record["objective"] *= scale**chosen.degree
        record["paper_error"] *= scale
        return Factorization(factors["B"], factors.get("S"), factors["C"], record, n_iter, reason)

    # An overflow is reported once, by `_solve`.
    with threads(n_jobs), np.errstate(all="ignore"):
        return min(map(fit_from, starts), key=lambda fit: fit.history["objective"][-1])


def _solve(
    algorithm: Algorithm, point: Point, safeguards: Safeguards, stop: _Stopping, history: bool
) -> tuple[list[tuple[float, ...]], int, str]:
    """Iterate to a stop. Return the recorded rows of `HISTORY`, the iterations and the reason."""
    rows: list[tuple[float, ...]] = []
    flat = _plateaus(point, stop)
    for n_iter, rejected in enumerate(algorithm.iterations(point, safeguards)):
        reason = "plateau" if next(flat) else "max_iter" if n_iter == stop.max_iter else None
        recorded = history or not n_iter
        if recorded or reason or (stop.tol and n_iter % _TOL_EVERY == 0):
            residual = algorithm.kkt_residual(point)
            row = algorithm.objective(point), point.paper_error, rejected, residual
            if not all(map(math.isfinite, row)):
                raise InputError(
                    f"the fit turned non-finite by iteration {n_iter}: "
                    "A, the start, alpha or beta is too large"
                )
            reason = "tol" if residual < stop.tol else reason
            if recorded or reason:
                rows.append(row)
        if reason:
            return rows, n_iter, reason
    raise AssertionError("an algorithm iterates for ever")


def _plateaus(point: Point, stop: _Stopping) -> Iterator[bool]:
    """At the start and after each iteration: whether the paper's rule would stop there."""
    if not stop.plateau:
        yield from repeat(False)
    flat = False
    while True:
        error, S = point.paper_error, point.factors.get("S")
        yield flat
        before = point.paper_error_with(S) if S and stop.plateau_over == "S" else error
        flat = abs(point.paper_error - before) < stop.plateau


def generator(random_state: Any) -> np.random.Generator:
    """None draws a seed from NumPy's global state, which `np.random.seed` sets."""
    if random_state is None or random_state is np.random:
        random_state = np.random.randint(2**31, size=4, dtype=np.int64)  # noqa: NPY002
    elif isinstance(random_state, np.random.RandomState):
        random_state = random_state.randint(2**31)
    try:
        return np.random.default_rng(random_state)
    except (TypeError, ValueError):
        raise InputError(
            f"random_state must be None, a whole number from 0 or a generator, not {random_state!r}"
        ) from None
