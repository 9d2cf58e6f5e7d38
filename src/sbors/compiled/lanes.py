"""Functions of vectors. The arithmetic ones take scalars as well, so one formula serves both."""

import math
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import overload

from sbors.compiled.vector import (
    COUNTS,
    FLOATS,
    I32,
    I64,
    MASK,
    PADDING,
    WIDTH,
    WORDS,
    Vector,
    common,
    constant,
    convert,
    primitive,
)

Lanes = Any  # In annotations: a vector, or a scalar where the function takes both.


def _llvm(builder: Any, name: str, *values: Any) -> Any:
    """Call one of LLVM's floating-point intrinsics."""
    kind = values[0].type
    suffix = f"v{WIDTH}f64" if isinstance(kind, ir.VectorType) else "f64"
    signature = ir.FunctionType(kind, [kind] * len(values))
    function = cgutils.get_or_insert_function(builder.module, signature, f"llvm.{name}.{suffix}")
    return builder.call(function, values)


def _operands(context: Any, builder: Any, signature: Any, values: Any, skip: int = 0) -> list[Any]:
    pairs = list(zip(values, signature.args, strict=True))[skip:]
    return [convert(context, builder, *pair, signature.return_type) for pair in pairs]


def _where(condition: Any, a: Any, b: Any) -> Any:
    return np.where(condition, a, b)[()]  # A scalar stays a scalar.


