"""Run a compiled parser in a child process, where a crash or a bomb harms nothing."""

import os
import pickle
import signal
import warnings
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from orthonmf.corpus.files.unpacking import UnreadableError

T = TypeVar("T")


def in_child_process(parse: Callable[[], T], memory: int, fault: str) -> T:
    """Return `parse()`. If it dies, or wants more than `memory` bytes, `fault` is the error."""
    if not hasattr(os, "fork"):
        return parse()
    reading, writing = os.pipe()
    # The warning is about threads, whose locks the child does not touch.
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        child = os.fork()
    if not child:
        try:
            os.close(reading)
            _confine(memory)
            with os.fdopen(writing, "wb") as pipe:
                pickle.dump(_outcome(parse), pipe)
        finally:
            os._exit(0)
    os.close(writing)
    try:
        with os.fdopen(reading, "rb") as pipe:
            outcome = pickle.load(pipe)
    except (EOFError, pickle.UnpicklingError):
        raise UnreadableError(fault) from None
    finally:
        with suppress(OSError):
            os.kill(child, signal.SIGKILL)
            os.waitpid(child, 0)
    if isinstance(outcome, Exception):
        raise UnreadableError(fault) if isinstance(outcome, MemoryError) else outcome
    return outcome


def _outcome(parse: Callable[[], T]) -> T | Exception:
    try:
        return parse()
    except Exception as error:
        return error


def _confine(memory: int) -> None:
    import faulthandler
    import resource

    faulthandler.disable()
    os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # Rust prints its panics
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    with suppress(OSError, ValueError):  # only Linux has this file, and keeps to the limit
        used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (used + memory, used + memory))
