"""Compile a `plain` kernel with Numba, to code that runs without it."""

import math
import re
from collections.abc import Callable
from types import FunctionType
from typing import Any

import numba
from numba import types
from numba.core import cgutils
from numba.np.arrayobj import populate_array

from .native import compile_entry, is_array
from .simd import INTEGER, Value, builder

# No fastmath, which would hide NaNs. No reference counts (`_nrt`): kernels allocate nothing.
_OPTIONS = {"error_model": "numpy", "_nrt": False}
_OPTIONS |= {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}


def compile_scalar(function: Callable[..., Any], kinds: tuple[Any, ...]) -> bytes:
    names = dict(function.__globals__)
    for name, each in function.__globals__.items():
        if isinstance(each, FunctionType) and hasattr(each, "is_helper"):
            names[name] = numba.njit(forceinline=True, **_OPTIONS)(_with_globals(each, names))
    signature = tuple(map(_type, kinds))
    compiled = numba.njit(signature, **_OPTIONS)(_with_globals(function, names))
    (result,) = compiled.overloads.values()
    context, returned = result.target_context, result.signature.return_type
    assembly = compiled.inspect_llvm(signature)
    if needed := re.findall(r"^declare .*@((?:numba|NRT)\w+)", assembly, re.MULTILINE):
        raise TypeError(f"{function.__name__} needs {needed[0]}, of Numba's own library")

    def call(*arguments: Any) -> Value | None:
        emit = builder.get()
        values = [_value(context, *each) for each in zip(arguments, signature, strict=True)]
        callee = context.declare_function(emit.module, result.fndesc)
        _, value = context.call_conv.call_function(emit, callee, returned, signature, values)
        if returned == types.none:
            return None
        wanted = types.float64 if isinstance(returned, types.Float) else types.int64
        return Value(context.cast(emit, value, returned, wanted))

    return compile_entry(kinds, call, assembly)


def _with_globals(function: Callable[..., Any], names: dict[str, Any]) -> FunctionType:
    return FunctionType(function.__code__, names, argdefs=function.__defaults__)


def _type(kind: Any) -> types.Type:
    if is_array(kind):
        return types.Array(numba.from_dtype(kind[0]), kind[1], "C")
    if isinstance(kind, tuple):
        return types.BaseTuple.from_types(list(map(_type, kind)))
    return numba.typeof(kind())


def _value(context: Any, given: Any, kind: types.Type) -> Any:
    """An argument as Numba lays it out."""
    emit = builder.get()
    if isinstance(given, tuple):
        items = [_value(context, *each) for each in zip(given, kind, strict=True)]
        return context.make_tuple(emit, kind, items)
    if isinstance(given, Value):
        (number,) = given.parts
        if kind == types.boolean:
            return emit.trunc(number, cgutils.bool_t)
        source = types.int64 if number.type == INTEGER else types.float64
        return context.cast(emit, number, source, kind)
    size = context.get_abi_sizeof(context.get_data_type(kind.dtype))
    strides = [
        math.prod(given.shape[i + 1 :], start=Value(INTEGER(size))) for i in range(kind.ndim)
    ]
    shape, steps = (
        cgutils.pack_array(emit, [x.parts[0] for x in each], INTEGER)
        for each in (given.shape, strides)
    )
    array = context.make_array(kind)(context, emit)
    populate_array(array, given.data, shape, steps, size, meminfo=None)
    return array._getvalue()
