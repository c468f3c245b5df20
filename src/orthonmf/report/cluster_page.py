"""The self-contained page that `orthonmf cluster` writes."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from orthonmf import __version__
from orthonmf.corpus.decoding import without_surrogates
from orthonmf.report.cluster_figures import curve, matrix_figure
from orthonmf.report.findings import SCORES, Findings, excerpt, plural

_STOP_REASONS = {
    "tol": "it had converged",
    "plateau": "its error no longer changed",
    "max_iter": "that is the limit",
}


def render_page(findings: Findings) -> str:
    environment = Environment(
        loader=PackageLoader("orthonmf.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters.update(excerpt=excerpt, plural=plural)
    fit = findings.clustering.fit
    page = environment.get_template("cluster.html").render(
        findings=findings,
        corpus=findings.corpus,
        fit=fit,
        stop_reason=_STOP_REASONS.get(fit.stop_reason, fit.stop_reason),
        score_names=SCORES,
        matrix=matrix_figure(findings),
        objective=curve(list(fit.history["objective"])),
        residual=curve(list(fit.history["kkt_residual"]), logarithmic=True),
        version=__version__,
    )
    return without_surrogates(page)  # a file's name need not be valid text
