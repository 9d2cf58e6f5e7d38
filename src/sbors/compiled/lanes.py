"""SIMD values for Numba: 32 numbers that compute like one.

LLVM's own vectoriser leaves loops of 30 items mostly scalar. These types say what we mean, and
LLVM maps them to the registers at hand (AVX-512, AVX2, NEON). Each lane rounds exactly as a scalar
would. Operators, `sqrt`, `fma`, `minimum`, `maximum` and `where` take scalars as well, so one
formula serves both. The functions exist in compiled code only.
"""

import math
import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable

WIDTH = 32

Lanes = Any  # In annotations: a vector, or a scalar where the function takes both.

_I32, _I64 = ir.IntType(32), ir.IntType(64)
_ELEMENTS = {types.float64: ir.DoubleType(), types.uint64: _I64, types.boolean: ir.IntType(1)}


class Vector(types.Type):
    """The Numba type of WIDTH floats, words or truth values."""

    def __init__(self, element: Any) -> None:
        self.element = element
        super().__init__(f"Vector({element})")


@register_model(Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: Vector) -> None:
        super().__init__(manager, vector, ir.VectorType(_ELEMENTS[vector.element], WIDTH))


FLOATS, WORDS, MASK = Vector(types.float64), Vector(types.uint64), Vector(types.boolean)


