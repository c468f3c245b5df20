"""Each document's nearest neighbours, by its words and its vector. All pairs are never held."""

import numpy as np
from scipy.sparse import coo_array, csr_array

from orthonmf.text import weighting

_WORDS = 0.4  # their weight in a likeness, where the vectors' is 1
_BLOCK = 512  # documents whose neighbours are sought at once


def unit_words(counts: csr_array, idf: np.ndarray | None = None) -> csr_array:
    """Sublinear tf-idf, in rows of length 1."""
    idf = weighting.idf(counts) if idf is None else idf
    return weighting.unit_rows(weighting.scale_columns(weighting.damped(counts), idf))


def nearest(points: np.ndarray, words: csr_array, count: int, rows: int | None = None) -> coo_array:
    """Links the first `rows` documents, or all, to the `count` most like each.

    A link holds its rank, from 1. None leads to the document itself, or to one wholly unlike it.
    """
    size, words = len(points), (_WORDS**0.5 * words).astype(np.float32)
    points, transposed = points.astype(np.float32, copy=False), words.T.tocsr()
    count, rows, links = min(count, size), min(rows or size, size), []
    for first in range(0, rows, _BLOCK):
        block = slice(first, min(first + _BLOCK, rows))
        likeness = points[block] @ points.T + (words[block] @ transposed).toarray()
        np.fill_diagonal(likeness[:, block], 0)
        columns = np.argpartition(-likeness, max(count - 1, 0), axis=1)[:, :count]
        values = np.take_along_axis(likeness, columns, axis=1)
        ranks = 1 + np.argsort(np.argsort(-values, axis=1, kind="stable"), axis=1)
        alike = values > 0
        links.append((ranks[alike], first + alike.nonzero()[0], columns[alike]))
    ranks, sources, targets = map(np.concatenate, zip(*links, strict=True))
    return coo_array((ranks, (sources, targets)), shape=(size, size))


def modularity(links: coo_array, labels: np.ndarray) -> float:
    """Newman's: the share of links within clusters, less that by chance. Label −1 is left out."""
    ends = labels[np.array(links.coords)]
    ends = ends[:, (ends >= 0).all(axis=0)]
    if not ends.size:
        return 0.0
    shares = np.bincount(ends.ravel()) / ends.size
    return float(np.mean(ends[0] == ends[1]) - shares @ shares)
