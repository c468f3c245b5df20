"""The input's own table with its clusters, and what becomes of it on the next run."""

import json
from pathlib import Path

import openpyxl
import pytest
from clustering.running import CLUSTER_OF, column, read, run, save, survey

ROWS = survey()
EXPECTED = [CLUSTER_OF[subject] for subject, _ in ROWS[1:]]


@pytest.fixture(autouse=True)
def _with_a_survey(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save("old.csv", ROWS)


def with_column(heading, cells):
    cells = [heading, *cells, *[""] * len(ROWS)]
    return [[*row, cell] for row, cell in zip(ROWS, cells, strict=False)]


def test_every_row_and_column_comes_back_as_written():
    rows = with_column(" Note ", ["007", "-5", "-1,5", "-", "1e5", " a\r\nb ", 'é "x"; y', "NA"])
    rows[3][1] = f"<p>{rows[3][1]}</p>"
    rows.insert(20, ["", "", ""])
    rows.insert(30, ["silent", "", ""])
    save("a.csv", rows, delimiter=";")
    run("cluster a.csv -k 4")
    run("assign clusters a.csv")
    expected = [CLUSTER_OF.get(row[0], "unassigned" if row[0] else "") for row in rows[1:]]
    for path in (Path("clusters/clustered.csv"), Path("assigned/clustered.csv")):
        rows[6][2] = " a\nb "
        assert [row[:-2] for row in read(path)] == rows
        assert read(path)[0][-2:] == ["cluster", "cluster_name"]
        assert column(path, "cluster") == expected
        assert path.read_bytes().startswith(b"\xef\xbb\xbf")


def test_a_workbook_with_text_that_would_run():
    book = openpyxl.Workbook()
    for row in with_column("=A1", ["=1+1", "@SUM(A1)", "-2+3", -5, "007"]):
        book.active.append(row)
        book.active.cell(book.active.max_row, 3).data_type = "n" if row[2] == -5 else "s"
    book.save("a.xlsx")
    run("cluster a.xlsx -k 4")
    cells = column("clusters/clustered.csv", "'=A1")
    assert cells[:6] == ["'=1+1", "'@SUM(A1)", "'-2+3", "-5", "007", ""]


def test_columns_of_those_names_are_not_overwritten():
    save("a.csv", with_column("Cluster", ["mine"]))
    assert "'cluster_2' and 'cluster_name_2'" in run("cluster a.csv -k 4").out
    run("assign clusters clusters/clustered.csv")
    header, first, *_ = read("assigned/clustered.csv")
    assert header[2:] == ["Cluster", "cluster_2", "cluster_name_2", "cluster_3", "cluster_name_3"]
    assert first[2] == "mine"
    assert column("assigned/clustered.csv", "cluster_3") == EXPECTED


def test_mail_has_its_fields_and_whole_text():
    head = "From a@example.org Mon Jan  5 10:00:00 2026\nSubject: {}\nDate: 5 {} 2026 10:00 +0100\n"
    messages = [
        head.format(subject, "Jan" if subject == "money" else "Sep") + f"\n{text} {text}\n\n"
        for subject, text in ROWS[1:]
    ]
    Path("a.mbox").write_text("".join(messages))
    run("cluster a.mbox -k 4 --by date --keep-all")
    bodies = column("clusters/clustered.csv", "body")
    assert [body.strip() for body in bodies] == [f"{text} {text}" for _, text in ROWS[1:]]
    assert column("clusters/breakdown.csv", "2026-01") == ["0", "0", "0", "16"]


def test_a_cell_too_long_for_excel_is_whole_and_pointed_out():
    save("a.csv", with_column("log", ["x" * 40_000]))
    assert "1 row with a cell of over 32,767" in run("cluster a.csv -k 4").err
    assert column("clusters/clustered.csv", "log")[0] == "x" * 40_000


@pytest.fixture
def letters():
    Path("letters").mkdir()
    for number, (_, text) in enumerate(ROWS[1:]):
        Path(f"letters/{number}.txt").write_text(text)


@pytest.mark.parametrize("command", ["cluster -k 4", "assign clusters"])
def test_no_output_of_an_earlier_run_stays(letters, command):
    run("cluster old.csv -k 4")
    run(f"{command} old.csv --by subject --out out")
    before = {path.name for path in Path("out").iterdir()}
    run(f"{command} letters --out out")
    after = {path.name for path in Path("out").iterdir()}
    assert before - after == {"clustered.csv", "breakdown.csv"}
    record = json.loads(Path("out", ".orthonmf.json").read_text())
    assert {".orthonmf.json", *record["sha256"]} == after


def test_only_what_a_run_wrote_and_nobody_needs_is_removed():
    Path("clusters").mkdir()
    Path("clusters/breakdown.csv").write_text("mine")
    run("cluster old.csv -k 4")
    assert "did not write" in run("cluster old.csv -k 4 --by subject", status=1).err
    assert Path("clusters/breakdown.csv").read_text() == "mine"

    run("cluster old.csv -k 4 --by subject --out other")
    assert "be overwritten" in run("cluster other/clustered.csv --out other", status=1).err
    Path("other/breakdown.csv").write_text("edited")
    assert "has been edited" in run("cluster old.csv -k 4 --out other", status=1).err
