"""Counting stored offers, as a service does: many in one compiled call, or one to take it out."""

from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.jit import compiled_for, jitable, part
from sbors.core.adapt import table
from sbors.core.counts.options import Options
from sbors.core.counts.patience import Lines, count_trials
from sbors.core.model.visit import NOWHERE, Visit
from sbors.core.users.interface import Caller
from sbors.events.outcomes import ABANDONED, SELECTED
from sbors.util.arrays import Floats, Positions

_NOTES_A_PLACE = 8  # the most: `table.additions` gives four for the item, and four for the place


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


@part
class _Notes(NamedTuple):
    """Stands in for the counts, and notes each cell to which a visit adds 1."""

    lines: Lines
    cells: Positions  # each as line × COLUMN_COUNT + column
    length: Positions  # one number: the cells so far

    def note(self, line: int, column: int) -> None:
        self.cells[self.length[0]] = line * table.COLUMN_COUNT + column
        self.length[0] += 1

    def add_trial(self, user: int, line: int, failed: bool) -> None:
        self.note(line, 1 if failed else 0)

    def add_item(self, row: int, lines: Any, column: int, selected: bool, abandoned: bool) -> None:
        for own in lines:
            for line, at, amount in table.additions(own, column, 1, 1 * selected, 1 * abandoned):
                if amount:
                    self.note(line, at)


def cells_of(options: Options, lines: Lines, visit: Visit) -> Positions:
    """Return the cells to which a visit adds 1. A cell may come several times."""
    count = table.count_offer if options.adapt else count_trials
    cells = np.zeros(_NOTES_A_PLACE * len(visit.offer), np.int64)
    notes = _Notes(lines, cells, np.zeros(1, np.int64))
    compiled_for(count, notes, 0, visit, allocates=False)(notes, 0, visit)
    return cells[: notes.length[0]]
