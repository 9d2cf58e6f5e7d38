"""Finding the offer of an event that names only its user."""

import math
from collections.abc import Iterable

from sbors.events.identity import user_key
from sbors.events.record import Event, EventRecord
from sbors.live.mail.suppression import end_of
from sbors.live.rules import Rules
from sbors.live.service.offers import hash_of_user
from sbors.store.database import Database
from sbors.store.offers import StoredOffer, scan
from sbors.util.progress import ProgressBar

_SKEW = 3600  # the seconds by which a vendor's clock may be behind ours


class OffersByUser:
    """The stored offers of some users, in the order of time. Building this reads every offer."""

    def __init__(self, database: Database, rules: Rules, users: Iterable[str]) -> None:
        self.hashes = {  # The store may know a user as the file spells them, or in normalised form.
            user: [hash_of_user(rules, name) for name in dict.fromkeys([user, user_key(user)])]
            for user in users
        }
        self._offers = {x: list[StoredOffer]() for hashes in self.hashes.values() for x in hashes}
        found = scan(database, users=self._offers)
        for offer in ProgressBar(found, desc="searching"):
            if offer.items:
                self._offers[offer.user_hash].append(offer)
        for offers in self._offers.values():
            offers.sort(key=lambda offer: offer.time)

    def of(self, user: str) -> list[StoredOffer]:
        return next(filter(None, map(self._offers.get, self.hashes.get(user, []))), [])

    def offer_of(self, event: EventRecord) -> str | None:
        """Return the id of the user's last offer before the event that has the event's item."""
        offers = self.of(event.user)
        matching = [x for x in offers if not event.item or event.item in map(str, x.items)]
        if not matching and event.code & Event.UNSUBSCRIBED:
            matching = offers
        time = math.inf if math.isnan(event.time) else end_of(event.time)
        if earlier := [offer for offer in matching if offer.time < time]:
            return earlier[-1].id
        return next((offer.id for offer in matching if offer.time < time + _SKEW), None)
