"""A user's own policy: a function `(state, rng, u, *parameters)` that fills u and returns q."""

import inspect
import pickle
import re
import uuid
import weakref
from collections import deque
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import cloudpickle
import numba
from numba.np.unsafe.ndarray import to_fixed_tuple

from sbors.checks import Range
from sbors.compiled.jit import COMPILING, OPTIONS, compile_step
from sbors.compiled.rng import Rng
from sbors.counts.table import Counts, Q
from sbors.errors import InputError
from sbors.learning.parameters import Choice, Number
from sbors.learning.policy import Policy, step_signature
from sbors.learning.state import Platform, state_of

ITEM_MEMORY = Range(0, 1000, whole=True)

_by_token: "weakref.WeakValueDictionary[str, CustomPolicy]" = weakref.WeakValueDictionary()
_recently_received: deque["CustomPolicy"] = deque(maxlen=64)


class GuessedNaN(Exception):
    """Raised by compiled code, with the round."""


class CustomPolicy(Policy):
    """A function with its declared parameters. Made by the `policy` decorator."""

    built_in = False

    def __init__(
        self,
        function: Callable[..., float],
        declared: dict[str, Any],
        token: str | None = None,
    ) -> None:
        self._declared, declared = declared, dict(declared)
        if not isinstance(declared.get("item_memory"), Number | Choice):  # or it is a parameter
            self.item_memory = int(ITEM_MEMORY.check("item_memory", declared.pop("item_memory", 0)))
        names = list(inspect.signature(function).parameters)
        if len(names) < 3 or set(names[3:]) != set(declared):
            expected = ", ".join(["state", "rng", "u", *declared])
            raise InputError(f"the policy {function.__name__} must take ({expected})")
        super().__init__(function, {name: declared[name] for name in names[3:]})
        self._token = token or uuid.uuid4().hex
        _by_token[self._token] = self

    def __reduce__(self) -> tuple[Any, ...]:
        """Send the function's code, since another process may not be able to import it."""
        return _received, (self._token, cloudpickle.dumps((self.function, self._declared)))

    def mistake(self, problem: str) -> InputError:
        """Return the error for a mistake in this policy."""
        return InputError(f"{self.file}: the policy {self.name} {problem}")

    def blame(self, error: Exception) -> Exception:
        if isinstance(error, GuessedNaN):
            return self.mistake(f"guessed NaN in round {error.args[0]}")
        if not COMPILING:  # The traceback leads a debugger to the line.
            return error
        return self.mistake(f"raised {type(error).__name__}: {error}")

    def _compile(self) -> Any:
        function = numba.njit(boundscheck=True, **OPTIONS)(self.function)
        values = _as_tuple(len(self.parameters))

        def step(reference: Sequence[Platform], counts: Counts, t: int) -> None:
            platform = reference[0]
            state, guesses = state_of(platform, counts, t), platform.guesses
            u = guesses[: len(platform.revenue)]
            q = function(state, Rng(platform.stream), u, *values(platform.parameters))
            guesses[Q] = q
            for guess in guesses:
                if guess != guess:
                    raise GuessedNaN(t)

        try:
            return compile_step(step, step_signature(), allocates=True, cached=False)
        except Exception as error:
            raise self.mistake(f"does not compile: {_compiler_message(error)}") from None


def policy(function: Callable[..., float] | None = None, /, **parameters: Any) -> Any:
    """Make a policy of a function `(state, rng, u, *parameters)` that fills u and returns q.

    Each keyword declares a parameter, as a Number or a Choice. `item_memory=k` instead asks for k
    numbers for each item, in `state.item_memory`. See docs/custom-policies.md.
    """
    if function is None:
        return lambda function: CustomPolicy(function, parameters)
    return CustomPolicy(function, parameters)


def _received(token: str, pickled: bytes) -> CustomPolicy:
    """A worker gets the policy with every task, and compiles it for the first alone."""
    known = _by_token.get(token)
    if known is None:
        function, declared = pickle.loads(pickled)
        known = CustomPolicy(function, declared, token)
        _recently_received.append(known)
    return known


def _as_tuple(length: int) -> Any:
    """Compiled code can spread a tuple over arguments only if it knows the length."""
    if not COMPILING:
        return tuple
    return numba.njit((lambda values: to_fixed_tuple(values, length)) if length else lambda _: ())


def _compiler_message(error: Exception) -> str:
    """Keep the cause and the user's line from Numba's long report."""
    text = re.sub(r"\x1b\[[\d;]*m", "", str(error))
    lines = [line.strip() for line in text.splitlines()]
    cause = next((line for line in lines if line and not line.startswith("Failed in")), "")
    places = re.findall(r'File "(.*)", line (\d+)', text)
    line = next((line for file, line in places if Path(file).name != Path(__file__).name), None)
    if line is None and "setitem" in cause:
        return "it must return one number, the guess of q"
    return f"line {line}: {cause}" if line else cause
