import pytest

from orthonmf.corpus.documents import Corpus
from orthonmf.paper.experiment.design import STATED_PREPROCESSING, preprocessing
from orthonmf.paper.experiment.vocabulary import count_classes
from orthonmf.paper.pipeline.settings import load_settings

# "says" is in Snowball's comments and "amount" in the Glasgow list. "amounts" has that for a stem.
CORPUS = Corpus(["1"], ["a"], ["The firm says the amount, the amounts of wheat; said Reuter"])


@pytest.mark.parametrize(
    ("changes", "tokens"),
    [
        ({}, 2),  # firm, wheat
        ({"stop_stems": False}, 3),
        ({"stop_lists": ["glasgow"]}, 3),
        ({"stop_lists": ["snowball_comments"]}, 4),
        ({"stop_lists": [], "stop_stems": False}, 5),
        (STATED_PREPROCESSING, 7),
    ],
)
def test_each_choice_drops_its_own_words(changes, tokens):
    chosen = preprocessing(load_settings(None, {"preprocessing": changes}), newswire=True)
    assert count_classes(CORPUS, {"a"}, chosen)[0].sum() == tokens
