import numpy as np
import pytest
from factorization import naive
from numpy.testing import assert_allclose, assert_array_equal
from scipy import sparse

from orthonmf import InputError, cluster
from orthonmf.metrics import score
from orthonmf.text import weighting

COUNTS, CLASSES = naive.topics()


@pytest.mark.parametrize("algorithm", [None, *naive.ALL])
def test_planted_topics_are_found_largest_first_with_their_words(algorithm):
    found = cluster(COUNTS, 3, algorithm=algorithm)
    assert_array_equal(found.document_labels, CLASSES)
    assert_array_equal(found.word_labels, np.arange(45) % 3)
    assert_array_equal(found.fit.document_labels, CLASSES)
    assert 0.5 < found.document_strength.min() <= found.document_strength.max() <= 1


@pytest.mark.parametrize("name", weighting.WEIGHTINGS)
@pytest.mark.parametrize("scale", [1e-12, 1, 1e12])
def test_any_weighting_at_any_scale(name, scale):
    found = cluster(sparse.coo_array(COUNTS * scale), 3, weighting=name)
    assert_array_equal(found.document_labels, CLASSES)


def test_faint_classes_of_unequal_size_survive_in_dense_counts():
    classes = np.repeat([0, 1, 2], [100, 50, 30])
    counts = np.random.default_rng(0).poisson(5 + 2.5 * (np.arange(30) % 3 == classes[:, None]))
    assert score(classes, cluster(counts, 3).document_labels)["accuracy"] > 0.85


def test_empty_documents_and_unused_words_are_unassigned():
    counts = np.pad(COUNTS, ((0, 2), (0, 3)))
    counts[-1, -1] = 5  # a document that shares no word
    counts[35, -2] = 1  # a word of one document
    found = cluster(counts, 3)
    assert_array_equal(found.document_labels, [*CLASSES, -1, -1])
    assert_array_equal(found.word_labels[-3:], [-1, CLASSES[35], -1])
    assert_array_equal(found.document_strength[-2:], 0)


def test_documents_that_share_nothing_and_a_single_cluster():
    assert sorted(cluster(np.eye(3), 3).document_labels) == [0, 1, 2]
    assert_array_equal(cluster(COUNTS, 1).document_labels, 0)
    assert_array_equal(cluster([[1, 2, 3]], 1).document_labels, [0])


@pytest.mark.parametrize(
    ("counts", "k", "message"),
    [
        (COUNTS, 0, "k must"),
        (COUNTS[:2], 3, "3 clusters"),
        (np.ones((6, 4)), 2, "distinct documents: 1"),
        (-COUNTS, 2, "counts contains a negative"),
    ],
)
def test_impossible_requests_are_named(counts, k, message):
    with pytest.raises(InputError, match=message):
        cluster(counts, k)


def test_weightings_on_a_worked_example():
    counts = sparse.csr_array(np.array([[1.0, 3, 0], [2, 0, 0], [0, 0, 0]]))
    idf = np.log([4 / 2, 4 / 1, 4])
    assert_allclose(weighting.tfidf(counts).toarray(), counts.toarray() * idf)
    assert_allclose(weighting.sublinear_tfidf(counts).toarray()[0], [1, 1 + np.log(3), 0] * idf)
    # The word totals are 3, 3 and 0, so D is 12, 6 and 0.
    expected = counts.toarray() / np.sqrt([[12], [6], [1]])
    assert_allclose(weighting.xu_normalize(counts).toarray(), expected)
