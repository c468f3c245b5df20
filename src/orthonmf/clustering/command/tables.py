"""documents.csv and words.csv. New columns go last, so that scripts find the old ones in place."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from orthonmf.clustering.page.findings import Findings, excerpt
from orthonmf.corpus.documents import Corpus
from orthonmf.output.spreadsheet import write_csv
from orthonmf.text.weighting import document_frequencies

UNASSIGNED = "unassigned"
_EXCERPT = 100  # characters

Table = dict[str, Sequence[object]]


@dataclass(frozen=True)
class Description:
    """What the tables say of a cluster."""

    name: str
    stability: float
    shaky: bool


@dataclass(frozen=True)
class Placement:
    """Where each document went."""

    labels: np.ndarray
    strength: np.ndarray
    second_labels: np.ndarray
    set_aside: Mapping[str, np.ndarray]


def documents_table(corpus: Corpus, placed: Placement, clusters: list[Description]) -> Table:
    table = {"id": corpus.ids, **_membership(placed.labels, placed.strength)}
    if corpus.labels is not None:
        table["label"] = corpus.labels
    if corpus.texts is not None:
        table["excerpt"] = [excerpt(text, _EXCERPT) for text in corpus.texts]
    reasons = np.full(len(corpus.ids), None, dtype=object)
    for reason, rows in placed.set_aside.items():
        reasons[rows] = reason
    return {
        **table,
        "second_cluster": _look_up(range(1, len(clusters) + 1), placed.second_labels),
        "cluster_name": _look_up([cluster.name for cluster in clusters], placed.labels),
        "stability": _look_up([round(cluster.stability, 2) for cluster in clusters], placed.labels),
        "shaky": _look_up(
            ["yes" if cluster.shaky else "no" for cluster in clusters], placed.labels
        ),
        "set_aside": reasons.tolist(),
    }


def words_table(findings: Findings) -> Table:
    labels, strength = findings.clustering.word_labels, findings.clustering.word_strength
    order = np.lexsort((-strength, labels, labels < 0))
    return {
        "word": [findings.words[i] for i in order.tolist()],
        **_membership(labels[order], strength[order]),
        "documents": document_frequencies(findings.counts)[order].tolist(),
    }


def write_table(path: Path, table: Table) -> None:
    # Excel garbles accents without a byte-order mark, and some scripts trip over one.
    accents = any(isinstance(c, str) and not c.isascii() for cells in table.values() for c in cells)
    write_csv(path, list(table), zip(*table.values(), strict=True), bom=accents)


def _membership(labels: np.ndarray, strength: np.ndarray) -> Table:
    pairs = zip(labels.tolist(), strength.tolist(), strict=True)
    return {
        "cluster": [label + 1 if label >= 0 else UNASSIGNED for label in labels.tolist()],
        "strength": [float(f"{value:.4g}") if label >= 0 else None for label, value in pairs],
    }


def _look_up(values: Sequence[object], labels: np.ndarray) -> list[object]:
    """Each label's value, and None for −1."""
    return np.array([*values, None], dtype=object)[labels].tolist()
