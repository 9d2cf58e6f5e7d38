"""Joining many events to their offers, and storing them. To do so again changes nothing."""

import contextlib
import math
import warnings
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from tqdm import tqdm

from sbors.events.vocabulary import EVENT_MASK, Event, for_a_service
from sbors.live.mail.by_user import OffersByUser
from sbors.live.mail.suppression import RELEASE, Unsubscribe, suppressing
from sbors.live.service.replica import Replica
from sbors.live.service.reports import Answers, Report, names_in, stored_offers, updates
from sbors.live.trials.sums import summed_users
from sbors.logs.account import Account
from sbors.logs.exports import Row
from sbors.store.database import Conflict, Database, Statement
from sbors.store.schema import is_abandoned
from sbors.util.errors import InputError, some

_OFFERS_AT_ONCE = 5000
_IN_ORDER = Event.BOUNCED | Event.SOFT, Event.DELIVERED, Event.BOUNCED, Event.OPENED
_ANSWERS = Event.CLICKED, Event.BOUGHT, Event.UNSUBSCRIBED
_UNSUBSCRIBED = int(Event.UNSUBSCRIBED)  # A plain number is far quicker to test.
_NOTES = {
    "stranger": "the store has no offer to {}, who unsubscribed; are users written as in the list "
    "of readers?",
    "nobody": "nobody is suppressed for the unsubscribes from {}, since those offers are unknown "
    "or pruned; export the users too",
    "doubt": "no time tells whether {} unsubscribed before or after `resubscribe`; check whether "
    "they should get mail",
    "lowered": "the revenue of {} has fallen; an export must hold all orders so far of its mails",
}

Change = tuple[Answers, Answers]  # before and after


