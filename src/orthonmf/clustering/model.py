"""What it takes to put new documents into the clusters: plain arrays, which can be saved."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple, Self

import numpy as np
from scipy.sparse import csr_array

from orthonmf.errors import InputError
from orthonmf.factorization.spectral import unit_columns
from orthonmf.factorization.validation import as_matrix
from orthonmf.metrics import UNASSIGNED
from orthonmf.text import weighting

from .distinct import fingerprints
from .likelihood import likelihoods

_SCORES_AT_ONCE = 2**22


class Assignment(NamedTuple):
    labels: np.ndarray
    strength: np.ndarray
    second_labels: np.ndarray


@dataclass(frozen=True)
class Model:
    """A document x goes to the cluster with the largest (x ∘ emphasis) · (evidence + offsets)."""

    emphasis: np.ndarray  # for each word; 0 if it is not known
    evidence: np.ndarray  # words × k
    offsets: np.ndarray  # for each cluster
    word_scales: np.ndarray  # strength is the cosine of x ∘ word_scales with word_weights
    word_weights: np.ndarray  # words × k
    damped: np.ndarray  # one flag: whether counts above 1 are damped first
    set_aside: np.ndarray  # the fingerprints of documents that stay unassigned

    def assign(self, counts: Any, *, labels: np.ndarray | None = None) -> Assignment:
        """Label the rows of `counts`, or describe them under the `labels` that they have."""
        counts = self._checked(counts)
        if labels is None:
            known = (counts @ self.emphasis > 0) & ~np.isin(fingerprints(counts), self.set_aside)
        else:
            known = labels >= 0
        counts = weighting.damped(counts) if self.damped else counts
        evidence = self.emphasis[:, None] * self.evidence
        directions = unit_columns(self.word_weights)
        step, parts = _SCORES_AT_ONCE // len(self.offsets) + 1, []
        for first in range(0, max(counts.shape[0], 1), step):
            X = counts[first : first + step]
            rows = np.arange(X.shape[0])
            scores = likelihoods(X @ evidence, (X @ self.emphasis)[:, None], self.offsets)
            best = scores.argmax(axis=1) if labels is None else labels[first : first + step]
            scores[rows, best] = -np.inf
            cosines = weighting.unit_rows(weighting.scale_columns(X, self.word_scales)) @ directions
            parts.append((best, np.minimum(cosines[rows, best], 1), scores.argmax(axis=1)))
        best, strength, second = map(np.concatenate, zip(*parts, strict=True))
        return Assignment(
            np.where(known, best, UNASSIGNED),
            np.where(known, strength, 0),
            np.where(known & (second != best), second, UNASSIGNED),
        )

    def arrays(self) -> dict[str, np.ndarray]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, np.ndarray]) -> Self:
        words, k = np.size(arrays.get("emphasis", ())), np.size(arrays.get("offsets", ()))
        expected = {
            **dict.fromkeys(("emphasis", "word_scales"), ((words,), "f")),
            **dict.fromkeys(("evidence", "word_weights"), ((words, k), "f")),
            "offsets": ((max(k, 1),), "f"),
            "damped": ((), "b"),
            "set_aside": ((np.size(arrays.get("set_aside", ())),), "u"),
        }
        for name, (shape, kind) in expected.items():
            found = np.asarray(arrays.get(name))
            if (found.shape, found.dtype.kind) != (shape, kind) or not np.isfinite(found).all():
                raise InputError(f"the model's {name!r} is missing or damaged")
        return cls(**{name: np.asarray(arrays[name]) for name in expected})

    def _checked(self, counts: Any) -> csr_array:
        try:
            counts = as_counts(counts)
        except InputError:
            if not _is_blank(counts):  # nothing to fit, but it can be labelled
                raise
            counts = csr_array(np.shape(counts), dtype=float)
        if counts.shape[1] != len(self.emphasis):
            raise InputError(
                f"counts has {counts.shape[1]:,} columns, but the clusters were made from "
                f"{len(self.emphasis):,} words; count the new documents with the same vocabulary"
            )
        return counts


def as_counts(counts: Any) -> csr_array:
    """Documents × words, in float64, with sorted indices and no stored zeros."""
    return csr_array(as_matrix(counts, "counts"))


def _is_blank(counts: Any) -> bool:
    try:
        matrix = csr_array(counts, dtype=float)
    except (TypeError, ValueError):
        return False
    return matrix.ndim == 2 and not matrix.data.any()
