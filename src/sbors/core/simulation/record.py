"""Measuring a run, and recording the measures at its checkpoints."""

import functools
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sbors.compiled.jit import part
from sbors.core.model.payoff import payoff
from sbors.core.model.problem import Problem, apply
from sbors.core.model.visit import NOWHERE, Visit
from sbors.core.users.interface import User
from sbors.util.arrays import Floats, Positions

MEASURES = ("regret", "length", "abandonment", "payoff", "optimism")  # a run's result columns
REGRET, LENGTH, ABANDONMENT, PAYOFF, OPTIMISM = range(len(MEASURES))
# Only every 16th round (1, 17, 33, ...) is tested for being an optimistic round.
OPTIMISM_EVERY = 16

_EVEN = 200
_DECADE = 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90


@functools.cache
def checkpoints(horizon: int) -> Positions:
    """Return a run's checkpoints: 200 evenly spaced rounds, plus 20 log-spaced ones per decade.

    Every power of ten up to the horizon is a checkpoint.
    """
    even = {-(-horizon * step // _EVEN) for step in range(1, _EVEN + 1)}
    decades = range(len(str(horizon)))
    spaced = {step * 10**decade // 10 for decade in decades for step in _DECADE}
    rounds = np.array(sorted(t for t in even | spaced if t <= horizon), dtype=np.int64)
    rounds.flags.writeable = False
    return rounds


@part
class Trace(NamedTuple):
    """Each round's sequence and outcome. The arrays are empty unless a trace was requested."""

    lengths: Positions
    sequences: NDArray[np.int32]  # Row i holds the sequence of round i + 1, padded with zeros.
    selected: NDArray[np.bool_]  # for each round and position, whether the item was selected
    abandoned_at: Positions
    segments: Positions
    features: Floats

    def add(self, row: int, user: User, sequence: Positions, visit: Visit) -> None:
        self.lengths[row], self.abandoned_at[row] = len(sequence), visit.abandoned_at
        self.segments[row] = user.segment
        for place in range(len(sequence)):
            self.sequences[row, place] = sequence[place]
        for place in visit.selects:
            self.selected[row, place] = True
        for column in range(self.features.shape[1]):
            self.features[row, column] = user.features[column]


def new_trace(rounds: int = 0, cap: int = 0, features: int = 0) -> Trace:
    lengths, abandoned_at, segments = np.zeros((3, rounds), np.int64)
    places = np.zeros((rounds, cap), np.int32), np.zeros((rounds, cap), np.bool_)
    return Trace(lengths, *places, abandoned_at, segments, np.zeros((rounds, features)))


@part
class Record(NamedTuple):
    """A run's running totals of regret and other metrics, with a copy at each checkpoint."""

    sums: Floats
    checkpoints: Positions
    rows: Floats
    filled: Positions  # one element: the number of checkpoints recorded so far
    scratch: Positions  # a buffer for the positions of one visit's selections
    trace: Trace

    def add(
        self, t: int, user: User, guess: Problem, sequence: Positions, visit: Visit, regret: float
    ) -> None:
        """Add round t to the running totals, and save a copy of them if t is a checkpoint."""
        sums, abandoned = self.sums, visit.abandoned_at != NOWHERE
        # Floating-point error can make the regret of an equally good sequence slightly negative.
        sums[REGRET] += max(0.0, regret)
        sums[LENGTH] += len(sequence)
        sums[ABANDONMENT] += abandoned
        sums[PAYOFF] += visit.revenue - abandoned * guess.c
        if t % OPTIMISM_EVERY == 1:
            # Count an optimistic round if the guesses do not undervalue the optimal sequence.
            sums[OPTIMISM] += apply(payoff, guess, (user.best,)) >= user.best_payoff
        if t == self.checkpoints[self.filled[0]]:
            for measure in range(len(sums)):
                self.rows[self.filled[0], measure] = sums[measure]
            if len(self.trace.lengths):
                self.trace.add(self.filled[0], user, sequence, visit)
            self.filled[0] += 1


def new_record(horizon: int, items: int, trace: Trace | None = None) -> Record:
    """Return zeroed totals for a new run. With a `trace`, every round is a checkpoint."""
    rounds = np.arange(1, horizon + 1) if trace else checkpoints(horizon)
    # Numba would recompile the simulation loop for a writeable array, which is a different type.
    rounds.flags.writeable = False
    sums, rows = np.zeros(len(MEASURES)), np.zeros((len(rounds), len(MEASURES)))
    filled, scratch = np.zeros(1, np.int64), np.zeros(items, np.int64)
    return Record(sums, rounds, rows, filled, scratch, trace or new_trace())


def measures_of(record: Record) -> Floats:
    """Return a row per checkpoint: the cumulative regret, and each other metric's mean so far."""
    t, rows = record.checkpoints, record.rows.copy()
    rows[:, LENGTH : PAYOFF + 1] /= t[:, None]
    rows[:, OPTIMISM] /= (t - 1) // OPTIMISM_EVERY + 1
    return rows
