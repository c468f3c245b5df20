"""Find the runs of words that many texts share, and that stand apart from the words around them.

Case and punctuation make no difference to a run, and all numbers are alike, so that a signature is
the same under any date. Saved models hold runs in this spelling, so it must not change.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from typing import Any

import numpy as np
import regex

from orthonmf.text.tokens import UNSPACED_SCRIPTS

# What parts two words: only a space; a comma or a capital; a full stop, a colon or a bracket;
# the end of a line; a run that has been cut out.
SPACE, PAUSE, STOP, LINE, CUT = range(5)
# The weight that a run needs between any two of those. Its weight is its number of words, or
# twice that if it is common.
_LEAST_WEIGHT = np.array(
    [
        [16, 16, 16, 8, 8],
        [16, 8, 4, 4, 1],
        [16, 4, 2, 2, 1],
        [8, 4, 2, 1, 1],
        [8, 1, 1, 1, 1],
    ]
)
HEAVY = 8  # such a run, if it mostly stands apart, is cut out everywhere
COMMON = 0.04  # of the texts
LEAST_TEXTS = 5  # that have a run
_WORDS_FOR_A_USE = 25_000  # a run must be met this often too, since long texts repeat by chance
_MOSTLY = 2 / 3  # of a run's uses must stand apart
_CLEAN_END = 3  # words that an end at a STOP is worth, so that the next word is not taken too
_ROUNDS = 6

_NUMBER = r"\d++(?:[ .,:/-]\d++)*+"
_LETTER = rf"[\p{{L}}--[{UNSPACED_SCRIPTS}]]"  # the others are taken one at a time
_SPELT = rf"{_LETTER}(?:[{_LETTER}\p{{M}}\d]|['’]{_LETTER})*+[+#]*+"
_WORD = regex.compile(rf"(?V1)({_NUMBER}|{_SPELT}|\p{{L}}\p{{M}}*+)")
# The same, but faster.
_WORD_IN_ASCII = re.compile(rf"({_NUMBER}|[A-Za-z](?:[A-Za-z\d]++|'[A-Za-z])*+[+#]*+)")
_is_unspaced = regex.compile(f"[{UNSPACED_SCRIPTS}]").match
_is_ideograph = regex.compile(r"\p{Han}").match
_has_stop = regex.compile(
    r"(?V1)[:：|*_=–—\p{Ps}\p{Pe}[\p{Sentence_Terminal}--.]]|[.…#>]\S{0,3}\s|\s-\s|--"
).search


def split(text: str) -> list[str]:
    """Gaps and words by turns, with a gap at each end: word i is at 2i + 1."""
    return (_WORD_IN_ASCII if text.isascii() else _WORD).split(text)


@lru_cache(1 << 17)
def spelling(word: str) -> str:
    return re.sub(_NUMBER, "0", word.casefold().replace("’", "'"))


def boundary(parts: list[str], word: int) -> int:
    """What parts a word of `split` from the one before."""
    place = 2 * word
    if place in (0, len(parts) - 1):
        return LINE
    before, gap, after = parts[place - 1 : place + 2]
    if gap != " ":
        return _punctuation(gap)
    return PAUSE if _is_marked(before) or _is_marked(after) else SPACE


@lru_cache(1 << 12)
def _punctuation(gap: str) -> int:
    if "\n" in gap or "\r" in gap:
        return LINE
    if _has_stop(gap):
        return STOP
    return SPACE if gap in ("", "-", ".") else PAUSE


@lru_cache(1 << 17)
def _is_marked(word: str) -> bool:
    """Beside such a word, a mere space may be where a name or another sentence begins or ends."""
    return (
        (word[:2].isalpha() and len(word) > 1 and word != word.lower())
        or word[0].isdigit()
        or bool(_is_unspaced(word))
    )


def _size(word: str) -> float:
    """A number is no word, and a character of a script without spaces is a part of one."""
    if _is_unspaced(word):
        return 0.75 if _is_ideograph(word) else 0.375
    return float(word != "0")


def stands_apart(weight: Any, left: Any, right: Any) -> Any:
    """Whether a run of this weight does so between these boundaries. They may be arrays."""
    return weight >= _LEAST_WEIGHT[left, right]


@dataclass(frozen=True)
class Repeat:
    spans: np.ndarray  # uses × (start, end) in the stream
    weight: float


class Stream:
    """Texts as one array of their words' numbers, with -1 after each text."""

    def __init__(self, texts: Sequence[list[str]]) -> None:
        numbers = defaultdict(count().__next__, {"": -1})
        words, boundaries = [], []
        for parts in texts:
            words += [numbers[spelling(word)] for word in [*parts[1::2], ""]]
            boundaries += [boundary(parts, word) for word in range(len(parts) // 2 + 1)]
        self.vocabulary = list(numbers)[1:]
        self.words = np.array(words, np.int64)
        self.boundaries = np.array(boundaries, np.int8)  # before each word
        self.texts = len(texts)
        self.text = np.repeat(np.arange(len(texts)), [len(parts) // 2 + 1 for parts in texts])
        sizes = list(map(_size, self.vocabulary))
        self._sizes_before = np.append(0, np.cumsum(np.append(sizes, 0)[self.words]))

    def size(self, spans: np.ndarray) -> np.ndarray:
        """In words."""
        return np.ceil(self._sizes_before[spans[..., 1]] - self._sizes_before[spans[..., 0]])

    def cut_repeats(self) -> tuple[list[Repeat], np.ndarray]:
        """The runs that many texts share, and which words they leave.

        The largest go first. What they leave may then stand apart, as a name in a signature does.
        """
        words, boundaries = self.words.copy(), self.boundaries.copy()
        least = max(LEAST_TEXTS, len(words) // _WORDS_FOR_A_USE)
        taken: list[Repeat] = []
        for _ in range(_ROUNDS):
            before = len(taken)
            for _, repeat in sorted(self._repeats(words, boundaries, least), key=lambda x: -x[0]):
                places = repeat.spans[:, :1] + np.arange(np.ptp(repeat.spans[0]))
                free = (words[places] >= 0).all(axis=1)
                if free.sum() >= max(least, _MOSTLY * len(free)):
                    words[places[free]], boundaries[repeat.spans[free]] = -1, CUT
                    taken.append(Repeat(repeat.spans[free], repeat.weight))
            if len(taken) == before:
                break
        return taken, words >= 0

    def _repeats(
        self, words: np.ndarray, boundaries: np.ndarray, least: int
    ) -> Iterator[tuple[float, Repeat]]:
        """Each run that stands apart, with how much text it would take out.

        Runs grow by a word at a time, and those that become rare are dropped.
        """
        starts = np.flatnonzero(words >= 0)
        keys, length = words[starts], 1
        while len(starts):
            order = np.argsort(keys, kind="stable")
            starts, keys = starts[order], keys[order]
            is_first = np.diff(keys, prepend=-1) != 0
            firsts, run = np.flatnonzero(is_first), np.cumsum(is_first) - 1
            spans = np.column_stack([starts, starts + length])
            uses = np.bincount(run)
            texts = np.bincount(run, is_first | (np.diff(self.text[starts], prepend=-1) != 0))

            # A part of a longer run is of no interest, unless it is whole sentences.
            sides, beside = boundaries[spans], words[spans - [1, 0]]
            may_end = (sides >= STOP) | (beside != beside[firsts[run]])
            opens, closes = np.logical_or.reduceat(may_end, firsts).T
            alive = opens & (texts >= least)

            sizes = self.size(spans)
            weights = sizes * np.where(texts >= COMMON * self.texts, 2, 1)[run]
            apart = stands_apart(weights, *sides.T)
            often_apart = np.bincount(run, apart) >= np.maximum(least, _MOSTLY * uses)
            gains = np.bincount(run, apart * (sizes + _CLEAN_END * (sides >= STOP).sum(axis=1)))
            for each in np.flatnonzero(alive & closes & often_apart):
                its = slice(firsts[each], firsts[each] + uses[each])
                weight = float(weights[firsts[each]])
                weight = _LEAST_WEIGHT.max().item() if weight >= HEAVY else weight
                yield gains[each], Repeat(spans[its][stands_apart(weight, *sides[its].T)], weight)

            grows = alive[run] & (beside[:, 1] >= 0)
            starts, keys = starts[grows], (run * len(self.vocabulary) + beside[:, 1])[grows]
            length += 1
