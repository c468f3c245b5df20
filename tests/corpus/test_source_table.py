"""A corpus can keep its input's rows and columns as they were written."""

import datetime
import json

import pytest
from corpus.saving import as_csv, as_xlsx
from hypothesis import given, settings
from hypothesis import strategies as st

from orthonmf.corpus.read import read_corpus
from orthonmf.errors import InputError


def whole(corpus):
    return [corpus.table.header, *corpus.table.rows()]


def test_blank_rows_and_totals_stay_and_are_counted(read):
    content = 'A title\n Code ,Text\n007, one \n,\n\n1e3,"two\nlines"\n5,last\nTotal,\n\n\n'
    corpus = read(content)
    assert whole(corpus) == [
        [" Code ", "Text"], ["007", " one "], ["", ""], ["", ""], ["1e3", "two\nlines"],
        ["5", "last"], ["Total", ""],
    ]  # fmt: skip
    assert (corpus.table.document_rows, corpus.ids) == ([0, 3, 4], ["1", "4", "5"])
    assert corpus.table.column("code", "--by") == ("Code", ["007", "1e3", "5"])
    assert corpus.text_columns == ("Text",)


@settings(derandomize=True, database=None, max_examples=150, deadline=None)
@given(st.lists(st.text('a0 ,"\n', max_size=6), min_size=1, max_size=5))
def test_any_cell_comes_back(tmp_path_factory, cells):
    rows = [["other", "text"], *([cell, "words"] for cell in cells)]
    path = tmp_path_factory.getbasetemp() / "kept.csv"
    path.write_text(as_csv(rows))
    assert whole(read_corpus(path, keep_table=True)) == rows


def test_a_workbook(read):
    rows = [[], ["text", "n"], ["a", 0.1 + 0.2], [], ["b", datetime.date(2024, 1, 2), "aside"]]
    corpus = read(as_xlsx(Data=rows), "a.xlsx")
    assert corpus.ids == ["1", "3"]
    assert whole(corpus) == [
        ["text", "n", ""], ["a", "0.3", ""], ["", "", ""], ["b", "2024-01-02", "aside"]
    ]  # fmt: skip


def test_further_rows_of_a_header_stay_but_are_not_counted(read):
    rows = [["StartDate", "Q1"], ["Start Date", "What went wrong, and why?"], ["2026", "late"]]
    corpus = read(as_csv(rows), text_column="What went")
    assert (whole(corpus), corpus.table.document_rows, corpus.ids) == (rows, [1], ["1"])
    assert corpus.text_columns == ("Q1",)


def test_batches_share_columns_by_name(read):
    corpus = read({"a.csv": "text,n\none,1\n,\n", "b.jsonl": '{"m": [[1], [true]], "text": "two"}'})
    assert whole(corpus) == [["text", "n", "m"], ["one", "1", ""], [""] * 3, ["two", "", "1, true"]]
    assert (corpus.table.document_rows, corpus.text_columns) == ([0, 2], ("text",))


def test_nested_json_and_parquet_agree(read, tmp_path):
    pyarrow, parquet = pytest.importorskip("pyarrow"), pytest.importorskip("pyarrow.parquet")
    records = [{"text": " a", "by": {"n": 7, "ok": True}}, {"text": "b", "by": None}]
    parquet.write_table(pyarrow.Table.from_pylist(records), tmp_path / "a.parquet")
    expected = [["text", "by.n", "by.ok"], [" a", "7", "true"], ["b", "", ""]]
    assert whole(read_corpus(tmp_path / "a.parquet", keep_table=True)) == expected
    assert sorted(zip(*whole(read(json.dumps(records), "a.json")), strict=True)) == sorted(
        zip(*expected, strict=True)
    )


def test_mail_and_references_give_their_fields(read):
    mail = read("From: a@example.org\nSubject: s\n\nall of it\n", "a.eml")
    assert [row[:3] for row in whole(mail)] == [
        ["subject", "body", "from"], ["s", "all of it", "a@example.org"]
    ]  # fmt: skip
    references = read("TY  - JOUR\nTI  - t\nAB  - a\nPY  - 1999\nER  - \n", "a.ris")
    assert references.table.column("PY", "--by") == ("PY", ["1999"])
    assert references.text_columns == ("title", "abstract")


def test_documents_have_no_table(read):
    assert read({"a.txt": "one", "b.txt": "two"}).table is None


def test_a_column_that_is_missing_or_ambiguous(read):
    table = read("text,n,n\na,1,2\n").table
    with pytest.raises(InputError, match="no 'stars', given as --by; it has 'text', 'n'"):
        table.column("stars", "--by")
    with pytest.raises(InputError, match=r"'n' \(number 2\) and 'n' \(number 3\)"):
        table.column("n", "--by")


def test_a_column_without_a_name_of_its_own_goes_by_number(read):
    assert read("note,note\na,b\n", text_column="2").text_columns == ("2",)
