"""Numba types that hold 16 values side by side, one a SIMD lane.

They map to LLVM vectors, which LLVM lowers to AVX-512, AVX2, SSE or NEON as the processor allows.
Inside a kernel they take the usual operators, with plain numbers broadcast:

    Floats   16 float32           + - * /  < <= > >= !=
    Words    16 uint32            + - & | ^ << >>
    Mask     16 booleans          & |
    Vectors  three Floats, x y z  + -, and * by Floats or a number
    Doubles  8 float64            as Floats; their masks have 8 booleans

In memory, lanes are the last axis of a C-contiguous array, and a "row" is 16 successive values.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

LANES, DOUBLE_LANES = 16, 8

# Values of these types exist only in compiled code; the names are for the reader.
Floats: TypeAlias = Any
Doubles: TypeAlias = Any
Words: TypeAlias = Any
Mask: TypeAlias = Any
Vectors: TypeAlias = Any


class LaneType(types.Type):
    def __init__(self, name: str, llvm_type: ir.Type, scalar: types.Type) -> None:
        super().__init__(name)
        self.llvm_type = llvm_type
        self.scalar = scalar


@register_model(LaneType)
class _LaneModel(models.PrimitiveModel):
    def __init__(self, manager: Any, lane_type: LaneType) -> None:
        super().__init__(manager, lane_type, lane_type.llvm_type)


_INT32 = ir.IntType(32)
floats = LaneType("Floats", ir.VectorType(ir.FloatType(), LANES), types.float32)
words = LaneType("Words", ir.VectorType(_INT32, LANES), types.uint32)
mask = LaneType("Mask", ir.VectorType(ir.IntType(1), LANES), types.boolean)
vectors = LaneType("Vectors", ir.ArrayType(floats.llvm_type, 3), types.float32)
doubles = LaneType("Doubles", ir.VectorType(ir.DoubleType(), DOUBLE_LANES), types.float64)
double_mask = LaneType("DoubleMask", ir.VectorType(ir.IntType(1), DOUBLE_LANES), types.boolean)
_WIDE = {floats: doubles, mask: double_mask}

# Fused multiply-add is allowed. Reordering is not, so every lane computes the same bits.
_FUSE = ("contract",)


def zeros(shape: tuple[int, ...], dtype: type = np.float32) -> np.ndarray:
    """A zeroed array of `shape` + (16,) whose rows do not straddle cache lines."""
    size = int(np.prod(shape)) * LANES * np.dtype(dtype).itemsize
    raw = np.zeros(size + 64, np.uint8)
    start = -raw.ctypes.data % 64
    return raw[start : start + size].view(dtype).reshape(*shape, LANES)


def pack(by_walker: np.ndarray) -> np.ndarray:
    """From shape (walkers, ...) to (blocks, ..., 16). Spare lanes repeat the first walkers."""
    blocks = -(-len(by_walker) // LANES)
    dtype = np.uint32 if by_walker.dtype == np.uint32 else np.float32
    packed = zeros((blocks, *by_walker.shape[1:]), dtype)
    padded = by_walker[np.arange(blocks * LANES) % len(by_walker)]
    packed[...] = np.moveaxis(padded.reshape(blocks, LANES, *by_walker.shape[1:]), 1, -1)
    return packed


def unpack(packed: np.ndarray, walkers: int) -> np.ndarray:
    """A copy of `packed` with the shape (walkers, ...)."""
    return np.moveaxis(packed, -1, 1).copy().reshape(-1, *packed.shape[1:-1])[:walkers]


def _broadcast(context: Any, builder: ir.IRBuilder, value: ir.Value, given: Any, wanted: LaneType) -> Any:
    if isinstance(given, LaneType):
        return value
    empty = ir.Constant(wanted.llvm_type, None)
    first = builder.insert_element(empty, context.cast(builder, value, given, wanted.scalar), _INT32(0))
    return builder.shuffle_vector(first, empty, ir.Constant(ir.VectorType(_INT32, wanted.llvm_type.count), None))


def _components(builder: ir.IRBuilder, value: ir.Value) -> list[ir.Value]:
    return [builder.extract_value(value, axis) for axis in range(3)]


def _define_operator(function: Callable, in_place: Callable | None, instructions: dict[Any, Any]) -> None:
    """`instructions` maps a lane type to an IRBuilder method, or for a comparison to its sign."""
    compares = instructions.get(floats) in ("<", "<=", ">", ">=", "!=")
    instructions = instructions | {wide: instructions[kind] for kind, wide in _WIDE.items() if kind in instructions}

    def typer(left: Any, right: Any) -> Any:
        kinds = {side for side in (left, right) if not isinstance(side, types.Number)}
        if vectors in kinds:
            scales = function is operator.mul and left != right and kinds <= {vectors, floats}
            adds = function in (operator.add, operator.sub) and left == right
            return vectors if scales or adds else None
        if len(kinds) == 1 and (kind := kinds.pop()) in instructions:
            return (double_mask if kind == doubles else mask) if compares else kind
        return None

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        kind = next((side for side in signature.args if side in (words, mask, doubles, double_mask)), floats)
        sides = list(zip(values, signature.args, strict=True))
        operands = [_broadcast(context, builder, value, given, kind) for value, given in sides]
        if compares:
            return builder.fcmp_ordered(instructions[kind], *operands)
        emit = getattr(builder, instructions[kind])
        if kind not in (floats, doubles):
            return emit(*operands)
        if signature.return_type != vectors:
            return emit(*operands, flags=_FUSE)
        left, right = (
            _components(builder, operand) if given == vectors else [operand] * 3
            for operand, given in zip(operands, signature.args, strict=True)
        )
        results = [emit(a, b, flags=_FUSE) for a, b in zip(left, right, strict=True)]
        return cgutils.pack_array(builder, results)

    for spelling in filter(None, (function, in_place)):
        type_callable(spelling)(lambda context: typer)
        for pair in ((LaneType, LaneType), (LaneType, types.Number), (types.Number, LaneType)):
            lower_builtin(spelling, *pair)(lower)


_define_operator(operator.add, operator.iadd, {floats: "fadd", words: "add"})
_define_operator(operator.sub, operator.isub, {floats: "fsub", words: "sub"})
_define_operator(operator.mul, operator.imul, {floats: "fmul"})
_define_operator(operator.truediv, operator.itruediv, {floats: "fdiv"})
_define_operator(operator.and_, operator.iand, {words: "and_", mask: "and_"})
_define_operator(operator.or_, operator.ior, {words: "or_", mask: "or_"})
_define_operator(operator.xor, operator.ixor, {words: "xor"})
_define_operator(operator.lshift, None, {words: "shl"})
_define_operator(operator.rshift, None, {words: "lshr"})
_define_operator(operator.lt, None, {floats: "<"})
_define_operator(operator.le, None, {floats: "<="})
_define_operator(operator.gt, None, {floats: ">"})
_define_operator(operator.ge, None, {floats: ">="})
_define_operator(operator.ne, None, {floats: "!="})


def _unary(given: LaneType, result: LaneType, emit: Callable[[ir.IRBuilder, ir.Value], ir.Value]) -> Any:
    @intrinsic
    def function(typing: Any, value: Any) -> Any:
        if value != given and not (value == doubles and given == result):
            return None
        signature = (value if given == result else result)(value)
        return signature, lambda context, builder, signature, values: emit(builder, values[0])

    return function


def _llvm_function(name: str) -> Any:
    def emit(builder: ir.IRBuilder, value: ir.Value) -> ir.Value:
        prototype = ir.FunctionType(value.type, [value.type])
        shape = f"v{value.type.count}{value.type.element.intrinsic_name}"
        function = cgutils.get_or_insert_function(builder.module, prototype, f"llvm.{name}.{shape}")
        return builder.call(function, [value])

    return _unary(floats, floats, emit)


sqrt = _llvm_function("sqrt")
rounded = _llvm_function("rint")
absolute = _llvm_function("fabs")
bits_of = _unary(floats, words, lambda builder, value: builder.bitcast(value, words.llvm_type))
from_bits = _unary(words, floats, lambda builder, value: builder.bitcast(value, floats.llvm_type))
from_signed = _unary(words, floats, lambda builder, value: builder.sitofp(value, floats.llvm_type))
from_unsigned = _unary(words, floats, lambda builder, value: builder.uitofp(value, floats.llvm_type))
truncate = _unary(floats, words, lambda builder, value: builder.fptosi(value, words.llvm_type))


@intrinsic
def splat(typing: Any, number: Any) -> Any:
    """Floats with `number` in every lane."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        return _broadcast(context, builder, values[0], number, floats)

    return floats(number), lower


