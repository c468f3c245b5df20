"""Tell whether a repeated run wraps its texts or is a part of what they say.

A run is judged by the texts' bodies. A body is the longest stretch that the runs leave of a text;
the shorter ones may be the names and dates in a signature.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy.sparse import csr_array

from orthonmf.text import weighting
from orthonmf.text.pieces import tally
from orthonmf.text.word_runs import (
    COMMON,
    HEAVY,
    LEAST_TEXTS,
    LINE,
    SPACE,
    Repeat,
    Stream,
    stands_apart,
)

_SENTENCE = 5  # words
_LONG = 50  # a body of this many times a run's size
_TELLING = 15  # texts, that are enough to show a subject if they have one
_NEARLY_ALL = 0.8


class Bodies:
    """The bodies of a stream's texts, given what `Stream.cut_repeats` returned."""

    def __init__(self, stream: Stream, repeats: list[Repeat], is_left: np.ndarray) -> None:
        self._stream, self._is_left = stream, is_left
        self._spans = _body_spans(stream, repeats, is_left)
        self._sizes = stream.size(self._spans)
        self._sizeable = self._sizes >= max(np.median(self._sizes) / 3, 1)
        self._uses_in_runs = np.bincount(stream.words[~is_left & (stream.words >= 0)])
        self._copies = _copies(stream, self._spans)

        words = [np.unique(_without_names(stream, *span)) for span in self._spans]
        starts = np.cumsum([0, *map(len, words)])
        present = tally(np.concatenate(words), starts, len(stream.vocabulary))
        self._idf = weighting.idf(present)
        self._vectors = weighting.unit_rows(weighting.tfidf(present))
        cosines = (self._vectors[:500] @ self._vectors[:500].T).toarray()
        self._spread = cosines[np.triu_indices_from(cosines, 1)].std()

    def are_wrapped_in(self, repeat: Repeat) -> bool:
        texts, firsts = np.unique(self._stream.text[repeat.spans[:, 0]], return_index=True)
        spans = repeat.spans[firsts]
        words = np.unique(self._stream.words[slice(*spans[0])])
        on_own_lines = _mostly((self._stream.boundaries[spans] == LINE).all(axis=1))
        if not on_own_lines and self._is_prose(texts, spans, words, repeat.weight):
            return False
        say_more = self._say_more(texts, spans)
        if say_more.sum() < LEAST_TEXTS or not _mostly(say_more):
            return False
        others = np.setdiff1d(np.flatnonzero(self._sizeable), texts)
        return not self._share_a_subject(texts[say_more], others, words, on_own_lines)

    def _is_prose(
        self, texts: np.ndarray, spans: np.ndarray, words: np.ndarray, weight: float
    ) -> bool:
        """Two kinds of a body's own words seem to stand apart: a few amid a long text, such as
        "she said", and its first or last once the run beside it has been cut out."""
        stream = self._stream
        amid_text = self._is_left[spans - [1, 0]].all(axis=1)
        if weight < HEAVY and _mostly(
            amid_text & (self._sizes[texts] > _LONG * stream.size(spans))
        ):
            return True
        touches = (spans == self._spans[texts, ::-1]).any(axis=1)
        rare = self._uses_in_runs[words].max() < max(_TELLING, COMMON * stream.texts)
        return rare and _mostly(touches & ~stands_apart(weight, *stream.boundaries[spans].T))

    def _say_more(self, texts: np.ndarray, spans: np.ndarray) -> np.ndarray:
        """Which of these texts have something of their own to say. The rest are near copies."""
        bodies, size = self._spans[texts], self._stream.size(spans[0])
        is_fragment = (self._stream.boundaries[bodies] == SPACE).any(axis=1)
        is_fragment &= self._sizes[texts] < np.clip(size, _SENTENCE, 2 * _SENTENCE)
        return self._sizeable[texts] & ~is_fragment & (3 * self._copies[texts] < len(texts))

    def _share_a_subject(
        self, texts: np.ndarray, others: np.ndarray, words: np.ndarray, on_own_lines: bool
    ) -> bool:
        """Whether the bodies of `texts` are more like each other than like those of `others`.

        A team's signature may go with its subject, so a run on lines of its own must also be
        made of that subject's words.
        """
        n, m = len(texts), len(others)
        if m < max(LEAST_TEXTS, n / 4):
            return False
        # A word that nearly all of them have may be more of the wrapping.
        telling = weighting.document_frequencies(self._vectors[texts]) < _NEARLY_ALL * n
        ours, within = _likeness(self._vectors[texts], telling)
        theirs, among_others = _likeness(self._vectors[others], telling)
        across = ours @ theirs
        # Longer texts are more like all texts, and the last term takes that off.
        excess = within - across - max(across - among_others, 0)
        standard_error = self._spread * (2 / (n * (n - 1)) + 1 / (n * m)) ** 0.5
        if excess <= max(4 * standard_error, across / 4):
            return False
        run = self._idf[words] / np.linalg.norm(self._idf[words])
        return not on_own_lines or run @ (ours - theirs)[words] > excess / 2


def _body_spans(stream: Stream, repeats: list[Repeat], is_left: np.ndarray) -> np.ndarray:
    """A text that is all runs has the rarest of its sentences for a body."""
    spans = np.zeros((stream.texts, 2), int)
    for repeat in sorted(repeats, key=lambda repeat: -len(repeat.spans)):
        if stream.size(repeat.spans[0]) >= _SENTENCE:
            spans[stream.text[repeat.spans[:, 0]]] = repeat.spans
    stretches = np.flatnonzero(np.diff(is_left, prepend=False)).reshape(-1, 2)
    sizes = stream.size(stretches)
    for span in stretches[sizes > 0][np.argsort(sizes[sizes > 0], kind="stable")]:
        spans[stream.text[span[0]]] = span
    return spans


def _copies(stream: Stream, spans: np.ndarray) -> np.ndarray:
    """How often the sentences of each span occur, at the median; 1 if it is shorter than one."""
    windows = sliding_window_view(stream.words, _SENTENCE)
    _, kinds, uses = np.unique(windows, axis=0, return_inverse=True, return_counts=True)
    each = (uses[kinds.ravel()[start : max(end - _SENTENCE + 1, 0)]] for start, end in spans)
    return np.array([np.median(its) if len(its) else 1 for its in each])


def _without_names(stream: Stream, start: int, end: int) -> np.ndarray:
    """A body's words, less the names and greetings that may join it to a run on the same line."""
    first, last = start, end
    if stream.boundaries[start] < LINE:
        while first < min(start + _SENTENCE, last) and stream.boundaries[first + 1] > SPACE:
            first += 1
    if stream.boundaries[end] < LINE:
        while last > max(end - _SENTENCE, first) and stream.boundaries[last - 1] > SPACE:
            last -= 1
    return stream.words[first:last]


def _likeness(X: csr_array, words: np.ndarray) -> tuple[np.ndarray, float]:
    """The mean of the rows, and the mean dot product of two of them, in these words alone."""
    X, n = weighting.scale_columns(X, words), X.shape[0]
    total = X.sum(axis=0)
    return total / n, (total @ total - X.data @ X.data) / (n * (n - 1))


def _mostly(cases: np.ndarray) -> bool:
    return bool(cases.mean() > 0.5)
