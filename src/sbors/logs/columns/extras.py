"""Further columns for a role, such as `user+`, which services fill for only some of their rows."""

import re

from sbors.events.outcomes import yes_or_no
from sbors.tables.cells import is_epoch, is_time
from sbors.tables.chooser import ColumnChooser
from sbors.tables.numbers import is_number
from sbors.util.names import is_missing

_SEARCHED_COLUMNS = 100
_DATE = re.compile(r"[\w,. /-]{6,}(\d:[\w:. +-]*)?$")  # unlike an address or a sentence


def free_places(chooser: ColumnChooser) -> list[int]:
    """Return the first columns that have no role yet."""
    places = range(min(len(chooser.table.header), _SEARCHED_COLUMNS))
    return [place for place in places if place not in chooser.taken.values()]


def take_user(chooser: ColumnChooser, *, fills_gaps: bool) -> None:
    """Any column that tells users apart will do, so of several the fullest is taken."""
    users = sorted(chooser.best("user"), key=lambda place: -len(chooser.cells(place)))
    if not users:
        return
    chooser.taken["user"] = users[0]
    addresses = [place for place in users if "@" in "".join(chooser.cells(place))]
    others = addresses[1:] if users[0] in addresses else []
    for place in (chooser.further_given("user") or others)[:1] if fills_gaps else []:
        if _are_apart(chooser, users[0], place):
            chooser.taken["user+"] = place


def take_times(chooser: ColumnChooser) -> None:
    """An event's time decides which send it belongs to, so it is looked for under any title."""
    if "time" in chooser.columns.given:
        chooser.take("time")
        return

    def holds_times(place: int) -> bool:
        cells = [cell for cell in chooser.cells(place)[:50] if not is_missing(cell)]
        return bool(cells) and all(
            is_epoch(x) or (is_time(x) and _DATE.match(x) and re.search(r"\d{4}", x)) for x in cells
        )

    found = chooser.best("time") or list(filter(holds_times, free_places(chooser)))
    found.sort(key=lambda place: -len(set(chooser.cells(place))))
    if found and "" in chooser.table.sample(found[0]):
        found += [k for k in free_places(chooser) if k not in found and holds_times(k)]
    taken: list[int] = []
    for place in found:
        if all(_are_apart(chooser, place, other) for other in taken):
            chooser.taken["time" + "+" * len(taken)] = place
            taken.append(place)


def take_bounces(chooser: ColumnChooser, *, optional: bool = False) -> int | None:
    """Beside a column of hard bounces, also take the soft ones."""
    ranked = dict(chooser.ranked.get("bounces", {}))
    chooser.keep("bounces", lambda k: "soft" not in chooser.title(k).casefold(), or_all=True)
    place = chooser.take("bounces", optional=optional)
    if place is not None and "hard" in chooser.title(place).casefold():
        for soft in (k for k in ranked if "soft" in chooser.title(k).casefold()):
            chooser.taken.setdefault("bounces+", soft)
    return place


def take_complaints(chooser: ColumnChooser) -> None:
    """Where a row is one user's, a spam complaint is an abandonment too."""
    titled = (
        k for k in free_places(chooser) if re.search("complain|spam.?rep", chooser.title(k), re.I)
    )
    for place in chooser.further_given("abandons") or titled:
        cells = (cell for cell in set(chooser.cells(place)) if not is_missing(cell))
        if all(yes_or_no(x) is not None or is_number(x) or is_time(x) for x in cells):
            role = "abandons+" if "abandons" in chooser.taken else "abandons"
            chooser.taken.setdefault(role, place)
            return


def _are_apart(chooser: ColumnChooser, first: int, second: int) -> bool:
    """Whether no row has both columns filled."""
    return not any(map(all, zip(*map(chooser.table.sample, (first, second)), strict=True)))
