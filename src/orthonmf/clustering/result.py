"""What `cluster` returns."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from orthonmf.errors import InputError
from orthonmf.factorization.solver import Factorization

from .choice import Choice
from .model import Model
from .stability import SHAKY

_FORMAT = 2  # of a pickle


@dataclass(frozen=True)
class Clustering:
    """Clusters are numbered from 0, largest first. A word goes with its cluster of documents.

    A document is `UNASSIGNED` if it was set aside, and a word if no assigned document has it.
    """

    document_labels: np.ndarray
    word_labels: np.ndarray
    document_strength: np.ndarray  # the cosine between a document and its cluster's word weights
    word_weights: np.ndarray  # words × k; a column's largest entries are the cluster's top words
    fit: Factorization  # of the weighted words × documents matrix
    second_labels: np.ndarray = field(default_factory=lambda: np.empty(0, int))
    set_aside: dict[str, np.ndarray] = field(default_factory=dict)  # the rows, for each reason
    choice: Choice | None = None  # how k was chosen, if it was
    _model: Model | None = field(default=None, repr=False)
    _refit: Callable[[], np.ndarray] | None = field(default=None, repr=False)

    @property
    def k(self) -> int:
        return self.word_weights.shape[1]

    @property
    def word_strength(self) -> np.ndarray:
        """Each word's weight in its own cluster."""
        return self.word_weights.max(axis=1)

    @cached_property
    def stability(self) -> np.ndarray:
        """For each cluster, from 0 to 1: how much of it comes back from resampled documents.

        The refits are run on first use.
        """
        return self._kept(self._refit)()

    @property
    def shaky(self) -> np.ndarray:
        return self.stability < SHAKY

    @property
    def model(self) -> Model:
        return self._kept(self._model)

    def predict(self, new_counts: Any) -> np.ndarray:
        """The clusters of documents counted with the same words; −1 if none of them is known."""
        return self.model.assign(new_counts).labels

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_format": _FORMAT}

    def __setstate__(self, state: dict[str, Any]) -> None:
        version = state.pop("_format", 1)
        if version > _FORMAT:
            raise InputError("this clustering was saved by a later orthonmf")
        if version == 1:
            state |= {"second_labels": np.full_like(state["document_labels"], -1), "set_aside": {}}
        vars(self).update(state)

    @staticmethod
    def _kept(part: Any) -> Any:
        if part is None:
            raise InputError(
                "this clustering was saved by orthonmf 1.0, which kept no model; call cluster again"
            )
        return part
