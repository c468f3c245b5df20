"""Set aside the documents that must not take a cluster."""

import numpy as np
from scipy.sparse import csr_array

from orthonmf.text import weighting

from .cosines import mean_cosines
from .fitting import Recipe, quick_labels
from .groups import Groups, islands
from .structure import has_clusters

KEPT, EMPTY, LONE, REPEATED, APART = range(5)
REASONS = {
    EMPTY: "no words to go by",
    LONE: "no word in common with a different document",
    REPEATED: "repeated, and unlike any cluster",
    APART: "alike, but with little in common with the rest",
}

_ROUNDS = 4
_SPARE = 5  # more groups than clusters, so that junk has room to show itself
_LIKELY_K = 15  # where k is not given
_ISLET = 4  # documents
_SAMPLE = 30_000
_ALIKE = 0.55  # of the cosine within two clusters: with more between them, they are one subject


def screen(
    counts: csr_array, copies: np.ndarray, ks: range, rng: np.random.Generator
) -> np.ndarray:
    """For each distinct document, `KEPT` or the key of its reason. Enough are kept for `ks`."""
    screening = _Screening(counts, copies, ks)
    if screening.set_aside(np.zeros(0, int), LONE):  # or else each must stand for itself
        screening.note_repeated_answers()
        screening.remove_islets()
        for _ in range(_ROUNDS):
            if not screening.remove_groups(rng):
                break
        screening.restore_subjects(rng)
    return screening.reasons


class _Screening:
    def __init__(self, counts: csr_array, copies: np.ndarray, ks: range) -> None:
        self.counts, self.copies = counts, copies
        self.least, self.k = ks[0] if ks else 1, ks[0] if len(ks) == 1 else None
        self.reasons = np.where(np.diff(counts.indptr) > 0, KEPT, EMPTY)
        self.usual_copies = np.median(copies[self.kept])
        self.candidates: list[np.ndarray] = []  # set aside, but perhaps subjects
        self.filler = np.zeros(len(copies), bool)

    @property
    def kept(self) -> np.ndarray:
        return np.flatnonzero(self.reasons == KEPT)

    def set_aside(self, rows: np.ndarray, reason: int) -> bool:
        """Those rows, and any that then share no word; unless too few would be left."""
        kept = self.reasons == KEPT
        kept[rows] = False
        shared = weighting.document_frequencies(self.counts[kept]) > 1
        lone = kept & (self.counts @ shared == 0)
        if enough := min((kept & ~lone).sum(), shared.sum()) >= self.least:
            self.reasons[rows], self.reasons[lone] = reason, LONE
        return bool(enough)

    def note_repeated_answers(self) -> None:
        """Where most answers are repeats, one that is like no other may well be a subject."""
        if self.usual_copies > 1:
            often = (self.reasons == LONE) & (self.copies > self.usual_copies / 2)
            self.candidates += list(np.flatnonzero(often)[:, None])

    def remove_islets(self) -> None:
        """A few documents that share words with each other alone, where most are among many."""
        rows = self.kept
        found = islands(self.counts[rows])
        sizes = np.bincount(found)[found]
        few = sizes <= min(_ISLET, np.median(sizes) / 4)
        if few.any() and self.set_aside(rows[few], APART):
            self.candidates += self._islands(rows[few & (sizes > 2)])

    def remove_groups(self, rng: np.random.Generator) -> bool:
        """Groups apart from the rest, and repeats that fit nowhere. Return if there was a group."""
        rows, k = self.kept, self.k or _LIKELY_K
        if (count := min(k + _SPARE, len(rows) // 4)) < 3:
            return False
        groups = Groups(self.counts[rows], count, rng)
        subjects, closed = groups.like_subjects(), groups.closed()
        apart = groups.apart(subjects, closed)[groups.labels]
        repeated = self.copies[rows] > 2 * self.usual_copies
        if not (suspects := apart | repeated).any() or suspects.all():
            return False
        unlike, belongs = groups.unlike(suspects)
        apart &= unlike & belongs
        junk = apart & ~subjects[groups.labels]
        found = junk.any() and self.set_aside(rows[junk], APART)
        self.filler[rows] |= apart & closed[groups.labels]
        # What reads like a subject is one, unless it is filler or under half a cluster's worth.
        for members in self._islands(rows[apart & ~junk]):
            doubtful = len(members) <= len(rows) / k / 2 or self._is_filler(members)
            if len(members) > 2 and doubtful and self.set_aside(members, APART):
                found = True
                self.candidates.append(members)
        self.set_aside(rows[unlike & repeated], REPEATED)
        return bool(found)

    def restore_subjects(self, rng: np.random.Generator) -> None:
        """If the others have fewer than k subjects, the largest candidates are the missing ones."""
        if not (self.k and self.candidates):
            return
        counts = self.counts[self.kept[:_SAMPLE]]
        labels = quick_labels(counts, self.k, Recipe(refinements=1), rng)
        X = weighting.unit_rows(weighting.tfidf(counts))[labels >= 0]
        cosines = mean_cosines(X, labels[labels >= 0], self.k)
        within = cosines.diagonal()
        alike = np.triu(cosines > _ALIKE * np.minimum.outer(within, within) + 1e-9, 1)
        # Real subjects can be much alike too, but their split is more than chance.
        spare = sum(
            not has_clusters(counts[np.isin(labels, (alike[:, r].argmax(), r))], 2, rng)
            for r in np.flatnonzero(alike.any(axis=0))
        )
        self.candidates.sort(key=lambda members: -self.copies[members].sum())
        sizes = sorted(np.bincount(labels[labels >= 0]))
        for members in self.candidates[: self.k]:
            # Nor is it a mere handful if it is about as large as a cluster that it would replace.
            rivals = len(members) > 2 and sizes and len(members) >= 0.75 * sizes[0]
            earned = spare > 0 or (rivals and not self._is_filler(members))
            if earned and (self.reasons[members] != KEPT).all():
                spare, sizes = spare - 1, sizes[1:]
                # With its kin, which may have been set aside in another group.
                theirs = weighting.document_frequencies(self.counts[members]) > 0
                self.reasons[self.counts @ theirs > self.counts.sum(axis=1) / 3] = KEPT

    def _is_filler(self, rows: np.ndarray) -> bool:
        return bool(self.filler[rows].mean() > 0.5)

    def _islands(self, rows: np.ndarray) -> list[np.ndarray]:
        """Those rows, parted wherever no shared word joins them."""
        found = islands(self.counts[rows])
        order = np.argsort(found, kind="stable")
        return np.split(rows[order], np.flatnonzero(np.diff(found[order])) + 1) if len(rows) else []
