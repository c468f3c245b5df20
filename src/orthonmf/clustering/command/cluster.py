"""Run `orthonmf cluster`: read, count, cluster, write, print."""

import warnings
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

from orthonmf.atomic import write_text
from orthonmf.clustering.command import tables
from orthonmf.clustering.command.arguments import read_options
from orthonmf.clustering.command.model_file import Saved, save
from orthonmf.clustering.command.output_folder import (
    DOCUMENTS,
    MODEL,
    OUTPUT_FILES,
    PAGE,
    WORDS,
    check_folder,
    check_input,
    replacing,
)
from orthonmf.clustering.command.summary import print_findings
from orthonmf.clustering.command.tokenization import (
    choose_tokenization,
    describe,
    settle_language,
    word_flags_given,
)
from orthonmf.clustering.command.vocabulary import count
from orthonmf.clustering.groups import clusters_apart
from orthonmf.clustering.page.findings import Findings
from orthonmf.clustering.page.render import render_page
from orthonmf.clustering.recipe import cluster
from orthonmf.corpus.read import read_corpus
from orthonmf.corpus.sources import corpus_name
from orthonmf.errors import InputError
from orthonmf.factorization.algorithms import ALGORITHMS
from orthonmf.output.console import Console
from orthonmf.text.weighting import WEIGHTINGS


def run(arguments: Namespace) -> None:
    # All that can be refused without reading the input is refused first.
    algorithm = _choice("algorithm", arguments.algorithm, ALGORITHMS)
    weighting = _choice("weighting", arguments.weighting, WEIGHTINGS) or "tfidf"
    console = Console()
    with console.step("Starting"):
        tokenization = choose_tokenization(arguments)
    check_folder(arguments.out)
    check_input(arguments.input, arguments.out)

    with console.step("Reading"):
        corpus = read_corpus(arguments.input, read_options(arguments))
    with console.step("Counting words"):
        if corpus.texts is not None:
            tokenization = settle_language(tokenization, arguments, corpus.texts)
        elif word_flags_given(arguments):
            flags = "--language, --stop-words, --min-length and --no-clean"
            warnings.warn(f"{flags} do nothing to a matrix", stacklevel=1)
        counted = count(corpus, tokenization)
    if not counted.counts.nnz:
        raise InputError(f"{arguments.input}: no document has a word that counts")
    with console.step(f"Clustering {len(corpus.ids):,} documents"):
        try:
            found = cluster(
                counted.counts,
                arguments.k,
                algorithm=algorithm,
                weighting=weighting,
                random_state=arguments.seed,
                n_jobs=arguments.jobs,
            )
        except InputError as error:
            raise InputError(f"{arguments.input}: {error}") from error
        _warn_of_clusters_apart(clusters_apart(counted.counts, found.document_labels).tolist())
    with console.step("Refitting, to see which clusters come back"):
        found.stability  # noqa: B018

    settings = {
        "clusters": _how_many(arguments.k),
        "algorithm": algorithm or "the default recipe",
        "weighting": weighting,
        "seed": str(arguments.seed),
        **(describe(tokenization) if corpus.texts is not None else {}),
    }
    findings = Findings(
        name=corpus_name(arguments.input),
        corpus=corpus,
        counts=counted.counts,
        words=counted.words,
        forms=counted.forms,
        clustering=found,
        settings=settings,
        notes=console.notes,
        warnings=console.warnings,
    )
    with console.step("Writing"):
        text_column = arguments.text_column or []
        saved = Saved(found.model, counted.vocabulary, descriptions(findings), text_column)
        write_outputs(arguments.out, findings, saved)
    print_findings(arguments.out, findings, OUTPUT_FILES)


def write_outputs(folder: Path, findings: Findings, saved: Saved) -> None:
    found = findings.clustering
    placed = tables.Placement(
        found.document_labels, found.document_strength, found.second_labels, found.set_aside
    )
    with replacing(folder) as scratch:
        documents = tables.documents_table(findings.corpus, placed, saved.clusters)
        tables.write_table(scratch / DOCUMENTS, documents)
        tables.write_table(scratch / WORDS, tables.words_table(findings))
        write_text(scratch / PAGE, render_page(findings))
        save(scratch / MODEL, saved)


def descriptions(findings: Findings) -> list[tables.Description]:
    return [tables.Description(g.name, g.stability, g.shaky) for g in findings.groups]


def _warn_of_clusters_apart(labels: list[int]) -> None:
    if labels:
        numbers = ", ".join(str(label + 1) for label in labels)
        which = f"clusters {numbers} have" if labels[1:] else f"cluster {numbers} has"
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
