"""One interface to SQLite and PostgreSQL. A statement has a `?` for each value."""

import abc
import contextlib
import itertools
import os
import time
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from sbors.util.errors import without_passwords

TIMEOUT = 10.0  # the default number of seconds for which a call waits for the database

_LEAST_ATTEMPTS = 10
_KEYS_AT_ONCE = 900  # SQLite before version 3.32 allows at most 999 parameters in a statement.


class Statement(NamedTuple):
    """SQL that is run once for each row of values."""

    sql: str
    rows: Iterable[Sequence[Any]] = ((),)


def among(sql: str, keys: Sequence[str], *values: Any) -> Iterator[Statement]:
    """Yield the statement `sql (key, key, ...)` for each chunk of `keys`. `sql` must end in IN.

    `keys` are the ids to match. `values` fill the placeholders that `sql` already has.
    """
    for start in range(0, len(keys), _KEYS_AT_ONCE):
        chunk = keys[start : start + _KEYS_AT_ONCE]
        yield Statement(f"{sql} ({','.join('?' * len(chunk))})", [(*values, *chunk)])


class Conflict(Exception):
    """Another process wrote first, or is writing. Nothing was stored."""


class Busy(Conflict):
    """Another process holds a lock, and the caller did not want to wait for it."""


class Database(abc.ABC):
    """A database that connects on first use, and again after a failure. It is not thread-safe.

    A violated constraint raises Conflict, a file that is not a database raises InputError, and any
    other failure raises ConnectionError.
    """

    def __init__(self, address: str, name: str, timeout: float) -> None:
        self.address, self.name, self.timeout = address, without_passwords(name), timeout
        self._connection: Any = None
        self._process = os.getpid()

    @abc.abstractmethod
    def run(self, sql: str, *values: Any) -> Any:
        """Run one statement. Return the rows of a query, or else the number of changed rows.

        The statement must be idempotent, since it is repeated if the connection was lost.
        """

    def write(self, statement: Statement) -> None:
        """Run a statement that has a single row of values, without the cost of a transaction."""
        (row,) = statement.rows
        self.run(statement.sql, *row)

    @abc.abstractmethod
    def commit(
        self, statements: Sequence[Statement], *, wait: bool = True, serialised: bool = True
    ) -> None:
        """Run the statements in one transaction, with optimistic concurrency control.

        The caller builds the statements without holding a lock. If the data that the caller read
        have changed, a statement violates a constraint, which raises Conflict.
        A `serialised` commit first takes a store-wide lock. Writing one offer or some contacts does
        not need that lock. If `wait` is False, the commit raises Busy rather than wait for a lock.
        """

    def attempts(self) -> Iterator[int]:
        """Yield 1, 2, 3... for a loop that retries after a Conflict. Give up after `timeout`."""
        deadline = time.monotonic() + self.timeout
        for attempt in itertools.count(1):
            yield attempt
            if attempt > _LEAST_ATTEMPTS and time.monotonic() > deadline:
                raise ConnectionError(f"{self.name}: other processes kept changing the store")

    def rows_among(self, select: str, keys: Sequence[str], *values: Any) -> Iterator[Any]:
        """Yield the rows of the query `select`, which ends in IN, for the list of ids `keys`.

        `values` fill the placeholders that `select` already has.
        """
        for sql, (row,) in among(select, keys, *values):
            yield from self.run(sql, *row)

    @abc.abstractmethod
    def has_table(self, name: str) -> bool:
        """Return whether the database has a table of this name."""

    @abc.abstractmethod
    def prepare(self) -> None:
        """Prepare the database for the creation of a store."""

    @contextlib.contextmanager
    def transaction(self, *, reading: bool = False) -> Iterator[None]:
        """Run a block as one transaction. With `reading`, the block sees a consistent snapshot."""
        try:
            self._begin(reading)
            yield
            self.run("COMMIT")
        except BaseException:
            self.close()  # Closing the connection rolls the transaction back.
            raise

    @abc.abstractmethod
    def run_each(self, statement: Statement) -> int:
        """Run a statement within `transaction`, and return the number of changed rows."""

    def close(self) -> None:
        connection, self._connection = self._connection, None
        if connection is not None:
            self._disconnect(connection)

    def _connected(self) -> Any:
        """Return the connection. Reconnect if the pid has changed: uWSGI forks without hooks."""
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
