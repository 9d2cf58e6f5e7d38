"""Counts in a form that no option decides. Logs and other states enter a state through them."""

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from sbors.core.adapt import table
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
    """A row is everyone or a segment, and the last axis is (successes, failures)."""

    u: Floats  # [row, item]
    q: Floats  # [row]
    q_by_item: Floats | None  # [row, item], if they are known
    q_by_place: Floats | None  # [row, place]

    def times(self, weight: float, row: Any = ...) -> "Totals":
        """Return them with another weight; all rows, or one."""
        parts: Any = (None if part is None else weight * part[row] for part in self)
        return Totals(*parts)


def totals_of(state: LiveState) -> Totals:
    """Return a state's counts as they stand now. Its items are in the order of their slots."""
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
    """Return the plain rates of everyone or of a segment, with the items on offer first."""
    if segment is not None and str(segment) not in state.segments:
        others = some(state.segments, 10) or "none"
        raise InputError(f"unknown segment {shown(segment)}; those with counts are {others}")
    row = 0 if segment is None else 1 + state.segments[str(segment)]
    order, totals = state.in_order(), totals_of(state)
    of_u = totals.u[row, order]
    rates = rates_table([state.ids[slot] for slot in order], of_u[:, 0], of_u.sum(axis=1))
    by_item = not state.setting.options.adapt or beliefs_in(state.beliefs).patience == ITEM
    own = totals.q_by_item if by_item else None
    stays, leaves = (totals.q[row] if own is None else own[row, order]).T
    with np.errstate(invalid="ignore"):
        rates["abandonment"] = leaves / (stays + leaves)
    is_offered = np.arange(len(order)) < len(state.offered)
    return rates.assign(revenue=state.revenue[order], offered=is_offered)


def advance_clock(state: LiveState, segments: list[str], users: int) -> tuple[list[int], float]:
    """Prepare for the views of so many users. Return their rows, and what each view counts.

    With a half-life, the views count as if spread evenly over their users.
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
    """Add views that are known to have been seen."""
    rows, weight = advance_clock(state, segments, users)
    lines = np.asarray(state.lines.of_u(slots))  # type: ignore[arg-type]
    add = _add_adaptively if state.setting.options.adapt else _add
    for k, row in enumerate(rows):
        add(state, row, lines, totals.times(weight, k))


def _add(state: LiveState, row: int, lines: Positions, own: Totals) -> None:
    sums = state.sums[row]
    sums[lines] += own.u
    sums[COMMON_Q] += own.q
    if state.lines.patience == ITEM and own.q_by_item is not None:
        sums[lines + 1] += own.q_by_item
    if state.lines.patience == PLACE and own.q_by_place is not None:
        for place, counts in enumerate(own.q_by_place):
            sums[state.lines.of_q(0, place)] += counts


def _add_adaptively(state: LiveState, row: int, lines: Positions, own: Totals) -> None:
    """Views that are known to be seen are at depth 0. What the totals do not say is untold."""
    sums, (selects, skips) = state.sums[row], own.u.T
    of_q = np.zeros_like(own.u) if own.q_by_item is None else own.q_by_item
    table.add_offers(state.sums, row, lines, table.OFFERS, selects + skips, selects, of_q[:, 1])
    sums[lines, table.UNTOLD] += np.maximum(skips - of_q.sum(axis=1), 0)
    sums[table.GENERAL, [table.UNTOLD, table.ABANDONS]] += np.maximum(own.q - of_q.sum(axis=0), 0)

    by_place = np.zeros((0, 2)) if own.q_by_place is None else own.q_by_place
    places = 1 + np.minimum(np.arange(len(by_place)), table.PLACE_LINES - 1)
    table.add_offers(state.sums, row, places, table.OFFERS, by_place.sum(axis=1), 0, by_place[:, 1])
    sums[table.PLACE_LINES, [table.OFFERS, table.UNTOLD]] += max(own.u.sum() - by_place.sum(), 0)
