"""Joining a log's events into views: each delivered send, with the outcome that followed it."""

import warnings
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from sbors.events.outcomes import ABANDONED, IS_BOUNCE, SELECTED
from sbors.events.record import EVENT_BITS, EVENT_MASK, Event
from sbors.events.transitions import final_outcomes
from sbors.logs.account import Account
from sbors.logs.codes import Names
from sbors.logs.grouping import grouped, rows_of
from sbors.logs.rows import Views
from sbors.tables.columns import flag
from sbors.util import limits
from sbors.util.errors import InputError, some

_SENDS = Event.SENT | Event.DELIVERED
# An event more than `_EARLY` seconds before a mail was sent is not attributed to that mail.
# A bounce more than `_LATE` seconds after a mail's delivery is not attributed to that mail.
_EARLY, _LATE = 2 * limits.DAY, 20 * 3600
_UNTOLD = (
    "has repeated sends that no time and no message's id tell apart, and that count once; if a "
    f"column has their times, add {flag('time')}"
)
_ONLY_OPENS = "has no sends, so each open is a view, and the rates are those of opens"
_ANSWERS = Event.CLICKED | Event.BOUGHT | Event.UNSUBSCRIBED


class Events:
    """An iterable that merges the events of each sent mail into one view, in structured arrays.

    All views of one user or session are in the same array. With `by_session`, an item has at most
    one view per session. `may_be_statuses` says that the log may have just one row per mail, with
    the mail's last event, because its outcome column has a title like `status`.
    """

    def __init__(
        self,
        name: str,
        blocks: Iterable[Views],
        items: Names,
        account: Account,
        *,
        by_session: bool,
        may_be_statuses: bool,
    ) -> None:
        self._name, self._blocks, self._items, self._account = name, blocks, items, account
        self._by_session, self._may_be_statuses = by_session, may_be_statuses
        # For each item, the bitwise OR of the `Event` flags of all its rows.
        self._item_events = np.zeros(limits.MAX_ITEMS + 1, int)
        self._is_viewed = np.zeros(limits.MAX_ITEMS + 1, bool)
        self._answers = self._unsent = 0
        self._notes: dict[str, None] = {}

    def __iter__(self) -> Iterator[np.ndarray]:
        for rows in grouped(self._name, map(self._packed, self._blocks)):
            if len(views := self._joined(rows.copy())):
                yield views
        question = self._account.question(self._name, ", whose rows are left out")
        if not self._is_viewed.any() and question:
            raise question
        if self._unsent > self._answers / 2:
            raise question or InputError(
                f"{self._name}: most clicks and unsubscribes have no send to the same user of the "
                "same item; do all rows name users and items alike?"
            )
        names = list(self._items.numbers)
        numbers = np.flatnonzero((self._item_events != 0) & ~self._is_viewed)
        if unsent := [names[k] for k in numbers if k < len(names)]:
            self._notes[f"left out {some(unsent)}, of which it has no send that arrived"] = None
        for note in self._notes:
            warnings.warn(f"{self._name}: {note}", stacklevel=2)
        if question:
            question.warn()

    def _packed(self, views: Views) -> np.ndarray:
        np.bitwise_or.at(self._item_events, views.item, views.counts & EVENT_MASK)
        return rows_of(views, views.counts)

    def _joined(self, rows: np.ndarray) -> np.ndarray:
        kinds, account = int(np.bitwise_or.reduce(self._item_events)), self._account
        if not kinds & (_SENDS | Event.OPENED):
            raise account.question(self._name) or InputError(
                f"{self._name}: has no event such as sent or delivered, so it does not say who "
                "saw an item and skipped it"
            )
        selects = Event.CLICKED if kinds & Event.CLICKED else Event.BOUGHT
        users = pd.factorize(rows["key"])[0]
        _attribute_unsubscribes(rows, users, _SENDS if kinds & _SENDS else Event.OPENED)
        pairs = pd.factorize(users * (limits.MAX_ITEMS + 1) + rows["item"] + 1)[0]
        if self._may_be_statuses and _are_statuses(rows, pairs):
            self._notes["took each row for one send, with its last status"] = None
            sends, firsts = np.arange(len(rows)), np.arange(len(rows))
        elif kinds & _SENDS:
            sends, firsts = _sends(rows, pairs, _SENDS, can_repeat=not self._by_session)
        else:
            self._notes[_ONLY_OPENS] = None
            answers = Event.OPENED | selects | Event.UNSUBSCRIBED
            sends, firsts = _sends(rows, pairs, answers, can_repeat=False)

        is_sent, is_answer = sends >= 0, _has(rows["code"], selects | Event.UNSUBSCRIBED)
        self._answers += is_answer.sum()
        self._unsent += np.sum(is_answer & ~is_sent)
        views = rows.take(firsts)
        codes, times = rows["code"][is_sent], rows["time"][is_sent]
        # If a log has clicks, they are the selections, and a purchase is treated as an open.
        if selects == Event.CLICKED:
            codes = codes & ~int(Event.BOUGHT) | _has(codes, Event.BOUGHT) * int(Event.OPENED)
        outcomes = final_outcomes(codes, times, sends[is_sent], len(firsts))
        bounced, has_arrived = IS_BOUNCE[outcomes], np.zeros(len(firsts), bool)
        has_arrived[sends[is_sent][_has(codes, Event.DELIVERED | Event.OPENED | _ANSWERS)]] = True
        logs_deliveries = _has(self._item_events[views["item"]], Event.DELIVERED)
        undelivered = logs_deliveries & ~has_arrived & ~bounced

        is_repeat = pd.Series(sends << 32 | rows["code"]).duplicated().to_numpy(copy=True)
        is_repeat[firsts] = False
        is_untold = np.isnan(rows["time"]) & (rows["message"] == 0) & _has(rows["code"], _SENDS)
        if not self._by_session and (is_repeat & is_untold).any():
            self._notes[_UNTOLD] = None
        is_purchase = rows["code"] & EVENT_MASK == Event.BOUGHT & ~selects
        is_counted = is_sent & ~is_repeat
        for reason, codes in {
            "no send of the item to the user": rows["code"][~is_sent],
            "a repeat": rows["code"][is_sent & is_repeat],
            "a purchase, where the clicks are the selects": rows["code"][is_counted & is_purchase],
            "a send that bounced": views["code"][bounced],
            "a send that was never delivered": views["code"][undelivered],
        }.items():
            account.leave_out(reason, codes)
        views["code"] = outcomes & (SELECTED | ABANDONED)
        views = views[~bounced & ~undelivered]
        self._is_viewed[views["item"]] = True
        return views


