"""Joining events into views, by the meanings that `events/vocabulary.py` gives them."""

import warnings
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import pandas as pd

from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.events.vocabulary import EVENT_BITS, EVENT_MASK, Event
from sbors.logs.account import Account
from sbors.logs.codes import Names
from sbors.logs.grouping import BOTH, grouped, rows_of
from sbors.logs.rows import Views
from sbors.tables.columns import flag
from sbors.util import limits
from sbors.util.errors import InputError, some

_SENDS = Event.SENT | Event.DELIVERED
_EARLY, _LATE = 2 * limits.DAY, 20 * 3600  # seconds
_UNTOLD = (
    "has repeated sends that no time and no message's id tell apart, and that count once; if a "
    f"column has their times, add {flag('time')}"
)
_ONLY_OPENS = "has no sends, so each open is a view, and the rates are those of opens"
_ANSWERS = Event.CLICKED | Event.BOUGHT | Event.UNSUBSCRIBED


class Events:
    """Yields a row for each view, with its outcome. All that share a key come together.

    Within a session an item is viewed once. With `may_be_statuses`, the log's title suggests that
    each row is a send with only its last event.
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
        self._of_item = np.zeros(limits.MAX_ITEMS + 1, int)  # all the events that each has had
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
        numbers = np.flatnonzero((self._of_item != 0) & ~self._is_viewed)
        if unsent := [names[k] for k in numbers if k < len(names)]:
            self._notes[f"left out {some(unsent)}, of which it has no send that arrived"] = None
        for note in self._notes:
            warnings.warn(f"{self._name}: {note}", stacklevel=2)
        if question:
            question.warn()

    def _packed(self, views: Views) -> np.ndarray:
        np.bitwise_or.at(self._of_item, views.item, views.counts & EVENT_MASK)
        return rows_of(views, views.counts)

    def _joined(self, rows: np.ndarray) -> np.ndarray:
        kinds, account = int(np.bitwise_or.reduce(self._of_item)), self._account
        if not kinds & (_SENDS | Event.OPENED):
            raise account.question(self._name) or InputError(
                f"{self._name}: has no event such as sent or delivered, so it does not say who "
                "saw an item and skipped it"
            )
        selects = Event.CLICKED if kinds & Event.CLICKED else Event.BOUGHT
        users = pd.factorize(rows["key"])[0]
        _give_items(rows, users, _SENDS if kinds & _SENDS else Event.OPENED)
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
        had, bounced = _events_of(rows[is_sent], sends[is_sent], len(firsts))
        arrived = _has(had, Event.OPENED | _ANSWERS)
        bounced &= ~arrived
        awaited = _has(self._of_item[views["item"]], Event.DELIVERED)
        undelivered = awaited & ~_has(had, Event.DELIVERED) & ~arrived & ~bounced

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
        selected, left = _has(had, selects), _has(had, Event.UNSUBSCRIBED)
        views["code"] = np.select([selected & left, selected, left], [BOTH, SELECT, ABANDON], SKIP)
        views = views[~bounced & ~undelivered]
        self._is_viewed[views["item"]] = True
        return views


def _has(codes: Any, events: int) -> Any:
    return codes & int(events) != 0


def _give_items(rows: np.ndarray, users: Any, sending: int) -> None:
    """An unsubscribe from the whole list belongs to its user's last send before it."""
    lacks = rows["item"] < 0
    if not lacks.any():
        return
    own = np.flatnonzero(np.isin(users, users[lacks]) & (lacks | _has(rows["code"], sending)))
    times = np.where(np.isnan(rows["time"][own]) & ~lacks[own], -np.inf, rows["time"][own])
    order = own[np.lexsort((lacks[own], times, users[own]))]
    last = order[np.maximum.accumulate(np.where(lacks[order], 0, np.arange(len(order))))]
    rows["item"][order] = np.where(users[last] == users[order], rows["item"][last], -1)


