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
    is_new: bool  # False if the offer already has this abandonment

    @property
    def name(self) -> str:
        """The user or else the offer, as the export spells it."""
        return self.event.user or self.event.offer

    def is_after(self, resubscribed: float) -> bool | None:
        """Return whether the unsubscribe came after a resubscription, or None if it is unclear."""
        if not math.isfinite(self.event.time) or self.event.time <= resubscribed < self.event.end:
            return None
        return self.event.time > resubscribed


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
