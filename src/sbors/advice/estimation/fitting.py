"""From a log's counts to the numbers of a catalogue."""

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

_FEWEST_ABANDONS = 30  # of a place that gets a fatigue of its own
_ROUNDS = 50


class SegmentCounts(NamedTuple):
    """The segments of a catalogue, with their counts as [segment, item, outcome]."""

    names: list[str]
    counts: Floats


def segments_of(log: Log) -> SegmentCounts:
    """Return the log's segments."""
    return SegmentCounts(log.segments, log.by_item[1:])


def shares_of(log: Log) -> dict[str, float]:
    """Return each segment's share of the users at the first place, or else of all views."""
    first = log.by_place[1:, 1].sum(axis=1)
    users = first if first.all() else log.by_item[1:].sum(axis=(1, 2))
    return dict(zip(log.segments, (users / users.sum()).tolist(), strict=True))


def halves_of(log: Log) -> SegmentCounts:
    """Return the earlier and the later half of the log."""
    table = in_periods(log.periods, 2).table(period=3, item=len(log.items))
    return SegmentCounts(["earlier", "later"], table[1:])


def fit_fatigue(log: Log, by_item: bool) -> Floats:
    """Fit p_i × fatigue_k to the abandons, one factor at a time. The first place has the factor 1.

    Late places with few abandons share the last factor.
    """
    known = log.places.keys["place"] > 0
    item, place = (log.places.keys[name][known] for name in ("item", "place"))
    leaves, trials = log.places.counts[ABANDON, known], log.places.counts[1:, known].sum(axis=0)
    from_here_on = np.cumsum(np.bincount(place - 1, leaves)[::-1])[::-1]
    place = np.minimum(place - 1, max(0, int(np.sum(from_here_on >= _FEWEST_ABANDONS)) - 1))
    item, fatigue = item * by_item, np.ones(place.max() + 1)
    for _ in range(_ROUNDS):
        p = _rate(np.bincount(item, leaves), np.bincount(item, trials * fatigue[place]), 1e-9)
        fatigue = _rate(np.bincount(place, leaves), np.bincount(place, trials * p[item]), 1.0)
    return fatigue / fatigue[0]


def fit_p(log: Log, fatigue: Floats | None, by_item: bool) -> Floats:
    """Return p for each item. With `fatigue`, it is that of the first place."""
    leaves, trials = log.counts[:, ABANDON], log.counts[:, [SKIP, ABANDON]].sum(axis=1)
    if fatigue is not None:  # A skip at a tiring place counts as several.
        keys, skips = log.places.keys, log.places.counts[1:].sum(axis=0)
        excess = fatigue[np.clip(keys["place"] - 1, 0, len(fatigue) - 1)] - 1
        trials = trials + np.bincount(keys["item"], skips * excess, len(trials))
    common = min(1, leaves.sum() / max(trials.sum(), 1e-9))
    return np.minimum(_rate(leaves, trials, common), 1) if by_item else np.full(len(trials), common)


def catalogue_rows(
    log: Log, revenues: Mapping[str, float], kinds: SegmentCounts | None, p: Floats | None
) -> tuple[list[str], Iterator[list[Any]]]:
    """Return the header and the rows, in the order of the revenues."""
    counts = log.counts
    views, selects = counts.sum(axis=1), counts[:, SELECT]
    usual = selects.sum() / views.sum() or 1 / (views.sum() + 2)
    columns = {"preference": _rate(selects, views, usual)[None]}
    if unlucky := [log.items[k] for k in np.flatnonzero((selects == 0) & (views > 0))]:
        note = f"the catalogue gives {some(unlucky)} a preference above 0"
        warnings.warn(f"{note}, which falls with the views", stacklevel=2)
    if p is not None:
        columns["abandonment"] = p[None]
    if kinds:
        own = kinds.counts
        columns["preference"] = _rate(own[..., SELECT], own.sum(axis=2), columns["preference"])
        if p is not None:  # Each segment has a factor on p, as each place has.
            own_p = _rate(counts[:, ABANDON], counts[:, 1:].sum(axis=1), 1e-9)
            factors = _rate(own[..., ABANDON].sum(axis=1), own[..., 1:].sum(axis=2) @ own_p, 1.0)
            columns["abandonment"] = np.minimum(factors[:, None] * p, 1)

    sums = kinds.counts if kinds else counts[None]
    tallies = {"views": sums.sum(axis=2), "selects": sums[..., SELECT]}
    tallies |= {"abandons": sums[..., ABANDON]} if log.records_abandons else {}
    tallies["views"] = np.maximum(tallies["views"].round(), np.ceil(sums[..., ::2].sum(axis=2)))
    if (sends := log.sends.effective).max() > 1:  # Each half of a drift has only some of them.
        are_halves = kinds and not set(kinds.names) <= set(log.segments)
        share = sums.sum(axis=2) / np.maximum(views, 1) if are_halves else 1
        tallies["effective_sends"] = np.maximum(sends * share * np.ones(sums.shape[:2]), 1).round(2)
    places = {item: place for place, item in enumerate(log.items) if views[place]}
    rows = (
        [item, revenue, *(float(x[k, places[item]]) for x in columns.values()), *name]
        + [_count(x[k, places[item]]) for x in tallies.values()]
        for k, name in enumerate([[name] for name in kinds.names] if kinds else [[]])
        for item, revenue in revenues.items()
        if item in places
    )
    return ["item", "revenue", *columns, *["segment"] * bool(kinds), *tallies], rows


def _count(value: float) -> int | float:
    """A fraction gets a fourth decimal, lest 1.234 be read as a thousand."""
    return round(value, 2) + 1e-4 if value % 1 else int(value)


def exits_of(log: Log, p: float | None) -> dict[str, Interval]:
    """Return those of `leave` and `resume` that the log tells.

    Without abandonments, its `leave` is all stopping, and `p` says how much of that is costly.
    """
    exits = {name: one for name, one in log.exits._asdict().items() if not np.isnan(one.value)}
    if p and "leave" in exits and not log.records_abandons:
        if p > (most := exits["leave"].high):
            log.note(f"shows that at most {most:.2g} of the skips end a visit, but p is {p:g}")
        exits["leave"] = Interval(*(max(0, x - p) / max(1 - p, 1e-9) for x in exits["leave"]))
    return exits


def _rate(successes: Any, trials: Any, usual: Any) -> Floats:
    """The plain rate. But 0 would last for ever, so without a success it is 1 / (n + 1 / usual)."""
    plain = successes / np.maximum(trials, 1e-300)
    return np.where(successes > 0, plain, usual / (1 + trials * usual))
