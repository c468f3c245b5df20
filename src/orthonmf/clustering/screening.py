"""Set aside the documents that must not take a cluster. No rule here knows a word or a language."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array

from orthonmf.factorization.spectral import spectral_partition
from orthonmf.text import weighting

from .fitting import Recipe, quick_labels
from .likelihood import totals

KEPT, EMPTY, LONE, REPEATED, APART = range(5)
REASONS = {
    EMPTY: "no words to go by",
    LONE: "no word in common with a different document",
    REPEATED: "repeated, and unlike any cluster",
    APART: "a few alike, with little in common with the rest",
}

_ROUNDS = 4
_SPARE = 5  # more groups than clusters, so that junk has room to show itself
_SAMPLE = 30_000
_APART = 0.3  # of the usual overlap between a group's words and the others'
_UNLIKE = 0.5  # of the usual cosine between a document and its group
_ALIKE = 0.55  # of the cosine within two clusters: with more between them, they are one
_TEMPLATE = 0.75  # a mean cosine among documents that are one text with small changes


def screen(
    counts: csr_array, copies: np.ndarray, ks: range, rng: np.random.Generator
) -> np.ndarray:
    """For each distinct document, `KEPT` or the key of its reason. At least k are kept."""
    least, k = ks[0] if ks else 1, ks[0] if len(ks) == 1 else None
    reasons = np.where(np.diff(counts.indptr) > 0, KEPT, EMPTY)
    if not _set_aside(counts, reasons, np.zeros(0, int), LONE, least):
        return reasons  # so few share a word that each must stand for itself
    usual = np.median(copies[reasons != EMPTY])
    subjects: list[np.ndarray] = []
    if usual > 1:  # where most answers are repeats, one alone may be a subject
        lone = np.flatnonzero((reasons == LONE) & (2 * copies >= usual) & (copies > 1))
        subjects += list(lone[np.argsort(-copies[lone], kind="stable")][:least, None])

    for _ in range(_ROUNDS):
        rows = np.flatnonzero(reasons == KEPT)
        groups = _Groups.of(counts[rows], (k or 10) + _SPARE, rng)
        if groups is None:
            break
        handful = len(rows) / (2 * (k or 10))
        apart = [
            group
            for group in groups.apart()
            if groups.sizes[group] <= handful or not groups.like_a_subject(group)
        ]
        repeated = copies[rows] > 2 * usual
        unlike = groups.unlike(np.isin(groups.labels, apart) | repeated)
        before = reasons.copy()
        for group in apart:
            members = rows[unlike & (groups.labels == group)]
            _set_aside(counts, reasons, members, APART, least)
            if len(members) > 2 and groups.like_a_subject(group):
                subjects.append(members)
        _set_aside(counts, reasons, rows[unlike & repeated], REPEATED, least)
        if (reasons == before)[rows[~repeated]].all():
            break

    if k and subjects:
        subjects.sort(key=lambda members: -copies[members].sum())
        for members in subjects[: _spare_clusters(counts[reasons == KEPT], k, rng)]:
            reasons[members] = KEPT
    return reasons


def _set_aside(
    counts: csr_array, reasons: np.ndarray, rows: np.ndarray, reason: int, least: int
) -> bool:
    """Those rows, and any that then share no word; unless too few would be left."""
    kept = reasons == KEPT
    kept[rows] = False
    shared = np.bincount(counts[kept].indices, minlength=counts.shape[1]) > 1
    lone = kept & (counts @ shared == 0)
    if min((kept & ~lone).sum(), shared.sum()) < least:
        return False
    reasons[rows], reasons[lone] = reason, LONE
    return True


@dataclass(frozen=True)
class _Groups:
    """A rough partition, by the spectral start, which is drawn to tight and isolated groups."""

    counts: csr_array
    X: csr_array  # tf-idf, in unit rows
    labels: np.ndarray
    sizes: np.ndarray

    @classmethod
    def of(cls, counts: csr_array, count: int, rng: np.random.Generator) -> "_Groups | None":
        counts = counts[:, weighting.document_frequencies(counts) > 1]
        if (count := min(count, counts.shape[0] // 4, counts.shape[1])) < 3:
            return None
        X = weighting.unit_rows(weighting.tfidf(counts))
        labels = spectral_partition(weighting.xu_normalize(X).T, count, rng)
        labels = np.unique(labels, return_inverse=True)[1]
        return cls(counts, X, labels, np.bincount(labels))

    def overlaps(self) -> np.ndarray:
        mass = totals(weighting.distributions(self.counts), self.labels, len(self.sizes))
        rest = mass.sum(axis=1, keepdims=True) - mass
        rest /= np.maximum(rest.sum(axis=0), 1e-300)
        return np.minimum(mass / mass.sum(axis=0), rest).sum(axis=0)

    def apart(self) -> list[int]:
        """The small groups whose distribution of words hardly overlaps the others'."""
        overlaps = self.overlaps()
        usual = np.median(overlaps[self.labels])
        small = self.sizes <= len(self.labels) / 4
        return np.flatnonzero(small & (overlaps < _APART * usual)).tolist()

    def like_a_subject(self, group: int) -> bool:
        """Its documents are about as long as most, and are not one text with small changes."""
        members, lengths = self.labels == group, np.diff(self.X.indptr)
        size, centre = self.sizes[group], self.X[members].sum(axis=0)
        cosine = ((centre**2).sum() - size) / max(size * (size - 1), 1)
        return cosine < _TEMPLATE and np.median(lengths[members]) > np.median(lengths) / 2

    def unlike(self, suspects: np.ndarray) -> np.ndarray:
        """Those of the suspects that are far from every group of the other documents."""
        if not suspects.any() or suspects.all():
            return np.zeros_like(suspects)
        others, labels = self.X[~suspects], self.labels[~suspects]
        centres = totals(others, labels, len(self.sizes))
        squares = (centres**2).sum(axis=0)
        # With itself taken out of its own centre.
        dots = (others @ centres)[np.arange(len(labels)), labels]
        own = (dots - 1) / np.sqrt(np.maximum(squares[labels] - 2 * dots + 1, 1e-12))
        best = (self.X[suspects] @ centres / np.sqrt(np.maximum(squares, 1e-12))).max(axis=1)
        unlike = suspects.copy()
        unlike[suspects] = best < _UNLIKE * np.median(own)
        return unlike


def _spare_clusters(counts: csr_array, k: int, rng: np.random.Generator) -> int:
    """How many of k clusters of these documents would only split a subject."""
    counts = counts[:_SAMPLE]
    labels = quick_labels(counts, k, Recipe(refinements=1), rng)
    X = weighting.unit_rows(weighting.tfidf(counts))[labels >= 0]
    labels = labels[labels >= 0]
    centres, sizes = totals(X, labels, k), np.bincount(labels, minlength=k)
    # The mean cosine between the documents of two clusters, and within each.
    pairs = np.outer(sizes, sizes) - np.diag(sizes)
    cosines = (np.einsum("wr,ws->rs", centres, centres) - np.diag(sizes)) / np.maximum(pairs, 1)
    within = cosines.diagonal()
    alike = cosines > _ALIKE * np.minimum.outer(within, within) + 1e-9
    return int(np.triu(alike, 1).any(axis=0).sum())
