"""`--meaning`: sentence vectors for a corpus. A run without it imports nothing of the model."""

from __future__ import annotations

import warnings
from argparse import Namespace
from typing import TYPE_CHECKING

import numpy as np

from orthonmf.corpus.documents import Corpus
from orthonmf.errors import InputError
from orthonmf.output.console import Console
from orthonmf.text.detection import detect_languages

if TYPE_CHECKING:
    from orthonmf.text.sentence_vectors import SentenceModel

_MULTILINGUAL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"


def open_model(name: str | None, checksum: str | None = None) -> SentenceModel:
    from orthonmf.text.sentence_vectors import SentenceModel

    return SentenceModel(name, checksum)


def vectors(
    model: SentenceModel | None, corpus: Corpus, arguments: Namespace, console: Console
) -> np.ndarray | None:
    if model is None:
        return None
    if (texts := corpus.texts) is None:
        raise InputError(f"{arguments.input}: is a matrix, and --meaning needs text")
    with console.step("Checking the language"):  # a step of its own, to warn before the long wait
        if model.english_only and (foreign := detect_languages(texts).keys() - {"english"}):
            warnings.warn(
                f"the sentence model knows only English, and {arguments.input} seems to have "
                f"text in another language ({', '.join(sorted(foreign))}); cluster it without "
                f"--meaning, or give a model for it with --meaning-model, such as {_MULTILINGUAL}",
                stacklevel=1,
            )
    with console.step("Embedding"):
        return model.embed(texts, arguments.jobs)
