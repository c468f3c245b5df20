"""Take signatures, disclaimers, form headings and notices out of texts.

They are all one thing: a run of words in many documents that otherwise differ. `word_runs` finds
the runs. Here those are spared that belong to a subject, or are all that their documents say.
"""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import regex
from scipy.sparse import csr_array

from orthonmf.text import weighting
from orthonmf.text.word_runs import (
    CUT,
    LINE,
    SPACE,
    Stream,
    boundary,
    size,
    spelling,
    split,
    stands_apart,
)

_LEAST_DOCUMENTS, _LEAST_SHARE = 5, 0.002  # that have a run; copies count once
_SAMPLE_DOCUMENTS, _SAMPLE_WORDS = 10_000, 500_000
_ENDS = 2_000  # characters at each end of a long document, in which runs are looked for
_SENTENCE = 5  # words

_CLOSING = regex.compile(r"[^\r\n]*(?=[\r\n])|(?: ?[\p{Term}\p{Pe}\p{Pf}…%]|[\"'])*")
_OPENING = regex.compile(r"(?r)(?<=[\r\n])[^\r\n]*|[\p{Ps}\p{Pi}\p{Sc}¿¡\"'@#]*|(?<=\s)\.")


@dataclass(frozen=True)
class Run:
    """A piece of repeated text. `Run(**asdict(run))` takes it through JSON.

    Attributes
    ----------
    text : str
        As one of the documents has it, on one line.
    documents : int
        How many documents lose it.
    words : str
        What is looked for: its words in lower case, with 0 for any number.
    """

    text: str
    documents: int
    words: str


def find_repeated_text(texts: Sequence[str]) -> list[Run]:
    """Find the runs of words that many texts share although they otherwise differ.

    The rule knows no word and no language; docs/languages.md describes it. A large collection is
    searched in a sample, which does not depend on the order of the texts.

    Parameters
    ----------
    texts : sequence of str
        Without markup.

    Returns
    -------
    list of Run
        The commonest first.

    Examples
    --------
    >>> faults = ["van late", "box torn", "bill wrong", "app slow", "lid loose", "fan loud"]
    >>> texts = [f"The {fault} again. Sent from my phone." for fault in faults]
    >>> [(run.text, run.documents) for run in find_repeated_text(texts)]
    [('Sent from my phone.', 6)]
    """
    sample = _sample(texts)
    stream = Stream(sample)
    words, boundaries = stream.words.copy(), stream.boundaries.copy()
    least = max(_LEAST_DOCUMENTS, round(_LEAST_SHARE * len(sample)))
    if not (found := stream.cut_runs(least)):
        return []
    bodies = _Bodies(stream, words, boundaries, found)
    runs = {}
    for places in found:
        if bodies.are_wrapped_in(places, least):
            text = stream.text[places[0, 0]]
            start = places[0, 0] - np.searchsorted(stream.text, text)
            quote = " ".join(_excerpt(sample[text], start, start + places.shape[1]).split())
            key = " ".join(stream.vocabulary[word] for word in words[places[0]])
            runs[key] = Run(quote, 0, key)

    losses: Counter[str] = Counter()
    tree = _tree(list(runs.values()))
    for text, copies in Counter(texts if runs else ()).items():
        for key in _cut(text, tree)[1]:
            losses[key] += copies
    counted = [replace(run, documents=losses[key]) for key, run in runs.items() if losses[key]]
    return sorted(counted, key=lambda run: (-run.documents, run.words))


def remove_repeated_text(texts: Sequence[str], runs: Sequence[Run]) -> list[str]:
    """The texts without the runs, wherever those stand apart from the words around them.

    Each text is treated by itself, so new texts lose what the old ones did. A text that would be
    left without a word is kept whole.

    Parameters
    ----------
    texts : sequence of str
    runs : sequence of Run
        From `find_repeated_text`.

    Returns
    -------
    list of str
        What is left of each, with a line break where a run stood between two parts.

    Examples
    --------
    >>> runs = [Run("Sent from my phone.", 6, "sent from my phone")]
    >>> remove_repeated_text(["Too dear! Sent from my phone.", "Sent from my phone."], runs)
    ['Too dear!', 'Sent from my phone.']
    """
    tree = _tree(runs)
    return [_cut(text, tree)[0] for text in texts] if runs else list(texts)


def _sample(texts: Sequence[str]) -> list[list[str]]:
    """Texts that differ in their words, split."""
    distinct = sorted(set(texts))
    random.Random(0).shuffle(distinct)
    sample: dict[tuple[str, ...], list[str]] = {}
    words = 0
    for text in distinct:
        parts = split(text if len(text) < 2 * _ENDS else f"{text[:_ENDS]} {text[-_ENDS:]}")
        if len(parts) > 1 and sample.setdefault(tuple(map(spelling, parts[1::2])), parts) is parts:
            words += len(parts) // 2
        if len(sample) == _SAMPLE_DOCUMENTS or words > _SAMPLE_WORDS:
            break
    return list(sample.values())


