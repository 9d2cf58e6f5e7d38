"""Simulating one user's visit: going through a sequence, as in Section 3 of the paper."""

from typing import NamedTuple

from sbors.compiled.jit import jitable, part
from sbors.compiled.rng import next_draw
from sbors.core.model.payoff import continuation
from sbors.core.model.problem import Problem, p_at
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util.arrays import Positions

NOWHERE = -1  # the position recorded for a selection or abandonment that did not happen


@part
class Visit(NamedTuple):
    """What the platform observes of one visit. Exits (`leave`) are not observed."""

    offer: Positions  # the offered items in order, cut off after an abandonment
    selects: Positions  # the positions of the selections, ascending
    abandoned_at: int  # the position of the abandonment, or NOWHERE
    seen: int  # how many items a learner without `adapt` counts as viewed, from the top
    all_seen: bool  # whether the user is known to have viewed every item in `offer`
    revenue: float  # the total revenue of the selections

    def first_event(self) -> int:
        """Return SELECT or ABANDON, whichever happened first, or SKIP if neither happened."""
        return SELECT if len(self.selects) else SKIP if self.abandoned_at == NOWHERE else ABANDON


@jitable
def visit(truth: Problem, sequence: Positions, draw: float, scratch: Positions) -> Visit:
    """Simulate one user's visit. The positions of the selections are written to `scratch`.

    One uniform `draw` determines the entire visit, so all algorithms share common random numbers.
    The result's `seen` is the number of items up to and including the first selection or
    abandonment. If neither happens, it is the length of the sequence.
    """
    place, outcome = _next_event(truth, sequence, 0, draw)
    seen, selects, revenue = place + 1, 0, 0.0
    while outcome == SELECT:
        scratch[selects] = place
        selects, revenue = selects + 1, revenue + truth.r[sequence[place]]
        if truth.resume == 0 or next_draw(draw) >= truth.resume:
            break
        draw = next_draw(next_draw(draw))
        place, outcome = _next_event(truth, sequence, place + 1, draw)
    end, abandoned_at = (place + 1, place) if outcome == ABANDON else (len(sequence), NOWHERE)
    return Visit(sequence[:end], scratch[:selects], abandoned_at, seen, False, revenue)


@jitable
def _next_event(truth: Problem, sequence: Positions, start: int, draw: float) -> tuple[int, int]:
    """Return the position and outcome of the first selection or abandonment from `start` on.

    If neither happens, return the last position and SKIP. This is inverse transform sampling: the
    user gets past a position if and only if `draw` is below the probability of doing so.
    """
    reach = 1.0  # the probability of reaching the current position from `start`
    for place in range(start, len(sequence)):
        item = sequence[place]
        u, p = truth.u[item], p_at(truth.p, truth.fatigue, item, place)
        onward = reach * continuation(u, p, truth.leave, 0.0)
        if draw >= onward:
            if draw < reach * continuation(u, p, 0.0, 0.0):
                break  # The user exits unobserved (`leave`).
            return place, SELECT if draw >= reach * (1.0 - u) else ABANDON
        reach = onward
    return len(sequence) - 1, SKIP
