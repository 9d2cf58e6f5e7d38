"""Deleting every row that can be tied to some users. What they added to the sums stays."""

import time
from typing import Any

from sbors.live.service.event_log import settle_some
from sbors.live.service.offers import hash_of_user, scan
from sbors.live.service.replica import Replica
from sbors.live.trials.sums import summed_users, trial_names
from sbors.store.database import Database, Statement


def forget(database: Database, replica: Replica, names: list[Any]) -> list[Any]:
    """Count the users' offers, and then delete them. Return the users who had no row."""
    hashes = [str(hash_of_user(replica.rules, name)) for name in names]
    users = set(hashes)
    offers = [row for row in scan(database, "who, context") if row[1] in users]
    ids = [(offer,) for offer, _, _ in offers]
    hurry = "UPDATE sbors_offers SET due = 0 WHERE COALESCE(due, -1) >= 0 AND id = ?"
    database.commit([Statement(hurry, ids)])
    while settle_some(database, replica.rules, time.time()):
        pass
    replica.catch_up()
    if any(not context.endswith("null]") for _, _, context in offers):
        # The event log has the features. Storing the state anew deletes its pages.
        replica.replace(lambda: (replica.state_to_read().copy(), replica.rules))
    listed = sorted(users)
    known = {who for _, who, _ in offers} | summed_users(database, listed)
    sums = [(trial, who) for trial in trial_names(database) for who in listed]
    deletions = [
        Statement("DELETE FROM sbors_offers WHERE id = ?", ids),
        Statement("DELETE FROM sbors_users WHERE trial = ? AND who = ?", sums),
    ]
    for table in "sbors_contacts", "sbors_suppressed", "sbors_resubscribed":
        rows = database.rows_among(f"SELECT who FROM {table} WHERE who IN", listed)
        known.update(who for (who,) in rows)
        deletions.append(Statement(f"DELETE FROM {table} WHERE who = ?", [(x,) for x in listed]))
    replica.commit_alone(deletions)
    return [name for name, who in zip(names, hashes, strict=True) if who not in known]
