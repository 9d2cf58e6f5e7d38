"""One way to run SQL on SQLite and on PostgreSQL. A statement has a ? for each value."""

import abc
import contextlib
import itertools
import os
import time
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from sbors.util.errors import without_passwords

TIMEOUT = 10.0  # seconds

_LEAST_ATTEMPTS = 10
_KEYS_AT_ONCE = 900  # An old SQLite binds at most 999 values.


class Statement(NamedTuple):
    """SQL that is run once for each row of values."""

    sql: str
    rows: Iterable[Sequence[Any]] = ((),)


def among(sql: str, keys: Sequence[str], *values: Any) -> Iterator[Statement]:
    """Complete SQL that ends in IN, for some of the keys at a time. `values` go before the keys."""
    for start in range(0, len(keys), _KEYS_AT_ONCE):
        some = keys[start : start + _KEYS_AT_ONCE]
        yield Statement(f"{sql} ({','.join('?' * len(some))})", [(*values, *some)])


class Conflict(Exception):
    """Another process wrote first, or is writing. Nothing was stored."""


class Busy(Conflict):
    """Another process holds a lock, and the caller did not want to wait for it."""


class Database(abc.ABC):
    """It connects when it is needed, and again after a failure. It is for one thread at a time.

    Every failure is a ConnectionError, but for a Conflict and for a file that is no database.
    """

    def __init__(self, address: str, name: str, timeout: float) -> None:
        self.address, self.name, self.timeout = address, without_passwords(name), timeout
        self._connection: Any = None
        self._process = os.getpid()

    @abc.abstractmethod
    def run(self, sql: str, *values: Any) -> Any:
        """Run one statement. Return its rows, or how many it changed.

        The statement must do no harm twice, since it is repeated if the connection was lost.
        One that breaks a constraint raises Conflict.
        """

    @abc.abstractmethod
    def commit(
        self, statements: Sequence[Statement], *, wait: bool = True, in_turn: bool = True
    ) -> None:
        """Store all of the statements or none, in turn with the commits of other processes.

        The caller has worked them out beforehand, and holds no lock while it does. So one of them
        breaks a constraint if what the caller read is no longer true, which raises Conflict.
        A commit that changes no more than one offer or some contacts need not be `in_turn`.
        Without `wait`, a lock that is not free within a moment raises Busy.
        """

    def attempts(self) -> Iterator[int]:
        """Number the attempts at a commit that may raise Conflict, and give up after `timeout`."""
        deadline = time.monotonic() + self.timeout
        for attempt in itertools.count(1):
            yield attempt
            if attempt > _LEAST_ATTEMPTS and time.monotonic() > deadline:
                raise ConnectionError(f"{self.name}: other processes kept changing the store")

    def rows_among(self, select: str, keys: Sequence[str], *values: Any) -> Iterator[Any]:
        """Yield the rows of a statement that ends in IN. `values` go before the keys."""
        for sql, (row,) in among(select, keys, *values):
            yield from self.run(sql, *row)

    @abc.abstractmethod
    def has_table(self, name: str) -> bool:
        """Whether a statement would find a table of this name."""

    @abc.abstractmethod
    def prepare(self) -> None:
        """Make the database ready to get a new store."""

    @contextlib.contextmanager
    def transaction(self, *, reading: bool = False) -> Iterator[None]:
        """For what is too large for one commit. With `reading`, the block sees a single moment."""
        try:
            self._begin(reading)
            yield
            self.run("COMMIT")
        except BaseException:
            self.close()  # That rolls back.
            raise

    @abc.abstractmethod
    def run_each(self, statement: Statement) -> int:
        """Run a statement with any number of rows, within `transaction`. Return those changed."""

    def close(self) -> None:
        connection, self._connection = self._connection, None
        if connection is not None:
            self._disconnect(connection)

    def _connected(self) -> Any:
        """Return this process's connection. Some servers, such as uWSGI, fork without notice."""
        if self._process != os.getpid():
            self.close()
            self._process = os.getpid()
        if self._connection is None:
            self._connection = self._connect()
        return self._connection

    def _failure(self, error: object, seconds: float) -> ConnectionError:
        self.close()
        cause = without_passwords(" ".join(str(error).split()))
        if seconds > self.timeout / 2:
            cause = f"was locked or gave no answer for {self.timeout:g} s ({cause})"
        return ConnectionError(f"{self.name}: {cause}")

    @abc.abstractmethod
    def _begin(self, reading: bool) -> None: ...

    @abc.abstractmethod
    def _connect(self) -> Any: ...

    @abc.abstractmethod
    def _disconnect(self, connection: Any) -> None: ...
