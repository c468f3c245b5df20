"""A numba type for one tile of a row, held in vector registers.

LLVM does not keep an array of accumulators in registers by itself, so kernels say so with these.
It maps a tile's vectors onto whatever registers the processor has.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

_INDEX = ir.IntType(64)
_CONTRACT = ("contract",)  # a multiply and add may round once; sums are never reordered

_INSTRUCTIONS: dict[np.ufunc, Callable[[ir.IRBuilder, ir.Value, ir.Value], ir.Value]] = {
    np.add: lambda emit, a, b: emit.fadd(a, b, flags=_CONTRACT),
    np.subtract: lambda emit, a, b: emit.fsub(a, b, flags=_CONTRACT),
    np.multiply: lambda emit, a, b: emit.fmul(a, b, flags=_CONTRACT),
    np.divide: lambda emit, a, b: emit.fdiv(a, b),
    np.less: lambda emit, a, b: emit.uitofp(emit.fcmp_ordered("<", a, b), a.type),
    np.greater: lambda emit, a, b: emit.uitofp(emit.fcmp_ordered(">", a, b), a.type),
    np.minimum: lambda emit, a, b: emit.select(emit.fcmp_ordered("<", b, a), b, a),
    np.maximum: lambda emit, a, b: emit.select(emit.fcmp_ordered(">", b, a), b, a),
}


class Tile(types.Type):
    def __init__(self, width: int) -> None:
        # One vector of 12 or 20 compiles to shuffles, three times slower than 8s and a 4.
        lanes = [8] * (width // 8) + [4] * (width % 8 // 4)
        self.vectors = ir.LiteralStructType([ir.VectorType(ir.DoubleType(), n) for n in lanes])
        super().__init__(f"Tile{width}")


@register_model(Tile)
class _TileModel(models.PrimitiveModel):
    def __init__(self, manager: Any, tile: Tile) -> None:
        super().__init__(manager, tile, tile.vectors)


class _Traced(np.lib.mixins.NDArrayOperatorsMixin):
    """A tile during compilation: NumPy arithmetic on it emits the matching instructions."""

    def __init__(self, emitter: _Emitter, vectors: list[ir.Value]) -> None:
        self.emitter, self.vectors = emitter, vectors

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *operands: Any) -> _Traced:
        emitter = self.emitter
        a, b = (
            x if isinstance(x, _Traced) else emitter.repeat(ir.DoubleType()(x)) for x in operands
        )
        pairs = zip(a.vectors, b.vectors, strict=True)
        return _Traced(emitter, [_INSTRUCTIONS[ufunc](emitter.builder, *pair) for pair in pairs])

    @property
    def value(self) -> ir.Value:
        return cgutils.pack_struct(self.emitter.builder, self.vectors)


class _Emitter:
    """The instructions that the intrinsics below share."""

    def __init__(self, context: Any, builder: ir.IRBuilder, tile: Tile) -> None:
        self.context, self.builder, self.type = context, builder, tile.vectors

    def trace(self, value: ir.Value) -> _Traced:
        return _Traced(self, cgutils.unpack_tuple(self.builder, value))

    def addresses(self, kind: types.Array, array: ir.Value, offset: ir.Value) -> list[ir.Value]:
        start = _address(self.context, self.builder, kind, array, offset)
        return [
            self.builder.bitcast(self.builder.gep(start, [_INDEX(8 * i)]), vector.as_pointer())
            for i, vector in enumerate(self.type.elements)
        ]

    def load(self, kind: types.Array, array: ir.Value, offset: ir.Value) -> _Traced:
        addresses = self.addresses(kind, array, offset)
        return _Traced(self, [self.builder.load(address, align=8) for address in addresses])

    def repeat(self, scalar: ir.Value) -> _Traced:
        first = self.builder.insert_element(self.type.elements[0](ir.Undefined), scalar, _INDEX(0))
        everywhere = [ir.VectorType(ir.IntType(32), v.count)(None) for v in self.type.elements]
        return _Traced(self, [self.builder.shuffle_vector(first, first, at) for at in everywhere])

    def products(
        self, kinds: Any, pair: ir.Value, rows: list[ir.Value], column: ir.Value, columns: int
    ) -> list[_Traced]:
        """A tile of X @ H in each of `rows`, for `pair` = (X, H). They share each load of H."""
        builder = self.builder
        X, H = cgutils.unpack_tuple(builder, pair)
        depth = builder.extract_value(
            self.context.make_array(kinds[1])(self.context, builder, H).shape, 0
        )
        totals = [cgutils.alloca_once_value(builder, self.type(None)) for _ in rows]
        with cgutils.for_range(builder, depth) as loop:
            h = self.load(
                kinds[1], H, builder.add(builder.mul(loop.index, _INDEX(columns)), column)
            )
            for row, total in zip(rows, totals, strict=True):
                x = _address(self.context, builder, kinds[0], X, builder.add(row, loop.index))
                term = self.repeat(builder.load(x)) * h
                builder.store((self.trace(builder.load(total)) + term).value, total)
        return [self.trace(builder.load(total)) for total in totals]


def _address(context: Any, builder: Any, kind: Any, array: ir.Value, offset: ir.Value) -> ir.Value:
    return builder.gep(context.make_array(kind)(context, builder, array).data, [offset])


@intrinsic(prefer_literal=True)
def zeros(typing: Any, width: Any) -> Any:
    tile = Tile(width.literal_value)
    return tile(width), lambda *_: tile.vectors(None)


@intrinsic
def entry(typing: Any, array: Any, offset: Any) -> Any:
    """`array.flat[offset]`, without the test for a negative index."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.load(_address(context, builder, array, *arguments))

    return array.dtype(array, types.int64), emit


