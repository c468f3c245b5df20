"""What a run leaves behind: two tables, a page, and a summary on standard output."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from orthonmf.atomic import write_text
from orthonmf.clustering.command.ownership import OUTPUT_FILES, replacing
from orthonmf.clustering.page.findings import SCORES, Findings, excerpt
from orthonmf.clustering.page.render import render_page
from orthonmf.output.console import one_line
from orthonmf.output.spreadsheet import write_csv
from orthonmf.text.weighting import document_frequencies

UNASSIGNED = "unassigned"
_EXCERPT = 100  # characters
_TOP_WORDS = 8


def write_outputs(folder: Path, findings: Findings) -> None:
    with replacing(folder) as scratch:
        documents, words, page = (scratch / name for name in OUTPUT_FILES)
        _write_table(documents, _documents(findings))
        _write_table(words, _words(findings))
        write_text(page, render_page(findings))


def print_findings(folder: Path, findings: Findings) -> None:
    lines = [f"{findings.name}: {findings.overview}", *findings.notes, ""]
    lines.append("cluster  documents  top words")
    for group in findings.groups:
        words = ", ".join(word for word, _ in group.top_words[:_TOP_WORDS])
        lines.append(f"{group.number:>7}  {group.size:>9,}  {words}")
    if findings.unassigned:
        lines.append(f"{'-':>7}  {findings.unassigned:>9,}  ({UNASSIGNED}: no words to go by)")
    if findings.scores:
        lines += ["", f"Scores against {findings.labelling}:"]
        lines += [f"  {SCORES[key][0]:<27}{findings.scores[key]:.3f}" for key in SCORES]
    lines += ["", f"Wrote {', '.join(str(folder / name) for name in OUTPUT_FILES)}"]
    print("\n".join(map(one_line, lines)))


def _documents(findings: Findings) -> dict[str, Sequence[object]]:
    corpus, found = findings.corpus, findings.clustering
    table = {"id": corpus.ids, **_membership(found.document_labels, found.document_strength)}
    if corpus.labels is not None:
        table["label"] = corpus.labels
    if corpus.texts is not None:
        table["excerpt"] = [excerpt(text, _EXCERPT) for text in corpus.texts]
    return table


def _words(findings: Findings) -> dict[str, Sequence[object]]:
    labels, strength = findings.clustering.word_labels, findings.clustering.word_strength
    order = np.lexsort((-strength, labels, labels < 0))
    return {
        "word": [findings.words[i] for i in order],
        **_membership(labels[order], strength[order]),
        "documents": document_frequencies(findings.counts)[order].tolist(),
    }


def _membership(labels: np.ndarray, strength: np.ndarray) -> dict[str, Sequence[object]]:
    pairs = zip(labels.tolist(), strength.tolist(), strict=True)
    return {
        "cluster": [label + 1 if label >= 0 else UNASSIGNED for label in labels.tolist()],
        "strength": [float(f"{value:.4g}") if label >= 0 else None for label, value in pairs],
    }


def _write_table(path: Path, table: dict[str, Sequence[object]]) -> None:
    # Excel garbles accents without a byte-order mark, and some scripts trip over one.
    accents = any(isinstance(c, str) and not c.isascii() for cells in table.values() for c in cells)
    write_csv(path, list(table), zip(*table.values(), strict=True), bom=accents)
