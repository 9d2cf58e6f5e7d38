"""Joining the events of one user and one item into a view."""

import warnings
from collections import Counter
from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd

from sbors import limits
from sbors.core.model.outcomes import ABANDON, SELECT, SKIP
from sbors.data.logs.grouping import grouped, rows_of
from sbors.errors import InputError
from sbors.files.events import Event
from sbors.files.logs.views import Views

_SENDS = Event.SENT | Event.DELIVERED
_NOTES = {
    "repeated": "{:,} repeated events count once",
    "bounced": "{:,} sends bounced, and are no views",
    "undelivered": "{:,} sends were never delivered, and are no views",
    "unsent": "left out the events of {:,} pairs of a user and an item that have no send",
    "both": "{:,} views have both a select and an abandonment, and count as selects",
    "bought": "left out {:,} purchases, since the clicks are the selects",
}


class Events:
    """Yields a row for each view, with its outcome. All that share a key come together."""

    def __init__(self, name: str, blocks: Iterable[Views]) -> None:
        self._name, self._blocks = name, blocks
        self._of_item = np.zeros(limits.MAX_ITEMS, int)  # all the events that each has had
        self._noted, self._answers = Counter[str](), 0

    @property
    def kinds(self) -> int:
        """All the events that the log has."""
        return int(np.bitwise_or.reduce(self._of_item))

    def __iter__(self) -> Iterator[np.ndarray]:
        for rows in grouped(self._name, map(self._packed, self._blocks)):
            if len(views := self._joined(rows)):
                yield views
        if self._noted["unsent"] > self._answers / 2:
            raise InputError(
                f"{self._name}: most clicks and unsubscribes have no send to the same user of the "
                "same item; do all rows name users and items alike?"
            )
        notes = [_NOTES[what].format(count) for what, count in self._noted.items() if count]
        if self.kinds and not self.kinds & _SENDS:
            notes.append("has no sends, so each open is a view, and the rates are those of opens")
        for note in notes:
            warnings.warn(f"{self._name}: {note}", stacklevel=2)

    def _packed(self, views: Views) -> np.ndarray:
        np.bitwise_or.at(self._of_item, views.item, views.counts)
        return rows_of(views, views.counts)

    def _joined(self, rows: np.ndarray) -> np.ndarray:
        kinds = self.kinds
        if not kinds & (_SENDS | Event.OPENED):
            raise InputError(
                f"{self._name}: has no event such as sent or delivered, so it does not say who "
                "saw an item and skipped it"
            )
        offers = _SENDS if kinds & _SENDS else Event.OPENED
        selects = Event.CLICKED if kinds & Event.CLICKED else Event.BOUGHT

        # A view has the time, the place and the segment of its first send.
        pairs = pd.factorize(pd.factorize(rows["key"])[0] * limits.MAX_ITEMS + rows["item"])[0]
        order = np.lexsort((rows["time"], 2 * pairs + (rows["code"] & offers == 0)))
        starts = np.flatnonzero(np.diff(pairs[order], prepend=-1))
        had = np.bitwise_or.reduceat(rows["code"][order], starts)
        repeated = np.bitwise_count(rows["code"]).sum() - np.bitwise_count(had).sum()
        turn = np.argsort(order[starts])  # They keep the order of the file.
        views, had = rows.take(order[starts][turn]), had[turn]

        def has(events: int) -> np.ndarray:
            return had & int(events) != 0

        answered = has(selects | Event.UNSUBSCRIBED)
        arrived = has(Event.OPENED | selects) | (answered & ~has(Event.BOUNCED))
        bounced = has(Event.BOUNCED) & ~arrived
        awaited = self._of_item[views["item"]] & Event.DELIVERED != 0
        undelivered = awaited & ~has(Event.DELIVERED) & ~arrived & ~bounced
        offered = has(offers) | (answered & (offers == Event.OPENED))
        seen = offered & ~bounced & ~undelivered
        self._answers += int(answered.sum())
        self._noted.update(
            repeated=int(repeated),
            bounced=int((offered & bounced).sum()),
            undelivered=int((offered & undelivered).sum()),
            unsent=int((answered & ~offered).sum()),
            both=int((seen & has(selects) & has(Event.UNSUBSCRIBED)).sum()),
            bought=int(has(Event.BOUGHT & ~selects).sum()),
        )
        views["code"] = np.select([has(selects), has(Event.UNSUBSCRIBED)], [SELECT, ABANDON], SKIP)
        return views[seen]
