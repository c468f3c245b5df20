"""Word counts for the documents of an experiment."""

from collections.abc import Container
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from orthonmf.corpus.documents import Corpus
from orthonmf.text.languages import stop_list
from orthonmf.text.words import Tokenization, count_words

# The stop list that the paper cites names these in its comments, beside its 174 words.
_SNOWBALL_COMMENTS = """
    us will shall can may might must one every least less many now ever never say says said also
    get go goes just made make put see seen whether like well back even still way take since
    another however two three four five first second new old high long
"""


def count_classes(
    corpus: Corpus, classes: Container[str], preprocessing: dict[str, Any]
) -> tuple[csr_array, list[str]]:
    """The counts and labels of the documents in `classes`."""
    assert corpus.labels is not None
    rows = [row for row, label in enumerate(corpus.labels) if label in classes]
    labels = [corpus.labels[row] for row in rows]
    if corpus.texts is None:
        assert corpus.counts is not None
        return corpus.counts[rows], labels
    keys = preprocessing.keys() & {"language", "tokens", "min_length", "stemmer", "clean"}
    extra = [word for name in preprocessing["stop_lists"] for word in _named_list(name)]
    extra += preprocessing["extra_stop_words"]
    tokenization = Tokenization(
        extra_stop_words=tuple(extra), **{key: preprocessing[key] for key in keys}
    )
    counted = count_words([corpus.texts[row] for row in rows], tokenization)
    if not preprocessing["stop_stems"]:
        return counted.counts, labels
    stop = {*stop_list(tokenization.languages[0]), *(word.strip().lower() for word in extra)}
    return counted.counts[:, np.array([stem not in stop for stem in counted.stems], bool)], labels


def _named_list(name: str) -> list[str]:
    if name == "snowball_comments":
        return _SNOWBALL_COMMENTS.split()
    from sklearn.feature_extraction.text import CountVectorizer  # slow to import

    return sorted(CountVectorizer(stop_words="english").get_stop_words())  # the Glasgow list
