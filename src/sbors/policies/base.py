"""A policy: the step that turns the counts into a guess (u', q')."""

import inspect
import re
import threading
from collections.abc import Callable, Mapping
from pathlib import Path
from types import FunctionType
from typing import Any

import numba
import numpy as np
from numba import types
from numba.np.unsafe.ndarray import to_fixed_tuple

from sbors.checks import unknown
from sbors.compiled.arrays import Floats
from sbors.compiled.jit import OPTIONS, compile_entry, inline
from sbors.compiled.stream import Stream
from sbors.errors import InputError
from sbors.policies.parameters import Choice, Number, Value
from sbors.policies.rng import Rng
from sbors.policies.state import GUESS, read_state

# The one signature of every compiled policy, so that one compiled loop can call them all.
_ROW = types.float64[::1]
STEP = types.float64(
    types.float64[:, ::1],
    types.int64,
    types.float64,
    types.float64,
    types.int64,
    _ROW,
    types.uint64[::1],
    _ROW,
)

# Columns of the tables, and arguments of `simulate` and `Recommender`.
RESERVED = frozenset(
    re.findall(
        r"\w+",
        """experiment scenario algorithm seed seeds t horizon regret length abandonment payoff
        optimism runs mean low high sd median p99 model t_from t_to coefficient intercept exponent
        error rank reference ratio p99_ratio instance batch revenue c max_length log encoding""",
    )
)

_formula: Any = None  # Each policy's copy of `_step` has its own of these two.
_VALUES = 1


def _step(
    board: Floats,
    items: int,
    t: float,
    c: float,
    cap: int,
    memory: Floats,
    stream: Stream,
    values: Floats,
) -> float:
    state = read_state(board, items, t, c, cap, memory)
    parameters = to_fixed_tuple(values, _VALUES)[:-1]
    return _formula(state, Rng(stream), board[GUESS][:items], *parameters)


class Policy:
    """A named function with its declared parameters. Made by the `policy` decorator."""

    def __init__(
        self, function: Callable[..., float], declared: dict[str, Number | Choice]
    ) -> None:
        self.name = function.__name__
        self.file = Path(function.__code__.co_filename)
        self.built_in = self.file.parent == Path(__file__).parent
        self._function = function
        self._compiled: Any = None
        self._lock = threading.Lock()

        names = list(inspect.signature(function).parameters)
        if len(names) < 3 or set(names[3:]) != set(declared):
            expected = ", ".join(["state", "rng", "u", *declared])
            raise InputError(f"the policy {self.name} must take ({expected})")
        for name, parameter in declared.items():
            if not isinstance(parameter, Number | Choice):
                raise InputError(f"declare the parameter {name} as a Number or a Choice")
            if name in RESERVED or name.endswith(("_low", "_high")):
                raise InputError(f"the name {name!r} is taken; call the parameter something else")
        self.parameters = {name: declared[name] for name in names[3:]}

    def __repr__(self) -> str:
        return f"<policy {self.name}>"

    def resolve(self, given: Mapping[str, object]) -> dict[str, Value]:
        """Check the given parameters and fill in the defaults."""
        values = {name: parameter.default for name, parameter in self.parameters.items()}
        for name, value in given.items():
            if name not in values:
                raise InputError(unknown(f"{self.name} parameter", name, values))
            try:
                values[name] = self.parameters[name].parse(value)
            except InputError as error:
                raise InputError(f"{name} {error}") from None
        return values

    def encode(self, values: Mapping[str, Value]) -> Floats:
        """Pack resolved parameters, and a 0, since Numba makes no tuple of an empty array."""
        return np.array(
            [*(kind.encode(values[name]) for name, kind in self.parameters.items()), 0.0]
        )

    def step(self) -> Any:
        """Return the compiled function of signature STEP: it fills the guesses and returns q'."""
        with self._lock:
            if self._compiled is None:
                try:
                    self._compiled = self._compile()
                except Exception as error:
                    if self.built_in:
                        raise
                    raise self.blame(f"does not compile: {_compiler_message(error)}") from None
            return self._compiled

    def blame(self, problem: str) -> InputError:
        """Return the error for a mistake in this policy."""
        return InputError(f"{self.file}: the policy {self.name} {problem}")

    def _compile(self) -> Any:
        if self.built_in:
            formula = inline(self._function)
        else:
            formula = numba.njit(boundscheck=True, **OPTIONS)(self._function)
        # A copy with its own globals, since Numba cannot cache a closure over a compiled function.
        names = {**globals(), "_formula": formula, "_VALUES": len(self.parameters) + 1}
        step = FunctionType(_step.__code__, names)
        step.__qualname__ = f"{'step' if self.built_in else 'custom'}_{self.name}"
        return compile_entry(step, STEP, own=self.built_in)


def policy(function: Callable[..., float] | None = None, /, **parameters: Number | Choice) -> Any:
    """Make a policy of a function `(state, rng, u, *parameters)` that fills u and returns q.

    Numba compiles the function. See docs/custom-policies.md.
    """
    if function is None:
        return lambda function: Policy(function, parameters)
    return Policy(function, parameters)


def _compiler_message(error: Exception) -> str:
    """Keep the cause and the user's line from Numba's long report."""
    text = re.sub(r"\x1b\[[\d;]*m", "", str(error))
    lines = [line.strip() for line in text.splitlines()]
    cause = next((line for line in lines if line and not line.startswith("Failed in")), "")
    places = re.findall(r'File "(.*)", line (\d+)', text)
    line = next((line for file, line in places if Path(file).name != Path(__file__).name), None)
    if line is None and "No conversion" in cause:
        return "it must return one number, the guess of q"
    return f"line {line}: {cause}" if line else cause
