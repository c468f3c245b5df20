"""CSV that is safe to open in a spreadsheet."""

import csv

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orthonmf.output.spreadsheet import write_csv


@pytest.mark.parametrize(
    ("value", "cell"),
    [
        ("=1+1", "'=1+1"),
        (" =1+1", "' =1+1"),
        ("+A1", "'+A1"),
        ("-1+1", "'-1+1"),
        ("@SUM(A1)", "'@SUM(A1)"),
        ("a;=1", '"a;=1"'),
        ("-1", "-1"),
        (-1, "-1"),
        (-0.1, "-0.1"),
        (np.float64(1) / 3, "0.3333333333333333"),
        (np.int64(7), "7"),
        ("007", "007"),
        (None, ""),
        (np.float32("nan"), ""),
    ],
)
def test_cell(tmp_path, value, cell):
    write_csv(tmp_path / "a.csv", ["a", "b"], [[value, 0]])
    assert (tmp_path / "a.csv").read_bytes() == f"a,b\n{cell},0\n".encode()


def test_byte_order_mark(tmp_path):
    write_csv(tmp_path / "a.csv", ["é"], [], bom=True)
    assert (tmp_path / "a.csv").read_bytes() == "é\n".encode("utf-8-sig")


def test_failure_leaves_the_old_file(tmp_path):
    (tmp_path / "a.csv").write_text("old")
    with pytest.raises(ZeroDivisionError):
        write_csv(tmp_path / "a.csv", ["a"], ([1 / n] for n in (1, 0)))
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@settings(derandomize=True, database=None, max_examples=60, deadline=None)
@given(st.lists(st.text('a=-, "\r\n\té', max_size=6), min_size=1, max_size=3))
def test_text_reads_back_and_never_as_a_formula(tmp_path_factory, row):
    path = tmp_path_factory.getbasetemp() / "row.csv"
    write_csv(path, ["a"], [row])
    with path.open(newline="", encoding="utf-8") as stream:
        _, cells = csv.reader(stream)
    assert [cell.removeprefix("'") for cell in cells] == row
    assert not any(cell.lstrip().startswith(("=", "-")) for cell in cells)
