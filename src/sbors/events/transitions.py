"""How each event changes the outcome of a view.

`estimate` joins a whole log at once with `final_outcomes`, and a store applies one event at a time
with `Transition.applied`. Both follow the table below. docs/files.md lists where they differ.
"""

import functools
import math
from typing import NamedTuple

import numpy as np

from sbors.events.outcomes import ABANDONED, BOUNCED, SELECTED
from sbors.events.record import EVENT_MASK, Event, EventRecord
from sbors.util.arrays import Floats, Positions

_FIRST, _EARLY, _LATE, _LAST = -2e300, -1e300, 1e300, 2e300  # times beyond any real one


class Transition(NamedTuple):
    """The outcome flag that an event sets or clears. The latest event to touch a flag decides."""

    flag: int
    sets: bool
    default_time: float  # when the event is taken to happen, if its time is unknown or not used
    uses_time: bool = True

    def applied(self, outcome: int) -> int:
        return outcome | self.flag if self.sets else outcome & ~self.flag


# Any delivery undoes a soft bounce, only a later delivery undoes a hard one, and an open undoes
# both. If a delivery and a hard bounce have the same time, or either has none, the bounce holds.
TRANSITIONS: dict[int, Transition] = {
    Event.BOUNCED | Event.SOFT: Transition(BOUNCED, True, _FIRST, uses_time=False),
    Event.DELIVERED: Transition(BOUNCED, False, _EARLY),
    Event.BOUNCED: Transition(BOUNCED, True, _LATE),
    Event.OPENED: Transition(BOUNCED, False, _LAST, uses_time=False),
    Event.CLICKED: Transition(SELECTED, True, _EARLY),
    Event.BOUGHT: Transition(SELECTED, True, _EARLY),
    Event.UNSUBSCRIBED: Transition(ABANDONED, True, _EARLY),
}


def _has(codes: Positions | int, event: int) -> np.ndarray | bool:
    """Return whether codes include an event. A soft bounce does not count as a hard one."""
    mask = event | Event.SOFT if event == Event.BOUNCED else event
    return codes & int(mask) == int(event)


@functools.cache
def transitions_of(event: int) -> list[Transition]:
    """Return the transitions of an Event, in the order in which they apply."""
    return [transition for kind, transition in TRANSITIONS.items() if _has(event, kind)]


def sort_key(event: EventRecord) -> tuple[float, bool]:
    """Return the key that sorts one send's events into the order in which they apply."""
    is_known = math.isfinite(event.time)
    keys = (
        (event.time if step.uses_time and is_known else step.default_time, step.sets)
        for step in transitions_of(event.code & EVENT_MASK)
    )
    return max(keys, default=(_FIRST, False))


def final_outcomes(codes: Positions, times: Floats, sends: Positions, count: int) -> Positions:
    """Return the outcomes of `count` sends, given each event's code, time and index of its send."""
    outcomes = np.zeros(count, int)
    for flag in SELECTED, ABANDONED, BOUNCED:
        last_set, last_cleared = np.full((2, count), -np.inf)
        for event, step in TRANSITIONS.items():
            if step.flag == flag:
                rows = _has(codes, event)
                is_used = step.uses_time & np.isfinite(times[rows])
                when = np.where(is_used, times[rows], step.default_time)
                np.maximum.at(last_set if step.sets else last_cleared, sends[rows], when)
        outcomes |= flag * (np.isfinite(last_set) & (last_set >= last_cleared))
    return outcomes
