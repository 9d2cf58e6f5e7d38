"""How each event changes the outcome of a view.

`estimate` joins a whole log at once with `final_outcomes`, and a store applies one event at a time
with `Delivery.after`. Both follow the table below, and neither depends on the order of the events.
docs/files.md lists where they differ.
"""

import functools
import math
from typing import NamedTuple

import numpy as np

from sbors.events.outcomes import ABANDONED, BOUNCED, PERMANENT, SELECTED
from sbors.events.record import Event
from sbors.util.arrays import Floats, Positions

# These sentinel times sort before or after every real timestamp.
FIRST, _EARLY, _LATE, _LAST = -2e300, -1e300, 1e300, 2e300


class Transition(NamedTuple):
    """How an event sets or clears an outcome flag. If events disagree, the latest one wins."""

    flag: int
    sets: bool
    default_time: float  # the time to assume if the event has none, or if `uses_time` is False
    uses_time: bool = True


# An open cancels any bounce of the same mail, and a delivery cancels any soft bounce.
# A delivery cancels a hard bounce only if both have a time, and the delivery is strictly later.
TRANSITIONS: dict[int, Transition] = {
    Event.BOUNCED | Event.SOFT: Transition(BOUNCED, True, FIRST, uses_time=False),
    Event.DELIVERED: Transition(BOUNCED, False, _EARLY),
    Event.BOUNCED: Transition(BOUNCED, True, _LATE),
    Event.OPENED: Transition(BOUNCED, False, _LAST, uses_time=False),
    Event.CLICKED: Transition(SELECTED, True, _EARLY),
    Event.BOUGHT: Transition(SELECTED, True, _EARLY),
    Event.UNSUBSCRIBED: Transition(ABANDONED, True, _EARLY),
}


def _has(codes: Positions | int, event: int) -> np.ndarray | bool:
    """Return whether each event code has all bits of `event`. A soft bounce is not BOUNCED here."""
    mask = event | Event.SOFT if event == Event.BOUNCED else event
    return codes & int(mask) == int(event)


@functools.cache
def transitions_of(event: int) -> list[Transition]:
    """Return the changes to a mail's outcome flags that the given Event flags cause."""
    return [transition for kind, transition in TRANSITIONS.items() if _has(event, kind)]


class Delivery(NamedTuple):
    """The times of a mail's latest bounce and of its latest sign of delivery, or 0 for none."""

    bounced: float = 0.0
    delivered: float = 0.0

    def after(self, step: Transition, time: float) -> "Delivery":
        """Return a copy that is updated for a bounce, a delivery or an open at `time`."""
        when = time if step.uses_time and math.isfinite(time) else step.default_time
        if step.sets:
            return Delivery(max(when, self.bounced or when), self.delivered)
        return Delivery(self.bounced, max(when, self.delivered or when))

    def next_time(self, now: float) -> float:
        """Return a time just after the latest of `now`, the mail's bounces and its deliveries."""
        return math.nextafter(max(*self, now), math.inf)

    @property
    def flags(self) -> int:
        """BOUNCED if the mail's latest event is a bounce, plus PERMANENT if it is hard; else 0."""
        if not self.bounced or self.bounced < (self.delivered or -math.inf):
            return 0
        return BOUNCED | PERMANENT * (self.bounced > FIRST)


def final_outcomes(codes: Positions, times: Floats, sends: Positions, count: int) -> Positions:
    """Return the outcome flags of `count` mails, given each event's code, time and mail index."""
    outcomes = np.zeros(count, int)
    for flag in SELECTED, ABANDONED, BOUNCED:
        last_set, last_cleared = np.full((2, count), -np.inf)
        for event, step in TRANSITIONS.items():
            if step.flag == flag:
                rows = _has(codes, event)
                is_used = step.uses_time & np.isfinite(times[rows])
                when = np.where(is_used, times[rows], step.default_time)
                np.maximum.at(last_set if step.sets else last_cleared, sends[rows], when)
        holds = np.isfinite(last_set) & (last_set >= last_cleared)
        outcomes |= holds * (flag | PERMANENT * ((flag == BOUNCED) & (last_set > FIRST)))
    return outcomes
