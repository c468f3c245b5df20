"""The benchmark of repeated text, on a made-up collection whose classes share no word."""

import random

import pytest

from orthonmf.benchmarks import wrapping

SUBJECTS = {
    "room": "pillow mattress blanket sheets shower towel curtain radiator carpet wardrobe",
    "food": "toast coffee eggs waiter buffet juice menu soup dessert napkin",
    "cars": "garage ticket barrier ramp meter valet permit kerb bollard trolley",
    "pool": "swim lanes chlorine goggles sauna diving lifeguard locker splash float",
}
CLASSES = [*SUBJECTS] * 30
TEXTS = [
    " ".join(random.Random(i).sample(SUBJECTS[name].split(), 3)) for i, name in enumerate(CLASSES)
]


@pytest.mark.parametrize("wording", wrapping.WORDINGS)
def test_a_wording_adds_to_the_texts_and_loses_none_of_their_words(wording):
    given = wrapping.wrap(TEXTS, wrapping.WORDINGS[wording], seed=0)
    assert given != TEXTS
    assert all(word in new for old, new in zip(TEXTS, given, strict=True) for word in old.split())


@pytest.mark.filterwarnings("ignore")
def test_signatures_spoil_the_clusters_unless_they_are_removed(monkeypatch):
    wording = "signatures on their own lines"
    monkeypatch.setattr(wrapping, "WORDINGS", {wording: wrapping.WORDINGS[wording]})
    row = next(wrapping.wrapped(TEXTS, CLASSES, seed=0))
    assert row["kept"] < 0.9
    assert row["plain"] == row["removed"] == pytest.approx(1)
