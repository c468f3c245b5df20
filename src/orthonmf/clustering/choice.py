"""Choose the number of clusters, without labels.

Each k is fitted four times, each without another quarter of the documents, and scored by

    modularity × agreement^0.6 × k^0.38 ÷ ∛(bits that two of the fits share)

Modularity falls once documents are as near to other clusters as to their own, and agreement once
the splits are arbitrary. Both lean to broad clusters, which k offsets. The last term is steep only
where the fits hardly agree, and there prefers few. The powers were fitted to labelled texts.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations

import numpy as np
from scipy.sparse import csr_array

from orthonmf.metrics import contingency, mutual_information
from orthonmf.text import weighting

from .cosines import modularity
from .fitting import Recipe, quick_labels, side_by_side
from .groups import islands
from .stability import best_overlaps
from .structure import has_clusters

_FOLDS = 4
_FEW = 24  # documents, of which none can be spared
_DOCUMENTS, _NONZEROS, _LEAST_DOCUMENTS = 4000, 200_000, 1500  # of the sample
_ALWAYS, _FIRST_MOST, _MOST = 7, 28, 100  # the ks to try, where no range is given
_FALLEN = 0.7  # of the best score
_SPACING = 1.17  # between the ks of the first pass
_LEAST_BITS = 0.05
_RIVAL = 0.95  # of the best score
_UNSTEADY = 0.55  # an agreement


@dataclass(frozen=True)
class Choice:
    k: int
    ks: np.ndarray  # those that were tried, in order
    scores: np.ndarray  # as shares of the best
    runners_up: list[int]
    verdict: str  # "clear", "unclear", or "none" if the documents form no clusters
    measure: str = "how distinct and repeatable the clusters are"
    at_limit: bool = False  # k is the last of its range, though the documents allow more

    @property
    def sentence(self) -> str:
        tried = f"from {self.ks[0]} to {self.ks[-1]}"
        if self.verdict == "none":
            return (
                "No clusters were found: the documents group no better than if their words were "
                "shuffled, or are too few to tell. Do not trust the result."
            )
        others = f"; next best: {' and '.join(map(str, self.runners_up))}" * bool(self.runners_up)
        edge = " More may be better still." * self.at_limit
        if self.verdict == "unclear":
            return f"There is no clear number of clusters {tried}. Chose {self.k}{others}.{edge}"
        return f"Chose {self.k} as the number of clusters, {tried}{others}.{edge}"


def choose_k(counts: csr_array, ks: range, recipe: Recipe, seed: int, n_jobs: int | None) -> Choice:
    """From `ks`, or freely if that is empty. The rows are distinct, and in a shuffled order."""
    size = np.clip(np.searchsorted(counts.indptr, _NONZEROS), _LEAST_DOCUMENTS, _DOCUMENTS)
    counts = counts[: max(int(size), 20 * max(ks, default=0))]
    most = min(counts.shape) if ks else min(counts.shape[0] // 2, counts.shape[1], _MOST)
    allowed = [k for k in ks or range(2, most + 1) if k <= most] or [1]
    judge = _Judge(counts, recipe.lighter, seed, n_jobs)

    grid = _spaced(allowed, 1 if ks and len(allowed) <= 16 else _SPACING)
    judge.measure(k for k in grid if ks or k <= _ALWAYS)
    for k in grid:  # go on while the scores hold up, and in the end only while the best is near
        best, last = judge.ranking[0], sorted(judge.scores)[-2:]
        holding = max(judge.scores[each] for each in last) > _FALLEN * judge.scores[best]
        if best >= 0.6 * k or (holding and k <= _FIRST_MOST):
            judge.measure([k])
    best = judge.ranking[0]
    judge.measure(_spaced([k for k in allowed if best / 1.15 <= k <= best * 1.15], 1.04))

    best, *others = judge.ranking
    top = max(judge.scores[best], np.finfo(float).tiny)
    rivals = [k for k in others if judge.scores[k] > _RIVAL * top]
    unclear = any(abs(k - best) > max(1, best / 4) for k in rivals)
    # Tiny clusters come back by chance.
    unclear |= judge.agreements[best] < (_UNSTEADY if counts.shape[0] >= 5 * best else _RIVAL)
    verdict = "unclear" if unclear else "clear"
    # Few documents cannot pass the test, but may plainly fall apart.
    parted = np.count_nonzero(np.bincount(islands(counts)) > max(1, counts.shape[0] / 20)) > 1
    if not parted and not has_clusters(counts, max(best, 2), np.random.default_rng(seed)):
        verdict = "none"
        best = allowed[0] if allowed[0] == 1 or counts.shape[0] > 2 * _FEW else best
    tried = sorted(judge.scores)
    scores = np.array([judge.scores[k] for k in tried]) / top
    runners_up = [] if verdict == "none" else others[:2]
    at_limit = tried[0] < best == (ks[-1] if ks else _MOST) < min(counts.shape)
    return Choice(best, np.array(tried), scores, runners_up, verdict, at_limit=at_limit)


def _spaced(ks: list[int], ratio: float) -> list[int]:
    """The first, the last, and between them steps of about this ratio."""
    chosen = ks[:1]
    for k in ks[1:]:
        if k >= math.floor(chosen[-1] * ratio) or k == ks[-1]:
            chosen.append(k)
    return chosen


class _Judge:
    def __init__(self, counts: csr_array, recipe: Recipe, seed: int, n_jobs: int | None) -> None:
        self.counts, self.recipe, self.seed, self.n_jobs = counts, recipe, seed, n_jobs
        self.units = weighting.unit_rows(weighting.tfidf(counts))
        self.scores: dict[int, float] = {}
        self.agreements: dict[int, float] = {}

    @property
    def ranking(self) -> list[int]:
        return sorted(self.scores, key=lambda k: (-round(self.scores[k], 12), k))

    def measure(self, ks: Iterable[int]) -> None:
        new = [k for k in ks if k not in self.scores]
        tasks = [(k, fold) for k in new for fold in range(_FOLDS)]
        fits = dict(zip(tasks, side_by_side(self._fit, tasks, self.n_jobs), strict=True))
        for k in new:
            labels, separations = zip(*(fits[k, fold] for fold in range(_FOLDS)), strict=True)
            pairs = list(combinations(labels, 2))
            overlaps = np.concatenate([best_overlaps(*pair, k) for pair in pairs])
            agreement = np.nansum(overlaps) / max(np.isfinite(overlaps).sum(), 1)
            bits = np.mean([_shared_bits(*pair) for pair in pairs]) + _LEAST_BITS
            self.agreements[k] = agreement
            separation = max(np.mean(separations), 0)
            self.scores[k] = separation * agreement**0.6 * k**0.38 / bits ** (1 / 3)

    def _fit(self, task: tuple[int, int]) -> tuple[np.ndarray, float]:
        """The labels, with −1 in the fold that is left out, and their modularity."""
        k, fold = task
        size, rng = self.counts.shape[0], np.random.default_rng([self.seed, k, fold])
        rows = (np.arange(size) % _FOLDS != fold) | (size < max(_FEW, 2 * k))
        labels = np.full(size, -1)
        labels[rows] = quick_labels(self.counts[rows], k, self.recipe, rng)
        fitted = labels >= 0
        return labels, modularity(self.units[fitted], labels[fitted]) if fitted.any() else 0.0


def _shared_bits(labels: np.ndarray, others: np.ndarray) -> float:
    both = (labels >= 0) & (others >= 0)
    return mutual_information(contingency(labels[both], others[both])) if both.any() else 0.0
