"""The tool's arguments and their help."""

import argparse
from typing import Any

from orthonmf.clustering.command.reading import INPUTS, add_reading
from orthonmf.clustering.command.values import at_least, number_or_range, path
from orthonmf.clustering.command.words import add_words

_CLUSTER = """\
Sort documents, and their words, into clusters. Writes documents.csv, words.csv,
clusters.html and a model for `orthonmf assign`, and prints each cluster's top
words. Labels, if the input has them, are only used to score the result.

"""
_CLUSTER_EXAMPLES = """\
examples:
  orthonmf cluster reviews.xlsx
  orthonmf cluster survey.csv -k 4-12 --text-column "What could be better?"
  orthonmf cluster papers.csv -k 6 --text-column title --text-column abstract
  orthonmf cluster lettres/ -k 4 --language french --out lettres-clusters
  orthonmf cluster counts.mtx -k 3 --documents-as-columns --labels classes.txt
"""
_ASSIGN = """\
Put new documents into the clusters of an earlier run, which stay as they are.
Words are counted as they were in that run. Writes documents.csv.

"""
_ASSIGN_EXAMPLES = """\
examples:
  orthonmf assign clusters next-month.xlsx
  orthonmf assign lettres-clusters nouvelles/ --out nouvelles-clusters
"""


def add_commands(commands: Any) -> None:
    def add_command(name: str, **texts: str) -> argparse.ArgumentParser:
        parser = commands.add_parser(
            name,
            **texts,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,  # a new flag must not break a script
        )
        parser.set_defaults(command=name)  # also the name of the module that runs it
        return parser

    cluster = add_command(
        "cluster",
        help="cluster your own documents or matrix",
        usage="%(prog)s INPUT [-k K] [--seed S] [--out DIR] [options]",
        description=_CLUSTER + INPUTS,
        epilog=_CLUSTER_EXAMPLES,
    )
    _add_files(cluster, out="clusters")
    _add_clustering(cluster)
    add_words(cluster)
    add_reading(cluster)

    assign = add_command(
        "assign",
        help="put new documents into the clusters of an earlier run",
        usage="%(prog)s CLUSTERS INPUT [--out DIR] [options]",
        description=_ASSIGN + INPUTS,
        epilog=_ASSIGN_EXAMPLES,
    )
    assign.add_argument("clusters", metavar="CLUSTERS", type=path, help="that run's output folder")
    _add_files(assign, out="assigned")
    add_reading(assign)


def _add_files(parser: argparse.ArgumentParser, out: str) -> None:
    add = parser.add_argument
    add("input", metavar="INPUT", type=path, help="a file or folder")
    add("--out", metavar="DIR", type=path, default=out, help=f"where to write (default: {out})")


def _add_clustering(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "-k",
        type=number_or_range,
        help="the number of clusters, or a range to choose from, such as 4-12 (default: chosen)",
    )
    add(
        "--seed",
        metavar="S",
        type=at_least(0),
        default=0,
        help="of the random starts (default: 0)",
    )
    add("--algorithm", metavar="NAME", help="such as AU-B; a wrong name lists them all")
    add("--weighting", metavar="NAME", help="of the counts; a wrong name lists them all")
    add("--jobs", metavar="N", type=at_least(1), default=-1, help="threads (default: every core)")