@intrinsic
def where(typing: Any, condition: Any, if_true: Any, if_false: Any) -> Any:
    """Choose lane by lane between two Floats, Doubles or numbers."""
    kind = doubles if condition == double_mask else floats

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        first = _broadcast(context, builder, values[1], if_true, kind)
        return builder.select(values[0], first, _broadcast(context, builder, values[2], if_false, kind))

    return kind(condition, if_true, if_false), lower


@intrinsic
def vector(typing: Any, x: Any, y: Any, z: Any) -> Any:
    """Vectors from three Floats or numbers."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        parts = zip(values, signature.args, strict=True)
        return cgutils.pack_array(builder, [_broadcast(context, builder, *part, floats) for part in parts])

    return vectors(x, y, z), lower


@intrinsic
def xyz(typing: Any, value: Any) -> Any:
    """The three Floats of Vectors, as a tuple (which has the same layout)."""
    return types.UniTuple(floats, 3)(vectors), lambda context, builder, signature, values: values[0]


def _row_pointer(context: Any, builder: ir.IRBuilder, array_type: Any, array: Any, row: Any) -> ir.Value:
    data = context.make_array(array_type)(context, builder, array).data
    rows = builder.bitcast(data, _row_type(array_type).llvm_type.as_pointer())
    return builder.gep(rows, [row], inbounds=True)


def _row_type(array: Any) -> LaneType:
    if array.layout != "C" or array.dtype not in (types.float32, types.uint32):
        raise TypeError(f"lanes live in C-contiguous float32 or uint32 arrays, not in {array}")
    return floats if array.dtype == types.float32 else words


@intrinsic
def load(typing: Any, array: Any, row: Any) -> Any:
    """Floats or Words from a row of `array`. Bounds are not checked."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        return builder.load(_row_pointer(context, builder, array, *values), align=4)

    return _row_type(array)(array, types.intp), lower