@primitive(lambda x: FLOATS)
def spread(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """spread(x): a vector, even if x is a scalar."""
    return _operands(context, builder, signature, values)[0]


@primitive(lambda x: common(x), np.sqrt)
def sqrt(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """sqrt(x)"""
    return _llvm(builder, "sqrt", *_operands(context, builder, signature, values))


@primitive(lambda a, b, c: common(a, b, c), lambda a, b, c: a * b + c)
def fma(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """fma(a, b, c): a b + c. Compiled code rounds it only once."""
    return _llvm(builder, "fma", *_operands(context, builder, signature, values))


def _the_one_that_is(sign: str, python: Any) -> Any:
    @primitive(lambda a, b: common(a, b), lambda a, b: _where(python(a, b), a, b))
    def choose(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        a, b = _operands(context, builder, signature, values)
        return builder.select(builder.fcmp_ordered(sign, a, b), a, b)

    return choose


# Both give their second argument if either is NaN.
minimum, maximum = _the_one_that_is("<", np.less), _the_one_that_is(">", np.greater)


def _either(condition: Any, a: Any, b: Any) -> Any:
    if isinstance(condition, types.Array):  # `_where_in_arrays` takes those.
        return None
    return FLOATS if condition == MASK and common(a, b) == types.float64 else common(a, b)


@primitive(_either, _where)
def where(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """where(condition, a, b): a where the condition is true, else b."""
    return builder.select(values[0], *_operands(context, builder, signature, values, skip=1))


@overload(where, strict=False)
def _where_in_arrays(*arguments: Any) -> Any:
    def by_elements(*arguments: Any) -> Any:
        condition, a, b = arguments
        chosen = np.empty(len(condition))
        for k in range(len(condition)):
            chosen[k] = a[k] if condition[k] else b[k]
        return chosen

    return by_elements if isinstance(arguments[0], types.Array) else None


@primitive(
    lambda x: WORDS if common(x) == FLOATS else types.uint64, lambda x: np.float64(x).view("u8")
)
def bits_of(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """bits_of(x): the IEEE 754 bits of floats."""
    return builder.bitcast(values[0], context.get_value_type(signature.return_type))


@primitive(lambda bits: FLOATS if bits == WORDS else types.float64, lambda bits: bits.view("f8"))
def from_bits(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """from_bits(bits): the floats with these IEEE 754 bits."""
    return builder.bitcast(values[0], context.get_value_type(signature.return_type))


@primitive(lambda: WORDS, lambda: np.arange(WIDTH, dtype=np.uint64))
def lane_numbers(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lane_numbers(): the words 0, 1, ..., WIDTH - 1."""
    return constant(I64, range(WIDTH))


@primitive(lambda mask: types.int64, lambda mask: sum(1 << int(k) for k in np.flatnonzero(mask)))
def flags(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """flags(mask): an integer whose bit i is lane i."""
    bits = ir.IntType(WIDTH if signature.args[0] == MASK else 1)
    return builder.zext(builder.bitcast(values[0], bits), I64)


@primitive(lambda mask: types.int64, np.count_nonzero)
def count(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """count(mask): how many lanes are true."""
    return builder.ctpop(flags.__wrapped__(context, builder, signature, values))


@primitive(lambda x: types.float64, np.sum)
def total(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """total(x): the sum of the lanes. Halves are added, in the same order on every processor."""
    (x,) = values
    while half := x.type.count // 2:
        parts = (constant(I32, range(start, start + half)) for start in (0, half))
        x = builder.fadd(*(builder.shuffle_vector(x, x, lanes) for lanes in parts))
    return builder.extract_element(x, I32(0))


@primitive(lambda bits: types.int64, lambda bits: (bits & -bits).bit_length() - 1)
def lowest_flag(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lowest_flag(bits): the number of the lowest bit that is set."""
    return builder.cttz(values[0], cgutils.true_bit)


@primitive(lambda vector, index: vector.element, lambda vector, index: vector[index])
def lane(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lane(vector, index): one lane's value."""
    return builder.extract_element(*values)


@primitive(
    lambda vector, index, value: vector, lambda v, k, x: np.where(np.arange(WIDTH) == k, x, v)
)
def with_lane(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """with_lane(vector, index, value): the vector with one lane replaced."""
    vector, index, value = values
    return builder.insert_element(vector, value, index)


def _address(context: Any, builder: Any, signature: Any, values: Any, kind: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, values[0]).data
    start = context.cast(builder, values[1], signature.args[1], types.intp)
    return builder.bitcast(builder.gep(data, [start]), kind.as_pointer())


def _load(array: Any, start: int) -> Any:
    return np.append(array[start : start + WIDTH], [PADDING] * WIDTH)[:WIDTH]


def _store(array: Any, start: int, vector: Any) -> None:
    array[start : start + WIDTH] = vector[: len(array) - start]


@primitive(lambda array, start: Vector(array.dtype), _load)
def load(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """load(array, start): WIDTH numbers. Unchecked: the array must come from `padded`."""
    kind = context.get_value_type(signature.return_type)
    return builder.load(_address(context, builder, signature, values, kind), align=4, typ=kind)


load_counts = primitive(lambda array, start: COUNTS, _load)(load.__wrapped__)


@primitive(lambda array, start, vector: types.none, _store)
def store(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """store(array, start, vector). Unchecked: the array must come from `padded`."""
    builder.store(values[2], _address(context, builder, signature, values, values[2].type), align=4)
    return context.get_dummy_value()


def polynomial(*coefficients: float) -> Any:
    """Make the function c0 + c1 x + c2 x² + ..., of a vector or a scalar.

    Estrin's scheme pairs the terms, so that its depth is the logarithm of the degree.
    """

    @primitive(lambda x: common(x), lambda x: np.polyval(coefficients[::-1], x))
    def evaluate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        (power,) = _operands(context, builder, signature, values)
        terms = [
            convert(context, builder, ir.DoubleType()(c), types.float64, signature.return_type)
            for c in coefficients
        ]
        for _ in range(math.ceil(math.log2(len(terms)))):
            pairs = zip(terms[::2], terms[1::2], strict=False)
            unpaired = terms[-1:] if len(terms) % 2 else []
            terms = [_llvm(builder, "fma", high, power, low) for low, high in pairs] + unpaired
            power = builder.fmul(power, power)
        return terms[0]

    return evaluate
