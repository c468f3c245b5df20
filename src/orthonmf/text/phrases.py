"""Grow a word into the phrase that it usually stands in: `interest` into `interest rates`."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping
from functools import lru_cache

import regex

from orthonmf.text.tokens import SIGNED_WORD, UNSPACED_SCRIPTS, lower, split

_ENDS = r"\n\s*\n|(?<=\s)-|[^\s-]"  # what a phrase does not cross
_PIECE = regex.compile(rf"{SIGNED_WORD}|[\p{{L}}\p{{N}}\p{{M}}\u00ad\u200c\u200d]++|{_ENDS}")
_PIECE_IN_ASCII = re.compile(rf"{SIGNED_WORD}|[a-z0-9]++|{_ENDS}", re.ASCII)  # the same, but faster
_is_unspaced = regex.compile(f"[{UNSPACED_SCRIPTS}]").match
_END = "."

_LONGEST = 3  # words
_LEAST_TEXTS = 3
_SHARE, _FURTHER_SHARE = 0.25, 0.6  # of the texts with a word or phrase, that must have it longer
_BOUND = 0.75  # with this share of its uses in one setting, it is a piece of a repeated sentence

Span = tuple[int, int]


class Phrases:
    """The phrases in some texts. `stems` maps each form of a word that counts to its stem.

    A phrase starts and ends with a word that counts, and may have another word between two of
    those, as `bank of england` has. It never crosses punctuation.
    """

    def __init__(self, texts: Iterable[str], stems: Mapping[str, Hashable]) -> None:
        self._stems = stems
        self._units = [_END]
        self._text = [-1]  # that each unit is from
        for number, text in enumerate(dict.fromkeys(texts)):  # a copy is no further evidence
            found = [*units(text), _END]
            self._units += found
            self._text += [number] * len(found)
        self._keys = [stems.get(unit, unit) for unit in self._units]
        self._places: defaultdict[Hashable, list[int]] = defaultdict(list)
        for place, key in enumerate(self._keys):
            self._places[key].append(place)

    def around(self, word: str) -> list[str]:
        """The units of the word's usual phrase, in its commonest spelling; none if it has none."""
        spans = [(place, place + 1) for place in self._places.get(self._stems.get(word), ())]
        share, best = _SHARE, []
        while True:
            texts = self._texts_with(spans)
            # With a margin for chance, which matters if the texts are few.
            least = max(_LEAST_TEXTS, share * texts + texts**0.5 / 2)
            spans, share = self._extend(spans), _FURTHER_SHARE
            if self._texts_with(spans) < least:
                break
            if self._stands_free(spans):
                best = spans
        spellings = Counter(tuple(self._units[start:end]) for start, end in best)
        return list(max(spellings, key=spellings.__getitem__, default=()))

    def _stands_free(self, spans: list[Span]) -> bool:
        """Neither one word that counts nor one pair of neighbours nearly always comes with it."""
        ties: Counter[Hashable] = Counter()
        for start, end in spans:
            before, after = self._units[start - 1], self._units[end]
            ties["before", before] += before in self._stems
            ties["after", after] += after in self._stems
            ties["between", before, after] += before.isalnum() or after.isalnum()
        return max(ties.values()) < _BOUND * len(spans)

    def _extend(self, spans: list[Span]) -> list[Span]:
        """The places of the commonest phrase that has one more word than these."""
        longer: defaultdict[tuple[Hashable, ...], list[Span]] = defaultdict(list)
        for start, end in spans:
            before, after = self._reach(start - 1, -1), self._reach(end, 1)
            for a, b in ((start - before, end), (start, end + after)):
                if end - start < b - a <= _LONGEST:
                    longer[tuple(self._keys[a:b])].append((a, b))
        return max(longer.values(), key=self._texts_with, default=[])

    def _reach(self, place: int, step: int) -> int:
        """How many units lead to the next word that counts; 0 if the phrase cannot go on."""
        for distance in (1, 2):
            unit = self._units[place + step * (distance - 1)]
            if unit in self._stems:
                return distance
            if not unit.isalnum():
                break
        return 0

    def _texts_with(self, spans: list[Span]) -> int:
        return len({self._text[start] for start, _ in spans})


def units(text: str) -> list[str]:
    """A text's tokens in lower case, and the signs between them."""
    if text.isascii():
        return _PIECE_IN_ASCII.findall(text.lower())
    return [unit for piece in _PIECE.findall(text) for unit in _units_in(piece)]


@lru_cache(1 << 14)
def _units_in(piece: str) -> list[str]:
    return [lower(token) for token in split(piece)] or [piece]


def spell(parts: Iterable[str]) -> str:
    """Units as one phrase, with spaces only where the script has them."""
    phrase = ""
    for part in parts:
        spaced = phrase and not (_is_unspaced(part) or _is_unspaced(phrase[-1]))
        phrase += f" {part}" if spaced else part
    return phrase
