"""A SIMD vector type for Numba: 32 lanes, with Python's operators applied to each lane.

LLVM's auto-vectoriser leaves loops over 30 items mostly scalar. With explicit vectors, LLVM uses
the available registers (AVX-512, AVX2, NEON). Each lane rounds exactly as a scalar would.
With the JIT disabled, a NumPy array of 32 numbers stands in for a vector.
"""

import functools
import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import lower_builtin, models, register_model, type_callable

WIDTH = 32
# The padding of count arrays. It is huge, so that Beta draws for the padding are rarely rejected.
PADDING = 2.0**40

I32, I64 = ir.IntType(32), ir.IntType(64)
_ELEMENTS = {
    types.float64: ir.DoubleType(),
    types.uint64: I64,
    types.int32: I32,
    types.boolean: ir.IntType(1),
}


class Vector(types.Type):
    """The Numba type of a SIMD vector of WIDTH float64, uint64, int32 or boolean values."""

    def __init__(self, element: Any, name: str = "Vector") -> None:
        self.element = element
        super().__init__(f"{name}({element})")


@register_model(Vector)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: Vector) -> None:
        super().__init__(manager, vector, ir.VectorType(_ELEMENTS[vector.element], WIDTH))


FLOATS, WORDS, INTEGERS, MASK = map(Vector, _ELEMENTS)

# COUNTS is the Numba type of a SIMD vector of counts. Adding a float vector keeps this type.
# Policies often divide by counts, so a / counts becomes a × (1 / counts), to reuse the reciprocal.
# Multiplying by a reciprocal can change a result's last digit, but identically on every processor.
COUNTS = Vector(types.float64, "Counts")


def constant(element: Any, values: Any) -> Any:
    """Return an LLVM vector of these values."""
    members = [element(value) for value in values]
    return ir.Constant(ir.VectorType(element, len(members)), members)


def convert(context: Any, builder: Any, value: Any, source: Any, target: Any) -> Any:
    """Cast a value to the target type. A scalar is broadcast if the target is a SIMD vector."""
    if isinstance(source, Vector):
        return value
    if not isinstance(target, Vector):
        return context.cast(builder, value, source, target)
    scalar = context.cast(builder, value, source, target.element)
    blank = ir.Constant(context.get_value_type(target), ir.Undefined)
    first = builder.insert_element(blank, scalar, I32(0))
    return builder.shuffle_vector(first, blank, constant(I32, [0] * WIDTH))


def common(*kinds: Any) -> Any:
    """Return an operation's result type: a SIMD vector if any operand is one, else float64."""
    vectors = (Vector(kind.element) for kind in kinds if isinstance(kind, Vector))
    return next(vectors, types.float64)


def primitive(typer: Callable[..., Any], python: Any = None) -> Callable[[Any], Any]:
    """Return a decorator that turns an LLVM code generator into a Numba intrinsic.

    `typer` maps the argument types to the result type. `python` is the implementation for the
    interpreter, and may be omitted if only compiled code calls the intrinsic.
    """

    def define(emit: Any) -> Any:
        function = functools.wraps(emit)(lambda *arguments: python(*arguments))
        type_callable(function)(lambda context: typer)
        lower_builtin(function, *[types.Any] * typer.__code__.co_argcount)(emit)
        return function

    return define


def _define_operator(function: Any, floats: Any, integers: Any = None, result: Any = None) -> None:
    """Define a binary operator on SIMD vectors, from its LLVM emitters for floats and integers."""

    def typer(a: Any, b: Any) -> Any:
        kind = common(a, b)
        if isinstance(kind, Vector) and (floats if kind == FLOATS else integers):
            return (
                COUNTS
                if function is operator.add and a == COUNTS and b in (COUNTS, FLOATS)
                else result or kind
            )
        return None

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        kind = common(*signature.args)
        pairs = zip(values, signature.args, strict=True)
        a, b = (convert(context, builder, value, source, kind) for value, source in pairs)
        if function is operator.truediv and signature.args[1] == COUNTS:
            return builder.fmul(a, builder.fdiv(constant(ir.DoubleType(), [1] * WIDTH), b))
        return (floats if kind == FLOATS else integers)(builder, a, b)

    type_callable(function)(lambda context: typer)
    for pair in (Vector, Vector), (Vector, types.Number), (types.Number, Vector):
        lower_builtin(function, *pair)(lower)


def _define_comparison(function: Any, sign: str) -> None:
    _define_operator(
        function,
        lambda builder, a, b: builder.fcmp_ordered(sign, a, b),
        lambda builder, a, b: builder.icmp_signed(sign, a, b),
        MASK,
    )


_define_operator(operator.add, ir.IRBuilder.fadd, ir.IRBuilder.add)
_define_operator(operator.sub, ir.IRBuilder.fsub, ir.IRBuilder.sub)
_define_operator(operator.mul, ir.IRBuilder.fmul, ir.IRBuilder.mul)
_define_operator(operator.truediv, ir.IRBuilder.fdiv)
_define_operator(operator.and_, None, ir.IRBuilder.and_)
_define_operator(operator.or_, None, ir.IRBuilder.or_)
_define_operator(operator.xor, None, ir.IRBuilder.xor)
_define_operator(operator.lshift, None, ir.IRBuilder.shl)
_define_operator(operator.rshift, None, ir.IRBuilder.lshr)
_define_comparison(operator.lt, "<")
_define_comparison(operator.le, "<=")
_define_comparison(operator.gt, ">")
_define_comparison(operator.ge, ">=")
_define_comparison(operator.eq, "==")

type_callable(operator.neg)(lambda context: lambda x: FLOATS if common(x) == FLOATS else None)
lower_builtin(operator.neg, Vector)(lambda context, builder, _, values: builder.fneg(values[0]))
