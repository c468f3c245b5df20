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

    def apart(self, like_subjects: np.ndarray) -> np.ndarray:
        """For each group: it is a minority, and its words hardly overlap the others'."""
        mass = totals(weighting.distributions(self.shared), self.labels, len(self.sizes))
        rest = mass.sum(axis=1, keepdims=True) - mass
        rest /= np.maximum(rest.sum(axis=0), 1e-300)
        overlaps = np.minimum(mass / mass.sum(axis=0), rest).sum(axis=0)
        least = np.where(like_subjects, _FAR_APART, _APART) * self._usual(overlaps)
        return (overlaps + 1e-9 < least) & (self.sizes <= len(self.labels) / 4)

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
