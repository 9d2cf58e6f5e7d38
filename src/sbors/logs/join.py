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
# An event more than _EARLY seconds before a send is not attributed to that send. Nor is a bounce
# more than _LATE seconds after a delivery.
_EARLY, _LATE = 2 * limits.DAY, 20 * 3600
_UNTOLD = (
    "has repeated sends that no time and no message's id tell apart, and that count once; if a "
    f"column has their times, add {flag('time')}"
)
_ONLY_OPENS = "has no sends, so each open is a view, and the rates are those of opens"
_ANSWERS = Event.CLICKED | Event.BOUGHT | Event.UNSUBSCRIBED


class Events:
    """An iterable that joins events into views, and yields them as arrays of dtype `ROW`.

    All views of one user or session are in the same array. With `by_session`, an item has at most
    one view per session. `may_be_statuses` says that the outcome column's title suggests one row
    per send, with only the send's last event.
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
        self._item_events = np.zeros(limits.MAX_ITEMS + 1, int)  # by item: bitwise OR of its events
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
        if selects == Event.CLICKED:  # A purchase then only proves delivery, as an open does.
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
    """Assign each item-less unsubscribe to the item that the user was last sent, in place."""
    lacks = rows["item"] < 0
    if not lacks.any():
        return
    subset = np.flatnonzero(np.isin(users, users[lacks]) & (lacks | _has(rows["code"], sending)))
    times = np.where(np.isnan(rows["time"][subset]) & ~lacks[subset], -np.inf, rows["time"][subset])
    order = subset[np.lexsort((lacks[subset], times, users[subset]))]
    last = order[np.maximum.accumulate(np.where(lacks[order], 0, np.arange(len(order))))]
    rows["item"][order] = np.where(users[last] == users[order], rows["item"][last], -1)


def _are_statuses(rows: np.ndarray, pairs: Any) -> bool:
    """Return whether each row seems to be one send with only its last status.

    The sign is that most opens, clicks and other responses are the only row of their user and item.
    A full log of events would also have a row for the send.
    """
    is_send = _has(rows["code"], _SENDS)
    is_later = _has(rows["code"], Event.OPENED | Event.BOUNCED | _ANSWERS)
    is_alone = np.bincount(pairs)[pairs] == 1
    return bool(is_send.any() and is_later.any() and is_alone[is_later].mean() > 0.5)


def _sends(rows: np.ndarray, pairs: Any, sending: int, *, can_repeat: bool) -> tuple[Any, Any]:
    """Return (each row's send index or −1, the row index of each send in file order).

    `pairs` numbers each row's (user, item) pair. A pair's sends are its `sent` events, or else its
    other events in `sending`. Vendors log one send under several words, so among events that are
    close in time, only the first word counts. Two rows are separate sends only with `can_repeat`,
    and if their times or message ids differ.
    """
    code, time, message = rows["code"], rows["time"], rows["message"]
    rank = np.where(_has(code, Event.SENT), 0, np.where(_has(code, sending), 1, 2))
    order = np.lexsort((time, 3 * pairs + rank))
    # Each (user, item) pair's first row in sort order.
    leaders = order[np.flatnonzero(np.diff(pairs[order], prepend=-1))]
    has_send = (rank[leaders] < 2) & (rows["item"][leaders] >= 0)
    is_first = np.zeros(len(rows), bool)
    is_first[leaders[has_send]] = True
    chosen = leaders[pairs]  # for each row, the row index of the send that it belongs to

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
    # An event long before its send, or a bounce long after a delivery, belongs to an unlogged send.
    delay, is_bounce = time - time[chosen], _has(code, Event.BOUNCED) & (rank[chosen] == 1)
    is_stray = can_repeat & ((delay < -_EARLY) | (is_bounce & (delay > _LATE)))
    return np.where(has_send[pairs] & ~is_stray, numbers[chosen], -1), np.flatnonzero(is_first)


def _choose_among_several(rows: np.ndarray, pairs: Any, is_first: Any, chosen: Any) -> None:
    """Attribute events to sends where a user got an item repeatedly, updating `chosen` in place.

    An event belongs to the send with the same message id, or else to the latest earlier send.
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
