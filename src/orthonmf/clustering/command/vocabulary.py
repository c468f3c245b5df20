"""A corpus as counts, in a vocabulary of its own or in that of an earlier run."""

import logging
import sys
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csr_array

from orthonmf.corpus.documents import Corpus
from orthonmf.errors import InputError
from orthonmf.text.markup import clean
from orthonmf.text.words import Tokenization, count_words

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Vocabulary:
    """What the columns of some counts stand for, so that other documents can be counted alike."""

    names: list[str] | None  # a text's stems, or the names of a matrix's columns if it has them
    tokenization: Tokenization | None = None  # None for a matrix
    columns: list[int] | None = None  # where each was in the matrix
    width: int | None = None  # of the matrix, with its empty columns

    def __len__(self) -> int:
        return len(self.names or self.columns or ())


@dataclass(frozen=True)
class Counted:
    counts: csr_array  # documents × words
    vocabulary: Vocabulary
    words: list[str]  # for display
    forms: Sequence[Sequence[str]] | None = None  # each word's spellings, if there is text


def without_markup(texts: list[str], tokenization: Tokenization) -> list[str]:
    return list(map(clean, _with_progress(texts, "Cleaning"))) if tokenization.clean else texts


def count(corpus: Corpus, tokenization: Tokenization) -> Counted:
    """The texts must be `without_markup` already. A matrix loses its empty columns."""
    if (matrix := corpus.counts) is None:
        texts = _with_progress(corpus.texts or [], "Counting words")
        counted = count_words(texts, replace(tokenization, clean=False))
        vocabulary = Vocabulary(counted.stems, tokenization)
        return Counted(counted.counts, vocabulary, counted.words, counted.forms)
    used, columns = np.unique(matrix.indices, return_inverse=True)
    parts = (matrix.data, columns.astype(matrix.indices.dtype), matrix.indptr)
    words = [corpus.words[i] if corpus.words else f"#{i + 1}" for i in used.tolist()]
    vocabulary = Vocabulary(words if corpus.words else None, None, used.tolist(), matrix.shape[1])
    return Counted(csr_array(parts, shape=(matrix.shape[0], len(used))), vocabulary, words)


def count_known(corpus: Corpus, known: Vocabulary) -> tuple[csr_array, float]:
    """The counts in the columns of `known`, and the share of all counts that those leave out."""
    if (corpus.counts is None) != (known.tokenization is not None):
        given, wanted = ("text", "a matrix") if corpus.counts is None else ("a matrix", "text")
        raise InputError(f"is {given}, but the clusters were made from {wanted}")
    counted = count(corpus, known.tokenization or Tokenization())
    new_keys, known_keys = _keys(counted.vocabulary, known)
    place = {key: column for column, key in enumerate(known_keys)}
    targets = np.array([place.get(key, -1) for key in new_keys], dtype=np.int64)
    kept = np.flatnonzero(targets >= 0)
    move = csr_array((np.ones(len(kept)), (kept, targets[kept])), shape=(len(targets), len(known)))
    counts = counted.counts @ move
    counts.sort_indices()
    total = counted.counts.data.sum(dtype=float)
    return counts, max(1 - counts.sum() / total, 0.0) if total else 0.0


def _keys(new: Vocabulary, known: Vocabulary) -> tuple[Sequence[Hashable], Sequence[Hashable]]:
    """Columns are matched by name if both sides have names that do not repeat, else by place."""
    if new.names is not None and known.names is not None:
        if len(set(known.names)) == len(known.names):
            return new.names, known.names
        name_at = dict(zip(known.columns or (), known.names, strict=True))
        pairs = zip(new.columns or (), new.names, strict=True)
        if any(name_at.get(column, name) != name for column, name in pairs):
            raise InputError("must have its words in the clusters' order, as some have one name")
    if new.width != known.width:
        raise InputError(
            f"has {new.width:,} words, but the clusters were made from a matrix with "
            f"{known.width:,}; give the same words in the same order, and "
            "--documents-as-columns if the rows are words"
        )
    _log.info("Words: taken to be in the same order as in the clusters' matrix")
    return new.columns or (), known.columns or ()


def _with_progress(texts: list[str], task: str) -> Iterable[str]:
    if not sys.stderr.isatty():
        return texts
    from tqdm import tqdm

    return tqdm(texts, task, unit=" documents", leave=False)
