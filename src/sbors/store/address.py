"""Opening the right driver for a store's path or URL."""

import os
import re
from pathlib import Path

from sbors.store.database import TIMEOUT, Database
from sbors.store.drivers.sqlite import SQLite
from sbors.util.errors import InputError, shown, without_passwords

_POSTGRES = re.compile(r"postgres(ql)?://")
_NO_PATH = re.compile(r"^[\w+]+://|^:memory:$|\bpassword *=")
# This matches a PostgreSQL connection string of the form "host=... dbname=...".
_KEYWORDS = re.compile(r"(^|\s)(host|hostaddr|dbname|user|port|service) *=")
_SQLITE = b"SQLite format 3\0"


def database_at(store: object, timeout: float = TIMEOUT) -> Database:
    """Return the database at a path or URL, without connecting to it."""
    if not isinstance(store, str | os.PathLike) or not str(store):
        raise InputError(f"the store must be a path or a URL, not {shown(store)}")
    text, name = str(store), without_passwords(str(store))
    if not _is_postgres(store):
        if _NO_PATH.search(text) or (_KEYWORDS.search(text) and not is_store(store)):
            raise InputError(f"{name}: a store is a file's path, or a URL with postgresql://")
        return SQLite(text, timeout)
    try:
        from sbors.store.drivers.postgres import Postgres  # psycopg is an optional dependency.
    except ImportError:
        raise InputError(f"{name}: needs sbors with its extra, sbors[postgres]") from None
    return Postgres(text, timeout)


def is_store(source: object) -> bool:
    """Return whether `source` is the URL of a PostgreSQL database, or an SQLite file."""
    if _is_postgres(source) or not isinstance(source, str | os.PathLike):
        return _is_postgres(source)
    if not os.path.isfile(source):  # noqa: PTH113  # Path.is_file can raise OSError.
        return False
    # Do not open an SQLite file that is in use: closing it would drop this process's POSIX locks.
    if Path(f"{os.path.realpath(source)}-wal").exists():
        return True
    with Path(source).open("rb") as file:
        return file.read(len(_SQLITE)) == _SQLITE


def _is_postgres(store: object) -> bool:
    return isinstance(store, str) and bool(_POSTGRES.match(store))
