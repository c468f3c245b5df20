"""Pick the matrix among a file's variables, and the labels, ids and words that go with it."""

import math
from pathlib import Path

import numpy as np
from scipy.sparse import coo_array

from orthonmf.corpus.documents import Corpus
from orthonmf.corpus.files.decoding import tidy
from orthonmf.corpus.matrices.checks import Unreadable, Variable, to_counts
from orthonmf.corpus.notes import note
from orthonmf.corpus.options import ReadOptions, setting
from orthonmf.corpus.picking.lists import check_length, read_list
from orthonmf.corpus.picking.names import find, listing, numbered
from orthonmf.corpus.sources import file_beside
from orthonmf.errors import InputError


def matrix_corpus(path: Path, variables: dict[str, Variable], options: ReadOptions) -> Corpus:
    counts = to_counts(
        path, _take_matrix(path, variables, options), transpose=options.documents_as_columns
    )
    names = list(variables)

    def inside(what: str, option: str, given: str | None) -> list[str] | None:
        if (index := find(path, names, option, given)) is None:
            return None
        where = f"{path}, variable {names[index]!r}"
        items = _strings(where, variables[names[index]])
        check_length(where, len(items), what, counts.shape)
        note(f"{what.capitalize()} from the variable {names[index]!r}")
        return items

    labels = None if options.labels_file else inside("labels", "label_column", options.label_column)
    ids = inside("ids", "id_column", options.id_column) or numbered(counts.shape[0])
    file = file_beside(path, "words")
    words = read_list(file, "words", counts.shape, options.encoding) if file else None
    return Corpus(ids, labels, counts=counts, words=words or inside("words", "words", None))


def _take_matrix(
    path: Path, variables: dict[str, Variable], options: ReadOptions
) -> coo_array | np.ndarray:
    names = list(variables)
    matrices = [name for name in names if _is_matrix(variables[name])]
    if options.variable and (index := find(path, names, "variable", options.variable)) is not None:
        name = names[index]
    elif len(matrices) == 1:
        name = matrices[0]
    elif (index := find(path, matrices, "variable", None)) is not None:
        name = matrices[index]
        note(f"Matrix from the variable {name!r}")
    elif matrices:
        raise InputError(
            f"{path}: holds several matrices; choose one of {listing(matrices)} "
            f"with {setting('variable')}"
        )
    else:
        odd = (f"; {n!r} holds {v.content}" for n, v in variables.items() if type(v) is Unreadable)
        held = listing(names) + next(odd, "")
        raise InputError(f"{path}: holds no matrix of numbers, only {held}")
    matrix = variables.pop(name)
    if isinstance(matrix, Unreadable):
        raise InputError(f"{path}: {name!r} holds {matrix.content}")
    if matrix.ndim != 2 or matrix.dtype.kind not in "biufc":
        raise InputError(f"{path}: {name!r} is not a matrix of numbers")
    return matrix


def _is_matrix(variable: Variable) -> bool:
    if isinstance(variable, np.ndarray):
        return variable.ndim == 2 and min(variable.shape) > 1 and variable.dtype.kind in "biufc"
    return isinstance(variable, coo_array)


def _strings(where: str, variable: Variable) -> list[str]:
    if isinstance(variable, Unreadable):
        raise InputError(f"{where}: holds {variable.content}")
    if isinstance(variable, coo_array) or sum(size > 1 for size in variable.shape) > 1:
        raise InputError(
            f"{where}: is a matrix, not a list; to go without labels, give 'none' as "
            f"{setting('label_column')}"
        )
    return [_string(item) for item in variable.ravel().tolist()]


def _string(item: object) -> str:
    if isinstance(item, bytes):
        item = item.decode(errors="replace")
    if isinstance(item, float):  # MATLAB keeps whole numbers as doubles
        item = "" if math.isnan(item) else int(item) if item.is_integer() else item
    return tidy(str(item))
