"""Tell the languages of a collection from a sample of it."""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cache
from typing import Any

from orthonmf.text.languages import LANGUAGES, NAMES, stop_list
from orthonmf.text.markup import clean
from orthonmf.text.tokens import fold, length, lower, split

_DOCUMENTS = 300  # in the sample
_CHARACTERS = 60_000  # in the sample, shared among its documents
_LEAST_LETTERS = 80  # of a language, to tell it by
_LEAST_SHARE = 0.05  # of the documents, for a second language


def detect_languages(texts: Sequence[str]) -> dict[str, float]:
    """Each language's share of the documents, largest first; nothing if there is no telling.

    A language that is not in `LANGUAGES` is given by its ISO 639-1 code.
    """
    excerpts = _excerpts(texts)
    if _letters(excerpts) < _LEAST_LETTERS:
        return {}
    if _plainly_english(excerpts):
        return {"english": 1.0}

    groups = defaultdict(list)
    for excerpt in excerpts:
        language, chance = _identify(excerpt)
        # Short texts are often taken for a related language, but seldom with much certainty.
        if chance > 0.8:
            groups[language].append(excerpt)
    sizes = {name: len(group) for name, group in groups.items() if _borne_out(name, group)}
    # A few documents in another language are strays, unless many languages add up.
    few = {name: size for name, size in sizes.items() if size < _LEAST_SHARE * len(excerpts)}
    if sum(few.values()) < 2 * _LEAST_SHARE * len(excerpts):
        sizes = {name: size for name, size in sizes.items() if name not in few}
    if sum(sizes.values()) < len(excerpts) / 2:  # too short to tell one by one
        sure = {excerpt for language in sizes for excerpt in groups[language]}
        rest = [excerpt for excerpt in excerpts if excerpt not in sure]
        language, chance = _identify("\n".join(rest))
        if chance > 0.8 and _borne_out(language, rest):
            sizes[language] = sizes.get(language, 0) + len(rest)
    return {language: size / sum(sizes.values()) for language, size in Counter(sizes).most_common()}


def _excerpts(texts: Sequence[str]) -> list[str]:
    """Distinct excerpts, from the middle of each document: its ends are often boilerplate."""
    rows = random.Random(0).sample(range(len(texts)), min(len(texts), 100 * _DOCUMENTS))
    size = _CHARACTERS // max(min(len(texts), _DOCUMENTS), 1)
    excerpts: dict[str, None] = {}
    for row in rows:  # more than are needed, because most may be blank
        text = " ".join(clean(texts[row]).split())
        start = max(len(text) - size, 0) // 2
        if sum(map(str.isalpha, excerpt := text[start : start + size])) > 1:
            excerpts[excerpt] = None
        if len(excerpts) == _DOCUMENTS:
            break
    return list(excerpts)


def _words(excerpt: str) -> list[str]:
    return [fold(lower(token)) for token in split(excerpt) if token[0].isalpha()]


def _letters(excerpts: list[str]) -> int:
    return sum(length("".join(filter(str.isalpha, excerpt))) for excerpt in excerpts)


def _plainly_english(excerpts: list[str]) -> bool:
    """Settles the commonest case without the half second that the model takes to load."""
    english = set(stop_list("english"))
    others = {word for name in LANGUAGES for word in stop_list(name) if len(word) > 1} - english
    in_english = doubtful = total = 0
    for words in map(_words, excerpts):
        ours = sum(word in english and len(word) > 2 for word in words)
        doubtful += sum(word in others or not word.isascii() for word in words) > ours
        in_english += ours
        total += len(words)
    return in_english > 0.1 * total and doubtful < _LEAST_SHARE * len(excerpts)


def _borne_out(language: str, excerpts: list[str]) -> bool:
    """The model always names a language, even for product codes or a few English nouns."""
    if _letters(excerpts) < _LEAST_LETTERS:
        return False
    words = [word for excerpt in excerpts for word in _words(excerpt)]
    own = set(stop_list(language)) - set(stop_list("english")) if language in LANGUAGES else ()
    signs = [word for word in words if not word.isascii() or (word in own and len(word) > 1)]
    if language == "english" or (len(signs) >= 0.05 * len(words) and len(set(signs)) > 2):
        return True
    vocabulary = sorted(set(filter(str.isalpha, words)))
    found, chance = _identify(" ".join(vocabulary))
    return len(vocabulary) >= 50 and found == language and chance > 0.99


def _identify(text: str) -> tuple[str, float]:
    chances: defaultdict[str, float] = defaultdict(float)
    for code, chance in _model().rank(text)[:3]:
        # In Latin letters, Serbian is too like Croatian to tell, and has the same stemmer.
        latin_serbian = code == "sr" and not re.search("[а-я]", text, re.I)
        chances["croatian" if latin_serbian else NAMES.get(code, code)] += chance
    language = max(chances, key=chances.__getitem__)
    return language, chances[language]


@cache
def _model() -> Any:
    from py3langid.langid import MODEL_FILE, LanguageIdentifier

    model = LanguageIdentifier.from_model_file(MODEL_FILE, norm_probs=True)
    # The longer codes are mostly dialects, which draw votes from the standard language.
    model.set_languages([code for code in model.labels if len(code) == 2])
    return model
