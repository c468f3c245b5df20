"""report.html: does the paper reproduce?"""

import math
from typing import Any

import pandas as pd

from orthonmf.output.tables import number
from orthonmf.paper.experiment.ablations import effects
from orthonmf.paper.experiment.cells import Cell
from orthonmf.paper.experiment.claims import findings
from orthonmf.paper.experiment.comparison import AGREES, TIME_TABLES, key
from orthonmf.paper.experiment.controls import controls
from orthonmf.paper.experiment.plan import standard
from orthonmf.paper.experiment.run import Run
from orthonmf.paper.report.captions import captions
from orthonmf.paper.report.findings import embedded, render_findings
from orthonmf.paper.report.layout import layouts

PAPER_MACHINE = "Octave on a 1.86 GHz Intel notebook with 2 GB of memory"


def render_report(
    run: Run,
    comparison: pd.DataFrame,
    claims: object,
    provenance: dict[str, Any],
    figures: list[bytes],
) -> str:
    """`figures` are the 12 PNGs. `comparison` is empty for a corpus that is not the paper's.

    `claims` is not used: their pictures need more than claims.csv has, so they are tested anew.
    """
    compared = {key(row): row for row in comparison.to_dict("records")}

    def published(cell: Cell) -> dict[Any, Any] | None:
        return compared.get(key(vars(cell)))

    return render_findings(
        "report.html",
        run,
        findings(run, **standard(provenance["config"])),
        comparison,
        controls(run, comparison),
        provenance=provenance,
        by_table={number: _tally(rows) for number, rows in comparison.groupby("table")},
        speed_up=_speed_up(comparison),
        paper_machine=PAPER_MACHINE,
        layouts=layouts(run),
        time_tables=TIME_TABLES,
        published=published,
        effects=list(effects(run)),
        figures=[
            (figure, caption, embedded(png))
            for (figure, caption), png in zip(captions(run).items(), figures, strict=True)
        ],
        number=number,
        isnan=math.isnan,
    )


def _tally(rows: pd.DataFrame) -> tuple[int, int]:
    """How many agree, of those with a verdict."""
    return int((rows["verdict"] == AGREES).sum()), int((rows["verdict"] != "").sum())


def _speed_up(comparison: pd.DataFrame) -> float | None:
    """Of all the fits of Table 6 together."""
    times = comparison[comparison["quantity"] == "mean_seconds"].dropna(subset="reproduced")
    return times["published"].sum() / times["reproduced"].sum() if len(times) else None
