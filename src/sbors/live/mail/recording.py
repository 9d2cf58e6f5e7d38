"""Joining an export's events to their offers. Recording the same events again changes nothing."""

import contextlib
import math
import time
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from sbors.events.outcomes import SELECTED, has_unsubscribed
from sbors.events.record import EVENT_MASK, Event, EventRecord
from sbors.live.mail import verdict
from sbors.live.mail.by_user import OffersByUser
from sbors.live.mail.payments import Payments
from sbors.live.mail.suppression import Unsubscribe, suppress
from sbors.live.mail.verdict import RecordResult
from sbors.live.service.offers import hash_of_user
from sbors.live.service.orders import Payment, drop_orders_of
from sbors.live.service.replica import Replica
from sbors.live.service.reports import SELECTIONS, after_event, check_amount
from sbors.logs.exports import Export
from sbors.store import responses, suppressions
from sbors.store.database import Conflict, Database, Statement
from sbors.store.orders import Order
from sbors.store.responses import OfferResponse, Response, ResponseChange
from sbors.store.suppressions import Suppression
from sbors.store.trial_sums import members_of_any_trial
from sbors.tables.mapping import current_options
from sbors.util.errors import InputError
from sbors.util.limits import DAY
from sbors.util.progress import ProgressBar

EventsByOffer = dict[str, list[EventRecord]]

_OFFERS_AT_ONCE = 5000
# Assume a wrong time zone if over 25% of the events precede their mail or lie in the future.
# The threshold is 75% if the caller has stated the export's time zone.
_SHIFTED_SHARE, _SHIFTED_SHARE_IN_A_STATED_ZONE = 0.25, 0.75
# Warn of a wrong time zone if over this share of events are dated just before their item is resent.
_EARLY_SHARE = 0.5
# Testing bits of a plain int is far quicker than testing an IntFlag.
_UNSUBSCRIBED, _REFUNDED = int(Event.UNSUBSCRIBED), int(Event.REFUNDED)
_TIMED = int(Event.DELIVERED | Event.BOUNCED)  # the events whose effect depends on their time


class _Effects(NamedTuple):
    """What the events of some offers do to the store."""

    changes: list[ResponseChange]
    unsubscribes: list[Unsubscribe]
    left_out: list[tuple[str, EventRecord]]  # each event that cannot be applied, with the reason


