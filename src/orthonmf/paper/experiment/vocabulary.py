"""Word counts for the documents of an experiment."""

from collections.abc import Container
from typing import Any

from scipy.sparse import csr_array

from orthonmf.corpus.documents import Corpus
from orthonmf.text.words import Tokenization, count_words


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
    options = {key: preprocessing[key] for key in keys}
    tokenization = Tokenization(
        extra_stop_words=tuple(preprocessing["extra_stop_words"]), **options
    )
    return count_words([corpus.texts[row] for row in rows], tokenization).counts, labels
