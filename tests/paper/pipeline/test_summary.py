from pathlib import Path

import pandas as pd
import pytest

from orthonmf.paper.experiment.comparison import score_cells
from orthonmf.paper.pipeline.progress import Progress
from orthonmf.paper.pipeline.summary import summarize

REFERENCE = Path(__file__).parents[3] / "results/reference"
MAIN = ["claims.csv", "comparison.csv", "report.html", "tables/table_01.csv", "work/x/receipt"]
EVIDENCE = ["evidence/claims.csv", "evidence/report.html"]


def test_it_counts_as_the_report_does():
    lines = summarize(REFERENCE, [REFERENCE / name for name in MAIN], "", 1)
    verdicts = score_cells(pd.read_csv(REFERENCE / "comparison.csv"))["verdict"]
    assert f"{sum(verdicts == 'agrees')} of 336 published scores agree with ours." in lines
    for row in pd.read_csv(REFERENCE / "claims.csv").itertuples():
        assert sum(row.claim in line and row.verdict in line for line in lines) == 1


@pytest.mark.parametrize(
    ("names", "finding", "places"),
    [
        (MAIN, "few", ["report.html"]),
        (EVIDENCE, "many", ["evidence/report.html"]),
        (MAIN + EVIDENCE, "many", ["report.html", "evidence/report.html"]),
        (["quality/scores.csv", "speed/solvers.csv"], None, ["quality", "speed"]),
    ],
)
def test_it_is_about_what_was_asked_for(tmp_path, names, finding, places):
    for folder, claim, settled in (tmp_path, "few", "no"), (tmp_path / "evidence", "many", "yes"):
        folder.mkdir(exist_ok=True)
        rows = f"{claim} trials,holds,,{settled}\n" * 50
        (folder / "claims.csv").write_text("claim,verdict,evidence,settled\n" + rows)
        (folder / "comparison.csv").write_text("table,dataset,verdict\n")
    lines = summarize(tmp_path, [tmp_path / name for name in names], "", 1)
    assert len(lines) <= 20
    assert {line.split()[1] for line in lines if "holds" in line} == {finding} - {None}
    assert any("`evidence`" in line for line in lines) == (finding == "few")
    assert [line.split(": ")[1] for line in lines if str(tmp_path) in line] == [
        str(tmp_path / place) for place in places
    ]


def test_a_crash_shows_the_logs_end_and_warnings_are_few(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    progress = Progress()
    lines = [f"orthonmf: warning: number {n // 2}" for n in range(100)] + ["x"] * 99 + ["Boom"]
    for line in lines:
        progress.read(line.encode())
    progress.close("", 139, interrupted=False)
    said = capsys.readouterr().err
    assert len(said.splitlines()) <= 40
    assert said.count("number 0") == 1
    assert all(part in said for part in ("46 more warnings", "Boom", "status 139"))
    assert next(tmp_path.glob(".snakemake/log/*")).read_text().splitlines() == lines
