"""The tool's arguments and their help."""

import argparse
from typing import Any

from orthonmf.clustering.command.reading import INPUTS, add_reading
from orthonmf.clustering.command.values import at_least, path
from orthonmf.clustering.command.words import add_words

_CLUSTER = """\
Sort documents, and their words, into K clusters. Writes documents.csv, words.csv
and clusters.html, and prints each cluster's top words. Labels, if the input has
them, are only used to score the result.

"""
_CLUSTER_EXAMPLES = """\
examples:
  orthonmf cluster reviews.xlsx -k 5
  orthonmf cluster survey.csv -k 8 --text-column "What could be better?"
  orthonmf cluster papers.csv -k 6 --text-column title --text-column abstract
  orthonmf cluster lettres/ -k 4 --language french --out lettres-clusters
  orthonmf cluster counts.mtx -k 3 --documents-as-columns --labels classes.txt
"""


def add_commands(commands: Any) -> None:
    cluster = commands.add_parser(
        "cluster",
        help="cluster your own documents or matrix",
        usage="%(prog)s INPUT -k K [--seed S] [--out DIR] [options]",
        description=_CLUSTER + INPUTS,
        epilog=_CLUSTER_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # a new flag must not break a script
    )
    _add_clustering(cluster)
    add_words(cluster)
    add_reading(cluster)


def _add_clustering(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("input", metavar="INPUT", type=path, help="a file or folder")
    add("-k", type=at_least(1), required=True, help="the number of clusters")
    add(
        "--seed",
        metavar="S",
        type=at_least(0),
        default=0,
        help="of the random starts (default: 0)",
    )
    add(
        "--out",
        metavar="DIR",
        type=path,
        default="clusters",
        help="where to write (default: clusters)",
    )
    add("--algorithm", metavar="NAME", help="such as AU-B; a wrong name lists them all")
    add("--weighting", metavar="NAME", help="of the counts; a wrong name lists them all")
    add("--jobs", metavar="N", type=at_least(1), default=1, help="threads to use (default: 1)")
