"""Deleting every row that can be tied to some users. What they added to the sums stays."""

import time

from sbors.files.store.database import Database, Statement
from sbors.live.service.event_log import settle_some
from sbors.live.service.offers import scan
from sbors.live.service.replica import Replica


def forget(database: Database, replica: Replica, users: set[str]) -> set[str]:
    """Count the users' offers, and then delete them. Return the users who had any row."""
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
    trials = database.run("SELECT DISTINCT trial FROM sbors_lift")
    names = [(who,) for who in sorted(users)]
    sums = [(trial, who) for (trial,) in trials for who in users]
    known, listed = {who for _, who, _ in offers}, sorted(users)
    for (trial,) in trials:
        select = "SELECT who FROM sbors_users WHERE trial = ? AND who IN"
        known.update(who for (who,) in database.rows_among(select, listed, trial))
    for table in "sbors_contacts", "sbors_suppressed":
        known.update(
            who for (who,) in database.rows_among(f"SELECT who FROM {table} WHERE who IN", listed)
        )
    replica.commit_alone(
        [
            Statement("DELETE FROM sbors_offers WHERE id = ?", ids),
            Statement("DELETE FROM sbors_users WHERE trial = ? AND who = ?", sums),
            Statement("DELETE FROM sbors_contacts WHERE who = ?", names),
            Statement("DELETE FROM sbors_suppressed WHERE who = ?", names),
        ]
    )
    return known
