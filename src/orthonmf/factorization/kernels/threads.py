"""Share rows among threads. Chunks depend on the data alone, and so do the results."""

import math
import os
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import ContextDecorator, contextmanager
from contextvars import ContextVar
from functools import cached_property
from itertools import pairwise, starmap
from numbers import Integral
from threading import Lock
from typing import TypeVar

import numpy  # noqa: F401  (loads the BLAS that `serial_blas` looks for)
from threadpoolctl import ThreadpoolController

from orthonmf.errors import InputError

CHUNK_ROWS = 16384  # about a millisecond of work, well above the cost of a hand-over
_MOST_CHUNKS = 16  # the kernels wait on memory, so more threads would gain little

T = TypeVar("T")
_workers: ContextVar[tuple[ThreadPoolExecutor, int] | None] = ContextVar("workers", default=None)


def worker_count(n_jobs: int | None) -> int:
    """None is 1; -1 is every core that this process may run on, and -2 all but one."""
    n_jobs = 1 if n_jobs is None else n_jobs
    if not isinstance(n_jobs, Integral) or n_jobs == 0:
        raise InputError(f"n_jobs must be a whole number other than 0, not {n_jobs!r}")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return int(n_jobs if n_jobs > 0 else max(1, (cores or 1) + 1 + n_jobs))


@contextmanager
def threads(n_jobs: int | None) -> Iterator[None]:
    """Run the kernels called inside on `worker_count(n_jobs)` threads, and BLAS on one."""
    count = worker_count(n_jobs)
    with serial_blas, ThreadPoolExecutor(count) as pool:
        token = _workers.set((pool, count) if count > 1 else None)
        try:
            yield
        finally:
            _workers.reset(token)


class _SerialBlas(ContextDecorator):
    """BLAS rounds differently on other numbers of threads.

    Its limit is one for the whole process, so the last fit to end is the one to lift it.
    """

    def __init__(self) -> None:
        self._lock, self._inside = Lock(), 0

    @cached_property
    def _libraries(self) -> ThreadpoolController:
        return ThreadpoolController().select(user_api="blas")

    def __enter__(self) -> None:
        with self._lock:
            if not self._inside:
                self._limit = self._libraries.limit(limits=1)
            self._inside += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._inside -= 1
            if not self._inside:
                self._limit.restore_original_limits()


serial_blas = _SerialBlas()


def chunk_rows(columns: int) -> int:
    """A chunk of a wide matrix needs fewer rows."""
    return CHUNK_ROWS if columns <= 32 else max(CHUNK_ROWS * 32 // columns, 1024)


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
