"""Choosing the columns of a report, in which each row holds totals over many views."""

from sbors.logs.columns.agreement import (
    check_totals,
    choose_by_rates,
    drop_opens,
    find_unnamed_total,
)
from sbors.logs.columns.extras import (
    take_bounces,
)
from sbors.tables.cells import is_epoch
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import flag
from sbors.tables.numbers import is_number
from sbors.tables.titles import NESTED, OWN, SENT, TIMED
from sbors.util.errors import shown
from sbors.util.names import is_missing

_MAX_PLAUSIBLE_RATE = 0.25  # A higher click rate may be a percentage that lacks its % sign.


def holds_counts(chooser: ColumnChooser, role: str, column: int) -> bool:
    """Return whether a column such as `delivered` holds counts, not yes/no words or timestamps."""
    cells = [cell for cell in chooser.cells(column) if not is_missing(cell)]
    is_timed = chooser.ranked[role][column] == TIMED
    if "user" in chooser.ranked or chooser.ranked[role][column] > OWN:
        is_timed |= any(map(is_epoch, cells)) and all(is_epoch(x) or x == "0" for x in cells)
    are_numbers = (is_number(x) or (x[0].isdigit() and len(x) < 8) for x in cells)
    return not is_timed and (not cells or any(are_numbers))


def has_totals(chooser: ColumnChooser) -> bool:
    """Return whether the table has a count of views, and also selections or a selection rate."""
    counted = any(holds_counts(chooser, "views", k) for k in chooser.ranked.get("views", {}))
    return counted and bool({"selects", "preference"} & set(chooser.ranked))


def take_totals(chooser: ColumnChooser) -> None:
    """Choose a report's columns of views, bounces, abandonments, and selections or their rate."""
    for role in "views", "bounces", "selects", "abandons":
        if role == "views" or "user" not in chooser.ranked:
            chooser.keep(role, lambda column, role=role: holds_counts(chooser, role, column))  # type: ignore[misc]
    drop_opens(chooser)
    choose_by_rates(chooser)
    for role in "views", "abandons":
        chooser.take(role)
    has_bounces = chooser.rank("views") % NESTED == SENT or chooser.is_given("bounces")
    if has_bounces and take_bounces(chooser) is not None:
        chooser.note("took the bounces off the views")
    find_unnamed_total(chooser)
    if "selects" in chooser.ranked and not chooser.is_given("preference"):
        chooser.take("selects")
    elif (rate := chooser.take("preference")) is not None:
        _take_denominator(chooser, rate)
    else:
        chooser.ask_for(["selects, as a count beside the views"])
    check_totals(chooser)


def _take_denominator(chooser: ColumnChooser, rate: int) -> None:
    """Decide whether a click rate is per open or per view, and ask the user if that is unclear."""
    title, views = shown(chooser.title(rate)), chooser.title(chooser.taken["views"])
    if chooser.is_explicit("rate_of"):
        chooser.take("rate_of")
    elif "rate_of" in chooser.ranked and not chooser.is_explicit("preference"):
        opens = chooser.title(chooser.best("rate_of")[0])
        chooser.ask(
            f"{title} may be a share of {shown(opens)} or of {shown(views)}; say which with "
            f"{flag('rate_of', opens)} or with {flag('rate_of', views)}",
            "rate_of",
            opens,
        )
    base = chooser.title(chooser.taken.get("rate_of", chooser.taken["views"]))
    chooser.note(f"the selects are {shown(base)} × {title}, rounded")
    note_bare_rates(chooser, rate)


def note_bare_rates(chooser: ColumnChooser, rate: int) -> None:
    """Add a note if a rate column has no % sign and its values are implausibly high.

    0.41 under `Click Rate` may mean 41% or 0.41%, and without counts this cannot be checked.
    """
    cells = chooser.cells(rate)
    if not chooser.is_explicit("preference") and "%" not in "".join([chooser.title(rate), *cells]):
        values = [
            float(x.replace(",", ".")) for x in cells if x[:2] in ("0.", "0,") and x[2:].isdecimal()
        ]
        if (most := max(values, default=0)) > _MAX_PLAUSIBLE_RATE:
            chooser.note(f"read {most:g} as {most:.0%}; if it means {most:g}%, add % to the title")