def _has(codes: Any, events: int) -> Any:
    return codes & int(events) != 0


def _attribute_unsubscribes(rows: np.ndarray, users: Any, sending: int) -> None:
    """Fill in, in place, each unsubscribe's missing item with the last item sent to its user."""
    lacks = rows["item"] < 0
    if not lacks.any():
        return
    subset = np.flatnonzero(np.isin(users, users[lacks]) & (lacks | _has(rows["code"], sending)))
    times = np.where(np.isnan(rows["time"][subset]) & ~lacks[subset], -np.inf, rows["time"][subset])
    order = subset[np.lexsort((lacks[subset], times, users[subset]))]
    last = order[np.maximum.accumulate(np.where(lacks[order], 0, np.arange(len(order))))]
    rows["item"][order] = np.where(users[last] == users[order], rows["item"][last], -1)


def _are_statuses(rows: np.ndarray, pairs: Any) -> bool:
    """Return whether the log seems to have one row per sent mail, with the mail's last event.

    This is assumed if most opens, clicks and other responses are the only row for their user and
    item. A full log of events would also have a row for the sending of the mail.
    """
    is_send = _has(rows["code"], _SENDS)
    is_later = _has(rows["code"], Event.OPENED | Event.BOUNCED | _ANSWERS)
    is_alone = np.bincount(pairs)[pairs] == 1
    return bool(is_send.any() and is_later.any() and is_alone[is_later].mean() > 0.5)


