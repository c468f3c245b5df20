"""The flags that say which words count."""

import argparse
import re
from typing import TYPE_CHECKING

from orthonmf.clustering.command.values import at_least

if TYPE_CHECKING:
    from orthonmf.text.words import Tokenization


def add_words(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("words").add_argument
    add(
        "--language",
        metavar="NAME",
        help="picks the stop list and stemmer (default: english); 'none' for neither",
    )
    add("--stop-words", metavar="A,B", action="append", help="more words to leave out")
    add("--min-length", metavar="N", type=at_least(1), help="of a word that counts (default: 2)")


def choose_tokenization(arguments: argparse.Namespace) -> "Tokenization":
    from orthonmf.text.languages import language_name  # late, so that --help is instant
    from orthonmf.text.words import Tokenization

    return Tokenization(
        language=language_name(arguments.language or Tokenization.language),
        min_length=arguments.min_length or Tokenization.min_length,
        extra_stop_words=tuple(re.findall(r"[^,;\s]+", " ".join(arguments.stop_words or ()))),
    )
