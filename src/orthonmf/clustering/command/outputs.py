"""What a run leaves behind: two tables, a page, its model, and a summary on standard output."""

from pathlib import Path

import numpy as np

from orthonmf.atomic import write_text
from orthonmf.clustering.command import summary, tables
from orthonmf.clustering.command.ownership import (
    DOCUMENTS,
    MODEL,
    OUTPUT_FILES,
    PAGE,
    WORDS,
    replacing,
)
from orthonmf.clustering.command.saved import Saved, save
from orthonmf.clustering.page.findings import Findings
from orthonmf.clustering.page.render import render_page
from orthonmf.clustering.result import Clustering

_TOP_WORDS = 8
_ACROSS = 6  # stabilities on a line


def write_outputs(folder: Path, findings: Findings, saved: Saved) -> None:
    found = findings.clustering
    placed = tables.Placement(
        found.document_labels, found.document_strength, found.second_labels, found.set_aside
    )
    with replacing(folder) as scratch:
        documents = tables.documents_table(findings.corpus, placed, saved.clusters)
        tables.write_table(scratch / DOCUMENTS, documents)
        tables.write_table(scratch / WORDS, tables.words_table(findings))
        write_text(scratch / PAGE, render_page(findings))
        save(scratch / MODEL, saved)


def descriptions(findings: Findings) -> list[tables.Description]:
    return [tables.Description(g.name, g.stability, g.shaky) for g in findings.groups]


def print_findings(folder: Path, findings: Findings) -> None:
    chosen = [choice.sentence] if (choice := findings.clustering.choice) else []
    sizes = [group.size for group in findings.groups]
    words = [", ".join(term.text for term in g.terms[:_TOP_WORDS]) for g in findings.groups]
    summary.print_paragraphs(
        [f"{findings.name}: {findings.overview}", *findings.notes, *chosen],
        summary.cluster_lines("top words", descriptions(findings), sizes, words),
        _stability(findings.clustering),
        summary.set_aside_lines(findings.set_aside),
        summary.score_lines(findings.scores, findings.labelling),
        summary.written_lines(folder, OUTPUT_FILES),
    )


def _stability(found: Clustering) -> list[str]:
    cells = [f"{number:>7}: {value:.2f}" for number, value in enumerate(found.stability, 1)]
    lines = ["Stability, from 0 to 1: how well each comes back when the documents are resampled"]
    lines += ["".join(cells[first : first + _ACROSS]) for first in range(0, len(cells), _ACROSS)]
    for label in np.flatnonzero(found.shaky).tolist():
        seconds = found.second_labels[(found.document_labels == label) & (found.second_labels >= 0)]
        lines.append(f"Cluster {label + 1} is shaky")
        if len(seconds):
            usual = np.bincount(seconds).argmax() + 1
            lines[-1] += f"; its documents' usual second best is {usual}"
    return lines
