"""A store in PostgreSQL, which no frozen or cut-off process can keep locked.

A commit is sent as one message, which the server runs as one transaction without waiting for the
client. A message with several statements takes no parameters, so libpq quotes the values.
A direct connection keeps its settings and prepared statements, which is quicker. Behind a pooler
such as PgBouncer, they would leak to other clients, so each transaction sets its own.
"""

import itertools
import json
import os
import re
import select
import time
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import psycopg
from psycopg import pq
from psycopg.adapt import Transformer

from sbors.store.database import Busy, Conflict, Database, Statement
from sbors.util.errors import InputError

_ROWS_AT_ONCE = 2500
_BRIEF_WAIT = 0.25  # the seconds for which a commit with `wait=False` still waits for a lock
# These regex substitutions make an SQL statement read its values from a table named `given`.
_FROM_A_TABLE = {
    "INSERT": (r"VALUES \((.*?)\)(?= ON |$)", r"SELECT \1 FROM given"),
    "UPDATE": ("WHERE", "FROM given WHERE"),
    "DELETE": ("WHERE", "USING given WHERE"),
}
# Only single-row statements are prepared, since the best plan for many rows varies with the data.
_ON_ONE_ROW = re.compile(r"INSERT INTO sbors_(offers|suppressed|contacts) |.* (id = \?|IN \(\?\)$)")
# SQLSTATE codes: NOT NULL violation, unique violation, duplicate table, duplicate type, deadlock
_CONFLICTS = b"23502", b"23505", b"42P07", b"42710", b"40P01"
_LOCKED = b"55P03"


