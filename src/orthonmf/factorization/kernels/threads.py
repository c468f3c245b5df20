"""Share rows among threads. Chunks depend on the data alone, and so do the results."""

import math
import os
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ContextDecorator, contextmanager
from contextvars import ContextVar
from numbers import Integral
from threading import Lock
from typing import Any, TypeVar

import numpy  # noqa: F401  (loads the BLAS that `serial_blas` looks for)
from threadpoolctl import ThreadpoolController

from orthonmf.errors import InputError

T = TypeVar("T")
_map: ContextVar[Callable[..., Iterator[Any]]] = ContextVar("map", default=map)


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
        token = _map.set(pool.map if count > 1 else map)
        try:
            yield
        finally:
            _map.reset(token)


def chunk_rows(columns: int) -> int:
    """About a millisecond of work, well above the cost of handing it to a thread."""
    return max(2**19 // max(columns, 32), 1024)


def by_chunks(work: Callable[[slice], T], rows: int, size: int = 2**14) -> Iterator[T]:
    """`work` on each slice of the rows, in order."""
    if rows <= size:
        return iter([work(slice(0, rows))])
    # A power of two leaves no thread idle at the end. More than 16 would only wait on memory.
    count = min(2 ** math.ceil(math.log2(rows / size)), 16)
    return _map.get()(
        work, [slice(rows * i // count, rows * (i + 1) // count) for i in range(count)]
    )


def fork_safe_lock() -> Lock:
    """A fork waits for it, since the child would lack the thread that could release it."""
    lock = Lock()
    if hasattr(os, "register_at_fork"):
        free = lock.release
        os.register_at_fork(before=lock.acquire, after_in_parent=free, after_in_child=free)
    return lock


class _SerialBlas(ContextDecorator):
    """BLAS rounds differently on more threads. Its limit is global, so the last fit lifts it."""

    _lock, _inside, _blas = fork_safe_lock(), 0, ThreadpoolController().select(user_api="blas")

    def __enter__(self) -> None:
        with self._lock:
            if not self._inside:
                self._limit = self._blas.limit(limits=1)
            self._inside += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._inside -= 1
            if not self._inside:
                self._limit.restore_original_limits()


serial_blas = _SerialBlas()
