"""The limits on what a user gets: `suppress`, `rest` and `repeat_after`.

A user's *contact* says when they last got anything, and each recent item. It is apart from the
offers, which may be pruned. An offer is stored together with the next version of the contact, and
only if no other process has stored that version first.
"""

import contextlib
import functools
import itertools
import json
import math
import time
from collections.abc import Iterable
from typing import NamedTuple

from sbors.core.model.labels import Id
from sbors.live.rules import Rules
from sbors.live.service.offers import scan
from sbors.store.database import Conflict, Database, Statement

_EARLY_SHARE, _EARLIEST = 0.05, 7200.0  # A daily job may start 72 minutes early.
_UPSERT = (
    "INSERT INTO sbors_contacts VALUES (?, ?, ?, ?) ON CONFLICT (who) DO UPDATE SET "
    "last_sent = excluded.last_sent, recent = excluded.recent, version = "
)
_IS_NEXT = "excluded.version = sbors_contacts.version + 1"
STORE_OR_SKIP = f"{_UPSERT} excluded.version WHERE {_IS_NEXT}"
STORE_OR_FAIL = f"{_UPSERT} CASE WHEN {_IS_NEXT} THEN excluded.version END"


class Contact(NamedTuple):
    version: int = 0
    last_sent: float = -math.inf
    recent: str = "{}"  # JSON: when the user last got each item, by its name as text
    is_suppressed: bool = False

    def rests(self, rest: float, now: float) -> bool:
        return rest > 0 and now - self.last_sent < _shortened(rest)

    def too_recent(self, rules: Rules, now: float) -> list[str]:
        return _too_recent(self.recent, now - _shortened(rules.repeat_after))

    def after(self, rules: Rules, items: list[Id], now: float) -> "Contact":
        """Return the next version, for a user who got these items."""
        recent = _with(self.recent, tuple(items), now, rules.repeat_after)
        return Contact(self.version + 1, max(self.last_sent, now), recent)


NO_CONTACT = Contact()


def _shortened(seconds: float) -> float:
    return seconds - min(_EARLY_SHARE * seconds, _EARLIEST)


@functools.lru_cache(10_000)  # Many users of a mail-out have the same past.
def _too_recent(recent: str, since: float) -> list[str]:
    return [item for item, sent in json.loads(recent).items() if sent > since]


@functools.lru_cache(10_000)
def _with(recent: str, items: tuple[Id, ...], now: float, repeat_after: float) -> str:
    times = json.loads(recent)
    times |= {str(item): max(now, times.get(str(item), now)) for item in items}
    return json.dumps({item: sent for item, sent in times.items() if sent > now - repeat_after})


def contacts_of(
    database: Database, rules: Rules, users: Iterable[str | None]
) -> dict[str, Contact]:
    """Return what the store's limits need to know of those of these users whom it knows."""
    if not (rules.suppress or rules.longest_limit):
        return {}
    names, contacts = [who for who in users if who], {}
    if rules.longest_limit:
        select = "SELECT who, version, last_sent, recent FROM sbors_contacts WHERE who IN"
        contacts = {row[0]: Contact(*row[1:]) for row in database.rows_among(select, names)}
    if rules.suppress:
        for (who,) in database.rows_among("SELECT who FROM sbors_suppressed WHERE who IN", names):
            contacts[who] = contacts.get(who, NO_CONTACT)._replace(is_suppressed=True)
    return contacts


def note_earlier_offers(database: Database, rules: Rules) -> None:
    """Let a new or longer limit know of the offers that were made without it."""
    since = time.time() - rules.longest_limit
    offers = (row for row in scan(database, "who, time, items") if row[1] and row[2] > since)
    while page := list(itertools.islice(offers, 1000)):
        for _ in database.attempts():
            known = contacts_of(database, rules, {who for _, who, _, _ in page})
            new: dict[str, Contact] = {}
            for _, who, sent, items in (offer for offer in page if offer[3] != "[]"):
                old = known.get(who, NO_CONTACT)
                later = new.get(who, old).after(rules, json.loads(items), sent)
                new[who] = later._replace(version=old.version + 1)
            with contextlib.suppress(Conflict):
                rows = [(who, *new[who][:3]) for who in sorted(new)]
                database.commit([Statement(STORE_OR_FAIL, rows)], in_turn=False)
                break
