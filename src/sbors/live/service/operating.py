"""The service as the commands use it. None of this is public."""

from sbors.errors import InputError
from sbors.files.store import schema
from sbors.live.service.opening import Given
from sbors.live.service.replica import Replica
from sbors.live.service.service import Service
from sbors.live.service.trial import Trial, compared_trials, earlier_trials


class Operator(Service):
    """It opens a store as it is, also one with a policy of the user's own."""

    def _opened(self, given: Given) -> Replica:
        if not schema.version_of(self._database):
            raise InputError(f"{self._database.name}: holds no store of a Service")
        schema.migrate(self._database)
        return Replica(self._database, None)

    def trials(self) -> tuple[list[Trial], list[Trial]]:
        """Return the latest trial at several times, and the earlier ones, each the last first."""
        with self._in_step(wholly=True):
            parts = self._database, self._replica
            return compared_trials(*parts, most=10**6), earlier_trials(*parts)
