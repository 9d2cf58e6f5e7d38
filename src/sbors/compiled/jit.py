"""Compiling plain Python with Numba.

The decorators leave a function unchanged for Python callers, and register it with Numba for
compiled callers. Compilation starts in `compiled_for` or `compile_step`. With `NUMBA_DISABLE_JIT=1`
nothing is compiled at all, and the same source runs in the interpreter.
"""

import contextlib
import inspect
from collections.abc import Callable
from typing import Any, TypeVar

import numba
import numpy as np
from numba import types
from numba.core.compiler_lock import global_compiler_lock
from numba.core.typing.templates import AbstractTemplate, AttributeTemplate, infer_getattr
from numba.extending import lower_builtin, register_jitable

from sbors.compiled.cache import DiskCache
from sbors.compiled.inner import InnerCompiler

Function = TypeVar("Function", bound=Callable[..., Any])
Class = TypeVar("Class", bound=type)

COMPILING = not numba.config.DISABLE_JIT

# Numba's fastmath stays off, so every operation rounds as IEEE 754 specifies, on any processor.
OPTIONS: dict[str, Any] = {"error_model": "numpy"}
_INNER = {**OPTIONS, "no_cfunc_wrapper": True, "pipeline_class": InnerCompiler}
INLINED = {**_INNER, "forceinline": True}


def jitable(function: Function) -> Function:
    """Make a Python function callable from compiled code, where it is inlined."""
    return register_jitable(**INLINED)(function)


def not_inlined(function: Function) -> Function:
    """Make a function callable from compiled code without inlining, which saves compile time."""
    return register_jitable(**_INNER)(function)


def foreign(function: Function, **options: bool) -> Function:
    """Wrap a function, such as a user's, with `numba.njit`, for calls from compiled code only."""
    options |= {"no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return numba.njit(**OPTIONS, **options)(function)


def part(named_tuple: Class) -> Class:
    """Let compiled code call a NamedTuple's public methods. Fields that change must be arrays."""
    for name, member in vars(named_tuple).items():
        if inspect.isfunction(member) and not name.startswith("_"):
            _methods[named_tuple, name] = _method_template(jitable(member))
    return named_tuple


_methods: dict[tuple[type, str], Any] = {}


@infer_getattr
class _Methods(AttributeTemplate):
    """Look up a named tuple's methods by its class, which Numba's `overload_method` cannot do."""

    key = types.BaseNamedTuple

    def generic_resolve(self, kind: Any, name: str) -> Any:
        template = _methods.get((kind.instance_class, name))
        return template and types.BoundFunction(template, kind)


def _method_template(function: Callable[..., Any]) -> type:
    """Return a Numba template that compiles `x.method(...)` as `function(x, ...)`."""

    class Method(AbstractTemplate):
        key = function, "as a method"

        def generic(self, arguments: Any, keywords: Any) -> Any:
            callee = self.context.resolve_value_type(function)
            return callee.get_call_type(self.context, (self.this, *arguments), keywords).as_method()

    @lower_builtin(Method.key, types.VarArg(types.Any))
    def call(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        callee = context.typing_context.resolve_value_type(function)
        typed = callee.get_call_type(context.typing_context, signature.args, {})
        return context.get_function(callee, typed)(builder, values)

    return Method


def compile_step(function: Any, signature: Any, *, allocates: bool, cached: bool = True) -> Any:
    """Compile a function that other compiled code will call through a function pointer."""
    if not COMPILING:
        return function
    return _compile(function, signature, cached, _nrt=allocates, no_cpython_wrapper=True)


def compiled_for(
    function: Function, *arguments: Any, allocates: bool = True, nogil: bool = True
) -> Function:
    """Return the function compiled for the types of these arguments. Never pass it other types.

    Calls skip Numba's slow type check, and release the GIL if `nogil` is true. With
    `allocates=False`, the code is compiled without reference counting.
    """
    if not COMPILING:
        # Make 0 / 0 give NaN without a warning, as it does in compiled code.
        return np.errstate(all="ignore")(function)
    key = function, _type_key(arguments)
    if key not in _compiled:
        with global_compiler_lock:
            if key not in _compiled:
                signature = tuple(map(numba.typeof, arguments))
                cached = all(map(_is_cacheable, arguments))
                # User-written classes are never cached, and may need Numba's runtime to allocate.
                nrt = allocates or not cached
                _compiled[key] = _compile(function, signature, cached, _nrt=nrt, nogil=nogil)
    (result,) = _compiled[key].overloads.values()
    return result.entry_point


_compiled: dict[Any, Any] = {}


def _compile(function: Any, signature: Any, cached: bool, **options: bool) -> Any:
    dispatcher = numba.njit(no_cfunc_wrapper=True, **OPTIONS, **options)(function)
    if cached:
        dispatcher._cache = DiskCache(function)
    with dispatcher._cache.locked(signature) if cached else contextlib.nullcontext():
        dispatcher.compile(signature)
    return dispatcher


def _type_key(value: Any) -> Any:
    """Return a hashable stand-in for a value's Numba type, 100 times faster than `typeof`."""
    if isinstance(value, np.ndarray):
        return value.dtype, value.ndim, value.flags.c_contiguous, value.flags.writeable
    return (type(value), *map(_type_key, value)) if isinstance(value, tuple) else type(value)


def _is_cacheable(value: Any) -> bool:
    """Return whether all named tuples in `value` are from sbors, as the disk cache requires.

    The cache notices edits to the source of sbors, but not to a user's classes.
    """
    if not isinstance(value, tuple):
        return True
    ours = type(value) is tuple or type(value).__module__.startswith("sbors.")
    return ours and all(map(_is_cacheable, value))
