"""Deleting every row that can be tied to some users."""

from collections.abc import Iterable, Sequence

from sbors.store.database import Database, Statement
from sbors.store.trial_sums import members_of_any_trial, trial_names

_KEYED_BY_USER = "sbors_contacts", "sbors_suppressed", "sbors_resubscribed", "sbors_orders"


def users_with_rows(database: Database, users: Sequence[str]) -> set[str]:
    """Return the hashed users, of those given, who have a row in any table but that of offers."""
    found = members_of_any_trial(database, users)
    for table in _KEYED_BY_USER:
        rows = database.rows_among(f"SELECT who FROM {table} WHERE who IN", users)
        found.update(user for (user,) in rows)
    return found


def deletions(database: Database, users: Sequence[str], offers: Iterable[str]) -> list[Statement]:
    """Return the statements that delete these hashed users, whose offers have these ids."""
    trials = trial_names(database, with_later_parts=True)
    members, keys = [(trial, user) for trial in trials for user in users], [(x,) for x in users]
    return [
        Statement("DELETE FROM sbors_offers WHERE id = ?", [(offer,) for offer in offers]),
        Statement("DELETE FROM sbors_users WHERE trial = ? AND who = ?", members),
        *(Statement(f"DELETE FROM {table} WHERE who = ?", keys) for table in _KEYED_BY_USER),
    ]
