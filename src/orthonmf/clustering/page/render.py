"""The self-contained page that `orthonmf cluster` writes."""

import base64
import hashlib
from importlib.resources import files
from typing import Any

import numpy as np

from orthonmf.clustering.page import discs
from orthonmf.clustering.page.figures import curve, matrix_figure, score_curve
from orthonmf.clustering.page.findings import SCORES, Findings, excerpt, plural
from orthonmf.clustering.page.packed_documents import MOST_WORDS, pack_documents
from orthonmf.output.rendering import render
from orthonmf.version import __version__

_STOP_REASONS = {
    "tol": "it had converged",
    "max_iter": "that is the limit",
}


def render_page(findings: Findings, rerun: dict[str, Any]) -> str:
    """`rerun` has the command and its edits, for edits.js."""
    found, fit = findings.clustering, findings.clustering.fit
    script = _joined("matching.js", "documents.js", "explorer.js", "edits.js")
    sizes = np.array([group.size for group in findings.groups])
    drawn = discs.discs(sizes, findings.closeness)
    page = render(
        "cluster.html",
        {"excerpt": excerpt, "plural": plural, "digits": "{:,}".format, "hue": _hue},
        package=__package__,
        findings=findings,
        groups=findings.groups,
        group_at={group.number: group for group in findings.groups},
        rerun=rerun,
        breakdown=findings.bins and findings.bins.count(found.document_labels, found.k),
        corpus=findings.corpus,
        choice=found.choice,
        choice_curve=found.choice
        and score_curve(found.choice.ks, found.choice.scores, found.choice.k),
        discs={findings.groups[disc.label].number: disc for disc in drawn},
        frame=(discs.WIDTH, discs.HEIGHT),
        held=pack_documents(findings),
        most_words=MOST_WORDS,
        fit=fit,
        stop_reason=_STOP_REASONS[fit.stop_reason],
        score_names=SCORES,
        matrix=matrix_figure(findings),
        objective=curve(list(fit.history["objective"])),
        residual=curve(list(fit.history["kkt_residual"]), logarithmic=True),
        style=_joined("page.css", "overview.css", "reader.css", "edits.css", "details.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        version=__version__,
    )
    return page.encode(errors="replace").decode()  # a file's name need not be valid text


def _joined(*names: str) -> str:
    return "\n".join((files(__package__) / "templates" / name).read_text("utf-8") for name in names)


def _hue(number: int) -> int:
    """Steps of the golden angle keep the colours of the first clusters far apart."""
    return round(255 + 137.5 * (number - 1)) % 360
