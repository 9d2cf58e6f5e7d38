"""The sums by which groups are compared. They are kept apart from the offers, which may be pruned.

A user has a vector v, whose parts are named below, and a group has the *moments* Σ v vᵀ.
"""

import json
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from sbors.arrays import Floats
from sbors.files.store.database import Database, Statement
from sbors.files.store.schema import HOLDOUT, SUPPRESSED, has_bounced, is_abandoned
from sbors.live.service.rules import Rules

# USERS is 1. OFFERS has all requests, and SENT those that were not empty and did not bounce.
USERS, OFFERS, REVENUE, ABANDONS, SENT = range(PARTS := 5)

_PERIODS = 32  # that are kept for each doubling of the offers
_DAY = 86_400
_KNOWN = (
    "SELECT who, offers, earned, abandons, COALESCE(sent, offers) FROM sbors_users "
    "WHERE trial = ? AND who IN"
)
_STORE_USER = (
    "INSERT INTO sbors_users VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (trial, who) DO UPDATE "
    "SET offers = excluded.offers, earned = excluded.earned, abandons = excluded.abandons, "
    "sent = excluded.sent, abandoned = CASE WHEN excluded.abandons > 0 "
    "THEN COALESCE(sbors_users.abandoned, excluded.abandoned) END"
)


class Sums(NamedTuple):
    """A trial as it stood at one time."""

    time: float  # of the latest offer
    moments: Floats  # for each group
    rests: list[float]
    held_out_items: list[Any] | None = None  # all that the hold-out was offered, if that is known
    events: int = 0
    late_events: int = 0  # that came after their offer was counted

    @classmethod
    def empty(cls, rules: Rules) -> "Sums":
        return cls(0.0, np.zeros((1 + len(rules.rests), PARTS, PARTS)), list(rules.rests), [])

    @classmethod
    def parse(cls, time: float, text: str) -> "Sums":
        """Schema 1 and 2 stored only the moments, without SENT."""
        stored = json.loads(text)
        if isinstance(stored, list):
            parts = [USERS, OFFERS, REVENUE, ABANDONS, OFFERS]
            return cls(time, np.array(stored)[:, parts][:, :, parts], [0.0])
        return cls(**stored | {"time": time, "moments": np.array(stored["moments"])})

    @property
    def text(self) -> str:
        return json.dumps(self._replace(moments=self.moments.tolist())._asdict())


def history(database: Database, trial: str, most: int = 10**6) -> list[Sums]:
    """Return a trial's sums at several times, the last first."""
    select = "SELECT time, moments FROM sbors_lift WHERE trial = ? ORDER BY period DESC LIMIT ?"
    return [Sums.parse(*row) for row in database.run(select, trial, most)]


def additions_to_groups(
    database: Database, rules: Rules, offers: Sequence[Any]
) -> Iterator[Statement]:
    """Yield what takes note of offers that are counted now, or counted anew."""
    for trial in {offer.trial for offer in offers} - {None}:
        own = _of_members(database, trial, [offer for offer in offers if offer.trial == trial])
        if not own:
            continue
        users, groups, before, after = _users(database, trial, own)
        yield Statement(_STORE_USER, users)

        (sums,) = history(database, trial, 1) or [Sums.empty(rules)]
        moments = np.pad(
            sums.moments, [(0, max(groups.max() + 1 - len(sums.moments), 0)), (0, 0), (0, 0)]
        )
        for group in set(groups.tolist()):
            new, old = after[groups == group], before[groups == group]
            moments[group] += new.T @ new - old.T @ old
        period = int(_PERIODS * math.log2(moments[:, USERS, OFFERS].sum()))
        sums = _with_notes(sums._replace(moments=moments), own)
        yield Statement(
            "INSERT INTO sbors_lift VALUES (?, ?, ?, ?) ON CONFLICT (trial, period) DO UPDATE SET "
            "time = excluded.time, moments = excluded.moments",
            [(trial, period, sums.time, sums.text)],
        )


