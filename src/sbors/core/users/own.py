"""A user model of one's own: a function `(state, rng, u, p, *parameters)` that changes u and p."""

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
from sbors.core.users.alike import passing_user
from sbors.core.users.interface import Traits
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError, shown

MEMORY = 64


class UserState(NamedTuple):
    """What the function may know before a user comes."""

    t: float  # the round, from 1
    revenue: Floats
    views: Floats  # of each item so far
    selects: Floats
    memory: Floats  # MEMORY numbers, 0 at first, that are the function's to keep between rounds
    item_memory: Floats  # a row of such numbers for each item


class NotAChance(Exception):
    """Raised by compiled code, with the round."""


class Raised(Exception):
    """The same, for any exception from the function. It tells them from a policy's.

    The interpreter lets the exception itself through, so that its traceback leads to the line.
    """


@part
class RememberedUser(NamedTuple):
    """A `CascadeUser` whose visit becomes part of the past."""

    truth: Problem
    best: Positions
    best_payoff: float
    segment: int
    features: Floats
    views: Floats
    selects: Floats

    def payoff(self, sequence: Positions) -> float:
        return payoff(self.truth, sequence)

    def visit(self, sequence: Positions, rng: Rng, room: Positions) -> Visit:
        made = visit(self.truth, sequence, rng.random(), room)
        for item in made.offer[: made.seen]:
            self.views[item] += 1
        if len(made.selects):
            self.selects[made.offer[made.seen - 1]] += 1
        return made


@part
class Changing(NamedTuple):
    """Each user starts as the instance describes them. Then the function has its say."""

    step: Bound
    base: Problem
    state: UserState
    truth: Problem  # of the latest user
    solver: Solver

    def next(self, t: int, rng: Rng) -> RememberedUser:
        r, u, p = self.truth[:3]
        copy(self.base.u, u)
        copy(self.base.p, p)
        call(self.step, (rng, u, p, t))
        truth, best, earned, segment, x = passing_user(self.truth, self.solver, r[:0])
        return RememberedUser(truth, best, earned, segment, x, self.state.views, self.state.selects)


class OwnModel(OwnCode):
    """A function with its declared parameters. Made by the `user_model` decorator."""

    kind, decorator, leading = "user model", "user_model", ("state", "rng", "u", "p")

    def __repr__(self) -> str:
        return f"<user model {self.name}>"

    def __call__(self, instance: Instance, /, **parameters: object) -> "OwnUsers":
        """Return the users of an instance, as this model changes them."""
        if not isinstance(instance, Instance):
            raise InputError(f"{self.name} takes an Instance, not {shown(instance)}")
        if instance.leave or instance.resume:
            raise InputError(f"{self.name} counts views, so it cannot go with leave or resume")
        return OwnUsers(self, instance, resolve(self.name, self.parameters, parameters))

    def blame(self, error: NotAChance | Raised) -> InputError:
        """Return what to raise for an exception that came out of the loop."""
        if isinstance(error, NotAChance):
            name, item, t = error.args
            return self.mistake(f"set {name}[{item}] to NaN or outside [0, 1] in round {t}")
        advice = "NUMBA_DISABLE_JIT=1 shows which"
        return self.mistake(f"raised an exception in round {error.args[0]}; {advice}")

    @cached_property
    def step(self) -> Any:
        one = np.zeros(1)
        state = UserState(0.0, one, one, one, one, np.zeros((1, 1)))
        return self._compiled(_make_step, step_signature((state, one), new_rng(), one, one, 1))


class OwnUsers:
    """What `simulate` takes. Regret is against the optimum of the moment."""

    def __init__(self, model: OwnModel, instance: Instance, parameters: dict[str, Value]) -> None:
        self.model, self.instance, self.parameters = model, instance, parameters
        self.revenue, self.c, self.max_length = instance.revenue, instance.c, instance.max_length
        self.traits = Traits(exact=not depends_on_place(problem_of(instance)))

    def users(self) -> Changing:
        base, items = problem_of(self.instance), len(self.instance)
        counted = np.zeros(items), np.zeros(items)
        memories = np.zeros(MEMORY), np.zeros((items, self.model.item_memory))
        parameters = encode(self.model.parameters, self.parameters)
        state = UserState(0.0, base.r.copy(), *counted, *memories)
        truth = base._replace(r=padded(base.r), u=padded(base.u), p=padded(base.p))
        return Changing(
            bind(self.model.step, (state, parameters)), base, state, truth, new_solver(truth)
        )


def _make_step(function: Any, values: Any) -> Any:
    @foreign
    def apply(state: UserState, rng: Rng, u: Floats, p: Floats, parameters: Floats) -> None:
        function(state, rng, u, p, *values(parameters))  # Numba takes no * within `try`.

    @foreign
    def succeeds(state: UserState, rng: Rng, u: Floats, p: Floats, parameters: Floats) -> bool:
        try:
            apply(state, rng, u, p, parameters)
        except Exception:  # Compiled code cannot raise anything from here.
            return False
        return True

    def step(reference: Sequence[Any], rng: Rng, u: Floats, p: Floats, t: int) -> None:
        (_, revenue, views, selects, memory, item_memory), parameters = reference[0]
        state = UserState(np.float64(t), revenue, views, selects, memory, item_memory)
        if not COMPILING:
            apply(state, rng, u, p, parameters)
        elif not succeeds(state, rng, u, p, parameters):
            raise Raised(t)
        for item in range(len(u)):
            if not 0 <= u[item] <= 1:
                raise NotAChance("u", item, t)
            if not 0 <= p[item] <= 1:
                raise NotAChance("p", item, t)

    return step


def user_model(function: Callable[..., None] | None = None, /, **parameters: Any) -> Any:
    """Make a user model of a function `(state, rng, u, p, *parameters)` that changes u and p.

    The keywords are those of `sbors.policies.policy`. See docs/users.md.
    """
    if function is None:
        return lambda function: OwnModel(function, parameters)
    return OwnModel(function, parameters)
