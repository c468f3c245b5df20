"""Run the command: read, count, cluster, write, print."""

import inspect
import warnings
from argparse import Namespace
from collections.abc import Iterable

import numpy as np
from scipy.sparse import csr_array
from tqdm import tqdm

from orthonmf.clustering.command.outputs import print_findings, write_outputs
from orthonmf.clustering.command.ownership import OUTPUT_FILES, check_folder
from orthonmf.clustering.command.reading import read_options
from orthonmf.clustering.command.words import choose_tokenization
from orthonmf.clustering.page.findings import Findings
from orthonmf.clustering.recipe import cluster
from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.read import read_corpus
from orthonmf.corpus.sources import corpus_name
from orthonmf.errors import InputError
from orthonmf.factorization.algorithms import ALGORITHMS
from orthonmf.output.console import Console
from orthonmf.text.weighting import WEIGHTINGS
from orthonmf.text.words import Tokenization, count_words


def run(arguments: Namespace) -> None:
    # All that can be refused without reading the input is refused first.
    algorithm = _choice("algorithm", arguments.algorithm, ALGORITHMS)
    weighting = _choice("weighting", arguments.weighting, WEIGHTINGS)
    tokenization = choose_tokenization(arguments)
    check_folder(arguments.out)
    if arguments.input.resolve() in [(arguments.out / name).resolve() for name in OUTPUT_FILES]:
        raise InputError(f"{arguments.input}: would be overwritten; choose another --out")

    console = Console()
    with console.step("Reading"):
        corpus = read_corpus(arguments.input, read_options(arguments))
    with console.step("Counting words"):
        counts, words = _counts(corpus, tokenization)
    if not counts.nnz:
        raise InputError(f"{arguments.input}: no document has a word that counts")
    with console.step(f"Clustering {counts.shape[0]:,} documents"):
        try:
            found = cluster(
                counts,
                arguments.k,
                algorithm=algorithm,
                weighting=weighting,
                random_state=arguments.seed,
                n_jobs=arguments.jobs,
            )
        except InputError as error:
            raise InputError(f"{arguments.input}: {error}") from error

    settings = {"algorithm": algorithm, "weighting": weighting, "seed": str(arguments.seed)}
    if corpus.texts is not None:
        settings["language"] = tokenization.language
        settings["shortest word"] = str(tokenization.min_length)
        if tokenization.extra_stop_words:
            settings["extra stop words"] = ", ".join(tokenization.extra_stop_words)
    findings = Findings(
        name=corpus_name(arguments.input),
        corpus=corpus,
        counts=counts,
        words=words,
        clustering=found,
        settings=settings,
        notes=console.notes,
        warnings=console.warnings,
    )
    with console.step("Writing"):
        write_outputs(arguments.out, findings)
    print_findings(arguments.out, findings)


def _choice(key: str, given: str | None, names: Iterable[str]) -> str:
    if given is None:
        return inspect.signature(cluster).parameters[key].default
    for name in names:
        if name.lower() == given.strip().lower():
            return name
    raise InputError(f"--{key}: unknown name {given!r}; choose from {', '.join(names)}")


def _counts(corpus: Corpus, tokenization: Tokenization) -> tuple[csr_array, list[str]]:
    """Documents × words, and the name of each word. A matrix loses its empty columns."""
    if (matrix := corpus.counts) is None:
        bar = tqdm(corpus.texts, "Counting words", unit=" documents", leave=False, disable=None)
        counted = count_words(bar, tokenization)
        return counted.counts, counted.words
    if tokenization != Tokenization():
        warnings.warn(
            "--language, --stop-words and --min-length do nothing to a matrix", stacklevel=1
        )
    used, columns = np.unique(matrix.indices, return_inverse=True)
    parts = (matrix.data, columns.astype(matrix.indices.dtype), matrix.indptr)
    names = [corpus.words[i] if corpus.words else f"#{i + 1}" for i in used.tolist()]
    return csr_array(parts, shape=(matrix.shape[0], len(used))), names
