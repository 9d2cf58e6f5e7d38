"""Joining many events to their offers, and storing them. To do so again changes nothing."""

import contextlib
import math
import warnings
from collections import defaultdict
from collections.abc import Iterable
from typing import Any

import numpy as np
from tqdm import tqdm

from sbors.errors import some
from sbors.files.events import EVENT_MASK, Event, for_a_service
from sbors.files.logs.account import Account
from sbors.files.store.database import Conflict, Database, Statement
from sbors.live.service.by_user import OffersByUser
from sbors.live.service.exports import Row
from sbors.live.service.replica import Replica
from sbors.live.service.reports import SUPPRESS, Answers, Report, answers_of, changes, names_in

_OFFERS_AT_ONCE = 2000
_UNKNOWN = "no offer with this id"
_IN_ORDER = Event.BOUNCED | Event.SOFT, Event.DELIVERED, Event.BOUNCED, Event.OPENED
_ANSWERS = Event.CLICKED, Event.BOUGHT, Event.UNSUBSCRIBED


class Recording:
    """With `retracts`, the events are taken back."""

    def __init__(
        self, database: Database, replica: Replica, account: Account, retracts: bool
    ) -> None:
        self._database, self._replica, self.account = database, replica, account
        self._retracts, self._results = retracts, dict[object, tuple[Answers, str | None]]()
        self.left_out: dict[str, list[int]] = defaultdict(list)  # the codes for each reason
        self._by_user = list[Row]()
        self.joined = self.changed = 0  # rows, and offers

    def run(self, rows: Iterable[Row]) -> None:
        """An unsubscribe whose offer is unknown may still be joined by its user."""
        by_offer = defaultdict[str, list[Row]](list)
        for row in _shown(rows, "reading"):
            (by_offer[row.offer] if row.offer else self._by_user).append(row)
        self._store_all(by_offer)
        by_offer.clear()
        for offer, row in self._with_offers(self._by_user) if self._by_user else []:
            by_offer[offer].append(row._replace(user=""))
        self._store_all(by_offer)
        for reason, codes in self.left_out.items():
            self.account.leave_out(reason, np.array(codes))

    def _with_offers(self, rows: list[Row]) -> Iterable[tuple[str, Row]]:
        """An unsubscribe that fits no offer is still noted, so that its user is suppressed."""
        users = {row.user for row in rows} - {""}
        offers = OffersByUser(self._database, self._replica.rules, users)
        leavers, strangers = set[tuple[object, str]](), dict[str, None]()
        for row in rows:
            has_left = row.user and row.code & Event.UNSUBSCRIBED
            if math.isnan(row.time) and not has_left:
                self.left_out["a time that cannot be read"].append(row.code)
            elif offer := offers.before(row):
                yield offer, row
            elif has_left and not self._retracts:
                self.left_out["an unsubscribe that fits no offer; it suppresses"].append(row.code)
                leavers.update((who, "") for who in offers.hashes[row.user])
                if offers.of(row.user):
                    self.joined += 1
                else:
                    strangers[row.user] = None
            else:
                self.left_out["no offer that fits" if row.user else "no user"].append(row.code)
        if leavers:
            self._database.commit([Statement(SUPPRESS, sorted(leavers))])
        if strangers:
            note = f"the store has no offer to {some(strangers)}, who unsubscribed"
            warnings.warn(f"{note}; are users written as in the list of readers?", stacklevel=2)

    def _store_all(self, events: dict[str, list[Row]]) -> None:
        offers = sorted(events)
        for start in _shown(range(0, len(offers), _OFFERS_AT_ONCE), "recording"):
            self._store({offer: events[offer] for offer in offers[start : start + _OFFERS_AT_ONCE]})

    def _store(self, events: dict[str, list[Row]]) -> None:
        """If another process reports on one of these offers meanwhile, start anew."""
        while True:
            known, pairs, fates = answers_of(self._database, list(events)), [], []
            for offer, rows in events.items():
                old = new = known.get(offer)
                for row in _in_order(rows) if len(rows) > 1 else rows:
                    new, fate = self._after(new, row) if new else (None, _UNKNOWN)
                    fates.append((fate, row))
                if old and new:
                    pairs.append((old, new))
            with contextlib.suppress(Conflict):
                if statements := changes(pairs):
                    self._database.commit(statements)
                break
        self.changed += sum(old != new for old, new in pairs)
        for fate, row in fates:
            self.joined += not fate
            if fate == _UNKNOWN and row.user and row.code & Event.UNSUBSCRIBED:
                # Without a time it only suppresses, lest it count against a later offer.
                time = -math.inf if row.time == math.inf else row.time
                self._by_user.append(row._replace(time=time))
            elif fate:
                self.left_out[fate].append(row.code)

    def _after(self, answers: Answers, row: Row) -> tuple[Answers, str | None]:
        """Return the offer with a row's events, and why the row is left out if it is."""
        if (key := (*answers[2:], row.code, row.item, row.revenue)) not in self._results:
            self._results[key] = self._worked_out(answers, row)  # Many offers are alike.
        result, fate = self._results[key]
        return Answers(answers.id, answers.who, *result[2:]), fate

    def _worked_out(self, answers: Answers, row: Row) -> tuple[Answers, str | None]:
        names = names_in(answers.items)
        if row.item not in names and not row.code & int(Event.CLICKED | Event.BOUGHT):
            row = row._replace(item="")  # It is of the whole mail, whatever the vendor calls that.
        if not names or (row.item and row.item not in names):
            return answers, "an item that the offer does not have"
        for report in self._reports_in(row):
            if report.event == Event.CLICKED and not row.item and len(names) > 1:
                return answers, "a select that does not say which of the offer's items"
            answers = answers.after(report, self._replica.price)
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


def _shown(things: Iterable[Any], step: str) -> Iterable[Any]:
    return tqdm(things, step, unit_scale=True, delay=1, leave=False, disable=None)


def _in_order(rows: list[Row]) -> list[Row]:
    """Sort an offer's rows. Each purchase gets the sum of the item's different orders."""
    orders = {
        (row.item, str(row.time), row.revenue)
        for row in rows
        if row.code & Event.BOUGHT and row.revenue
    }
    sums = {item: math.fsum(x or 0 for own, _, x in orders if own == item) for item, _, _ in orders}
    return [
        row._replace(revenue=sums.get(row.item, row.revenue)) for row in sorted(rows, key=_turn)
    ]


def _turn(row: Row) -> tuple[float, int]:
    """The order that gives a file's meaning: soft bounces first, opens last, and else by time."""
    event = row.code & EVENT_MASK
    rank = _IN_ORDER.index(event) if event in _IN_ORDER else 2
    return {0: -math.inf, 3: math.inf}.get(rank, 0 if math.isnan(row.time) else row.time), rank
