"""A store in an SQLite file. All writers share one lock, so a frozen writer blocks the rest."""

import contextlib
import os
import sqlite3
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sbors.store.database import Conflict, Database, Statement
from sbors.util.errors import InputError

_OLDEST = 3, 24  # the first SQLite version that supports ON CONFLICT
_CHECK_EVERY = 0.1  # seconds between two checks that the database's files still exist
_PAGE_SIZE = 2048  # bytes. SQLite writes whole pages, so small pages make small commits quick.


class SQLite(Database):
    def __init__(self, path: str, timeout: float) -> None:
        super().__init__(os.path.realpath(path), path, timeout)
        self._files: dict[str, int | None] = {}  # the inodes of the database file and the WAL file
        self._is_lost, self._checked = False, 0.0
        if sqlite3.sqlite_version_info < _OLDEST:
            found = f"this Python has {sqlite3.sqlite_version}"
            raise InputError(f"{self.name}: needs SQLite 3.24 or later, and {found}")

    def run(self, sql: str, *values: Any) -> Any:
        return self._execute(sqlite3.Connection.execute, sql, values)

    def run_each(self, statement: Statement) -> int:
        if "?" not in statement.sql:
            return self.run(statement.sql)
        return self._execute(sqlite3.Connection.executemany, *statement)

    def commit(
        self, statements: Sequence[Statement], *, wait: bool = True, serialised: bool = True
    ) -> None:
        """Run the statements in one transaction. SQLite ignores `wait` and `serialised`."""
        with self.transaction():
            for statement in statements:
                self.run_each(statement)

    def has_table(self, name: str) -> bool:
        is_there = self._connection is not None or Path(self.address).exists()
        return is_there and bool(self.run("SELECT 1 FROM sqlite_master WHERE name = ?", name))

    def prepare(self) -> None:
        """Create the file, and enable WAL mode. Retry, as enabling it ignores the busy timeout."""
        if self.address.endswith(("-wal", "-shm", "-journal")):
            raise InputError(f"{self.name}: SQLite keeps names with this ending for itself")
        try:
            # Create the file here, since all our other connections open only an existing file.
            sqlite3.connect(self.address).close()
        except sqlite3.Error as error:
            raise self._failure(error, 0) from None
        deadline = time.monotonic() + self.timeout
        while True:
            try:
                self.run(f"PRAGMA page_size = {_PAGE_SIZE}")
                self.run("PRAGMA journal_mode = WAL")
                return
            except ConnectionError as error:
                if "is locked" not in str(error) or time.monotonic() > deadline:
                    raise
                time.sleep(0.01)

    def _execute(self, method: Any, sql: str, values: Any) -> Any:
        started = time.monotonic()
        if self._is_lost or started > self._checked + _CHECK_EVERY:
            self._check_files()
        try:
            cursor = method(self._connected(), sql, values)
            return cursor.fetchall() if cursor.description else cursor.rowcount
        except sqlite3.Error as error:
            if isinstance(error, sqlite3.IntegrityError) or str(error).endswith("already exists"):
                raise Conflict from None
            if type(error) is sqlite3.DatabaseError:
                self.close()
                raise InputError(f"{self.name}: is damaged, or no store ({error})") from None
            raise self._failure(error, time.monotonic() - started) from None

    def _check_files(self) -> None:
        """Fail if the database file was deleted or replaced, which SQLite would not notice."""
        self._checked = time.monotonic()
        if self._connection is not None and self._process == os.getpid():
            self._is_lost |= any(_inode(path) != inode for path, inode in self._files.items())
        if self._is_lost:
            raise ConnectionError(
                f"{self.name}: was deleted or replaced while in use, so this call is not stored. "
                "Stop every worker, and restore a backup as docs/store.md describes"
            )

    def _begin(self, reading: bool) -> None:
        self.run("BEGIN" if reading else "BEGIN IMMEDIATE")

    def _connect(self) -> sqlite3.Connection:
        """Open a connection whose commits survive a killed process, but not always a power cut."""
        uri = f"{Path(self.address).as_uri()}?mode=rw"
        connection = sqlite3.connect(
            uri, timeout=self.timeout, isolation_level=None, check_same_thread=False, uri=True
        )
        connection.execute("PRAGMA synchronous = NORMAL")  # This statement also opens the WAL file.
        connection.execute("PRAGMA wal_autocheckpoint = 12000")  # Checkpoint every 12,000 pages.
        connection.execute("PRAGMA cache_size = -32000")  # SQLite reads this as 32,000 KiB.
        connection.execute("PRAGMA temp_store = MEMORY")  # Keep temporary files in memory.
        paths = self.address, f"{self.address}-wal"
        self._files = {path: inode for path in paths if (inode := _inode(path))}
        return connection

    def _disconnect(self, connection: sqlite3.Connection) -> None:
        """Close a connection. Left open across a fork, it would seem to hold the parent's locks."""
        with contextlib.suppress(sqlite3.Error):
            connection.close()


def _inode(path: str) -> int | None:
    try:
        return Path(path).stat().st_ino
    except OSError:
        return None
