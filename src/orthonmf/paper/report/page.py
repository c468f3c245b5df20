"""report.html: does the paper reproduce?"""

import base64
import math
from typing import Any

import pandas as pd

from orthonmf.output.rendering import render
from orthonmf.output.tables import number
from orthonmf.paper.experiment.ablations import effects
from orthonmf.paper.experiment.cells import Cell
from orthonmf.paper.experiment.comparison import AGREES, DIFFERS, TIME_TABLES, key, score_cells
from orthonmf.paper.experiment.intervals import FAILS, HOLDS, UNDECIDED
from orthonmf.paper.experiment.run import Run
from orthonmf.paper.report.captions import captions
from orthonmf.paper.report.layout import layouts

PAPER_MACHINE = "Octave on a 1.86 GHz Intel notebook with 2 GB of memory"
_CLASSES = {HOLDS: "yes", AGREES: "yes", FAILS: "no", DIFFERS: "no", UNDECIDED: "unsure", "": ""}


def render_report(
    run: Run,
    comparison: pd.DataFrame,
    claims: pd.DataFrame,
    provenance: dict[str, Any],
    figures: list[bytes],
) -> str:
    """`figures` are the 12 PNGs. `comparison` is empty for a corpus that is not the paper's."""
    compared = {key(row): row for row in comparison.to_dict("records")}
    scores = score_cells(comparison)

    def published(cell: Cell) -> dict[Any, Any] | None:
        return compared.get(key(vars(cell)))

    return render(
        "report.html",
        package=__package__,
        run=run,
        provenance=provenance,
        departures=provenance["departures"],
        claims=claims.to_dict("records"),
        claim_counts=claims["verdict"].value_counts().to_dict(),
        scores=_tally(scores),
        by_algorithm={name: _tally(rows) for name, rows in scores.groupby("algorithm", sort=False)},
        by_table={number: _tally(rows) for number, rows in comparison.groupby("table")},
        speed_up=_speed_up(comparison),
        paper_machine=PAPER_MACHINE,
        layouts=layouts(run),
        time_tables=TIME_TABLES,
        published=published,
        effects=list(effects(run)),
        figures=[
            (figure, caption, base64.b64encode(png).decode())
            for (figure, caption), png in zip(captions(run).items(), figures, strict=True)
        ],
        classes=_CLASSES,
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
