"""The flags that say which words count."""

import argparse
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from orthonmf.clustering.command.values import at_least

if TYPE_CHECKING:
    from orthonmf.text.words import Tokenization

_LISTED = 50  # stop words


def add_words(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("words").add_argument
    add(
        "--language",
        metavar="NAME",
        help="picks the stop list and stemmer (default: english); 'none' for neither",
    )
    add("--stop-words", metavar="A,B", action="append", help="more words to leave out")
    add("--min-length", metavar="N", type=at_least(1), help="of a word that counts (default: 2)")
    add("--no-clean", action="store_true", help="count HTML tags and web addresses as words")


def choose_tokenization(arguments: argparse.Namespace) -> "Tokenization":
    from orthonmf.text.languages import language_name  # late, so that --help is instant
    from orthonmf.text.words import Tokenization

    return Tokenization(
        language=language_name(arguments.language or Tokenization.language),
        min_length=arguments.min_length or Tokenization.min_length,
        extra_stop_words=tuple(re.findall(r"[^,;\s]+", " ".join(arguments.stop_words or ()))),
        clean=not arguments.no_clean,
    )


def settle_language(
    tokenization: "Tokenization", arguments: argparse.Namespace, texts: Sequence[str]
) -> "Tokenization":
    return tokenization


def word_flags_given(arguments: argparse.Namespace) -> bool:
    flags = ("language", "stop_words", "min_length", "no_clean")
    return any(getattr(arguments, flag) for flag in flags)


def describe(tokenization: "Tokenization") -> dict[str, str]:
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
