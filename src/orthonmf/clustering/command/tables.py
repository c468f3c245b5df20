"""The CSV files. New columns go last, so that scripts find the old ones in place."""

import logging
import warnings
from argparse import Namespace
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, count
from pathlib import Path

import numpy as np

from orthonmf.clustering.command.output_folder import BREAKDOWN, CLUSTERED, DOCUMENTS, WORDS
from orthonmf.clustering.page.findings import Bins, Findings, excerpt, plural
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.source_table import SourceTable
from orthonmf.errors import InputError
from orthonmf.output.spreadsheet import LONGEST_CELL, write_csv
from orthonmf.text.weighting import document_frequencies

UNASSIGNED = "unassigned"
_EXCERPT = 100  # characters

Columns = dict[str, Sequence[object]]


@dataclass(frozen=True)
class Description:
    """What the tables say of a cluster."""

    number: int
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


def bins_by(arguments: Namespace, corpus: Corpus) -> Bins | None:
    """The bins of the column that `--by` names."""
    if arguments.by is None:
        if arguments.date_order:
            raise InputError("--date-order is for the column of --by, which is not given")
        return None
    if corpus.table is None:
        raise InputError(f"{arguments.input}: is not a table, so it has no column for --by")
    from orthonmf.clustering.command.binning import bin_column  # pandas is slow to import

    return bin_column(*corpus.table.column(arguments.by, "--by"), arguments.date_order)


def write_placement(
    folder: Path, corpus: Corpus, placed: Placement, clusters: list[Description], bins: Bins | None
) -> None:
    """documents.csv; with clustered.csv for a table, and breakdown.csv for bins."""
    numbers, names = [each.number for each in clusters], [each.name for each in clusters]
    _write_columns(folder / DOCUMENTS, _documents(corpus, placed, clusters))
    if corpus.table:
        cells = [*zip(map(str, numbers), names, strict=True), (UNASSIGNED, "")]
        _write_clustered(folder / CLUSTERED, corpus.table, [cells[i] for i in placed.labels])
    if bins:
        counts = bins.count(placed.labels, len(clusters)).tolist()
        rows = zip([*numbers, UNASSIGNED], [*names, ""], counts, strict=True)
        write_csv(
            folder / BREAKDOWN,
            ["cluster", "cluster_name", *bins.names],
            [[number, name, *row] for number, name, row in rows if name or any(row)],
            excel=True,
        )


def write_words(folder: Path, findings: Findings) -> None:
    found = findings.clustering
    labels, strength = found.word_labels, found.word_strength
    order = np.lexsort((-strength, labels, labels < 0))
    columns = {
        "word": [findings.words[i] for i in order.tolist()],
        **_membership(found.numbers.tolist(), labels[order], strength[order]),
        "documents": document_frequencies(findings.counts)[order].tolist(),
    }
    _write_columns(folder / WORDS, columns)


def _documents(corpus: Corpus, placed: Placement, clusters: list[Description]) -> Columns:
    numbers = [cluster.number for cluster in clusters]
    columns = {"id": corpus.ids, **_membership(numbers, placed.labels, placed.strength)}
    if corpus.labels is not None:
        columns["label"] = corpus.labels
    if corpus.texts is not None:
        columns["excerpt"] = [excerpt(text, _EXCERPT) for text in corpus.texts]
    reasons = np.full(len(corpus.ids), None, dtype=object)
    for reason, rows in placed.set_aside.items():
        reasons[rows] = reason
    return {
        **columns,
        "second_cluster": _look_up(numbers, placed.second_labels),
        "cluster_name": _look_up([each.name for each in clusters], placed.labels),
        "stability": _look_up([round(each.stability, 2) for each in clusters], placed.labels),
        "shaky": _look_up(["yes" if each.shaky else "no" for each in clusters], placed.labels),
        "set_aside": reasons.tolist(),
    }


def _write_clustered(path: Path, table: SourceTable, added: list[tuple[str, str]]) -> None:
    """The input's rows with each document's two `added` cells. Other rows get empty ones."""
    by_row = dict(zip(table.document_rows, added, strict=True))
    too_long = []

    def rows() -> Iterator[list[str]]:
        for place, row in enumerate(table.rows()):
            if max(map(len, row)) > LONGEST_CELL:
                too_long.append(place)
            row += by_row.get(place, ("", ""))
            yield row

    write_csv(path, [*table.header, *_free_headings(table.header)], rows(), excel=True)
    if too_long:
        warnings.warn(
            f"{path.name} has {plural(len(too_long), 'row')} with a cell of over {LONGEST_CELL:,} "
            "characters, which Excel breaks over several rows; open it with another program",
            stacklevel=1,
        )


def _free_headings(header: Sequence[str]) -> list[str]:
    """`cluster` and `cluster_name`, or `cluster_2` and so on if the input has either."""
    taken = {name.strip().casefold() for name in header}
    suffixes = chain([""], (f"_{number}" for number in count(2)))
    pairs = ([f"cluster{suffix}", f"cluster_name{suffix}"] for suffix in suffixes)
    headings = next(pair for pair in pairs if taken.isdisjoint(pair))
    if headings[0] != "cluster":
        message = "The input's own columns are kept, so %s has the new ones as %r and %r"
        logging.getLogger(__name__).info(message, CLUSTERED, *headings)
    return headings


def _write_columns(path: Path, columns: Columns) -> None:
    write_csv(path, list(columns), zip(*columns.values(), strict=True), excel=True)


def _membership(numbers: list[int], labels: np.ndarray, strength: np.ndarray) -> Columns:
    pairs = zip(labels.tolist(), strength.tolist(), strict=True)
    return {
        "cluster": _look_up(numbers, labels, UNASSIGNED),
        "strength": [float(f"{value:.4g}") if label >= 0 else None for label, value in pairs],
    }


def _look_up(values: Sequence[object], labels: np.ndarray, missing: object = None) -> list[object]:
    """Each label's value, and `missing` for −1."""
    return np.array([*values, missing], dtype=object)[labels].tolist()
