"""What the two reports share: the verdicts with their pictures, and the controls."""

import base64
from collections.abc import Sequence
from typing import Any

import pandas as pd

from orthonmf.factorization.models import MODELS
from orthonmf.output.marks import COLOURS
from orthonmf.output.rendering import render
from orthonmf.paper.experiment.claims import OURS, Finding
from orthonmf.paper.experiment.comparison import AGREES, DIFFERS, score_cells
from orthonmf.paper.experiment.controls import (
    EDGES,
    EVERY,
    FEW,
    INFERRED,
    STATED,
    SWAPPED,
    Control,
    gaps_in_se,
    spread,
)
from orthonmf.paper.experiment.intervals import FAILS, HOLDS, TOO_SLOW, UNDECIDED
from orthonmf.paper.experiment.run import Run
from orthonmf.paper.report import charts

_CLASSES = {HOLDS: "yes", AGREES: "yes", FAILS: "no", DIFFERS: "no", "": ""}
_CLASSES |= {UNDECIDED: "unsure", TOO_SLOW: "slow"}


def render_findings(
    template: str,
    run: Run,
    findings: Sequence[Finding],
    comparison: pd.DataFrame,
    controls: Sequence[Control],
    **values: Any,
) -> str:
    """The template extends findings.html. Without verdicts in `comparison`, it has no controls."""
    gaps = gaps_in_se(run, comparison).groupby("reading")
    return render(
        template,
        {"span": _span},
        package=__package__,
        run=run,
        findings=findings,
        scores=score_cells(comparison).to_dict("records"),
        controls=_arranged(controls),
        gaps=spread(gaps.get_group(INFERRED)) if gaps.ngroups else None,
        edges=EDGES,
        our_question=OURS,
        charts=charts,
        colours=COLOURS,
        classes=_CLASSES,
        **values,
    )


def embedded(png: bytes) -> str:
    return base64.b64encode(png).decode()


def _arranged(controls: Sequence[Control]) -> dict[str, Any]:
    totals = {control.control: control for control in controls if control.ours == EVERY}
    single = [control for control in controls if control.ours != EVERY]
    rows: dict[str, list[Control]] = {}
    for control in single:
        rows.setdefault(control.ours, []).append(control)

    def swaps(*factors: int) -> list[int]:
        """How many agree, in the swaps between algorithms with these numbers of factors."""
        return [
            each.agree
            for each in single
            if each.control == SWAPPED
            and {len(MODELS[name].factors) for name in (each.ours, each.published)} == {*factors}
        ]

    return {
        "headline": totals.get(INFERRED),
        "few": totals.get(FEW),
        "literal": totals.get(STATED),
        "rows": rows,
        "columns": list(dict.fromkeys(control.published for control in single)),
        "each": single[0].of if single else 0,
        "alike": swaps(2),
        "unlike": swaps(2, 3),
    }


def _span(counts: list[int]) -> str:
    return " to ".join(map(str, sorted({min(counts), max(counts)})))
