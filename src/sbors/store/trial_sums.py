"""The sums of each user and each group in a trial. They outlive the offers, which may be pruned."""

import itertools
import json
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sbors.store.database import Database, Statement
from sbors.util.arrays import Floats, Positions

# These are the indices into each user's vector of totals in a trial. USERS is always 1.
# OFFERS counts all of a user's offers, and SENT those that were not empty and did not bounce.
# EARNED is a user's revenue at the items' prices, and ORDERED is the revenue from real orders.
USERS, OFFERS, EARNED, ABANDONS, SENT, ORDERED = range(COMPONENTS := 6)

_LATER = " later"


class Member(NamedTuple):
    """One user's totals in one trial."""

    user_hash: str
    offers: float
    earned: float
    abandons: float
    sent: float
    ordered: float
    joined: float | None  # the time of the user's first offer, or None if stored before schema 3


class NewTotals(NamedTuple):
    """Some users' new totals in one trial. Each array has one element or row for each user."""

    user_hashes: NDArray[np.object_]
    totals: Floats  # a user's row has the components from OFFERS to ORDERED
    groups: Positions
    joined: Floats  # the time of each user's first offer
    abandoned: Floats  # the time of each user's abandoned offer, or 0 if there is none


class TrialSums(NamedTuple):
    """The aggregate statistics of all groups of a trial, at one point in time."""

    time: float  # the time of the latest offer
    # For each group, the sum of v vᵀ over its users. v holds a user's totals, USERS to ORDERED.
    moments: Floats
    rests: list[float]
    held_out_items: list[str] | None = None  # every item that the hold-out was offered, if known
    events: int = 0  # the number of offers that got a selection or an abandonment
    late_events: int = 0  # the number of offers whose first event came after they were counted
    largest_order: float = 0.0  # the highest sum of orders that any one offer has had
    has_migrated_revenue: bool = False  # whether the orders' total includes pre-schema-5 revenue


class GroupExposure(NamedTuple):
    """A group's revenue and its time at risk, which for each user ends at an abandonment."""

    earned: float
    ordered: float
    seconds: float
    users: int


def later_part(trial: str) -> str:
    """Return the name under which a trial's sums without each user's first four weeks are kept."""
    return trial + _LATER


def trial_names(database: Database, *, with_later_parts: bool = False) -> list[str]:
    names = (name for (name,) in database.run("SELECT DISTINCT trial FROM sbors_lift"))
    return [name for name in names if with_later_parts or not name.endswith(_LATER)]


def members(database: Database, trial: str, users: Sequence[str]) -> list[Member]:
    """Return the totals of these hashed users. Users who are not in the trial are left out."""
    select = (
        "SELECT who, offers, earned, abandons, COALESCE(sent, offers), COALESCE(ordered, earned), "
        "joined FROM sbors_users WHERE trial = ? AND who IN"
    )
    return list(map(Member._make, database.rows_among(select, users, trial)))


def members_of_any_trial(database: Database, users: Sequence[str]) -> set[str]:
    found = (members(database, trial, users) for trial in trial_names(database))
    return {member.user_hash for trial in found for member in trial}


def write_members(trial: str, new: NewTotals) -> Statement:
    """Return the statement that stores users' new totals in a trial.

    A user's stored group, time of joining and time of first abandonment are not overwritten. The
    time of abandonment is cleared if the user has no abandonment left.
    """
    upsert = (
        "INSERT INTO sbors_users (trial, who, offers, earned, abandons, sent, ordered, held_out, "
        "joined, abandoned) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, NULLIF(?, 0)) "
        "ON CONFLICT (trial, who) DO UPDATE SET offers = excluded.offers, "
        "earned = excluded.earned, abandons = excluded.abandons, sent = excluded.sent, "
        "ordered = excluded.ordered, abandoned = CASE WHEN excluded.abandons > 0 "
        "THEN COALESCE(sbors_users.abandoned, excluded.abandoned) END"
    )
    columns = new.user_hashes, *new.totals.T, new.groups, new.joined, new.abandoned
    return Statement(upsert, zip(itertools.repeat(trial), *(x.tolist() for x in columns)))


def exposures(database: Database, trial: str, end: float) -> dict[int, GroupExposure]:
    """Return each group's revenue and total time in the trial, by the group's number.

    A user's time runs from their first offer until they abandon, or else until `end`.
    """
    select = (
        "SELECT held_out, SUM(earned), SUM(COALESCE(ordered, earned)), "
        "SUM(COALESCE(abandoned, ?) - joined), COUNT(*) "
        "FROM sbors_users WHERE trial = ? AND joined IS NOT NULL GROUP BY held_out"
    )
    return {group: GroupExposure(*sums) for group, *sums in database.run(select, end, trial)}


def history(database: Database, trial: str, limit: int) -> list[TrialSums]:
    """Return a trial's sums at up to `limit` times, the latest first."""
    select = "SELECT time, moments FROM sbors_lift WHERE trial = ? ORDER BY period DESC LIMIT ?"
    return [_decoded(*row) for row in database.run(select, trial, limit)]


def write_sums(trial: str, period: int, sums: TrialSums) -> Statement:
    upsert = (
        "INSERT INTO sbors_lift VALUES (?, ?, ?, ?) ON CONFLICT (trial, period) DO UPDATE SET "
        "time = excluded.time, moments = excluded.moments"
    )
    text = json.dumps(sums._asdict() | {"moments": sums.moments.tolist()})
    return Statement(upsert, [(trial, period, sums.time, text)])


def _decoded(time: float, text: str) -> TrialSums:
    stored = json.loads(text)
    if isinstance(stored, list):  # Versions 1 and 2 of the schema stored only the array `moments`.
        stored = {"moments": stored, "rests": [0.0]}
    moments = np.array(stored["moments"])
    # Older schemas lack a user's revenue from orders, and some also the number of mails sent.
    if (size := moments.shape[1]) < COMPONENTS:
        components = [USERS, OFFERS, EARNED, ABANDONS, SENT if size > SENT else OFFERS, EARNED]
        moments = moments[:, components][:, :, components]
        stored["has_migrated_revenue"] = bool(moments[:, USERS, EARNED].any())
    return TrialSums(**stored | {"time": time, "moments": moments})
