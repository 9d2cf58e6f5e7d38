"""Finding a table's header row, which may lie below a preamble."""

from collections.abc import Iterable
from typing import Any, TypeVar

from sbors.tables.chooser import Form
from sbors.tables.columns import Columns
from sbors.tables.numbers import is_number
from sbors.tables.titles import OWN
from sbors.util.errors import InputError
from sbors.util.names import clean

WITHIN = 100  # the number of leading rows that are searched for the header

Key = TypeVar("Key")


class NoHeader(InputError):
    """The error for a file or a sheet that is empty or has no row that looks like a header."""


def find_header(
    name: str, rows: Iterable[tuple[Key, list[str]]], form: Form, columns: Columns
) -> tuple[Key, list[str]]:
    """Return the element of `rows`, a (row identifier, cells) pair, that is the table's header.

    The header is the first row that has a title for every role that `form` requires. If no row
    does, the header is the row with the most recognised titles.
    """
    candidates: list[Any] = [(key, cells, columns.match(cells, form.roles)) for key, cells in rows]
    # First look for titles that equal the role names or that the user gave, then for synonyms.
    for max_rank in OWN, float("inf"):
        for key, cells, ranked in candidates:
            if not form.missing(
                [role for role in ranked if min(ranked[role].values()) <= max_rank]
            ):
                return key, cells

    labels = [
        cells[0].rstrip(": ")
        for _, cells, _ in candidates
        if len(cells) > 1 and cells[0].endswith(":")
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

    if candidates and any(likeness(best := max(candidates, key=likeness))):
        return best[:2]
    state = (
        "has no header"
        if any(clean(cell) for candidate in candidates for cell in candidate[1])
        else "is empty"
    )
    raise NoHeader(f"{name}: {state}; it needs the columns {', '.join(form.missing([]))}")
