"""Writing CSV files that are safe against formula injection when opened in a spreadsheet."""

import csv
import math
import os
import re
from collections.abc import Iterable, Sequence

from sbors.util.atomic import atomic

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
_PHONE_NUMBER = re.compile(r"\+[0-9][0-9 ()-]*")  # A phone number is harmless, and must stay valid.


def guard(text: str) -> str:
    """Prefix an apostrophe to text that a spreadsheet would evaluate as a formula."""
    return f"'{text}" if _FORMULA.match(text) and not _PHONE_NUMBER.fullmatch(text) else text


def unguard(text: str) -> str:
    """Remove the apostrophe that `guard` puts before text that looks like a formula."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text


def write_csv(
    path: str | os.PathLike[str], header: Sequence[str], rows: Iterable[Iterable[object]]
) -> None:
    """Write a UTF-8 CSV file atomically. None and NaN become empty cells; floats are unrounded."""
    with atomic(path) as partial, partial.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(header)
        writer.writerows(map(_cell, row) for row in rows)


def _cell(value: object) -> object:
    if isinstance(value, float):
        return None if math.isnan(value) else float(value)
    return guard(value) if isinstance(value, str) else value
