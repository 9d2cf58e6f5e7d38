"""A mailing list: a row for each user, perhaps with a segment, a baseline and items to exclude."""

import re
from typing import Any

from sbors.events.identity import fold_address
from sbors.logs.columns.conditions import matching, take_conditions
from sbors.logs.columns.extras import free_places
from sbors.logs.columns.lists import members
from sbors.tables.chooser import ColumnChooser, Form
from sbors.tables.columns import Columns
from sbors.tables.formats.opening import table_in
from sbors.util.errors import InputError, some
from sbors.util.names import is_total, name_in

_LISTS = "baseline", "exclude"
_FORM = Form(
    ("user", "segment", *_LISTS), lambda found: ["user"] * ("user" not in found), "readers"
)
_CONSENT = re.compile("unsub|opt.?(out|in)|status|disabled|consent|marketing|subscribed", re.I)


def read_readers(source: Any, columns: Columns, encoding: str | None) -> dict[str, list[Any]]:
    """Read a mailing list as columns for `offer_many`. Only a user's first row is kept."""
    chooser = ColumnChooser(table_in(source, _FORM, columns, encoding), _FORM, columns)
    take_conditions(chooser)
    chooser.ask_for(["user"] * (chooser.take("user") is None))
    for role in filter(chooser.is_explicit, ["segment", *_LISTS]):
        chooser.take(role)
    filtered = {chooser.table.places[key] for key in chooser.table.conditions}
    unused = (chooser.title(k) for k in free_places(chooser) if k not in filtered)
    if titles := list(filter(_CONSENT.search, unused)):
        chooser.note(
            f"readers get mail whatever {some(titles)} says; to leave some out, add --where"
        )
    table = chooser.settle()
    columns.check_used(table.name)

    found: dict[str, list[Any]] = {x: [] for x in ("user", "segment", *_LISTS) if x in table.places}
    seen, rows = {"", table.titles["user"]}, 0
    for block in table.blocks():
        block = block.only(matching(table, block))
        users, kept = list(map(name_in, block.cells["user"].to_pylist())), []
        for k, user in enumerate(users):
            name = fold_address(user)
            if name not in seen and not is_total(name):
                seen.add(name)
                kept.append(k)
        rows += len(users)
        for role, values in found.items():
            cells = users if role == "user" else block.cells[role].to_pylist()
            read = {
                x: members(x) if role in _LISTS else name_in(x) or None
                for x in set(cells)
                if role != "user"
            }
            values += (read.get(cells[k], cells[k]) for k in kept)
    if not found["user"]:
        where = "that passes the filter" if table.conditions else "below its header"
        raise InputError(f"{table.name}: has no user {where}")
    if left_out := rows - len(found["user"]):
        table.note(f"left out {left_out:,} rows whose user is missing or stands in an earlier row")
    strays = [user for user in found["user"] if "@" not in user]
    if 0 < len(strays) < len(found["user"]) / 2:
        table.note(f"most users are mail addresses, but not {some(strays)}; are those readers?")
    return found