def _are_statuses(rows: np.ndarray, pairs: Any) -> bool:
    """In a log of all events, most opens and clicks have their sends beside them."""
    is_send = _has(rows["code"], _SENDS)
    is_later = _has(rows["code"], Event.OPENED | Event.BOUNCED | _ANSWERS)
    is_alone = np.bincount(pairs)[pairs] == 1
    return bool(is_send.any() and is_later.any() and is_alone[is_later].mean() > 0.5)


def _sends(rows: np.ndarray, pairs: Any, sending: int, *, can_repeat: bool) -> tuple[Any, Any]:
    """Return the number of each row's send, or −1, and the row of each send in the file's order.

    The sends of a user and an item are the rows with one and the same word: the first for `sent`,
    or else the first for `delivered`. Two are the same unless their times or messages differ.
    """
    code, time, message = rows["code"], rows["time"], rows["message"]
    rank = np.where(_has(code, Event.SENT), 0, np.where(_has(code, sending), 1, 2))
    order = np.lexsort((time, 3 * pairs + rank))
    leaders = order[np.flatnonzero(np.diff(pairs[order], prepend=-1))]  # one for each pair
    has_send = (rank[leaders] < 2) & (rows["item"][leaders] >= 0)
    is_first = np.zeros(len(rows), bool)
    is_first[leaders[has_send]] = True
    chosen = leaders[pairs]  # the row of each row's send

    if can_repeat and (message.any() or not np.isnan(time).all()):
        alike = (code >> EVENT_BITS == code[chosen] >> EVENT_BITS) & (rank == rank[chosen])
        is_told = (message != 0) | ~np.isnan(time)
        own = np.flatnonzero(has_send[pairs] & alike & is_told)
        keys = pd.DataFrame({"pair": pairs[own], "time": time[own], "message": message[own]})
        is_first[own[~keys.duplicated().to_numpy()]] = True
        _choose_among_several(rows, pairs, is_first, chosen)
    numbers = np.cumsum(is_first) - 1
    # An event long before the first send, or a bounce long after a delivery, is of a missing send.
    delay, is_bounce = time - time[chosen], _has(code, Event.BOUNCED) & (rank[chosen] == 1)
    is_stray = can_repeat & ((delay < -_EARLY) | (is_bounce & (delay > _LATE)))
    return np.where(has_send[pairs] & ~is_stray, numbers[chosen], -1), np.flatnonzero(is_first)


def _choose_among_several(rows: np.ndarray, pairs: Any, is_first: Any, chosen: Any) -> None:
    """An event belongs to the send of its message, or else to the last send before it."""
    own = np.flatnonzero(np.bincount(pairs, is_first)[pairs] > 1)
    order = own[np.lexsort((~is_first[own], rows["time"][own], pairs[own]))]
    last = order[np.maximum.accumulate(np.where(is_first[order], np.arange(len(order)), 0))]
    chosen[order] = np.where(is_first[last] & (pairs[last] == pairs[order]), last, chosen[order])

    own = own[rows["message"][own] != 0]
    messages = pd.factorize(pairs[own] << 32 | rows["message"][own])[0]
    is_sole = np.bincount(messages, is_first[own])[messages] == 1
    sole = np.bincount(messages, own * is_first[own]).astype(int)[messages]
    chosen[own[is_sole]] = sole[is_sole]


def _events_of(rows: np.ndarray, sends: Any, count: int) -> tuple[Any, Any]:
    """Return all events of each send, and whether it bounced and no delivery has undone that."""
    had, code = np.zeros(count, np.int32), rows["code"]
    np.bitwise_or.at(had, sends, code & EVENT_MASK)
    is_hard = _has(code, Event.BOUNCED) & ~_has(code, Event.SOFT)
    is_delivery = _has(code, Event.DELIVERED)
    hard, delivery = np.full((2, count), -np.inf)
    np.maximum.at(hard, sends[is_hard], np.nan_to_num(rows["time"][is_hard], nan=np.inf))
    delivered_at = np.nan_to_num(rows["time"][is_delivery], nan=-1e300)
    np.maximum.at(delivery, sends[is_delivery], delivered_at)
    return had, _has(had, Event.BOUNCED) & (hard >= delivery)
