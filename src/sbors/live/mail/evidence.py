"""What a store knows, for choosing the columns of an export."""

from collections.abc import Collection

from sbors.live.mail.by_user import possible_hashes
from sbors.live.service.replica import Replica
from sbors.store import due, offers, responses
from sbors.store.database import Database
from sbors.store.trial_sums import members_of_any_trial


class StoreEvidence:
    """Looks up a store's items, offers and users, to help identify the columns of an export."""

    def __init__(self, database: Database, replica: Replica) -> None:
        self._database, self._rules = database, replica.rules
        self.items: Collection[str] = set(map(str, replica.state.ids))

    def has_offers(self, cells: list[str]) -> bool:
        return bool(responses.find(self._database, cells))

    def users_among(self, names: Collection[str]) -> set[str]:
        name_of = {x: name for name in names if name for x in possible_hashes(self._rules, name)}
        known = members_of_any_trial(self._database, list(name_of))
        known = known or due.waiting_users(self._database) & name_of.keys()
        return {name_of[user_hash] for user_hash in known}

    def first_time(self) -> float:
        return offers.first_time(self._database)
