"""The columns of a report, whose rows hold totals."""

from sbors.files.choosing import Choice
from sbors.files.columns import flag
from sbors.files.logs.agreement import check_totals, choose_by_rates, drop_opens, find_unnamed_total
from sbors.files.logs.extras import (
    take_bounces,
)
from sbors.files.numbers import is_number
from sbors.files.outcomes import is_epoch, is_missing
from sbors.files.titles import NESTED, OWN, SENT, TIMED
from sbors.util.errors import shown

_SUSPICIOUS = 0.25  # a rate of selection


def holds_counts(choice: Choice, role: str, place: int) -> bool:
    """A column such as `delivered` may instead say yes or no, or when."""
    cells = [cell for cell in choice.cells(place) if not is_missing(cell)]
    is_timed = choice.ranked[role][place] == TIMED
    if "user" in choice.ranked or choice.ranked[role][place] > OWN:
        is_timed |= any(map(is_epoch, cells)) and all(is_epoch(x) or x == "0" for x in cells)
    are_numbers = (is_number(x) or (x[0].isdigit() and len(x) < 8) for x in cells)
    return not is_timed and (not cells or any(are_numbers))


def has_totals(choice: Choice) -> bool:
    """Whether a row gives a number of views, and what came of them."""
    counted = any(holds_counts(choice, "views", k) for k in choice.ranked.get("views", {}))
    return counted and bool({"selects", "preference"} & set(choice.ranked))


def take_totals(choice: Choice) -> None:
    """Take the views, the selects or else their rate, and the abandons."""
    for role in "views", "bounces", "selects", "abandons":
        if role == "views" or "user" not in choice.ranked:
            choice.keep(role, lambda place, role=role: holds_counts(choice, role, place))  # type: ignore[misc]
    drop_opens(choice)
    choose_by_rates(choice)
    for role in "views", "abandons":
        choice.take(role)
    has_bounces = choice.rank("views") % NESTED == SENT or choice.is_given("bounces")
    if has_bounces and take_bounces(choice) is not None:
        choice.note("took the bounces off the views")
    find_unnamed_total(choice)
    if "selects" in choice.ranked and not choice.is_given("preference"):
        choice.take("selects")
    elif (rate := choice.take("preference")) is not None:
        _take_base(choice, rate)
    else:
        choice.ask_for(["selects, as a count beside the views"])
    check_totals(choice)


def _take_base(choice: Choice, rate: int) -> None:
    """Some services give clicks as a share of the opens, and others of the views."""
    title, views = shown(choice.title(rate)), choice.title(choice.taken["views"])
    if choice.is_sure("rate_of"):
        choice.take("rate_of")
    elif "rate_of" in choice.ranked and not choice.is_sure("preference"):
        opens = choice.title(choice.best("rate_of")[0])
        choice.ask(
            f"{title} may be a share of {shown(opens)} or of {shown(views)}; say which with "
            f"{flag('rate_of', opens)} or with {flag('rate_of', views)}",
            "rate_of",
            opens,
        )
    base = choice.title(choice.taken.get("rate_of", choice.taken["views"]))
    choice.note(f"the selects are {shown(base)} × {title}, rounded")
    note_bare_rates(choice, rate)


def note_bare_rates(choice: Choice, rate: int) -> None:
    """0.41 under `Click Rate` may lack its %, and without counts nothing can tell."""
    cells = choice.cells(rate)
    if not choice.is_sure("preference") and "%" not in "".join([choice.title(rate), *cells]):
        values = [
            float(x.replace(",", ".")) for x in cells if x[:2] in ("0.", "0,") and x[2:].isdecimal()
        ]
        if (most := max(values, default=0)) > _SUSPICIOUS:
            choice.note(f"read {most:g} as {most:.0%}; if it means {most:g}%, add % to the title")
