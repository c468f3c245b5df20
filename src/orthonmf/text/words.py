"""Count words: lower-case, tokenize, drop short words and stop words, stem."""

import re
import unicodedata
import warnings
from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import count

import numpy as np
import regex
from scipy.sparse import csr_array

from orthonmf.errors import InputError
from orthonmf.text.languages import STEMMERS, language_name, stem_function, stop_list

TOKENS = ("unicode", "ascii")
MAX_LENGTH = 100  # anything longer is encoded data, not a word

_ASCII_TOKEN = re.compile("[a-z]+")
# A token keeps its apostrophes until the stop list, which has "don't", has been consulted.
_UNICODE_TOKEN = regex.compile(r"[\p{L}\p{N}][\p{L}\p{N}\p{M}]*+(?:'\p{L}[\p{L}\p{N}\p{M}]*+)*+")
_UNICODE_TOKEN_IN_ASCII = re.compile("[a-z0-9]++(?:'[a-z][a-z0-9]*+)*+")  # the same, but faster
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*+m")  # in saved terminal output
# Soft hyphens and joiners, and marks piled so high that normalizing them takes quadratic time.
_INVISIBLE = regex.compile(r"[\u00ad\u200c\u200d\u2060\ufeff\ufe00-\ufe0f]+")
_PILED_MARKS = regex.compile(r"(\p{M}{30})\p{M}+")
_UNSPACED = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}]+")
_UNSPACED_RUN = 8  # few words of these scripts have as many letters


@dataclass(frozen=True)
class Tokenization:
    language: str = "english"  # picks the stop list and the Snowball stemmer; "none" for neither
    tokens: str = "unicode"  # letters, digits and marks of any script; or "ascii" for [a-z]+
    min_length: int = 2
    extra_stop_words: tuple[str, ...] = ()
    stemmer: str = "snowball"  # or "porter", the original algorithm, or "none"

    def __post_init__(self) -> None:
        language_name(self.language)
        for key, choices in (("tokens", TOKENS), ("stemmer", STEMMERS)):
            if (value := getattr(self, key)) not in choices:
                raise InputError(f"unknown {key} {value!r}; choose from {', '.join(choices)}")
        if self.min_length < 1:
            raise InputError(f"min_length must be at least 1, not {self.min_length}")
        if isinstance(self.extra_stop_words, str):
            raise InputError("extra_stop_words must be a list of words, not one string")


@dataclass(frozen=True)
class WordCounts:
    counts: csr_array  # documents × stems
    stems: list[str]  # sorted
    words: list[str]  # each stem's commonest form, for display


def count_words(texts: Iterable[str], tokenization: Tokenization) -> WordCounts:
    """Count every stem, however rare. Each distinct token is examined once."""
    token_counts, tokens = _count_tokens(texts, _tokenizer(tokenization))
    totals = token_counts.sum(axis=0).tolist()
    _warn_if_unspaced(tokens, totals)

    words_in = _word_filter(tokenization)
    found = [(row, word) for row, token in enumerate(tokens) for word in words_in(token)]
    uses: Counter[str] = Counter()
    for row, word in found:
        uses[word] += totals[row]

    stem = stem_function(tokenization.stemmer, language_name(tokenization.language))
    stem_of = {word: stem(_fold(word)) or word for word in uses}
    shown: dict[str, str] = {}
    for word in sorted(uses, key=lambda word: (-uses[word], word)):
        shown.setdefault(stem_of[word], word)
    stems = sorted(shown)

    column = {stem: number for number, stem in enumerate(stems)}
    rows = np.array([row for row, _ in found], dtype=np.int32)
    columns = np.array([column[stem_of[word]] for _, word in found], dtype=np.int32)
    merge = csr_array((np.ones_like(rows), (rows, columns)), shape=(len(tokens), len(stems)))
    counts = token_counts @ merge
    counts.sort_indices()
    return WordCounts(counts, stems, [shown[stem] for stem in stems])


def _count_tokens(
    texts: Iterable[str], tokenize: Callable[[str], list[str]]
) -> tuple[csr_array, list[str]]:
    numbers: defaultdict[str, int] = defaultdict(count().__next__)
    data, indices, ends = array("i"), array("i"), array("i", [0])
    for text in texts:
        counted = Counter(tokenize(text))
        data.extend(counted.values())
        indices.extend(map(numbers.__getitem__, counted))
        ends.append(len(data))
    parts = tuple(np.asarray(part) for part in (data, indices, ends))
    return csr_array(parts, shape=(len(ends) - 1, len(numbers))), list(numbers)


def _tokenizer(tokenization: Tokenization) -> Callable[[str], list[str]]:
    if tokenization.tokens == "ascii":
        return lambda text: _ASCII_TOKEN.findall(text.lower())
    turkish = language_name(tokenization.language) == "turkish"

    def tokenize(text: str) -> list[str]:
        text = _COLOUR_CODE.sub("", text)
        if not text.isascii():
            text = _PILED_MARKS.sub(r"\1", _INVISIBLE.sub("", text))
            text = unicodedata.normalize("NFC", text).replace("’", "'").replace("İ", "i")
        text = (text.replace("I", "ı") if turkish else text).lower()
        return (_UNICODE_TOKEN_IN_ASCII if text.isascii() else _UNICODE_TOKEN).findall(text)

    return tokenize


def _word_filter(tokenization: Tokenization) -> Callable[[str], list[str]]:
    """The words that count in a token: none in `don't` or `1987`, and `eau` in `l'eau`."""
    listed = [*stop_list(language_name(tokenization.language)), *tokenization.extra_stop_words]
    stop = {_fold(word.strip().replace("’", "'")) for word in listed}

    def counts(word: str) -> bool:
        return (
            tokenization.min_length <= len(word) <= MAX_LENGTH
            and _fold(word) not in stop
            and any(map(str.isalpha, word))
        )

    return lambda token: [] if _fold(token) in stop else list(filter(counts, token.split("'")))


def _fold(word: str) -> str:
    """Make equal what lower-casing does not: `straße` and `STRASSE`, `ﬁ` and `fi`."""
    return unicodedata.normalize("NFC", word.casefold())


def _warn_if_unspaced(tokens: list[str], totals: list[int]) -> None:
    letters = in_long_runs = 0
    for token, total in zip(tokens, totals, strict=True):
        letters += total * len(token)
        if not token.isascii():
            unspaced = sum(map(str.isalpha, "".join(_UNSPACED.findall(token))))
            in_long_runs += total * unspaced if unspaced >= _UNSPACED_RUN else 0
    if in_long_runs > 0.02 * letters:
        warnings.warn(
            "some text is in a script that puts no spaces between words (such as Chinese, Japanese "
            "or Thai), so whole phrases count as words; split it with a word segmenter first",
            stacklevel=3,
        )