@intrinsic
def store(typing: Any, array: Any, row: Any, value: Any) -> Any:
    """Write Floats or Words to a row of `array`. Bounds are not checked."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> None:
        builder.store(values[2], _row_pointer(context, builder, array, *values[:2]), align=4)

    return types.void(array, types.intp, _row_type(array)), lower


def _reduction(name: str, *start: float) -> Any:
    @intrinsic
    def function(typing: Any, value: Any) -> Any:
        def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
            operands = [*map(ir.FloatType(), start), values[0]]
            prototype = ir.FunctionType(ir.FloatType(), [operand.type for operand in operands])
            reduce = cgutils.get_or_insert_function(builder.module, prototype, f"llvm.vector.reduce.{name}.v{LANES}f32")
            return builder.call(reduce, operands, fastmath=("nnan",) if name == "fmax" else ("reassoc",))

        return types.float32(floats), lower

    return function


total = _reduction("fadd", 0.0)
largest = _reduction("fmax")


@intrinsic
def flags(typing: Any, condition: Any) -> Any:
    """An integer whose bit i is lane i of a Mask."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        return builder.zext(builder.bitcast(values[0], ir.IntType(values[0].type.count)), ir.IntType(64))

    return types.int64(condition), lower


@intrinsic
def lowest_flag(typing: Any, bits: Any) -> Any:
    """The place of the lowest bit that is set; there must be one."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        return builder.cttz(values[0], cgutils.true_bit)

    return types.int64(types.int64), lower


@intrinsic
def item(typing: Any, array: Any, index: Any) -> Any:
    """Element `index` of a C-contiguous array, counted as if it were flat. It must not be negative."""

    def lower(context: Any, builder: ir.IRBuilder, signature: Any, values: Any) -> ir.Value:
        data = context.make_array(array)(context, builder, values[0]).data
        return builder.load(builder.gep(data, [values[1]], inbounds=True))

    return array.dtype(array, types.intp), lower
