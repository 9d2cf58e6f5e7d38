"""Testing the five assumptions of the paper's model on a log."""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sbors.advice.estimation.contrasts import Contrast, any_difference, common_shift
from sbors.advice.summary.log import Cells, Log
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util.errors import shown

LEVEL = 0.01  # of each test, so that the five together raise a false alarm at most 5% of the time
REJECTED = "rejected"

_PERIODS = 12
_TOO_COARSE = 0.5  # the size that a test must be able to find
_OPTIONS = {
    "same_p_for_items": "patience: item",
    "same_p_for_places": "patience: place",
    "preference_ignores_place": "none; vary the order, or look for segments",
    "same_for_segments": "sharing: partial",
    "steady_over_time": "half_life",
}
_TOO_FEW = "there is too little to compare"


class Departure(NamedTuple):
    """A contrast in p or in u."""

    of: str
    contrast: Contrast
    remark: str = ""


def check_assumptions(log: Log) -> pd.DataFrame:
    """Return a row for each assumption."""
    rows = {}
    for (name, option), (group, departures) in zip(_OPTIONS.items(), _tests(log), strict=True):
        if isinstance(departures, str) or not departures:
            rows[name] = "untested", math.nan, math.nan, option, departures or _TOO_FEW
            continue
        first = min(departures, key=lambda one: (one.contrast.p_value, -one.contrast.size))
        p_value = min(1.0, len(departures) * first.contrast.p_value)  # Bonferroni's correction
        verdict = REJECTED if p_value < LEVEL else "not rejected"
        detail = _detail(log, group, first)
        if name == "preference_ignores_place" and verdict == REJECTED and not log.are_offers:
            detail += "; if rows went unseen, give whole sessions and --rows offered"
        rows[name] = verdict, first.contrast.size, p_value, option, detail
        least = min(one.contrast.detectable for one in departures)
        if verdict != REJECTED and least > _TOO_COARSE:
            cause = f"the log could show only a difference of {least:.0%} or more"
            rows[name] = "untested", math.nan, math.nan, option, cause
    columns = ["verdict", "size", "p_value", "option", "detail"]
    return pd.DataFrame.from_dict(rows, "index", columns=columns).rename_axis("assumption")


def _tests(log: Log) -> Iterator[tuple[str, list[Departure] | str]]:
    """Yield for each assumption what it compares, and its departures or why there are none."""
    cells, periods = log.places, in_periods(log.periods, _PERIODS)
    no_p = "the log records no abandonment" * (not log.records_abandons)
    no_places = "the log has neither places nor sessions" * (not log.by_place[:, 1:].any())
    no_segments = "the log has no segments" * (not log.segments)
    no_times = "the log has no times" * (not periods.counts.any())

    yield "item", no_p or _patience(cells, "item", "place")
    yield "place", no_p or no_places or _patience(cells, "place", "item")
    yield "place", no_places or _find("u", common_shift, cells, "place", "item", "segment")
    yield "segment", no_segments or _anything(cells, "segment", "place")
    yield "period", no_times or _anything(periods, "period", "segment")


def _patience(cells: Cells, group: str, rival: str) -> list[Departure]:
    """If each item is always in one place, the two cannot be told apart, and both are tested."""
    remark = f"; the log cannot tell the {group} from the {rival}"
    return _find("p", common_shift, cells, group, rival, "segment") or [
        one._replace(remark=remark) for one in _find("p", common_shift, cells, group, "segment")
    ]


def _anything(cells: Cells, group: str, other: str) -> list[Departure]:
    """Groups may differ in single items, or in all items alike, or in their patience."""
    strata = ["item"] if other == "place" else ["item", other]  # Places would spread it too thin.
    return [
        *_find("u", any_difference, cells, group, *strata),
        *_find("u", common_shift, cells, group, "item", other),
        *_find("p", common_shift, cells, group, "item", other),
    ]


def _find(
    of: str, test: Callable[..., Any], cells: Cells, group: str, *strata: str
) -> list[Departure]:
    known = (cells.keys[group] > 0) | (group == "item")
    keys, counts = {name: key[known] for name, key in cells.keys.items()}, cells.counts[:, known]
    columns = [keys[name] for name in strata]
    stratum = np.ravel_multi_index(columns, [column.max(initial=0) + 1 for column in columns])
    yes, no = counts[ABANDON], counts[SKIP]
    if of == "u":
        yes, no = counts[SELECT], yes + no
    contrast = test(keys[group], stratum, yes, no)
    return [Departure(of, contrast)] if contrast else []


def in_periods(cells: Cells, count: int) -> Cells:
    """Join the periods into at most `count`, with about as many views in each."""
    period = cells.keys["period"]
    views = np.bincount(period, cells.counts.sum(axis=0) * (period > 0))
    middles = (np.cumsum(views) - views / 2) / max(views.sum(), 1)
    joined = 1 + np.minimum(middles * count, count - 1).astype(int)
    return Cells(cells.keys | {"period": joined[period] * (period > 0)}, cells.counts)


def _detail(log: Log, group: str, departure: Departure) -> str:
    def name(key: int) -> str:
        if group in ("item", "segment"):
            return shown(log.items[key] if group == "item" else log.segments[key - 1])
        return f"place {key}" if group == "place" else f"period {key} of {_PERIODS}"

    subject = "p" if departure.of == "p" else "an item's preference"
    ratios = departure.contrast.ratios
    text = f"{subject} differs between {group}s by about {departure.contrast.size:.0%}"
    if len(ratios) > 1:
        low, high = min(ratios, key=ratios.__getitem__), max(ratios, key=ratios.__getitem__)
        text += f", from {ratios[low]:.2f} times the usual ({name(low)})"
        text += f" to {ratios[high]:.2f} times ({name(high)})"
    if log.checked_items < len(log.items):
        text += f"; tested on the first {log.checked_items:,} items"
    return text + departure.remark
