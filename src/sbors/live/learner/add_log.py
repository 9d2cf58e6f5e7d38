"""Adding the counts of a log to a live learner's state."""

from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.compiled.bound import Bound, call
from sbors.compiled.jit import compiled_for
from sbors.core.adapt import layout
from sbors.core.adapt.counting import adaptive_of
from sbors.core.adapt.state import beliefs_in
from sbors.core.counts.patience import PLACE
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.live.learner.state import LiveState
from sbors.live.learner.totals import Totals, add_totals, advance_clock
from sbors.tables.columns import Columns
from sbors.util.arrays import Floats
from sbors.util.errors import InputError, some
from sbors.util.names import canonical, near_misses

if TYPE_CHECKING:
    from sbors.advice.summary.log import Cells, Log

_SUSPICIOUS_SKIPS = 100  # A log with this many skips and no abandonment gets a warning.
# With `adapt`, skips from a log that cannot record abandonment can bias the estimate of p.
# So at most this many such skips are counted with their depths, and the others without.
_MAX_UNRESOLVED_SKIPS = 5000
_INTERVAL_WIDTH = 3.92  # the width of a 95% interval, in standard errors


def read_log_for(state: LiveState, source: Any, columns: Columns, encoding: str | None) -> "Log":
    """Read a log. Raise InputError if the state's algorithm needs features, which logs lack."""
    from sbors.advice.summary.reading import read_log  # Deferred: pandas and PyArrow load slowly.

    if state.setting.policy.needs_features:
        name = state.setting.policy.name
        raise InputError(f"{name} cannot learn from a log, which has no features; use update")
    return read_log(source, columns, encoding, partial=True, offers=state.setting.options.adapt)


def add_log(state: LiveState, log: "Log") -> None:
    """Add a log's views to the state. With `adapt`, offered but unseen items may count too."""
    slots, has_q = _slots(state, log), _informs_q(state, log)
    if state.setting.options.sharing in ("none", "partial") and not log.segments:
        log.note("has no segments, so its views are counted only in the total of all users")
    if log.offers is not None and has_q:
        _add_offers(state, log.offers, slots, advance_clock(state, log.segments, log.users)[0])
        return
    tables = log.by_item, log.by_place
    by_item, by_place = (np.concatenate([x.sum(axis=0)[None], x[1:]]) for x in tables)
    of_q = has_q * by_item[..., [SKIP, ABANDON]]
    u = np.stack([by_item[..., SELECT], by_item[..., [SKIP, ABANDON]].sum(axis=-1)], axis=-1)
    totals = Totals(u, of_q.sum(axis=1), of_q, has_q * by_place[:, 1:, [SKIP, ABANDON]])
    share = _share_with_depths(log)
    add_totals(state, totals.times(1 - share), slots, log.segments, log.users)
    if log.offers is not None and share:
        offers = log.offers._replace(counts=share * log.offers.counts)
        _add_unresolved_offers(state, offers, slots, advance_clock(state, log.segments, 0)[0])


def _share_with_depths(log: "Log") -> float:
    """Return the weight, from 0 to 1, with which a log's offers are counted by their depths.

    This applies to a log that cannot record abandonment. The remaining weight goes to the log's
    estimated numbers of views, which have no depths. `adapt` needs depths to estimate `leave`.
    The log's skips must not count as stays, so their expected number is subtracted. That number
    depends on `leave`, so p gets a bias when the estimate of `leave` changes. Capping the weight
    keeps the bias small, however large the log is.
    """
    leave, skips = log.exits.leave, log.counts[:, SKIP].sum()
    if log.offers is None or np.isnan(leave.value):
        return 0.0
    if skips <= _MAX_UNRESOLVED_SKIPS:
        return 1.0
    # The learner would overstate how precise `leave` is, since the log also pins down each u.
    # Cap the Fisher information on `leave` at what the log's own confidence interval implies.
    keys, counts = log.offers
    information = np.sum(counts[SELECT] * keys["depth"].astype(float) ** 2)
    relative_error = (leave.high - leave.low) / _INTERVAL_WIDTH / max(1 - leave.value, 0.01)
    return 1 / max(skips / _MAX_UNRESOLVED_SKIPS, information * relative_error**2)


def _add_unresolved_offers(
    state: LiveState, offers: "Cells", slots: np.ndarray, rows: list[int]
) -> None:
    """Add a log's offers to the sums, when the log does not tell a stay from an abandonment.

    The skips in these offers are used to estimate the exit probabilities, but not p.
    """
    before = state.observed()
    _add_offers(state, offers, slots, rows)
    added = (state.observed() - before)[:, 1:]
    views = np.sum((added * _seen_after_review(state))[..., layout.OFFERS :], axis=-1)
    skips = np.maximum(views - added[..., layout.SELECTS], 0)
    state.sums[:, 1:, layout.UNRESOLVED] = before[:, 1:, layout.UNRESOLVED] + skips


def _seen_after_review(state: LiveState) -> Floats:
    """Return the probability that an offered item is seen, at each depth.

    The estimates come from a review, which runs on a copy so that `state` does not change.
    """
    trial = state.copy()
    arrays = trial.sums, trial.clock, trial.beliefs
    review = adaptive_of(*arrays, trial.setting.options, trial.offered, False).review
    compiled_for(_refit, review, allocates=False)(review)
    return beliefs_in(trial.beliefs).seen


def _refit(review: Bound) -> None:
    call(review, (True,))


def _add_offers(state: LiveState, offers: "Cells", slots: np.ndarray, rows: list[int]) -> None:
    """Add a log's offers to the given rows of the sums, for a learner that uses `adapt`."""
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
    """Return the slot of each item in the log.

    An item that the state lacks gets a new slot, because its skips help to estimate p.
    """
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
