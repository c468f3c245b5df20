"""The parts of what the commands print."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from orthonmf.clustering.command.tables import UNASSIGNED, Description
from orthonmf.clustering.page.findings import SCORES, SetAside, plural
from orthonmf.output.console import one_line


def cluster_lines(
    heading: str, clusters: Sequence[Description], sizes: Sequence[int], texts: Sequence[str]
) -> list[str]:
    lines = [f"cluster  documents  {heading}"]
    for number, (cluster, size, text) in enumerate(zip(clusters, sizes, texts, strict=True), 1):
        lines.append(f"{number:>7}  {size:>9,}  {text}{'  (shaky)' if cluster.shaky else ''}")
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
