"""Handing things to compiled code cheaply.

A policy's step is called through its address, so that one compiled loop serves every policy.
"""

from typing import Any

from numba import types
from numba.core import cgutils

from sbors.compiled.jit import COMPILING
from sbors.compiled.vector import primitive


def address_of(step: Any) -> Any:
    """Return a compiled function's address, which holds while the function is kept."""
    if not COMPILING:
        return step
    (result,) = step.overloads.values()
    return result.library.get_pointer_to_function(result.fndesc.llvm_func_name)


@primitive(lambda value: types.CPointer(value), lambda value: [value])
def reference_to(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """reference_to(value): a pointer to a copy on the caller's stack. `pointer[0]` reads it.

    Numba would pass a tuple of arrays as some fifty words.
    """
    data = context.get_value_as_data(builder, signature.args[0], values[0])
    return cgutils.alloca_once_value(builder, data)


@primitive(lambda address, reference, counts, t: types.none, lambda step, *rest: step(*rest))
def call_step(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """call_step(address, reference, counts, t). An exception in the step is passed on."""
    kinds, convention = signature.args[1:], context.call_conv
    step = builder.inttoptr(values[0], convention.get_function_type(types.none, kinds).as_pointer())
    status, _ = convention.call_function(builder, step, types.none, kinds, values[1:])
    with cgutils.if_unlikely(builder, status.is_error):
        convention.return_status_propagate(builder, status)
    return context.get_dummy_value()


@primitive(lambda value: value, lambda value: value)
def borrowed(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    """borrowed(parts): the same tuple, but nobody counts the references to its arrays.

    Numba counts them, atomically, each time that a part is handed on. The caller must keep the
    original for as long as this is used.
    """

    def strip(kind: Any, value: Any) -> Any:
        if isinstance(kind, types.Array):
            array = context.make_array(kind)(context, builder, value)
            array.meminfo = cgutils.get_null_value(array.meminfo.type)
            return array._getvalue()
        if isinstance(kind, types.BaseTuple):
            members = zip(kind, cgutils.unpack_tuple(builder, value), strict=True)
            return context.make_tuple(builder, kind, [strip(*member) for member in members])
        return value

    return strip(signature.args[0], values[0])
