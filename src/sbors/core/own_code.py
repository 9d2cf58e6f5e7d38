"""Code that a user has written: its declarations, its compilation and its mistakes."""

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
    """The base of a user's policy, agent or user model."""

    kind: str  # what messages call it
    decorator: str
    leading: tuple[str, ...]  # the function's arguments before its parameters
    item_memory = 0
    if_not_compiled = ""  # advice

    def __init__(
        self, function: Callable[..., Any], declared: dict[str, Any], token: str | None = None
    ) -> None:
        self.function, self.name = function, function.__name__
        self.file = file_of(function)
        self._declared, declared = declared, dict(declared)
        if not isinstance(declared.get("item_memory"), Number | Choice):  # or it is a parameter
            self.item_memory = int(ITEM_MEMORY.check("item_memory", declared.pop("item_memory", 0)))
        names = self._order_of(list(declared))
        self.parameters: dict[str, Number | Choice] = {name: declared[name] for name in names}
        for name, parameter in self.parameters.items():
            if not isinstance(parameter, Number | Choice):
                raise InputError(f"declare the parameter {name} as a Number or a Choice")
        self._token = token or uuid.uuid4().hex
        _by_token[self._token] = self

    def __reduce__(self) -> tuple[Any, ...]:
        """Send the function's code, since another process may not be able to import it."""
        code = cloudpickle.dumps((self.function, self._declared))
        return _received, (type(self), self._token, code)

    def mistake(self, problem: str, line: int | None = None) -> InputError:
        """Return the error for a mistake in this code."""
        where = f"{self.file}, line {line}" if line else self.file
        return InputError(f"{where}: the {self.kind} {self.name} {problem}")

    def warn(self, problem: str) -> None:
        """Tell of a likely mistake in this code."""
        warnings.warn(str(self.mistake(problem)), stacklevel=2)

    def _order_of(self, declared: list[str]) -> list[str]:
        """Check the function's arguments, and return the parameters in the order it takes them."""
        names, first = list(inspect.signature(self.function).parameters), len(self.leading)
        if len(names) < first or set(names[first:]) != set(declared):
            hint = "; above a class, write @agent" * inspect.isclass(self.function)
            raise InputError(self._must_take(declared) + hint)
        return names[first:]

    def _must_take(self, declared: list[str]) -> str:
        return f"the {self.kind} {self.name} must take ({', '.join([*self.leading, *declared])})"

    def _compiled(self, make_step: Callable[[Any, Any], Any], signature: Any) -> Any:
        """Compile `make_step(function, values)`, where `values` spreads the parameters."""
        function = foreign(self.function, boundscheck=True)
        step = make_step(function, _as_tuple(len(self.parameters)))
        try:
            return compile_step(step, signature, allocates=True, cached=False)
        except Exception as error:
            cause = f"{_compiler_message(error)}{self.if_not_compiled}"
            raise self.mistake(f"does not compile: {cause}") from None


def file_of(code: Any) -> Path:
    """Return the file of a function, or of an agent's class. A notebook's module has none."""
    if not inspect.isclass(code):
        return Path(code.__code__.co_filename)
    of_module = getattr(sys.modules.get(code.__module__), "__file__", None)
    if of_module:
        return Path(of_module)
    return file_of(inspect.unwrap(inspect.getattr_static(code, "recommend")))


def _received(kind: type[OwnCode], token: str, pickled: bytes) -> OwnCode:
    """A worker gets the code with every task, and compiles it for the first alone."""
    known = _by_token.get(token)
    if known is None:
        function, declared = pickle.loads(pickled)
        known = kind(function, declared, token)
        _recently_received.append(known)
    return known


def _as_tuple(length: int) -> Any:
    """Compiled code can spread a tuple over arguments only if it knows the length."""
    if not COMPILING:
        return lambda values: tuple(values[:length])
    return foreign((lambda values: to_fixed_tuple(values, length)) if length else lambda _: ())


def _compiler_message(error: Exception) -> str:
    """Keep the cause and the user's line from Numba's long report."""
    text = re.sub(r"\x1b\[[\d;]*m", "", str(error))
    lines = [line.strip() for line in text.splitlines()]
    cause = next((line for line in lines if line and not line.startswith("Failed in")), "")
    places = re.findall(r'File "(.*)", line (\d+)', text)
    ours = PACKAGE.resolve()
    file, line = next((x for x in places if not Path(x[0]).resolve().is_relative_to(ours)), ("", 0))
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
