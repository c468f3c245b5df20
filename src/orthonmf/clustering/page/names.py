"""Describe a cluster by its telling words, each in its usual phrase if it has one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from orthonmf.text.phrases import Phrases, spell

_TERMS, _CANDIDATES, _IN_NAME = 12, 20, 3
_LEAST_IN_NAME = 0.15  # of the first term's weight
_SAMPLE = 1_500_000  # characters that are searched for phrases, in all clusters together
_MOST_TEXTS, _LONGEST_TEXT = 400, 1000  # of one cluster, and of one text


@dataclass(frozen=True)
class Term:
    text: str
    column: int  # of the word that it grew from
    weight: float  # relative to the cluster's first term
    parts: list[list[str]]  # the spellings of each of its words


def telling(weights: np.ndarray, inside: np.ndarray, outside: np.ndarray) -> np.ndarray:
    """Words' weights, tempered by the shares of the cluster's and the other documents with them.

    A word that a few documents repeat can be heavy, and yet say little of the cluster.
    """
    return np.sqrt(weights * inside * np.log1p(inside / outside))


def top_terms(scores: np.ndarray, words: Sequence[str]) -> list[Term]:
    """The best words: a few more than are shown, as phrases will take some in."""
    used = np.flatnonzero(scores > 0)
    top = used[np.argsort(-scores[used], kind="stable")[:_CANDIDATES]].tolist()
    return [Term(words[i], i, float(scores[i] / scores[top[0]]), [[words[i]]]) for i in top]


def sample(texts: Sequence[str], members: np.ndarray, k: int) -> list[str]:
    """The starts of some of a cluster's texts, spread evenly over them."""
    count = min(len(members), _MOST_TEXTS)
    rows = members[np.arange(count) * len(members) // max(count, 1)]
    starts = [texts[row][:_LONGEST_TEXT] for row in rows.tolist()]
    return starts[:: 1 + k * sum(map(len, starts)) // _SAMPLE]


def with_phrases(
    terms: list[Term], texts: list[str], forms: Sequence[Sequence[str]], columns: dict[str, int]
) -> list[Term]:
    """`forms` has the spellings of each column's word, and `columns` is its inverse."""
    phrases = Phrases(texts, columns)
    chosen: list[Term] = []
    for term in terms:
        term = replace(term, parts=[list(forms[term.column])])
        if any(term.parts[0] in other.parts for other in chosen):
            continue
        if found := phrases.around(term.text):
            parts = [list(forms[columns[unit]]) if unit in columns else [unit] for unit in found]
            if not any(len(t.parts) > 1 and t.text in spell(found) for t in chosen):
                term = replace(term, text=spell(found), parts=parts)
        chosen.append(term)
    return chosen


def shown(terms: list[Term]) -> list[Term]:
    return terms[:_TERMS]


def name(terms: list[Term]) -> str:
    """The first terms that have no word in common. One character is seldom a name."""
    first: list[Term] = []
    weighty = [term for term in terms if term.weight >= _LEAST_IN_NAME]
    for term in sorted(weighty, key=lambda term: len(term.text) == 1):
        if not any(part in other.parts for other in first for part in term.parts):
            first.append(term)
    return ", ".join(term.text for term in first[:_IN_NAME]) or "(no words)"
