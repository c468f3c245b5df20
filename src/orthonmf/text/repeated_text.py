"""Take signatures, disclaimers, form headings and notices out of texts.

They are all one thing: a run of words in many documents that otherwise differ. `word_runs` finds
the runs, and `wrapping` spares those that belong to what the documents say.
"""

import random
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import regex

from orthonmf.text.word_runs import CUT, Stream, boundary, spelling, split, stands_apart
from orthonmf.text.wrapping import Bodies

_SAMPLE_WORDS = 400_000
_ENDS = 2_000  # characters at each end of a long document, in which runs are looked for

# The punctuation in a gap that belongs to the word before it, and to the word after it.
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
    attached : bool
        Whether it needs less beside another run, as a name in a signature does.
    """

    text: str
    documents: int
    words: str
    weight: float
    attached: bool = False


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
    runs = _runs_in(_sample(texts))
    losses: Counter[Run] = Counter()
    tree = _tree(runs)
    for text, copies in Counter(texts if runs else ()).items():
        for run in _cut(text, tree)[1]:
            losses[run] += copies
    counted = [replace(run, documents=documents) for run, documents in losses.items()]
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


def _runs_in(sample: list[list[str]]) -> list[Run]:
    stream = Stream(sample)
    repeats, is_left = stream.cut_repeats()
    if not repeats:
        return []
    runs = []
    for repeat in filter(Bodies(stream, repeats, is_left).are_wrapped_in, repeats):
        start, end = repeat.spans[0]
        offset = np.searchsorted(stream.text, text := stream.text[start])
        quote = " ".join(_excerpt(sample[text], start - offset, end - offset).split())
        words = " ".join(stream.vocabulary[word] for word in stream.words[start:end])
        alone = stands_apart(repeat.weight, *stream.boundaries[repeat.spans].T)
        runs.append(Run(quote, 0, words, repeat.weight, attached=not alone.all()))
    return runs


def _tree(runs: Sequence[Run]) -> dict[str, Any]:
    """Each word leads to those that may follow it, and "" to the run that ends there."""
    tree: dict[str, Any] = {}
    for run in runs:
        node = tree
        for word in run.words.split():
            node = node.setdefault(word, {})
        node.setdefault("", run)
    return tree


def _matches(words: list[str], tree: dict[str, Any]) -> Iterator[tuple[int, int, Run]]:
    for start in [place for place, word in enumerate(words) if word in tree]:
        node, end = tree, start
        while end < len(words) and words[end] in node:
            node, end = node[words[end]], end + 1
            if "" in node:
                yield start, end, node[""]


def _cut(text: str, tree: dict[str, Any]) -> tuple[str, set[Run]]:
    """What is left of the text, and the runs that it has lost."""
    parts = split(text)
    words = list(map(spelling, parts[1::2]))
    matches = {(start, end): run for start, end, run in _matches(words, tree)}
    cuts: dict[tuple[int, int], Run] = {}
    edges: set[int] = set()
    while True:
        before = len(cuts)
        for span, run in matches.items():
            sides = (CUT if run.attached and at in edges else boundary(parts, at) for at in span)
            if span not in cuts and stands_apart(run.weight, *sides):
                cuts[span] = run
                edges.update(span)
        if len(cuts) == before:
            break

    kept, lost, reached = [], set(), 0
    for start, end in sorted(cuts, key=lambda span: (span[0], -span[1])):
        if end > reached:
            kept.append((reached, start))
            lost.add(cuts[start, end])
            reached = end
    kept.append((reached, len(words)))
    rest = [_excerpt(parts, *span) for span in kept if set(words[slice(*span)]) - {"0"}]
    return ("\n".join(rest), lost) if lost and rest else (text, set())


def _excerpt(parts: list[str], start: int, end: int) -> str:
    """These words of `split`, with the punctuation that belongs to them."""
    before, after = parts[2 * start], parts[2 * end]
    opening = before if start == 0 else _OPENING.match(before)[0]
    closing = after if 2 * end == len(parts) - 1 else _CLOSING.match(after)[0]
    return (opening + "".join(parts[2 * start + 1 : 2 * end]) + closing).strip()
