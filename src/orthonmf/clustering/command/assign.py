"""Run `orthonmf assign`: put new documents into the clusters of an earlier run."""

import warnings
from argparse import Namespace
from contextlib import suppress
from dataclasses import replace

import numpy as np

from orthonmf.clustering.command import summary
from orthonmf.clustering.command.arguments import read_options
from orthonmf.clustering.command.model_file import Saved, load, model_file
from orthonmf.clustering.command.output_folder import (
    DOCUMENTS,
    check_folder,
    check_input,
    replacing,
)
from orthonmf.clustering.command.tables import Placement, documents_table, write_table
from orthonmf.clustering.command.vocabulary import count_known
from orthonmf.clustering.page import findings
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.read import read_corpus
from orthonmf.corpus.sources import corpus_name
from orthonmf.errors import InputError
from orthonmf.output.console import Console

_OUTPUTS = (DOCUMENTS,)


def run(arguments: Namespace) -> None:
    saved = load(model_file(arguments.clusters))
    check_folder(arguments.out, _OUTPUTS)
    check_input(arguments.input, arguments.out, _OUTPUTS)

    console = Console()
    with console.step("Reading"):
        corpus = _read(arguments, saved)
    with console.step(f"Assigning {len(corpus.ids):,} documents"):
        try:
            placed, unknown = _place(corpus, saved)
        except InputError as error:
            raise InputError(f"{arguments.input}: {error}") from error
        if unknown > 0.5:
            warnings.warn(
                f"{arguments.input}: most of its words ({unknown:.0%}) are unknown to the "
                "clusters, so the result means little; is it on other subjects, or in another "
                "language?",
                stacklevel=1,
            )
    with console.step("Writing"), replacing(arguments.out, _OUTPUTS) as scratch:
        write_table(scratch / DOCUMENTS, documents_table(corpus, placed, saved.clusters))

    k, names = len(saved.clusters), [cluster.name for cluster in saved.clusters]
    sizes = np.bincount(placed.labels + 1, minlength=k + 1)[1:].tolist()
    scores = findings.scores_against_labels(corpus, placed.labels)
    summary.print_paragraphs(
        [
            f"{corpus_name(arguments.input)}: {findings.plural(len(corpus.ids), 'document')} "
            f"into the {findings.plural(k, 'cluster')} in {arguments.clusters}",
            *console.notes,
            f"The clusters have met {1 - unknown:.0%} of the words in these documents.",
        ],
        summary.cluster_lines("name", saved.clusters, sizes, names),
        summary.set_aside_lines(findings.describe_set_aside(corpus, placed.set_aside)),
        summary.score_lines(scores, findings.describe_labels(corpus)),
        summary.written_lines(arguments.out, _OUTPUTS),
    )


def _read(arguments: Namespace, saved: Saved) -> Corpus:
    """Text comes from the columns that it came from before, if the input has their names."""
    options = read_options(arguments)
    before = tuple(saved.text_column)
    if before and not options.text_column:
        if not any(column.strip().isdecimal() for column in before):
            with suppress(InputError):
                return read_corpus(arguments.input, replace(options, text_column=before))
        flags = " ".join(f"--text-column {column!r}" for column in before)
        corpus = read_corpus(arguments.input, options)
        warnings.warn(
            f"the clusters were made with {flags}, and {arguments.input} is read without",
            stacklevel=1,
        )
        return corpus
    return read_corpus(arguments.input, options)


def _place(corpus: Corpus, saved: Saved) -> tuple[Placement, float]:
    """Also returns the share of the words that are unknown."""
    counts, unknown = count_known(corpus, saved.vocabulary)
    if not counts.nnz and not unknown:
        raise InputError("no document has a word that counts")
    labels, strength, second_labels = saved.model.assign(counts)
    known = counts @ saved.model.emphasis > 0
    set_aside = {
        "no word that the clusters go by": np.flatnonzero((labels < 0) & ~known),
        "the same as a document that was set aside": np.flatnonzero((labels < 0) & known),
    }
    return Placement(labels, strength, second_labels, set_aside), unknown
