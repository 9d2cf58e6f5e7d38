"""Telling a store from other inputs, and naming it without its password."""

import os
import re
from pathlib import Path

_POSTGRES = re.compile(r"postgres(ql)?://")
_SQLITE = b"SQLite format 3\0"


def is_postgres(store: object) -> bool:
    return isinstance(store, str) and bool(_POSTGRES.match(store))


def is_store(source: object) -> bool:
    """Whether this is the URL of a PostgreSQL database, or the path of an SQLite file."""
    if is_postgres(source) or not isinstance(source, str | os.PathLike):
        return is_postgres(source)
    if not os.path.isfile(source):  # noqa: PTH113  # This one never raises.
        return False
    # Closing the file would drop the locks of this process's connections, if it has any.
    if Path(f"{os.path.realpath(source)}-wal").exists():
        return True
    with Path(source).open("rb") as file:
        return file.read(len(_SQLITE)) == _SQLITE
