"""Extra header rows, repeated columns, and the choice of a text column."""

import warnings
from contextlib import suppress

import pytest
from corpus.saving import as_csv, as_xlsx
from hypothesis import given, settings
from hypothesis import strategies as st

from orthonmf.corpus.read import ReadOptions, read_corpus
from orthonmf.errors import InputError

pytestmark = pytest.mark.filterwarnings("error")

QUESTION = "What could be better?"
ANSWERS = ["Why so slow?", "More parking, please", "Open 24 hours"]
RESPONSES = [[f"2026-03-0{i} 10:00", f"R_{i}x", "5", a] for i, a in enumerate(ANSWERS, 1)]
SHORT = ["StartDate", "ResponseId", "Q2", "Q1"]
LONG = ["Start Date", "Response ID", "Rate us", QUESTION]
IMPORT = [f'{{"ImportId":"{name}"}}' for name in ("startDate", "_recordId", "QID2", "QID1_TEXT")]
PEOPLE = [[f"1140000000{i}", "270000001", "Yes", "", a] for i, a in enumerate(ANSWERS)]
MONKEY = ["Respondent ID", "Collector ID", "Happy?", "", QUESTION]
PARTS = ["", "", "Response", "Other (please specify)", "Open-Ended Response"]
SURVEYS = {
    "qualtrics": [SHORT, LONG, IMPORT, *RESPONSES],
    "qualtrics with a title": [["Our survey"], SHORT, LONG, IMPORT, *RESPONSES],
    "qualtrics without import ids": [SHORT, LONG, *RESPONSES],
    "qualtrics without short names": [LONG, IMPORT, *RESPONSES],
    "qualtrics in German": [SHORT, ["Startdatum", "Antwort-ID", "Note", QUESTION], *RESPONSES],
    "qualtrics legacy": [
        ["V8", "V1", "Q2", "Q1"],
        ["StartDate", "ResponseID", *LONG[2:]],
        *RESPONSES,
    ],
    "qualtrics legacy ids": [SHORT, LONG, [i.replace('"', "'") for i in IMPORT], *RESPONSES],
    "qualtrics questions alone": [row[2:] for row in [SHORT, LONG, *RESPONSES]],
    "qualtrics joined": [SHORT, LONG, IMPORT, RESPONSES[0], SHORT, LONG, IMPORT, *RESPONSES[1:]],
    "surveymonkey": [MONKEY, PARTS, *PEOPLE],
    "surveymonkey old": [["RespondentID", "CollectorID", *MONKEY[2:]], PARTS, *PEOPLE],
    "surveymonkey in French": [
        ["Répondant", "Collecteur", *MONKEY[2:]],
        ["", "", "Réponse", "Autre", "Réponse ouverte"],
        *PEOPLE,
    ],
}
SAVED = {
    "a.csv": as_csv,
    "a.tsv": lambda rows: as_csv(rows, delimiter="\t", lineterminator="\r\n").encode("utf-16"),
    "a.xlsx": lambda rows: as_xlsx(Sheet=rows),
}


@pytest.mark.parametrize("name", SAVED)
@pytest.mark.parametrize("survey", SURVEYS)
def test_header_rows_name_the_columns(read, caplog, survey, name):
    assert read(SAVED[name](SURVEYS[survey]), name, text_column=QUESTION).texts == ANSWERS
    assert "are the header, not documents" in caplog.text


@pytest.mark.parametrize("column", ["Q1", "4", None])
def test_qualtrics_by_short_name_number_or_only_open_question(read, column):
    corpus = read(as_csv(SURVEYS["qualtrics"]), text_column=column)
    assert (corpus.ids, corpus.texts) == (["R_1x", "R_2x", "R_3x"], ANSWERS)


def test_the_parts_of_a_surveymonkey_question(read):
    table = as_csv([MONKEY, PARTS, ["1", "2", "No", "too dear", "fine"]])
    assert read(table).texts == ["fine"]
    assert read(table, text_column="Happy?").texts == ["No"]
    for name in ("Other (please specify)", "Happy? - Other (please specify)"):
        assert read(table, text_column=name).texts == ["too dear"]


@pytest.mark.parametrize(
    "rows",
    [
        [SHORT, *RESPONSES],
        [SHORT, ["", "R_abc", "", ANSWERS[0]], *RESPONSES[1:]],
        [SHORT, ["NA", "NA", "NA", ANSWERS[0]], *RESPONSES[1:]],
        [["Q2", "Q1"], ["good", ANSWERS[0]], ["top 10", ANSWERS[1]], ["bad", ANSWERS[2]]],
        [["Respondent ID", "Q1"], ["", ANSWERS[0]], ["2", ANSWERS[1]], ["3", ANSWERS[2]]],
    ],
)
def test_a_first_answer_is_not_taken_for_a_header(read, rows):
    assert read(as_csv(rows), text_column="Q1", id_column="none").texts == ANSWERS


def test_columns_of_one_name(read, caplog):
    table = "Id,Id,Labels,Labels,Description,Note,Note\n1,7,app,,one,a,b\n2,8,app,web,two,,c\n"
    corpus = read(table)
    assert (corpus.ids, corpus.labels) == (["1", "2"], ["app", "app, web"])
    assert "Several columns are named 'Labels'" in caplog.text
    assert read(table, text_column="Note").texts == ["a\nb", "c"]


def test_the_likeliest_text_columns_come_first(read):
    names = [f"c{number}" for number in range(40)]
    rows = [
        [*["Strongly agree"] * 30, f"{a} and so on", *[f"https://a.org/b/{a[0]}"] * 8, a]
        for a in ANSWERS
    ]
    with pytest.raises(InputError, match="choose one of 'c30', 'c39', 'c0'"):
        read(as_csv([names, *rows]))
    with pytest.raises(InputError, match=r"has 'Q1' \(What could be better\?\), "):
        read(as_csv(SURVEYS["qualtrics without import ids"]), text_column="Q9")


@settings(derandomize=True, database=None, max_examples=200, deadline=None)
@given(
    st.lists(
        st.lists(st.sampled_from([*SHORT, *LONG, *IMPORT, *MONKEY, *PARTS, "1"]), max_size=4),
        max_size=5,
    )
)
def test_any_jumble_of_header_rows_is_read_or_refused(tmp_path_factory, rows):
    path = tmp_path_factory.getbasetemp() / "jumble.csv"
    path.write_text(as_csv(rows))
    with suppress(InputError), warnings.catch_warnings(action="ignore"):
        corpus = read_corpus(path, ReadOptions(text_column=QUESTION))
        assert len(corpus.ids) == len(corpus.texts) < len(rows)


def test_a_header_alone(read):
    with pytest.raises(InputError, match="no rows below its header"):
        read(as_csv([MONKEY]), text_column=QUESTION)
