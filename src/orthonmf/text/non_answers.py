"""Tell "No comment" from "Too expensive". Their counts are alike, so it takes a list of words."""

import tomllib
import unicodedata
from collections.abc import Iterable
from functools import cache
from importlib.resources import files

import numpy as np
import regex

_LONGEST = 80  # characters
# In scripts without spaces, each character is taken for a word.
_WORD = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}]|[\p{L}\p{N}]+")


def find_non_answers(texts: Iterable[str]) -> np.ndarray:
    """Mark the texts that decline to answer, or stand in for a missing text.

    Parameters
    ----------
    texts : iterable of str
        In any of the languages of `non_answers.toml`.

    Returns
    -------
    ndarray of bool
        One for each text, to be given to `cluster` as `non_answers`.

    Examples
    --------
    >>> find_non_answers(["Nothing to add, thanks!", "k. A.", "No parking"]).tolist()
    [True, True, False]
    """
    check = cache(_is_non_answer)
    return np.array([len(text.strip()) <= _LONGEST and check(text) for text in texts], bool)


def _is_non_answer(text: str) -> bool:
    words = _spelled(text)
    return any(whole.fullmatch(words) and cue.search(f" {words}") for cue, whole in _patterns())


@cache
def _patterns() -> list[tuple[regex.Pattern[str], regex.Pattern[str]]]:
    """For each language: one of its cues, and a text that has nothing but its entries."""

    def one_of(entries: str) -> str:
        return "|".join(sorted(set(map(_spelled, entries.split(","))), key=len, reverse=True))

    lists = tomllib.loads((files(__package__) / "non_answers.toml").read_text(encoding="utf-8"))
    return [
        (
            regex.compile(f" (?:{one_of(each['cues'])})"),
            regex.compile(f"(?:{one_of(each['cues'] + ',' + each['padding'])})++"),
        )
        for each in lists.values()
    ]


def _spelled(text: str) -> str:
    """Its words without case or accents, each followed by a space."""
    plain = regex.sub(r"\p{M}", "", unicodedata.normalize("NFKD", text.casefold()))
    return "".join(f"{word} " for word in _WORD.findall(plain))
