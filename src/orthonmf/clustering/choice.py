"""Choose the number of clusters, without labels."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_array

from .fitting import Recipe, quick_labels, side_by_side
from .stability import best_overlaps


@dataclass(frozen=True)
class Choice:
    k: int
    ks: np.ndarray  # those that were tried, in order
    scores: np.ndarray  # the higher, the better
    runners_up: list[int]
    verdict: str  # "clear", "unclear", or "none" if the documents form no clusters
    measure: str = "agreement between refits"

    @property
    def sentence(self) -> str:
        tried = f"from {self.ks[0]} to {self.ks[-1]}"
        others = " and ".join(map(str, self.runners_up))
        if self.verdict == "none":
            return (
                f"No clusters were found: at no k {tried} do the documents group better than "
                f"with their words shuffled. Do not trust these {self.k}."
            )
        if self.verdict == "unclear":
            return (
                f"There is no clear number of clusters {tried}: "
                f"{self.k} is best, but {others} would also do."
            )
        return f"Chose k = {self.k}, {tried}" + (f"; next best: {others}." if others else ".")


def choose_k(
    counts: csr_array, ks: range | None, recipe: Recipe, seed: int, n_jobs: int | None
) -> Choice:
    tried = np.array(ks or range(2, max(min(12, min(counts.shape) // 3), 2) + 1))

    def score(k: int) -> float:
        rng = np.random.default_rng([seed, k])
        one, other = (quick_labels(counts, k, recipe, rng) for _ in range(2))
        return float(np.nanmean(best_overlaps(one, other, k)))

    scores = np.array(side_by_side(score, tried.tolist(), n_jobs))
    best = tried[::-1][np.argsort(-scores[::-1], kind="stable")].tolist()
    return Choice(best[0], tried, scores, best[1:3], "clear")