def _sends(rows: np.ndarray, pairs: Any, sending: int, *, can_repeat: bool) -> tuple[Any, Any]:
    """Find the rows that stand for sent mails, and attribute every row to one of those mails.

    Return (each row's mail number or −1, each mail's row index in file order).

    `pairs` numbers each row's (user, item) pair. A pair's mails are its `sent` events, or if it has
    none, its events of the types in the bit mask `sending`. Vendors log one mail under several
    event names, so among events that are close in time, only those with the earliest event's name
    count as mails. A pair has several mails only with `can_repeat`, and only if their times or
    message ids differ.
    """
    code, time, message = rows["code"], rows["time"], rows["message"]
    rank = np.where(_has(code, Event.SENT), 0, np.where(_has(code, sending), 1, 2))
    order = np.lexsort((time, 3 * pairs + rank))
    # For each (user, item) pair, the earliest row, preferring rows that record a sent mail.
    leaders = order[np.flatnonzero(np.diff(pairs[order], prepend=-1))]
    has_send = (rank[leaders] < 2) & (rows["item"][leaders] >= 0)
    is_first = np.zeros(len(rows), bool)
    is_first[leaders[has_send]] = True
    chosen = leaders[pairs]  # for each row, the index of the row that records its mail's sending

    if can_repeat and (message.any() or not np.isnan(time).all()):
        words, alike = code[order] >> EVENT_BITS, np.zeros(len(rows), bool)
        starts = (np.diff(3 * pairs[order] + rank[order], prepend=-1) != 0) | (
            np.diff(time[order], prepend=np.nan) > _LATE
        )
        alike[order] = words == words[starts][np.cumsum(starts) - 1]
        alike &= rank == rank[chosen]
        is_told = (message != 0) | ~np.isnan(time)
        subset = np.flatnonzero(has_send[pairs] & alike & is_told)
        keys = pd.DataFrame(
            {"pair": pairs[subset], "time": time[subset], "message": message[subset]}
        )
        is_first[subset[~keys.duplicated().to_numpy()]] = True
        _choose_among_several(rows, pairs, is_first, chosen)
    numbers = np.cumsum(is_first) - 1
    # Attribute to no mail an event long before the sending, or a bounce long after the delivery.
    delay, is_bounce = time - time[chosen], _has(code, Event.BOUNCED) & (rank[chosen] == 1)
    is_stray = can_repeat & ((delay < -_EARLY) | (is_bounce & (delay > _LATE)))
    return np.where(has_send[pairs] & ~is_stray, numbers[chosen], -1), np.flatnonzero(is_first)


def _choose_among_several(rows: np.ndarray, pairs: Any, is_first: Any, chosen: Any) -> None:
    """Attribute each event to one mail, for users who were sent the same item several times.

    An event belongs to the mail with the same message id, or else to the latest earlier mail. The
    row index of that mail is written to `chosen`.
    """
    subset = np.flatnonzero(np.bincount(pairs, is_first)[pairs] > 1)
    order = subset[np.lexsort((~is_first[subset], rows["time"][subset], pairs[subset]))]
    last = order[np.maximum.accumulate(np.where(is_first[order], np.arange(len(order)), 0))]
    chosen[order] = np.where(is_first[last] & (pairs[last] == pairs[order]), last, chosen[order])

    subset = subset[rows["message"][subset] != 0]
    messages = pd.factorize(pairs[subset] << 32 | rows["message"][subset])[0]
    is_sole = np.bincount(messages, is_first[subset])[messages] == 1
    sole = np.bincount(messages, subset * is_first[subset]).astype(int)[messages]
    chosen[subset[is_sole]] = sole[is_sole]