def padded(count: int) -> int:
    """Round up to whole vectors."""
    return -(-count // WIDTH) * WIDTH


def _constant(element: Any, values: Any) -> Any:
    return ir.Constant(ir.VectorType(element, WIDTH), [element(value) for value in values])


def _convert(context: Any, builder: Any, value: Any, source: Any, target: Any) -> Any:
    """Cast a value, repeating a scalar in every lane where the target is a vector."""
    if not isinstance(target, Vector) or source == target:
        return context.cast(builder, value, source, target)
    scalar = context.cast(builder, value, source, target.element)
    blank = ir.Constant(context.get_value_type(target), ir.Undefined)
    first = builder.insert_element(blank, scalar, _I32(0))
    return builder.shuffle_vector(first, blank, _constant(_I32, [0] * WIDTH))


def _llvm(builder: Any, name: str, *values: Any) -> Any:
    """Call one of LLVM's floating-point intrinsics."""
    kind = values[0].type
    suffix = f"v{WIDTH}f64" if isinstance(kind, ir.VectorType) else "f64"
    signature = ir.FunctionType(kind, [kind] * len(values))
    function = cgutils.get_or_insert_function(builder.module, signature, f"llvm.{name}.{suffix}")
    return builder.call(function, values)


def _common(*kinds: Any) -> Any:
    return next((kind for kind in kinds if isinstance(kind, Vector)), types.float64)


def _define_operator(function: Any, floats: Any, words: Any = None, result: Any = None) -> None:
    """Give a binary operator its meaning on vectors of floats and of words or truth values."""

    def typer(a: Any, b: Any) -> Any:
        kind = _common(a, b)
        if isinstance(kind, Vector) and (floats if kind == FLOATS else words):
            return result or kind
        return None

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        kind = _common(*signature.args)
        pairs = zip(values, signature.args, strict=True)
        a, b = (_convert(context, builder, value, source, kind) for value, source in pairs)
        return (floats if kind == FLOATS else words)(builder, a, b)

    type_callable(function)(lambda context: typer)
    for pair in (Vector, Vector), (Vector, types.Number), (types.Number, Vector):
        lower_builtin(function, *pair)(lower)


def _compare(sign: str) -> Any:
    return lambda builder, a, b: builder.fcmp_ordered(sign, a, b)


_define_operator(operator.add, ir.IRBuilder.fadd, ir.IRBuilder.add)
_define_operator(operator.sub, ir.IRBuilder.fsub, ir.IRBuilder.sub)
_define_operator(operator.mul, ir.IRBuilder.fmul, ir.IRBuilder.mul)
_define_operator(operator.truediv, ir.IRBuilder.fdiv)
_define_operator(operator.and_, None, ir.IRBuilder.and_)
_define_operator(operator.or_, None, ir.IRBuilder.or_)
_define_operator(operator.xor, None, ir.IRBuilder.xor)
_define_operator(operator.lshift, None, ir.IRBuilder.shl)
_define_operator(operator.rshift, None, ir.IRBuilder.lshr)
_define_operator(operator.lt, _compare("<"), result=MASK)
_define_operator(operator.le, _compare("<="), result=MASK)
_define_operator(operator.gt, _compare(">"), result=MASK)
_define_operator(operator.ge, _compare(">="), result=MASK)
_define_operator(operator.ne, lambda b, x, y: b.fcmp_unordered("!=", x, y), result=MASK)


def _builtin(typer: Callable[..., Any]) -> Callable[[Any], Any]:
    """Turn `emit(context, builder, signature, values)` into a function of compiled code."""

    def define(emit: Any) -> Any:
        type_callable(emit)(lambda context: typer)
        lower_builtin(emit, *[types.Any] * typer.__code__.co_argcount)(emit)
        return emit

    return define


def _operands(context: Any, builder: Any, signature: Any, values: Any, skip: int = 0) -> list[Any]:
    pairs = list(zip(values, signature.args, strict=True))[skip:]
    return [_convert(context, builder, *pair, signature.return_type) for pair in pairs]


@_builtin(lambda x: _common(x))
def sqrt(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """sqrt(x)"""
    return _llvm(builder, "sqrt", *_operands(context, builder, signature, values))


@_builtin(lambda a, b, c: _common(a, b, c))
def fma(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """fma(a, b, c): a b + c, rounded once."""
    return _llvm(builder, "fma", *_operands(context, builder, signature, values))


@_builtin(lambda a, b: _common(a, b))
def minimum(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """minimum(a, b); b if either is NaN."""
    a, b = _operands(context, builder, signature, values)
    return builder.select(builder.fcmp_ordered("<", a, b), a, b)


@_builtin(lambda a, b: _common(a, b))
def maximum(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """maximum(a, b); b if either is NaN."""
    a, b = _operands(context, builder, signature, values)
    return builder.select(builder.fcmp_ordered(">", a, b), a, b)


@_builtin(lambda mask, a, b: FLOATS if mask == MASK else types.float64)
def where(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """where(mask, a, b): a where the mask is true, else b."""
    return builder.select(values[0], *_operands(context, builder, signature, values, skip=1))


@_builtin(lambda x: WORDS if x == FLOATS else types.uint64)
def bits_of(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """bits_of(x): the IEEE 754 bits of floats."""
    return builder.bitcast(values[0], context.get_value_type(signature.return_type))


@_builtin(lambda bits: FLOATS if bits == WORDS else types.float64)
def from_bits(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """from_bits(bits): the floats with these IEEE 754 bits."""
    return builder.bitcast(values[0], context.get_value_type(signature.return_type))


@_builtin(lambda: WORDS)
def lane_numbers(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lane_numbers(): the words 0, 1, ..., WIDTH - 1."""
    return _constant(_I64, range(WIDTH))


@_builtin(lambda mask: types.int64)
def flags(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """flags(mask): an integer whose bit i is lane i."""
    return builder.zext(builder.bitcast(values[0], ir.IntType(WIDTH)), _I64)


@_builtin(lambda mask: types.int64)
def count(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """count(mask): how many lanes are true."""
    return builder.ctpop(flags(context, builder, signature, values))


@_builtin(lambda index: MASK)
def only_lane(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """only_lane(index): the mask that is true in this lane alone."""
    index = _convert(context, builder, values[0], signature.args[0], WORDS)
    return builder.icmp_unsigned("==", index, _constant(_I64, range(WIDTH)))


@_builtin(lambda vector: types.float64)
def total(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """total(vector): the sum of the lanes, in a fixed order."""
    (vector,) = values
    for step in reversed(range(WIDTH.bit_length() - 1)):
        partners = _constant(_I32, [i ^ (1 << step) for i in range(WIDTH)])
        vector = builder.fadd(vector, builder.shuffle_vector(vector, vector, partners))
    return builder.extract_element(vector, _I32(0))


@_builtin(lambda vector, index: vector.element)
def lane(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lane(vector, index): one lane's value."""
    return builder.extract_element(*values)


def _address(context: Any, builder: Any, signature: Any, values: Any, kind: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, values[0]).data
    start = context.cast(builder, values[1], signature.args[1], types.intp)
    return builder.bitcast(builder.gep(data, [start]), kind.as_pointer())


@_builtin(lambda array, start: FLOATS)
def load(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """load(array, start): WIDTH floats. Unchecked: the memory must be `padded`."""
    kind = context.get_value_type(FLOATS)
    return builder.load(_address(context, builder, signature, values, kind), align=8, typ=kind)


@_builtin(lambda array, start, vector: types.none)
def store(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """store(array, start, vector). Unchecked: the memory must be `padded`."""
    builder.store(values[2], _address(context, builder, signature, values, values[2].type), align=8)
    return context.get_dummy_value()


def partner(pattern: int) -> Any:
    """Make the function that moves lane i to lane i ^ pattern."""

    @_builtin(lambda vector: vector)
    def permute(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        lanes = _constant(_I32, [i ^ pattern for i in range(WIDTH)])
        return builder.shuffle_vector(values[0], values[0], lanes)

    return permute


def network(*patterns: int) -> Any:
    """Make a network of comparators: for each pattern, lanes i and i ^ pattern are compared and
    the lower lane keeps the larger value."""

    @_builtin(lambda vector: FLOATS)
    def run(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        (mine,) = values
        for pattern in patterns:
            partners = [i ^ pattern for i in range(WIDTH)]
            theirs = builder.shuffle_vector(mine, mine, _constant(_I32, partners))
            larger = builder.select(builder.fcmp_ordered(">", mine, theirs), mine, theirs)
            smaller = builder.select(builder.fcmp_ordered("<", mine, theirs), mine, theirs)
            kept = [i if i < other else WIDTH + i for i, other in enumerate(partners)]
            mine = builder.shuffle_vector(larger, smaller, _constant(_I32, kept))
        return mine

    return run


def polynomial(*coefficients: float) -> Any:
    """Make the function c0 + c1 x + c2 x² + ..., of a vector or a scalar.

    Estrin's scheme pairs the terms, so that its depth is the logarithm of the degree.
    """

    @_builtin(lambda x: _common(x))
    def evaluate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        (power,) = _operands(context, builder, signature, values)
        terms = [
            _convert(context, builder, ir.DoubleType()(c), types.float64, signature.return_type)
            for c in coefficients
        ]
        for _ in range(math.ceil(math.log2(len(terms)))):
            pairs = zip(terms[::2], terms[1::2], strict=False)
            unpaired = terms[-1:] if len(terms) % 2 else []
            terms = [_llvm(builder, "fma", high, power, low) for low, high in pairs] + unpaired
            power = builder.fmul(power, power)
        return terms[0]

    return evaluate
