"""What Doubles need besides the operators of `lanes`: ways into them from memory, and out."""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from .lanes import DOUBLE_LANES, doubles

_INDICES = ir.VectorType(ir.IntType(32), DOUBLE_LANES)
_HALF = ir.VectorType(ir.DoubleType(), DOUBLE_LANES // 2)


def _element(context: Any, builder: ir.IRBuilder, array_type: Any, array: Any, index: ir.Value) -> ir.Value:
    return builder.gep(context.make_array(array_type)(context, builder, array).data, [index], inbounds=True)


def _indices(context: Any, builder: ir.IRBuilder, array_type: Any, array: Any, start: ir.Value) -> list[ir.Value]:
    first = _element(context, builder, array_type, array, start)
    places = (builder.gep(first, [_INDICES.element(lane)]) for lane in range(DOUBLE_LANES))
    return [builder.zext(builder.load(place), ir.IntType(64)) for place in places]


def _shuffle(builder: ir.IRBuilder, first: ir.Value, second: ir.Value, order: Any) -> ir.Value:
    return builder.shuffle_vector(first, second, ir.Constant(_INDICES, list(order)))


@intrinsic
def lane_numbers(typing: Any) -> Any:
    """0, 1, … 7."""
    numbers = ir.Constant(doubles.llvm_type, [float(lane) for lane in range(DOUBLE_LANES)])
    return doubles(), lambda context, builder, signature, values: numbers


@intrinsic
def from_integers(typing: Any, array: Any, start: Any) -> Any:
    """Eight successive elements of an int32 array, counted as if it were flat."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        pointer = builder.bitcast(_element(context, builder, array, *values), _INDICES.as_pointer())
        return builder.sitofp(builder.load(pointer, align=4), doubles.llvm_type)

    return doubles(array, types.intp), lower


@intrinsic
def fields(typing: Any, records: Any, indices: Any, start: Any) -> Any:
    """Eight Doubles: the fields of the eight records, of eight float64 each, that `indices` names from `start` on.

    Loading them whole and transposing them is faster than the processors' own gathers.
    """

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        pointers = [
            builder.bitcast(_element(context, builder, records, values[0], index), _HALF.as_pointer())
            for index in _indices(context, builder, indices, *values[1:])
        ]
        columns = []
        for half in (0, 1):
            parts = [builder.load(builder.gep(pointer, [ir.IntType(32)(half)]), align=8) for pointer in pointers]
            a, b, c, d = (_shuffle(builder, parts[k], parts[k + 4], range(8)) for k in range(4))
            even, odd = (0, 8, 2, 10, 4, 12, 6, 14), (1, 9, 3, 11, 5, 13, 7, 15)
            mixed = [(_shuffle(builder, a, b, order), _shuffle(builder, c, d, order)) for order in (even, odd)]
            for order in ((0, 1, 8, 9, 4, 5, 12, 13), (2, 3, 10, 11, 6, 7, 14, 15)):
                columns += [_shuffle(builder, *pair, order) for pair in mixed]
        return cgutils.pack_array(builder, columns)

    return types.UniTuple(doubles, DOUBLE_LANES)(records, indices, types.intp), lower


@intrinsic
def scatter(typing: Any, array: Any, indices: Any, start: Any, value: Any) -> Any:
    """Write Doubles to the eight places in `array` that `indices` names from `start` on."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> None:
        for lane, index in enumerate(_indices(context, builder, indices, values[1], values[2])):
            number = builder.extract_element(values[3], _INDICES.element(lane))
            builder.store(number, _element(context, builder, array, values[0], index))

    return types.void(array, indices, types.intp, doubles), lower


@intrinsic
def smallest(typing: Any, value: Any) -> Any:
    """Of Doubles, none of which is NaN."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        prototype = ir.FunctionType(ir.DoubleType(), [doubles.llvm_type])
        reduce = cgutils.get_or_insert_function(builder.module, prototype, "llvm.vector.reduce.fmin.v8f64")
        return builder.call(reduce, values, fastmath=("nnan", "nsz"))

    return types.float64(doubles), lower
