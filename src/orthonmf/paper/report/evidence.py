"""evidence/report.html: which of the paper's claims hold?"""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

import pandas as pd

from orthonmf.factorization.models import PAPER_MODELS
from orthonmf.paper.experiment.claims import Finding
from orthonmf.paper.experiment.controls import Control
from orthonmf.paper.experiment.pairs import all_pairs, by_trial
from orthonmf.paper.experiment.plan import POWER, standard
from orthonmf.paper.experiment.run import SCORES, Run
from orthonmf.paper.report.findings import embedded, render_findings


def render_evidence(
    run: Run,
    findings: Sequence[Finding],
    comparison: pd.DataFrame,
    controls: Sequence[Control],
    provenance: dict[str, Any],
    images: Mapping[str, bytes],
) -> str:
    """`images` are the PNGs of the figures "convergence" and "published"."""
    return render_findings(
        "evidence.html",
        run,
        findings,
        comparison,
        controls,
        provenance=provenance,
        standard=standard(provenance["config"]),
        power=POWER,
        spread=_largest_spread(run),
        pairs=all_pairs(run),
        images={name: embedded(png) for name, png in images.items()},
    )


def _largest_spread(run: Run) -> float | None:
    """Of a trial's difference between close rivals: the others differ by far more than it."""
    rivals = [n for n in run.algorithms if n in PAPER_MODELS and PAPER_MODELS[n].factors == "BC"]
    if len(rivals) < 2 or run.trial_count < 2:
        return None
    tables = (by_trial(run, score) for score in SCORES)
    return max((t[a] - t[b]).std() for t in tables for a, b in combinations(rivals, 2))