class Recording:
    """One run of `sbors live record`, which stores an export's events, or `retracts` them."""

    def __init__(
        self, database: Database, replica: Replica, export: Export, retracts: bool
    ) -> None:
        self._database, self._replica, self._retracts = database, replica, retracts
        self._result = RecordResult(export, set(map(str, replica.state.ids)))
        self._by_user, self._payments = list[EventRecord](), Payments(replica.rules)

    def run(self) -> RecordResult:
        """Store the events that name an offer, then those that name only a user, then orders."""
        result, by_offer = self._result, defaultdict[str, list[EventRecord]](list)
        highest_price = float(self._replica.state.revenue.max(initial=0))
        for event in ProgressBar(result.export, desc="reading", unit_scale=True):
            if event.item in result.items:
                result.names_an_item = True
            if event.revenue and not self._is_plausible(event, highest_price):
                continue
            if event.code & _REFUNDED and event.order:
                self._payments.add(event, hash_of_user(self._replica.rules, event.user or None))
                result.joined += 1
            else:
                (by_offer[event.offer] if event.offer else self._by_user).append(event)
        self._store_all(by_offer)
        by_offer.clear()
        for event in self._join_by_user(self._by_user) if self._by_user else []:
            by_offer[event.offer].append(event)
        self._store_all(by_offer)
        self._store_payments()
        # Do not warn of an unsubscribe that was already recorded before its offer was pruned.
        if result.noted["nobody"]:
            known = suppressions.abandoned_offers(self._database)
            result.noted["nobody"] = [x for x in result.noted["nobody"] if x not in known]
        return result

    def _is_plausible(self, event: EventRecord, highest_price: float) -> bool:
        try:
            check_amount(event.revenue or 0, highest_price)
        except InputError as error:
            self._result.export.bad_rows[f"{self._result.export.name}: {error}"] = None
            self._result.leave_out(str(error), event)
            return False
        return True

    def _join_by_user(self, events: list[EventRecord]) -> Iterator[EventRecord]:
        """Yield each event with the id of the offer that matches its user, item and time.

        An unsubscribe that matches no offer is not yielded, but still suppresses its user.
        """
        result, users = self._result, {event.user for event in events} - {""}
        offers = OffersByUser(self._database, self._replica.rules, users)
        most = _SHIFTED_SHARE_IN_A_STATED_ZONE if current_options().has_timezone else _SHIFTED_SHARE
        are_shifted, unjoined = offers.share_of_shifted(events, time.time()) > most, []
        has_unread_dates = result.export.ambiguous_date and any(
            event.user and math.isnan(event.time) and not event.code & _UNSUBSCRIBED
            for event in events
        )
        for event in events:
            is_unsubscribe = event.code & _UNSUBSCRIBED
            is_plain_order = event.code & EVENT_MASK == Event.ORDERED
            # If an event's time may have been misread, do not match the event to an offer.
            # A rerun with the correct times might match the event to a different offer.
            needs_flag = are_shifted or (has_unread_dates and math.isnan(event.time))
            if not event.user:
                result.leave_out("no user", event)
                if is_unsubscribe:
                    result.noted["anonymous"].append(result.export.name)
            elif not is_unsubscribe and (are_shifted or math.isnan(event.time)):
                result.leave_out(verdict.SHIFTED if are_shifted else verdict.UNREADABLE, event)
            elif not (needs_flag or is_plain_order) and (offer := offers.offer_of(event)):
                yield event._replace(offer=offer)
            elif event.order and (offer := offers.offer_of_order(event)):
                code = event.code & ~SELECTIONS | int(Event.ORDERED)
                yield event._replace(offer=offer, code=code)
            elif is_unsubscribe and not self._retracts:
                result.leave_out("an unsubscribe that fits no offer, but is noted", event)
                hashes = offers.hashes[event.user]
                unjoined += [Unsubscribe(Suppression(user, ""), event, True) for user in hashes]
            else:
                result.leave_out(verdict.NO_OFFER, event)
        self._database.commit([self._suppression(unjoined)])
        members = members_of_any_trial(self._database, [x.suppression.user_hash for x in unjoined])
        known = {
            x.name for x in unjoined if x.suppression.user_hash in members or offers.of(x.name)
        }
        result.joined += len(known)
        result.noted["stranger"] += [x.name for x in unjoined if x.name not in known]
        result.are_times_shifted = are_shifted
        if not are_shifted and offers.share_just_before_a_mail(events) > _EARLY_SHARE:
            result.noted["early"] += result.export.titles_of("time")

    def _store_all(self, events: EventsByOffer) -> None:
        offers = sorted(events)
        for start in ProgressBar(range(0, len(offers), _OFFERS_AT_ONCE), desc="recording"):
            self._store(offers[start : start + _OFFERS_AT_ONCE], events)

    def _store(self, offers: list[str], events: EventsByOffer) -> None:
        """Store some offers' events in one commit. Retry if another process changes an offer."""
        result = self._result
        for _ in self._database.attempts():
            stored = responses.find(self._database, offers)
            effects = self._effects(stored, events)
            updates = responses.updates(effects.changes)
            with contextlib.suppress(Conflict):
                self._database.commit([*updates, self._suppression(effects.unsubscribes)])
                break
        for old, new, ids in effects.changes:
            result.changed.update(() if new.counts_like(old) else ids)
        if self._retracts:
            drop_orders_of(self._database, _lost_selections(effects.changes))
        for reason, event in effects.left_out:
            result.leave_out(reason, event)
        result.joined += sum(len(events[x.offer]) for x in stored) - len(effects.left_out)
        for found in stored if result.export.has_amounts else ():
            self._collect_payments(found, events[found.offer])
        for offer in sorted(set(offers).difference(x.offer for x in stored)):
            for event in events[offer]:
                self._handle_unknown_offer(event)

    def _collect_payments(self, found: OfferResponse, events: list[EventRecord]) -> None:
        """Collect an offer's events that have an amount, and either an item or an order id."""
        for event in (event for event in events if event.revenue is not None):
            # A shop's order is tied to no item, so that retracting a click does not delete it.
            item = _item_in(found.response, event) if event.code & SELECTIONS else None
            if item or event.order:
                self._payments.add(event._replace(item=item), found.user_hash)

    def _store_payments(self) -> None:
        result = self._result
        for old, new, is_stored, payments in self._payments.store(self._database, self._retracts):
            if not is_stored:
                for payment in payments:
                    result.leave_out("an order whose offer has been pruned", payment.event)
                continue
            result.changed.update(filter(None, [old.offer or new.offer]))
            if new.refunds and not new.offer:
                result.noted["early refund"].append(payments[0].event.order)
            if old.amount and new.amount != old.amount and _is_days_later(payments, old):
                result.noted["replaced"].append(payments[0].event.order)
            if new.amount < old.amount and not (payments[0].event.order or self._retracts):
                result.noted["lowered"].append(old.offer)

    def _handle_unknown_offer(self, event: EventRecord) -> None:
        if event.user and event.code & _UNSUBSCRIBED:
            # Give an undated unsubscribe the time -inf, so that it is matched to no other offer.
            if event.time == math.inf:
                event = event._replace(time=-math.inf, end=-math.inf)
            self._by_user.append(event)
        else:
            self._result.leave_out("no offer with this id", event)
            if event.code & _UNSUBSCRIBED and not self._retracts:
                self._result.noted["nobody"].append(event.offer)

    def _effects(self, stored: list[OfferResponse], events: EventsByOffer) -> _Effects:
        effects = _Effects([], [], [])
        for alike in _equivalent_offers(stored, events):
            old = new = alike[0].response
            shared_events = events[alike[0].offer]
            for event in shared_events:
                new, reason = self._applied(new, event)
                effects.left_out.extend([(reason, event)] * len(alike) if reason else [])
            if new != old:
                effects.changes.append(ResponseChange(old, new, [found.offer for found in alike]))
            if any(event.code & _UNSUBSCRIBED for event in shared_events):
                is_new = has_unsubscribed(old.outcomes) != has_unsubscribed(new.outcomes)
                effects.unsubscribes.extend(
                    Unsubscribe(Suppression(user, offer), event, is_new)
                    for offer, user, _ in alike
                    for event in events[offer]
                    if user and event.code & _UNSUBSCRIBED
                )
        return effects

    def _suppression(self, unsubscribes: list[Unsubscribe]) -> Statement:
        if self._retracts:
            return suppressions.remove(x.suppression for x in unsubscribes if x.is_new)
        statement, unclear = suppress(self._database, unsubscribes)
        self._result.noted["unclear"] += unclear
        return statement

    def _applied(self, response: Response, event: EventRecord) -> tuple[Response, str | None]:
        """Return the response after an event, and the reason if the event cannot be applied."""
        item, reason = _item_in(response, event), None
        if not response.items:
            return response, None if event.order else verdict.NOT_IN_OFFER
        # Retracting an order by its id keeps the selection, since the user may also have clicked.
        if event.code & SELECTIONS and (not item or (self._retracts and event.order)):
            if not event.order:
                reason = verdict.NOT_IN_OFFER if event.item else verdict.WHICH_ITEM
            event = event._replace(code=event.code & ~SELECTIONS)
        event = event._replace(item=item)
        return after_event(response, event, self._replica.price, self._retracts), reason


