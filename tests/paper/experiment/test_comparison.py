import pandas as pd
import pytest
from paper.experiment.invented import invented_run

from orthonmf.paper.experiment.cells import Cell, cells
from orthonmf.paper.experiment.comparison import compare, score_cells, verdict
from orthonmf.paper.pipeline.bundle import PUBLISHED

PAPER = pd.read_csv(PUBLISHED)


@pytest.mark.parametrize(
    ("table", "quantity", "value", "spread", "expected"),
    [
        # 3 · 0.1 · √(1/10 + 1/10) = 0.134, and with 40 trials 0.106.
        (9, "document_mi", 1.13, {"sd": 0.1, "trials": 10, "is_mean": True}, "agrees"),
        (9, "document_mi", 0.86, {"sd": 0.1, "trials": 10, "is_mean": True}, "differs"),
        (9, "document_mi", 1.11, {"sd": 0.1, "trials": 40, "is_mean": True}, "differs"),
        (9, "document_mi", 1.019, {"sd": 0, "trials": 10, "is_mean": True}, "agrees"),
        (9, "document_mi", 1.021, {"sd": 0, "trials": 10, "is_mean": True}, "differs"),
        (8, "max_error", 1.42, {"sd": 0.1, "trials": 10}, "agrees"),
        (8, "max_error", 1.43, {"sd": 0.1, "trials": 10}, "differs"),
        (1, "words", 1.01, {}, "agrees"),
        (1, "documents", 1.01, {}, "differs"),
        (6, "mean_seconds", 1.0, {"sd": 0.1, "trials": 10, "is_mean": True}, ""),
        (9, "document_mi", 1.0, {"trials": 1, "is_mean": True}, ""),
    ],
)
def test_the_rule_against_a_published_1(table, quantity, value, spread, expected):
    assert verdict(Cell(table, (), "", quantity, value, **spread), 1.0) == expected


def test_cells_meet_their_published_rows():
    run = invented_run(datasets=(2, 4, 6, 8, 10, 12))
    found = compare(cells(run), PAPER, judge=True)
    assert len(found) == 894
    assert len(score_cells(found)) == 336
    row = found.query("table == 13 and dataset == 'Reuters6' and algorithm == 'MU-B'").iloc[0]
    fits = run.trials.query("dataset == 'Reuters6' and algorithm == 'MU-B'")["word_mi"]
    assert (row.published, row.reproduced, row.sd) == pytest.approx(
        (0.1246, fits.mean(), fits.std())
    )
    average = found.query("table == 9 and dataset == 'Average' and algorithm == 'LS'").iloc[0]
    assert average.reproduced == pytest.approx(
        run.trials.query("algorithm == 'LS'").document_mi.mean()
    )


def test_an_average_of_other_datasets_and_a_run_at_other_settings_get_no_verdict():
    ours = cells(invented_run())
    assert compare(ours, PAPER, judge=True).query("dataset == 'Average'").reproduced.isna().all()
    assert set(compare(ours, PAPER, judge=False).verdict) == {""}
