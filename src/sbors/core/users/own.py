"""Custom user models: a function `(state, rng, u, p, *parameters)` that changes u and p."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.bound import Bound, bind, call, step_signature
from sbors.compiled.jit import COMPILING, foreign, part
from sbors.compiled.padding import copy, padded
from sbors.compiled.rng import Rng, new_rng
from sbors.core.model.instance import Instance, problem_of
from sbors.core.model.payoff import payoff
from sbors.core.model.problem import Problem, depends_on_place
from sbors.core.model.solver import Solver, new_solver
from sbors.core.model.visit import Visit, visit
from sbors.core.own_code import OwnCode
from sbors.core.parameters import Value, encode, resolve
from sbors.core.users.alike import one_off_user
from sbors.core.users.interface import Traits
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError, shown

MEMORY = 64


class UserState(NamedTuple):
    """The `state` argument of a custom user model's function: the history before this round."""

    t: float  # the current round, starting at 1
    revenue: Floats
    views: Floats  # each item's number of views so far
    selects: Floats
    memory: Floats  # scratch numbers, initially 0, that the custom user model keeps between rounds
    # A row of scratch numbers for each item, initially 0 and kept between rounds.
    item_memory: Floats


class NotAProbability(Exception):
    """A custom user model set u or p outside [0, 1]. The arguments are (name, item, round)."""


class UserModelError(Exception):
    """A compiled custom user model raised an exception. The argument is the round's number.

    This class tells a user model's errors apart from a policy's. With Numba's JIT disabled, the
    original exception propagates instead, so that its traceback shows the faulty line.
    """


@part
class CountedUser(NamedTuple):
    """A simulated user whose visit increments the per-item counts `views` and `selects`."""

    truth: Problem
    best: Positions
    best_payoff: float
    segment: int
    features: Floats
    views: Floats
    selects: Floats

    def payoff(self, sequence: Positions) -> float:
        return payoff(self.truth, sequence)

    def visit(self, sequence: Positions, rng: Rng, scratch: Positions) -> Visit:
        result = visit(self.truth, sequence, rng.random(), scratch)
        for item in result.offer[: result.seen]:
            self.views[item] += 1
        if len(result.selects):
            self.selects[result.offer[result.seen - 1]] += 1
        return result


@part
class CustomUsers(NamedTuple):
    """One run's users under a custom model, whose function edits a copy of u and p each round."""

    step: Bound
    base: Problem
    state: UserState
    truth: Problem  # the current user's true u and p, overwritten in every round
    solver: Solver

    def next(self, t: int, rng: Rng) -> CountedUser:
        r, u, p = self.truth[:3]
        copy(self.base.u, u)
        copy(self.base.p, p)
        call(self.step, (rng, u, p, t))
        truth, best, earned, segment, x = one_off_user(self.truth, self.solver, r[:0])
        return CountedUser(truth, best, earned, segment, x, self.state.views, self.state.selects)


class OwnModel(OwnCode):
    """A custom user model's function and parameters, as returned by the `user_model` decorator."""

    kind, decorator, leading = "user model", "user_model", ("state", "rng", "u", "p")

    def __repr__(self) -> str:
        return f"<user model {self.name}>"

    def __call__(self, instance: Instance, /, **parameters: object) -> "OwnUsers":
        """Apply this model, with these parameter values, to an instance, for use in `simulate`."""
        if not isinstance(instance, Instance):
            raise InputError(f"{self.name} takes an Instance, not {shown(instance)}")
        if instance.leave or instance.resume:
            raise InputError(f"{self.name} counts views, so it cannot go with leave or resume")
        return OwnUsers(self, instance, resolve(self.name, self.parameters, parameters))

    def blame(self, error: NotAProbability | UserModelError) -> InputError:
        """Convert an exception from the compiled loop into an InputError that names this model."""
        if isinstance(error, NotAProbability):
            name, item, t = error.args
            return self.mistake(f"set {name}[{item}] to NaN or outside [0, 1] in round {t}")
        advice = "run with NUMBA_DISABLE_JIT=1 to see it"
        return self.mistake(f"raised an exception in round {error.args[0]}; {advice}")

    @cached_property
    def step(self) -> Any:
        row = np.zeros(1)
        state = UserState(0.0, row, row, row, row, np.zeros((1, 1)))
        return self._compiled(_make_step, step_signature((state, row), new_rng(), row, row, 1))


class OwnUsers:
    """A custom user model applied to an instance. Regret uses the optimum for each round's user."""

    def __init__(self, model: OwnModel, instance: Instance, parameters: dict[str, Value]) -> None:
        self.model, self.instance, self.parameters = model, instance, parameters
        self.revenue, self.c, self.max_length = instance.revenue, instance.c, instance.max_length
        self.traits = Traits(exact=not depends_on_place(problem_of(instance)))

    def users(self) -> CustomUsers:
        base, items = problem_of(self.instance), len(self.instance)
        counted = np.zeros(items), np.zeros(items)
        memories = np.zeros(MEMORY), np.zeros((items, self.model.item_memory))
        parameters = encode(self.model.parameters, self.parameters)
        state = UserState(0.0, base.r.copy(), *counted, *memories)
        truth = base._replace(r=padded(base.r), u=padded(base.u), p=padded(base.p))
        return CustomUsers(
            bind(self.model.step, (state, parameters)), base, state, truth, new_solver(truth)
        )


def _make_step(function: Any, to_tuple: Any) -> Any:
    @foreign
    def apply(state: UserState, rng: Rng, u: Floats, p: Floats, parameters: Floats) -> None:
        # Numba rejects `*` unpacking inside a `try` block, so this wrapper does the unpacking.
        function(state, rng, u, p, *to_tuple(parameters))

    @foreign
    def succeeds(state: UserState, rng: Rng, u: Floats, p: Floats, parameters: Floats) -> bool:
        try:
            apply(state, rng, u, p, parameters)
        # Numba cannot raise inside `except`, so return False and let the caller raise.
        except Exception:
            return False
        return True

    def step(reference: Sequence[Any], rng: Rng, u: Floats, p: Floats, t: int) -> None:
        (_, revenue, views, selects, memory, item_memory), parameters = reference[0]
        state = UserState(np.float64(t), revenue, views, selects, memory, item_memory)
        if not COMPILING:
            apply(state, rng, u, p, parameters)
        elif not succeeds(state, rng, u, p, parameters):
            raise UserModelError(t)
        for item in range(len(u)):
            if not 0 <= u[item] <= 1:
                raise NotAProbability("u", item, t)
            if not 0 <= p[item] <= 1:
                raise NotAProbability("p", item, t)

    return step


def user_model(function: Callable[..., None] | None = None, /, **parameters: Any) -> Any:
    """Turn a function `(state, rng, u, p, *parameters)` that edits u and p into a user model.

    Each keyword argument declares a parameter, as a `Number` or a `Choice`. See docs/users.md.
    """
    if function is None:
        return lambda function: OwnModel(function, parameters)
    return OwnModel(function, parameters)
