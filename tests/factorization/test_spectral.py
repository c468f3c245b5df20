import os
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse
from sklearn.metrics import adjusted_rand_score
from threadpoolctl import threadpool_info, threadpool_limits

from orthonmf import factorize
from orthonmf.factorization.kernels.threads import threads, worker_count
from orthonmf.factorization.kmeans import kmeans
from orthonmf.factorization.spectral import leading_svd, spectral_partition

rng = np.random.default_rng


@pytest.mark.parametrize("shape", [(30, 20), (20, 300), (400, 150), (150, 400)])
@pytest.mark.parametrize("decay", [0.9, 0.3])
def test_the_svd_is_near_lapacks(shape, decay):
    U, _, Vt = np.linalg.svd(rng(0).normal(size=shape), full_matrices=False)
    values = decay ** np.arange(min(shape))
    U5, s, Vt5 = leading_svd(sparse.csc_array(U * values @ Vt), 5, rng(1))
    assert_allclose(s, values[:5], rtol=1e-4)
    assert_allclose(U5.T @ U5, np.eye(5), atol=1e-8)
    assert_allclose(U5 * s @ Vt5, U[:, :5] * values[:5] @ Vt[:5], atol=1e-3)


@pytest.mark.parametrize("shape", [(200, 90), (90, 200)])
def test_a_matrix_of_lower_rank_is_recovered(shape):
    A = rng(0).random((shape[0], 2)) @ rng(1).random((2, shape[1]))
    U, s, Vt = leading_svd(sparse.csc_array(A), 6, rng(0))
    assert_allclose(U * s @ Vt, A, atol=1e-6)


@pytest.mark.parametrize(("groups", "block"), [(7, (9, 4)), (7, (4, 9)), (30, (11, 700))])
def test_tied_singular_values_give_one_answer_and_equal_columns_one_cluster(groups, block):
    A = sparse.csc_array(sparse.kron(sparse.eye_array(groups), np.ones(block)))
    answers = []
    for count in (1, 2, 3):
        with threadpool_limits(count), threads(count):
            answers.append(spectral_partition(A, 4, rng(0)))
    assert_array_equal(answers, [answers[0]] * 3)
    assert not np.ptp(answers[0].reshape(groups, -1), axis=1).any()
    assert set(answers[0]) == {0, 1, 2, 3}


def test_kmeans_on_a_sample_labels_every_point():
    classes = rng(0).choice(5, 40000, p=[0.6, 0.2, 0.1, 0.09, 0.01])
    points = (np.eye(5)[classes] + 0.1 * rng(1).random((40000, 5))) * rng(2).random((40000, 1))
    assert adjusted_rand_score(classes, kmeans(points, 5, rng(0))) == 1


def test_kmeans_parts_hundreds_of_groups():
    classes = np.arange(1200) % 301
    points = np.eye(301)[classes] + 0.001 * rng(0).random((1200, 301))
    assert adjusted_rand_score(classes, kmeans(points, 301, rng(0))) > 0.99


def test_overlapping_fits_leave_blas_its_threads():
    A = rng(0).random((50, 80))
    with threadpool_limits(2), ThreadPoolExecutor(4) as pool:
        before = threadpool_info()
        list(pool.map(lambda k: factorize(A, k, init="spectral"), [2, 3, 4] * 5))
        assert threadpool_info() == before


def test_all_cores_are_those_that_the_process_may_use(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 64)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {2, 5, 6}, raising=False)
    assert [worker_count(n) for n in (None, 8, -1, -2, -9)] == [1, 8, 3, 2, 1]
