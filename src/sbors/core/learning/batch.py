"""Counting a service's stored offers in bulk, and finding the counts that one visit changed."""

from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.jit import compiled_for, jitable, part
from sbors.core.adapt import layout
from sbors.core.counts.options import Options
from sbors.core.counts.patience import Lines, count_trials
from sbors.core.model.visit import NOWHERE, Visit
from sbors.core.users.interface import Caller
from sbors.events.outcomes import ABANDONED, SELECTED
from sbors.util.arrays import Floats, Positions

# One offered item increments at most 8 counts: 4 for the item, and 4 for its position.
_MAX_INCREMENTS = 8


class Batch(NamedTuple):
    """Many offers, concatenated in `items` and `events`. Offer k stops before index `ends[k]`."""

    items: Positions
    events: Positions  # for each offered item, bits that say if it was selected or abandoned at
    ends: Positions
    segments: Positions
    features: Floats  # the user's features, one row per offer


@jitable
def visit_with(items: Positions, events: Any, room: Positions, all_seen: bool) -> Visit:
    """Return the `Visit` for an offer's items and their events (selections and abandonments).

    `room` is a buffer for the positions of the selections. Only the first abandonment counts.
    Without `adapt`, the items down to the last event count as seen, or all items if there is none.
    """
    selects, abandoned_at, seen = 0, NOWHERE, 0
    for place in range(len(items)):
        if events[place] & SELECTED:
            room[selects], selects, seen = place, selects + 1, place + 1
        if events[place] & ABANDONED and abandoned_at == NOWHERE:
            abandoned_at, seen = place, place + 1
    end = len(items) if abandoned_at == NOWHERE else seen
    return Visit(items[:end], room[:selects], abandoned_at, seen or len(items), all_seen, 0.0)


def count_batch(counts: Any, batch: Batch, room: Positions) -> None:
    """Add each offer of the batch to the counts, in order."""
    start = 0
    for k, end in enumerate(batch.ends):
        visit = visit_with(batch.items[start:end], batch.events[start:end], room, False)
        counts.add(Caller(batch.segments[k], batch.features[k]), visit)
        start = end


@part
class _Recorder(NamedTuple):
    """A stand-in for a learner's counts, which only records which counts a visit increments."""

    lines: Lines
    cells: Positions  # the counts that a visit increments, each as line × COLUMN_COUNT + column
    length: Positions  # one element: how many indices have been written to the array `cells`

    def record(self, line: int, column: int) -> None:
        self.cells[self.length[0]] = line * layout.COLUMN_COUNT + column
        self.length[0] += 1

    def add_trial(self, user: int, line: int, failed: bool) -> None:
        self.record(line, 1 if failed else 0)

    def add_item(self, row: int, lines: Any, column: int, selected: bool, abandoned: bool) -> None:
        for target in lines:
            for line, at, amount in layout.additions(
                target, column, 1, 1 * selected, 1 * abandoned
            ):
                if amount:
                    self.record(line, at)


def cells_of(options: Options, lines: Lines, visit: Visit) -> Positions:
    """Return the indices of the counts that a visit increments by 1. An index may repeat.

    In a row of the sums, the count at [line, column] has the index line × COLUMN_COUNT + column.
    """
    count = layout.count_offer if options.adapt else count_trials
    cells = np.zeros(_MAX_INCREMENTS * len(visit.offer), np.int64)
    recorder = _Recorder(lines, cells, np.zeros(1, np.int64))
    compiled_for(count, recorder, 0, visit, allocates=False)(recorder, 0, visit)
    return cells[: recorder.length[0]]
