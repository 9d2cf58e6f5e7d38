"""Logs: a row for each item shown, with its outcome. A log is streamed, however long."""

from sbors import checks
from sbors.errors import InputError
from sbors.files.table import clean, open_table
from sbors.files.text import FilePath

OUTCOMES = ("select", "skip", "abandon")

_MOST_SPELLINGS = 500_000  # remembered at a time


def read_log(
    path: FilePath, encoding: str | None = None, *, progress: bool = False
) -> dict[str, list[int]]:
    """Return each item's number of selects, skips and abandons, in order of first appearance."""
    counts: dict[str, list[int]] = {}
    known: dict[tuple[str, ...], tuple[list[int], int]] = {}  # Each spelling is checked once.
    with open_table(path, ("item", "outcome"), encoding, progress=progress) as table:
        for row in table:
            if (found := known.get(row)) is None:
                if table.holds_no_data(row):
                    continue
                item, outcome = table.item(row[0]), clean(row[1]).casefold()
                if not outcome:
                    raise table.error("outcome is missing")
                if outcome not in OUTCOMES:
                    raise table.error(checks.unknown("outcome", clean(row[1]), OUTCOMES))
                if item not in counts and len(counts) == checks.MAX_ITEMS:
                    raise table.error(f"a log holds at most {checks.MAX_ITEMS:,} different items")
                if len(known) == _MOST_SPELLINGS:
                    known.clear()
                found = known[row] = counts.setdefault(item, [0, 0, 0]), OUTCOMES.index(outcome)
            found[0][found[1]] += 1
    if not counts:
        raise InputError(f"{path}: has no rows below its header")
    return counts