@intrinsic(prefer_literal=True)
def load(typing: Any, width: Any, array: Any, offset: Any) -> Any:
    """The tile that starts at `array.flat[offset]`."""
    tile = Tile(width.literal_value)

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return _Emitter(context, builder, tile).load(array, *arguments[1:]).value

    return tile(width, array, types.int64), emit


@intrinsic
def store(typing: Any, tile: Any, array: Any, offset: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        addresses = _Emitter(context, builder, tile).addresses(array, *arguments[1:])
        for index, address in enumerate(addresses):
            builder.store(builder.extract_value(arguments[0], index), address, align=8)

    return types.void(tile, array, types.int64), emit


@intrinsic
def add_scaled(typing: Any, total: Any, scalar: Any, tile: Any) -> Any:
    """total + scalar · tile"""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        emitter = _Emitter(context, builder, tile)
        total, scalar, addend = arguments
        return (emitter.trace(total) + emitter.repeat(scalar) * emitter.trace(addend)).value

    return tile(total, types.float64, tile), emit


def evaluator(formula: Callable[..., Any]) -> Any:
    """An intrinsic that gives a tile of `formula(*operands)` in each of several rows.

    An operand is a number, a matrix, or a pair (X, H) that stands for X @ H.
    """

    @intrinsic(prefer_literal=True)
    def evaluate(typing: Any, width: Any, columns: Any, operands: Any, rows: Any, at: Any) -> Any:
        tile = Tile(width.literal_value)

        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            emitter, column = _Emitter(context, builder, tile), arguments[4]
            values, starts = (cgutils.unpack_tuple(builder, each) for each in arguments[2:4])

            def tiles_of(kind: types.Type, value: ir.Value) -> list[_Traced]:
                if isinstance(kind, types.Array):
                    return [emitter.load(kind, value, builder.add(row, column)) for row in starts]
                if isinstance(kind, types.BaseTuple):
                    return emitter.products(kind, value, starts, column, columns.literal_value)
                return [emitter.repeat(context.cast(builder, value, kind, types.float64))] * len(
                    rows
                )

            results = map(formula, *map(tiles_of, operands, values))
            return cgutils.pack_array(builder, [result.value for result in results])

        return types.UniTuple(tile, len(rows))(width, columns, operands, rows, types.int64), emit

    return evaluate
