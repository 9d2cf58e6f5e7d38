"""The sums from which the lift follows. They are kept apart from the offers, which may be pruned.

A user has the vector v = (1, offers, revenue, abandonments), and a group has the *moments* Σ v vᵀ.
"""

import json
import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from sbors.arrays import Floats
from sbors.files.store.database import Database, Statement
from sbors.files.store.schema import ABANDONED

_PERIODS = 32  # that are kept for each doubling of the offers


def additions_to_groups(database: Database, offers: Sequence[Any]) -> Iterator[Statement]:
    """Yield what takes note of offers that are counted now, or counted anew."""
    for trial in {offer.trial for offer in offers} - {None}:
        yield from _additions(database, trial, [offer for offer in offers if offer.trial == trial])


def history(database: Database, trial: str, *, latest: bool = False) -> list[tuple[float, Floats]]:
    """Return the moments of the two groups at several times, the last first."""
    select = "SELECT time, moments FROM sbors_lift WHERE trial = ? ORDER BY period DESC"
    rows = database.run(select + " LIMIT 1" * latest, trial)
    return [(when, np.array(json.loads(moments))) for when, moments in rows]


def _additions(database: Database, trial: str, offers: list[Any]) -> Iterator[Statement]:
    names = sorted({offer.who for offer in offers} - {None})
    select = "SELECT who, offers, earned, abandons FROM sbors_users WHERE trial = ? AND who IN "
    known = database.run(f"{select}({','.join('?' * len(names))})", trial, *names) if names else []
    row_of = {user: k for k, user in enumerate(dict.fromkeys(x.who or x.id for x in offers))}
    rows = [row_of[offer.who or offer.id] for offer in offers]
    was = np.array([_vector(offer.counted, offer.counted_earned) for offer in offers], float)
    now = np.array([_vector(offer.outcomes, offer.earned) for offer in offers], float)
    before, groups = np.zeros((len(row_of), 4)), np.zeros(len(row_of), int)
    before[rows], groups[rows] = (
        was,
        [offer.held_out for offer in offers],
    )  # right if there is no user
    before[[row_of[who] for who in names]] = 0
    for who, *sums in known:
        before[row_of[who]] = 1, *sums
    np.add.at(after := before.copy(), rows, now - was)
    after[:, 0] = 1
    sums = after[:, 1:].tolist()
    yield Statement(
        "INSERT INTO sbors_users VALUES (?, ?, ?, ?, ?) ON CONFLICT (trial, who) DO UPDATE SET "
        "offers = excluded.offers, earned = excluded.earned, abandons = excluded.abandons",
        [(trial, who, *sums[row_of[who]]) for who in names],
    )

    ((when, moments),) = history(database, trial, latest=True) or [(0.0, np.zeros((2, 4, 4)))]
    for group in 0, 1:
        new, old = after[groups == group], before[groups == group]
        moments[group] += new.T @ new - old.T @ old
    period = int(_PERIODS * math.log2(moments[:, 0, 1].sum()))
    latest = max(when, *(offer.time for offer in offers))
    yield Statement(
        "INSERT INTO sbors_lift VALUES (?, ?, ?, ?) ON CONFLICT (trial, period) DO UPDATE SET "
        "time = excluded.time, moments = excluded.moments",
        [(trial, period, latest, json.dumps(moments.tolist()))],
    )


def _vector(outcomes: str | None, earned: float) -> tuple[float, ...]:
    if outcomes is None:
        return 0, 0, 0, 0
    return 1, 1, earned, int(int(max(outcomes, default=0)) >= ABANDONED)
