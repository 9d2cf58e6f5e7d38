"""`sbors init --log`: a catalogue and a scenario that keep what the log's checks have found."""

import argparse
import warnings
from pathlib import Path
from typing import Any

from sbors.advice.estimation.estimate import estimate_from
from sbors.advice.variation import variation_of
from sbors.cli.logs import check_inputs, print_checks, read_given
from sbors.tables.columns import Question
from sbors.util import limits
from sbors.util.errors import InputError
from sbors.util.spreadsheet import write_csv

CATALOG = Path("catalog.csv")


def scenario_from_log(
    given: argparse.Namespace, numbers: dict[str, float]
) -> tuple[dict[str, Any], list[str]]:
    """Write the catalogue. Return the scenario's keys, and its departures from the paper."""
    from sbors.advice.estimation import fitting  # Late: the other commands do without pandas.

    if given.revenue is None and len(given.log) > 1:
        raise InputError("several logs need --revenue, with a file or one amount for all items")
    check_inputs(given.log, source := given.revenue or given.log[0], CATALOG)
    try:
        log, revenues = read_given(given, source)
    except Question as error:
        if given.revenue is None and ("revenue", "TITLE") in error.answers:
            error.args = (f"{error}. Or give --revenue, with a file or one amount for all items",)
        raise
    found = estimate_from(log)
    if "p" not in numbers and not log.records_abandons:
        raise InputError(f"{log.name}: records no abandonment, so give --p, such as --p 2%")

    fails = found.checks.verdict == "rejected"
    fits_p = "p" not in numbers
    by_item, by_place = fits_p and fails.same_p_for_items, fits_p and fails.same_p_for_places
    by_place = by_place and _has_room(len(revenues), numbers)
    fatigue = fitting.fit_fatigue(log, by_item) if by_place else None
    p = fitting.fit_p(log, fatigue, by_item) if fits_p else None

    exits = fitting.exits_of(log, numbers.get("p"))
    keys: dict[str, Any] = {"catalog": str(CATALOG), **numbers}
    keys |= {name: _short(x.value, 3) for name, x in exits.items() if x.value and name not in keys}
    variation = variation_of(log.sends, len(log.items), numbers.get("variation"))
    if variation.source != "assumed":
        keys["variation"] = _short(variation.value, 2)
    departures, kinds = ["abandonment"] * bool(by_item), None
    if fatigue is not None:
        keys["fatigue"] = [_short(factor) for factor in fatigue]
        departures.append("fatigue")
    if fails.same_for_segments:
        keys["shares"] = {name: _short(x, 6) for name, x in fitting.shares_of(log).items()}
        kinds = fitting.segments_of(log)
        departures.append("segments")
        if fails.steady_over_time:
            note = "a scenario cannot both drift and have segments, so this one only has segments"
            warnings.warn(note, stacklevel=1)
    elif fails.steady_over_time:
        kinds, keys["drift"] = fitting.halves_of(log), max(1, log.users // 2)
    if p is not None and not (by_item or kinds):
        keys["p"], p = _short(p[0]), None

    write_csv(CATALOG, *fitting.catalogue_rows(log, revenues, kinds, p))
    print_checks(found)
    print()
    return keys, departures


def _has_room(items: int, numbers: dict[str, float]) -> bool:
    try:
        limits.check_places(items, int(numbers.get("max_length", items)))
    except InputError as error:
        warnings.warn(f"the study has no fatigue: {error}", stacklevel=1)
        return False
    return True


def _short(value: float, digits: int = 4) -> float:
    return float(f"{value:.{digits}g}")
