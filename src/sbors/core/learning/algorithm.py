"""A built-in algorithm: one formula, which is applied to every item and to q.

    @algorithm(theta=EachRound(shared_draw), R=Number(10), width=Number(1))
    def example(selects, skips, theta, width):
        return selects / (selects + skips) + theta * width

A formula asks for what it needs by the names of its arguments:

    selects, skips      the item's counts c_i and f_i; for q, they are n_e and n_a
    mean, sd            in their place, the posterior of the item's logit for this user's features
    revenue             the item's r_i
    rng                 random draws, separate for each item
    state               all that the platform knows in this round (`state.State`)
    last_guesses        each item's guess of the round before
    adapts              whether the option `adapt` is on, and forgets no preference
    a parameter         declared as a Number or a Choice
    a value of a round  declared as EachRound(function)

The function of an EachRound asks for its arguments in the same way. It cannot have those of a
single item, and a draw from its `rng` is one number. `for_q` gives q a formula of its own.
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
    """A value that is computed once a round, and shared by all items and q."""

    function: Formula


class Algorithm(Policy):
    """A formula with its declarations. Made by the `algorithm` decorator."""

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
        """Another process has the same package, so the name is enough."""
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
    """Make an algorithm of a formula."""
    return lambda formula: Algorithm(formula, for_q, declared)