class Recording:
    """With `retracts`, the events are taken back."""

    def __init__(
        self, database: Database, replica: Replica, account: Account, retracts: bool
    ) -> None:
        self._database, self._replica, self.account = database, replica, account
        self._retracts = retracts
        self.left_out: dict[str, list[int]] = defaultdict(list)  # the codes for each reason
        self._by_user, self._noted = list[Row](), defaultdict[str, list[str]](list)
        self.joined = self.changed = 0  # rows, and offers

    def run(self, rows: Iterable[Row]) -> None:
        """An unsubscribe whose offer is unknown may still be joined by its user."""
        by_offer = defaultdict[str, list[Row]](list)
        for row in _shown(rows, "reading"):
            (by_offer[row.offer] if row.offer else self._by_user).append(row)
        self._store_all(by_offer)
        by_offer.clear()
        for offer, row in self._with_offers(self._by_user) if self._by_user else []:
            by_offer[offer].append(row)
        self._store_all(by_offer)
        for reason, codes in self.left_out.items():
            self.account.leave_out(reason, np.array(codes))
        if self._noted["nobody"]:  # An export may repeat what was recorded before the pruning.
            known = {offer for (offer,) in self._database.run("SELECT offer FROM sbors_suppressed")}
            self._noted["nobody"] = [x for x in self._noted["nobody"] if x not in known]
        for note, names in self._noted.items():
            if names:
                warnings.warn(_NOTES[note].format(some(dict.fromkeys(names))), stacklevel=2)

    def _with_offers(self, rows: list[Row]) -> Iterable[tuple[str, Row]]:
        """An unsubscribe that fits no offer is still noted, so that its user is suppressed."""
        users = {row.user for row in rows} - {""}
        offers = OffersByUser(self._database, self._replica.rules, users)
        leavers = list[Unsubscribe]()
        for row in rows:
            has_left = row.user and row.code & Event.UNSUBSCRIBED
            if math.isnan(row.time) and not has_left:
                self.left_out["a time that cannot be read"].append(row.code)
            elif offer := offers.before(row):
                yield offer, row
            elif has_left and not self._retracts:
                self.left_out["an unsubscribe that fits no offer, but is noted"].append(row.code)
                for who in offers.hashes[row.user]:
                    leavers.append(Unsubscribe(str(who), "", row.time, True, row.user))
            else:
                self.left_out["no offer that fits" if row.user else "no user"].append(row.code)
        self._database.commit([self._suppression(leavers)])
        summed = summed_users(self._database, [one.who for one in leavers])
        known = {one.name for one in leavers if one.who in summed or offers.of(one.name)}
        self.joined += len(known)
        self._noted["stranger"] += [one.name for one in leavers if one.name not in known]

    def _store_all(self, events: dict[str, list[Row]]) -> None:
        events.update({offer: _in_order(rows) for offer, rows in events.items() if len(rows) > 1})
        offers = sorted(events)
        for start in _shown(range(0, len(offers), _OFFERS_AT_ONCE), "recording"):
            self._store(offers[start : start + _OFFERS_AT_ONCE], events)

    def _store(self, offers: list[str], events: dict[str, list[Row]]) -> None:
        """If another process reports on one of these offers meanwhile, start anew."""
        for _ in self._database.attempts():
            stored = stored_offers(self._database, offers)
            changes, unsubscribes, fates = self._changes(stored, events)
            statements = [x for change, alike in changes.items() for x in updates(*change, alike)]
            with contextlib.suppress(Conflict):
                self._database.commit([*statements, self._suppression(unsubscribes)])
                break
        for (old, new), alike in changes.items():
            self.changed += len(alike)
            if new.earned < old.earned and not self._retracts:
                self._noted["lowered"] += alike
        for reason, row in fates:
            self.left_out[reason].append(row.code)
        unknown = set(offers).difference(row[0] for row in stored)
        for row in (row for offer in sorted(unknown) for row in events[offer]):
            if row.user and row.code & Event.UNSUBSCRIBED:
                # Without a time it only suppresses, lest it count against a later offer.
                time = -math.inf if row.time == math.inf else row.time
                self._by_user.append(row._replace(time=time))
            else:
                self.left_out["no offer with this id"].append(row.code)
                if row.code & Event.UNSUBSCRIBED and not self._retracts:
                    self._noted["nobody"].append(row.offer)
        self.joined += sum(len(events[row[0]]) for row in stored) - len(fates)

    def _changes(
        self, stored: list[Any], events: dict[str, list[Row]]
    ) -> tuple[dict[Change, list[str]], list[Unsubscribe], list[tuple[str, Row]]]:
        """Return the offers of each change, the unsubscribes, and the rows that are left out."""
        changes, unsubscribes, fates = defaultdict[Change, list[str]](list), [], []
        for answers, offers, users in _alike(stored, events):
            rows = events[offers[0]]
            (old, new), reasons = self._after(answers, rows)
            if old != new:
                changes[old, new] += offers
            is_new = is_abandoned(old.outcomes) != is_abandoned(new.outcomes)
            for k, row in enumerate(rows):
                if k in reasons:
                    fates += [(reasons[k], row)] * len(offers)
                if row.code & _UNSUBSCRIBED:
                    for who, offer in zip(users, offers, strict=True):
                        time, name = events[offer][k].time, events[offer][k].user or offer
                        unsubscribes.append(Unsubscribe(who, offer, time, is_new, name))
        return changes, unsubscribes, fates

    def _suppression(self, unsubscribes: list[Unsubscribe]) -> Statement:
        unsubscribes = [one for one in unsubscribes if one.who]
        if self._retracts:
            return Statement(RELEASE, [x[:2] for x in unsubscribes if x.is_new])
        statement, doubts = suppressing(self._database, unsubscribes)
        self._noted["doubt"] += doubts
        return statement

    def _after(self, old: Answers, rows: list[Row]) -> tuple[Change, dict[int, str]]:
        """Return an offer's change, whatever its items. Also say why which rows are left out."""
        new, reasons = old, {}
        for k, row in enumerate(rows):
            new, reasons[k] = self._worked_out(new, row)
        change = old._replace(items=""), new._replace(items="")
        return change, {k: reason for k, reason in reasons.items() if reason}

    def _worked_out(self, answers: Answers, row: Row) -> tuple[Answers, str | None]:
        names = names_in(answers.items)
        if row.item not in names and not row.code & int(Event.CLICKED | Event.BOUGHT):
            row = row._replace(item="")  # It is of the whole mail, whatever the vendor calls that.
        if not names or (row.item and row.item not in names):
            return answers, "an item that the offer does not have"
        for report in self._reports_in(row):
            if report.event == Event.CLICKED and not row.item and len(names) > 1:
                return answers, "a select that does not say which of the offer's items"
            try:
                answers = answers.after(report, self._replica.price)
            except InputError as error:
                return answers, str(error)
        return answers, None

    def _reports_in(self, row: Row) -> list[Report]:
        """A row with a column for each event may have several."""
        revenue = row.revenue if row.revenue or row.code & Event.BOUGHT else None  # Clicks have 0.
        kinds = Event.DELIVERED, Event.BOUNCED, Event.OPENED, *_ANSWERS
        events = dict.fromkeys(for_a_service(kind) for kind in kinds if row.code & kind)
        if self._retracts:
            events.pop(Event.DELIVERED, None)
        amounts = {int(Event.CLICKED): revenue}
        return [Report(row.item or None, x, amounts.get(x), self._retracts) for x in events]


def _alike(stored: list[Any], events: dict[str, list[Row]]) -> Iterator[tuple[Answers, Any, Any]]:
    """Group the offers that have the same answers and get the same events, as most do.

    Yield each group's answers, its offers and their users.
    """
    groups = defaultdict(list)
    for found in stored:
        rows = events[found[0]]
        told = rows[0][:3] if len(rows) == 1 else tuple(row[:3] for row in rows)
        groups[found[2:], told].append(found)
    for (answers, _), members in groups.items():
        offers, users, *_ = zip(*members, strict=True)
        yield Answers(*answers), offers, users


def _shown(things: Iterable[Any], step: str) -> Iterable[Any]:
    return tqdm(things, step, unit_scale=True, delay=1, leave=False, disable=None)


def _in_order(rows: list[Row]) -> list[Row]:
    """Sort an offer's rows. Each purchase gets the sum of the item's different orders."""
    purchases = (row for row in rows if row.code & Event.BOUGHT and row.revenue)
    orders = {(row.item, str(row.time), row.revenue) for row in purchases}
    sums = {item: math.fsum(x or 0 for own, _, x in orders if own == item) for item, _, _ in orders}
    rows = sorted(rows, key=_turn)
    return [row._replace(revenue=sums.get(row.item, row.revenue)) for row in rows]


def _turn(row: Row) -> tuple[float, int]:
    """The order that gives a file's meaning: soft bounces first, opens last, and else by time."""
    event = row.code & EVENT_MASK
    rank = _IN_ORDER.index(event) if event in _IN_ORDER else 2
    return {0: -math.inf, 3: math.inf}.get(rank, 0 if math.isnan(row.time) else row.time), rank
