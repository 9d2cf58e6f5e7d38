"""A store's recent activity, for `sbors live status`."""

import bisect
import math
import statistics
import time
from collections import Counter
from collections.abc import Iterator
from typing import Any

from sbors.events.outcomes import SELECTED, Outcomes, has_bounced, is_abandoned
from sbors.live.rules import Rules
from sbors.store import due, offers
from sbors.store.database import Database
from sbors.util.limits import DAY

_DAYS = 7
# An offer's events are expected in the store within this many seconds, or within `wait` if longer.
_MATURE_AFTER = 20 * 3600
# Warn if no event came although this many were expected, which has a Poisson probability under 1%.
_EXPECTED = 5
_MANY_OFFERS = 1000


def status_of(database: Database, rules: Rules) -> dict[str, Any]:
    """Return the recent daily counts (in UTC), the number of uncounted offers, and warnings."""
    now = time.time()
    midnights = [(now // DAY - k) * DAY for k in reversed(range(_DAYS))]
    mature_before = max(now - max(rules.wait, _MATURE_AFTER), midnights[0])
    starts = sorted([*midnights, mature_before])
    days, mature = [Counter[str]() for _ in midnights], [Counter[str]() for _ in midnights]
    for period, outcomes, number in offers.count_outcomes(database, starts):
        day = bisect.bisect(midnights, starts[period]) - 1
        counts = {name: number * count for name, count in _counts_in(outcomes).items()}
        days[day].update(counts)
        mature[day].update(counts if starts[period] < mature_before else {})
    dates = [time.strftime("%Y-%m-%d", time.gmtime(midnight)) for midnight in midnights]
    listed = [{"day": date, **counts} for date, counts in zip(dates, days, strict=True) if counts]
    warnings = _missing_events(dates, mature)
    return {"days": listed, "waiting": due.count_waiting(database), "warnings": warnings}


def _counts_in(outcomes: Outcomes) -> dict[str, int]:
    return {
        "offers": bool(outcomes),
        "empty": not outcomes,
        "bounces": has_bounced(outcomes),
        "selects": sum(outcome & SELECTED for outcome in outcomes),
        "abandonments": is_abandoned(outcomes),
    }


def _missing_events(dates: list[str], days: list[Counter[str]]) -> list[str]:
    """Return warnings about days with so few events that an export was probably not recorded."""
    warnings = []
    for name, events in ("selects", "selections"), ("abandonments", "abandonments"):
        first = max((k + 1 for k, counts in enumerate(days) if counts[name]), default=0)
        silent = sum(counts["offers"] for counts in days[first:])
        before = sum(counts["offers"] for counts in days[:first])
        expected = silent * sum(counts[name] for counts in days) / before if before else 0
        if expected >= _EXPECTED or (name == "selects" and not before and silent >= _MANY_OFFERS):
            since = next(dates[k] for k in range(first, _DAYS) if days[k]["offers"])
            warnings.append(
                f"No {events} have come for the {silent:,} offers since {since}. "
                "Is the export still recorded?"
            )
        elif name == "selects":
            warnings += _gaps(dates, days)
    return warnings


def _gaps(dates: list[str], days: list[Counter[str]]) -> Iterator[str]:
    """Yield a warning for each day whose click rate is far below the median of the other days.

    Testing for zero clicks would not do. If one day's export was never recorded, the next export
    still brings some late clicks on that day's offers.
    """
    rates = {k: day["selects"] / day["offers"] for k, day in enumerate(days) if day["offers"]}
    for k in rates if len(rates) > 1 else ():
        expected = days[k]["offers"] * statistics.median(rates[x] for x in rates if x != k)
        found = days[k]["selects"]
        if found < expected / 2 and expected - found > 3 * math.sqrt(expected):
            yield (
                f"The offers of {dates[k]} have {found:,} selections, where the other days suggest "
                f"about {expected:,.0f}. Was that day's export recorded?"
            )
