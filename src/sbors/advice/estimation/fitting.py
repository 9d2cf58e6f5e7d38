"""Fitting a catalogue's parameters (u, p, fatigue, segments and exits) to a log's counts."""

import warnings
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from sbors.advice.estimation.assumptions import in_periods
from sbors.advice.summary.log import Log
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util.arrays import Floats
from sbors.util.errors import some
from sbors.util.interval import Interval

# The last positions share one fatigue factor, and together have at least this many abandonments.
_MIN_ABANDONS = 30
_ROUNDS = 50


class SegmentCounts(NamedTuple):
    """Segment names, and counts indexed by [segment, item, outcome (select, stay or abandon)]."""

    names: list[str]
    counts: Floats


def segments_of(log: Log) -> SegmentCounts:
    """Return the names and the counts of the log's segments."""
    return SegmentCounts(log.segments, log.by_item[1:])


def shares_of(log: Log) -> dict[str, float]:
    """Return each segment's share of the users, estimated from the views at the first position.

    If a segment has no view at the first position, the views at all positions are used.
    """
    first = log.by_place[1:, 1].sum(axis=1)
    users = first if first.all() else log.by_item[1:].sum(axis=(1, 2))
    return dict(zip(log.segments, (users / users.sum()).tolist(), strict=True))


def halves_of(log: Log) -> SegmentCounts:
    """Split the log in two by time, and return the halves' counts as if they were two segments."""
    table = in_periods(log.periods, 2).table(period=3, item=len(log.items))
    return SegmentCounts(["earlier", "later"], table[1:])


def fit_fatigue(log: Log, by_item: bool) -> Floats:
    """Return a fatigue factor for each position, relative to the first position.

    The model is P(abandon after skipping item i at position k) = p_i × fatigue_k, and is fitted by
    alternating updates. Late positions with few abandonments are pooled into one factor.
    """
    known = log.places.keys["place"] > 0
    item, place = (log.places.keys[name][known] for name in ("item", "place"))
    leaves, trials = log.places.counts[ABANDON, known], log.places.counts[1:, known].sum(axis=0)
    from_here_on = np.cumsum(np.bincount(place - 1, leaves)[::-1])[::-1]
    place = np.minimum(place - 1, max(0, int(np.sum(from_here_on >= _MIN_ABANDONS)) - 1))
    item, fatigue = item * by_item, np.ones(place.max() + 1)
    for _ in range(_ROUNDS):
        p = _rate(np.bincount(item, leaves), np.bincount(item, trials * fatigue[place]), 1e-9)
        fatigue = _rate(np.bincount(place, leaves), np.bincount(place, trials * p[item]), 1.0)
    return fatigue / fatigue[0]


def fit_p(log: Log, fatigue: Floats | None, by_item: bool) -> Floats:
    """Return each item's abandonment probability p, which is pooled over items unless `by_item`.

    If `fatigue` factors are given, the result is p at the first position.
    """
    leaves, trials = log.counts[:, ABANDON], log.counts[:, [SKIP, ABANDON]].sum(axis=1)
    if fatigue is not None:  # Weight each skip by the fatigue factor of its position.
        keys, skips = log.places.keys, log.places.counts[1:].sum(axis=0)
        excess = fatigue[np.clip(keys["place"] - 1, 0, len(fatigue) - 1)] - 1
        trials = trials + np.bincount(keys["item"], skips * excess, len(trials))
    common = min(1, leaves.sum() / max(trials.sum(), 1e-9))
    return np.minimum(_rate(leaves, trials, common), 1) if by_item else np.full(len(trials), common)


def catalogue_rows(
    log: Log, revenues: Mapping[str, float], segments: SegmentCounts | None, p: Floats | None
) -> tuple[list[str], Iterator[list[Any]]]:
    """Return the header and the rows of catalog.csv, with the items in the order of `revenues`."""
    counts = log.counts
    views, selects = counts.sum(axis=1), counts[:, SELECT]
    mean_rate = selects.sum() / views.sum() or 1 / (views.sum() + 2)
    columns = {"preference": _rate(selects, views, mean_rate)[None]}
    if unselected := [log.items[k] for k in np.flatnonzero((selects == 0) & (views > 0))]:
        note = f"{some(unselected)}: never selected, but given a small positive preference"
        warnings.warn(f"{note}, which is lower for items with more views", stacklevel=2)
    if p is not None:
        columns["abandonment"] = p[None]
    sums = segments.counts if segments else counts[None]
    if segments:
        columns["preference"] = _rate(sums[..., SELECT], sums.sum(axis=2), columns["preference"])
        if p is not None:  # An item's p in a segment is its overall p times a per-segment factor.
            item_p = _rate(counts[:, ABANDON], counts[:, 1:].sum(axis=1), 1e-9)
            expected = sums[..., 1:].sum(axis=2) @ item_p
            factors = _rate(sums[..., ABANDON].sum(axis=1), expected, 1.0)
            columns["abandonment"] = np.minimum(factors[:, None] * p, 1)

    tallies = {"views": sums.sum(axis=2), "selects": sums[..., SELECT]}
    tallies |= {"abandons": sums[..., ABANDON]} if log.records_abandons else {}
    tallies["views"] = np.maximum(tallies["views"].round(), np.ceil(sums[..., ::2].sum(axis=2)))
    # If the segments are time periods, they share an item's sends in proportion to their views.
    if (sends := log.sends.effective).max() > 1:
        are_halves = segments and not set(segments.names) <= set(log.segments)
        share = sums.sum(axis=2) / np.maximum(views, 1) if are_halves else 1
        tallies["effective_sends"] = np.maximum(sends * share * np.ones(sums.shape[:2]), 1).round(2)
    index_of = {item: index for index, item in enumerate(log.items) if views[index]}
    rows = (
        [item, revenue, *(float(x[k, index_of[item]]) for x in columns.values()), *name]
        + [_count(x[k, index_of[item]]) for x in tallies.values()]
        for k, name in enumerate([[name] for name in segments.names] if segments else [[]])
        for item, revenue in revenues.items()
        if item in index_of
    )
    return ["item", "revenue", *columns, *["segment"] * bool(segments), *tallies], rows


def _count(value: float) -> int | float:
    """Round a count to two decimals, and add 0.0001 unless the count is a whole number.

    With four decimals, the decimal point cannot be mistaken for a thousands separator.
    """
    return round(value, 2) + 1e-4 if value % 1 else int(value)


def exits_of(log: Log, p: float | None) -> dict[str, Interval]:
    """Return the estimates of `leave` and `resume`, omitting any that the log cannot identify.

    If the log records no abandonments, they look like unobserved exits. The estimate of `leave` is
    then corrected for the given abandonment probability `p`.
    """
    exits = {name: rate for name, rate in log.exits._asdict().items() if not np.isnan(rate.value)}
    if p and "leave" in exits and not log.records_abandons:
        if p > (most := exits["leave"].high):
            log.note(f"shows that at most {most:.2g} of the skips end a visit, but p is {p:g}")
        exits["leave"] = Interval(*(max(0, x - p) / max(1 - p, 1e-9) for x in exits["leave"]))
    return exits


def _rate(successes: Any, trials: Any, prior: Any) -> Floats:
    """Return successes / trials, or 1 / (trials + 1 / prior) where there are no successes."""
    plain = successes / np.maximum(trials, 1e-300)
    return np.where(successes > 0, plain, prior / (1 + trials * prior))
