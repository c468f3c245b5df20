"""The flags that say how to read an input."""

import argparse
from dataclasses import fields
from textwrap import fill

from orthonmf.corpus.formats import GROUPS, extensions
from orthonmf.corpus.options import ReadOptions

_LINES = {group: f"{extensions(group)}: {what}" for group, what in GROUPS.items()}
_LINES["folder"] = "of documents, mail or an export's batches; subfolders' names are labels"
INPUTS = "INPUT is a copy of Reuters-21578, or one of:\n" + "".join(
    fill(line, 80, initial_indent=f"  {name:<12}", subsequent_indent=" " * 14) + "\n"
    for name, line in _LINES.items()
)


def add_reading(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(
        "tables", "A column is a name, or a number from 1. Columns with usual names are found."
    ).add_argument
    add(
        "--text-column",
        metavar="COLUMN",
        action="append",
        help="repeat it to join several; data.text is a nested key",
    )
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


def read_options(arguments: argparse.Namespace) -> ReadOptions:
    given = {field.name: getattr(arguments, field.name) for field in fields(ReadOptions)}
    given["text_column"] = tuple(arguments.text_column or ()) or None
    return ReadOptions(**given)
