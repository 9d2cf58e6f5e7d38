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
_MATURE_AFTER = 20 * 3600  # By this age in seconds, or by `wait`, an offer should have its events.
_EXPECTED = 5  # If at least 5 events are expected, the probability of none is under 1%.
_MANY_OFFERS = 1000


def status_of(database: Database, rules: Rules) -> dict[str, Any]:
    """Return the counts for each of the last days in UTC, the waiting offers, and any warnings."""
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
    """Return warnings if the latest days, or any single day, lack the events of the other days."""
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
    """Yield a warning for each day whose offers have far fewer selections than those of others.

    A day whose export was missed still has the late clicks of the next export, so its count need
    not be 0.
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
