"""Parsing cells that hold a time, or a yes/no flag such as `clicked`."""

import re

from sbors.events.outcomes import ABANDON, SKIP, outcome_in
from sbors.tables.numbers import is_number, parse_count
from sbors.util.errors import InputError, shown
from sbors.util.names import clean

_DATE = re.compile(
    r"\d[-/.]\d\d?[-/.]\d|\d:\d\d|\b[A-Za-z]{3,9}\.? \d.* \d{4}|\d [A-Za-z]{3}.* \d{4}"
)


def is_time(text: str) -> bool:
    """Return whether a cell looks like a date or a time of day, in any common format."""
    return bool(_DATE.search(text))


def is_epoch(text: str) -> bool:
    """Return whether a cell looks like a Unix timestamp in s, ms, µs or ns."""
    return bool(re.fullmatch(r"(1[2-9]|2[01])\d{8}(\d{3}){0,3}(\.\d+)?", text))


def parse_flag(text: str, role: str, *, counts: bool = False) -> int:
    """Parse a cell of a yes/no column, such as `click` or `unsubscribed`, as 1 or 0.

    A timestamp means yes. With `counts`, any positive number also means yes.
    """
    meaning = outcome_in(text)
    if meaning is None and is_epoch(clean(text)):
        return 1
    if meaning is None and counts and is_number(text):
        return int(parse_count(clean(text), ".", whole=False) > 0)
    if meaning is None and is_time(text):
        # Some databases write these placeholder dates instead of a null.
        return int(not clean(text).startswith(("0000-", "0001-", "1970-01-01")))
    if meaning is None or (meaning == ABANDON and role == "selects"):
        raise InputError(f"{role} {shown(clean(text))} is neither 0 nor 1")
    return int(meaning != SKIP)
