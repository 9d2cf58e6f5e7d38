"""A store in PostgreSQL, which no frozen or cut-off process can keep locked.

A commit travels as one message. The server reads all of it, runs it as one transaction, and only
then needs the client again. A message with several statements takes no parameters, so libpq quotes
the values. Behind a pooler such as PgBouncer, no setting or prepared statement outlives its
transaction. A connection that reaches the server itself keeps both, which is quicker.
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
_MOMENT = 0.25  # seconds
_FROM_A_TABLE = {  # how each kind of statement takes its values from the table `given`
    "INSERT": (r"VALUES \((.*?)\)(?= ON |$)", r"SELECT \1 FROM given"),
    "UPDATE": ("WHERE", "FROM given WHERE"),
    "DELETE": ("WHERE", "USING given WHERE"),
}
# Only statements on one row are prepared, since the best plan for others depends on their values.
_ON_ONE_ROW = re.compile(r"INSERT INTO sbors_(offers|suppressed|contacts) |.* (id = \?|IN \(\?\)$)")
# a NULL or a key that is not allowed, a table or its type that exists, a deadlock; a taken lock
_CONFLICTS, _LOCKED = (b"23502", b"23505", b"42P07", b"42710", b"40P01"), b"55P03"


class Postgres(Database):
    def __init__(self, url: str, timeout: float) -> None:
        super().__init__(url, url, timeout)
        self._settings = (  # Every join here is best done key by key, whatever the statistics say.
            f"SET LOCAL statement_timeout = {round(1000 * timeout)}; "
            "SET LOCAL enable_hashjoin = off; SET LOCAL enable_mergejoin = off"
        )
        self._prepared: dict[str, str] | None = None  # what executes each; None behind a pooler

    def run(self, sql: str, *values: Any) -> Any:
        if self._connection is not None and self._connected().pgconn.transaction_status:
            return self._send(self._filled(sql, values))  # within `transaction`
        return self._send_anew(lambda: self._opening + self._one(sql, values))

    def run_each(self, statement: Statement) -> int:
        return sum(self._send(text) or 0 for text in self._texts(statement))

    def commit(
        self, statements: Sequence[Statement], *, wait: bool = True, in_turn: bool = True
    ) -> None:
        turn = "SELECT 1 FROM sbors_state FOR UPDATE" + ("" if wait else " NOWAIT")
        texts = [text for statement in statements for text in self._texts(statement)]
        patience = "" if wait else f"SET LOCAL lock_timeout = {round(1000 * _MOMENT)}; "
        self._send(self._opening + patience + ";\n".join([turn, *texts] if in_turn else texts))

    def rows_among(self, select: str, keys: Sequence[str], *values: Any) -> Iterator[Any]:
        """Look each key up by itself. With old statistics, IN would read a whole trial's users."""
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
        """PostgreSQL needs nothing."""

    def _begin(self, reading: bool) -> None:
        level = "REPEATABLE READ" if reading else "READ COMMITTED"
        idle = f"SET LOCAL idle_in_transaction_session_timeout = {round(6000 * self.timeout)}"
        self._send_anew(lambda: f"BEGIN ISOLATION LEVEL {level}; {self._settings}; {idle}")

    @property
    def _opening(self) -> str:
        self._connected()
        if self._prepared is not None:
            return ""
        return f"SET TRANSACTION ISOLATION LEVEL READ COMMITTED; {self._settings}; "

    def _one(self, sql: str, values: Sequence[Any]) -> str:
        """Return the SQL for one row of values, and prepare its statement if that pays."""
        self._connected()
        prepared = self._prepared
        if prepared is not None and values and sql not in prepared and _ON_ONE_ROW.match(sql):
            name, numbers = f"sbors_{len(prepared)}", itertools.count(1)
            self._send(f"PREPARE {name} AS " + re.sub(r"\?", lambda _: f"${next(numbers)}", sql))
            prepared[sql] = f"EXECUTE {name}({', '.join('?' * len(values))})"
        return self._filled((prepared or {}).get(sql, sql), values)

    def _texts(self, statement: Statement) -> Iterator[str]:
        """Yield one statement for some rows at a time."""
        rest, sql = iter(statement.rows), statement.sql
        while rows := list(itertools.islice(rest, _ROWS_AT_ONCE)):
            yield self._one(sql, rows[0]) if len(rows) == 1 else self._many(sql, rows)

    def _many(self, sql: str, rows: list[Sequence[Any]]) -> str:
        """Return SQL that reads each column from a JSON list, which is far quicker to parse."""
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
        """Put the values in the places of the question marks."""
        return sql.replace("?", "%s") % tuple(map(self._literal, values))

    def _literal(self, value: Any) -> str:
        if not isinstance(value, str):
            return "NULL" if value is None else f"({value + 0})"
        if value.isascii() and value.isalnum():  # as ids and hashes are
            return f"'{value}'"
        return pq.Escaping(self._connected().pgconn).escape_literal(value.encode()).decode()

    def _send_anew(self, text: Callable[[], str]) -> Any:
        """A connection may have ended while it was idle, so a quick failure gets a second try."""
        started = time.monotonic()
        try:
            return self._send(text())
        except ConnectionError:
            if time.monotonic() - started > self.timeout / 2:
                raise
        return self._send(text())

    def _send(self, text: str) -> Any:
        """Send one message, and return what its last statement gives."""
        line, started = self._connected().pgconn, time.monotonic()
        try:
            *_, result = _exchange(line, text, started + self.timeout + 1)
        except (psycopg.Error, TimeoutError) as error:
            raise self._failure(error, time.monotonic() - started) from None
        except BaseException:  # After Ctrl-C, the answer must not reach the next call.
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
        except psycopg.Error:  # Its message would quote the URL.
            given = None
        # An unescaped @ or / spills a password into the other parts, which messages name.
        if given is None or any("@" in str(given.get(key)) for key in ("host", "port", "dbname")):
            raise InputError(f"{self.name}: is no valid URL; write @ as %40, / as %2F and % as %25")
        started, seconds = time.monotonic(), max(2, round(self.timeout))
        try:
            connection = psycopg.connect(
                self.address, connect_timeout=seconds, client_encoding="UTF8"
            )
        except psycopg.Error as error:
            raise self._failure(error, time.monotonic() - started) from None
        # A pooler makes up the number of the process, as its clients have none of their own.
        self._connection, self._prepared = connection, None
        if self._send("SELECT pg_backend_pid()") == [(connection.info.backend_pid,)]:
            isolation = "SET default_transaction_isolation = 'read committed'"
            self._send(f"{isolation}; {self._settings.replace('LOCAL ', '')}")
            self._prepared = {}
        return connection

    def _disconnect(self, connection: Any) -> None:
        """A fork only forgets what it inherited, since closing would end the parent's session."""
        if self._process == os.getpid():
            connection.close()


def _exchange(line: Any, text: str, deadline: float) -> Iterator[Any]:
    """Yield the result of each statement. A frozen server keeps no deadline, so the client does."""

    def wait_for(events: int) -> None:
        (waiting := select.poll()).register(line.socket, events)
        if not waiting.poll(1000 * max(deadline - time.monotonic(), 0)):
            raise TimeoutError("the server is silent")
        line.consume_input()

    line.send_query(text.encode())
    while line.flush():
        wait_for(select.POLLIN | select.POLLOUT)
    while True:
        while line.is_busy():
            wait_for(select.POLLIN)
        if (result := line.get_result()) is None:
            return
        yield result