def _item_in(response: Response, event: EventRecord) -> str | None:
    """Return the offer's item that an event is about, or None if that is unknown.

    If the offer has a single item, return that item even if the event names a different one, since
    an offer's id is more reliable than a campaign's name.
    """
    if len(response.items) == 1:
        return response.items[0]
    return event.item if event.item in response.items else None


def _is_days_later(payments: list[Payment], stored: Order) -> bool:
    """Return whether a positive payment with an order id is over a day later than `stored`."""
    events = (payment.event for payment in payments)
    return any(
        x.order and (x.revenue or 0) > 0 and DAY < x.time - stored.time < math.inf for x in events
    )


def _lost_selections(changes: list[ResponseChange]) -> Iterator[tuple[str, str]]:
    """Yield (offer id, item) for each selection that the changes remove."""
    for old, new, offers in changes:
        for item, before, after in zip(old.items, old.outcomes, new.outcomes, strict=True):
            if before & ~after & SELECTED:
                yield from ((offer, item) for offer in offers)


def _equivalent_offers(
    stored: list[OfferResponse], events: EventsByOffer
) -> Iterable[list[OfferResponse]]:
    """Group the offers with equal responses and equal events, so each group is processed once."""
    groups = defaultdict(list)
    for found in stored:
        contents = [
            (x.code, x.item, not x.order, x.code & _TIMED and x.time) for x in events[found.offer]
        ]
        groups[found.response, *contents].append(found)
    return groups.values()
