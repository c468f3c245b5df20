"""KL-U against a version that tries every move on the dense matrices."""

import numpy as np
import pytest
from factorization import naive
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse
from sklearn.metrics import adjusted_rand_score

from orthonmf import InputError, OrthogonalNMF, factorize


def best_product(A, labels):
    BC = np.zeros_like(A)
    for label in set(labels):
        part = A[:, labels == label]
        BC[:, labels == label] = np.outer(part.sum(axis=1), part.sum(axis=0)) / part.sum()
    return BC


def costs(A, labels, j, rank):
    """The divergence with document j in each cluster."""
    options = (np.where(np.arange(len(labels)) == j, r, labels) for r in range(rank))
    return np.array([naive.divergence(A, best_product(A, each)) for each in options])


@given(st.integers(0, 10**6), st.integers(2, 5), st.sampled_from([12, 90]))
def test_an_iteration_makes_each_documents_best_move_in_turn(seed, rank, words):
    A, start = naive.problem(seed, words=words, documents=12, rank=rank, density=0.8)
    labels = np.arange(12) % rank
    start["C"] = 1.0 * (labels == np.arange(rank)[:, None])
    fit = factorize(A, rank, "KL-U", init=start, max_iter=1)

    gains = [
        np.ptp(np.minimum(each := costs(A, labels, j, rank), each[labels[j]])) for j in range(12)
    ]
    assert fit.history["kkt_residual"][0] == pytest.approx(sum(gains) / A.sum(), abs=1e-10)
    for j in range(12):
        labels[j] = costs(A, labels, j, rank).argmin()
    assert_array_equal(fit.document_labels, labels)
    assert_allclose(fit.B @ fit.C, best_product(A, labels), atol=1e-12)
    assert_allclose(fit.C @ fit.C.T, np.eye(rank), atol=1e-12)


def test_a_value_worked_on_paper():
    # The first two documents share a cluster, whose words are half and half: each costs ln 2.
    A = np.array([[1.0, 0, 0], [0, 1, 0], [0, 0, 5]])
    fit = factorize(A, 2, "KL-U", tol=1e-12, random_state=0)
    assert fit.converged
    assert fit.history["objective"][-1] == pytest.approx(2 * np.log(2))


def test_no_small_change_of_the_factors_lowers_the_divergence():
    A = naive.topics()[0].T.astype(float)
    fit = factorize(A, 3, "KL-U", tol=1e-12, random_state=0)
    assert adjusted_rand_score(naive.topics()[1], fit.document_labels) == 1
    rng = np.random.default_rng(0)
    for _ in range(20):
        B, C = (X * rng.uniform(0.999, 1.001, X.shape) for X in (fit.B, fit.C))
        assert naive.divergence(A, B @ C) > fit.history["objective"][-1]


def test_empty_documents_get_no_cluster_and_no_cluster_is_empty():
    A = np.pad(naive.topics()[0].T, ((0, 2), (0, 2)))
    start = {"B": np.ones((47, 3)), "C": np.ones((3, 62))}
    fit = factorize(A, 3, "KL-U", init=start)
    assert not fit.C[:, -2:].any()
    assert fit.C.any(axis=1).all()
    with pytest.raises(InputError, match="a document for each of 3"):
        factorize(np.diag([1.0, 1, 0]), 3, "KL-U")


@pytest.mark.parametrize("side", ["documents", "words"])
def test_the_estimator_projects_under_the_same_loss(side):
    X, classes = naive.topics()
    model = OrthogonalNMF(3, algorithm="KL-U", orthogonal=side, random_state=0).fit(X)
    assert_allclose(model.transform(X), model.embedding_, atol=1e-12)
    new = sparse.csr_array(naive.topics(seed=1)[0])
    assert adjusted_rand_score(classes, model.predict(new)) == 1
    assert model.predict(np.zeros((1, 45))) == [-1]
