"""Joining many events to their offers, and storing them. To do so again changes nothing."""

import bisect
import contextlib
import math
from collections import defaultdict
from collections.abc import Iterable

import numpy as np
from tqdm import tqdm

from sbors.files.events import EVENT_MASK, Event, for_a_service
from sbors.files.logs.account import Account
from sbors.files.store.database import Conflict, Database, Statement
from sbors.live.service.exports import Row
from sbors.live.service.offers import hash_of_user, scan
from sbors.live.service.replica import Replica
from sbors.live.service.reports import SUPPRESS, Answers, Report, answers_of, changes, names_in

_DAY = 86_400
_OFFERS_AT_ONCE = 2000
_SKEW = 3600  # seconds by which a vendor's clock may be behind ours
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
        self.joined = self.changed = 0  # rows, and offers

    def run(self, rows: Iterable[Row]) -> None:
        by_offer, by_user = defaultdict[str, list[Row]](list), list[Row]()
        for row in tqdm(rows, "reading", unit=" rows", delay=1, leave=False, disable=None):
            (by_offer[row.offer] if row.offer else by_user).append(row)
        for offer, row in self._with_offers(by_user) if by_user else []:
            by_offer[offer].append(row)
        offers = sorted(by_offer)
        for start in tqdm(
            range(0, len(offers), _OFFERS_AT_ONCE), "recording", delay=1, leave=False, disable=None
        ):
            self._store(
                {offer: by_offer[offer] for offer in offers[start : start + _OFFERS_AT_ONCE]}
            )
        for reason, codes in self.left_out.items():
            self.account.leave_out(reason, np.array(codes))

    def _with_offers(self, rows: list[Row]) -> Iterable[tuple[str, Row]]:
        """An event belongs to the last offer before it that has its item.

        A vendor may have put an address in capitals. A date without a time is the end of its day.
        """
        rules, names = self._replica.rules, {row.user for row in rows} - {""}
        hashes = {x: [hash_of_user(rules, y) for y in dict.fromkeys([x, x.lower()])] for x in names}
        sent: dict[object, list[tuple[float, str, str]]] = {
            x: [] for own in hashes.values() for x in own
        }
        found = scan(self._database, "who, time, items")
        for offer, who, time, items in tqdm(
            found, "searching", unit=" offers", delay=1, leave=False, disable=None
        ):
            if who in sent and items != "[]":
                sent[who].append((time, offer, items))
        leavers: set[tuple[object, str]] = set()
        for row in rows:
            own = next((sent[who] for who in hashes.get(row.user, []) if sent[who]), [])
            own = sorted(x for x in own if not row.item or row.item in names_in(x[2]))
            time = (
                math.inf
                if math.isnan(row.time)
                else row.time + (_DAY if row.time % _DAY == 0 else 1)
            )
            before = bisect.bisect(own, (time,))
            if before or (own and own[0][0] < time + _SKEW):
                yield own[max(before - 1, 0)][1], row
            elif row.user and row.code & Event.UNSUBSCRIBED and not self._retracts:
                self.left_out["no offer that fits, but the user is noted as gone"].append(row.code)
                leavers.update((who, "") for who in hashes[row.user])
                self.joined += 1
            else:
                self.left_out["no offer that fits" if row.user else "no user"].append(row.code)
        self._database.commit([Statement(SUPPRESS, sorted(leavers))] * bool(leavers))

    def _store(self, events: dict[str, list[Row]]) -> None:
        """If another process reports on one of these offers meanwhile, start anew."""
        while True:
            known, pairs, fates = answers_of(self._database, list(events)), [], []
            for offer, rows in events.items():
                old = new = known.get(offer)
                for row in sorted(rows, key=_turn) if len(rows) > 1 else rows:
                    new, fate = self._after(new, row) if new else (None, "no offer with this id")
                    fates.append((fate, row.code))
                if old and new:
                    pairs.append((old, new))
            with contextlib.suppress(Conflict):
                if statements := changes(pairs):
                    self._database.commit(statements)
                break
        self.changed += sum(old != new for old, new in pairs)
        for fate, code in fates:
            self.joined += not fate
            if fate:
                self.left_out[fate].append(code)

    def _after(self, answers: Answers, row: Row) -> tuple[Answers, str | None]:
        """Return the offer with a row's events, and why the row is left out if it is."""
        if (key := (*answers[2:], row.code, row.item, row.revenue)) not in self._results:
            self._results[key] = self._worked_out(answers, row)  # Many offers are alike.
        result, fate = self._results[key]
        return Answers(answers.id, answers.who, *result[2:]), fate

    def _worked_out(self, answers: Answers, row: Row) -> tuple[Answers, str | None]:
        names = names_in(answers.items)
        if not names or (row.item and row.item not in names):
            return answers, "an item that the offer does not have"
        for report in self._reports_in(row):
            if report.event == Event.CLICKED and not row.item and len(names) > 1:
                return answers, "a select that does not say which of the offer's items"
            answers = answers.after(report, self._replica.price)
        return answers, None

    def _reports_in(self, row: Row) -> list[Report]:
        """A row with a column for each event may have several."""
        kinds = (Event.DELIVERED, Event.BOUNCED, Event.OPENED, *_ANSWERS)
        return [
            Report(
                row.item or None,
                event,
                row.revenue if event == Event.CLICKED else None,
                self._retracts,
            )
            for event in dict.fromkeys(for_a_service(kind) for kind in kinds if row.code & kind)
            if not (self._retracts and event == Event.DELIVERED)
        ]


def _turn(row: Row) -> tuple[float, int]:
    """The order that gives a file's meaning: soft bounces first, opens last, and else by time."""
    event = row.code & EVENT_MASK
    rank = _IN_ORDER.index(event) if event in _IN_ORDER else 2
    return {0: -math.inf, 3: math.inf}.get(rank, 0 if math.isnan(row.time) else row.time), rank
