"""`--merge`, `--split` and `--rename`, and the command from which the page makes more of them."""

import logging
import os
from argparse import ArgumentParser, Namespace
from typing import Any

from orthonmf.clustering.command.arguments import add_edits
from orthonmf.clustering.result import Clustering
from orthonmf.errors import InputError


def apply(unedited: Clustering, arguments: Namespace) -> tuple[Clustering, dict[int, str]]:
    """The edited clusters, and the names that were given to their numbers."""
    splits, names = dict(arguments.split), dict(arguments.rename)
    found = unedited.edit(merge=arguments.merge, split=splits)
    for number in names:
        try:
            found.label_of(number)
        except InputError as error:
            raise InputError(f"--rename: {error}") from error

    done = [f"merged {', '.join(map(str, merge))}" for merge in arguments.merge]
    first = unedited.k + 1
    for number, parts in splits.items():
        numbers = [number, *range(first, first := first + parts - 1)]
        done.append(f"split {number} into {', '.join(map(str, numbers))}")
    if done:
        logging.getLogger(__name__).info("Edits: %s", "; ".join(done))
    return found, names


def rerun(arguments: Namespace, unedited_k: int) -> dict[str, Any]:
    """What the page's edits.js needs: the command without its edits, and those apart."""
    typed = list(arguments.typed)
    if "--" in typed:  # flags could not be added after it
        end = typed.index("--")
        typed[end:] = [f"./{word}" if word.startswith("-") else word for word in typed[end + 1 :]]
    parser = ArgumentParser(add_help=False, allow_abbrev=False)
    add_edits(parser)
    return {
        "words": ["orthonmf", *parser.parse_known_args(typed)[1]],
        "merges": arguments.merge,
        "splits": list(dict(arguments.split).items()),
        "names": dict(arguments.rename),
        "last": unedited_k,
        "windows": os.name == "nt",
    }
