"""Simulating an agent, by alternating its Python code with single rounds of the compiled loop."""

import pickle
import random
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.jit import part
from sbors.core.learning.agent import Agent
from sbors.core.model.problem import Problem
from sbors.core.model.visit import NOWHERE, Visit
from sbors.core.users.interface import Visitor
from sbors.util.arrays import Floats, Positions


@part
class Relay(NamedTuple):
    """An adapter that passes an agent's sequence to the compiled simulation, and the visit back.

    The simulation uses this object as counts, policy and solver, since an agent replaces all three.
    """

    # An agent makes no guesses, so this dummy stands in for them. Payoffs are recorded with its c.
    known: Problem
    sequence: Positions
    length: Positions  # one element: the length of the agent's sequence
    selects: Positions  # one element: the number of selections in the latest visit
    abandoned_at: Positions

    def seen_for(self, user: Visitor) -> int:
        return 0

    def guess(self, seen: int, t: int) -> Problem:
        return self.known

    def best_sequence(self, guess: Problem) -> tuple[Positions, bool]:
        return self.sequence[: self.length[0]], True

    def add(self, user: Visitor, visit: Visit) -> None:
        self.selects[0], self.abandoned_at[0] = len(visit.selects), visit.abandoned_at


def new_relay(revenue: Floats, c: float, cap: int) -> Relay:
    zeros = np.zeros(len(revenue))
    known = Problem(revenue.copy(), zeros, zeros, c, cap, np.zeros(0))
    return Relay(known, np.zeros(cap, np.int64), *np.zeros((3, 1), np.int64))


def agent_loop(
    agent: Agent,
    start: Callable[[], Any],
    relay: Relay,
    scratch: Positions,
    loop: Callable[[int, int], None],
    batch: int,
    horizon: int,
) -> Callable[[int, int], None]:
    """Return a function that simulates rounds `first` to `last`. `start()` creates the agent."""
    items, cap = len(relay.known.r), relay.known.max_length
    # The visits of the current batch, which the agent has not yet been told about.
    waiting: list[tuple[list[int], list[int], int | None]] = []

    def ask(t: int, method: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return method(*arguments)
        except (Exception, SystemExit) as error:
            raise agent.raised(error, t) from error

    before = _global_rng_states()
    player = ask(0, start)

    def play(first: int, last: int) -> None:
        for t in range(first, last + 1):
            sequence = agent.checked(ask(t, player.recommend), items, cap, t)
            relay.sequence[: len(sequence)], relay.length[0] = sequence, len(sequence)
            loop(t, t)
            selects, place = scratch[: relay.selects[0]].tolist(), int(relay.abandoned_at[0])
            waiting.append((sequence, selects, None if place == NOWHERE else place))
            if len(waiting) == batch or t == horizon:
                for visit in waiting:
                    ask(t, player.update, *visit)
                waiting.clear()
        if last == horizon and _global_rng_states() != before:
            agent.warn("may not repeat its runs: np.random or random was used instead of rng")

    return play


def _global_rng_states() -> bytes:
    """Return the states of NumPy's and Python's global generators, which a run does not seed."""
    return pickle.dumps((np.random.get_state(), random.getstate()))  # noqa: NPY002
