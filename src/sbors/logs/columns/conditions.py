"""`--where`: keeping only the rows with some value, and noting the columns that call for it."""

import re
import shlex
from typing import Any

import numpy as np

from sbors.events.outcomes import yes_or_no
from sbors.tables.chooser import ColumnChooser
from sbors.tables.table import Block, Table
from sbors.util.names import clean, is_missing

# Words in the title of a flag that may change what its row means
_TELLING = re.compile(
    r"\b((ro)?bots?|machine|non ?human|automated|filtered|proxy|prefetch(ed)?|scanner|test|invalid"
    r"|duplicate|internal|bounced?|failed)\b"
)


def take_conditions(chooser: ColumnChooser) -> None:
    """Have the table's blocks hold the columns that the user's conditions are about."""
    table = chooser.table
    for k, (place, values) in enumerate(chooser.columns.conditions_in(table.header).items()):
        table.places[f"where {k}"], table.conditions[f"where {k}"] = place, values


def note_telling_columns(chooser: ColumnChooser) -> None:
    """Name each flag that is not used, but that may mark robots, tests or bounces."""
    used = {*chooser.taken.values(), *(chooser.table.places[x] for x in chooser.table.conditions)}
    for place in (k for k in range(len(chooser.table.header)) if k not in used):
        title = chooser.title(place)
        if _is_telling(title):
            cells = set(chooser.cells(place))
            is_sparse = "bounce" in title.casefold() and "" in chooser.table.sample(place)
            is_sparse &= "outcome" not in chooser.taken
            if is_sparse or all(is_missing(x) or yes_or_no(x) is not None for x in cells):
                chooser.note(
                    f"the column {title!r} is not used, but may change what a row means; to keep "
                    f"only the rows where it says no, add --where {shlex.quote(f'{title}=false')} "
                    f"(in Python, where={{{title!r}: 'false'}})"
                )


def note_telling_name(table: Table) -> None:
    """Say if a file of selects may hold those of robots or tests, as `bot_clicks.csv` does."""
    name = table.own_name
    if _is_telling(name) and not table.vocabulary.said_of(name):
        answer = shlex.quote(f"{name}=ignore")
        table.note(
            "its rows count as selects, but its name suggests robots or tests; to leave it out, "
            f"add --event {answer} (in Python, events={{{name!r}: 'ignore'}})"
        )


def _is_telling(title: str) -> bool:
    return bool(_TELLING.search(re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", title).casefold()))


def matching(table: Table, block: Block) -> Any:
    """Return which rows meet all conditions. Case does not count, and an empty cell says no."""
    kept = np.ones(len(block.rows), bool)
    for role, values in table.conditions.items():
        allowed, cells = set(map(_plain, values)), block.cells[role].dictionary_encode()
        allowed |= {""} if False in allowed else set()
        fits = np.array([_plain(cell) in allowed for cell in cells.dictionary.to_pylist()], bool)
        kept &= fits[cells.indices.to_numpy()]
    return kept


def _plain(cell: str) -> object:
    if (flag := yes_or_no(cell)) is not None:
        return flag
    return "" if is_missing(cell) and cell != "NA" else clean(cell).casefold()
