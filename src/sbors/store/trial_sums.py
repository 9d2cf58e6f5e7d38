"""The sums of each user and each group in a trial. They outlive the offers, which may be pruned."""

import json
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from sbors.store.database import Database, Statement
from sbors.util.arrays import Floats

# Each user has a vector of totals with these components, of which USERS is always 1.
# OFFERS counts all offers, and SENT counts the offers that were not empty and did not bounce.
# EARNED is the user's revenue by the items' prices, and ORDERED is their revenue by real orders.
USERS, OFFERS, EARNED, ABANDONS, SENT, ORDERED = range(COMPONENTS := 6)

_LATER = " later"


class Member(NamedTuple):
    """One user's totals in one trial."""

    trial: str
    user_hash: str
    offers: float
    earned: float
    abandons: float
    sent: float
    ordered: float
    group: int | None  # The group and the two times are None for a member from schema 1 or 2.
    joined: float | None  # the time of the user's first offer
    abandoned: float | None  # the time of the user's first abandoned offer


class TrialSums(NamedTuple):
    """A trial's groups at one time."""

    time: float  # the time of the latest offer
    moments: Floats  # for each group, Σ v vᵀ over the vectors of totals v of its users
    rests: list[float]
    held_out_items: list[str] | None = None  # every item that the hold-out was offered, if known
    events: int = 0  # the offers that got a selection or an abandonment
    late_events: int = 0  # the offers whose first event came after they were counted
    largest_order: float = 0.0  # the highest sum of orders that any one offer has had
    has_migrated_revenue: bool = False  # whether ORDERED includes revenue from before schema 5


class GroupExposure(NamedTuple):
    """A group's revenue, and its users' total time from joining until abandoning."""

    earned: float
    ordered: float
    seconds: float
    users: int


def later_part(trial: str) -> str:
    """Return the name of the sums that leave out each user's first weeks in a trial."""
    return trial + _LATER


def trial_names(database: Database, *, with_later_parts: bool = False) -> list[str]:
    names = (name for (name,) in database.run("SELECT DISTINCT trial FROM sbors_lift"))
    return [name for name in names if with_later_parts or not name.endswith(_LATER)]


def members(database: Database, trial: str, users: Sequence[str]) -> list[Member]:
    """Return the totals of these hashed users. Users who are not in the trial are left out."""
    select = (
        "SELECT trial, who, offers, earned, abandons, COALESCE(sent, offers), "
        "COALESCE(ordered, earned), held_out, joined, abandoned "
        "FROM sbors_users WHERE trial = ? AND who IN"
    )
    return list(map(Member._make, database.rows_among(select, users, trial)))


def members_of_any_trial(database: Database, users: Sequence[str]) -> set[str]:
    found = (members(database, trial, users) for trial in trial_names(database))
    return {member.user_hash for trial in found for member in trial}


def write_members(rows: Iterable[Member]) -> Statement:
    """Return the statement that stores new totals. A member keeps their group and first times."""
    upsert = (
        "INSERT INTO sbors_users (trial, who, offers, earned, abandons, sent, ordered, held_out, "
        "joined, abandoned) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, NULLIF(?, 0)) "
        "ON CONFLICT (trial, who) DO UPDATE SET offers = excluded.offers, "
        "earned = excluded.earned, abandons = excluded.abandons, sent = excluded.sent, "
        "ordered = excluded.ordered, abandoned = CASE WHEN excluded.abandons > 0 "
        "THEN COALESCE(sbors_users.abandoned, excluded.abandoned) END"
    )
    return Statement(upsert, rows)


def exposures(database: Database, trial: str, end: float) -> dict[int, GroupExposure]:
    """Return each group's exposure. The time of a user who has not abandoned runs until `end`."""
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
    if isinstance(stored, list):  # Schemas 1 and 2 stored only the moments.
        stored = {"moments": stored, "rests": [0.0]}
    moments = np.array(stored["moments"])
    if (size := moments.shape[1]) < COMPONENTS:  # Older schemas lack ORDERED, or also SENT.
        components = [USERS, OFFERS, EARNED, ABANDONS, SENT if size > SENT else OFFERS, EARNED]
        moments = moments[:, components][:, :, components]
        stored["has_migrated_revenue"] = bool(moments[:, USERS, EARNED].any())
    return TrialSums(**stored | {"time": time, "moments": moments})