class _Bodies:
    """What each text says apart from the runs: the longest stretch that they leave of it.

    The shorter stretches are ignored, since they may be the names and dates in a signature.
    """

    def __init__(
        self, stream: Stream, words: np.ndarray, boundaries: np.ndarray, runs: list[np.ndarray]
    ) -> None:
        self._text, self._words, self._boundaries = stream.text, words, boundaries
        texts = stream.text[-1] + 1
        spans = np.zeros((texts, 2), int)
        # A text that is all runs has the rarest of its sentences for a body.
        for places in sorted(runs, key=len, reverse=True):
            if stream.sizes[places[0, -1] + 1] - stream.sizes[places[0, 0]] >= _SENTENCE:
                spans[stream.text[places[:, 0]]] = places[:, [0, -1]] + [0, 1]
        left = np.flatnonzero(np.diff(stream.words >= 0, prepend=False)).reshape(-1, 2)
        sizes = np.diff(stream.sizes[left]).ravel()
        for (start, end), its in sorted(zip(left.tolist(), sizes, strict=True), key=lambda x: x[1]):
            if its > 0.5:
                spans[stream.text[start]] = start, end
        self._starts = spans[:, 0]

        sizes = np.diff(stream.sizes[spans]).ravel()
        whole = (boundaries[spans] > SPACE).all(axis=1) | (sizes >= _SENTENCE)
        self._says_enough = whole & (sizes > 0) & (sizes >= np.median(sizes) / 3)

        indices = np.concatenate([np.unique(words[start:end]) for start, end in spans])
        rows = np.repeat(np.arange(texts), [len(set(words[start:end])) for start, end in spans])
        present = csr_array((np.ones(len(rows)), (rows, indices)), (texts, len(stream.vocabulary)))
        self._idf = weighting.idf(present)
        self._X = weighting.unit_rows(weighting.tfidf(present))
        self._mean = self._X.mean(axis=0)
        some = self._X[:500]
        cosines = (some @ some.T).toarray()
        self._spread = cosines[np.triu_indices_from(cosines, 1)].std()

    def are_wrapped_in(self, places: np.ndarray, least: int) -> bool:
        texts = np.unique(self._text[places[:, 0]])
        others = self._says_enough[texts] & ~np.isin(self._starts[texts], places[:, 0])
        if others.sum() < max(least, len(texts) / 2):
            return False  # they are near copies of one another
        X, n = self._X[texts[others]], others.sum()
        total, mean = X.sum(axis=0), self._mean
        usual = mean @ mean - 1 / self._X.shape[0]
        within = (total @ total - n) / (n * (n - 1))
        across = total @ mean / n - 1 / self._X.shape[0]
        likeness = within - 2 * across + usual
        chance = 4 * self._spread * (2 / (n * (n - 1))) ** 0.5
        own = np.unique(self._words[places[0]])
        echo = self._idf[own] @ (total / n - mean)[own] / (np.linalg.norm(self._idf[own]) or 1)
        on_own_lines = np.mean(self._boundaries[places[:, [0, -1]] + [0, 1]] == LINE) > 0.75
        if likeness < max(chance, 0.2 * usual):
            return True
        return bool(on_own_lines and echo < likeness / 2)


def _tree(runs: Sequence[Run]) -> dict[str, Any]:
    """Each word leads to those that may follow it, and "" to the run that ends there."""
    tree: dict[str, Any] = {}
    for run in runs:
        node = tree
        for word in run.words.split():
            node = node.setdefault(word, {})
        node[""] = run.words, sum(map(size, run.words.split()))
    return tree


def _matches(words: list[str], tree: dict[str, Any]) -> Iterator[tuple[int, int, str, float]]:
    for start in [place for place, word in enumerate(words) if word in tree]:
        node, end = tree, start
        while end < len(words) and words[end] in node:
            node, end = node[words[end]], end + 1
            if "" in node:
                yield start, end, *node[""]


def _cut(text: str, tree: dict[str, Any]) -> tuple[str, set[str]]:
    """What is left of the text, and the runs that it has lost."""
    parts = split(text)
    words = list(map(spelling, parts[1::2]))
    matches = list(_matches(words, tree))
    sides = {place: boundary(parts, place) for match in matches for place in match[:2]}
    cuts: list[tuple[int, int, str, float]] = []
    while more := [m for m in matches if stands_apart(m[3], sides[m[0]], sides[m[1]])]:
        cuts += more
        matches = list(set(matches).difference(more))
        sides |= {place: CUT for match in more for place in match[:2]}
    if not cuts:
        return text, set()

    kept, lost, reached = [], set(), 0
    for start, end, key, _ in sorted(cuts, key=lambda cut: (cut[0], -cut[1])):
        if end > reached:
            kept.append((reached, start))
            lost.add(key)
            reached = end
    kept.append((reached, len(words)))
    rest = [_excerpt(parts, *span) for span in kept if set(words[slice(*span)]) - {"0"}]
    return ("\n".join(rest), lost) if rest else (text, set())


def _excerpt(parts: list[str], start: int, end: int) -> str:
    """These words of `split`, with the punctuation that belongs to them."""
    before, after = parts[2 * start], parts[2 * end]
    opening = before if start == 0 else _OPENING.match(before)[0]
    closing = after if 2 * end == len(parts) - 1 else _CLOSING.match(after)[0]
    return (opening + "".join(parts[2 * start + 1 : 2 * end]) + closing).strip()
