import os
import subprocess
import sys
from itertools import product

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy import optimize, sparse

from orthonmf.factorization.kernels.compiling import plain
from orthonmf.factorization.kernels.core import descend_core
from orthonmf.factorization.kernels.dense import cross, entrywise, scaled, summed
from orthonmf.factorization.kernels.layout import padded
from orthonmf.factorization.kernels.matrices import DenseMatrix
from orthonmf.factorization.kernels.processor import HAS_AVX512
from orthonmf.factorization.kernels.rows import descend_rows
from orthonmf.factorization.kernels.sparse import SparseMatrix

RANKS = [1, 7, 12, 13, 17, 24, 50, 101]


def formula(x, y, scale):
    return np.maximum(x - y, 0.1) * scale / (1 + np.minimum(x, y)) + (x < 0.5) * (y > 2)


filled, total = entrywise(formula), summed(formula)


@pytest.mark.parametrize(
    ("rank", "rows"), [*product(RANKS, [1, 2, 3, 4, 131]), (7, 16387), (101, 6001), (301, 203)]
)
def test_dense_kernels_match_numpy(rank, rows):
    rng = np.random.default_rng(0)
    X, Y = (padded(rng.random((rows, rank))) for _ in range(2))
    H = padded(rng.random((rank, rank)), square=True)
    expected = formula(X, Y @ H, 3.0)
    assert_allclose(filled(X, (Y, H[:rank]), 3.0), expected, rtol=1e-12)
    assert total(X, (Y, H[:rank]), 3.0) == pytest.approx(expected.sum(), rel=1e-12)
    assert_array_equal(scaled(X, H[0]), X * H[0])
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


@pytest.mark.parametrize("block", [1, 9, 32])
def test_row_descent_without_a_penalty_is_nonnegative_least_squares(block):
    rng = np.random.default_rng(0)
    basis, targets = rng.random((9, 5)), rng.random((70, 9))
    H, P = padded(basis.T @ basis, square=True), padded(targets @ basis)
    found = descend_rows(padded(np.ones((70, 5))), P, H, 5000, block=block)
    assert_allclose(found[:, :5], [optimize.nnls(basis, b)[0] for b in targets], atol=1e-8)


def test_rows_that_descend_alone_see_the_penalty_as_the_earlier_rows_left_it():
    rng = np.random.default_rng(0)
    X, P = rng.random((2, 6, 3)) * (rng.random((2, 6, 3)) < 0.6)
    H, Y = np.eye(3) + 0.2, X.copy()

    def value(row, i):
        Z = np.vstack([Y[:i], row, Y[i + 1 :]])
        return np.vdot(Z.T @ Z, H) / 2 - np.vdot(Z, P) + np.sum((Z.T @ Z - X.T @ X) ** 2) * 0.3 / 4

    for i in range(6):
        Y[i] = optimize.minimize(value, Y[i], (i,), bounds=[(0, None)] * 3, tol=1e-14).x
    assert_allclose(descend_rows(padded(X), padded(P), padded(H), 500, 0.3, 1)[:, :3], Y, atol=1e-6)


def test_core_descent_is_nonnegative_least_squares():
    rng = np.random.default_rng(0)
    B, C, A = rng.random((9, 5)) ** 3, rng.random((5, 8)) ** 3, rng.random((9, 8))
    given = np.ones((5, 5)), B.T @ A @ C.T, B.T @ B, C @ C.T
    found = descend_core(*(padded(M, square=True) for M in given), 20000)
    assert_allclose(found[:5, :5].ravel(), optimize.nnls(np.kron(B, C.T), A.ravel())[0], atol=1e-8)


@pytest.mark.parametrize("rank", RANKS)
@pytest.mark.parametrize("shape", [(1, 1), (7, 3), (2051, 333)])
@pytest.mark.parametrize("order", "CF")
def test_dense_products_match_numpy(rank, shape, order):
    rng = np.random.default_rng(0)
    A = np.asarray(rng.random(shape), order=order)
    B, Ct = (padded(rng.random((rows, rank))) for rows in shape)
    assert_allclose(DenseMatrix(A).times(Ct), A @ Ct, rtol=1e-12)
    assert_allclose(DenseMatrix(A).transposed_times(B), A.T @ B, rtol=1e-12)


