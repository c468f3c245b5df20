import os
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import optimize, sparse

from orthonmf.factorization.kernels.dense import cross, entrywise, summed
from orthonmf.factorization.kernels.layout import padded
from orthonmf.factorization.kernels.rows import descend_rows
from orthonmf.factorization.kernels.sparse import SparseMatrix

RANKS = [1, 7, 12, 13, 17, 50]


def formula(x, y, scale):
    return np.maximum(x - y, 0.1) * scale / (1 + np.minimum(x, y)) + (x < 0.5) * (y > 2)


filled, total = entrywise(formula), summed(formula)


@pytest.mark.parametrize("rank", RANKS)
@pytest.mark.parametrize("rows", [1, 2, 3, 4, 131, 16387])
def test_dense_kernels_match_numpy(rank, rows):
    rng = np.random.default_rng(0)
    X, Y = (padded(rng.random((rows, rank))) for _ in range(2))
    H = padded(rng.random((rank, rank)), square=True)
    expected = formula(X, Y @ H, 3.0)
    assert_allclose(filled(X, (Y, H[:rank]), 3.0), expected, rtol=1e-12)
    assert total(X, (Y, H[:rank]), 3.0) == pytest.approx(expected.sum(), rel=1e-12)
    assert_allclose(cross(X, Y), X.T @ Y, rtol=1e-12)
    assert_allclose(cross(X, X), X.T @ X, rtol=1e-12)


@pytest.mark.parametrize("rank", RANKS)
@pytest.mark.parametrize(("shape", "density"), [((1, 1), 1), ((9, 40), 0.2), ((50, 70001), 0.03)])
def test_sparse_products_match_scipy(rank, shape, density):
    rng = np.random.default_rng(0)
    A = sparse.random_array(shape, density=density, format="csc", rng=rng)
    B, Ct = (padded(rng.random((rows, rank))) for rows in shape)
    assert_allclose(SparseMatrix(A).times(Ct), A @ Ct, rtol=1e-12)
    assert_allclose(SparseMatrix(A).transposed_times(B), A.T @ B, rtol=1e-12)


def test_row_descent_without_a_penalty_is_nonnegative_least_squares():
    rng = np.random.default_rng(0)
    basis, targets = rng.random((9, 5)), rng.random((70, 9))
    H, P = padded(basis.T @ basis, square=True), padded(targets @ basis)
    found = descend_rows(padded(np.ones((70, 5))), P, H, 5000)
    assert_allclose(found[:, :5], [optimize.nnls(basis, b)[0] for b in targets], atol=1e-8)


_PRODUCT = """
import sys, numpy as np
from orthonmf.factorization.kernels.dense import cross
for k in map(int, sys.argv[1:]):
    X = np.arange(5.0 * k).reshape(5, k)
    assert np.allclose(cross(X, X), X.T @ X)
"""


def _compile(*ranks, **environment):
    command = [sys.executable, "-c", _PRODUCT, *map(str, ranks)]
    return subprocess.Popen(
        command, env=os.environ | environment, stdout=subprocess.PIPE, text=True
    )


def test_the_cache_survives_racing_jobs_and_damage(tmp_path):
    cache = {"NUMBA_CACHE_DIR": str(tmp_path)}
    racing = [_compile(4, 8, **cache), _compile(8, 4, **cache)]
    assert [job.communicate() and job.returncode for job in racing] == [0, 0]
    said = _compile(4, 8, NUMBA_DEBUG_CACHE="1", **cache).communicate()[0]
    assert (said.count("data loaded"), said.count("saved")) == (2, 0)
    for entry in tmp_path.rglob("*.nb?"):
        entry.write_bytes(entry.read_bytes()[:20])
    job = _compile(4, **cache)
    assert job.communicate() and job.returncode == 0


def test_kernels_run_with_nowhere_to_cache_and_without_wide_vectors(tmp_path):
    (tmp_path / "file").touch()
    nowhere = {"NUMBA_CACHE_DIR": str(tmp_path / "file" / "cache")}
    nowhere["NUMBA_CACHE_LOCATOR_CLASSES"] = "UserProvidedCacheLocator"
    job = _compile(4, 24, NUMBA_CPU_NAME="generic", NUMBA_DEBUG_CACHE="1", **nowhere)
    assert "saved" not in job.communicate()[0]
    assert job.returncode == 0
