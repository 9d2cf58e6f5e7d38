"""Adding counted offers to the sums by which a trial's groups are compared.

Each user has a vector v of totals, such as revenue and abandonments, and each group has Σ v vᵀ,
from which means and variances follow. A trial of several send frequencies has a second set of
sums, its *later part*, which leaves out each user's first four weeks.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sbors.events.outcomes import Outcomes, has_bounced, is_abandoned, is_answered
from sbors.live.rules import Rules
from sbors.live.trials.groups import HOLDOUT
from sbors.store import trial_sums
from sbors.store.database import Database, Statement
from sbors.store.due import DueOffers
from sbors.store.trial_sums import (
    ABANDONS,
    COMPONENTS,
    EARNED,
    OFFERS,
    ORDERED,
    USERS,
    Member,
    NewTotals,
    TrialSums,
)
from sbors.util.arrays import Floats, Positions
from sbors.util.limits import DAY

FIRST_WEEKS = 28 * DAY

# A trial's sums are archived this many times whenever its number of offers doubles.
_PERIODS = 32


class _UserChanges(NamedTuple):
    """The effect of some offers on their users. Each array has a row for each user."""

    to_store: NewTotals
    groups: Positions
    before: Floats
    after: Floats


def empty_sums(rules: Rules) -> TrialSums:
    moments = np.zeros((1 + len(rules.rests), COMPONENTS, COMPONENTS))
    return TrialSums(0.0, moments, list(rules.rests), [])


def additions_to_groups(database: Database, rules: Rules, due: DueOffers) -> Iterator[Statement]:
    """Yield the statements that add these offers to their groups' sums."""
    for trial in set(due.trial) - {None}:
        offers = due[due.trial == trial]
        users = list(filter(None, dict.fromkeys(offers.user_hash)))
        members = trial_sums.members(database, trial, users)
        offers = _without_lost_users(offers, members)
        (sums,) = trial_sums.history(database, trial, 1) or [empty_sums(rules)]
        yield from _additions(trial, sums, offers, members)
        if len(sums.rests) > 1:
            joined = {member.user_hash: member.joined for member in members}
            age = offers.time - np.array(list(map(joined.get, offers.user_hash)), float)
            offers, name = offers[age >= FIRST_WEEKS], trial_sums.later_part(trial)
            members = trial_sums.members(database, name, list(set(offers.user_hash)))
            empty = TrialSums(0.0, 0 * sums.moments, sums.rests)
            (later,) = trial_sums.history(database, name, 1) or [empty]
            yield from _additions(name, later, offers, members)


def _without_lost_users(offers: DueOffers, members: list[Member]) -> DueOffers:
    """Drop the users who were suppressed before the trial, since they would bias its groups."""
    if not offers.is_suppressed.any():
        return offers
    kept = {member.user_hash for member in members}.union(offers.user_hash[~offers.is_suppressed])
    return offers[np.array([user in kept for user in offers.user_hash])]


def _additions(
    trial: str, sums: TrialSums, offers: DueOffers, members: list[Member]
) -> Iterator[Statement]:
    if not len(offers):
        return
    users = _user_changes(offers, members)
    yield trial_sums.write_members(trial, users.to_store)

    more_groups = max(users.groups.max() + 1 - len(sums.moments), 0)
    moments = np.pad(sums.moments, [(0, more_groups), (0, 0), (0, 0)])
    for group in np.unique(users.groups):
        new, old = users.after[users.groups == group], users.before[users.groups == group]
        moments[group] += new.T @ new - old.T @ old
    period = int(_PERIODS * math.log2(max(moments[:, USERS, OFFERS].sum(), 1)))
    sums = _with_diagnostics(sums._replace(moments=moments), offers)
    yield trial_sums.write_sums(trial, period, sums)


def _user_changes(offers: DueOffers, members: list[Member]) -> _UserChanges:
    """Return each user's totals before and after these offers.

    An offer without a user counts as a user of its own, whose totals are not stored.
    """
    has_user = offers.user_hash.astype(bool)
    users = np.where(has_user, offers.user_hash, offers.id)
    first_row = dict(zip(users[::-1], range(len(users))[::-1], strict=True))
    rows = np.fromiter(map(first_row.get, users), int)
    is_first = rows == np.arange(len(rows))
    is_stored = is_first & has_user

    changes, change_of = offers.changes
    was = np.array([_vector(old) for old, _ in changes])[change_of]
    now = np.array([_vector(new) for _, new in changes])[change_of]
    was[:, EARNED], now[:, EARNED] = offers.counted_earned, offers.earned
    was[:, ORDERED], now[:, ORDERED] = offers.counted_ordered, offers.ordered
    before = np.where(has_user[:, None], 0, was)
    if members:
        totals = [(1, x.offers, x.earned, x.abandons, x.sent, x.ordered) for x in members]
        before[[first_row[member.user_hash] for member in members]] = totals
    np.add.at(after := before.copy(), rows, now - was)
    after[:, USERS] = 1

    abandoned = np.zeros(len(rows))
    np.maximum.at(abandoned, rows, offers.time * now[:, ABANDONS])
    columns = users, after[:, OFFERS:], offers.group, offers.time, abandoned
    stored = NewTotals._make(column[is_stored] for column in columns)
    return _UserChanges(stored, offers.group[is_first], before[is_first], after[is_first])


def _vector(outcomes: Outcomes | None) -> Floats:
    """Return what one offer adds to its user's totals, except revenue. None gives all zeros."""
    if outcomes is None:
        return np.zeros(COMPONENTS)
    was_sent = bool(outcomes) and not has_bounced(outcomes)
    return np.array([1, 1, 0, is_abandoned(outcomes), was_sent, 0], float)


def _with_diagnostics(sums: TrialSums, offers: DueOffers) -> TrialSums:
    """Return a trial's sums with the hold-out's items, largest order and event counts updated."""
    items = offers[offers.group == HOLDOUT].item_names().union(sums.held_out_items or ())
    changes, change_of = offers.changes
    events = late_events = 0
    for (old, new), count in zip(changes, np.bincount(change_of).tolist(), strict=True):
        if is_answered(new) and not is_answered(old):
            events += count
            late_events += count * (old is not None)
    return sums._replace(
        time=max(sums.time, float(offers.time.max())),
        held_out_items=sorted(items) or sums.held_out_items,
        events=sums.events + events,
        late_events=sums.late_events + late_events,
        largest_order=max(sums.largest_order, float(offers.ordered.max())),
    )
