"""What vector kernels are written in: NumPy's notation, traced once into LLVM instructions.

A kernel runs as Python only while it is compiled, on stand-ins for its arguments. So Python's own
`for` and `if` are settled then, and `loop` and `tiles` are the loops that remain. `X[i, j]` is a
number or, if j is a `Span`, a tile: a part of a row that stays in vector registers. LLVM does not
keep an array of sums in registers by itself.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextvars import ContextVar
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from llvmlite import ir

from .processor import SHORT_VECTOR, VECTOR

INTEGER, REAL = ir.IntType(64), ir.DoubleType()
_CONTRACT = ("contract",)  # a multiply and add may round once; sums are never reordered

builder: ContextVar[ir.IRBuilder] = ContextVar("builder")

_ON_REALS: dict[np.ufunc, Callable[[ir.IRBuilder, ir.Value, ir.Value], ir.Value]] = {
    np.add: lambda emit, a, b: emit.fadd(a, b, flags=_CONTRACT),
    np.subtract: lambda emit, a, b: emit.fsub(a, b, flags=_CONTRACT),
    np.multiply: lambda emit, a, b: emit.fmul(a, b, flags=_CONTRACT),
    np.divide: lambda emit, a, b: emit.fdiv(a, b),
    np.less: lambda emit, a, b: emit.uitofp(emit.fcmp_ordered("<", a, b), a.type),
    np.greater: lambda emit, a, b: emit.uitofp(emit.fcmp_ordered(">", a, b), a.type),
    np.minimum: lambda emit, a, b: emit.select(emit.fcmp_ordered("<", b, a), b, a),
    np.maximum: lambda emit, a, b: emit.select(emit.fcmp_ordered(">", b, a), b, a),
}
_ON_INTEGERS: dict[np.ufunc, Callable[[ir.IRBuilder, ir.Value, ir.Value], ir.Value]] = {
    np.add: lambda emit, a, b: emit.add(a, b, flags=["nsw"]),
    np.subtract: lambda emit, a, b: emit.sub(a, b, flags=["nsw"]),
    np.multiply: lambda emit, a, b: emit.mul(a, b, flags=["nsw"]),
    np.less: lambda emit, a, b: emit.zext(emit.icmp_signed("<", a, b), INTEGER),
    np.greater: lambda emit, a, b: emit.zext(emit.icmp_signed(">", a, b), INTEGER),
    np.minimum: lambda emit, a, b: emit.select(emit.icmp_signed("<", b, a), b, a),
}


class Value(np.lib.mixins.NDArrayOperatorsMixin):
    """A number or a tile. Arithmetic on it emits the matching instructions."""

    def __init__(self, *parts: ir.Value) -> None:
        self._parts = parts

    @property
    def parts(self) -> Sequence[ir.Value]:
        """One number, or the vectors of a tile."""
        return self._parts

    def __array_ufunc__(self, ufunc: np.ufunc, _: str, *operands: Any, out: Any = None) -> Value:
        emit, (a, b) = builder.get(), map(_parts_of, operands)
        if a[0].type == b[0].type == INTEGER and ufunc is not np.divide:
            result = Value(_ON_INTEGERS[ufunc](emit, a[0], b[0]))
        else:
            kinds = [part.type for part in (*a, *b) if isinstance(part.type, ir.VectorType)]
            kinds = kinds[: max(len(a), len(b))] or [REAL]
            pairs = zip(_spread(a, kinds), _spread(b, kinds), strict=True)
            result = Value(*(_ON_REALS[ufunc](emit, *pair) for pair in pairs))
        return out[0].set(result) if out else result

    def __bool__(self) -> bool:
        raise TypeError("a kernel's values are not known while it is compiled")

    def sum(self) -> Value:
        """Of a number, or a tile of vectors of one length."""
        emit = builder.get()
        vector = reduce(emit.fadd, self.parts)
        if vector.type == REAL:
            return Value(vector)
        lanes = (emit.extract_element(vector, INTEGER(i)) for i in range(vector.type.count))
        return Value(reduce(emit.fadd, lanes))

    def any(self) -> Value:
        """Of such a comparison: the whole number 1 or 0."""
        return Value(builder.get().zext(_is_true(self.sum()), INTEGER))


class Variable(Value):
    """A value that `+=` and `set` change, and so can be carried through a loop."""

    def __init__(self, first: Any) -> None:
        emit, parts = builder.get(), _parts_of(first)
        with emit.goto_entry_block():
            self._slots = [emit.alloca(part.type) for part in parts]
        self.set(Value(*parts))

    @property
    def parts(self) -> Sequence[ir.Value]:
        return [builder.get().load(slot) for slot in self._slots]

    def set(self, value: Value) -> Variable:
        for part, slot in zip(value.parts, self._slots, strict=True):
            builder.get().store(part, slot)
        return self


class Span(NamedTuple):
    """Columns from `start`. Their number is a multiple of 4, fixed in the code."""

    start: Any
    width: int

    @property
    def vector(self) -> int:
        return VECTOR if self.width > 16 else SHORT_VECTOR

    @property
    def kinds(self) -> list[ir.Type]:
        # One vector of 12 or 20 compiles to shuffles, three times slower than 8s and a 4.
        lanes = [self.vector] * (self.width // self.vector) + [4] * (self.width % self.vector // 4)
        return [ir.VectorType(REAL, count) for count in lanes]

    def zeros(self) -> Variable:
        return Variable(Value(*(kind(None) for kind in self.kinds)))


class Array:
    """A C-contiguous vector or matrix. Nothing checks its bounds."""

    def __init__(self, data: ir.Value, shape: list[Value]) -> None:
        self.data, self.shape = data, shape

    def __getitem__(self, index: Any) -> Value:
        emit = builder.get()
        parts = [emit.load(at, align=1) for at in self._addresses(index)]
        return Value(*(emit.sext(x, INTEGER) if x.type == ir.IntType(32) else x for x in parts))

    def __setitem__(self, index: Any, value: Any) -> None:
        for part, at in zip(_parts_of(value), self._addresses(index), strict=True):
            builder.get().store(part, at, align=1)

    def prefetch(self, *index: Any) -> None:
        """Start to bring a tile into the cache. The index may be out of bounds."""
        emit, byte, flag = builder.get(), ir.IntType(8).as_pointer(), ir.IntType(32)
        kind = ir.FunctionType(ir.VoidType(), [byte, flag, flag, flag])
        fetch = emit.module.declare_intrinsic("llvm.prefetch.p0", fnty=kind)
        for at in self._addresses(index)[:: 8 // VECTOR]:  # one in each line of the cache
            emit.call(fetch, [emit.bitcast(at, byte), flag(0), flag(3), flag(1)])

    def _addresses(self, index: Any) -> list[ir.Value]:
        emit = builder.get()
        row, column = index if len(self.shape) == 2 else (0, index)
        start = emit.gep(self.data, _parts_of(row * self.shape[-1]))
        if not isinstance(column, Span):
            return [emit.gep(start, _parts_of(column))]
        start = emit.gep(start, _parts_of(column.start))
        places = zip(range(0, column.width, column.vector), column.kinds, strict=True)
        return [emit.bitcast(emit.gep(start, [INTEGER(i)]), v.as_pointer()) for i, v in places]


def loop(first: Any, last: Any, step: Any = 1) -> Iterator[Value]:
    """`range`, with a positive step. If `last` is a `Variable`, the body may lower it."""
    emit, counter = builder.get(), Variable(first)
    test, body, after = (emit.append_basic_block() for _ in range(3))
    emit.branch(test)
    emit.position_at_end(test)
    index = Value(*counter.parts)
    emit.cbranch(_is_true(index < last), body, after)
    emit.position_at_end(body)
    yield index
    counter += step
    emit.branch(test)
    emit.position_at_end(after)


def only_if(condition: Value) -> Iterator[None]:
    """A loop that runs once, or not at all if `condition` is 0."""
    with builder.get().if_then(_is_true(condition)):
        yield


def tiles(columns: Any, widths: Iterable[int]) -> Iterator[Span]:
    """Cover a row with the widest tiles that fit. The body is compiled once for each width."""
    done = Variable(0)
    for width in sorted(widths, reverse=True):
        for start in loop(done, columns - (width - 1), width):
            yield Span(start, width)
            done += width


def _is_true(number: Value) -> ir.Value:
    emit, (x,) = builder.get(), number.parts
    return (emit.fcmp_ordered if x.type == REAL else emit.icmp_signed)("!=", x, x.type(0))


def _parts_of(x: Any) -> Sequence[ir.Value]:
    return x.parts if isinstance(x, Value) else [INTEGER(x) if isinstance(x, int) else REAL(x)]


def _spread(parts: Sequence[ir.Value], kinds: list[ir.Type]) -> Sequence[ir.Value]:
    """A number as a real one, in every lane of `kinds`. A tile stays as it is."""
    emit, x = builder.get(), parts[0]
    x = emit.sitofp(x, REAL) if x.type == INTEGER else x
    if x.type != REAL or kinds == [REAL]:
        return [x, *parts[1:]]
    first = emit.insert_element(kinds[0](ir.Undefined), x, INTEGER(0))
    everywhere = (ir.VectorType(ir.IntType(32), kind.count)(None) for kind in kinds)
    return [emit.shuffle_vector(first, first, lanes) for lanes in everywhere]
