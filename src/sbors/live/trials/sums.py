"""The sums by which groups are compared. They are kept apart from the offers, which may be pruned.

A user has a vector v, whose parts are named below, and a group has the *moments* Σ v vᵀ.
A trial of several paces also has *later* sums, of the offers after each user's first four weeks.
They are stored as a trial of their own.
"""

import itertools
import json
import math
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from sbors.live.rules import Rules
from sbors.store.database import Database, Statement
from sbors.store.schema import HOLDOUT, SUPPRESSED, has_bounced, is_abandoned, is_answered
from sbors.util.arrays import Floats
from sbors.util.limits import DAY

# USERS is 1. OFFERS has all requests, and SENT those that were not empty and did not bounce.
USERS, OFFERS, REVENUE, ABANDONS, SENT = range(PARTS := 5)

FIRST_WEEKS = 28 * DAY
LATER = " later"  # ends the name under which a trial's later sums are stored

_PERIODS = 32  # that are kept for each doubling of the offers
_KNOWN = (
    "SELECT who, offers, earned, abandons, COALESCE(sent, offers) FROM sbors_users "
    "WHERE trial = ? AND who IN"
)
_STORE_USER = (
    "INSERT INTO sbors_users VALUES (?, ?, ?, ?, ?, ?, ?, ?, NULLIF(?, 0)) "
    "ON CONFLICT (trial, who) DO UPDATE SET offers = excluded.offers, earned = excluded.earned, "
    "abandons = excluded.abandons, sent = excluded.sent, abandoned = CASE WHEN "
    "excluded.abandons > 0 THEN COALESCE(sbors_users.abandoned, excluded.abandoned) END"
)
_STORE_SUMS = (
    "INSERT INTO sbors_lift VALUES (?, ?, ?, ?) ON CONFLICT (trial, period) DO UPDATE SET "
    "time = excluded.time, moments = excluded.moments"
)


class TrialSums(NamedTuple):
    """A trial as it stood at one time."""

    time: float  # of the latest offer
    moments: Floats  # for each group
    rests: list[float]
    held_out_items: list[Any] | None = None  # all that the hold-out was offered, if that is known
    events: int = 0
    late_events: int = 0  # that came after their offer was counted

    @classmethod
    def empty(cls, rules: Rules) -> "TrialSums":
        return cls(0.0, np.zeros((1 + len(rules.rests), PARTS, PARTS)), list(rules.rests), [])

    @classmethod
    def parse(cls, time: float, text: str) -> "TrialSums":
        """Schema 1 and 2 stored only the moments, without SENT."""
        stored = json.loads(text)
        if isinstance(stored, list):
            parts = [USERS, OFFERS, REVENUE, ABANDONS, OFFERS]
            return cls(time, np.array(stored)[:, parts][:, :, parts], [0.0])
        return cls(**stored | {"time": time, "moments": np.array(stored["moments"])})

    @property
    def text(self) -> str:
        return json.dumps(self._replace(moments=self.moments.tolist())._asdict())


def history(database: Database, trial: str, most: int = 10**6) -> list[TrialSums]:
    """Return a trial's sums at several times, the last first."""
    select = "SELECT time, moments FROM sbors_lift WHERE trial = ? ORDER BY period DESC LIMIT ?"
    return [TrialSums.parse(*row) for row in database.run(select, trial, most)]


def additions_to_groups(database: Database, rules: Rules, offers: Any) -> Iterator[Statement]:
    """Yield what takes note of a table of offers that are counted now, or counted anew."""
    for trial in set(offers.trial) - {None}:
        own = _of_members(database, trial, _where(offers, offers.trial == trial))
        (sums,) = history(database, trial, 1) or [TrialSums.empty(rules)]
        yield from _additions(database, trial, sums, own)
        if len(sums.rests) > 1:
            select = "SELECT who, joined FROM sbors_users WHERE trial = ? AND who IN"
            joined = dict(database.rows_among(select, list(set(own.who) - {None}), trial))
            is_later = own.time - np.array(list(map(joined.get, own.who)), float) >= FIRST_WEEKS
            empty = TrialSums(0.0, 0 * sums.moments, sums.rests)
            (later,) = history(database, trial + LATER, 1) or [empty]
            yield from _additions(database, trial + LATER, later, own[is_later])


def _additions(database: Database, trial: str, sums: TrialSums, offers: Any) -> Iterator[Statement]:
    if not len(offers):
        return
    users, groups, before, after = _users(database, trial, offers)
    yield Statement(_STORE_USER, users)

    more_groups = max(groups.max() + 1 - len(sums.moments), 0)
    moments = np.pad(sums.moments, [(0, more_groups), (0, 0), (0, 0)])
    for group in np.unique(groups):
        new, old = after[groups == group], before[groups == group]
        moments[group] += new.T @ new - old.T @ old
    period = int(_PERIODS * math.log2(max(moments[:, USERS, OFFERS].sum(), 1)))
    sums = _with_notes(sums._replace(moments=moments), offers)
    yield Statement(_STORE_SUMS, [(trial, period, sums.time, sums.text)])


