"""A function that a user has written: its declarations, its compilation and its mistakes."""

import inspect
import pickle
import re
import uuid
import weakref
from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import Any

import cloudpickle
from numba.np.unsafe.ndarray import to_fixed_tuple

from sbors.compiled.jit import COMPILING, compile_step, foreign
from sbors.core.parameters import Choice, Number
from sbors.digest import PACKAGE
from sbors.errors import InputError
from sbors.limits import Range

ITEM_MEMORY = Range(0, 1000, whole=True)

_by_token: "weakref.WeakValueDictionary[str, OwnCode]" = weakref.WeakValueDictionary()
_recently_received: deque["OwnCode"] = deque(maxlen=64)


class OwnCode:
    """The base of a user's policy and of a user's user model."""

    kind: str  # what messages call it
    decorator: str
    leading: tuple[str, ...]  # the function's arguments before its parameters
    item_memory = 0

    def __init__(
        self, function: Callable[..., Any], declared: dict[str, Any], token: str | None = None
    ) -> None:
        self.function, self.name = function, function.__name__
        self.file = Path(function.__code__.co_filename)
        self._declared, declared = declared, dict(declared)
        if not isinstance(declared.get("item_memory"), Number | Choice):  # or it is a parameter
            self.item_memory = int(ITEM_MEMORY.check("item_memory", declared.pop("item_memory", 0)))
        names, first = list(inspect.signature(function).parameters), len(self.leading)
        if len(names) < first or set(names[first:]) != set(declared):
            expected = ", ".join([*self.leading, *declared])
            raise InputError(f"the {self.kind} {self.name} must take ({expected})")
        self.parameters: dict[str, Number | Choice] = {n: declared[n] for n in names[first:]}
        for name, parameter in self.parameters.items():
            if not isinstance(parameter, Number | Choice):
                raise InputError(f"declare the parameter {name} as a Number or a Choice")
        self._token = token or uuid.uuid4().hex
        _by_token[self._token] = self

    def __reduce__(self) -> tuple[Any, ...]:
        """Send the function's code, since another process may not be able to import it."""
        code = cloudpickle.dumps((self.function, self._declared))
        return _received, (type(self), self._token, code)

    def mistake(self, problem: str) -> InputError:
        """Return the error for a mistake in this code."""
        return InputError(f"{self.file}: the {self.kind} {self.name} {problem}")

    def _compiled(self, make_step: Callable[[Any, Any], Any], signature: Any) -> Any:
        """Compile `make_step(function, values)`, where `values` spreads the parameters."""
        function = foreign(self.function, boundscheck=True)
        step = make_step(function, _as_tuple(len(self.parameters)))
        try:
            return compile_step(step, signature, allocates=True, cached=False)
        except Exception as error:
            raise self.mistake(f"does not compile: {_compiler_message(error)}") from None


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
    theirs = (n for file, n in places if not Path(file).resolve().is_relative_to(PACKAGE.resolve()))
    line = next(theirs, None)
    if line is None and "setitem" in cause:
        return "it must return one number, the guess of q"
    return f"line {line}: {cause}" if line else cause
