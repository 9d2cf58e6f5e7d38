"""The `--where` filter on a log's rows, and notes about columns that may need filtering."""

import re
import shlex
from typing import Any

import numpy as np

from sbors.events.outcomes import yes_or_no
from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import places_of
from sbors.tables.table import Block, Table
from sbors.util.names import clean, is_missing

# Words in a column's title or a file's name that suggest invalid rows, such as bot clicks.
_SUSPECT_WORDS = re.compile(
    r"\b((ro)?bots?|machine|non ?human|automated|filtered|proxy|prefetch(ed)?|scanner|test|invalid"
    r"|duplicate|internal|bounced?|failed)\b"
)


def take_conditions(chooser: ColumnChooser) -> None:
    """Register the columns that `--where` filters on, so that the table reads them too."""
    table, saved = chooser.table, chooser.saved.where if chooser.saved else {}
    conditions = {places_of(table.header, title)[0]: values for title, values in saved.items()}
    conditions |= chooser.columns.conditions_in(table.header)
    for k, (column, values) in enumerate(conditions.items()):
        table.places[f"where {k}"], table.conditions[f"where {k}"] = column, values


def note_telling_columns(chooser: ColumnChooser) -> None:
    """Add a note for each unused yes/no column that may mark bots, tests or bounces."""
    used = {*chooser.taken.values(), *(chooser.table.places[x] for x in chooser.table.conditions)}
    for column in (k for k in range(len(chooser.table.header)) if k not in used):
        title = chooser.title(column)
        if _is_suspect(title):
            cells = set(chooser.cells(column))
            is_sparse = "bounce" in title.casefold() and "" in chooser.table.sample(column)
            is_sparse &= "outcome" not in chooser.taken
            if is_sparse or all(is_missing(x) or yes_or_no(x) is not None for x in cells):
                chooser.note(
                    f"the column {title!r} is not used, but may change what a row means; to keep "
                    f"only the rows where it says no, add --where {shlex.quote(f'{title}=false')} "
                    f"(in Python, where={{{title!r}: 'false'}})"
                )


def note_telling_name(table: Table) -> None:
    """Warn if a file of clicks has a name that suggests bots or tests, like `bot_clicks.csv`."""
    name = table.own_name
    if _is_suspect(name) and not (table.vocabulary.said_of(name) or table.vocabulary.is_closed):
        answer = shlex.quote(f"{name}=ignore")
        table.note(
            "its rows count as selections, but its name suggests robots or tests; to leave it out, "
            f"add --event {answer} (in Python, events={{{name!r}: 'ignore'}})"
        )


def _is_suspect(title: str) -> bool:
    return bool(_SUSPECT_WORDS.search(re.sub(r"(?<=[a-z])(?=[A-Z])|_", " ", title).casefold()))


def matching(table: Table, block: Block) -> Any:
    """Return a mask of the rows that pass the `--where` filters.

    Case is ignored, and an empty cell passes a filter for the value `false`.
    """
    kept = np.ones(len(block.rows), bool)
    for role, values in table.conditions.items():
        allowed, cells = set(map(_comparable, values)), block.cells[role].dictionary_encode()
        allowed |= {""} if False in allowed else set()
        fits = np.array(
            [_comparable(cell) in allowed for cell in cells.dictionary.to_pylist()], bool
        )
        kept &= fits[cells.indices.to_numpy()]
    return kept


def _comparable(cell: str) -> object:
    if (flag := yes_or_no(cell)) is not None:
        return flag
    return "" if is_missing(cell) and cell != "NA" else clean(cell).casefold()
