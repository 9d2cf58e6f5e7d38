"""The columns of a report, whose rows hold totals."""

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

_SUSPICIOUS = 0.25  # a rate of selection


def holds_counts(chooser: ColumnChooser, role: str, place: int) -> bool:
    """A column such as `delivered` may instead say yes or no, or when."""
    cells = [cell for cell in chooser.cells(place) if not is_missing(cell)]
    is_timed = chooser.ranked[role][place] == TIMED
    if "user" in chooser.ranked or chooser.ranked[role][place] > OWN:
        is_timed |= any(map(is_epoch, cells)) and all(is_epoch(x) or x == "0" for x in cells)
    are_numbers = (is_number(x) or (x[0].isdigit() and len(x) < 8) for x in cells)
    return not is_timed and (not cells or any(are_numbers))


def has_totals(chooser: ColumnChooser) -> bool:
    """Whether a row gives a number of views, and what came of them."""
    counted = any(holds_counts(chooser, "views", k) for k in chooser.ranked.get("views", {}))
    return counted and bool({"selects", "preference"} & set(chooser.ranked))


def take_totals(chooser: ColumnChooser) -> None:
    """Take the views, the selects or else their rate, and the abandons."""
    for role in "views", "bounces", "selects", "abandons":
        if role == "views" or "user" not in chooser.ranked:
            chooser.keep(role, lambda place, role=role: holds_counts(chooser, role, place))  # type: ignore[misc]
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
        _take_base(chooser, rate)
    else:
        chooser.ask_for(["selects, as a count beside the views"])
    check_totals(chooser)


def _take_base(chooser: ColumnChooser, rate: int) -> None:
    """Some services give clicks as a share of the opens, and others of the views."""
    title, views = shown(chooser.title(rate)), chooser.title(chooser.taken["views"])
    if chooser.is_sure("rate_of"):
        chooser.take("rate_of")
    elif "rate_of" in chooser.ranked and not chooser.is_sure("preference"):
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
    """0.41 under `Click Rate` may lack its %, and without counts nothing can tell."""
    cells = chooser.cells(rate)
    if not chooser.is_sure("preference") and "%" not in "".join([chooser.title(rate), *cells]):
        values = [
            float(x.replace(",", ".")) for x in cells if x[:2] in ("0.", "0,") and x[2:].isdecimal()
        ]
        if (most := max(values, default=0)) > _SUSPICIOUS:
            chooser.note(f"read {most:g} as {most:.0%}; if it means {most:g}%, add % to the title")
