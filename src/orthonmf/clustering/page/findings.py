"""A clustering of someone's documents, in the terms in which it is shown."""

from __future__ import annotations

import unicodedata
from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from orthonmf.metrics import score

if TYPE_CHECKING:
    from scipy.sparse import csr_array

    from orthonmf.clustering.recipe import Clustering
    from orthonmf.corpus.documents import Corpus

SCORES = {
    "accuracy": ("accuracy", "Share of documents right, if each cluster stands for one label."),
    "purity": ("purity", "Share of documents that have their cluster's commonest label."),
    "nmi": ("normalized MI", "1 if clusters and labels agree fully, 0 if they are unrelated."),
    "fmeasure": ("F-measure", "How well the best cluster matches each label, from 0 to 1."),
    "mi": ("mutual information", "Bits that the cluster tells about the label."),
    "entropy": ("entropy (lower is better)", "How mixed the clusters are, from 0 to 1."),
}
_TOP_WORDS, _TYPICAL, _TOP_LABELS = 12, 3, 3


@dataclass(frozen=True)
class Group:
    number: int  # from 1
    size: int
    top_words: list[tuple[str, float]]  # with weights relative to the first
    typical: list[int]  # rows of the corpus
    top_labels: list[tuple[str, int]]


@dataclass(frozen=True)
class Findings:
    name: str
    corpus: Corpus
    counts: csr_array  # documents × words
    words: list[str]
    clustering: Clustering
    settings: dict[str, str]
    notes: list[str]
    warnings: list[str]

    @cached_property
    def groups(self) -> list[Group]:
        return [self._group(label) for label in range(self.clustering.word_weights.shape[1])]

    @cached_property
    def scores(self) -> dict[str, float]:
        """Over the labelled documents, if they have two labels. The unassigned are one cluster."""
        if len(set(self._labelled.values())) < 2:
            return {}
        numbers: dict[str, int] = {}  # as an array of strings, each would be as long as the longest
        classes = [numbers.setdefault(label, len(numbers)) for label in self._labelled.values()]
        return score(np.array(classes), self.clustering.document_labels[list(self._labelled)])

    @property
    def unassigned(self) -> int:
        return int((self.clustering.document_labels < 0).sum())

    @property
    def overview(self) -> str:
        used = int((self.clustering.word_labels >= 0).sum())
        return (
            f"{plural(len(self.corpus.ids), 'document')} and {plural(used, 'word')} "
            f"in {plural(len(self.groups), 'cluster')}"
        )

    @property
    def labelling(self) -> str:
        distinct = len(set(self._labelled.values()))
        return f"{plural(distinct, 'label')} on {plural(len(self._labelled), 'document')}"

    @cached_property
    def _labelled(self) -> dict[int, str]:
        return {row: label for row, label in enumerate(self.corpus.labels or ()) if label}

    def _group(self, label: int) -> Group:
        members = np.flatnonzero(self.clustering.document_labels == label)
        weights = self.clustering.word_weights[:, label]
        top = [i for i in np.argsort(-weights, kind="stable")[:_TOP_WORDS] if weights[i] > 0]
        labels = Counter(self._labelled[row] for row in members.tolist() if row in self._labelled)
        return Group(
            number=label + 1,
            size=len(members),
            top_words=[(self.words[i], float(weights[i] / weights[top[0]])) for i in top],
            typical=self._typical(members),
            top_labels=labels.most_common(_TOP_LABELS),
        )

    def _typical(self, members: np.ndarray) -> list[int]:
        """The strongest members, without repeats."""
        strength = self.clustering.document_strength[members]
        chosen: dict[str | int, int] = {}
        for row in members[np.argsort(-strength, kind="stable")].tolist():
            chosen.setdefault(
                excerpt(self.corpus.texts[row], 200) if self.corpus.texts else row, row
            )
            if len(chosen) == _TYPICAL:
                break
        return list(chosen.values())


def excerpt(text: str, length: int) -> str:
    """The start of a text, on one line."""
    start = unicodedata.normalize("NFC", " ".join(text[: 20 * length].split()))
    start = "".join(filter(_shows, start[: 2 * length])) if not start.isprintable() else start
    return start if len(start) <= length else start[: length - 3].rstrip() + "..."


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _shows(character: str) -> bool:
    return unicodedata.category(character) != "Cc"
