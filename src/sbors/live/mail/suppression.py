"""Deciding whether a recorded unsubscribe suppresses a user who has also resubscribed."""

import math
from typing import NamedTuple

from sbors.events.record import EventRecord
from sbors.store import suppressions
from sbors.store.database import Database, Statement
from sbors.store.suppressions import Suppression


class Unsubscribe(NamedTuple):
    """An unsubscribe in an export. It may arrive late, and again in every later export."""

    suppression: Suppression
    event: EventRecord
    is_new: bool  # False if an abandonment was already recorded for the same offer

    @property
    def name(self) -> str:
        """The user's id as the export spells it, or the offer's id if no user is given."""
        return self.event.user or self.event.offer

    def is_after(self, resubscribed: float) -> bool | None:
        """Return whether the unsubscribe came after a resubscription, or None if it is unclear."""
        if not math.isfinite(self.event.time) or self.event.time <= resubscribed < self.event.end:
            return None
        return self.event.time > resubscribed


def suppress(database: Database, unsubscribes: list[Unsubscribe]) -> tuple[Statement, list[str]]:
    """Return the SQL statement that suppresses unsubscribed users, and a list of ambiguous users.

    A user who resubscribed after the unsubscribe is not suppressed. A user is ambiguous if the
    times do not show which came first, and is then suppressed only if the unsubscribe is new to
    the store.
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
