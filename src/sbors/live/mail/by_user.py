"""Finding the offer of an event that names only its user."""

import bisect
import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from tqdm import tqdm

from sbors.events.vocabulary import Event
from sbors.live.mail.suppression import end_of
from sbors.live.rules import Rules
from sbors.live.service.offers import hash_of_user, scan
from sbors.live.service.reports import names_in
from sbors.logs.exports import Row
from sbors.store.database import Database

_SKEW = 3600  # seconds by which a vendor's clock may be behind ours


class _Sent(NamedTuple):
    time: float
    offer: str
    items: str


class OffersByUser:
    """The stored offers of some users. No index leads to them, so all offers are read."""

    def __init__(self, database: Database, rules: Rules, users: Iterable[str]) -> None:
        self.hashes = {user: [hash_of_user(rules, x) for x in _spellings(user)] for user in users}
        self._sent = {who: list[_Sent]() for hashes in self.hashes.values() for who in hashes}
        rows = scan(database, "who, time, items")
        for offer, who, time, items in tqdm(rows, "searching", delay=1, leave=False, disable=None):
            if who in self._sent and items != "[]":
                bisect.insort(self._sent[who], _Sent(time, offer, items))

    def of(self, user: str) -> list[_Sent]:
        return next(filter(None, map(self._sent.get, self.hashes.get(user, []))), [])

    def before(self, row: Row) -> str | None:
        """Return the last offer before an event that has its item."""
        sent = self.of(row.user)
        fitting = [one for one in sent if not row.item or row.item in names_in(one.items)]
        if not fitting and row.code & Event.UNSUBSCRIBED:
            fitting = sent
        time = math.inf if math.isnan(row.time) else end_of(row.time)
        if earlier := [one for one in fitting if one.time < time]:
            return earlier[-1].offer
        return next((one.offer for one in fitting if one.time < time + _SKEW), None)


def _spellings(user: str) -> list[str]:
    """A vendor may have changed an address's case, and a spreadsheet may have made 7.0 of 7."""
    other = user.lower() if "@" in user else re.sub(r"^(\d+)\.0$", r"\1", user)
    return [user] if other == user else [user, other]
