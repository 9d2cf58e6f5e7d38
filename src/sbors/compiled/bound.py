"""Calling compiled code through function pointers, so that one compiled caller serves any callee.

The callee is called a *step*. Its first argument is a pointer to a tuple, which `bind` sets up
once. Otherwise, Numba would pass each of the tuple's arrays as seven machine words in every call.
"""

import functools
from typing import Any, NamedTuple

import numpy as np
from numba import typeof, types
from numba.core import cgutils

from sbors.compiled.jit import COMPILING
from sbors.compiled.vector import primitive


class Bound(NamedTuple):
    """A compiled function's address, and a pointer to a tuple that is its first argument.

    By convention, the function calls this argument `reference`, and the tuple is `reference[0]`.
    """

    address: Any
    reference: Any


class _Memory(bytearray):
    kept: Any  # references that keep a compiled function and its arrays from being freed


def step_signature(first: Any, *others: Any) -> Any:
    """Return the Numba signature of f(pointer to `first`, *others), which returns nothing."""
    return types.none(types.CPointer(typeof(first)), *map(typeof, others))


def bind(step: Any, first: tuple[Any, ...]) -> Bound:
    """Bind the tuple `first` as the first argument of the compiled function `step`.

    `first` holds numbers and arrays, and its type must match the function's signature exactly.
    """
    if not COMPILING:
        return Bound(step, [first])
    memory = _Memory(np.array(_words(first), np.int64))
    memory.kept = step, first
    return Bound(_address(step), np.frombuffer(memory, np.int64))


# Looking up a function's address takes as long as simulating 1,000 rounds.
@functools.lru_cache(64)
def _address(step: Any) -> int:
    (result,) = step.overloads.values()
    return result.library.get_pointer_to_function(result.fndesc.llvm_func_name)


def _words(value: Any) -> list[Any]:
    """Flatten a value to 64-bit words as Numba stores it, but without array reference counts."""
    if isinstance(value, np.ndarray):
        return [0, 0, value.size, value.itemsize, value.ctypes.data, *value.shape, *value.strides]
    if isinstance(value, tuple):
        return [word for member in value for word in _words(member)]
    return [np.float64(value).view(np.int64) if isinstance(value, float) else value]


@primitive(lambda bound, rest: types.none, lambda bound, rest: bound[0](bound[1], *rest))
def call(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """call(bound, arguments): call a function pointer without type checks. Errors propagate."""
    address, memory = cgutils.unpack_tuple(builder, values[0])
    pointer = context.make_array(signature.args[0][1])(context, builder, memory).data
    kinds, convention = [types.CPointer(types.int64), *signature.args[1]], context.call_conv
    step = builder.inttoptr(address, convention.get_function_type(types.none, kinds).as_pointer())
    arguments = [pointer, *cgutils.unpack_tuple(builder, values[1])]
    status, _ = convention.call_function(builder, step, types.none, kinds, arguments)
    with cgutils.if_unlikely(builder, status.is_error):
        convention.return_status_propagate(builder, status)
    return context.get_dummy_value()
