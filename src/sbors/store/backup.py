"""Copying a store, also between SQLite and PostgreSQL."""

import re
from collections.abc import Iterator
from typing import Any

from sbors.store.database import Conflict, Database, Statement
from sbors.store.schema import TABLES, creating, version_of
from sbors.util.errors import InputError

_ROWS_AT_ONCE = 1000


def copy_store(source: Database, target: Database) -> None:
    """Copy a consistent snapshot of a store into an empty database, atomically."""
    exists = InputError(f"{target.name}: holds a store already, and is left as it is")
    if version_of(target):
        raise exists
    try:
        with source.transaction(reading=True), creating(target):
            for table in TABLES:
                for rows in _chunks(source, table):
                    marks = ", ".join("?" * len(rows[0]))
                    target.run_each(Statement(f"INSERT INTO {table} VALUES ({marks})", rows))
    except Conflict:
        raise exists from None


def _chunks(database: Database, table: str) -> Iterator[list[Any]]:
    """Yield a table's rows in chunks, sorted by the primary key, whose columns must come first."""
    composite = re.search(r"PRIMARY KEY \((.*)\)", TABLES[table])
    key = composite[1].split(", ") if composite else re.findall(r"\n +(\w+)", TABLES[table])[:1]
    names, marks = ", ".join(key), ", ".join("?" * len(key))
    select = f"SELECT * FROM {table} {{}} ORDER BY {names} LIMIT {_ROWS_AT_ONCE}"
    rows = database.run(select.format(""))
    while rows:
        yield rows
        rows = database.run(select.format(f"WHERE ({names}) > ({marks})"), *rows[-1][: len(key)])
