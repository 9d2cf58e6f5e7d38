"""The offers that are due, and marking them as counted."""

import json
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import Self

import numpy as np
from numpy.typing import NDArray

from sbors.events.outcomes import ABANDONED, SELECTED, Outcomes, has_bounced
from sbors.store.database import Database, Statement
from sbors.store.encoding import (
    OfferContext,
    decode_item_names,
    decode_outcomes,
    encode_context,
    encode_outcomes,
)
from sbors.store.event_log import PageHead, append_entries
from sbors.store.offers import OfferOrigin
from sbors.util.arrays import Floats, Positions

_TEXTS = "id", "who", "trial", "context", "items", "outcomes", "counted"
_NUMBERS = "time", "held_out", "earned", "counted_earned", "ordered", "counted_ordered", "turn"
# The numeric columns are read as floats, so that an SQL NULL becomes NaN.
_ROW = np.dtype([(name, object) for name in _TEXTS] + [(name, float) for name in _NUMBERS])
_SELECT = (
    f"SELECT {', '.join(_TEXTS + _NUMBERS)} FROM sbors_offers WHERE due <= ? ORDER BY due LIMIT ?"
)
_MARK_AS_COUNTED = (  # If an event has come since the offer was read, the offer stays due.
    "UPDATE sbors_offers SET counted = ?, counted_earned = ?, counted_ordered = ?, turn = ?, due = "
    "CASE WHEN outcomes = ? AND earned = ? AND ordered = ? THEN NULL ELSE due END WHERE id = ?"
)


class DueOffers:
    """A table of due offers, with one array for each column. Indexing selects rows."""

    def __init__(self, rows: np.ndarray) -> None:
        self._rows = rows
        self.id: NDArray[np.object_] = rows["id"]
        self.user_hash: NDArray[np.object_] = rows["who"]
        self.trial: NDArray[np.object_] = rows["trial"]
        self.time: Floats = rows["time"]
        self.group: Positions = rows["held_out"].astype(int)
        self.is_suppressed: NDArray[np.bool_] = rows["turn"] == OfferOrigin.SUPPRESSION
        self.earned: Floats = rows["earned"]
        self.ordered: Floats = rows["ordered"]
        # These are each offer's revenues, by prices and by orders, when it was last counted.
        self.counted_earned: Floats = rows["counted_earned"]
        self.counted_ordered: Floats = rows["counted_ordered"]

    def __len__(self) -> int:
        return len(self._rows)

    def __getitem__(self, selection: slice | NDArray[np.bool_]) -> Self:
        rows = self._rows[selection]
        return self if len(rows) == len(self) else type(self)(rows)

    @cached_property
    def changes(self) -> tuple[list[tuple[Outcomes | None, Outcomes]], Positions]:
        """The distinct pairs of old and new outcomes, and the index of each offer's pair.

        An offer's old outcomes are those that were last counted, or None if it was never counted.
        """
        pairs = list(zip(self._rows["counted"], self._rows["outcomes"], strict=True))
        indices = {pair: k for k, pair in enumerate(set(pairs))}
        distinct = [
            (None if old is None else decode_outcomes(old), decode_outcomes(new))
            for old, new in indices
        ]
        return distinct, np.fromiter(map(indices.__getitem__, pairs), int)

    def item_names(self) -> set[str]:
        """Return every item that any of the offers holds."""
        return {name for text in set(self._rows["items"]) for name in decode_item_names(text)}

    def mark_as_counted(self, last: PageHead) -> list[Statement]:
        """Return SQL that marks the offers as counted, and adds their visits to the event log.

        `last` is the latest page of the event log. Only offers that the learner chose are logged.
        """
        rows = self._rows
        is_new = np.isnan(rows["turn"])
        rounds = np.where(is_new, last.rounds + is_new.cumsum(), rows["turn"]).astype(int)
        is_learnt = (rounds >= OfferOrigin.LEARNER) & (rows["outcomes"] != rows["counted"])
        columns = [rows[name][is_learnt] for name in ("context", "items", "outcomes", "counted")]
        entries = _entries(zip(*columns, rounds[is_learnt].tolist(), strict=True))
        response = rows["outcomes"], self.earned.tolist(), self.ordered.tolist()
        marks = zip(*response, rounds.tolist(), *response, self.id, strict=True)
        page = append_entries(last._replace(rounds=last.rounds + int(is_new.sum())), entries)
        return [page, Statement(_MARK_AS_COUNTED, marks)]


def _entries(visits: Iterable[tuple[str, str, str, str | None, int]]) -> list[str]:
    """Return the JSON of each visit's entry in the event log, which `LoggedVisit` describes."""
    return [
        f'["visit",{context},{items},{_viewed(outcomes)},{_viewed(counted)},{round_}]'
        for context, items, outcomes, counted, round_ in visits
    ]


@lru_cache(1000)
def _viewed(digits: str | None) -> str:
    """Return an offer's outcomes as a JSON list, which is empty if the offer bounced."""
    if not digits:
        return json.dumps(digits)
    outcomes = decode_outcomes(digits)
    viewed = () if has_bounced(outcomes) else tuple(x & (SELECTED | ABANDONED) for x in outcomes)
    return json.dumps(encode_outcomes(viewed))


def due_offers(database: Database, now: float, limit: int) -> DueOffers:
    return DueOffers(np.array(database.run(_SELECT, now, limit), _ROW))


def count_waiting(database: Database) -> int:
    ((count,),) = database.run("SELECT COUNT(*) FROM sbors_offers WHERE due IS NOT NULL")
    return count


def waiting_users(database: Database) -> set[str]:
    """Return the hashes of the users who have an offer that is yet to be counted."""
    select = "SELECT who FROM sbors_offers WHERE due IS NOT NULL AND who IS NOT NULL"
    return {user for (user,) in database.run(select)}


def is_segment_waiting(database: Database, segment: str) -> bool:
    """Return whether an offer to this segment is yet to be counted."""
    select = "SELECT 1 FROM sbors_offers WHERE due IS NOT NULL AND context = ? LIMIT 1"
    return bool(database.run(select, encode_context(OfferContext(segment))))


def shorten_wait(database: Database, wait: float) -> None:
    database.run("UPDATE sbors_offers SET due = time + ? WHERE due > time + ?", wait, wait)


def make_due_now(database: Database, offers: Iterable[str]) -> None:
    """End the wait of these offers, unless they are already counted."""
    update = "UPDATE sbors_offers SET due = 0 WHERE COALESCE(due, -1) >= 0 AND id = ?"
    database.commit([Statement(update, [(offer,) for offer in offers])])
