"""Ordinary inputs that resemble a survey, a batch, a README or mail, and must stay as they are."""

import json

import pytest

TEXTS = ["Why is the parcel late?", "The battery died in a week", "Support was rude to me"]
DOCUMENTS = {f"d{i}.txt": text for i, text in enumerate(TEXTS)}


@pytest.mark.parametrize(
    ("header", "first", "others"),
    [
        ("urgent,spam,comment", "urgent,spam", "urgent,"),
        ("review,stars,text", "review,5", ",4"),
        ("start_date,end_date,description", "ASAP,open", "2026-01-01,2026-02-01"),
        ("age,town,Q1", "unknown,Leeds", "34,York"),
        ("tweet_id,user_id,text", ",", "123456789012,99887766554"),
        ("respondent_id,collector_id,body", ",", "1,2"),
        ("n,type,text", "1,Open-Ended Response", "2,Essay"),
    ],
)
def test_a_first_row_is_no_second_header(read, header, first, others):
    texts = TEXTS if header.endswith("Q1") else TEXTS[::-1]
    rows = [f"{others if i else first},{text}" for i, text in enumerate(texts)]
    assert read("\n".join([header, *rows]), text_column=header.split(",")[-1]).texts == texts


@pytest.mark.parametrize("name", ["d{}.txt.json", "meta/d{}.json", "d{}_meta.json"])
def test_files_about_documents_are_no_batches(read, name):
    about = {name.format(i): '{"description": "scanned"}' for i in range(3)}
    with pytest.warns(UserWarning, match="read the documents"):
        assert read(DOCUMENTS | about).texts == TEXTS


def test_one_document_about_batches(read):
    batches = {f"survey-{i}.csv": f"text\n{text}" for i, text in enumerate(TEXTS)}
    with pytest.warns(UserWarning, match="read the tables"):
        assert read(batches | {"survey.txt": "Our questions"}).texts == TEXTS


@pytest.mark.parametrize("name", ["Read me a story.txt", "notice-of-sale.txt", "about-dogs.txt"])
def test_a_document_is_no_readme(read, name):
    files = {f"{label}/{file}": text for label in "ab" for file, text in DOCUMENTS.items()}
    ids = read(files | {name: "Once upon a time", "READ ME FIRST.txt": "Two classes"}).ids
    assert set(ids) == {*files, name}


@pytest.mark.parametrize(
    "form",
    [
        "From: ann@example.org\nDate: 1 May\nTitle: {}\n\nRegards",
        "From: ann@example.org\nSubject: Order\nDescription: {}\n\nRegards",
        "From Monday at 10:30 we are closed. {}\nReason: repairs\nContact: desk\nThanks",
        "Subject: Order\nContent-Type: article\nAbstract: {}\nThanks",
        "Comment\t{}\nReply\tThanks",
    ],
)
def test_fields_in_a_document_are_its_text(read, form):
    files = {name: form.format(text) for name, text in DOCUMENTS.items()}
    assert read(files).texts == list(files.values())


@pytest.mark.parametrize(
    ("content", "column"),
    [
        ({"message": "OK", "data": [{"text": text} for text in TEXTS]}, None),
        ({"issues": [{"fields": {"summary": text}} for text in TEXTS]}, "fields.summary"),
        ({"text": dict(enumerate(TEXTS)), "stars": dict(enumerate([1, 2, 3]))}, None),
    ],
)
def test_one_json_object_is_not_one_document(read, content, column):
    assert read(json.dumps(content), "a.json", text_column=column).texts == TEXTS


def test_one_json_document_with_a_list(read):
    content = {"text": TEXTS[0], "data": [{"text": text} for text in TEXTS[1:]]}
    assert read(json.dumps(content), "a.json").texts == TEXTS[:1]
