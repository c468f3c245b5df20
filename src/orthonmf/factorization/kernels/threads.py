"""Share rows among threads. Chunks depend on the data alone, and so do the results."""

import math
import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import pairwise, starmap
from numbers import Integral
from typing import TypeVar

from orthonmf.errors import InputError

CHUNK_ROWS = 16384  # about a millisecond of work, well above the cost of a hand-over
_MOST_CHUNKS = 16  # the kernels wait on memory, so more threads would gain little

T = TypeVar("T")
_workers: ContextVar[tuple[ThreadPoolExecutor, int] | None] = ContextVar("workers", default=None)


@contextmanager
def threads(n_jobs: int | None) -> Iterator[None]:
    """Run the kernels called inside on `n_jobs` threads; -1 is every core, -2 all but one."""
    n_jobs = 1 if n_jobs is None else n_jobs
    if not isinstance(n_jobs, Integral) or n_jobs == 0:
        raise InputError(f"n_jobs must be a whole number other than 0, not {n_jobs!r}")
    if n_jobs < 0:
        n_jobs = max(1, (os.cpu_count() or 1) + 1 + n_jobs)
    with ThreadPoolExecutor(n_jobs) as pool:
        token = _workers.set((pool, n_jobs) if n_jobs > 1 else None)
        try:
            yield
        finally:
            _workers.reset(token)


def by_chunks(work: Callable[[int, int], T], rows: int, size: int = CHUNK_ROWS) -> Iterator[T]:
    """`work(first, last)` for each chunk of rows, in order."""
    if rows <= size:
        return iter((work(0, rows),))
    # A power of two of equal chunks leaves no thread idle at the end.
    count = min(2 ** math.ceil(math.log2(rows / size)), _MOST_CHUNKS)
    chunks = list(pairwise(rows * i // count for i in range(count + 1)))
    workers = _workers.get()
    return _in_parallel(work, chunks, *workers) if workers else starmap(work, chunks)


def _in_parallel(
    work: Callable[[int, int], T],
    chunks: list[tuple[int, int]],
    pool: ThreadPoolExecutor,
    count: int,
) -> Iterator[T]:
    running: deque[Future[T]] = deque()
    for chunk in chunks:
        running.append(pool.submit(work, *chunk))
        if len(running) > 4 * count:  # bounds the memory held by finished chunks
            yield running.popleft().result()
    yield from (future.result() for future in running)
