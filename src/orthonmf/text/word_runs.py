"""Find the runs of words that many texts share, and that stand apart from the words around them.

Case and punctuation make no difference to a run, and all numbers are alike, so that a signature is
the same under any date. Saved models hold runs in this spelling, so it must not change.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import count
from typing import Any

import numpy as np
import regex

from orthonmf.text.tokens import UNSPACED_SCRIPTS

# What parts two words: only a space; a comma or a capital; a full stop, a colon or a bracket;
# the end of a line; a run that has been cut out.
SPACE, PAUSE, STOP, LINE, CUT = range(5)
# The words that a run needs, by what is on each side. One that goes on into a sentence needs many.
_LEAST_WORDS = np.array(
    [
        [8, 8, 8, 8, 8],
        [8, 8, 3, 3, 1],
        [8, 3, 1, 1, 1],
        [8, 3, 1, 1, 1],
        [8, 1, 1, 1, 1],
    ]
)
_MOSTLY = 2 / 3  # of a run's uses must stand apart
_ROUNDS = 6

_NUMBER = r"\d++(?:[ .,:/-]\d++)*+"
_WORD_IN_ASCII = re.compile(rf"({_NUMBER}|[A-Za-z][A-Za-z\d]*+[+#]*+)")  # the same, but faster
# Where a script has no spaces, each character stands for a part of a word.
_LETTER = rf"[\p{{L}}--[{UNSPACED_SCRIPTS}]]"
_WORD = regex.compile(
    rf"(?V1)({_NUMBER}|{_LETTER}[{_LETTER}\p{{M}}\d]*+[+#]*+|\p{{L}}\p{{M}}*+)",
)
_is_unspaced = regex.compile(f"[{UNSPACED_SCRIPTS}]").match
_is_ideograph = regex.compile(r"\p{Han}").match
_has_stop = regex.compile(
    r"(?V1)[:：|*_=\p{Ps}\p{Pe}[\p{Sentence_Terminal}--.]]|[.…#>]\S*+\s|\s\p{Pd}++\s|[–—]|--"
).search


def split(text: str) -> list[str]:
    """Gaps and words by turns, with a gap at each end: word i is at 2i + 1."""
    return (_WORD_IN_ASCII if text.isascii() else _WORD).split(text)


@lru_cache(1 << 17)
def spelling(word: str) -> str:
    return re.sub(_NUMBER, "0", word.casefold())


def size(word: str) -> float:
    """In words. A number is none."""
    if _is_unspaced(word):
        return 0.6 if _is_ideograph(word) else 0.3
    return float(word != "0")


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
    return SPACE if gap in ("", "'", "’", "-", ".") else PAUSE


@lru_cache(1 << 17)
def _is_marked(word: str) -> bool:
    """Beside such a word, a mere space may be where a name or another sentence begins or ends."""
    return (word[0].isupper() and len(word) > 1) or word[0].isdigit() or bool(_is_unspaced(word))


def stands_apart(words: Any, left: Any, right: Any) -> Any:
    """Whether a run of this size does so between these boundaries. They may be arrays."""
    return words + 1e-6 >= _LEAST_WORDS[left, right]


class Stream:
    """Texts as one array of words' numbers, with -1 after each text and where a run was cut out."""

    def __init__(self, texts: Sequence[list[str]]) -> None:
        numbers = defaultdict(count().__next__, {"": -1})
        words, boundaries = [], []
        for parts in texts:
            words += [numbers[spelling(word)] for word in [*parts[1::2], ""]]
            boundaries += [boundary(parts, word) for word in range(len(parts) // 2 + 1)]
        self.vocabulary = list(numbers)[1:]
        self.words = np.array(words, np.int64)
        self.boundaries = np.array(boundaries, np.int8)  # before each word
        self.text = np.repeat(np.arange(len(texts)), [len(parts) // 2 + 1 for parts in texts])
        sizes = np.array([*map(size, self.vocabulary), 0])[self.words]
        self.sizes = np.append(0, np.cumsum(sizes))  # of all before each word

    def cut_runs(self, least: int) -> list[np.ndarray]:
        """Cut out the runs that `least` texts share, and return each one's places, uses × words.

        The largest go first. What they leave may then stand apart, as a name in a signature does.
        """
        runs: list[np.ndarray] = []
        for _ in range(_ROUNDS):
            before = len(runs)
            for _, length, starts in sorted(self._repeats(least), key=lambda each: -each[0]):
                places = starts[:, None] + np.arange(length)
                whole = places[(self.words[places] >= 0).all(axis=1)]
                if len(whole) >= max(least, _MOSTLY * len(places)):
                    self.words[whole] = -1
                    self.boundaries[whole[:, 0]] = self.boundaries[whole[:, -1] + 1] = CUT
                    runs.append(whole)
            if len(runs) == before:
                break
        return runs

    def _repeats(self, least: int) -> Iterator[tuple[float, int, np.ndarray]]:
        """Each repeated run that stands apart: its weight, its length and where it starts.

        Runs grow by a word at a time, and those that become rare are dropped.
        """
        words, boundaries = self.words, self.boundaries
        starts = np.flatnonzero(words >= 0)
        keys = words[starts]
        for length in count(1):
            order = np.argsort(keys, kind="stable")
            starts, keys = starts[order], keys[order]
            if not len(starts):
                return
            is_first = np.append(True, keys[1:] != keys[:-1])
            firsts, run = np.flatnonzero(is_first), np.cumsum(is_first) - 1
            ends, uses = starts + length, np.bincount(run)
            left, right = boundaries[starts], boundaries[ends]

            # The middle of a longer run is of no interest, unless it is whole sentences.
            opens = np.bincount(
                run, (left >= STOP) | (words[starts - 1] != words[starts[firsts] - 1][run])
            )
            closes = np.bincount(run, (right >= STOP) | (words[ends] != words[ends[firsts]][run]))
            sizes = self.sizes[ends] - self.sizes[starts]
            apart = stands_apart(sizes, left, right)
            in_new_text = is_first | (self.text[starts] != np.roll(self.text[starts], 1))
            alive = (np.bincount(run, in_new_text) >= least) & (opens > 0)
            found = (
                alive
                & (closes > 0)
                & (np.bincount(run, apart) >= np.maximum(least, _MOSTLY * uses))
            )
            # A clean end outweighs the word or two that happen to follow it.
            weights = np.bincount(
                run, apart * (sizes + 3.0 * (left >= STOP) + 3.0 * (right >= STOP))
            )
            for each in np.flatnonzero(found):
                its = slice(firsts[each], firsts[each] + uses[each])
                yield weights[each], length, starts[its][apart[its]]

            grows = alive[run] & (words[ends] >= 0)
            starts, keys = starts[grows], (run * len(self.vocabulary) + words[ends])[grows]
