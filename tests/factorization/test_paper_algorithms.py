import numpy as np
import pytest
from factorization import naive
from numpy.testing import assert_allclose
from scipy import sparse
from sklearn.decomposition import non_negative_factorization

from orthonmf import factorize
from orthonmf.factorization.kernels.dense import entrywise
from orthonmf.factorization.objective import Orthogonality, Point, gradient


@pytest.mark.parametrize("name", naive.PAPER)
@pytest.mark.parametrize(
    ("rank", "alpha", "beta", "deltas"),
    [(3, 0.1, 1.0, (1e-8, 1e-8)), (5, 300.0, 70.0, (1e-8, 1e-8)), (17, 2.0, 0.3, (1e-3, 0.5))],
)
def test_every_iteration_matches_the_printed_algorithm(name, rank, alpha, beta, deltas):
    A, start = naive.problem(rank=rank)
    options = {"alpha": alpha, "beta": beta, "delta": deltas[0], "delta_s": deltas[1]}
    fit = factorize(sparse.csr_array(A), rank, name, init=start, max_iter=8, **options)
    B, C, S = start["B"], start["C"], start["S"] if name.endswith("B") else np.eye(rank)
    rejected = 0
    for n in range(9):
        for key in ("objective", "paper_error", "kkt_residual"):
            expected = getattr(naive, key)(name, A, B, S, C, alpha, beta)
            assert fit.history[key][n] == pytest.approx(expected, rel=1e-7), (key, n)
        assert fit.history["inner_iterations"][n] == rejected
        if n < 8:
            B, S, C, rejected = naive.iterate(name, A, B, S, C, **options)
    for ours, theirs in zip(naive.factors(fit), (B, S, C), strict=True):
        assert_allclose(ours, theirs, rtol=1e-6, atol=1e-12)


@pytest.mark.parametrize("name", ["U", "B"])
def test_at_large_weights_mu_rises_and_au_rejects_steps_instead(name):
    A, start = naive.problem()
    mu, au = (
        factorize(A, 3, f"{rule}-{name}", alpha=1000, beta=1000, init=start).history
        for rule in ("MU", "AU")
    )
    assert np.diff(mu["objective"]).max() > 1
    assert np.diff(au["objective"]).max() <= 0
    assert au["inner_iterations"].sum() > 0


@pytest.mark.parametrize("name", "BCS")
def test_gradients_match_finite_differences(name):
    A, start = naive.problem()
    point = Point(sparse.csc_array(A), start, {"B": Orthogonality(0.7), "C": Orthogonality(1.3)})
    slope = entrywise(gradient)(*point.block(name).operands)[:, :3]
    slope = {"B": slope, "C": slope.T, "S": slope[:3]}[name]
    for index in np.ndindex(slope.shape):
        step = np.zeros_like(slope)
        step[index] = 1e-5
        up, down = (
            naive.penalized(A, **start | {name: start[name] + sign * step}, alpha=1.3, beta=0.7)
            for sign in (1, -1)
        )
        assert slope[index] == pytest.approx((up - down) / 2e-5, rel=1e-6, abs=1e-6)


def test_ls_is_scikit_learns_multiplicative_solver():
    A, start = naive.problem()
    W, H, _ = non_negative_factorization(
        A, start["B"].copy(), start["C"].copy(), 3, init="custom", solver="mu", tol=0, max_iter=30
    )
    fit = factorize(A, 3, "LS", init=start, max_iter=30, delta=1e-300)
    assert_allclose(fit.B, W, rtol=1e-8)
    assert_allclose(fit.C, H, rtol=1e-8)


@pytest.mark.parametrize("model", ["U", "B"])
def test_au_leaves_a_zero_where_mu_stays_locked(model):
    A, start = naive.problem()
    start["B"][0] = start["C"][:, 0] = 0  # a whole word and document, which the fit needs
    mu, au = (factorize(A, 3, f"{r}-{model}", init=start, max_iter=200) for r in ("MU", "AU"))
    assert not mu.B[0].any()
    assert not mu.C[:, 0].any()
    assert min(au.B[0].max(), au.C[:, 0].max()) > 1e-2
    assert au.history["objective"][-1] < mu.history["objective"][-1]


def test_the_plateau_is_off_by_default_and_stops_at_the_first_small_change():
    A, start = naive.problem()
    full = factorize(A, 3, "MU-B", init=start, max_iter=60)
    small = np.flatnonzero(np.abs(np.diff(full.history["paper_error"])) < 5e-3)[0] + 1
    fit = factorize(A, 3, "MU-B", init=start, max_iter=60, plateau=5e-3)
    assert (full.n_iter, full.stop_reason) == (60, "max_iter")
    assert (fit.n_iter, fit.stop_reason, fit.converged) == (small, "plateau", False)


def test_the_plateau_over_s_looks_at_that_update_alone():
    A, start = naive.problem()
    B, S, C, changes = start["B"], start["S"], start["C"], []
    for _ in range(60):
        B, new, C, _ = naive.iterate("AU-B", A, B, S, C, 0.1, 1)
        before, after = (naive.paper_error("AU-B", A, B, X, C, 0.1, 1) for X in (S, new))
        S, changes = new, [*changes, abs(after - before)]
    options = {"init": start, "max_iter": 60, "plateau": 2e-3}
    fit = factorize(A, 3, "AU-B", plateau_over="S", **options)
    assert fit.n_iter == np.flatnonzero(np.array(changes) < 2e-3)[0] + 1
    assert fit.n_iter < factorize(A, 3, "AU-B", **options).n_iter


def test_long_multiplicative_runs_hold_no_denormals():
    A, start = naive.problem(density=0.2)
    fit = factorize(A, 3, "LS", init=start, max_iter=3000)
    entries = np.concatenate([fit.B.ravel(), fit.C.ravel()])
    assert (entries[A.shape[0] :] == 0).any()
    assert entries[entries > 0].min() > 1e-101
