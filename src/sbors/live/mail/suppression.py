"""Who has abandoned, and who has come back since. `suppress` goes by that."""

import math
import time
from typing import NamedTuple

from sbors.store.database import Database, Statement
from sbors.util.limits import DAY

SUPPRESS = "INSERT INTO sbors_suppressed VALUES (?, ?) ON CONFLICT DO NOTHING"
RELEASE = "DELETE FROM sbors_suppressed WHERE who = ? AND offer = ?"

_NOTE_RETURN = (
    "INSERT INTO sbors_resubscribed VALUES (?, ?) "
    "ON CONFLICT (who) DO UPDATE SET time = excluded.time"
)


class Unsubscribe(NamedTuple):
    """A row of an export, which may come late, and again in every later export."""

    who: str
    offer: str  # empty if none fits
    time: float  # not finite if it is not known
    is_new: bool  # False if the offer has this abandonment already
    name: str  # the user or the offer, as the export has it

    def is_after(self, resubscribed: float) -> bool | None:
        """Return None if the order of the two is not known."""
        if not math.isfinite(self.time) or self.time <= resubscribed < end_of(self.time):
            return None
        return self.time > resubscribed


def end_of(moment: float) -> float:
    """An export's time stands for a whole second, and a bare date for a whole day."""
    return moment + (1 if moment % DAY else DAY)


def suppressing(database: Database, unsubscribes: list[Unsubscribe]) -> tuple[Statement, list[str]]:
    """Of an unsubscribe and a `resubscribe`, the later holds, or else an unsubscribe that is new.

    Return what stores that, and the names of the unsubscribes whose order is not known.
    """
    select = "SELECT who, time FROM sbors_resubscribed WHERE who IN"
    returns = dict(database.rows_among(select, [one.who for one in unsubscribes]))
    rows, doubts = [], []
    for one in unsubscribes:
        is_after = one.is_after(returns[one.who]) if one.who in returns else one.is_new
        if is_after is None:
            doubts.append(one.name)
        if is_after or (is_after is None and one.is_new):
            rows.append((one.who, one.offer))
    return Statement(SUPPRESS, sorted(rows)), doubts


def resubscribe(database: Database, who: str | None) -> None:
    release = Statement("DELETE FROM sbors_suppressed WHERE who = ?", [(who,)])
    database.commit([release, Statement(_NOTE_RETURN, [(who, time.time())])], in_turn=False)
