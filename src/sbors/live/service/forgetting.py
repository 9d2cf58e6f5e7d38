"""Deleting users' data. What the users have added to the counts and the groups' sums stays."""

import time

from sbors.core.model.labels import Id
from sbors.live.service.counting import count_page
from sbors.live.service.offers import hash_of_user
from sbors.live.service.replica import Replica
from sbors.store import due, erasure
from sbors.store.database import Database
from sbors.store.offers import scan


def forget(database: Database, replica: Replica, users: list[Id]) -> list[Id]:
    """Count the users' offers, and delete all their data. Return the users who had no data."""
    hashes = [hash_of_user(replica.rules, user) for user in users]
    offers = list(scan(database, users=set(hashes)))
    ids = [offer.id for offer in offers]
    due.make_due_now(database, ids)
    while count_page(database, replica.rules, time.time()):
        pass
    replica.catch_up()
    if any(offer.context.features for offer in offers):
        # Saving a new snapshot deletes the old pages of the event log, which hold users' features.
        replica.replace(lambda: (replica.state_to_read().copy(), replica.rules))
    ordered = sorted(set(hashes))
    known = {offer.user_hash for offer in offers} | erasure.users_with_rows(database, ordered)
    replica.commit_with_page(erasure.deletions(database, ordered, ids))
    return [user for user, hashed in zip(users, hashes, strict=True) if hashed not in known]
