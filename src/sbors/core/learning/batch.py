"""Counting many stored offers in one compiled call, as a service does with a mail-out."""

from typing import Any, NamedTuple

from sbors.arrays import Floats, Positions
from sbors.compiled.jit import jitable
from sbors.core.model.visit import NOWHERE, Visit
from sbors.core.users.interface import Caller

SELECTED, ABANDONED = 1, 2  # the events at a place, with the numbers that a store gives them


class Batch(NamedTuple):
    """The offers follow each other in `items` and `events`, and each stops before its end."""

    items: Positions
    events: Positions  # for each place, the sum of its events
    ends: Positions
    segments: Positions
    features: Floats  # a row for each offer


@jitable
def visit_with(items: Positions, events: Any, room: Positions, is_sure: bool) -> Visit:
    """Return an offer's visit. The places of its selects are written to `room`.

    A user abandons once, so of several abandonments the first counts. Without `adapt`, the items
    count as seen down to the last event, and all do if there is none.
    """
    selects, abandoned_at, seen = 0, NOWHERE, 0
    for place in range(len(items)):
        if events[place] & SELECTED:
            room[selects], selects, seen = place, selects + 1, place + 1
        if events[place] & ABANDONED and abandoned_at == NOWHERE:
            abandoned_at, seen = place, place + 1
    end = len(items) if abandoned_at == NOWHERE else seen
    return Visit(items[:end], room[:selects], abandoned_at, seen or len(items), is_sure, 0.0)


def count_batch(counts: Any, batch: Batch, room: Positions) -> None:
    """Step (c) for each offer in turn."""
    start = 0
    for k, end in enumerate(batch.ends):
        visit = visit_with(batch.items[start:end], batch.events[start:end], room, False)
        counts.add(Caller(batch.segments[k], batch.features[k]), visit)
        start = end
