"""The stemmers: NLTK's Porter for the paper, and Snowball's for all else."""

import builtins
import re
from collections.abc import Callable
from functools import cache
from importlib.machinery import PathFinder
from importlib.util import find_spec, module_from_spec
from pathlib import Path
from types import SimpleNamespace
from typing import Any

# Korean writes its particles on to the noun. Those of one syllable also end many short nouns.
_PARTICLES = re.compile(
    "(?:(?<=.)(?:에서|에게|으로|부터|까지|보다|처럼|입니다|를)"
    "|(?<=..)[은는이가을의에도로과와만들])+$"
)


def snowball(language: str) -> Callable[[str], str]:
    import Stemmer

    if language == "korean":
        return lambda word: _PARTICLES.sub("", word)
    name = "serbian" if language == "croatian" else language
    # No cache, because each word comes once.
    return Stemmer.Stemmer(name, 0).stemWord if name in Stemmer.algorithms() else str


@cache
def porter() -> Callable[[str], str]:
    """Snowball's `porter` differs on a few words, which would change the paper's counts."""
    try:
        stemmer = _porter_alone()
    except (AttributeError, ImportError):  # another NLTK, laid out in another way
        from nltk.stem.porter import PorterStemmer as stemmer  # type: ignore[no-redef]
    return stemmer(mode=stemmer.ORIGINAL_ALGORITHM).stem


def _porter_alone() -> Any:
    """Run NLTK's own file for the stemmer, without the second that importing NLTK takes.

    The file takes from NLTK only an abstract base class, and two helpers for its demonstration.
    """
    nltk = find_spec("nltk")
    folders = [str(Path(nltk.origin).with_name("stem"))] if nltk and nltk.origin else []
    spec = PathFinder.find_spec("porter", folders)
    if not (spec and spec.loader):
        raise ImportError("nltk.stem.porter")
    stand_in = SimpleNamespace(StemmerI=object, redos=None, safe_print=None)

    def without_nltk(name: str, *rest: Any) -> Any:
        return stand_in if name.partition(".")[0] == "nltk" else __import__(name, *rest)

    module = module_from_spec(spec)
    vars(module)["__builtins__"] = vars(builtins) | {"__import__": without_nltk}
    spec.loader.exec_module(module)
    return module.PorterStemmer
