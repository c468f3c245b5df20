"""Count the pieces of text that lie between ASCII's spaces and punctuation.

No token spans two pieces, and splitting there is several times faster than finding tokens.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import count
from typing import Any

import numpy as np
from scipy.sparse import csr_array, vstack

_BATCH = 1 << 20  # characters that are split at once
_END = b"\xff"  # of a document; UTF-8 never has this byte
_SPACED = bytes(c if c > 127 or chr(c).isalnum() or c in b"'+#." else ord(" ") for c in range(256))


def count_pieces(texts: Iterable[str], keep_case: bool) -> tuple[csr_array, list[str]]:
    """Documents × pieces, and the pieces. At most their ASCII letters are lower-cased."""
    table = _SPACED if keep_case else _SPACED.lower()
    numbers = defaultdict(count().__next__, {_END: -1})
    blocks = []
    for batch in _batches(texts):
        pieces = batch.translate(table).replace(b". ", b" ").split()  # a token may start with a dot
        found = np.fromiter(map(numbers.__getitem__, pieces), np.int32, len(pieces))
        ends = np.flatnonzero(found < 0)
        starts = np.append(0, ends - np.arange(len(ends)))
        blocks.append(tally(found[found >= 0], starts, len(numbers) - 1))
    del numbers[_END]
    for block in blocks:
        block.resize(block.shape[0], len(numbers))
    return vstack(blocks, "csr"), list(map(bytes.decode, numbers))


def tally(columns: Any, starts: Any, width: int) -> csr_array:
    """How often each row names each column. Row i names `columns[starts[i] : starts[i + 1]]`."""
    indices, indptr = np.array(columns, np.int32), np.array(starts, np.int32)
    counts = csr_array((np.ones_like(indices), indices, indptr), shape=(len(indptr) - 1, width))
    counts.sum_duplicates()
    return counts


def _batches(texts: Iterable[str]) -> Iterator[bytes]:
    batch, size, end = [], 0, b" " + _END + b" "
    for text in texts:
        batch.append(text.encode(errors="replace"))
        size += len(text) + 1
        if size > _BATCH:
            yield end.join([*batch, b""])
            batch, size = [], 0
    yield end.join([*batch, b""])
