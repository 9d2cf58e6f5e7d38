"""Finding the offer of an event that names only its user."""

import math
from collections.abc import Iterable

from sbors.events.identity import user_key
from sbors.events.record import Event, EventRecord
from sbors.live.rules import Rules
from sbors.live.service.offers import hash_of_user
from sbors.store.database import Database
from sbors.store.offers import StoredOffer, scan
from sbors.util.progress import ProgressBar

_SKEW = 3600  # the seconds by which a mail vendor's clock may be behind this machine's
_WIDEST_SHIFT = 15 * 3600  # No time zone is further than this many seconds from UTC.
_FEW_EVENTS = 10
_ABOUT_A_MAIL = int(Event.DELIVERED | Event.OPENED | Event.CLICKED | Event.UNSUBSCRIBED)


def possible_hashes(rules: Rules, user: str) -> list[str]:
    """Return the hashes of a user's id as an export spells it, and in normalised form."""
    return [hash_of_user(rules, name) for name in dict.fromkeys([user, user_key(user)])]


class OffersByUser:
    """The stored offers of some users, in the order of time. Building this reads every offer."""

    def __init__(self, database: Database, rules: Rules, users: Iterable[str]) -> None:
        self.hashes = {user: possible_hashes(rules, user) for user in users}
        self._offers = {x: list[StoredOffer]() for hashes in self.hashes.values() for x in hashes}
        found = scan(database, users=self._offers)
        for offer in ProgressBar(found, desc="searching"):
            self._offers[offer.user_hash].append(offer)
        for offers in self._offers.values():
            offers.sort(key=lambda offer: offer.time)

    def of(self, user: str) -> list[StoredOffer]:
        return next(filter(None, map(self._offers.get, self.hashes.get(user, []))), [])

    def offer_of(self, event: EventRecord) -> str | None:
        """Return the id of the user's last offer before the event that has the event's item."""
        matching = self._matching(event)
        if not matching and event.code & Event.UNSUBSCRIBED:
            matching = [offer for offer in self.of(event.user) if offer.items]
        return last.id if (last := _last_before(matching, event)) else None

    def offer_of_order(self, event: EventRecord) -> str | None:
        """Return the id of the offer that an order counts for, whatever item the order names.

        An order adds to the revenue of its user's group even if the user got no mail. So the order
        goes to an empty offer if all the user's earlier offers in the trial were empty.
        """
        offers = self.of(event.user)
        if not (last := _last_before(offers, event)):
            return None
        mails = [x for x in offers if x.items and x.trial == last.trial and x.time <= last.time]
        return (mails[-1] if mails else last).id

    def share_of_shifted(self, events: list[EventRecord], now: float) -> float:
        """Return the share of the events whose times suggest a wrong time zone.

        An event is suspect if it lies 1 to 15 hours before the first mail that could have caused
        it, or 1 to 15 hours after `now`.
        """
        shifted = []
        for event in events:
            has_time_of_day = event.end - event.time < _SKEW
            if has_time_of_day and event.code & _ABOUT_A_MAIL and (offers := self._matching(event)):
                gaps = offers[0].time - event.time, event.time - now
                shifted.append(any(_SKEW < gap < _WIDEST_SHIFT for gap in gaps))
        return sum(shifted) / max(len(shifted), 1)

    def share_just_before_a_mail(self, events: list[EventRecord]) -> float:
        """Return the share of the events that are much nearer to the next mail than to the last.

        Readers respond mostly in the hours after a mail. If an item is sent repeatedly, times that
        lag behind UTC move those responses to just before the mail. Return 0 for few events.
        """
        are_early = []
        for event in events:
            if event.end - event.time < _SKEW and event.code & _ABOUT_A_MAIL:
                gaps = [offer.time - event.time for offer in self._matching(event)]
                to_next = min((gap for gap in gaps if gap > 0), default=math.inf)
                since_last = min((-gap for gap in gaps if gap <= 0), default=0)
                are_early.append(to_next < min(_WIDEST_SHIFT, since_last / 2))
        return sum(are_early) / len(are_early) if len(are_early) >= _FEW_EVENTS else 0.0

    def _matching(self, event: EventRecord) -> list[StoredOffer]:
        offers = (offer for offer in self.of(event.user) if offer.items)
        return [offer for offer in offers if not event.item or event.item in map(str, offer.items)]


def _last_before(offers: list[StoredOffer], event: EventRecord) -> StoredOffer | None:
    end = math.inf if math.isnan(event.time) else event.end
    if earlier := [offer for offer in offers if offer.time < end]:
        return earlier[-1]
    return next((offer for offer in offers if offer.time < end + _SKEW), None)
