import pytest

from orthonmf.text.non_answers import find_non_answers

NON_ANSWERS = """No comment.|NONE|n/a|N.A.|[deleted]|[No abstract available]|I don’t know
Nothing else to add, thank you!|not at this time|Can't think of anything|Prefer not to say
This message was deleted|Keine Angabe|weiss nicht|Rien à signaler|Pas d'avis|sin comentarios
no se|Nada a declarar|non lo so|n.v.t.|Нет комментариев|没有意见|特になし|없습니다|لا تعليق"""
ANSWERS = """Too expensive|No parking|No time|Not good|no help|Nothing works|Notes|Noise|Feedback
Thank you|I don't know how to pay|No 5G|Kein WLAN|Pas cher|No funciona|没有停车位|高い|"""


@pytest.mark.parametrize(("texts", "expected"), [(NON_ANSWERS, True), (ANSWERS, False)])
def test_only_texts_that_say_nothing_are_marked(texts, expected):
    texts = texts.replace("\n", "|").split("|")
    marks = find_non_answers(texts)
    assert [text for text, mark in zip(texts, marks, strict=True) if mark != expected] == []


def test_no_texts_give_an_empty_mask():
    assert find_non_answers([]).dtype == bool
