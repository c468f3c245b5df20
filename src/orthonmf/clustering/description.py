"""From the fit of the kept documents to a `Clustering` of all the input's documents and words."""

from dataclasses import replace

import numpy as np
from scipy.sparse import csr_array

from orthonmf.factorization.solver import Factorization, factorize
from orthonmf.factorization.spectral import unit_columns
from orthonmf.metrics import UNASSIGNED
from orthonmf.text import weighting

from .distinct import Distinct, fingerprints
from .fitting import Fitted, Recipe
from .likelihood import Likelihood, totals
from .model import Model
from .result import Clustering
from .screening import APART, REASONS, REPEATED


def describe(
    documents: Distinct,
    reasons: np.ndarray,
    rows: np.ndarray,
    words: np.ndarray,
    fitted: Fitted,
    k: int,
    recipe: Recipe,
) -> Clustering:
    """`rows` and `words` are those of `documents` that were fitted."""
    order = np.argsort(-np.bincount(fitted.labels, documents.copies[rows], k), kind="stable")
    own = np.argsort(order)[fitted.labels]
    labels = np.full(len(reasons), UNASSIGNED)
    labels[rows] = own
    kept, width = recipe.damped(documents.counts[rows]), documents.counts.shape[1]
    core = kept[:, words]

    if fitted.fit is None:
        fit, word_weights = _factors(core, own, k, fitted.word_scales)
        known = Likelihood(core, own, k)
        emphasis, evidence, offsets = known.emphasis, known.evidence, known.offsets
    else:
        fit = _reordered(fitted.fit, order)
        # Unit rows in C, so that the weights do not depend on how the scale is shared.
        word_weights = (fit.B if fit.S is None else fit.B @ fit.S) * np.linalg.norm(fit.C, axis=1)
        emphasis, evidence, offsets = fitted.word_scales, unit_columns(word_weights), np.zeros(k)

    def widened(X: np.ndarray) -> np.ndarray:
        wide = np.zeros((width, *X.shape[1:]))
        wide[words] = X
        return wide

    model = Model(
        emphasis=widened(emphasis),
        evidence=widened(evidence),
        offsets=offsets,
        word_scales=widened(fitted.word_scales),
        word_weights=widened(word_weights),
        damped=np.array(recipe.weighting == "sublinear"),
        set_aside=fingerprints(documents.counts[np.isin(reasons, (REPEATED, APART))]),
    )
    _, strength, second = model.assign(documents.counts, labels=labels)
    # A word that the fit left out follows its documents.
    uses = totals(kept, own, k)
    votes = np.where(model.word_weights.any(axis=1, keepdims=True), model.word_weights, uses)
    C = np.zeros((k, len(reasons)))
    C[:, rows] = fit.C
    found = {text: np.flatnonzero(reasons[documents.rows] == key) for key, text in REASONS.items()}
    return Clustering(
        document_labels=labels[documents.rows],
        word_labels=np.where(uses.any(axis=1), votes.argmax(axis=1), UNASSIGNED),
        document_strength=strength[documents.rows],
        word_weights=model.word_weights,
        fit=_with_copies(replace(fit, B=widened(fit.B)), C[:, documents.rows]),
        second_labels=second[documents.rows],
        set_aside={text: each for text, each in found.items() if len(each)},
        _model=model,
    )


def _factors(
    counts: csr_array, labels: np.ndarray, k: int, word_scales: np.ndarray
) -> tuple[Factorization, np.ndarray]:
    """The partition as KL-U's factors; and B = ACᵀ of the weighted counts, for the top words."""
    members = labels[:, None] == np.arange(k)
    start = {"B": np.ones((counts.shape[1], k)), "C": members.T}
    fit = factorize(weighting.distributions(counts).T, k, "KL-U", init=start, max_iter=0)
    X = weighting.even_documents(weighting.scale_columns(counts, word_scales))
    lengths = weighting.row_norms(X)
    sums = totals(weighting.scale_rows(X, lengths), labels, k)
    return fit, sums / np.sqrt(np.bincount(labels, lengths**2, k))


def _reordered(fit: Factorization, order: np.ndarray) -> Factorization:
    S = None if fit.S is None else fit.S[np.ix_(order, order)]
    return replace(fit, B=fit.B[:, order], S=S, C=fit.C[order])


def _with_copies(fit: Factorization, C: np.ndarray) -> Factorization:
    """With a column for every document. Rows of C keep their lengths, and BSC its columns."""
    before, after = np.linalg.norm(fit.C, axis=1), np.linalg.norm(C, axis=1)
    growth = np.divide(after, before, out=np.ones_like(after), where=before > 0)
    C /= growth[:, None]
    if fit.S is None:
        return replace(fit, B=fit.B * growth, C=C)
    return replace(fit, S=fit.S * growth, C=C)
