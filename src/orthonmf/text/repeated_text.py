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
from orthonmf.text.pieces import tally
from orthonmf.text.word_runs import (
    COMMON,
    CUT,
    HEAVY,
    LINE,
    SPACE,
    Repeat,
    Stream,
    boundary,
    spelling,
    split,
    stands_apart,
)

_LEAST_DOCUMENTS = 5  # that have a run; copies count once
_WORDS_FOR_A_REPEAT = 25_000  # a run must be met this often too, since long texts repeat by chance
_SAMPLE_WORDS = 400_000
_ENDS = 2_000  # characters at each end of a long document, in which runs are looked for
_SENTENCE = 5  # words
_LONG = 50  # times the size of a run
_NEARLY_ALL = 0.8
_TELLING = 15  # documents, that are enough to show a subject if they have one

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
    weight : float
        The greater it is, the less punctuation the words need around them to be removed.
    """

    text: str
    documents: int
    words: str
    weight: float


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
    least = max(_LEAST_DOCUMENTS, len(stream.words) // _WORDS_FOR_A_REPEAT)
    repeats, rest = stream.cut_repeats(least)
    if not repeats:
        return []
    bodies = _Bodies(stream, repeats, rest)
    runs = {}
    for repeat in repeats:
        if bodies.are_wrapped_in(repeat):
            start, end = repeat.spans[0]
            offset = np.searchsorted(stream.text, text := stream.text[start])
            quote = " ".join(_excerpt(sample[text], start - offset, end - offset).split())
            words = " ".join(stream.vocabulary[word] for word in stream.words[start:end])
            runs.setdefault(words, Run(quote, 0, words, repeat.weight))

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
    >>> runs = [Run("Sent from my phone.", 6, "sent from my phone", 8)]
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
        if words > _SAMPLE_WORDS:
            break
    return list(sample.values())


class _Bodies:
    """What each text says apart from the runs: the longest stretch that they leave of it.

    The shorter stretches are ignored, since they may be the names and dates in a signature.
    """

    def __init__(self, stream: Stream, repeats: list[Repeat], rest: np.ndarray) -> None:
        self._stream = stream
        self._spans = spans = np.zeros((stream.texts, 2), int)
        # A text that is all runs has the rarest of its sentences for a body.
        for repeat in sorted(repeats, key=lambda repeat: -len(repeat.spans)):
            if stream.size(repeat.spans[0]) >= _SENTENCE:
                spans[stream.text[repeat.spans[:, 0]]] = repeat.spans
        for span in rest[np.argsort(stream.size(rest), kind="stable")]:
            if stream.size(span):
                spans[stream.text[span[0]]] = span

        sizes = stream.size(spans)
        self._sizeable = (sizes > 0) & (sizes >= np.median(sizes) / 3)
        self._is_left = stream.words >= 0
        for start, end in np.concatenate([repeat.spans for repeat in repeats]):
            self._is_left[start:end] = False
        self._uses_in_runs = np.bincount(stream.words[~self._is_left & (stream.words >= 0)])

        words = [np.unique(self._without_names(*span)) for span in spans]
        starts = np.cumsum([0, *map(len, words)])
        present = tally(np.concatenate(words), starts, len(stream.vocabulary))
        self._idf = weighting.idf(present)
        self._vectors = weighting.unit_rows(weighting.tfidf(present))
        some = self._vectors[:500]
        cosines = (some @ some.T).toarray()
        self._spread = cosines[np.triu_indices_from(cosines, 1)].std()

    def _without_names(self, start: int, end: int) -> np.ndarray:
        """A body's words, less the names and greetings that may join it to a run."""
        stream = self._stream
        first, last = start, end
        if stream.boundaries[start] < LINE:
            while first < min(start + _SENTENCE, last) and stream.boundaries[first + 1] > SPACE:
                first += 1
        if stream.boundaries[end] < LINE:
            while last > max(end - _SENTENCE, first) and stream.boundaries[last - 1] > SPACE:
                last -= 1
        return stream.words[first:last]

    def are_wrapped_in(self, repeat: Repeat) -> bool:
        stream = self._stream
        holders, firsts = np.unique(stream.text[repeat.spans[:, 0]], return_index=True)
        spans, bodies = repeat.spans[firsts], self._spans[holders]
        sides, size = stream.boundaries[spans], stream.size(spans[0])
        own_words = np.unique(stream.words[slice(*spans[0])])
        on_own_lines = _mostly((sides == LINE).all(axis=1))

        # A few words in the midst of long texts are a turn of phrase, such as "she said".
        amid_text = _mostly(self._is_left[spans - [1, 0]].all(axis=1))
        slight = repeat.weight < HEAVY and _mostly(stream.size(bodies) > _LONG * size)
        if slight and amid_text and not on_own_lines:
            return False

        # A body's first or last word seems to stand apart once the run beside it is cut out.
        touches = (spans == bodies[:, ::-1]).any(axis=1)
        rare = self._uses_in_runs[own_words].max() < max(_TELLING, COMMON * stream.texts)
        if rare and _mostly(touches & ~stands_apart(repeat.weight, *sides.T)):
            return False

        # Texts that say little else are near copies of one another.
        goes_on = (stream.boundaries[bodies] == SPACE).any(axis=1)
        enough = self._sizeable[holders] & (spans != bodies).any(axis=1)
        enough &= ~goes_on | (stream.size(bodies) >= min(max(size, _SENTENCE), 2 * _SENTENCE))
        if enough.sum() < _LEAST_DOCUMENTS or not _mostly(enough):
            return False

        others = np.setdiff1d(np.flatnonzero(self._sizeable), holders)
        return not self._share_a_subject(holders[enough], others, own_words, on_own_lines)

    def _share_a_subject(
        self, texts: np.ndarray, others: np.ndarray, own_words: np.ndarray, on_own_lines: bool
    ) -> bool:
        """Whether the bodies of `texts` are more like each other than like those of `others`.

        A team's signature may go with its subject, so a run on lines of its own must also be
        made of that subject's words.
        """
        n, m = len(texts), len(others)
        if m < max(_LEAST_DOCUMENTS, n / 4):
            return False
        # A word that nearly all of them have may be more of the wrapping.
        telling = weighting.document_frequencies(self._vectors[texts]) < _NEARLY_ALL * n
        ours, within = _likeness(self._vectors[texts], telling)
        theirs, among_others = _likeness(self._vectors[others], telling)
        across = ours @ theirs
        # Longer texts are more like all texts, and the second term takes that off.
        excess = within - across - max(across - among_others, 0)
        by_chance = 4 * self._spread * (2 / (n * (n - 1)) + 1 / (n * m)) ** 0.5
        if excess <= max(by_chance, across / 4):
            return False
        run = self._idf[own_words] / np.linalg.norm(self._idf[own_words])
        return not on_own_lines or run @ (ours - theirs)[own_words] > excess / 2


def _likeness(X: csr_array, words: np.ndarray) -> tuple[np.ndarray, float]:
    """The mean of the rows, and the mean dot product of two of them, in these words alone."""
    X, n = weighting.scale_columns(X, words), X.shape[0]
    total = X.sum(axis=0)
    return total / n, (total @ total - X.data @ X.data) / (n * (n - 1))


def _mostly(cases: np.ndarray) -> bool:
    return bool(cases.mean() > 0.5)


def _tree(runs: Sequence[Run]) -> dict[str, Any]:
    """Each word leads to those that may follow it, and "" to the run that ends there."""
    tree: dict[str, Any] = {}
    for run in runs:
        node = tree
        for word in run.words.split():
            node = node.setdefault(word, {})
        node[""] = run.words, run.weight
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
