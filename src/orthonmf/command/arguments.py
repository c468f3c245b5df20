"""The command line and its help."""

import argparse
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

from orthonmf import __version__
from orthonmf.command.console import one_line

_EXAMPLES = """\
examples:
  orthonmf cluster reviews.xlsx -k 5      cluster your own documents
  orthonmf cluster --help                 its formats and flags
  orthonmf reproduce --cores 4            the paper's tables and figures
"""
_CLUSTER = """\
Sort documents, and their words, into K clusters. Writes documents.csv, words.csv
and clusters.html, and prints each cluster's top words. Labels, if the input has
them, are only used to score the result.

INPUT is one of:
  a table    .csv, .tsv, .txt, .xlsx or .jsonl, with one document a row
  a folder   of text files; the names of its subfolders are labels
  a matrix   .mtx, .mtx.gz, .npz or .mat, of word counts
  a copy of Reuters-21578
"""
_CLUSTER_EXAMPLES = """\
examples:
  orthonmf cluster reviews.xlsx -k 5
  orthonmf cluster survey.csv -k 8 --text-column "What could be better?"
  orthonmf cluster papers.csv -k 6 --text-column title --text-column abstract
  orthonmf cluster lettres/ -k 4 --language french --out lettres-clusters
  orthonmf cluster counts.mtx -k 3 --documents-as-columns --labels classes.txt
"""


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"orthonmf: error: {one_line(message)} (see {self.prog} --help)\n")


def build_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="orthonmf",
        description="Cluster documents by orthogonal nonnegative matrix factorization.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"orthonmf {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    cluster = commands.add_parser(
        "cluster",
        help="cluster your own documents or matrix",
        usage="%(prog)s INPUT -k K [--seed S] [--out DIR] [options]",
        description=_CLUSTER,
        epilog=_CLUSTER_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,  # a new flag must not break a script
    )
    _add_clustering(cluster)
    _add_words(cluster)
    _add_reading(cluster)
    commands.add_parser(
        "reproduce", help="run the paper's experiments; takes Snakemake's arguments"
    )
    return parser


def _add_clustering(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("input", metavar="INPUT", type=_path, help="a file or folder")
    add("-k", type=_at_least(1), required=True, help="the number of clusters")
    add(
        "--seed",
        metavar="S",
        type=_at_least(0),
        default=0,
        help="of the random starts (default: 0)",
    )
    add(
        "--out",
        metavar="DIR",
        type=_path,
        default="clusters",
        help="where to write (default: clusters)",
    )
    add("--algorithm", metavar="NAME", help="such as AU-B; a wrong name lists them all")
    add("--weighting", metavar="NAME", help="of the counts; a wrong name lists them all")
    add("--jobs", metavar="N", type=_at_least(1), default=1, help="threads to use (default: 1)")


def _add_words(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("words").add_argument
    add(
        "--language",
        metavar="NAME",
        help="picks the stop list and stemmer (default: english); 'none' for neither",
    )
    add("--stop-words", metavar="A,B", action="append", help="more words to leave out")
    add("--min-length", metavar="N", type=_at_least(1), help="of a word that counts (default: 2)")


def _add_reading(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(
        "tables", "A column is a name, or a number from 1. Columns with usual names are found."
    ).add_argument
    add("--text-column", metavar="COLUMN", action="append", help="repeat it to join several")
    add("--id-column", metavar="COLUMN", help="'none' numbers the documents")
    add("--label-column", metavar="COLUMN", help="'none' ignores labels")
    add("--sheet", metavar="NAME", help="of a workbook")
    add("--delimiter", metavar="CHAR", help="one character, or 'tab' (default: detected)")
    add("--no-header", dest="header", action="store_false", help="the first row is a document")

    add = parser.add_argument_group("matrices").add_argument
    add("--documents-as-columns", action="store_true", help="the rows are words")
    add("--variable", metavar="NAME", help="the matrix in a .mat or .npz file")

    add = parser.add_argument_group("any input").add_argument
    add("--labels", metavar="FILE", dest="labels_file", help="one label a line, in input order")
    add(
        "--encoding", metavar="NAME", help="such as cp1251 (default: UTF-8, UTF-16 or Windows-1252)"
    )


def _at_least(least: int) -> Callable[[str], int]:
    def whole_number(text: str) -> int:
        if not text.strip().isdecimal() or int(text) < least:
            raise argparse.ArgumentTypeError(f"{text!r} is not a whole number of {least} or more")
        return int(text)

    return whole_number


def _path(text: str) -> Path:
    if not text:  # Path("") is the current folder
        raise argparse.ArgumentTypeError("is empty")
    return Path(text)
