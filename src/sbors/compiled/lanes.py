"""Operations on SIMD vectors. The arithmetic ones also take scalars, so one formula serves both."""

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

Lanes = Any  # type alias: a SIMD vector, or a scalar if the function accepts both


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
    return np.where(condition, a, b)[()]  # `[()]` turns a 0-d array back into a scalar.


@primitive(lambda x: FLOATS)
def broadcast(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """broadcast(x): repeat a scalar in every SIMD lane. A vector is returned unchanged."""
    return _operands(context, builder, signature, values)[0]


@primitive(lambda x: common(x), np.sqrt)
def sqrt(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """sqrt(x): return the square root of a scalar, or of each SIMD lane."""
    return _llvm(builder, "sqrt", *_operands(context, builder, signature, values))


@primitive(lambda a, b, c: common(a, b, c), lambda a, b, c: a * b + c)
def fma(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """fma(a, b, c): return a b + c. In compiled code, this is a fused multiply-add."""
    return _llvm(builder, "fma", *_operands(context, builder, signature, values))


def _select_by(sign: str, python: Any) -> Any:
    @primitive(lambda a, b: common(a, b), lambda a, b: _where(python(a, b), a, b))
    def choose(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        a, b = _operands(context, builder, signature, values)
        return builder.select(builder.fcmp_ordered(sign, a, b), a, b)

    return choose


# `minimum` and `maximum` return their second argument if either argument is NaN.
minimum, maximum = _select_by("<", np.less), _select_by(">", np.greater)


def _where_type(condition: Any, a: Any, b: Any) -> Any:
    if isinstance(condition, types.Array):  # A separate overload of `where` handles NumPy arrays.
        return None
    return FLOATS if condition == MASK and common(a, b) == types.float64 else common(a, b)


@primitive(_where_type, _where)
def where(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """where(condition, a, b): return a where the condition is true, and b elsewhere."""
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
    """bits_of(x): reinterpret floats as unsigned 64-bit integers."""
    return builder.bitcast(values[0], context.get_value_type(signature.return_type))


@primitive(lambda bits: FLOATS if bits == WORDS else types.float64, lambda bits: bits.view("f8"))
def from_bits(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """from_bits(bits): reinterpret unsigned 64-bit integers as floats."""
    return builder.bitcast(values[0], context.get_value_type(signature.return_type))


@primitive(lambda: WORDS, lambda: np.arange(WIDTH, dtype=np.uint64))
def lane_numbers(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lane_numbers(): return the SIMD vector of the unsigned integers 0, 1, ..., WIDTH - 1."""
    return constant(I64, range(WIDTH))


@primitive(lambda mask: types.int64, lambda mask: sum(1 << int(k) for k in np.flatnonzero(mask)))
def flags(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """flags(mask): pack a SIMD vector of booleans into an integer, with lane i as bit i."""
    bits = ir.IntType(WIDTH if signature.args[0] == MASK else 1)
    return builder.zext(builder.bitcast(values[0], bits), I64)


@primitive(lambda mask: types.int64, np.count_nonzero)
def count(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """count(mask): return the number of SIMD lanes that are true."""
    return builder.ctpop(flags.__wrapped__(context, builder, signature, values))


@primitive(lambda x: types.float64, np.sum)
def total(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """total(x): sum the SIMD lanes pairwise, in the same order on every processor."""
    (x,) = values
    while half := x.type.count // 2:
        parts = (constant(I32, range(start, start + half)) for start in (0, half))
        x = builder.fadd(*(builder.shuffle_vector(x, x, lanes) for lanes in parts))
    return builder.extract_element(x, I32(0))


@primitive(lambda bits: types.int64, lambda bits: (bits & -bits).bit_length() - 1)
def lowest_flag(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lowest_flag(bits): return the index of the lowest set bit."""
    return builder.cttz(values[0], cgutils.true_bit)


@primitive(lambda vector, index: vector.element, lambda vector, index: vector[index])
def lane(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """lane(vector, index): return the value in one SIMD lane."""
    return builder.extract_element(*values)


@primitive(
    lambda vector, index, value: vector, lambda v, k, x: np.where(np.arange(WIDTH) == k, x, v)
)
def with_lane(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """with_lane(vector, index, value): return a copy of the SIMD vector with one lane replaced."""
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
    """load(array, start): read a SIMD vector from a padded array, without bounds checks."""
    kind = context.get_value_type(signature.return_type)
    return builder.load(_address(context, builder, signature, values, kind), align=4, typ=kind)


load_counts = primitive(lambda array, start: COUNTS, _load)(load.__wrapped__)


@primitive(lambda array, start, vector: types.none, _store)
def store(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """store(array, start, vector): write a SIMD vector to a padded array; no bounds checks."""
    builder.store(values[2], _address(context, builder, signature, values, values[2].type), align=4)
    return context.get_dummy_value()


def polynomial(*coefficients: float) -> Any:
    """Return the function c0 + c1 x + c2 x² + ..., for a SIMD vector or a scalar x.

    Estrin's scheme pairs the terms, so the dependency chain is logarithmic in the degree.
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
