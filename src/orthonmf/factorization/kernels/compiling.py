"""Compile a kernel for one row length, and keep the machine code on disk.

Numba's cache misses edits to other files, and two processes that add different signatures to one
function can mix up their entries. So each variant gets a name, and thus files, of its own, from
everything that its code depends on. Processes that race then write the same thing.
"""

import hashlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from types import FunctionType
from typing import Any

import llvmlite.binding
import numba

from .layout import LANES, tile_width
from .simd import evaluator

# No fastmath, which would hide NaNs. No reference counts (`_nrt`): kernels allocate nothing.
_OPTIONS = {"nogil": True, "error_model": "numpy", "_nrt": False}


class Kernel:
    """A function compiled on first use. Its globals `COLUMNS` and `WIDTH` are then the lengths of
    a row and of a tile, at most `widest`, and `evaluate` computes tiles of `formula`.
    """

    def __init__(self, function: Callable[..., Any], widest: int, formula: Any = None) -> None:
        self._function, self._widest, self._formula = function, widest, formula
        self._compiled: dict[tuple[Any, ...], Callable[..., Any]] = {}

    def __call__(self, columns: int, *arguments: Any, kinds: tuple[type, ...] = ()) -> Any:
        """Run on rows of length `columns`. `kinds` parts calls whose argument types differ."""
        key = (columns, kinds)
        if key not in self._compiled:
            self._compiled[key] = self._compile(columns, tuple(map(numba.typeof, arguments)))
        return self._compiled[key](*arguments)

    def _compile(self, columns: int, signature: tuple[Any, ...]) -> Callable[..., Any]:
        constants: dict[str, Any] = {"COLUMNS": columns, "WIDTH": tile_width(columns, self._widest)}
        identity = [_environment(), columns, signature]
        if self._formula:
            constants["evaluate"] = evaluator(self._formula)
            code = self._formula.__code__
            identity += [Path(code.co_filename).read_bytes(), code.co_firstlineno]
        variant = FunctionType(self._function.__code__, self._function.__globals__ | constants)
        variant.__qualname__ += "_" + hashlib.sha256(repr(identity).encode()).hexdigest()[:16]
        try:
            return numba.njit(signature, cache=True, **_OPTIONS)(variant)
        except Exception:  # nowhere to write, a full disk, a damaged entry; a real fault recurs
            return numba.njit(signature, **_OPTIONS)(variant)


def kernel(widest: int = LANES) -> Callable[[Callable[..., Any]], Kernel]:
    return lambda function: Kernel(function, widest)


def plain(function: Callable[..., Any]) -> Callable[..., Any]:
    """A kernel for any rank. It takes numbers and C-contiguous arrays, and allocates nothing."""
    compiled = Kernel(function, LANES)
    return lambda *given: compiled(LANES, *given, kinds=tuple(map(numba.typeof, given)))


def helper(function: Callable[..., Any]) -> Any:
    """Make a function of scalars callable from kernels."""
    return numba.njit(forceinline=True, **_OPTIONS)(function)


def has_avx512() -> bool:
    """It has four times the room in its registers."""
    return "+avx512f" in (numba.config.CPU_FEATURES or numba.core.codegen.get_host_cpu_features())


@cache
def _environment() -> tuple[object, ...]:
    sources = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
    processor = llvmlite.binding.get_host_cpu_name(), numba.core.codegen.get_host_cpu_features()
    override = numba.config.CPU_NAME, numba.config.CPU_FEATURES
    return hashlib.sha256(b"".join(sources)).hexdigest(), processor, override, numba.__version__