@pytest.mark.parametrize("X", [np.ones((5, 3)), np.ones((5, 8))[:, :4]])
def test_a_matrix_in_another_layout_is_refused(X):
    with pytest.raises((TypeError, ValueError), match=r"padded|contiguous"):
        cross(X, X)


def test_a_plain_kernel_takes_and_returns_what_python_would():
    def count(arrays, scale, flag, out):
        X, marks = arrays
        for i in range(len(X)):
            out[i] = scale * np.log(X[i, 1]) if marks[i] == flag else -1
        return len(X)

    arrays = np.arange(1, 7, dtype=np.float32).reshape(3, 2), np.array([True, False, True])
    out = np.empty(3)
    assert plain(count)(arrays, np.int32(2), True, out) == 3
    assert_allclose(out, [2 * np.log(2), -1, 2 * np.log(6)], rtol=1e-6)


_FITS = """
import sys, numpy as np
from orthonmf import factorize
A = np.random.default_rng(0).random((60, 70))
for name, *ranks in (each.split() for each in sys.argv[1:]):
    for k in ranks:
        print(factorize(A, int(k), name, random_state=0, max_iter=2).history["objective"][-1])
print(int("numba" in sys.modules))
"""


def _start(*fits, **environment):
    command = [sys.executable, "-c", _FITS, *fits]
    return subprocess.Popen(command, env=os.environ | environment, stdout=subprocess.PIPE)


def _output(job):
    """The fits' objectives, and whether Numba was imported."""
    *objectives, imported = map(float, job.communicate()[0].split())
    assert job.returncode == 0
    return objectives, bool(imported)


def _files(folder):
    return {file: (file.stat().st_ino, file.read_bytes()) for file in folder.rglob("*.kernel")}


def test_one_compile_serves_racing_jobs_and_all_ranks_and_damage_is_repaired(tmp_path):
    cache = {"NUMBA_CACHE_DIR": str(tmp_path)}
    first, second = map(_output, [_start("LS 3", **cache), _start("LS 3", **cache)])
    stored = _files(tmp_path)
    assert first == second
    _output(_start("LS 1 7 13 50", **cache))
    assert _files(tmp_path) == stored

    contents = [content for _, content in stored.values()]
    damaged = [b"", contents[1][:99], contents[2][:-1] + b"?", contents[0]]
    assert len(stored) >= len(damaged)
    for file, content in zip(stored, damaged, strict=False):
        file.write_bytes(content)
    assert _output(_start("LS 3", **cache)) == first
    assert [file.read_bytes() for file in stored] == contents


def test_numba_is_needed_only_to_compile_and_may_be_switched_off():
    expected = _output(_start("KL-U 3", "CD-B 3"))[0]
    assert _output(_start("KL-U 3", "CD-B 3")) == (expected, False)
    assert_allclose(_output(_start("KL-U 3", "CD-B 3", NUMBA_DISABLE_JIT="1"))[0], expected)


@pytest.mark.parametrize("processor", ["generic", "this, with the widest vectors"])
def test_kernels_run_with_nowhere_to_cache_and_on_other_processors(tmp_path, processor):
    if processor != "generic" and not HAS_AVX512:
        pytest.skip("this processor has no AVX-512")
    (tmp_path / "file").touch()
    nowhere = {"NUMBA_CACHE_DIR": str(tmp_path / "file" / "cache")}
    name = processor if processor == "generic" else "skylake-avx512"
    found = _output(_start("CD-U 3 11 45", NUMBA_CPU_NAME=name, **nowhere))[0]
    assert_allclose(found, _output(_start("CD-U 3 11 45"))[0], rtol=1e-9)
