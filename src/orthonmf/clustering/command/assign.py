"""Run `orthonmf assign`: put new documents into the clusters of an earlier run."""

import logging
import warnings
from argparse import Namespace
from contextlib import suppress
from dataclasses import replace
from functools import partial

import numpy as np
from scipy.sparse import csr_array

from orthonmf.clustering.command import meaning, summary, tables
from orthonmf.clustering.command import output_folder as files
from orthonmf.clustering.command.arguments import read_options
from orthonmf.clustering.command.model_file import SavedModel, load, model_file
from orthonmf.clustering.command.vocabulary import count_known, without_markup
from orthonmf.clustering.page import findings
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.read import read_corpus
from orthonmf.corpus.sources import corpus_name
from orthonmf.errors import InputError
from orthonmf.output.console import Console
from orthonmf.text.non_answers import find_non_answers
from orthonmf.text.repeated_text import remove_repeated_text

_ALWAYS = (files.DOCUMENTS,)
_log = logging.getLogger(__name__)


def run(arguments: Namespace) -> None:
    console = Console()
    with console.step("Starting"):
        saved = load(model_file(arguments.clusters))
        files.check(arguments.out, _ALWAYS, arguments.input)
        sentence_model = None
        if saved.sentence_model:
            name, checksum = saved.sentence_model
            sentence_model = meaning.open_model(arguments.meaning_model or name, checksum)
        elif arguments.meaning_model:
            raise InputError(f"--meaning-model: {arguments.clusters} was made without --meaning")

    with console.step("Reading"):
        corpus = _read(arguments, saved)
        bins = tables.bins_by(arguments, corpus)
        outputs = files.with_tables(_ALWAYS, clustered=bool(corpus.table), breakdown=bool(bins))
        files.check(arguments.out, outputs, arguments.input)
    with console.step("Counting words"):
        corpus = _prepare(corpus, saved)
        try:
            counts, unknown = count_known(corpus, saved.vocabulary)
        except InputError as error:
            raise InputError(f"{arguments.input}: {error}") from error
        if not counts.nnz and not unknown:
            raise InputError(f"{arguments.input}: no document has a word that counts")
        if unknown > 0.5:
            result = "goes mostly by meaning" if sentence_model else "means little"
            warnings.warn(
                f"{arguments.input}: most of its words ({unknown:.0%}) are unknown to the "
                f"clusters, so the result {result}; is it on other subjects, or in another "
                "language?",
                stacklevel=1,
            )
    vectors = meaning.vectors(sentence_model, corpus, arguments, console)
    with console.step(f"Assigning {len(corpus.ids):,} documents"):
        placed = _place(corpus, counts, vectors, saved)
    with console.step("Writing"), files.replacing(arguments.out, outputs) as scratch:
        tables.write_placement(scratch, corpus, placed, saved.clusters, bins)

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
        summary.written_lines(arguments.out, outputs),
    )


def _read(arguments: Namespace, saved: SavedModel) -> Corpus:
    """Text comes from the columns that it came from before, if the input has their names."""
    read = partial(read_corpus, arguments.input, keep_table=True, legacy=saved.format == 1)
    options, before = read_options(arguments), tuple(saved.text_column)
    if options.text_column or not before:
        return read(options)
    if not any(column.strip().isdecimal() for column in before):
        with suppress(InputError):
            return read(replace(options, text_column=before))
    corpus = read(options)
    if saved.text_column_given:
        flags = " ".join(f"--text-column {column!r}" for column in before)
        warnings.warn(
            f"the clusters were made with {flags}, and {arguments.input} is read without",
            stacklevel=1,
        )
    elif corpus.text_columns not in ((), before):
        _log.info("The clusters were made from %s", " and ".join(map(repr, before)))
    return corpus


def _prepare(corpus: Corpus, saved: SavedModel) -> Corpus:
    """Take out of the texts what was taken out of those that were clustered."""
    if corpus.texts is None or (tokenization := saved.vocabulary.tokenization) is None:
        return corpus
    cleaned = without_markup(corpus.texts, tokenization)
    texts = remove_repeated_text(cleaned, saved.repeated)
    if changed := sum(map(str.__ne__, cleaned, texts)):
        documents = findings.plural(changed, "document")
        _log.info("The repeated text that the clusters left out was removed from %s", documents)
    return replace(corpus, texts=texts)


def _place(
    corpus: Corpus, counts: csr_array, vectors: np.ndarray | None, saved: SavedModel
) -> tables.Placement:
    non_answers = np.zeros(len(corpus.ids), bool)
    if corpus.texts is not None and not saved.keep_all and saved.format > 1:
        non_answers = find_non_answers(corpus.texts)
    labels, strength, second = saved.model.assign(counts, vectors=vectors, non_answers=non_answers)
    known = counts @ saved.model.emphasis > 0
    if vectors is not None:
        known |= vectors.any(axis=1)
    reasons = {
        "a non-answer": non_answers,
        "no word that the clusters go by": ~non_answers & ~known,
        "the same as a document that was set aside": ~non_answers & known,
    }
    set_aside = {reason: np.flatnonzero(rows & (labels < 0)) for reason, rows in reasons.items()}
    return tables.Placement(labels, strength, second, set_aside)
