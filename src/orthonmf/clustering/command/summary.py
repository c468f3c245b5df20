"""What the commands print."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from orthonmf.clustering.command.tables import UNASSIGNED, Description
from orthonmf.clustering.page.findings import SCORES, Findings, Group, SetAside, excerpt, plural
from orthonmf.clustering.result import Clustering
from orthonmf.output.console import one_line
from orthonmf.text.repeated_text import Run

_TOP_WORDS = 8
_ACROSS = 6  # stabilities on a line
_QUOTED, _QUOTATION = 8, 160  # runs of repeated text, and the characters of each


def print_findings(folder: Path, findings: Findings, written: Iterable[str]) -> None:
    chosen = [choice.sentence] if (choice := findings.clustering.choice) else []
    sizes = [group.size for group in findings.groups]
    words = []
    for group in findings.groups:
        top = ", ".join(term.text for term in group.terms[:_TOP_WORDS])
        words.append(f"{group.name}: {top}" if group.number in findings.given_names else top)
    print_paragraphs(
        [f"{findings.name}: {findings.overview}", *findings.notes, *chosen],
        cluster_lines("top words", findings.groups, sizes, words),
        _stability(findings.clustering),
        _repeated_lines(findings.repeated),
        set_aside_lines(findings.set_aside),
        score_lines(findings.scores, findings.labelling),
        written_lines(folder, written),
    )


def _stability(found: Clustering) -> list[str]:
    numbers = found.numbers
    cells = [f"{n:>7}: {value:.2f}" for n, value in zip(numbers, found.stability, strict=True)]
    lines = ["Stability, from 0 to 1: how well each comes back when the documents are resampled"]
    lines += ["".join(cells[first : first + _ACROSS]) for first in range(0, len(cells), _ACROSS)]
    for label in np.flatnonzero(found.shaky).tolist():
        seconds = found.second_labels[(found.document_labels == label) & (found.second_labels >= 0)]
        lines.append(f"Cluster {numbers[label]} is shaky")
        if len(seconds):
            usual = numbers[np.bincount(seconds).argmax()]
            lines[-1] += f"; its documents' usual second best is {usual}"
    return lines


def _repeated_lines(runs: Sequence[Run]) -> list[str]:
    if not runs:
        return []
    lines = ["Repeated text that was removed, and from how many documents (--keep-all keeps it)"]
    lines += [f'{run.documents:>7,}  "{excerpt(run.text, _QUOTATION)}"' for run in runs[:_QUOTED]]
    if len(runs) > _QUOTED:
        lines.append(f"{'':>7}  and {len(runs) - _QUOTED:,} more, which the page lists")
    return lines


def cluster_lines(
    heading: str,
    clusters: Sequence[Description | Group],
    sizes: Sequence[int],
    texts: Sequence[str],
) -> list[str]:
    lines = [f"cluster  documents  {heading}"]
    for cluster, size, text in zip(clusters, sizes, texts, strict=True):
        lines.append(
            f"{cluster.number:>7}  {size:>9,}  {text}{'  (shaky)' if cluster.shaky else ''}"
        )
    return lines


def set_aside_lines(reasons: Sequence[SetAside]) -> list[str]:
    if not reasons:
        return []
    lines = [f"Set aside as {UNASSIGNED}: {plural(sum(r.size for r in reasons), 'document')}"]
    for each in reasons:
        quoted = (f"{text} x{count:,}" if count > 1 else text for text, count in each.commonest)
        lines.append(f"{each.size:>7,}  {each.reason}: {', '.join(quoted)}")
    return lines


def score_lines(scores: dict[str, float], labelling: str) -> list[str]:
    if not scores:
        return []
    lines = [f"  {SCORES[key][0]:<27}{scores[key]:.3f}" for key in SCORES]
    return [f"Scores against {labelling}:", *lines]


def written_lines(folder: Path, names: Iterable[str]) -> list[str]:
    return [f"Wrote {', '.join(str(folder / name) for name in names)}"]


def print_paragraphs(*paragraphs: Sequence[str]) -> None:
    print("\n\n".join("\n".join(map(one_line, lines)) for lines in paragraphs if lines))