def _of_members(database: Database, trial: str, offers: list[Any]) -> list[Any]:
    """A user who was lost before a trial does not join it, or its groups would start unequal."""
    if not (lost := sorted({offer.who for offer in offers if offer.turn == SUPPRESSED})):
        return offers
    members = {offer.who for offer in offers if offer.turn != SUPPRESSED}
    members.update(row[0] for row in database.rows_among(_KNOWN, lost, trial))
    return [offer for offer in offers if offer.who in members]


def _users(database: Database, trial: str, offers: list[Any]) -> tuple[Any, ...]:
    """Return the users' new rows, and each one's group and vector before and after these offers.

    An offer without a user is a user of its own.
    """
    firsts = {offer.who or offer.id: offer for offer in reversed(offers)}
    row_of = {user: k for k, user in enumerate(firsts)}
    names = sorted(user for user, offer in firsts.items() if offer.who)
    rows = [row_of[offer.who or offer.id] for offer in offers]
    was = _vectors([offer.counted for offer in offers], [offer.counted_earned for offer in offers])
    now = _vectors([offer.outcomes for offer in offers], [offer.earned for offer in offers])
    before = np.zeros((len(firsts), PARTS))
    before[rows] = was
    before[[row_of[who] for who in names]] = 0
    if known := list(database.rows_among(_KNOWN, names, trial)):
        before[[row_of[row[0]] for row in known]] = [(1, *row[1:]) for row in known]
    np.add.at(after := before.copy(), rows, now - was)
    after[:, USERS] = 1

    left = {offers[k].who: offers[k].time for k in np.flatnonzero(now[:, ABANDONS])}
    sums = after[:, OFFERS:].tolist()
    stored = [
        (trial, who, *sums[row_of[who]], firsts[who].held_out, firsts[who].time, left.get(who))
        for who in names
    ]
    return stored, np.array([offer.held_out for offer in firsts.values()]), before, after


def _vectors(outcomes: list[str | None], earned: list[float]) -> Floats:
    """Return a row for each offer, which is 0 if the offer was not counted."""
    numbers = {text: k for k, text in enumerate(set(outcomes))}
    kinds = [
        (1, 1, 0, is_abandoned(text), bool(text) and not has_bounced(text))
        if text is not None
        else (0,) * PARTS
        for text in numbers
    ]
    vectors = np.array(kinds, float)[[numbers[text] for text in outcomes]]
    vectors[:, REVENUE] = earned
    return vectors


def _with_notes(sums: Sums, offers: list[Any]) -> Sums:
    """Keep what says how far the comparison can be trusted."""
    lists = {offer.items for offer in offers if offer.held_out == HOLDOUT}
    items = {str(item) for text in lists for item in json.loads(text)}
    answered = [offer for offer in offers if offer.outcomes.strip("04")]
    first = [offer for offer in answered if not (offer.counted or "").strip("04")]
    return sums._replace(
        time=max(sums.time, *(offer.time for offer in offers)),
        held_out_items=sorted(items.union(sums.held_out_items or ())) or sums.held_out_items,
        events=sums.events + len(first),
        late_events=sums.late_events + sum(offer.counted is not None for offer in first),
    )


def days_of_users(database: Database, trial: str, end: float) -> dict[int, tuple[float, float]]:
    """Return for each group its revenue, and its users' days from joining until abandoning."""
    select = (
        "SELECT held_out, SUM(earned), SUM(COALESCE(abandoned, ?) - joined), COUNT(*) "
        "FROM sbors_users WHERE trial = ? AND joined IS NOT NULL GROUP BY held_out"
    )
    rows = database.run(select, end, trial)
    return {
        group: (earned, seconds / _DAY + users)
        for group, earned, seconds, users in rows
        if seconds > _DAY * users  # The first day alone says too little.
    }
