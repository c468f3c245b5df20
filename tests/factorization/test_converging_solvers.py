import itertools

import numpy as np
import pytest
from factorization import naive
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse
from sklearn.metrics import adjusted_rand_score

from orthonmf import factorize
from orthonmf.factorization import starts


@pytest.mark.parametrize("name", ["CD-U", "CD-B"])
@pytest.mark.parametrize(("alpha", "beta"), [(0, 0), (0.1, 1), (10, 10)])
@pytest.mark.parametrize("documents", [17, 700])
def test_cd_stops_at_a_stationary_point(name, alpha, beta, documents):
    A, start = naive.problem(documents=documents, density=0.3)
    A /= naive.norm(A) / 5
    fit = factorize(A, 3, name, alpha=alpha, beta=beta, init=start, tol=1e-7, max_iter=50000)
    assert fit.converged
    assert naive.kkt_residual(name, A, *naive.factors(fit), alpha, beta) < 1.01e-7
    assert fit.history["kkt_residual"][-2] >= 1e-7


@pytest.mark.parametrize("name", ["CD-U", "CD-B"])
@pytest.mark.parametrize("init", ["uniform", "spectral"])
@pytest.mark.parametrize("seed", range(3))
def test_cd_settles_on_dense_data_whose_topics_are_alike(name, init, seed):
    A = np.random.default_rng(seed).random((40, 120))
    A /= naive.norm(A)
    fit = factorize(A, 5, name, beta=0.01, init=init, random_state=seed, max_iter=1000)
    assert naive.kkt_residual(name, A, *naive.factors(fit), 0.1, 0.01) < 1e-3
    assert max(X.max() for X in naive.factors(fit)) < 10


def test_cd_stays_at_the_point_that_au_crawls_to():
    A = naive.topics()[0].T / 20
    slow = factorize(A, 3, "AU-U", init="spectral", random_state=0, max_iter=5000)
    fast = factorize(A, 3, "CD-U", init="spectral", random_state=0, max_iter=500, tol=1e-9)
    assert fast.history["objective"][-1] == pytest.approx(slow.history["objective"][-1], rel=1e-6)
    assert_allclose(fast.C, slow.C, atol=2e-3)


def test_em_is_exactly_orthogonal_and_each_cluster_is_its_leading_singular_pair():
    A, start = naive.problem(documents=60)
    fit = factorize(A, 3, "EM-U", init=start, tol=1e-10, max_iter=5000)
    assert fit.converged
    assert_allclose(fit.C @ fit.C.T, np.eye(3), atol=1e-14)
    for r in range(3):
        U, s, _ = np.linalg.svd(A[:, fit.document_labels == r])
        assert_allclose(fit.B[:, r], s[0] * np.abs(U[:, 0]), atol=1e-7)
    projections = A.T @ (fit.B / naive.norm(fit.B, axis=0))
    assert_array_equal(projections.argmax(axis=1), fit.document_labels)


def test_em_with_restarts_finds_the_best_of_all_partitions():
    A, _ = naive.problem(words=6, documents=8, density=0.6)
    parts = (np.array([True, *rest]) for rest in itertools.product([True, False], repeat=7))
    best = max(
        naive.norm(A[:, p], 2) ** 2 + naive.norm(A[:, ~p], 2) ** 2 for p in parts if not p.all()
    )
    fit = factorize(A, 2, "EM-U", n_init=60, random_state=0, tol=1e-9, max_iter=500)
    assert fit.history["objective"][-1] == pytest.approx(((A**2).sum() - best) / 2)


@pytest.mark.parametrize(
    "A", [np.ones((5, 6)), np.eye(6), np.pad(np.ones((5, 4)), ((0, 0), (3, 0)))]
)
@pytest.mark.parametrize("max_iter", [0, 1, 10])
def test_em_never_leaves_a_cluster_empty(A, max_iter):
    start = {"B": np.ones((len(A), 4)), "C": np.ones((4, A.shape[1]))}  # all in the first
    fit = factorize(A, 4, "EM-U", init=start, max_iter=max_iter)
    assert_allclose(fit.C @ fit.C.T, np.eye(4), atol=1e-14)
    assert set(fit.document_labels[A.any(axis=0)]) == {0, 1, 2, 3}


def test_em_says_when_there_are_too_few_documents():
    with pytest.raises(ValueError, match="only 2 columns"):
        factorize(np.diag([1.0, 1, 0, 0]), 3, "EM-U")


def test_n_init_keeps_the_least_objective():
    A, _ = naive.problem()
    rng = np.random.default_rng(3)
    each = [factorize(A, 3, "EM-U", random_state=rng).history["objective"][-1] for _ in range(6)]
    assert len(set(each)) > 1
    assert factorize(A, 3, "EM-U", random_state=3, n_init=6).history["objective"][-1] == min(each)


def test_two_and_three_factor_models_share_the_uniform_start():
    A, _ = naive.problem()
    two, three = (factorize(A, 3, name, random_state=1, max_iter=0) for name in ("LS", "AU-B"))
    assert_array_equal(two.B, three.B)
    assert_array_equal(two.C, three.C)
    assert 0 < two.B.min() < 0.1 < 0.9 < two.B.max() < 1


@pytest.mark.parametrize("init", ["scaled", "nndsvd", "spectral"])
@pytest.mark.parametrize("name", ["MU-U", "MU-B"])
def test_scaled_starts_are_positive_with_unit_rows_and_the_best_scale(init, name):
    A, _ = naive.problem()
    fit = factorize(A, 3, name, init=init, random_state=0, max_iter=0)
    product = np.linalg.multi_dot(naive.factors(fit))
    assert min(fit.B.min(), fit.C.min()) > 0
    assert_allclose(naive.norm(fit.C, axis=1), 1)
    assert np.vdot(A - product, product) == pytest.approx(0, abs=1e-10)


def test_nndsvd_matches_its_definition_up_to_scale(monkeypatch):
    """Each singular triplet gives the best rank-one fit to the positive part of its matrix."""
    monkeypatch.setattr(starts, "_FLOOR", 0)
    A = naive.topics()[0].T.astype(float)
    start = starts.nndsvd(sparse.csc_array(A), 3, "BC", np.random.default_rng(0))

    def triplet(X, r):
        U, s, Vt = np.linalg.svd(X)
        return s[r] * np.outer(U[:, r], Vt[r])

    ours = start["B"] @ start["C"]
    theirs = sum(triplet(np.maximum(triplet(A, r), 0), 0) for r in range(3))
    assert_allclose(ours / naive.norm(ours), theirs / naive.norm(theirs), atol=1e-6)


def test_the_spectral_start_finds_planted_topics():
    counts, classes = naive.topics()
    fit = factorize(counts.T, 3, "LS", init="spectral", random_state=0, max_iter=0)
    assert adjusted_rand_score(classes, fit.document_labels) == 1
