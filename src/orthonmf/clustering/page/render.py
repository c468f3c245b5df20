"""The self-contained page that `orthonmf cluster` writes."""

from orthonmf.clustering.page.figures import curve, matrix_figure
from orthonmf.clustering.page.findings import SCORES, Findings, excerpt, plural
from orthonmf.corpus.decoding import without_surrogates
from orthonmf.output.rendering import render
from orthonmf.version import __version__

_STOP_REASONS = {
    "tol": "it had converged",
    "max_iter": "that is the limit",
}


def render_page(findings: Findings) -> str:
    fit = findings.clustering.fit
    page = render(
        "cluster.html",
        {"excerpt": excerpt, "plural": plural},
        package=__package__,
        findings=findings,
        corpus=findings.corpus,
        fit=fit,
        stop_reason=_STOP_REASONS[fit.stop_reason],
        score_names=SCORES,
        matrix=matrix_figure(findings),
        objective=curve(list(fit.history["objective"])),
        residual=curve(list(fit.history["kkt_residual"]), logarithmic=True),
        version=__version__,
    )
    return without_surrogates(page)  # a file's name need not be valid text
