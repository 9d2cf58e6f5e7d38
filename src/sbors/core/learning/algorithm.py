"""A built-in algorithm: one formula, which is applied to every item and to q.

    @algorithm(theta=EachRound(shared_draw), R=Number(10), width=Number(1))
    def example(selects, skips, theta, width):
        return selects / (selects + skips) + theta * width

The names of a formula's arguments determine what it receives:

    selects, skips      the item's counts c_i and f_i; for q, they are n_e and n_a
    mean, sd            instead of counts, the posterior of the item's logit for the user's features
    revenue             the item's r_i
    rng                 random draws, separate for each item
    state               everything that the platform knows in this round (`state.State`)
    last_guesses        each item's guess in the previous round
    adapts              whether the option `adapt` is on and the preferences do not decay
    a parameter         declared as a Number or a Choice
    a per-round value   declared as EachRound(function)

The function of an EachRound names its arguments in the same way. It cannot take per-item arguments,
and a draw from its `rng` is a single number. `for_q` declares a separate formula for q.
"""

import inspect
import pkgutil
from collections.abc import Callable
from typing import Any, NamedTuple

from sbors.compiled.jit import compile_step, jitable
from sbors.compiled.steps import formula_step
from sbors.core.learning.policy import Policy, policy_signature
from sbors.core.learning.state import state_of
from sbors.core.parameters import Choice, Number

Formula = Callable[..., Any]


class EachRound(NamedTuple):
    """Declares a value that a policy computes once per round, and uses in all its guesses."""

    function: Formula


class Algorithm(Policy):
    """A built-in policy: a formula and its parameters, as `@algorithm` returns it."""

    built_in = True

    def __init__(
        self,
        formula: Formula,
        for_q: Formula | None,
        declared: dict[str, Number | Choice | EachRound],
    ) -> None:
        parameters = {k: v for k, v in declared.items() if not isinstance(v, EachRound)}
        super().__init__(jitable(formula), parameters)
        self._each_round = {k: v.function for k, v in declared.items() if isinstance(v, EachRound)}
        self._for_q = for_q
        self.needs_features = "mean" in inspect.signature(formula).parameters

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle by name, since any process can import a built-in algorithm."""
        return pkgutil.resolve_name, (f"{self.function.__module__}:{self.name}",)

    def _compile(self) -> Any:
        state = None if self.needs_features else state_of
        step = formula_step(
            self.function, self._for_q, self._each_round, list(self.parameters), state
        )
        return compile_step(step, policy_signature(self.needs_features), allocates=False)


def algorithm(
    *, for_q: Formula | None = None, **declared: Number | Choice | EachRound
) -> Callable[[Formula], Algorithm]:
    """Return a decorator that turns a per-item formula into a built-in policy."""
    return lambda formula: Algorithm(formula, for_q, declared)
