"""An agent in the loop. The loop plays one round at a time, and Python takes its turn between."""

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
    """Stands in for the counts, the policy and the solver: an agent does the work of all three."""

    known: Problem  # The record reads c from it. An agent shows no guess of u and p.
    sequence: Positions
    length: Positions  # one number, like the next two
    selects: Positions  # how many there were; their places are in the record's `room`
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
    nothing = np.zeros(len(revenue))
    known = Problem(revenue.copy(), nothing, nothing, c, cap, np.zeros(0))
    return Relay(known, np.zeros(cap, np.int64), *np.zeros((3, 1), np.int64))


def taking_turns(
    agent: Agent,
    start: Callable[[], Any],
    relay: Relay,
    room: Positions,
    loop: Callable[[int, int], None],
    batch: int,
    horizon: int,
) -> Callable[[int, int], None]:
    """Return a function that plays some rounds, as `loop` does, with the object from `start`."""
    items, cap = len(relay.known.r), relay.known.max_length
    waiting: list[tuple[list[int], list[int], int | None]] = []  # the visits of this batch

    def ask(t: int, method: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return method(*arguments)
        except (Exception, SystemExit) as error:
            raise agent.raised(error, t) from error

    before = _shared_streams()
    player = ask(0, start)

    def play(first: int, last: int) -> None:
        for t in range(first, last + 1):
            sequence = agent.checked(ask(t, player.recommend), items, cap, t)
            relay.sequence[: len(sequence)], relay.length[0] = sequence, len(sequence)
            loop(t, t)
            selects, place = room[: relay.selects[0]].tolist(), int(relay.abandoned_at[0])
            waiting.append((sequence, selects, None if place == NOWHERE else place))
            if len(waiting) == batch or t == horizon:
                for visit in waiting:
                    ask(t, player.update, *visit)
                waiting.clear()
        if last == horizon and _shared_streams() != before:
            agent.warn("may not repeat its runs: np.random or random was drawn from, and not rng")

    return play


def _shared_streams() -> bytes:
    """The states of the random streams that no seed of a run governs."""
    return pickle.dumps((np.random.get_state(), random.getstate()))  # noqa: NPY002
