"""Rough groups of documents, and the signs that one is no subject. No sign knows a language."""

import numpy as np
from scipy.sparse import csr_array

from orthonmf.factorization.spectral import spectral_partition
from orthonmf.text import weighting

from .cosines import mean_cosines, own_cosines
from .likelihood import totals

# Of the usual overlap between a group's words and the others'. Real subjects seldom have less.
_APART, _FAR_APART = 0.3, 0.15
_UNLIKE = 0.5  # of the usual cosine between a document and its group
_LOOSE = 0.35  # of that cosine in a document's own group
_TEMPLATE = 0.7  # the mean cosine between copies of one text with small changes
_TERSE = 3  # words
_CLOSED = 0.25  # of the usual share of a document's words that no other document has


class Groups:
    """A partition by the spectral start, which is drawn to tight and isolated groups."""

    def __init__(self, counts: csr_array, count: int, rng: np.random.Generator) -> None:
        self.counts = counts
        self.shared = counts[:, weighting.document_frequencies(counts) > 1]
        X = weighting.xu_normalize(weighting.unit_rows(weighting.tfidf(self.shared)))
        labels = spectral_partition(X.T, min(count, *X.shape), rng)
        self.X = weighting.unit_rows(weighting.tfidf(counts))
        self.own = own_cosines(self.X, labels)
        # Documents that fit nowhere join any group, and would hide what it is. They get their own.
        typical = np.bincount(labels, self.own**2) / np.maximum(np.bincount(labels, self.own), 1e-9)
        self.loose = self.own < _LOOSE * typical[labels]
        self.labels = np.unique(np.where(self.loose, count, labels), return_inverse=True)[1]
        self.sizes = np.bincount(self.labels)

    def like_subjects(self) -> np.ndarray:
        """For each group: its documents are neither terse nor one text, where most are not."""
        cosines = mean_cosines(weighting.unit_rows(self.counts), self.labels, len(self.sizes))
        tight = cosines.diagonal()
        lengths = np.bincount(self.labels, np.diff(self.counts.indptr)) / self.sizes
        short = lengths < self._usual(lengths) / 2
        template = (tight > _TEMPLATE) & (short | (1 - tight < (1 - self._usual(tight)) / 2))
        return ~template & ~(short & (lengths <= _TERSE))

    def closed(self) -> np.ndarray:
        """For each group: it draws on a fixed stock of words, as filler does and writers do not."""
        own = 1 - np.diff(self.shared.indptr) / np.diff(self.counts.indptr)
        shares = np.bincount(self.labels, own) / self.sizes
        return shares < _CLOSED * self._usual(shares)

    def apart(self, like_subjects: np.ndarray, closed: np.ndarray) -> np.ndarray:
        """For each group: it is a minority, and its words hardly overlap the others'."""
        least = np.where(like_subjects, _FAR_APART, _APART)
        return _apart(self.shared, self.labels, least, kin=closed | ~like_subjects)

    def unlike(self, suspects: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """For each document: it is a suspect far from the others; and it is near its own group."""
        X, own = self.X, self.own
        centres = totals(X[~suspects], self.labels[~suspects], len(self.sizes))
        others = (X @ centres / np.maximum(np.linalg.norm(centres, axis=0), 1e-12)).max(axis=1)
        far = _UNLIKE * np.median(own[~suspects])
        return suspects & (others < far), ~self.loose & (own > 2 * others)

    def _usual(self, values: np.ndarray) -> float:
        """That of the median document's group."""
        return float(np.median(values[self.labels]))


def clusters_apart(counts: csr_array, labels: np.ndarray) -> np.ndarray:
    """The finished clusters that are apart. Only a reader can tell if they are subjects."""
    counts, labels = counts[labels >= 0], labels[labels >= 0]
    shared = counts[:, weighting.document_frequencies(counts) > 1]
    if not shared.nnz:
        return np.zeros(0, int)
    return np.flatnonzero(_apart(shared, labels, _APART, np.zeros(labels.max() + 1, bool)))


def _apart(
    shared: csr_array, labels: np.ndarray, least: float | np.ndarray, kin: np.ndarray
) -> np.ndarray:
    """For each group: it is a minority, with under `least` of the usual overlap with the others.

    One kind of junk may fill several groups, so those marked as `kin` do not vouch for each other.
    """
    mass = totals(weighting.distributions(shared), labels, len(kin))
    rest = mass @ ~(np.outer(kin, kin) | np.eye(len(kin), dtype=bool))
    mass, rest = (each / np.maximum(each.sum(axis=0), 1e-300) for each in (mass, rest))
    overlaps = np.minimum(mass, rest).sum(axis=0)
    low = overlaps + 1e-9 < np.median(overlaps[labels]) * least
    return low & mass.any(axis=0) & (np.bincount(labels) <= len(labels) / 4)


def islands(counts: csr_array) -> np.ndarray:
    """For each document, which must have a word, the first that a chain of shared words reaches."""
    first = np.arange(counts.shape[0])
    while True:
        by_word = np.full(counts.shape[1], len(first))
        np.minimum.at(by_word, counts.indices, np.repeat(first, np.diff(counts.indptr)))
        reached = np.minimum.reduceat(by_word[counts.indices], counts.indptr[:-1])
        if (reached == first).all():
            return first
        first = reached[reached]
