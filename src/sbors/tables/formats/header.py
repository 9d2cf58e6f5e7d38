"""Finding the row that holds the titles."""

from collections.abc import Iterable
from typing import Any, TypeVar

from sbors.tables.chooser import Form
from sbors.tables.columns import Columns
from sbors.tables.numbers import is_number
from sbors.tables.titles import OWN
from sbors.util.errors import InputError
from sbors.util.names import clean

WITHIN = 100  # rows

Key = TypeVar("Key")


class NoHeader(InputError):
    """A file or a sheet holds nothing like the table that is wanted."""


def find_header(
    name: str, rows: Iterable[tuple[Key, list[str]]], form: Form, columns: Columns
) -> tuple[Key, list[str]]:
    """Return the first row with enough roles, or else the one that looks most like a header."""
    found: list[Any] = [(key, cells, columns.match(cells, form.roles)) for key, cells in rows]
    for worst in OWN, float("inf"):  # A row with our own titles goes before one with their kin.
        for key, cells, ranked in found:
            if not form.missing([role for role in ranked if min(ranked[role].values()) <= worst]):
                return key, cells

    labels = [
        cells[0].rstrip(": ") for _, cells, _ in found if len(cells) > 1 and cells[0].endswith(":")
    ]
    if "views" in columns.match(labels, form.roles):
        raise InputError(
            f"{name}: has a label and a value on each row, as the report of one campaign does. "
            "This layout is not read; export a table with a row for each campaign"
        )

    def likeness(candidate: Any) -> tuple[int, int]:
        named, known = list(filter(clean, candidate[1])), len(candidate[2])
        is_data = len(named) < 2 - known or (not known and any(map(is_number, named)))
        return (0, 0) if is_data else (known, len(named))

    if found and any(likeness(best := max(found, key=likeness))):
        return best[:2]
    state = "has no header" if any(clean(cell) for one in found for cell in one[1]) else "is empty"
    raise NoHeader(f"{name}: {state}; it needs the columns {', '.join(form.missing([]))}")
