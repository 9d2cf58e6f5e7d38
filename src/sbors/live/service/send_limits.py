"""The limits on what a user gets: `suppress`, `rest` and `repeat_after`.

The limits are checked against each user's contact, which outlives pruned offers. An offer is stored
in one transaction with the contact's next version, so concurrent offers cannot break a limit.
"""

import contextlib
import functools
import itertools
import time
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sbors.core.model.labels import Id
from sbors.live.rules import Rules
from sbors.store import contacts, offers, suppressions
from sbors.store.contacts import Contact, RecentItems
from sbors.store.database import Conflict, Database

# A daily job's start time varies, so `rest` and `repeat_after` have a 5% tolerance, up to 2 hours.
_TOLERANCE, _MOST_TOLERANCE = 0.05, 7200.0


class Recipient(NamedTuple):
    """What decides whether a user may get mail: their recent sends, and any suppression."""

    contact: Contact = Contact()
    is_suppressed: bool = False

    def is_resting(self, rest: float, now: float) -> bool:
        return rest > 0 and now - self.contact.last_sent < _with_tolerance(rest)

    def too_recent(self, rules: Rules, now: float) -> list[str]:
        """Return the items that `repeat_after` forbids."""
        since = now - _with_tolerance(rules.repeat_after)
        return [item for item, sent in self.contact.recent if sent > since]


NEW_RECIPIENT = Recipient()


def _with_tolerance(seconds: float) -> float:
    return seconds - min(_TOLERANCE * seconds, _MOST_TOLERANCE)


def next_contact(contact: Contact, rules: Rules, items: Sequence[Id], now: float) -> Contact:
    """Return a user's contact, updated for a send of these items at the time `now`."""
    recent = _recent_after(contact.recent, tuple(items), now, rules.repeat_after)
    return Contact(contact.version + 1, max(contact.last_sent, now), recent)


@functools.lru_cache(10_000)  # In a bulk send, many users have the same recent items.
def _recent_after(
    recent: RecentItems, items: tuple[Id, ...], now: float, keep: float
) -> RecentItems:
    times = dict(recent)
    times |= {str(item): max(now, times.get(str(item), now)) for item in items}
    return tuple((item, sent) for item, sent in times.items() if sent > now - keep)


def recipients(database: Database, rules: Rules, users: Iterable[str]) -> dict[str, Recipient]:
    """Return each user's contact and whether they are suppressed, by the hash of the user's id.

    Users with neither a contact nor a suppression are left out. Contacts are read only with `rest`
    or `repeat_after`, and suppressions only with `suppress`.
    """
    if not (rules.suppress or rules.longest_limit):
        return {}
    users = list(filter(None, users))
    known = contacts.find(database, users) if rules.longest_limit else {}
    lost = suppressions.suppressed_among(database, users) if rules.suppress else set()
    return {
        user: Recipient(known.get(user, NEW_RECIPIENT.contact), user in lost)
        for user in known.keys() | lost
    }


def backfill_contacts(database: Database, rules: Rules) -> None:
    """Add recent offers to the contacts, so that a longer `rest` or `repeat_after` covers them."""
    since = time.time() - rules.longest_limit
    recent = (x for x in offers.scan(database) if x.user_hash and x.items and x.time > since)
    while chunk := list(itertools.islice(recent, 1000)):
        for _ in database.attempts():
            known = contacts.find(database, list({offer.user_hash for offer in chunk}))
            new: dict[str, Contact] = {}
            # Write the contacts in the order of their users' hashes, to avoid deadlocks.
            for offer in sorted(chunk, key=lambda offer: offer.user_hash):
                old = known.get(offer.user_hash, Contact())
                later = next_contact(new.get(offer.user_hash, old), rules, offer.items, offer.time)
                new[offer.user_hash] = later._replace(version=old.version + 1)
            with contextlib.suppress(Conflict):
                database.commit([contacts.write_or_fail(new)], serialised=False)
                break
