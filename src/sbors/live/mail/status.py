"""What a store has done lately, for `sbors live status`."""

import time
from collections import Counter
from typing import Any

from sbors.events.outcomes import SELECTED
from sbors.live.rules import Rules
from sbors.store.database import Database
from sbors.store.schema import has_bounced, is_abandoned
from sbors.util.limits import DAY

_DAYS = 7
_ANSWERED_AFTER = 20 * 3600  # seconds, or `wait` if that is longer
_EXPECTED = 5  # events. That none comes instead has a chance of under 1%.
_MANY_OFFERS = 1000


def status_of(database: Database, rules: Rules) -> dict[str, Any]:
    """Return each day's counts, by the day of the offer in UTC; what waits; and any warnings."""
    now = time.time()
    starts = [(now // DAY - k) * DAY for k in reversed(range(_DAYS))]
    day = " + ".join(["CASE WHEN time >= ? THEN 1 ELSE 0 END"] * (_DAYS - 1))
    rows = database.run(
        f"SELECT {day}, CASE WHEN time < ? THEN 1 ELSE 0 END, outcomes, COUNT(*) FROM sbors_offers "
        "WHERE time >= ? GROUP BY 1, 2, 3",
        *(*starts[1:], now - max(rules.wait, _ANSWERED_AFTER), starts[0]),
    )
    days, old_days = ([Counter[str]() for _ in starts] for _ in "12")
    for k, is_old, outcomes, offers in rows:
        for counts in [days[k], old_days[k]][: 1 + is_old]:
            counts.update({name: offers * count for name, count in _counts_in(outcomes).items()})
    dates = [time.strftime("%Y-%m-%d", time.gmtime(start)) for start in starts]
    ((waiting,),) = database.run("SELECT COUNT(*) FROM sbors_offers WHERE due IS NOT NULL")
    listed = [{"day": date, **counts} for date, counts in zip(dates, days, strict=True) if counts]
    return {"days": listed, "waiting": waiting, "warnings": _silence(dates, old_days)}


def _counts_in(outcomes: str) -> dict[str, int]:
    return {
        "offers": bool(outcomes),
        "empty": not outcomes,
        "bounces": has_bounced(outcomes),
        "selects": sum(int(digit) & SELECTED for digit in outcomes),
        "abandonments": is_abandoned(outcomes),
    }


def _silence(dates: list[str], days: list[Counter[str]]) -> list[str]:
    """Warn if the latest offers that have had their time lack events that the earlier ones had."""
    warnings = []
    for name in "selects", "abandonments":
        first = max((k + 1 for k, counts in enumerate(days) if counts[name]), default=0)
        silent = sum(counts["offers"] for counts in days[first:])
        before = sum(counts["offers"] for counts in days[:first])
        expected = silent * sum(counts[name] for counts in days) / before if before else 0
        if expected >= _EXPECTED or (name == "selects" and not before and silent >= _MANY_OFFERS):
            since = next(dates[k] for k in range(first, _DAYS) if days[k]["offers"])
            warnings.append(
                f"No {name} have come for the {silent:,} offers since {since}. "
                "Is the export still recorded?"
            )
    return warnings