class Postgres(Database):
    def __init__(self, url: str, timeout: float) -> None:
        super().__init__(url, url, timeout)
        # Hash and merge joins are turned off, since index lookups are faster for all our queries.
        self._settings = (
            f"SET LOCAL statement_timeout = {round(1000 * timeout)}; "
            "SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off; "
            # Floats must be read back exactly, since later updates compare them for equality.
            "SET LOCAL extra_float_digits = 3"
        )
        # This maps prepared SQL to its EXECUTE command. It is None behind a connection pooler.
        self._prepared: dict[str, str] | None = None

    def run(self, sql: str, *values: Any) -> Any:
        if self._connection is not None and self._connected().pgconn.transaction_status:
            # A statement inside an open transaction cannot be retried on a new connection.
            return self._send(self._filled(sql, values))
        return self._send_with_retry(lambda: self._opening + self._one(sql, values))

    def run_each(self, statement: Statement) -> int:
        return sum(self._send(text) or 0 for text in self._texts(statement))

    def commit(
        self, statements: Sequence[Statement], *, wait: bool = True, serialised: bool = True
    ) -> None:
        lock = "SELECT 1 FROM sbors_state FOR UPDATE" + ("" if wait else " NOWAIT")
        texts = [text for statement in statements for text in self._texts(statement)]
        timeout = "" if wait else f"SET LOCAL lock_timeout = {round(1000 * _BRIEF_WAIT)}; "
        if texts:
            self._send(
                self._opening + timeout + ";\n".join([lock, *texts] if serialised else texts)
            )

    def rows_among(self, select: str, keys: Sequence[str], *values: Any) -> Iterator[Any]:
        """Yield the rows of the query `select`, with one index lookup for each id in `keys`.

        A single IN list could scan the whole table if the query planner's statistics are stale.
        """
        if len(keys) <= 1:
            return super().rows_among(select, keys, *values)
        each = (
            "SELECT found.* FROM json_array_elements_text(?) AS keys (key), "
            f"LATERAL ({select} (key) OFFSET 0) AS found"
        )
        parts = (keys[k : k + _ROWS_AT_ONCE] for k in range(0, len(keys), _ROWS_AT_ONCE))
        return itertools.chain.from_iterable(self.run(each, json.dumps(x), *values) for x in parts)

    def has_table(self, name: str) -> bool:
        return bool(self.run("SELECT 1 WHERE to_regclass(?) IS NOT NULL", name))

    def prepare(self) -> None:
        """Do nothing, since PostgreSQL needs no preparation."""

    def _begin(self, reading: bool) -> None:
        level = "REPEATABLE READ" if reading else "READ COMMITTED"
        idle = f"SET LOCAL idle_in_transaction_session_timeout = {round(6000 * self.timeout)}"
        self._send_with_retry(lambda: f"BEGIN ISOLATION LEVEL {level}; {self._settings}; {idle}")

    @property
    def _opening(self) -> str:
        self._connected()
        if self._prepared is not None:
            return ""
        return f"SET TRANSACTION ISOLATION LEVEL READ COMMITTED; {self._settings}; "

    def _one(self, sql: str, values: Sequence[Any]) -> str:
        """Return `sql` with its values filled in. Single-row statements are prepared and reused."""
        self._connected()
        prepared = self._prepared
        if prepared is not None and values and sql not in prepared and _ON_ONE_ROW.match(sql):
            name, numbers = f"sbors_{len(prepared)}", itertools.count(1)
            self._send(f"PREPARE {name} AS " + re.sub(r"\?", lambda _: f"${next(numbers)}", sql))
            prepared[sql] = f"EXECUTE {name}({', '.join('?' * len(values))})"
        return self._filled((prepared or {}).get(sql, sql), values)

    def _texts(self, statement: Statement) -> Iterator[str]:
        """Yield the complete SQL for each chunk of the statement's rows."""
        rest, sql = iter(statement.rows), statement.sql
        while rows := list(itertools.islice(rest, _ROWS_AT_ONCE)):
            yield self._one(sql, rows[0]) if len(rows) == 1 else self._many(sql, rows)

    def _many(self, sql: str, rows: list[Sequence[Any]]) -> str:
        """Return `sql` for many rows, which are sent as JSON since it parses faster than VALUES."""
        lists, terms = [self._filled("generate_series(1, ?)", [len(rows)])], []
        for column in zip(*rows, strict=True):
            if column.count(column[0]) == len(column):
                terms.append(self._literal(column[0]))
                continue
            kinds = set(map(type, column))
            kind = "text" if str in kinds else "bigint" if kinds <= {int, type(None)} else "float8"
            terms.append(f"CAST(column{len(lists)} AS {kind})")
            lists.append(self._filled("json_array_elements_text(?)", [json.dumps(column)]))
        names = ", ".join(f"column{k}" for k in range(len(lists)))
        given = f"WITH given ({names}) AS (SELECT * FROM ROWS FROM ({', '.join(lists)}))"
        joined = re.sub(*_FROM_A_TABLE[sql.split()[0]], sql, count=1)
        return f"{given} {joined.replace('?', '%s') % tuple(terms)}"

    def _filled(self, sql: str, values: Sequence[Any]) -> str:
        """Replace the question marks by the quoted values."""
        return sql.replace("?", "%s") % tuple(map(self._literal, values))

    def _literal(self, value: Any) -> str:
        if not isinstance(value, str):
            return "NULL" if value is None else f"({value + 0})"
        if value.isascii() and value.isalnum():  # Ids and hashes need no escaping.
            return f"'{value}'"
        return pq.Escaping(self._connected().pgconn).escape_literal(value.encode()).decode()

    def _send_with_retry(self, text: Callable[[], str]) -> Any:
        """Send SQL, and retry once if it fails quickly, since an idle connection may have died."""
        started = time.monotonic()
        try:
            return self._send(text())
        except ConnectionError:
            if time.monotonic() - started > self.timeout / 2:
                raise
        return self._send(text())

    def _send(self, text: str) -> Any:
        """Send SQL in one round trip, and return the result of its last statement."""
        connection, started = self._connected().pgconn, time.monotonic()
        try:
            *_, result = _exchange(connection, text, started + self.timeout + 1)
        except (psycopg.Error, TimeoutError) as error:
            raise self._failure(error, time.monotonic() - started) from None
        # Disconnect after Ctrl-C, so that the next query does not read this query's reply.
        except BaseException:
            self.close()
            raise
        if result.status == pq.ExecStatus.COMMAND_OK:
            return result.command_tuples
        if result.status == pq.ExecStatus.TUPLES_OK:
            (loader := Transformer(self._connection)).set_pgresult(result)
            return loader.load_rows(0, result.ntuples, tuple)
        if (code := result.error_field(pq.DiagnosticField.SQLSTATE)) in (*_CONFLICTS, _LOCKED):
            raise Busy if code == _LOCKED else Conflict
        cause = result.error_field(pq.DiagnosticField.MESSAGE_PRIMARY) or result.error_message
        raise self._failure(cause.decode(errors="replace"), time.monotonic() - started)

    def _connect(self) -> Any:
        try:
            given = psycopg.conninfo.conninfo_to_dict(self.address)
        except psycopg.Error:  # psycopg's message would reveal the password in the URL.
            given = None
        # Refuse a URL whose password has an unescaped @ or /, since errors would show part of it.
        if given is None or any("@" in str(given.get(key)) for key in ("host", "port", "dbname")):
            raise InputError(f"{self.name}: is no valid URL; write @ as %40, / as %2F and % as %25")
        started, seconds = time.monotonic(), max(2, round(self.timeout))
        try:
            connection = psycopg.connect(
                self.address, connect_timeout=seconds, client_encoding="UTF8"
            )
        except psycopg.Error as error:
            raise self._failure(error, time.monotonic() - started) from None
        # Detect a connection pooler such as PgBouncer, which reports a fake server process id.
        self._connection, self._prepared = connection, None
        if self._send("SELECT pg_backend_pid()") == [(connection.info.backend_pid,)]:
            isolation = "SET default_transaction_isolation = 'read committed'"
            self._send(f"{isolation}; {self._settings.replace('LOCAL ', '')}")
            self._prepared = {}
        return connection

    def _disconnect(self, connection: Any) -> None:
        """Close the connection, but not in a forked child: that would end the parent's session."""
        if self._process == os.getpid():
            connection.close()


def _exchange(connection: Any, text: str, deadline: float) -> Iterator[Any]:
    """Send SQL, and yield each result. Time out on the client side, since a server may hang."""

    def wait_for(events: int) -> None:
        (waiting := select.poll()).register(connection.socket, events)
        if not waiting.poll(1000 * max(deadline - time.monotonic(), 0)):
            raise TimeoutError("the server is silent")
        connection.consume_input()

    connection.send_query(text.encode())
    while connection.flush():
        wait_for(select.POLLIN | select.POLLOUT)
    while True:
        while connection.is_busy():
            wait_for(select.POLLIN)
        if (result := connection.get_result()) is None:
            return
        yield result
