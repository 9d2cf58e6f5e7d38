"""Joining an export's events to their offers. Recording the same events again changes nothing."""

import contextlib
import math
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from sbors.events.outcomes import is_abandoned
from sbors.events.record import Event, EventRecord
from sbors.events.transitions import sort_key
from sbors.live.mail.by_user import OffersByUser
from sbors.live.mail.suppression import Unsubscribe, suppress
from sbors.live.service.replica import Replica
from sbors.live.service.reports import SELECTIONS, after_event
from sbors.logs.account import Account
from sbors.store import responses, suppressions
from sbors.store.database import Conflict, Database, Statement
from sbors.store.responses import OfferResponse, Response
from sbors.store.suppressions import Suppression
from sbors.store.trial_sums import members_of_any_trial
from sbors.util.errors import InputError, some
from sbors.util.progress import ProgressBar

EventsByOffer = dict[str, list[EventRecord]]

_OFFERS_AT_ONCE = 5000
_UNSUBSCRIBED = int(Event.UNSUBSCRIBED)  # Testing a plain int is far quicker than an IntFlag.
_NOTES = {
    "stranger": "the store has no offer to {}, who unsubscribed; are users written as in the list "
    "of readers?",
    "nobody": "nobody is suppressed for the unsubscribes from {}, since those offers are unknown "
    "or pruned; export the users too",
    "unclear": "no time tells whether {} unsubscribed before or after `resubscribe`; check whether "
    "they should get mail",
    "lowered": "the revenue of {} has fallen; an export must hold all orders so far of its mails",
}


class _Effects(NamedTuple):
    """What the events of some offers do to the store."""

    changes: dict[tuple[Response, Response], list[str]]  # the offers for each (before, after)
    unsubscribes: list[Unsubscribe]
    left_out: list[tuple[str, int]]  # the reason and the code of each event that cannot be applied


