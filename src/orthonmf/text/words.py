"""Count words: tokenize, lower-case, drop short words and stop words, stem."""

from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import count

import numpy as np
from scipy.sparse import csr_array, vstack

from orthonmf.errors import InputError
from orthonmf.text import markup
from orthonmf.text.languages import STEMMERS, language_name, stem_function, stop_list
from orthonmf.text.tokens import ASCII_TOKEN, fold, length, lower, parts, split

TOKENS = ("unicode", "ascii")
MAX_LENGTH = 100  # anything longer is encoded data, not a word

_HAN = {"chinese", "japanese"}
_BATCH = 1 << 20  # bytes of text that are split at once
_END = b"\xff"  # of a document; UTF-8 never has this byte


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
    piece_counts, pieces = _count_pieces(texts, tokenization)

    read = _reader(tokenization)
    numbers: defaultdict[str, int] = defaultdict(count().__next__)
    found, ends = array("i"), array("i", [0])
    for piece in pieces:
        found.extend([numbers[word] for _, word in read(piece) if word])
        ends.append(len(found))
    words_in_pieces = _tally(found, ends, len(numbers))
    uses = piece_counts.sum(axis=0) @ words_in_pieces

    stem = _stemmer(tokenization)
    forms: defaultdict[str, list[str]] = defaultdict(list)
    for _, word in sorted(zip((-uses).tolist(), numbers, strict=True)):
        forms[stem(word)].append(word)
    stems = sorted(forms)
    column = {word: number for number, each in enumerate(stems) for word in forms[each]}
    stems_of_words = _tally([column[word] for word in numbers], range(len(numbers) + 1), len(stems))

    counts = piece_counts @ (words_in_pieces @ stems_of_words)
    counts.sort_indices()
    shown = [tuple(forms[each]) for each in stems]
    return WordCounts(counts, stems, [each[0] for each in shown], shown)


def word_sequence(tokenization: Tokenization) -> Callable[[str], list[tuple[str, str | None]]]:
    """A function from a text to its tokens, in order, each with its stem or, if it does not
    count, None. Tokens are as written in the cleaned text; ASCII tokens are lower-cased."""
    prepare, read, stem = _preparer(tokenization), _reader(tokenization), _stemmer(tokenization)

    @lru_cache(1 << 18)
    def stemmed(piece: str) -> list[tuple[str, str | None]]:
        return [(token, word and stem(word)) for token, word in read(piece)]

    return lambda text: [pair for piece in prepare(text).split() for pair in stemmed(piece)]


def _count_pieces(texts: Iterable[str], tokenization: Tokenization) -> tuple[csr_array, list[str]]:
    """Documents × pieces. A piece lies between ASCII's spaces and punctuation, so that no token
    spans two. Splitting there is several times faster than finding tokens."""
    table = bytes(c if c > 127 or chr(c).isalnum() or chr(c) == "'" else 32 for c in range(256))
    if "turkish" not in tokenization.languages:
        table = table.lower()
    numbers = defaultdict(count(1).__next__, {_END: 0})
    blocks = []
    for batch in _batches(map(_preparer(tokenization), texts)):
        pieces = batch.translate(table).split()
        found = np.fromiter(map(numbers.__getitem__, pieces), np.int32, len(pieces))
        ends = np.flatnonzero(found == 0)
        starts = np.append(0, ends - np.arange(len(ends)))
        blocks.append(_tally(found[found > 0] - 1, starts, len(numbers) - 1))
    for block in blocks:
        block.resize(block.shape[0], len(numbers) - 1)
    return vstack(blocks, "csr"), [piece.decode() for piece in numbers if piece != _END]


def _batches(texts: Iterable[str]) -> Iterator[bytes]:
    batch, size, end = [], 0, b" " + _END + b" "
    for text in texts:
        batch.append(text.encode(errors="replace"))
        size += len(text) + 1
        if size > _BATCH:
            yield end.join([*batch, b""])
            batch, size = [], 0
    yield end.join([*batch, b""])


def _tally(columns: Iterable[int], starts: Iterable[int], width: int) -> csr_array:
    """How often each row names each column."""
    indices, indptr = np.array(columns, np.int32), np.array(starts, np.int32)
    tally = csr_array((np.ones_like(indices), indices, indptr), shape=(len(indptr) - 1, width))
    tally.sum_duplicates()
    return tally


def _preparer(tokenization: Tokenization) -> Callable[[str], str]:
    if tokenization.clean:
        return markup.clean
    return str if tokenization.tokens == "ascii" else markup.without_colour_codes


def _reader(tokenization: Tokenization) -> Callable[[str], list[tuple[str, str | None]]]:
    """A text's tokens, each with the word that it counts as: none for `don't` or `1987`, and only
    `eau` in `l'eau`."""
    turkish = "turkish" in tokenization.languages
    stop = _stop_words(tokenization)

    def counted(word: str) -> str | None:
        fits = tokenization.min_length <= length(word) and len(word) <= MAX_LENGTH
        return word if fits and fold(word) not in stop and any(map(str.isalpha, word)) else None

    @cache
    def words_in(token: str) -> list[tuple[str, str | None]]:
        word = lower(token, turkish)
        if "'" not in word or fold(word) in stop:
            return [(token, counted(word))]
        return [(part, counted(lower(part, turkish))) for part in parts(token)]

    if tokenization.tokens == "ascii":
        return lambda text: [(word, counted(word)) for word in ASCII_TOKEN.findall(text.lower())]
    return lambda text: [pair for token in split(text) for pair in words_in(token)]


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
