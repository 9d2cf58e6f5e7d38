"""What is measured of a run, and kept at its checkpoints."""

from typing import NamedTuple

import numpy as np

from sbors.arrays import Floats, Positions
from sbors.compiled.jit import part
from sbors.core.model.payoff import payoff
from sbors.core.model.problem import Problem
from sbors.core.model.visit import NOWHERE, Visit
from sbors.core.simulation.checkpoints import checkpoints
from sbors.core.users.interface import User

MEASURES = ("regret", "length", "abandonment", "payoff", "optimism")  # the columns of a trace
REGRET, LENGTH, ABANDONMENT, PAYOFF, OPTIMISM = range(len(MEASURES))
OPTIMISM_EVERY = 16  # Rounds 1, 17, 33, ... are tested for optimism.


@part
class Record(NamedTuple):
    """The sums of the measures so far, and a copy of them for each checkpoint."""

    sums: Floats
    checkpoints: Positions
    rows: Floats
    filled: Positions  # one number: how many of the rows are
    room: Positions  # for the places of one visit's selects

    def add(
        self, t: int, user: User, guess: Problem, length: int, visit: Visit, regret: float
    ) -> None:
        """Measure round t, in which a sequence of this length was offered."""
        sums, abandoned = self.sums, visit.abandoned_at != NOWHERE
        sums[REGRET] += max(0.0, regret)  # Tied sequences can differ by a rounding error.
        sums[LENGTH] += length
        sums[ABANDONMENT] += abandoned
        sums[PAYOFF] += visit.revenue - abandoned * guess.c
        if t % OPTIMISM_EVERY == 1:  # Section 5 calls such a round optimistic.
            sums[OPTIMISM] += payoff(guess, user.best) >= user.best_payoff
        if t == self.checkpoints[self.filled[0]]:
            for measure in range(len(sums)):
                self.rows[self.filled[0], measure] = sums[measure]
            self.filled[0] += 1


def new_record(horizon: int, items: int) -> Record:
    """Return the record of a run that has not begun."""
    rounds = checkpoints(horizon)
    rows = np.zeros((len(rounds), len(MEASURES)))
    return Record(
        np.zeros(len(MEASURES)), rounds, rows, np.zeros(1, np.int64), np.zeros(items, np.int64)
    )


def trace(record: Record) -> Floats:
    """Return a row for each checkpoint: the sum of the regret, and the means of the others."""
    t, rows = record.checkpoints, record.rows.copy()
    rows[:, [LENGTH, ABANDONMENT, PAYOFF]] /= t[:, None]
    rows[:, OPTIMISM] /= (t - 1) // OPTIMISM_EVERY + 1
    return rows
