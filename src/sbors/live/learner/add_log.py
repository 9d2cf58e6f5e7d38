"""Adding the counts of a log to a live learner's state."""

from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.core.adapt import layout
from sbors.core.counts.patience import PLACE
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.live.learner.state import LiveState
from sbors.live.learner.totals import Totals, add_totals, advance_clock
from sbors.tables.columns import Columns
from sbors.util.errors import InputError, some
from sbors.util.names import canonical, near_misses

if TYPE_CHECKING:
    from sbors.advice.summary.log import Cells, Log

_SUSPICIOUS_SKIPS = 100  # A log with this many skips and no abandonment gets a warning.


def read_log_for(state: LiveState, source: Any, columns: Columns, encoding: str | None) -> "Log":
    """Read a log. Raise InputError if the state's algorithm needs features, which logs lack."""
    from sbors.advice.summary.reading import read_log  # Deferred: pandas and PyArrow load slowly.

    if state.setting.policy.needs_features:
        name = state.setting.policy.name
        raise InputError(f"{name} cannot learn from a log, which has no features; use update")
    return read_log(source, columns, encoding, partial=True, offers=state.setting.options.adapt)


def add_log(state: LiveState, log: "Log") -> None:
    """Add a log's views to the state. `adapt` gets the raw offers, and infers which were seen."""
    slots, has_q = _slots(state, log), _informs_q(state, log)
    if state.setting.options.sharing in ("none", "partial") and not log.segments:
        log.note("has no segments, so its views are counted only in the total of all users")
    if log.offers is not None and has_q:
        _add_offers(state, log, log.offers, slots)
        return
    tables = log.by_item, log.by_place
    by_item, by_place = (np.concatenate([x.sum(axis=0)[None], x[1:]]) for x in tables)
    of_q = has_q * by_item[..., [SKIP, ABANDON]]
    u = np.stack([by_item[..., SELECT], by_item[..., [SKIP, ABANDON]].sum(axis=-1)], axis=-1)
    totals = Totals(u, of_q.sum(axis=1), of_q, has_q * by_place[:, 1:, [SKIP, ABANDON]])
    add_totals(state, totals, slots, log.segments, log.users)


def _add_offers(state: LiveState, log: "Log", offers: "Cells", slots: np.ndarray) -> None:
    """Add all of a log's offers to the sums of `adapt`: a vectorised `layout.count_offer`."""
    rows, _ = advance_clock(state, log.segments, log.users)
    keys, (selects, stays, abandons) = offers
    column = layout.column_of(keys["depth"], keys["after_select"])
    item = layout.FIRST_ITEM + slots[keys["item"]]
    has_place = keys["place"] > 0
    place = np.where(has_place, np.minimum(keys["place"], layout.PLACE_LINES), layout.PLACE_LINES)
    segment_row = np.array(rows)[keys["segment"] * (len(rows) > 1)]
    for row, weight in (0, 1), (segment_row, segment_row > 0):
        offered, selected = weight * (selects + stays + abandons), weight * selects
        layout.add_offers(state.sums, row, item, column, offered, selected, weight * abandons)
        abandoned = weight * abandons * has_place
        layout.add_offers(state.sums, row, place, column, offered, selected, abandoned)
        unresolved: Any = row, place, layout.UNRESOLVED
        np.add.at(state.sums, unresolved, (offered - selected) * ~has_place)


def _slots(state: LiveState, log: "Log") -> np.ndarray:
    """Return the slot of each item in the log. Unknown items get new slots, as they inform p."""
    known = {canonical(str(item)): slot for slot, item in enumerate(state.ids)}
    unknown = [item for item in log.items if item not in known]
    hint = near_misses(unknown, known)
    if known and len(unknown) == len(log.items):
        raise InputError(f"{log.name}: names none of the items; it has {some(unknown)}{hint}")
    if known and unknown:
        count = f"{len(unknown):,} of its {len(log.items):,} names match no item"
        log.note(f"{count}: {some(unknown)}{hint}. They are not offered until you add them")
    new = [id_ for item, id_ in zip(log.items, log.ids, strict=True) if item not in known]
    known |= {item: slot for slot, item in enumerate(unknown, len(state.ids))}
    state.make_room(new)
    return np.array([known[item] for item in log.items])


def _informs_q(state: LiveState, log: "Log") -> bool:
    """Return whether the log can record abandonment. Warn if its evidence on p is doubtful."""
    if not (log.records_abandons or log.says_skip):
        log.note("cannot record abandonment, so it informs only the preferences and not p")
        return False
    stays, leaves = log.counts[:, [SKIP, ABANDON]].sum(axis=0)
    if stays >= _SUSPICIOUS_SKIPS and not leaves:
        log.note(f"has {stays:,.0f} skips and no abandonment, which implies that p is near 0")
    if state.lines.patience == PLACE and not log.by_place[:, 1:].any():
        log.note("has neither places nor sessions, so p cannot be estimated by place from it")
    return True
