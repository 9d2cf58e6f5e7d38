"""Declaring and compiling user-written code, and reporting the errors in it."""

import inspect
import linecache
import pickle
import re
import sys
import uuid
import warnings
import weakref
from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import Any

import cloudpickle
from numba.np.unsafe.ndarray import to_fixed_tuple

from sbors.compiled.jit import COMPILING, compile_step, foreign
from sbors.core.parameters import Choice, Number
from sbors.util.digest import PACKAGE
from sbors.util.errors import InputError
from sbors.util.limits import Range

ITEM_MEMORY = Range(0, 1000, whole=True)

_by_token: "weakref.WeakValueDictionary[str, OwnCode]" = weakref.WeakValueDictionary()
_recently_received: deque["OwnCode"] = deque(maxlen=64)


class OwnCode:
    """The base class for a user-written policy, agent or user model."""

    kind: str  # what error messages call the user's code, such as "policy" or "user model"
    decorator: str
    # The names of the fixed first arguments of the user's function, such as "state" and "rng".
    leading: tuple[str, ...]
    item_memory = 0
    if_not_compiled = ""  # a hint for the error message when the user's code does not compile

    def __init__(
        self, function: Callable[..., Any], declared: dict[str, Any], token: str | None = None
    ) -> None:
        self.function, self.name = function, function.__name__
        self.file = file_of(function)
        self._declared, declared = declared, dict(declared)
        # Declaring `item_memory=n` gives the user's code n numbers of storage per item.
        # If `item_memory` is declared as a `Number` or `Choice`, it is an ordinary parameter.
        if not isinstance(declared.get("item_memory"), Number | Choice):
            self.item_memory = int(ITEM_MEMORY.check("item_memory", declared.pop("item_memory", 0)))
        names = self._order_of(list(declared))
        self.parameters: dict[str, Number | Choice] = {name: declared[name] for name in names}
        for name, parameter in self.parameters.items():
            if not isinstance(parameter, Number | Choice):
                raise InputError(f"declare the parameter {name} as a Number or a Choice")
        self._token = token or uuid.uuid4().hex
        _by_token[self._token] = self

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the user's function by value, since a worker process may fail to import it."""
        code = cloudpickle.dumps((self.function, self._declared))
        return _received, (type(self), self._token, code)

    def mistake(self, problem: str, line: int | None = None) -> InputError:
        """Return an InputError that reports `problem` with the user code's file, line and name."""
        where = f"{self.file}, line {line}" if line else self.file
        return InputError(f"{where}: the {self.kind} {self.name} {problem}")

    def warn(self, problem: str) -> None:
        """Warn about a likely mistake in the user's code."""
        warnings.warn(str(self.mistake(problem)), stacklevel=2)

    def _order_of(self, declared: list[str]) -> list[str]:
        """Check the signature of the user's function, and sort the names `declared` to match it."""
        names, first = list(inspect.signature(self.function).parameters), len(self.leading)
        if len(names) < first or set(names[first:]) != set(declared):
            hint = "; above a class, write @agent" * inspect.isclass(self.function)
            raise InputError(self._must_take(declared) + hint)
        return names[first:]

    def _must_take(self, declared: list[str]) -> str:
        return f"the {self.kind} {self.name} must take ({', '.join([*self.leading, *declared])})"

    def _compiled(self, make_step: Callable[[Any, Any], Any], signature: Any) -> Any:
        """Compile a wrapper around the user's function, and report failure as an InputError.

        `make_step(function, to_tuple)` builds the wrapper. Its argument `to_tuple` converts an
        array of parameter values to a tuple, which the wrapper can unpack with `*`.
        """
        function = foreign(self.function, boundscheck=True)
        step = make_step(function, _as_tuple(len(self.parameters)))
        try:
            return compile_step(step, signature, allocates=True, cached=False)
        except Exception as error:
            cause = f"{_compiler_message(error)}{self.if_not_compiled}"
            raise self.mistake(f"does not compile: {cause}") from None


def file_of(code: Any) -> Path:
    """Return the source file of a function or an agent class.

    A class from a notebook has no module file, so the file of its `recommend` method is used.
    """
    if not inspect.isclass(code):
        return Path(code.__code__.co_filename)
    of_module = getattr(sys.modules.get(code.__module__), "__file__", None)
    if of_module:
        return Path(of_module)
    return file_of(inspect.unwrap(inspect.getattr_static(code, "recommend")))


def _received(kind: type[OwnCode], token: str, pickled: bytes) -> OwnCode:
    """Unpickle user code, or reuse the object with the id `token`, to avoid compiling it again."""
    known = _by_token.get(token)
    if known is None:
        function, declared = pickle.loads(pickled)
        known = kind(function, declared, token)
        _recently_received.append(known)
    return known


def _as_tuple(length: int) -> Any:
    """Return a function that turns an array into a tuple of fixed length, for Numba to unpack."""
    if not COMPILING:
        return lambda values: tuple(values[:length])
    return foreign((lambda values: to_fixed_tuple(values, length)) if length else lambda _: ())


def _compiler_message(error: Exception) -> str:
    """Reduce Numba's long error report to the cause and the offending line of the user's code."""
    text = re.sub(r"\x1b\[[\d;]*m", "", str(error))
    lines = [line.strip() for line in text.splitlines()]
    cause = next((line for line in lines if line and not line.startswith("Failed in")), "")
    locations = re.findall(r'File "(.*)", line (\d+)', text)
    package = PACKAGE.resolve()
    outside = (x for x in locations if not Path(x[0]).resolve().is_relative_to(package))
    file, line = next(outside, ("", 0))
    if not line and "setitem" in cause:
        return "it must return one number, the guess of q"
    if re.match(r"- Resolution failure|Unknown attribute \S+ of type Rng", cause) and "Rng" in text:
        cause = "rng has random(), normal() and beta(a, b), which take and give single numbers"
    elif name := re.match(r"Unknown attribute '(\w+)' of type Module\(<module '([\w.]+)'", cause):
        cause = f"Numba has no {name[2]}.{name[1]}"
    elif name := re.match(r"Unknown attribute '(\w+)' of type State", cause):
        cause = f"state has no {name[1]}; the library's reference lists its fields, under State"
    elif "Cannot determine Numba type of <class 'function'>" in cause:
        cause = "a helper function needs @numba.njit"
    elif call := re.search(r"No implementation of function.*?>>> (.*?)\n", text, re.DOTALL):
        cause = f"Numba has no {call[1]}"
    source = linecache.getline(file, int(line)).strip()
    return (
        f"line {line}: {cause.rstrip('.')}" + f", in `{source}`" * bool(source) if line else cause
    )
