"""One user's way down a sequence (Section 3)."""

from typing import NamedTuple

from sbors.compiled.jit import jitable, part
from sbors.compiled.rng import next_draw
from sbors.core.model.payoff import continuation
from sbors.core.model.problem import Problem, p_at
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util.arrays import Positions

NOWHERE = -1  # as a place


@part
class Visit(NamedTuple):
    """What a platform knows of one user. It cannot see a user leave."""

    offer: Positions  # the items, in order, without those after an abandonment
    selects: Positions  # their places, rising
    abandoned_at: int  # a place, or NOWHERE
    seen: int  # how many of the items a learner without `adapt` takes as seen
    is_sure: bool  # whether the whole offer is known to have been seen
    revenue: float  # of all selects

    def first_event(self) -> int:
        """The outcome of the first select or abandonment; SKIP if there is neither."""
        return SELECT if len(self.selects) else SKIP if self.abandoned_at == NOWHERE else ABANDON


@jitable
def visit(truth: Problem, sequence: Positions, draw: float, room: Positions) -> Visit:
    """Lead one user down the sequence. The places of the selects are written to `room`.

    One uniform `draw` decides the whole visit. So user t is the same person for every algorithm.
    The paper's learner reads skips down to the first event, and all skips if there is none.
    """
    place, outcome = _next_event(truth, sequence, 0, draw)
    seen, selects, revenue = place + 1, 0, 0.0
    while outcome == SELECT:
        room[selects] = place
        selects, revenue = selects + 1, revenue + truth.r[sequence[place]]
        if truth.resume == 0 or next_draw(draw) >= truth.resume:
            break
        draw = next_draw(next_draw(draw))
        place, outcome = _next_event(truth, sequence, place + 1, draw)
    end, abandoned_at = (place + 1, place) if outcome == ABANDON else (len(sequence), NOWHERE)
    return Visit(sequence[:end], room[:selects], abandoned_at, seen, False, revenue)


@jitable
def _next_event(truth: Problem, sequence: Positions, start: int, draw: float) -> tuple[int, int]:
    """The user skips past a place exactly if the draw is below the chance of doing so."""
    reach = 1.0  # the chance of skipping as far as this place
    for place in range(start, len(sequence)):
        item = sequence[place]
        u, p = truth.u[item], p_at(truth.p, truth.fatigue, item, place)
        onward = reach * continuation(u, p, truth.leave, 0.0)
        if draw >= onward:
            if draw < reach * continuation(u, p, 0.0, 0.0):
                break  # The user has left.
            return place, SELECT if draw >= reach * (1.0 - u) else ABANDON
        reach = onward
    return len(sequence) - 1, SKIP
