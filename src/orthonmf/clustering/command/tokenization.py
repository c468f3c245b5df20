"""Settle which words count, from the flags and from the languages that the texts are in."""

import argparse
import logging
import warnings
from collections.abc import Sequence
from dataclasses import replace

from orthonmf.clustering.command.stop_words import stop_words
from orthonmf.text.detection import detect_languages
from orthonmf.text.languages import LANGUAGES, language_name
from orthonmf.text.words import Tokenization

_LISTED = 50  # stop words, on the page


def choose_tokenization(arguments: argparse.Namespace) -> Tokenization:
    first, *others = _languages(arguments) or [Tokenization.language]
    encoding = arguments.encoding
    extra = [word for value in arguments.stop_words or () for word in stop_words(value, encoding)]
    return Tokenization(
        language=first,
        other_languages=tuple(others),
        min_length=arguments.min_length or Tokenization.min_length,
        extra_stop_words=tuple(dict.fromkeys(extra)),
        clean=not arguments.no_clean,
    )


def _languages(arguments: argparse.Namespace) -> list[str]:
    names = ",".join(arguments.language or []).replace("+", ",").split(",")
    asked = [name for name in names if name.strip().lower() not in ("", "auto")]
    return list(dict.fromkeys(map(language_name, asked)))


def settle_language(
    tokenization: Tokenization, arguments: argparse.Namespace, texts: Sequence[str]
) -> Tokenization:
    """Detect the languages, unless they were given, and say which are used."""
    if _languages(arguments):
        return tokenization
    note = logging.getLogger(__name__).info
    if not (shares := detect_languages(texts)):
        note("language: english, as there is too little prose to tell; --language sets another")
        return tokenization
    for code in shares:
        if code not in LANGUAGES:
            warnings.warn(
                f"{'the' if len(shares) == 1 else 'some'} text seems to be in a language that has "
                f"no stop list here (its ISO code is {code!r}), so its commonest words count; "
                "list them with --stop-words FILE, or give --language",
                stacklevel=1,
            )
    first, *others = [name for name in shares if name in LANGUAGES] or ["none"]
    if len(shares) > 1:
        mix = ", ".join(f"{name} (about {share:.0%})" for name, share in shares.items())
        note(f"languages detected: {mix}; clusters may follow language rather than subject")
    elif first != "none":
        note(f"language: {first}, detected; --language sets another")
    return replace(tokenization, language=first, other_languages=tuple(others))


def describe(tokenization: Tokenization) -> dict[str, str]:
    """The settings, as the page lists them."""
    settings = {
        "language": ", ".join(tokenization.languages),
        "shortest word": str(tokenization.min_length),
        "markup and web addresses": "removed" if tokenization.clean else "kept",
    }
    if words := tokenization.extra_stop_words:
        more = f" and {len(words) - _LISTED:,} more" if len(words) > _LISTED else ""
        settings["extra stop words"] = ", ".join(words[:_LISTED]) + more
    return settings
