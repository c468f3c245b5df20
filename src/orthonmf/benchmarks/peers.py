"""Other libraries' ways to cluster documents, and the weightings that each may choose from."""

from collections.abc import Callable
from functools import partial

import numpy as np
from scipy.sparse import csr_array, csr_matrix
from sklearn.cluster import KMeans, SpectralCoclustering
from sklearn.decomposition import NMF, TruncatedSVD
from sklearn.feature_extraction.text import TfidfTransformer
from sklearn.preprocessing import normalize

from orthonmf.text import weighting


def _tfidf(counts: csr_array, *, sublinear: bool, xu: bool) -> csr_array:
    X = csr_array(TfidfTransformer(sublinear_tf=sublinear).fit_transform(counts))
    return weighting.xu_normalize(X) if xu else X


WEIGHTINGS: dict[str, Callable[[csr_array], csr_array]] = {
    "tf-idf": partial(_tfidf, sublinear=False, xu=False),
    "tf-idf, Xu": partial(_tfidf, sublinear=False, xu=True),
    "sublinear tf-idf": partial(_tfidf, sublinear=True, xu=False),
    "sublinear tf-idf, Xu": partial(_tfidf, sublinear=True, xu=True),
    "ours": lambda counts: weighting.even_documents(weighting.tfidf(counts)),
}


def weighted(counts: csr_array, name: str) -> csr_matrix:
    """Without the words of one document, as in `cluster`, and with the indices that peers want."""
    return _narrow(WEIGHTINGS[name](counts[:, weighting.document_frequencies(counts) > 1]))


def _narrow(X: csr_array) -> csr_matrix:
    return csr_matrix((X.data, X.indices.astype(np.int32), X.indptr.astype(np.int32)), X.shape)


def _nmf(X: csr_matrix, k: int, seed: int) -> np.ndarray:
    model = NMF(k, init="nndsvda", random_state=seed)
    return (model.fit_transform(X) * np.linalg.norm(model.components_, axis=1)).argmax(axis=1)


def _kmeans(X: csr_matrix | np.ndarray, k: int, seed: int) -> np.ndarray:
    return KMeans(k, n_init=10, random_state=seed).fit_predict(X)


def _lsa(X: csr_matrix, k: int, seed: int, rank: int | None = None) -> np.ndarray:
    svd = TruncatedSVD(min(rank or k, *X.shape), random_state=seed)
    return _kmeans(normalize(svd.fit_transform(X)), k, seed)


def _coclustering(X: csr_matrix, k: int, seed: int) -> np.ndarray:
    filled, labels = X.getnnz(axis=1) > 0, np.zeros(X.shape[0], int)  # it divides by row sums
    labels[filled] = SpectralCoclustering(k, random_state=seed).fit(X[filled]).row_labels_
    return labels


def sib(counts: csr_array, k: int, seed: int) -> np.ndarray:
    """IBM's sequential information bottleneck at its defaults, but in this process, to be timed."""
    from sib import SIB  # optional

    return SIB(k, random_state=seed, n_jobs=1).fit(_narrow(counts)).labels_


def vectors_kmeans(vectors: np.ndarray, k: int, seed: int, *, umap: bool) -> np.ndarray:
    """With `umap`, after the reduction that BERTopic makes by default."""
    if umap:
        from umap import UMAP  # optional

        settings = {"n_neighbors": 15, "n_components": 5, "min_dist": 0.0, "metric": "cosine"}
        vectors = UMAP(**settings, random_state=seed, n_jobs=1).fit_transform(vectors)
    return _kmeans(vectors, k, seed)


PEERS: dict[str, Callable[[csr_matrix, int, int], np.ndarray]] = {
    "NMF": _nmf,
    "k-means": _kmeans,
    "LSA (rank k) + k-means": _lsa,
    "LSA (rank 100) + k-means": partial(_lsa, rank=100),
    "spectral co-clustering": _coclustering,
}
