"""A user's own algorithm in plain Python: a class with `recommend` and `update`."""

import inspect
from collections.abc import Mapping
from typing import Any

import numpy as np

from sbors.core.learning.policy import Policy
from sbors.core.own_code import OwnCode
from sbors.core.parameters import Value
from sbors.util.arrays import Floats
from sbors.util.errors import InputError, line_of, shown

_METHODS = {
    "recommend": "recommend(self)",
    "update": "update(self, sequence, selects, abandoned_at)",
}


class Agent(OwnCode, Policy):
    """A user's own algorithm class with its declared parameters, as `@agent` returns it."""

    kind, decorator, leading = "agent", "agent", ("revenue", "c", "max_length", "rng")
    built_in, is_agent = False, True

    def __init__(self, function: Any, declared: dict[str, Any], token: str | None = None) -> None:
        for name, form in _METHODS.items():
            if not isinstance(function, type) or not callable(getattr(function, name, None)):
                raise InputError(f"@agent goes above a class with the method {form}")
        OwnCode.__init__(self, function, declared, token)
        Policy.__init__(self, function, self.parameters)

    def __call__(self, *arguments: Any, **named: Any) -> Any:
        """Instantiate the user's class, so that it can still be called after `@agent` wraps it."""
        return self.function(*arguments, **named)

    def __mro_entries__(self, bases: tuple[Any, ...]) -> tuple[Any, ...]:
        """Return the user's class, so that it can still be subclassed after `@agent` wraps it."""
        return (self.function,)

    @property
    def keys(self) -> list[str]:
        """The names of the parameters. An agent keeps its own counts, so it takes no options."""
        return list(self.parameters)

    def start(
        self, known: tuple[Floats, float, int], seed: int, parameters: Mapping[str, Value]
    ) -> Any:
        """Instantiate the agent for one run. `known` is (revenues, c, max_length)."""
        revenue, c, cap = known
        leading = revenue.copy(), c, cap, np.random.default_rng(seed)
        if self._takes_names:
            return self(**dict(zip(self.leading, leading, strict=True)), **parameters)
        return self(*leading, **parameters)

    def raised(self, error: BaseException, t: int) -> InputError:
        """Return the error to report for an agent's exception in round t; t is 0 in `__init__`."""
        when = f"in round {t}" if t else "at its start"
        line = line_of(error, self.file) or self._line_of("update" if t else "__init__")
        return self.mistake(f"raised {type(error).__name__} {when}: {error}", line)

    def checked(self, answer: Any, items: int, cap: int, t: int) -> list[int]:
        """Validate the result of the agent's `recommend`, and return it as item indices."""
        try:
            array = np.asarray(answer)
        except ValueError:  # NumPy rejects nested lists of different lengths.
            array = np.asarray(None)
        sequence = array.tolist()
        if answer is None:
            fault = "is no list; return [] to offer no item"
        elif array.ndim != 1 or (sequence and array.dtype.kind not in "iu"):
            fault = "is not a list of whole numbers"
        elif sequence and not 0 <= min(sequence) <= max(sequence) < items:
            unknown = next(item for item in sequence if not 0 <= item < items)
            fault = f"holds the unknown item {unknown}; positions are 0 to {items - 1}"
        elif len(set(sequence)) < len(sequence):
            fault = f"holds the item {max(sequence, key=sequence.count)} more than once"
        elif len(sequence) > cap:
            fault = f"has {len(sequence)} items, but max_length is {cap}"
        else:
            return sequence
        problem = f"recommended {shown(answer)} in round {t}, which {fault}"
        raise self.mistake(problem, self._line_of("recommend"))

    def _order_of(self, declared: list[str]) -> list[str]:
        """Check that the agent's constructor takes the required arguments, and return `declared`.

        Also record whether `revenue`, `c`, `max_length` and `rng` can be passed to it by name.
        """
        signature, named = inspect.signature(self.function), dict.fromkeys(declared)
        try:
            signature.bind(**dict.fromkeys(self.leading), **named)
            self._takes_names = True
        except TypeError:
            self._takes_names = False
            try:
                bound = signature.bind(*self.leading, **named).arguments
            except TypeError as error:
                raise InputError(f"{self._must_take(declared)}: {error}") from None
            if any(bound.get(name, name) != name for name in self.leading):
                raise InputError(f"{self._must_take(declared)}, in this order") from None
        return declared

    def _line_of(self, method: str) -> int | None:
        code = getattr(getattr(self.function, method), "__code__", None)
        return code.co_firstlineno if code and code.co_filename == str(self.file) else None

    def _compile(self) -> Any:
        raise self.mistake("is plain Python, and has no compiled step")


def agent(cls: type | None = None, /, **parameters: Any) -> Any:
    """Turn a plain Python class into an algorithm for `simulate` and for studies.

    The class has `__init__(self, revenue, c, max_length, rng, *parameters)`, `recommend(self)` and
    `update(self, sequence, selects, abandoned_at)`. Each keyword of this decorator declares a
    parameter of the algorithm, as a `Number` or a `Choice`. See docs/custom-policies.md.
    """
    if cls is None:
        return lambda cls: Agent(cls, parameters)
    return Agent(cls, parameters)
