"""A clustering of someone's documents, in the terms in which it is shown."""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from orthonmf.clustering.page import names
from orthonmf.metrics import score
from orthonmf.text.weighting import document_frequencies

if TYPE_CHECKING:
    from scipy.sparse import csr_array

    from orthonmf.clustering.result import Clustering
    from orthonmf.corpus.documents import Corpus
    from orthonmf.text.repeated_text import Run

SCORES = {
    "accuracy": ("accuracy", "Share of documents right, if each cluster stands for one label."),
    "purity": ("purity", "Share of documents that have their cluster's commonest label."),
    "nmi": ("normalized MI", "1 if clusters and labels agree fully, 0 if they are unrelated."),
    "fmeasure": ("F-measure", "How well the best cluster matches each label, from 0 to 1."),
    "mi": ("mutual information", "Bits that the cluster tells about the label."),
    "entropy": ("entropy (lower is better)", "How mixed the clusters are, from 0 to 1."),
}
_TYPICAL, _TOP_LABELS, _NEAREST, _QUOTED = 3, 3, 2, 3


@dataclass(frozen=True)
class Group:
    number: int  # from 1; a merge leaves a gap
    name: str
    size: int
    stability: float
    shaky: bool
    terms: list[names.Term]
    nearest: list[int]  # the numbers of the clusters most like it
    typical: list[int]  # rows of the corpus
    top_labels: list[tuple[str, int]]


@dataclass(frozen=True)
class SetAside:
    """The documents that are unassigned for one reason."""

    reason: str
    size: int
    commonest: list[tuple[str, int]]  # quotations, or a matrix's ids, and how often each occurs


@dataclass(frozen=True)
class Bins:
    """The documents, sorted by what they have in a column."""

    column: str
    kind: str  # what a bin is: "value", "range", "month" and so on
    names: list[str]
    places: np.ndarray  # each document's bin

    def count(self, labels: np.ndarray, k: int) -> np.ndarray:
        """Clusters × bins, and then a row for the unassigned."""
        counts = np.zeros((k + 1, len(self.names)), int)
        np.add.at(counts, (labels, self.places), 1)
        return counts


@dataclass(frozen=True)
class Findings:
    name: str
    corpus: Corpus  # its texts as they were counted: without markup and repeated text
    counts: csr_array  # documents × words
    words: list[str]
    clustering: Clustering
    given_names: Mapping[int, str]  # by the clusters' numbers
    repeated: Sequence[Run]  # what was removed from the texts
    bins: Bins | None
    settings: dict[str, str]
    notes: list[str]
    warnings: list[str]
    forms: Sequence[Sequence[str]] | None = None  # each word's spellings, if there is text

    @cached_property
    def groups(self) -> list[Group]:
        labels = self.clustering.document_labels
        order = np.argsort(labels, kind="stable")
        _, *members = np.split(order, np.searchsorted(labels[order], range(self.clustering.k)))
        return [self._group(label, rows) for label, rows in enumerate(members)]

    @cached_property
    def closeness(self) -> np.ndarray:
        """Clusters × clusters: the cosine between their word weights."""
        products = self.clustering.word_weights.T @ self.clustering.word_weights
        lengths = np.sqrt(np.maximum(products.diagonal(), np.finfo(float).tiny))
        return products / lengths / lengths[:, None]

    @cached_property
    def set_aside(self) -> list[SetAside]:
        return describe_set_aside(self.corpus, self.clustering.set_aside)

    @cached_property
    def reasons(self) -> np.ndarray:
        """For each document, its place in `set_aside`, or −1."""
        places = np.full(len(self.corpus.ids), -1)
        for place, each in enumerate(self.set_aside):
            places[self.clustering.set_aside[each.reason]] = place
        return places

    @cached_property
    def scores(self) -> dict[str, float]:
        return scores_against_labels(self.corpus, self.clustering.document_labels)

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
        return describe_labels(self.corpus)

    @cached_property
    def _columns(self) -> dict[str, int]:
        return {form: column for column, forms in enumerate(self.forms or ()) for form in forms}

    @cached_property
    def _frequencies(self) -> np.ndarray:
        return document_frequencies(self.counts)

    def _group(self, label: int, members: np.ndarray) -> Group:
        found, texts, labels = self.clustering, self.corpus.texts, self.corpus.labels
        terms = names.top_terms(self._telling(label, members), self.words)
        if texts is not None and self.forms is not None:
            sample = names.sample(texts, members, found.k)
            terms = names.with_phrases(terms, sample, self.forms, self._columns)
        closeness = self.closeness[label]
        others = np.argsort(-closeness, kind="stable")[: _NEAREST + 1].tolist()
        tally = Counter(filter(None, map(labels.__getitem__, members.tolist())) if labels else ())
        numbers = found.numbers.tolist()
        return Group(
            number=numbers[label],
            name=self.given_names.get(numbers[label]) or names.name(terms),
            size=len(members),
            stability=float(found.stability[label]),
            shaky=bool(found.shaky[label]),
            terms=names.shown(terms),
            nearest=[numbers[i] for i in others if i != label and closeness[i] > 0][:_NEAREST],
            typical=self._typical(members),
            top_labels=tally.most_common(_TOP_LABELS),
        )

    def _telling(self, label: int, members: np.ndarray) -> np.ndarray:
        inside = document_frequencies(self.counts[members])
        outside = (self._frequencies - inside + 0.5) / (len(self.corpus.ids) - len(members) + 1)
        weights = self.clustering.word_weights[:, label]
        return names.telling(weights, inside / max(len(members), 1), outside)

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


def describe_set_aside(corpus: Corpus, rows_by_reason: Mapping[str, np.ndarray]) -> list[SetAside]:
    def quote(row: int) -> str:
        if corpus.texts is None:
            return f"document {excerpt(corpus.ids[row], 40)}"
        return f'"{start}"' if (start := excerpt(corpus.texts[row], 40)) else "(empty)"

    return [
        SetAside(reason, len(rows), Counter(map(quote, rows)).most_common(_QUOTED))
        for reason, rows in sorted(rows_by_reason.items(), key=lambda item: -len(item[1]))
        if len(rows)
    ]


def scores_against_labels(corpus: Corpus, clusters: np.ndarray) -> dict[str, float]:
    """Over the labelled documents, if they have two labels. The unassigned are one cluster."""
    numbers = {"": 0}  # as an array of strings, each would be as long as the longest
    classes = np.array([numbers.setdefault(label, len(numbers)) for label in corpus.labels or ()])
    return score(classes[classes > 0], clusters[classes > 0]) if len(numbers) > 2 else {}


def describe_labels(corpus: Corpus) -> str:
    labels = list(filter(None, corpus.labels or ()))
    return f"{plural(len(set(labels)), 'label')} on {plural(len(labels), 'document')}"


def excerpt(text: str, length: int) -> str:
    """The start of a text, on one line."""
    start = " ".join(text[: 20 * length].split(maxsplit=length)[:length])
    start = unicodedata.normalize("NFC", start)
    start = "".join(filter(_shows, start[: 2 * length])) if not start.isprintable() else start
    return start if len(start) <= length else start[: length - 3].rstrip() + "..."


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _shows(character: str) -> bool:
    return unicodedata.category(character) != "Cc"
