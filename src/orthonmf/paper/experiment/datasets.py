"""The paper's datasets: a corpus's largest classes, as pruned and normalized matrices."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csc_array, csr_array

from orthonmf.atomic import writing
from orthonmf.errors import InputError
from orthonmf.text.weighting import document_frequencies, xu_normalize


@dataclass(frozen=True)
class Dataset:
    name: str
    counts: csr_array  # documents × words
    classes: np.ndarray  # each document's, from 0 for the largest
    normalization: str

    @property
    def rank(self) -> int:
        return int(self.classes.max()) + 1

    @cached_property
    def A(self) -> csc_array:
        """Words × documents, as the solvers take it."""
        return (xu_normalize(self.counts) if self.normalization == "xu" else self.counts).T

    @cached_property
    def word_classes(self) -> np.ndarray:
        """A word's class is the one with the largest sum of its row of A."""
        return (self.A @ np.eye(self.rank)[self.classes]).argmax(axis=1)

    def statistics(self) -> dict[str, Any]:
        documents, words = self.counts.shape
        sizes = np.bincount(self.classes)
        return {
            "dataset": self.name,
            "documents": documents,
            "words": words,
            "percent_nonzero": 100 * self.counts.nnz / (documents * words),
            "largest_class": int(sizes.max()),
            "smallest_class": int(sizes.min()),
        }

    def save(self, path: Path) -> None:
        X = self.counts
        arrays = {"data": X.data, "indices": X.indices, "indptr": X.indptr, "shape": X.shape}
        labels = {"name": self.name, "classes": self.classes, "normalization": self.normalization}
        with writing(path) as stream:
            np.savez(stream, **arrays, **labels)  # type: ignore[arg-type]

    @staticmethod
    def load(path: Path) -> Dataset:
        with np.load(path) as file:
            counts = csr_array((file["data"], file["indices"], file["indptr"]), file["shape"])
            return Dataset(str(file["name"]), counts, file["classes"], str(file["normalization"]))


def class_sizes(labels: list[str]) -> list[tuple[str, int]]:
    """Largest first; equal ones by name, so that the order of documents does not matter."""
    sizes = Counter(label for label in labels if label)
    return sorted(sizes.items(), key=lambda item: (-item[1], item[0]))


def top_classes(
    corpus: str, counts: csr_array, labels: list[str], k: int, preprocessing: dict[str, Any]
) -> Dataset:
    """The documents of the k largest classes, and the words that they use often enough."""
    numbers = {label: number for number, (label, _) in enumerate(class_sizes(labels)[:k])}
    classes = np.array([numbers.get(label, -1) for label in labels])
    counts = counts[classes >= 0].astype(np.float64)
    kept = document_frequencies(counts) >= preprocessing["min_documents"]
    if (counts.data % 1 == 0).all():  # a matrix of weights has no counts to prune by
        kept &= counts.sum(axis=0) >= preprocessing["min_count"]
    name = f"{corpus}{'-' if corpus[-1].isdigit() else ''}{k}"
    if kept.sum() < k:
        raise InputError(f"preprocessing: leaves {name} {kept.sum()} words, for {k} clusters")
    return Dataset(name, counts[:, kept], classes[classes >= 0], preprocessing["normalization"])


def is_reuters_21578(classes: list[tuple[str, int]]) -> bool:
    """Tell the real corpus from other text in its format, without counting on exact sizes."""
    return [label for label, size in classes[:2] if size > 100] == ["earn", "acq"]
