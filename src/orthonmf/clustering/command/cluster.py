"""Run `orthonmf cluster`: read, count, cluster, edit, write, print."""

import warnings
from argparse import Namespace
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from orthonmf.atomic import write_text
from orthonmf.clustering.command import edits, meaning, tables
from orthonmf.clustering.command import output_folder as files
from orthonmf.clustering.command.arguments import read_options
from orthonmf.clustering.command.model_file import SavedModel, save
from orthonmf.clustering.command.summary import print_findings
from orthonmf.clustering.command.tokenization import choose_tokenization, describe, settle_language
from orthonmf.clustering.command.vocabulary import count, without_markup
from orthonmf.clustering.groups import clusters_apart
from orthonmf.clustering.page.findings import Findings
from orthonmf.clustering.page.render import render_page
from orthonmf.clustering.recipe import cluster
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.read import read_corpus
from orthonmf.corpus.sources import corpus_name
from orthonmf.errors import InputError
from orthonmf.factorization.algorithms import ALGORITHMS
from orthonmf.output.console import Console
from orthonmf.text.non_answers import find_non_answers
from orthonmf.text.repeated_text import Run, find_repeated_text, remove_repeated_text
from orthonmf.text.weighting import WEIGHTINGS
from orthonmf.text.words import Tokenization

_ALWAYS = (files.DOCUMENTS, files.WORDS, files.PAGE, files.MODEL)


def run(arguments: Namespace) -> None:
    # Whatever can be refused is refused before the slow work.
    console = Console()
    with console.step("Starting"):
        algorithm = _choice("algorithm", arguments.algorithm, ALGORITHMS)
        weighting = _choice("weighting", arguments.weighting, WEIGHTINGS) or "tfidf"
        tokenization = choose_tokenization(arguments)
        files.check(arguments.out, _ALWAYS, arguments.input)
        sentence_model = None
        if arguments.meaning or arguments.meaning_model:
            sentence_model = meaning.open_model(arguments.meaning_model)

    with console.step("Reading"):
        corpus = read_corpus(arguments.input, read_options(arguments), keep_table=True)
        bins = tables.bins_by(arguments, corpus)
        outputs = files.with_tables(_ALWAYS, clustered=bool(corpus.table), breakdown=bool(bins))
        files.check(arguments.out, outputs, arguments.input)
    with console.step("Counting words"):
        corpus, tokenization, repeated = _prepare(corpus, tokenization, arguments)
        counted = count(corpus, tokenization)
        if not counted.counts.nnz:
            raise InputError(f"{arguments.input}: no document has a word that counts")
    vectors = meaning.vectors(sentence_model, corpus, arguments, console)

    with console.step(f"Clustering {len(corpus.ids):,} documents"):
        try:
            unedited = cluster(
                counted.counts,
                arguments.k,
                algorithm=algorithm,
                weighting=weighting,
                random_state=arguments.seed,
                n_jobs=arguments.jobs,
                vectors=vectors,
                non_answers=None if corpus.texts is None else find_non_answers(corpus.texts),
                keep_all=arguments.keep_all,
            )
        except InputError as error:
            raise InputError(f"{arguments.input}: {error}") from error
        found, given_names = edits.apply(unedited, arguments)
        _warn_of_clusters_apart(
            found.numbers[clusters_apart(counted.counts, found.document_labels)]
        )
    with console.step("Refitting, to see which clusters come back"):
        found.stability  # noqa: B018

    findings = Findings(
        name=corpus_name(arguments.input),
        corpus=corpus,
        counts=counted.counts,
        words=counted.words,
        forms=counted.forms,
        clustering=found,
        given_names=given_names,
        repeated=repeated,
        bins=bins,
        settings={
            "clusters": _how_many(arguments.k),
            "algorithm": algorithm or "the default recipe",
            "weighting": weighting,
            "seed": str(arguments.seed),
            **({"sentence model": sentence_model.name} if sentence_model else {}),
            **(describe(tokenization) if corpus.texts is not None else {}),
        },
        notes=console.notes,
        warnings=console.warnings,
    )
    with console.step("Writing"):
        saved = SavedModel(
            model=found.model,
            vocabulary=counted.vocabulary,
            clusters=[
                tables.Description(g.number, g.name, g.stability, g.shaky) for g in findings.groups
            ],
            text_column=list(corpus.text_columns or arguments.text_column or ()),
            text_column_given=bool(arguments.text_column),
            repeated=repeated,
            keep_all=arguments.keep_all,
            sentence_model=(sentence_model.name, sentence_model.checksum)
            if sentence_model
            else None,
        )
        with files.replacing(arguments.out, outputs) as scratch:
            _write(scratch, findings, saved)
            write_text(
                scratch / files.PAGE, render_page(findings, edits.rerun(arguments, unedited.k))
            )
    print_findings(arguments.out, findings, outputs)


def _prepare(
    corpus: Corpus, tokenization: Tokenization, arguments: Namespace
) -> tuple[Corpus, Tokenization, Sequence[Run]]:
    """The texts as they are counted and shown, their languages, and the repeated text removed."""
    if corpus.texts is None:
        if arguments.language or arguments.stop_words or arguments.min_length or arguments.no_clean:
            flags = "--language, --stop-words, --min-length and --no-clean"
            warnings.warn(f"{flags} do nothing to a matrix", stacklevel=1)
        return corpus, tokenization, []
    texts = without_markup(corpus.texts, tokenization)
    repeated = [] if arguments.keep_all else find_repeated_text(texts)
    texts = remove_repeated_text(texts, repeated)
    return replace(corpus, texts=texts), settle_language(tokenization, arguments, texts), repeated


def _write(folder: Path, findings: Findings, saved: SavedModel) -> None:
    found = findings.clustering
    placed = tables.Placement(
        found.document_labels, found.document_strength, found.second_labels, found.set_aside
    )
    tables.write_placement(folder, findings.corpus, placed, saved.clusters, findings.bins)
    tables.write_words(folder, findings)
    save(folder / files.MODEL, saved)


def _warn_of_clusters_apart(numbers: np.ndarray) -> None:
    if len(numbers):
        listed = ", ".join(map(str, numbers))
        which = f"clusters {listed} have" if len(numbers) > 1 else f"cluster {listed} has"
        warnings.warn(
            f"{which} few words in common with the others; if that is another language or filler "
            "and no subject, take those documents out, or raise -k to leave room for them",
            stacklevel=1,
        )


def _choice(key: str, given: str | None, names: Iterable[str]) -> str | None:
    if given is None:
        return None
    for name in names:
        if name.lower() == given.strip().lower():
            return name
    raise InputError(f"--{key}: unknown name {given!r}; choose from {', '.join(names)}")


def _how_many(k: int | range | None) -> str:
    if isinstance(k, range):
        return f"chosen from {k[0]} to {k[-1]}"
    return "chosen" if k is None else f"{k}, as given"
