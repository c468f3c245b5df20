"""Growing a word into its usual phrase."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from orthonmf.text.phrases import Phrases, spell, units

WORDS = [
    "interest",
    "rate",
    "bank",
    "england",
    "rise",
    "crème",
    "brûlée",
    "בית",
    "ספר",
    "足球",
    "比赛",
]
STEMS = {word: word for word in WORDS} | {"rates": "rate"}


def phrase(word, texts):
    """Each text is made distinct by a number, behind a full stop."""
    return spell(Phrases([f"{text}. {n}" for n, text in enumerate(texts)], STEMS).around(word))


@pytest.mark.parametrize(
    ("word", "texts", "expected"),
    [
        ("interest", ["Interest rates", "interest\nrates", "an interest-rate"], "interest rates"),
        ("rates", [f"{word} interest rates" for word in ("the", "no", "an")], "interest rates"),
        ("england", [f"the Bank of England {w}" for w in ("is", "in", "")], "bank of england"),
        ("rise", ["interest rates rise"] * 3, "interest rates rise"),
        ("rates", ["and the interest rates are so"] * 9, ""),  # a piece of one sentence
        ("rates", ["bank interest rates rise"] * 9, ""),
        ("crème", [unicodedata.normalize("NFD", "Crème brûlée")] * 3, "crème brûlée"),
        ("ספר", ["בית ספר"] * 3, "בית ספר"),
        ("足球", ["我看足球比赛了", "足球比赛", "的足球比赛", "足球"], "足球比赛"),
        ("interest", ["interest, rates", "interest. Rates", "interest - rates"] * 3, ""),
        ("interest", ["interest\n\nrates"] * 3, ""),
        ("interest", ["interest in the rates"] * 3, ""),
        ("interest", ["interest rates"] * 2, ""),
        ("interest", ["interest rates"] * 3 + ["interest"] * 8, ""),
        ("interest", ["interest rates, interest rates, interest rates"], ""),
        ("absent", ["interest rates"] * 3, ""),
    ],
)
def test_the_usual_phrase(word, texts, expected):
    assert phrase(word, texts) == expected


def test_copies_of_one_text_make_no_phrase():
    assert Phrases(["interest rates"] * 9, STEMS).around("interest") == []


@given(st.text(st.characters(max_codepoint=127)))
def test_plain_text_splits_as_any_other(text):
    assert [*units(f"{text}.x"), "é"] == units(f"{text}.x é")


@given(st.lists(st.lists(st.sampled_from([*WORDS[:3], "of", ","]), max_size=8), max_size=12))
def test_a_phrase_occurs_holds_its_word_and_is_short(rows):
    texts = [" ".join(row) for row in rows] * 2
    if found := phrase("rate", texts):
        assert any(found in text for text in texts)
        assert "rate" in found.split()
        assert 2 <= len(found.split()) <= 3
        assert {found.split()[0], found.split()[-1]} <= set(WORDS)
        assert "," not in found
