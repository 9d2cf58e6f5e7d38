"""Deciding whether a recorded unsubscribe suppresses a user who has also resubscribed."""

import math
from typing import NamedTuple

from sbors.store import suppressions
from sbors.store.database import Database, Statement
from sbors.store.suppressions import Suppression
from sbors.util.limits import DAY


class Unsubscribe(NamedTuple):
    """An unsubscribe in an export. It may arrive late, and again in every later export."""

    suppression: Suppression
    time: float  # not finite if the time is unknown
    is_new: bool  # False if the offer already has this abandonment
    name: str  # the user or the offer as the export spells it, for messages

    def is_after(self, resubscribed: float) -> bool | None:
        """Return whether the unsubscribe came after a resubscription, or None if it is unclear."""
        if not math.isfinite(self.time) or self.time <= resubscribed < end_of(self.time):
            return None
        return self.time > resubscribed


def end_of(time: float) -> float:
    """Return the end of the span that an export's time covers: a second, or a day for a date."""
    return time + (1 if time % DAY else DAY)


def suppress(database: Database, unsubscribes: list[Unsubscribe]) -> tuple[Statement, list[str]]:
    """Return the statement that suppresses users, and the unsubscribes whose order is unclear.

    The later of an unsubscribe and a resubscription holds. If the order is unclear, the unsubscribe
    holds only when it is recorded for the first time.
    """
    users = [unsubscribe.suppression.user_hash for unsubscribe in unsubscribes]
    times, rows, unclear = suppressions.resubscription_times(database, users), [], []
    for user, unsubscribe in zip(users, unsubscribes, strict=True):
        holds = unsubscribe.is_after(times[user]) if user in times else unsubscribe.is_new
        if holds is None:
            unclear.append(unsubscribe.name)
        if holds or (holds is None and unsubscribe.is_new):
            rows.append(unsubscribe.suppression)
    return suppressions.add(rows), unclear
