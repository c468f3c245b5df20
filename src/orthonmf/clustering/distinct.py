"""Find equal documents, and an order of documents that depends on their contents alone."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array


class Distinct(NamedTuple):
    counts: csr_array  # one row for each distinct document
    copies: np.ndarray  # how often each occurs
    rows: np.ndarray  # for each document of the input, its row here


def distinct(counts: csr_array) -> Distinct:
    """The rows come in the order of their fingerprints, which is as good as a shuffle."""
    _, first, rows, copies = np.unique(
        fingerprints(counts), return_index=True, return_inverse=True, return_counts=True
    )
    return Distinct(counts[first], copies, rows)


def fingerprints(counts: csr_array) -> np.ndarray:
    """64 bits for each row. Saved models hold some, so the method is part of their format."""
    entries = _mix(_mix(counts.indices.astype(np.uint64)) ^ counts.data.view(np.uint64))
    sums = np.concatenate([np.zeros(1, np.uint64), entries.cumsum()])  # modulo 2⁶⁴
    return np.diff(sums[counts.indptr])


def _mix(bits: np.ndarray) -> np.ndarray:
    """SplitMix64, after which each bit depends on all."""
    bits = bits + np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in (30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB):
        bits ^= bits >> np.uint64(shift)
        bits *= np.uint64(factor)
    return bits ^ bits >> np.uint64(31)
