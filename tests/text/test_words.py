"""Texts → word counts."""

import os
import unicodedata
from collections import Counter
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from orthonmf.corpus.reuters.read import read_reuters
from orthonmf.errors import InputError
from orthonmf.text.languages import LANGUAGES
from orthonmf.text.words import Tokenization, count_words

PAPER = Tokenization(
    tokens="ascii", min_length=3, extra_stop_words=("said", "reuter"), stemmer="porter"
)


def stems(text, **choices):
    found = count_words([text], Tokenization(**choices))
    return dict(zip(found.stems, found.counts.toarray()[0].tolist(), strict=True))


def test_counts_stems_and_commonest_forms():
    found = count_words(["The cats RUN; a cat, cats!", "", "running runs running"], Tokenization())
    assert found.stems == ["cat", "run"]
    assert found.words == ["cats", "running"]
    assert found.counts.toarray().tolist() == [[3, 1], [0, 0], [0, 3]]


@pytest.mark.parametrize("texts", [[], [""], ["the 12 ..."]])
def test_no_words(texts):
    assert count_words(texts, Tokenization()).counts.shape == (len(texts), 0)


@pytest.mark.parametrize(
    ("text", "choices", "expected"),
    [
        ("said Reuter", {}, {"said": 1, "reuter": 1}),
        ("don't won’t won the team's", {}, {"won": 1, "team": 1}),
        ("1987 3.5 b2b x snake_case", {"stemmer": "none"}, {"b2b": 1, "snake": 1, "case": 1}),
        ("Café CAFE\u0301 ca\xadfé", {}, {"café": 3}),
        ("\x1b[32mgreen\x1b[0m\xa0green 👩‍🔧", {}, {"green": 2}),
        ("the cats", {"language": "none"}, {"the": 1, "cats": 1}),
        ("Straße STRASSE ΟΔΟΣ οδος", {"language": "none"}, {"strasse": 2, "οδοσ": 2}),
        ("हिन्दी भाषा", {"language": "none"}, {"हिन्दी": 1, "भाषा": 1}),
        ("l'eau de les chevaux cheval", {"language": "French"}, {"eau": 1, "cheval": 2}),
        ("die Häuser und das Haus", {"language": "de"}, {"haus": 2}),
        ("книга и книги", {"language": "russian"}, {"книг": 2}),
        ("IŞIK ışık İzmir izmir şunu", {"language": "turkish"}, {"ışık": 2, "izmir": 2}),
        ("Acme rockets", {"extra_stop_words": ("ACME",)}, {"rocket": 1}),
        ("ox cow", {"min_length": 3}, {"cow": 1}),
        ("y" * 5000 + " cow", {"stemmer": "porter"}, {"cow": 1}),
        ("cow" + "\u0301\u0323" * 100_000, {"min_length": 40}, {}),
    ],
    ids=lambda value: repr(value)[:30],
)
def test_words_of(text, choices, expected):
    assert stems(text, **choices) == expected


def test_the_papers_tokens():
    found = count_words(["Reuter said: U.S. skies, dying naïve oil-prices up 5pct"], PAPER)
    assert found.stems == ["dy", "oil", "pct", "price", "ski"]  # Porter's original: not die, sky


@pytest.mark.filterwarnings("error")
def test_segmented_chinese_needs_no_warning():
    assert stems("天气 的 公园 天气", language="chinese", min_length=1) == {"公园": 1, "天气": 2}


@pytest.mark.parametrize(
    "choices",
    [{"language": "elvish"}, {"tokens": "x"}, {"stemmer": "x"}, {"min_length": 0}],
    ids=str,
)
def test_bad_choice(choices):
    with pytest.raises(InputError, match=next(iter(choices))):
        Tokenization(**choices)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_language_counts(language):
    assert list(stems("zzyzx zzyzx", language=language).values()) == [2]


@settings(derandomize=True, database=None, max_examples=100, deadline=None)
@given(st.lists(st.text("aeéñsßIİΣ한 \n'1-\u0323", max_size=30), max_size=4))
def test_counts_depend_on_neither_normal_form_nor_other_documents(texts):
    found = count_words([unicodedata.normalize("NFD", text) for text in texts], Tokenization())
    assert found.stems == sorted(set(found.stems))
    for text, row in zip(texts, found.counts.toarray().tolist(), strict=True):
        assert {stem: n for stem, n in zip(found.stems, row, strict=True) if n} == stems(text)


XML = Path(os.environ.get("REUTERS_DIR", "absent")) / "../xml"


@pytest.mark.skipif(not XML.is_dir(), reason="no XML edition beside REUTERS_DIR")
def test_vocabulary_of_reuters():
    corpus = read_reuters(XML)
    counts = count_words(corpus.texts, PAPER).counts
    for classes, words in ((2, 8377), (12, 11005)):
        top = [label for label, _ in Counter(corpus.labels).most_common(classes)]
        assert (counts[np.isin(corpus.labels, top)].sum(axis=0) > 1).sum() == words
