"""Further columns for a role, such as `user+`, which services fill for only some of their rows."""

import re

from sbors.files.choosing import Choice
from sbors.files.numbers import is_number
from sbors.files.outcomes import is_epoch, is_missing, is_time, yes_or_no

_SEARCHED_COLUMNS = 100
_DATE = re.compile(r"[\w,. /-]{6,}(\d:[\w:. +-]*)?$")  # unlike an address or a sentence


def free_places(choice: Choice) -> list[int]:
    """Return the first columns that have no role yet."""
    places = range(min(len(choice.table.header), _SEARCHED_COLUMNS))
    return [place for place in places if place not in choice.taken.values()]


def take_user(choice: Choice, *, fills_gaps: bool) -> None:
    """Any column that tells users apart will do, so of several the fullest is taken."""
    users = sorted(choice.best("user"), key=lambda place: -len(choice.cells(place)))
    if not users:
        return
    choice.taken["user"] = users[0]
    addresses = [place for place in users if "@" in "".join(choice.cells(place))]
    others = addresses[1:] if users[0] in addresses else []
    for place in (choice.further_given("user") or others)[:1] if fills_gaps else []:
        if _are_apart(choice, users[0], place):
            choice.taken["user+"] = place


def take_times(choice: Choice) -> None:
    """An event's time decides which send it belongs to, so it is looked for under any title."""
    if "time" in choice.columns.given:
        choice.take("time")
        return

    def holds_times(place: int) -> bool:
        cells = [cell for cell in choice.cells(place)[:50] if not is_missing(cell)]
        return bool(cells) and all(
            is_epoch(x) or (is_time(x) and _DATE.match(x) and re.search(r"\d{4}", x)) for x in cells
        )

    found = choice.best("time") or list(filter(holds_times, free_places(choice)))
    found.sort(key=lambda place: -len(set(choice.cells(place))))
    if found and "" in choice.table.sample(found[0]):
        found += [k for k in free_places(choice) if k not in found and holds_times(k)]
    taken: list[int] = []
    for place in found:
        if all(_are_apart(choice, place, other) for other in taken):
            choice.taken["time" + "+" * len(taken)] = place
            taken.append(place)


def take_bounces(choice: Choice, *, optional: bool = False) -> int | None:
    """Beside a column of hard bounces, also take the soft ones."""
    ranked = dict(choice.ranked.get("bounces", {}))
    choice.keep("bounces", lambda k: "soft" not in choice.title(k).casefold(), or_all=True)
    place = choice.take("bounces", optional=optional)
    if place is not None and "hard" in choice.title(place).casefold():
        for soft in (k for k in ranked if "soft" in choice.title(k).casefold()):
            choice.taken.setdefault("bounces+", soft)
    return place


def take_complaints(choice: Choice) -> None:
    """Where a row is one user's, a spam complaint is an abandonment too."""
    titled = (
        k for k in free_places(choice) if re.search("complain|spam.?rep", choice.title(k), re.I)
    )
    for place in choice.further_given("abandons") or titled:
        cells = (cell for cell in set(choice.cells(place)) if not is_missing(cell))
        if all(yes_or_no(x) is not None or is_number(x) or is_time(x) for x in cells):
            role = "abandons+" if "abandons" in choice.taken else "abandons"
            choice.taken.setdefault(role, place)
            return


def _are_apart(choice: Choice, first: int, second: int) -> bool:
    """Whether no row has both columns filled."""
    return not any(map(all, zip(*map(choice.table.sample, (first, second)), strict=True)))
