"""Kernels: functions that are compiled on first use, once for all ranks, and run without the GIL.

They take numbers, C-contiguous arrays and tuples of those, allocate nothing, and return a number
or None. Loading their machine code takes LLVM alone; Numba would add half a second to a process.
"""

import ctypes
import hashlib
import os
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from threading import Lock
from typing import Any

import llvmlite
import numpy as np

from . import native, processor
from .cache import cached

_loading = Lock()


class Kernel:
    """`function`, written in the terms of `simd`. A `formula` is passed as its first argument."""

    def __init__(self, function: Callable[..., Any], formula: Any = None) -> None:
        self._function, self._formula = function, formula
        self._loaded: dict[tuple[Any, ...], Callable[[tuple[Any, ...]], Any]] = {}

    def __call__(self, *arguments: Any) -> Any:
        kinds = _kinds(arguments)
        if (run := self._loaded.get(kinds)) is None:
            with _loading:
                run = self._loaded[kinds] = self._loaded.get(kinds) or self._load(kinds)
        return run(arguments)

    def _load(self, kinds: tuple[Any, ...]) -> Callable[[tuple[Any, ...]], Any]:
        codes = [each.__code__ for each in (self._function, self._formula) if each]
        sources = [(_source(code.co_filename), code.co_firstlineno) for code in codes]
        identity = hashlib.sha256(repr((_environment(), sources, kinds)).encode()).hexdigest()
        name = f"{self._function.__name__.strip('_')}-{identity[:24]}"
        address = native.load(cached(name, lambda: self._compile(kinds)))
        return ctypes.PYFUNCTYPE(ctypes.py_object, ctypes.py_object)(address)

    def _compile(self, kinds: tuple[Any, ...]) -> bytes:
        leading = [self._formula] if self._formula else []
        return native.compile_entry(kinds, lambda *given: self._function(*leading, *given))


class _Plain(Kernel):
    def _compile(self, kinds: tuple[Any, ...]) -> bytes:
        from .scalar import compile_scalar

        return compile_scalar(self._function, kinds)


def plain(function: Callable[..., Any]) -> Callable[..., Any]:
    """A kernel in the plain Python that Numba compiles. It may call `helper`s, and not raise."""
    interpreted = os.environ.get("NUMBA_DISABLE_JIT", "").strip("0 ")
    return function if interpreted else _Plain(function)


def helper(function: Callable[..., Any]) -> Any:
    """Make a function callable from the `plain` kernels of its module."""
    vars(function)["is_helper"] = True
    return function


def _kinds(arguments: tuple[Any, ...]) -> tuple[Any, ...]:
    """A number's type; an array's dtype, dimensions and contiguity; a tuple's kinds."""
    return tuple(
        [
            (x.dtype, x.ndim, x.flags.c_contiguous)
            if isinstance(x, np.ndarray)
            else _kinds(x)
            if isinstance(x, tuple)
            else type(x)
            for x in arguments
        ]
    )


@cache
def _source(file: str | Path) -> bytes:
    return hashlib.sha256(Path(file).read_bytes()).digest()


@cache
def _environment() -> tuple[object, ...]:
    sources = list(map(_source, sorted(Path(__file__).parent.glob("*.py"))))
    return (
        sources,
        processor.NAME,
        processor.FEATURES,
        llvmlite.__version__,
        sys.version,
        sys.platform,
    )