class Recording:
    """One run of `sbors live record`. With `retracts`, the events are taken back."""

    def __init__(
        self, database: Database, replica: Replica, account: Account, retracts: bool
    ) -> None:
        self._database, self._replica, self.account = database, replica, account
        self._retracts = retracts
        self.left_out = defaultdict[str, list[int]](list)  # the events' codes for each reason
        self._by_user, self._noted = list[EventRecord](), defaultdict[str, list[str]](list)
        self.joined_events = self.changed_offers = 0

    def run(self, events: Iterable[EventRecord]) -> None:
        """Store the events that name their offer, and then those that must be joined by user."""
        by_offer: EventsByOffer = defaultdict(list)
        for event in ProgressBar(events, desc="reading", unit_scale=True):
            (by_offer[event.offer] if event.offer else self._by_user).append(event)
        self._store_all(by_offer)
        by_offer.clear()
        for offer, event in self._join_by_user(self._by_user) if self._by_user else []:
            by_offer[offer].append(event)
        self._store_all(by_offer)
        for reason, codes in self.left_out.items():
            self.account.leave_out(reason, np.array(codes))
        if self._noted["nobody"]:  # An unsubscribe may have been recorded before it was pruned.
            known = suppressions.abandoned_offers(self._database)
            self._noted["nobody"] = [x for x in self._noted["nobody"] if x not in known]
        for note, names in self._noted.items():
            if names:
                warnings.warn(_NOTES[note].format(some(dict.fromkeys(names))), stacklevel=2)

    def _join_by_user(self, events: list[EventRecord]) -> Iterator[tuple[str, EventRecord]]:
        """Yield events with their offers. An unsubscribe without an offer still suppresses."""
        users = {event.user for event in events} - {""}
        offers = OffersByUser(self._database, self._replica.rules, users)
        unjoined = list[Unsubscribe]()
        for event in events:
            is_unsubscribe = event.user and event.code & _UNSUBSCRIBED
            if math.isnan(event.time) and not is_unsubscribe:
                self.left_out["a time that cannot be read"].append(event.code)
            elif offer := offers.offer_of(event):
                yield offer, event
            elif is_unsubscribe and not self._retracts:
                self.left_out["an unsubscribe that fits no offer, but is noted"].append(event.code)
                for user in offers.hashes[event.user]:
                    unjoined.append(
                        Unsubscribe(Suppression(user, ""), event.time, True, event.user)
                    )
            else:
                self.left_out["no offer that fits" if event.user else "no user"].append(event.code)
        self._database.commit([self._suppression(unjoined)])
        members = members_of_any_trial(self._database, [x.suppression.user_hash for x in unjoined])
        known = {
            x.name for x in unjoined if x.suppression.user_hash in members or offers.of(x.name)
        }
        self.joined_events += len(known)
        self._noted["stranger"] += [x.name for x in unjoined if x.name not in known]

    def _store_all(self, events: EventsByOffer) -> None:
        events.update({offer: _in_order(own) for offer, own in events.items() if len(own) > 1})
        offers = sorted(events)
        for start in ProgressBar(range(0, len(offers), _OFFERS_AT_ONCE), desc="recording"):
            self._store(offers[start : start + _OFFERS_AT_ONCE], events)

    def _store(self, offers: list[str], events: EventsByOffer) -> None:
        """Store some offers' events in one commit. Retry if another process changes an offer."""
        for _ in self._database.attempts():
            stored = responses.find(self._database, offers)
            effects = self._effects(stored, events)
            updates = [
                update
                for (old, new), ids in effects.changes.items()
                for update in responses.updates(old, new, ids)
            ]
            with contextlib.suppress(Conflict):
                self._database.commit([*updates, self._suppression(effects.unsubscribes)])
                break
        for (old, new), ids in effects.changes.items():
            self.changed_offers += len(ids)
            if new.earned < old.earned and not self._retracts:
                self._noted["lowered"] += ids
        for reason, code in effects.left_out:
            self.left_out[reason].append(code)
        self.joined_events += sum(len(events[x.offer]) for x in stored) - len(effects.left_out)
        for offer in sorted(set(offers).difference(x.offer for x in stored)):
            for event in events[offer]:
                self._handle_unknown_offer(event)

    def _handle_unknown_offer(self, event: EventRecord) -> None:
        if event.user and event.code & _UNSUBSCRIBED:
            # An unsubscribe without a time must only suppress, and not count against a later offer.
            time = -math.inf if event.time == math.inf else event.time
            self._by_user.append(event._replace(time=time))
        else:
            self.left_out["no offer with this id"].append(event.code)
            if event.code & _UNSUBSCRIBED and not self._retracts:
                self._noted["nobody"].append(event.offer)

    def _effects(self, stored: list[OfferResponse], events: EventsByOffer) -> _Effects:
        effects = _Effects(defaultdict(list), [], [])
        for alike in _equivalent_offers(stored, events):
            old = new = alike[0].response
            shared_events = events[alike[0].offer]
            for event in shared_events:
                new, reason = self._applied(new, event)
                effects.left_out.extend([(reason, event.code)] * len(alike) if reason else [])
            if new != old:  # Dropping the items lets offers of different items share one UPDATE.
                change = old._replace(items=()), new._replace(items=())
                effects.changes[change] += [found.offer for found in alike]
            if any(event.code & _UNSUBSCRIBED for event in shared_events):
                is_new = is_abandoned(old.outcomes) != is_abandoned(new.outcomes)
                effects.unsubscribes.extend(
                    Unsubscribe(Suppression(user, offer), event.time, is_new, event.user or offer)
                    for offer, user, _ in alike
                    for event in events[offer]
                    if user and event.code & _UNSUBSCRIBED
                )
        return effects

    def _suppression(self, unsubscribes: list[Unsubscribe]) -> Statement:
        if self._retracts:
            return suppressions.remove(x.suppression for x in unsubscribes if x.is_new)
        statement, unclear = suppress(self._database, unsubscribes)
        self._noted["unclear"] += unclear
        return statement

    def _applied(self, response: Response, event: EventRecord) -> tuple[Response, str | None]:
        """Return the response after an event, and the reason if the event cannot be applied."""
        items, is_selection = response.items, event.code & SELECTIONS
        if event.item not in items and not is_selection:
            event = event._replace(item=None)  # The vendor may have its own name for the mail.
        if not items or (event.item and event.item not in items):
            return response, "an item that the offer does not have"
        if is_selection and not event.item and len(items) > 1:
            return response, "a selection that does not say which of the offer's items"
        if not event.revenue and not event.code & Event.BOUGHT:
            event = event._replace(revenue=None)  # Vendors write a revenue of 0 for a mere click.
        try:
            return after_event(response, event, self._replica.price, self._retracts), None
        except InputError as error:
            return response, str(error)


def _equivalent_offers(
    stored: list[OfferResponse], events: EventsByOffer
) -> Iterable[list[OfferResponse]]:
    """Group the offers that have equal responses and get equal events, to handle each kind once."""
    groups = defaultdict(list)
    for found in stored:
        groups[found.response, *(event.content for event in events[found.offer])].append(found)
    return groups.values()


def _in_order(events: list[EventRecord]) -> list[EventRecord]:
    """Sort one offer's events, and give each event the sum of its item's distinct purchases."""
    purchases = (event for event in events if event.code & Event.BOUGHT and event.revenue)
    orders = {(event.item, str(event.time), event.revenue) for event in purchases}
    sums = {item: math.fsum(x or 0 for own, _, x in orders if own == item) for item, _, _ in orders}
    events = sorted(events, key=sort_key)
    return [event._replace(revenue=sums.get(event.item, event.revenue)) for event in events]
