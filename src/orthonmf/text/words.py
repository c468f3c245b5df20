"""Count words: tokenize, lower-case, drop short words and stop words, stem."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import count, pairwise

import numpy as np
from scipy.sparse import csr_array

from orthonmf.errors import InputError
from orthonmf.text import markup
from orthonmf.text.languages import STEMMERS, language_name, stem_function, stop_list
from orthonmf.text.pieces import count_pieces, tally
from orthonmf.text.tokens import ASCII_TOKEN, fold, length, lower, parts, split

TOKENS = ("unicode", "ascii")
MAX_LENGTH = 100  # anything longer is encoded data, not a word

_HAN = {"chinese", "japanese"}


@dataclass(frozen=True)
class Tokenization:
    language: str = "english"  # picks the stop list and the Snowball stemmer; "none" for neither
    tokens: str = "unicode"  # letters, digits and marks of any script; or "ascii" for [a-z]+
    min_length: int = 2
    extra_stop_words: tuple[str, ...] = ()
    stemmer: str = "snowball"  # or "porter", the original algorithm, or "none"
    clean: bool = False  # take out markup and web addresses first
    other_languages: tuple[str, ...] = ()  # their stop lists and stemmers are used too

    def __post_init__(self) -> None:
        for key in ("extra_stop_words", "other_languages"):
            if isinstance(value := getattr(self, key), str):
                raise InputError(f"{key} must be a list of words, not one string")
            object.__setattr__(self, key, tuple(value))  # JSON gives lists
        for language in (self.language, *self.other_languages):
            language_name(language)
        for key, choices in (("tokens", TOKENS), ("stemmer", STEMMERS)):
            if (value := getattr(self, key)) not in choices:
                raise InputError(f"unknown {key} {value!r}; choose from {', '.join(choices)}")
        if self.min_length < 1:
            raise InputError(f"min_length must be at least 1, not {self.min_length}")

    @property
    def languages(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(map(language_name, (self.language, *self.other_languages))))


@dataclass(frozen=True)
class WordCounts:
    counts: csr_array  # documents × stems
    stems: list[str]  # sorted
    words: list[str]  # each stem's commonest form, for display
    forms: list[tuple[str, ...]] = field(default_factory=list)  # of each stem, commonest first


def count_words(texts: Iterable[str], tokenization: Tokenization) -> WordCounts:
    """Count every stem, however rare. Each distinct piece of text is examined once."""
    texts = map(_preparer(tokenization), texts)
    piece_counts, pieces = count_pieces(texts, keep_case="turkish" in tokenization.languages)

    read = _reader(tokenization)
    numbers: defaultdict[str, int] = defaultdict(count().__next__)
    found, ends = array("i"), array("i", [0])
    for piece in pieces:
        for _, word in read(piece):
            if word:
                found.append(numbers[word])
        ends.append(len(found))
    words = list(numbers)
    words_in_pieces = tally(found, ends, len(words))

    stem_of_word = list(map(_stemmer(tokenization), words))
    stems = sorted(set(stem_of_word))
    columns = list(map(dict(zip(stems, count())).__getitem__, stem_of_word))
    counts = piece_counts @ (words_in_pieces @ tally(columns, range(len(words) + 1), len(stems)))
    counts.sort_indices()

    forms = _forms(words, piece_counts.sum(axis=0) @ words_in_pieces, columns)
    return WordCounts(counts, stems, [each[0] for each in forms], forms)


def _forms(words: list[str], uses: np.ndarray, columns: list[int]) -> list[tuple[str, ...]]:
    """The words of each column: commonest first, and then in alphabetical order."""
    order = np.array(sorted(range(len(words)), key=words.__getitem__), int)
    order = order[np.lexsort((-uses[order], np.array(columns, int)[order]))]
    ordered = tuple(map(words.__getitem__, order.tolist()))
    ends = np.cumsum(np.bincount(columns)).tolist()
    return [ordered[start:end] for start, end in pairwise([0, *ends])]


def word_sequence(tokenization: Tokenization) -> Callable[[str], list[tuple[str, str | None]]]:
    """A function from a text to its tokens, in order, each with its stem or, if it does not
    count, None. Tokens are as written in the cleaned text; ASCII tokens are lower-cased."""
    prepare, read, stem = _preparer(tokenization), _reader(tokenization), _stemmer(tokenization)

    @lru_cache(1 << 18)
    def stemmed(piece: str) -> list[tuple[str, str | None]]:
        return [(token, word and stem(word)) for token, word in read(piece)]

    return lambda text: [pair for piece in prepare(text).split() for pair in stemmed(piece)]


def _preparer(tokenization: Tokenization) -> Callable[[str], str]:
    if tokenization.clean:
        return markup.clean
    return str if tokenization.tokens == "ascii" else markup.without_colour_codes


def _reader(tokenization: Tokenization) -> Callable[[str], list[tuple[str, str | None]]]:
    """A text's tokens, each with the word that it counts as: none for `don't` or `1987`, and only
    `eau` in `l'eau`."""
    turkish = "turkish" in tokenization.languages
    stop = _stop_words(tokenization)
    lengths = range(tokenization.min_length, MAX_LENGTH + 1)

    def counted(word: str) -> str | None:
        fits = length(word) in lengths and any(map(str.isalpha, word))
        return word if fits and fold(word) not in stop else None

    @lru_cache(1 << 16)
    def words_in(token: str) -> list[tuple[str, str | None]]:
        word = lower(token, turkish)
        if "'" not in word or fold(word) in stop:
            return [(token, counted(word))]
        return [(part, counted(lower(part, turkish))) for part in parts(token)]

    def read(text: str) -> list[tuple[str, str | None]]:
        if text.isascii() and text.isalpha() and text.islower():  # most are, so this saves time
            return [(text, text if len(text) in lengths and text not in stop else None)]
        if tokenization.tokens == "ascii":
            return [(word, counted(word)) for word in ASCII_TOKEN.findall(text.lower())]
        return [pair for token in split(text) for pair in words_in(token)]

    return read


def _stop_words(tokenization: Tokenization) -> set[str]:
    languages = set(tokenization.languages)
    if languages != {"none"}:  # these scripts are split wherever they occur
        languages |= {"thai"} if languages & _HAN else {"thai", *_HAN}
    listed = [word for language in languages for word in stop_list(language)]
    listed += [word.strip() for word in tokenization.extra_stop_words]
    if "turkish" in languages:  # where the capital of another language's `it` would become `ıt`
        others = [word for name in languages - {"turkish"} for word in stop_list(name)]
        listed += [lower(word.capitalize(), turkish=True) for word in others]
        listed += [lower(word, turkish=True) for word in tokenization.extra_stop_words]
    return {fold(lower(word)) for word in listed}


def _stemmer(tokenization: Tokenization) -> Callable[[str], str]:
    """With several languages, a word goes to the stemmer that takes most off it."""
    first, *others = (stem_function(tokenization.stemmer, name) for name in tokenization.languages)
    if not others:
        return lambda word: first(fold(word)) or word

    def stem(word: str) -> str:
        word = fold(word)
        for _ in range(2):  # `mattered` must follow `matter`, which German shortens
            stems = [each(word) or word for each in (first, *others)]
            word = min(stems, key=lambda stem: (len(stem), stem == word, stem))
        return word

    return stem
