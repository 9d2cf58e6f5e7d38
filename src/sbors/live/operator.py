"""The service as the commands use it. Nothing here is public."""

from collections import Counter
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from sbors.core.model.labels import Id
from sbors.live.api import Service, in_bulk
from sbors.live.mail.evidence import StoreEvidence
from sbors.live.mail.items import ItemReport, item_reports
from sbors.live.mail.status import status_of
from sbors.live.service.forgetting import forget
from sbors.live.service.offers import hash_of_key, hash_of_user
from sbors.live.service.opening import ServiceArguments, keywords_of
from sbors.live.service.replica import Replica
from sbors.live.trials.groups import HOLDOUT
from sbors.live.trials.trial import Trial
from sbors.store import bulk_sends, offers, schema, suppressions
from sbors.store.bulk_sends import StoredBulkSend
from sbors.store.migrations import migrate
from sbors.store.offers import OfferOrigin
from sbors.tables.columns import Columns
from sbors.util.errors import InputError, some
from sbors.util.progress import ProgressBar

if TYPE_CHECKING:
    from sbors.live.mail.verdict import RecordResult

_WHY_EMPTY = {
    OfferOrigin.LEARNER: "with no item that is allowed and worth the risk",
    OfferOrigin.RULE: "resting",
    OfferOrigin.SUPPRESSION: "suppressed",
}


class Operator(Service):
    """A `Service` that opens an existing store without its policy's code, and shows progress."""

    _shows_progress = True

    def _opened(self, given: ServiceArguments) -> Replica:
        if not schema.version_of(self._database):
            raise InputError(f"{self._database.name}: holds no store of a Service")
        migrate(self._database)
        self._bar = ProgressBar(desc="counting", unit=" pages")
        return Replica(self._database, None)

    def _step(self, now: float, *, for_request: bool) -> bool:
        has_more = super()._step(now, for_request=for_request)
        self._bar.update() if has_more else self._bar.close()
        return has_more

    @property
    def keywords(self) -> dict[str, Any]:
        return keywords_of(self._replica)

    def trials(self) -> tuple[list[Trial], list[Trial]]:
        """Return the latest trial's results at successive times, and earlier trials' final results.

        Both lists start with the newest result.
        """
        with self._synchronised(fully=True):
            history = self._replica.trials
            return history.latest_comparison(limit=10**6), history.earlier()

    def set_items(self, prices: Mapping[str, float]) -> dict[str, list[str]]:
        """Offer exactly these items. Return the items that were added, repriced and removed."""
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
    ) -> "RecordResult":
        """Read the events in export files, and write them to the store.

        Due offers are not counted beforehand, since these events would then need late corrections.
        """
        # These modules import pandas and PyArrow, which is slow.
        from sbors.live.mail.recording import Recording
        from sbors.logs.exports import Export

        export = Export(sources, columns, encoding, StoreEvidence(self._database, self._replica))
        with in_bulk():
            result = Recording(self._database, self._replica, export, retracts).run()
        result.finish()
        return result

    def item_reports(self) -> list[ItemReport]:
        """Return what has been learnt about each item, without counting any due offer."""
        return list(item_reports(self._database, self._replica.state))

    def status(self) -> dict[str, Any]:
        """Return the data of `sbors live status`, without counting any due offer."""
        status, history = status_of(self._database, self._replica.rules), self._replica.trials
        if history.removed:
            warning = f"The baseline has lost {some(history.removed)}, so nothing is compared."
            status["warnings"].append(warning)
        if history.rules.trial not in (None, history.rules.present_trial):
            status["warnings"].append("The groups are those of a comparison that has ended.")
        if history.revenue_from == "orders" and history.latest()[0].sums.has_migrated_revenue:
            warning = (
                "The revenue from before the store's upgrade is unchanged, and may hold prices."
            )
            status["warnings"].append(warning)
        return status | {"revenue_from": history.revenue_from, "groups": history.groups()}

    def forget_all(self, users: list[Id]) -> list[Id]:
        with self._synchronised(fully=True):
            return forget(self._database, self._replica, users)

    def find_bulk_send(self, key: str) -> StoredBulkSend | None:
        return bulk_sends.find(self._database, hash_of_key(self._replica.rules, key))

    def reasons_for_no_mail(self, key: str) -> dict[str, int]:
        """Count the empty offers of a bulk send by their cause."""
        send, reasons = self.find_bulk_send(key), Counter[str]()
        assert send
        for (origin, group), count in offers.count_empty(self._database, send.prefix).items():
            lacks_baseline = group == HOLDOUT and origin is OfferOrigin.RULE
            reasons["with no baseline" if lacks_baseline else _WHY_EMPTY[origin]] += count
        return dict(sorted(reasons.items()))

    def have_unsubscribed(self, users: list[Any]) -> list[bool]:
        """Return for each user whether `suppress` stops their mail, or would if it were on."""
        hashes = [hash_of_user(self._replica.rules, user) for user in users]
        lost = suppressions.suppressed_among(self._database, hashes)
        return [user in lost for user in hashes]