def summed_users(database: Database, users: list[str]) -> set[str]:
    """Return those of these users who have sums in any trial, as they do also after pruning."""
    select = "SELECT who FROM sbors_users WHERE trial = ? AND who IN"
    found = (database.rows_among(select, users, trial) for trial in trial_names(database))
    return {who for rows in found for (who,) in rows}


def trial_names(database: Database) -> list[str]:
    return [name for (name,) in database.run("SELECT DISTINCT trial FROM sbors_lift")]


def _where(offers: Any, flags: Any) -> Any:
    return offers if flags.all() else offers[flags]


def _of_members(database: Database, trial: str, offers: Any) -> Any:
    """A user who was lost before a trial does not join it, or its groups would start unequal."""
    if not (is_lost := offers.turn == SUPPRESSED).any():
        return offers
    members = set(offers.who[~is_lost])
    members.update(row[0] for row in database.rows_among(_KNOWN, list(offers.who[is_lost]), trial))
    return offers[[who in members for who in offers.who]]


def _users(database: Database, trial: str, offers: Any) -> tuple[Any, ...]:
    """Return the users' new rows, and each one's group and vector before and after these offers.

    An offer without a user is a user of its own.
    """
    has_user = offers.who.astype(bool)
    users = np.where(has_user, offers.who, offers.id)
    row_of = dict(zip(users[::-1], range(len(users))[::-1], strict=True))  # of the first offer
    rows = np.fromiter(map(row_of.get, users), int)
    is_first = rows == np.arange(len(rows))
    is_stored = is_first & has_user

    was = _vectors(offers.counted, offers.counted_earned)
    now = _vectors(offers.outcomes, offers.earned)
    before = np.where(has_user[:, None], 0, was)
    if known := list(database.rows_among(_KNOWN, list(users[is_stored]), trial)):
        names, *sums = zip(*known, strict=True)
        before[[row_of[name] for name in names]] = np.transpose([np.ones(len(names)), *sums])
    np.add.at(after := before.copy(), rows, now - was)
    after[:, USERS] = 1

    groups, abandoned = offers.held_out.astype(int), np.zeros(len(rows))
    np.maximum.at(abandoned, rows, offers.time * now[:, ABANDONS])
    columns = users, *after[:, OFFERS:].T, groups, offers.time, abandoned
    stored = zip(itertools.repeat(trial), *(column[is_stored].tolist() for column in columns))
    return stored, groups[is_first], before[is_first], after[is_first]


def _vectors(outcomes: Any, earned: Floats) -> Floats:
    """Return a row for each offer, which is 0 if the offer was not counted."""
    numbers = {text: k for k, text in enumerate(set(outcomes))}
    kinds = np.zeros((len(numbers), PARTS))
    for text in numbers.keys() - {None}:
        kinds[numbers[text]] = 1, 1, 0, is_abandoned(text), bool(text) and not has_bounced(text)
    vectors = kinds[np.fromiter(map(numbers.get, outcomes), int)]
    vectors[:, REVENUE] = earned
    return vectors


def _with_notes(sums: TrialSums, offers: Any) -> TrialSums:
    """Keep what says how far the comparison can be trusted."""
    lists = set(offers.items[offers.held_out == HOLDOUT])
    items = {str(item) for text in lists for item in json.loads(text)}
    pairs = Counter(zip(offers.counted, offers.outcomes, strict=True))
    answered = [(old, n) for (old, new), n in pairs.items() if is_answered(new) > is_answered(old)]
    return sums._replace(
        time=max(sums.time, float(offers.time.max())),
        held_out_items=sorted(items.union(sums.held_out_items or ())) or sums.held_out_items,
        events=sums.events + sum(n for _, n in answered),
        late_events=sums.late_events + sum(n for old, n in answered if old is not None),
    )


def days_of_users(database: Database, trial: str, end: float) -> dict[int, tuple[float, float]]:
    """Return for each group its revenue, and its users' days from joining until abandoning."""
    select = (
        "SELECT held_out, SUM(earned), SUM(COALESCE(abandoned, ?) - joined), COUNT(*) "
        "FROM sbors_users WHERE trial = ? AND joined IS NOT NULL GROUP BY held_out"
    )
    rows = database.run(select, end, trial)
    return {
        group: (earned, seconds / DAY + users)
        for group, earned, seconds, users in rows
        if seconds > DAY * users  # The first day alone says too little.
    }
