"""`sbors init --log`: fitting a catalogue and a scenario with the departures that a log shows."""

import argparse
import warnings
from pathlib import Path
from typing import Any

from sbors.advice.advise import check_some_revenue
from sbors.advice.estimation.estimate import estimate_from
from sbors.advice.variation import variation_of
from sbors.cli.logs import check_inputs, print_checks, read_logs
from sbors.tables.columns import Question
from sbors.tables.numbers import is_number
from sbors.util import limits
from sbors.util.errors import InputError
from sbors.util.spreadsheet import write_csv

CATALOG = Path("catalog.csv")


def scenario_from_log(
    args: argparse.Namespace, numbers: dict[str, float]
) -> tuple[dict[str, Any], list[str]]:
    """Estimate a catalogue from a log, and write it to a file.

    Return the config keys of a scenario that fits the log, and how the log's users depart from the
    paper's model.
    """
    from sbors.advice.estimation import fitting  # Lazy import: pandas is slow to load.

    if args.revenue is None and len(args.log) > 1:
        raise InputError("several logs need --revenue, with a file or one amount for all items")
    check_inputs(args.log, source := args.revenue or args.log[0], CATALOG)
    try:
        log, revenues = read_logs(args, source)
    except Question as error:
        if args.revenue is None and ("revenue", "TITLE") in error.answers:
            error.args = (f"{error}. Or give --revenue, with a file or one amount for all items",)
        raise
    result = estimate_from(log)
    remedy = "Give it with --revenue: one amount for all items, or a file of items and revenues"
    check_some_revenue(revenues.values(), log.name if is_number(source) else source, remedy)
    if "p" not in numbers and not log.records_abandons:
        raise InputError(f"{log.name}: records no abandonment, so give --p, such as --p 2%")

    rejected = result.checks.verdict == "rejected"
    fits_p = "p" not in numbers
    by_item, by_place = fits_p and rejected.same_p_for_items, fits_p and rejected.same_p_for_places
    by_place = by_place and _fatigue_fits_limit(len(revenues), numbers)
    fatigue = fitting.fit_fatigue(log, by_item) if by_place else None
    p = fitting.fit_p(log, fatigue, by_item) if fits_p else None

    exits = fitting.exits_of(log, numbers.get("p"))
    keys: dict[str, Any] = {"catalog": str(CATALOG), **numbers}
    keys |= {key: _rounded(x.value, 3) for key, x in exits.items() if x.value and key not in keys}
    variation = variation_of(log.sends, len(log.items), numbers.get("variation"))
    if variation.source != "assumed":
        keys["variation"] = _rounded(variation.value, 2)
    departures, segments = ["abandonment"] * bool(by_item), None
    if fatigue is not None:
        keys["fatigue"] = [_rounded(factor) for factor in fatigue]
        departures.append("fatigue")
    if rejected.same_for_segments:
        keys["shares"] = {name: _rounded(x, 6) for name, x in fitting.shares_of(log).items()}
        segments = fitting.segments_of(log)
        departures.append("segments")
        if rejected.steady_over_time:
            note = "a scenario cannot both drift and have segments, so this one only has segments"
            warnings.warn(note, stacklevel=1)
    elif rejected.steady_over_time:
        segments, keys["drift"] = fitting.halves_of(log), max(1, log.users // 2)
    if p is not None and not (by_item or segments):
        keys["p"], p = _rounded(p[0]), None

    write_csv(CATALOG, *fitting.catalogue_rows(log, revenues, segments, p))
    print_checks(result)
    print()
    return keys, departures


def _fatigue_fits_limit(items: int, numbers: dict[str, float]) -> bool:
    try:
        limits.check_places(items, int(numbers.get("max_length", items)))
    except InputError as error:
        warnings.warn(f"the study has no fatigue: {error}", stacklevel=1)
        return False
    return True


def _rounded(value: float, digits: int = 4) -> float:
    return float(f"{value:.{digits}g}")
