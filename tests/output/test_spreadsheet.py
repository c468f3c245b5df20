"""CSV that is safe to open in a spreadsheet."""

import csv
import re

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
        ("-1.234,5 €", '"-1.234,5 €"'),
        ("+3%", "+3%"),
        ("-", "-"),
        ("+1-555-0100", "'+1-555-0100"),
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


@pytest.mark.parametrize(
    ("heading", "last", "excel", "marked"),
    [
        ("a", "é", False, 0),
        ("a", "b", True, 0),
        ("a", "é", True, 1),
        ("ID", "b", True, 1),
    ],
)
def test_byte_order_mark(tmp_path, heading, last, excel, marked):
    write_csv(tmp_path / "a.csv", [heading], [["x"]] * 2000 + [[last]], excel=excel)
    text = "\ufeff" * marked + "\n".join([heading, *"x" * 2000, last, ""])
    assert (tmp_path / "a.csv").read_bytes() == text.encode()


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
    assert not any(re.match(r"\s*(=|-.*[a=-])", cell, re.DOTALL) for cell in cells)
