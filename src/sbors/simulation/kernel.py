"""The loop of every algorithm: guess, offer the optimal sequence for the guess, count.

It is compiled once and calls the policy through a pointer. It releases the GIL, and it is compiled
without Numba's allocator, so it cannot allocate.
"""

from typing import Any

import numpy as np
from numba import types

from sbors.compiled.arrays import Floats, Positions
from sbors.compiled.jit import entry, inline
from sbors.compiled.lanes import WIDTH, count, flags, load, store, total
from sbors.compiled.resort import GAVE_UP, mend, next_credit
from sbors.compiled.stream import Stream, uniform, word
from sbors.model.optimum import WORKSPACE, Workspace, apply_cap, is_too_long
from sbors.model.pairwise import pairwise_payoff, reaches, visit_all
from sbors.model.payoff import sequence_payoff, view_carry, view_gain
from sbors.model.theorem1 import NOT_A_NUMBER, arrange, clip, score, score_vector
from sbors.model.user import visit
from sbors.policies.base import STEP
from sbors.policies.state import GUESS, NO, REVENUE, YES

MEASURES = ("regret", "length", "abandonment", "payoff", "optimism")  # the columns of a trace
OPTIMISM_EVERY = 16  # Rounds 1, 17, 33, ... are tested for optimism.


@inline
def _guessed_payoff(revenue: Floats, u: Floats, p: float, c: float, sequence: Positions) -> float:
    payoff, reach = 0.0, 1.0
    for item in sequence:
        payoff += reach * view_gain(revenue[item], clip(u[item]), p, c)
        reach *= view_carry(clip(u[item]), p)
    return payoff


@inline
def _record(row: Floats, t: int, totals: Floats, tally: Floats, items: int, c: float) -> None:
    abandoned, income = tally[NO, items] - 1, 0.0
    for item in range(items):
        income += tally[REVENUE, item] * (tally[YES, item] - 1)
    row[0] = totals[0]
    row[1] = totals[1] / t
    row[2] = abandoned / t
    row[3] = (income - c * abandoned) / t
    row[4] = totals[2] / ((t - 1) // OPTIMISM_EVERY + 1)


def _advance(
    step: Any,
    values: Floats,
    board: Floats,
    memory: Floats,
    policy_stream: Stream,
    user_stream: Stream,
    truth: Floats,
    items: int,
    p: float,
    c: float,
    best: Positions,
    batch: int,
    tally: Floats,
    space: Workspace,
    totals: Floats,
    rounds: Positions,
    trace: Floats,
    first: int,
    last: int,
) -> int:
    """Play rounds first..last, filling a row of `trace` at each of the given `rounds`.

    `truth` holds the preferences and three spare rows. `totals` carries the sums of regret, length
    and optimism between calls. Users' answers go to `tally`, and from there to the board after
    every `batch` users; for a batch of 1 the two are one array.

    Return 0, or the round in which a guess was NaN.
    """
    revenue, guess, keys, order = board[REVENUE], board[GUESS], space.keys, space.order
    yes, no = tally[YES], tally[NO]
    u, gain, carry, reach = truth[0][:items], truth[1], truth[2], truth[3]
    for item in range(items):
        gain[item], carry[item] = view_gain(revenue[item], u[item], p, c), view_carry(u[item], p)

    # The two ways to a payoff round differently. The optimum is taken both ways, so that the
    # optimal sequence has a regret of exactly 0.
    small = items < WIDTH
    optimum = sequence_payoff(gain, carry, best, len(best))
    pairwise_optimum = pairwise_payoff(gain, carry, best, keys) if small else optimum

    row = 0
    while rounds[row] < first:
        row += 1
    waiting = (first - 1) % batch
    uncapped = not space.taken.shape[1]  # A cap overwrites the order, so it cannot be mended.
    credit, last_length, gap = 0, 0, 0.0

    for t in range(first, last + 1):
        q = step(
            board, items, np.float64(t), c, space.taken.shape[1], memory, policy_stream, values
        )
        guessed_p = 1.0 - clip(q)
        if small:
            shown, invalid = score_vector(revenue, guess, guessed_p, c, keys, 0)
            offered, length = flags(shown), NOT_A_NUMBER if flags(invalid) else count(shown)
        else:
            offered, length = 0, score(revenue, guess, guessed_p, c, keys)
        if length == NOT_A_NUMBER or q != q:
            return t

        work = mend(keys, order) if credit > 0 and uncapped else GAVE_UP
        changed, last_length = work != 0 or length != last_length, length
        draw = uniform(word(user_stream))
        if small and not is_too_long(length, space):
            if changed:
                store(reach, 0, reaches(keys, carry, offered))
                gap = pairwise_optimum - total(load(reach, 0) * load(gain, 0))
            visit_all(draw, load(reach, 0), u, carry, yes, no)
            if work == GAVE_UP and credit >= 0:
                arrange(keys, order)
        else:
            if work == GAVE_UP:
                arrange(keys, order)
                length = apply_cap(revenue, guess, guessed_p, c, length, space)
            if changed:
                gap = optimum - sequence_payoff(gain, carry, order, length)
            visit(draw, u, carry, order, length, yes, no)
        credit = next_credit(credit, not changed if small else work != GAVE_UP)

        if batch > 1:
            waiting += 1
            if waiting == batch:
                waiting = 0
                for column in range(items + 1):
                    board[YES, column], board[NO, column] = yes[column], no[column]

        totals[0] += max(0.0, gap)  # Tied sequences can differ by a rounding error of either sign.
        totals[1] += length
        if t % OPTIMISM_EVERY == 1:
            totals[2] += _guessed_payoff(revenue, guess, guessed_p, c, best) >= optimum
        if t == rounds[row]:
            _record(trace[row], t, totals, tally, items, c)
            row += 1
    return 0


_ROW, _TABLE, _STREAM = types.float64[::1], types.float64[:, ::1], types.uint64[::1]
_REAL, _WHOLE, _LIST = types.float64, types.int64, types.int64[::1]

kernel = entry(
    _advance,
    (
        *(types.FunctionType(STEP), _ROW, _TABLE, _ROW, _STREAM),  # the policy
        *(_STREAM, _TABLE, _WHOLE, _REAL, _REAL, _LIST, _WHOLE, _TABLE),  # the users
        *(WORKSPACE, _ROW, _LIST.copy(readonly=True), _TABLE, _WHOLE, _WHOLE),
    ),
)
