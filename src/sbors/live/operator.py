"""The service as the commands use it. None of this is public."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from tqdm import tqdm

from sbors.live.api import Service, in_bulk
from sbors.live.mail.status import status_of
from sbors.live.service.forgetting import forget
from sbors.live.service.offers import hash_of_key, hash_of_user
from sbors.live.service.opening import Given, keywords_of
from sbors.live.service.replica import Replica
from sbors.live.service.reports import stored_offers
from sbors.live.service.send_limits import contacts_of
from sbors.live.trials.trial import Trial, compared_history, earlier_trials, groups_of
from sbors.logs.account import Account
from sbors.store import schema
from sbors.tables.columns import Columns
from sbors.util.errors import InputError, some

if TYPE_CHECKING:
    from sbors.live.mail.recording import Recording


class Operator(Service):
    """It opens a store as it is, also one with a policy of the user's own, and shows progress."""

    _shows_progress = True

    def _opened(self, given: Given) -> Replica:
        if not schema.version_of(self._database):
            raise InputError(f"{self._database.name}: holds no store of a Service")
        schema.migrate(self._database)
        self._bar = tqdm(desc="counting", unit=" pages", delay=1, leave=False, disable=None)
        return Replica(self._database, None)

    def _step(self, now: float, *, for_request: bool) -> bool:
        has_more = super()._step(now, for_request=for_request)
        self._bar.update() if has_more else self._bar.close()
        return has_more

    @property
    def keywords(self) -> dict[str, Any]:
        return keywords_of(self._replica)

    def trials(self) -> tuple[list[Trial], list[Trial]]:
        """Return the latest trial at several times, and the earlier ones, each the last first."""
        with self._in_step(wholly=True):
            parts = self._database, self._replica
            return compared_history(*parts, most=10**6), earlier_trials(*parts)

    def set_items(self, prices: Mapping[str, float]) -> dict[str, list[str]]:
        """Offer just these items. Return those that were added, repriced and removed."""
        old = {str(item): price for item, price in self._replica.state.items.items()}
        changes = {
            "added": [item for item in prices if item not in old],
            "repriced": [item for item in prices if old.get(item, prices[item]) != prices[item]],
            "removed": [item for item in old if item not in prices],
        }
        for item in changes["removed"]:
            self.remove_item(item)
        for item in changes["repriced"]:
            self.set_revenue(item, prices[item])
        for item in changes["added"]:
            self.add_item(item, prices[item])
        return changes

    def record(
        self, sources: list[Any], columns: Columns, encoding: str | None, retracts: bool = False
    ) -> "Recording":
        """Store the events in some files. Nothing is counted before, so they are not late."""
        # Late: pandas and PyArrow are slow to load.
        from sbors.live.mail.recording import Recording
        from sbors.logs.exports import read_export

        database, account = self._database, Account()
        items = set(map(str, self._replica.state.ids))
        rows = read_export(
            sources, columns, encoding, account, items, lambda x: bool(stored_offers(database, x))
        )
        with in_bulk():
            (recording := Recording(database, self._replica, account, retracts)).run(rows)
        return recording

    def status(self) -> dict[str, Any]:
        """Say how things stand, and count nothing."""
        status = status_of(self._database, self._replica.rules)
        if gone := self._replica.gone_from_baseline:
            warning = f"The baseline has lost {some(gone)}, so nothing is compared."
            status["warnings"].append(warning)
        if self._replica.rules.trial not in (None, self._replica.rules.present_trial):
            status["warnings"].append("The groups are those of a comparison that has ended.")
        return status | {"groups": groups_of(self._database, self._replica)}

    def forget_all(self, users: list[str]) -> list[str]:
        with self._in_step(wholly=True):
            return forget(self._database, self._replica, users)

    def time_of(self, key: str) -> float | None:
        """Return when a mail-out with this key was made, if one was."""
        select = "SELECT time FROM sbors_mail_outs WHERE name = ?"
        rows = self._database.run(select, hash_of_key(self._replica.rules, key))
        return rows[0][0] if rows else None

    def reasons_for_no_mail(self, key: str) -> dict[str, int]:
        """Count the empty offers of a mail-out by their cause."""
        select = "SELECT prefix FROM sbors_mail_outs WHERE name = ?"
        ((prefix,),) = self._database.run(select, hash_of_key(self._replica.rules, key))
        rows = self._database.run(
            "SELECT CASE WHEN turn = ? THEN 'suppressed' WHEN held_out = ? THEN 'with no baseline' "
            "WHEN turn = ? THEN 'resting' ELSE 'with no item that is allowed and worth the risk' "
            "END, COUNT(*) FROM sbors_offers WHERE id > ? AND id < ? AND items = '[]' GROUP BY 1",
            *(schema.SUPPRESSED, schema.HOLDOUT, schema.UNTAUGHT, prefix, prefix + "g"),
        )
        return dict(sorted(rows))

    def are_suppressed(self, users: list[str]) -> list[bool]:
        rules = self._replica.rules._replace(rests=(0,), repeat_after=0)
        hashes = [hash_of_user(rules, user) for user in users]
        return list(map(contacts_of(self._database, rules, hashes).__contains__, hashes))
