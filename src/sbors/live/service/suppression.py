"""Who has abandoned, and who has come back since. `suppress` goes by that."""

import math
import time
from typing import NamedTuple

from sbors.files.store.database import Database, Statement
from sbors.limits import DAY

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

    def suppresses(self, resubscribed: float) -> bool:
        """The later of the two holds. Where their order is not known, a new unsubscribe does."""
        are_known = math.isfinite(self.time) and math.isfinite(resubscribed)
        if not are_known or self.time <= resubscribed < end_of(self.time):
            return self.is_new
        return self.time > resubscribed


def end_of(moment: float) -> float:
    """An export's time stands for a whole second, and a bare date for a whole day."""
    return moment + (1 if moment % DAY else DAY)


def suppressing(database: Database, unsubscribes: list[Unsubscribe]) -> list[Unsubscribe]:
    """Return those of the unsubscribes that no `resubscribe` has outdated."""
    select = "SELECT who, time FROM sbors_resubscribed WHERE who IN"
    returns = dict(database.rows_among(select, [one.who for one in unsubscribes]))
    return [one for one in unsubscribes if one.suppresses(returns.get(one.who, math.nan))]


def resubscribe(database: Database, who: str | None) -> None:
    release = Statement("DELETE FROM sbors_suppressed WHERE who = ?", [(who,)])
    database.commit([release, Statement(_NOTE_RETURN, [(who, time.time())])], in_turn=False)
