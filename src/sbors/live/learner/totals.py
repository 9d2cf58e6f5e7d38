"""Counts in a form that is independent of the options, for importing logs and other states."""

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from sbors.core.adapt import layout
from sbors.core.adapt.reading import current_counts
from sbors.core.adapt.state import OF_Q, OF_U, beliefs_in
from sbors.core.counts.fading import mean_kept
from sbors.core.counts.patience import COMMON_Q, ITEM, PLACE
from sbors.core.model.labels import Id
from sbors.core.model.lemma1 import rates_table
from sbors.live.learner.state import LiveState
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError, shown, some

if TYPE_CHECKING:
    import pandas as pd


class Totals(NamedTuple):
    """A learner's counts for u and q, as arrays whose last axis is (successes, failures).

    On the first axis, row 0 is for all users together, and each later row is for one segment.
    """

    u: Floats  # (selections, skips) for all users and for each segment, by item
    q: Floats  # (stays, abandonments) for all users and for each segment
    q_by_item: Floats | None  # the stays and abandonments split by item, if that split is known
    q_by_place: Floats | None  # the stays and abandonments split by position, if that is known

    def times(self, weight: float, row: Any = ...) -> "Totals":
        """Return the counts times `weight`. If given, `row` indexes each array's first axis."""
        parts: Any = (None if part is None else weight * part[row] for part in self)
        return Totals(*parts)


def totals_of(state: LiveState) -> Totals:
    """Return a state's current counts as `Totals`, with the items in slot order."""
    lines, first = state.lines, state.lines.of_u(0)
    if state.setting.options.adapt:
        counts = np.maximum(current_counts(state.sums, beliefs_in(state.beliefs)), 0)
        of_q = counts[:, :, OF_Q]
        return Totals(counts[:, first:, OF_U], of_q[:, COMMON_Q], of_q[:, first:], of_q[:, 1:first])
    sums, by_item = state.current()[:, :, :2], lines.patience == ITEM
    return Totals(
        sums[:, first :: 1 + by_item],
        sums[:, COMMON_Q],
        sums[:, first + 1 :: 2] if by_item else None,
        sums[:, 1:first] if lines.patience == PLACE else None,
    )


def estimates_of(state: LiveState, segment: Id | None) -> "pd.DataFrame":
    """Return the table of estimated u and p for all users or one segment, without pooling."""
    if segment is not None and str(segment) not in state.segments:
        others = some(state.segments, 10) or "none"
        raise InputError(f"unknown segment {shown(segment)}; those with counts are {others}")
    row = 0 if segment is None else 1 + state.segments[str(segment)]
    order, totals = state.in_order(), totals_of(state)
    of_u = totals.u[row, order]
    rates = rates_table([state.ids[slot] for slot in order], of_u[:, 0], of_u.sum(axis=1))
    by_item = not state.setting.options.adapt or beliefs_in(state.beliefs).patience == ITEM
    item_q = totals.q_by_item if by_item else None
    stays, leaves = (totals.q[row] if item_q is None else item_q[row, order]).T
    with np.errstate(invalid="ignore"):
        rates["abandonment"] = leaves / (stays + leaves)
    is_offered = np.arange(len(order)) < len(state.offered)
    return rates.assign(revenue=state.revenue[order], offered=is_offered)


def advance_clock(state: LiveState, segments: list[str], users: int) -> tuple[list[int], float]:
    """Prepare a state for adding the views of `users` users. Return (row indices, weight).

    The indices select the rows of the sums for all users and for `segments`. The weight is the mean
    decay factor of views that are spread evenly over those users, or 1 without a half-life.
    """
    segments = segments if state.setting.options.sharing != "all" else []
    state.make_room(segments=[name for name in segments if name not in state.segments])
    state.pass_time(users)
    state.recommended += users
    rows = [0, *(1 + state.segments[name] for name in segments)]
    return rows, float(mean_kept(np.float64(users), state.half_life))


def add_totals(
    state: LiveState, totals: Totals, slots: Positions, segments: list[str], users: int
) -> None:
    """Add `totals` to a state. They must count real views, not offers that may have gone unseen."""
    rows, weight = advance_clock(state, segments, users)
    lines = np.asarray(state.lines.of_u(slots))  # type: ignore[arg-type]
    add = _add_adaptively if state.setting.options.adapt else _add
    for k, row in enumerate(rows):
        add(state, row, lines, totals.times(weight, k))


def _add(state: LiveState, row: int, lines: Positions, totals: Totals) -> None:
    sums = state.sums[row]
    sums[lines] += totals.u
    sums[COMMON_Q] += totals.q
    if state.lines.patience == ITEM and totals.q_by_item is not None:
        sums[lines + 1] += totals.q_by_item
    if state.lines.patience == PLACE and totals.q_by_place is not None:
        for place, counts in enumerate(totals.q_by_place):
            sums[state.lines.of_q(0, place)] += counts


def _add_adaptively(state: LiveState, row: int, lines: Positions, totals: Totals) -> None:
    """Add `totals`, the counts of one segment or of all users, to the sums of `adapt`.

    Each view is recorded at depth 0, because `adapt` assumes that an item at depth 0 is seen.
    If `totals` does not say whether the user stayed after a skip, that skip informs only u.
    """
    sums, (selects, skips) = state.sums[row], totals.u.T
    of_q = np.zeros_like(totals.u) if totals.q_by_item is None else totals.q_by_item
    layout.add_offers(state.sums, row, lines, layout.OFFERS, selects + skips, selects, of_q[:, 1])
    sums[lines, layout.UNRESOLVED] += np.maximum(skips - of_q.sum(axis=1), 0)
    without_item = np.maximum(totals.q - of_q.sum(axis=0), 0)
    sums[layout.GENERAL, [layout.UNRESOLVED, layout.ABANDONS]] += without_item

    by_place = np.zeros((0, 2)) if totals.q_by_place is None else totals.q_by_place
    places = 1 + np.minimum(np.arange(len(by_place)), layout.PLACE_LINES - 1)
    layout.add_offers(
        state.sums, row, places, layout.OFFERS, by_place.sum(axis=1), 0, by_place[:, 1]
    )
    without_place = max(totals.u.sum() - by_place.sum(), 0)
    sums[layout.PLACE_LINES, [layout.OFFERS, layout.UNRESOLVED]] += without_place
