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

# Each of five assumptions is tested at this level, so the familywise error is at most 5%.
LEVEL = 0.01
REJECTED = "rejected"

_PERIODS = 12
# An assumption is "untested" if its tests lack the power to detect this relative effect size.
_MIN_EFFECT = 0.5
_OPTIONS = {
    "same_p_for_items": "patience: item",
    "same_p_for_places": "patience: place",
    "preference_ignores_place": "none; vary the order, or look for segments",
    "same_for_segments": "sharing: partial",
    "steady_over_time": "half_life",
}
_TOO_FEW = "there is too little to compare"


class Departure(NamedTuple):
    """The result of testing whether p or u differs between groups."""

    of: str  # the parameter that was tested: "p" or "u"
    contrast: Contrast
    remark: str = ""


def check_assumptions(log: Log) -> pd.DataFrame:
    """Test each assumption of the paper's model, and return one row per assumption."""
    rows = {}
    for (name, option), (group, departures) in zip(_OPTIONS.items(), _tests(log), strict=True):
        if isinstance(departures, str) or not departures:
            rows[name] = "untested", math.nan, math.nan, option, departures or _TOO_FEW
            continue
        strongest = min(departures, key=lambda test: (test.contrast.p_value, -test.contrast.size))
        p_value = min(1.0, len(departures) * strongest.contrast.p_value)  # Bonferroni's correction
        verdict = REJECTED if p_value < LEVEL else "not rejected"
        detail = _detail(log, group, strongest)
        if name == "preference_ignores_place" and verdict == REJECTED and not log.are_offers:
            detail += "; if rows went unseen, give whole sessions and --rows offered"
        rows[name] = verdict, strongest.contrast.size, p_value, option, detail
        detectable = min(test.contrast.detectable for test in departures)
        if verdict != REJECTED and detectable > _MIN_EFFECT:
            cause = f"the log could show only a difference of {detectable:.0%} or more"
            rows[name] = "untested", math.nan, math.nan, option, cause
    columns = ["verdict", "size", "p_value", "option", "detail"]
    return pd.DataFrame.from_dict(rows, "index", columns=columns).rename_axis("assumption")


def _tests(log: Log) -> Iterator[tuple[str, list[Departure] | str]]:
    """Test each of the model's assumptions, and yield (grouping column, test results).

    If the log cannot test an assumption, a string with the reason replaces the results.
    """
    cells, periods = log.places, in_periods(log.periods, _PERIODS)
    no_p = "the log records no abandonment" * (not log.records_abandons)
    no_places = "the log has neither places nor sessions" * (not log.by_place[:, 1:].any())
    no_segments = "the log has no segments" * (not log.segments)
    no_times = "the log has no times" * (not periods.counts.any())

    yield "item", no_p or _patience(cells, "item", "place")
    yield "place", no_p or no_places or _patience(cells, "place", "item")
    yield "place", no_places or _run_test("u", common_shift, cells, "place", "item", "segment")
    yield "segment", no_segments or _all_tests(cells, "segment", "place")
    yield "period", no_times or _all_tests(periods, "period", "segment")


def _patience(cells: Cells, group: str, rival: str) -> list[Departure]:
    """Test whether p differs by `group`, stratified by `rival`.

    One of the two arguments is "item", and the other is "place", the position in the sequence.

    If every item has a fixed position, item and position are confounded. The test is then not
    stratified by `rival`, and its result carries a remark that says so.
    """
    remark = f"; the log cannot tell the {group} from the {rival}"
    return _run_test("p", common_shift, cells, group, rival, "segment") or [
        x._replace(remark=remark) for x in _run_test("p", common_shift, cells, group, "segment")
    ]


def _all_tests(cells: Cells, group: str, other: str) -> list[Departure]:
    """Run three tests for differences between segments or time periods, as `group` says.

    They test whether any item's u differs, whether all u shift together, and whether p differs.
    `other` names a second variable to stratify by, such as "place" for the position.
    """
    # The test of each item's u is not stratified by position, as strata would have too few views.
    strata = ["item"] if other == "place" else ["item", other]
    return [
        *_run_test("u", any_difference, cells, group, *strata),
        *_run_test("u", common_shift, cells, group, "item", other),
        *_run_test("p", common_shift, cells, group, "item", other),
    ]


def _run_test(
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
    """Merge adjacent time periods into at most `count` periods with about equally many views."""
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
