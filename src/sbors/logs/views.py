"""Parsing and validating a table of views or totals, one block of rows at a time."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from sbors.events.outcomes import ABANDON, SELECT, SKIP, outcome_in
from sbors.events.record import Event
from sbors.logs.account import Account
from sbors.logs.codes import BLANK, ODD, Coder, Names, hashes, numbers_in
from sbors.logs.columns.conditions import matching
from sbors.logs.columns.roles import Part, Rows
from sbors.logs.rows import Context, Views, goes_to_unsubscribe, item_coder
from sbors.tables.cells import parse_flag
from sbors.tables.columns import flag, listing
from sbors.tables.numbers import is_number, parse_number
from sbors.tables.table import Block
from sbors.tables.titles import plain_title
from sbors.util import limits
from sbors.util.arrays import Floats
from sbors.util.errors import InputError, shown
from sbors.util.names import clean, is_missing, is_void

_IGNORED, _UNKNOWN = 3, 4  # two more outcome values, after SELECT, SKIP and ABANDON (0 to 2)
_FLAGS = "selects", "abandons", "abandons+", "abandons++", "bounces", "bounces+"
_COUNTS = "count", "views", "rate_of", *_FLAGS


class ViewReader:
    """An iterable that parses a table of views or totals into batches of `Views`.

    Several readers may share the name indices `items` and `segments`. `key` names the column role,
    `session` or `user`, whose hashes go into `Views.key`. A view with both a selection and an
    abandonment gets −1 stays, so that its selections, stays and abandonments still sum to 1.
    """

    def __init__(self, part: Part, items: Names, segments: Names, key: str | None = None) -> None:
        self._part, self._table, self._key, titles = part, part.table, key, part.table.titles
        self._item_of, self._context = item_coder(part.table, items), Context(part.table, segments)
        self._note = self._context.notes.add
        self._has_user = has_user = bool({"user", "session"} & set(titles))
        self._numbers = [
            r for r in _COUNTS if r in titles and (part.rows is Rows.TOTALS or r == "count")
        ]
        # A row for a single user may record a click as a time or as yes/no, not as a count.
        if has_user:
            self._numbers = [role for role in self._numbers if not self._holds_flags(role)]
        self._coders = {
            "outcome": Coder(
                self._outcome,
                lambda cell: is_missing(cell) and not self._table.vocabulary.said_of(cell),
            ),
            "preference": Coder(self._rate),
            **{
                role: Coder(partial(parse_flag, role=role, counts=has_user), is_missing)
                for role in (*_FLAGS, "views")
            },
        }
        self._coded = [role for role in self._coders if role in titles]
        self._required = {"item", "outcome", "count", *{"views", "rate_of"} & set(self._numbers)}
        self._totals, self._unknown, self._first_unknown = list[str](), Account(), -1
        self._stays = Counter[int]()  # item index -> the item's stays, summed over a report's rows
        self._too_few_views: dict[int, InputError] = {}

    def __iter__(self) -> Iterator[Views]:
        for unfiltered in self._table.blocks():
            is_wanted = matching(self._table, unfiltered)
            self._note("where", unfiltered, ~is_wanted)
            block = unfiltered.only(is_wanted)
            numbers = numbers_in(self._table, {role: block.cells[role] for role in self._numbers})
            numbers = {"item": self._item_of(block)} | numbers
            for role in (role for role in self._coded if role not in numbers):
                numbers[role] = self._coders[role](block.cells[role])
            if (kept := self._rows_of_views(block, numbers)).any():
                block, numbers = block.only(kept), {role: x[kept] for role, x in numbers.items()}
                key = hashes(block.cells[self._key]) if self._key else None
                counts = self._counts(block, numbers)
                yield Views(numbers["item"].astype(int), counts, *self._context(block), key)
        if self._first_unknown >= 0:
            raise self._unknown.question(self._table.place_of(self._first_unknown))  # type: ignore[misc]
        for error in (x for item, x in self._too_few_views.items() if self._stays[item] < 0):
            raise error
        self._table.note_totals(self._totals)
        self._context.notes.say()

    @property
    def words(self) -> set[str]:
        """The distinct values seen in the outcome column, in lower case."""
        return {clean(word).casefold() for word in self._coders["outcome"].spellings.to_pylist()}

    def _holds_flags(self, role: str) -> bool:
        cells = self._table.sample(self._table.places[role]) if role in _FLAGS else []
        return any(not is_number(cell) and not is_missing(cell) for cell in cells)

    def _outcome(self, cell: str) -> int:
        vocabulary = self._table.vocabulary
        if vocabulary.is_only_event(cell):
            raise InputError(f"{shown(clean(cell))} is an event, not how a view ended")
        event = vocabulary.read(cell)
        outcome = None if vocabulary.said_of(cell) or vocabulary.is_closed else outcome_in(cell)
        by_event = {Event.CLICKED: SELECT, Event.BOUGHT: SELECT, Event.SENT: SKIP}
        by_event |= {Event.UNSUBSCRIBED: ABANDON, Event.IGNORED: _IGNORED}
        return by_event.get(event, _UNKNOWN) if outcome is None else outcome  # type: ignore[call-overload]

    def _rate(self, cell: str) -> float:
        percent, factor = "%" in self._table.titles["preference"], self._table.factors["preference"]
        value = parse_number(clean(cell), None, money=False, percent=percent)
        return limits.PROBABILITY.parse(value * factor)

    def _rows_of_views(self, block: Block, numbers: dict[str, Floats]) -> Any:
        """Return a mask of the data rows, excluding empty or ignored rows, headers and totals.

        Raise an InputError for a data row with an invalid cell.
        """
        outcomes = numbers.get("outcome", np.zeros(len(block.rows)))
        self._note("ignored", block, outcomes == _IGNORED)
        kept = ~np.all([x == BLANK for x in numbers.values()], axis=0) & (outcomes != _IGNORED)
        invalid = [x < 0 if role in self._required else x == ODD for role, x in numbers.items()]
        is_unknown = (outcomes == _UNKNOWN) & (numbers["item"] != ODD)
        if is_unknown.any():  # Keep reading, so that one error can list all the unknown outcomes.
            self._note_unknown(block.only(is_unknown))
        kept &= ~is_unknown & (self._first_unknown < 0)
        for k in np.flatnonzero(kept & np.any(invalid, axis=0)):
            cells = {role: column[k].as_py() for role, column in block.cells.items()}
            if total := self._table.total_in(cells):
                self._totals.append(total)
            if total or self._table.holds_no_data(cells):
                kept[k] = False
                continue
            for role, values in numbers.items():
                if values[k] < (0 if role in self._required else BLANK):
                    raise self._table.error(self._cause(role, clean(cells[role])), block.rows[k])
        return kept

    def _note_unknown(self, block: Block) -> None:
        words = block.cells["outcome"].dictionary_encode()
        names = list(map(clean, words.dictionary.to_pylist()))
        title = plain_title(self._table.titles["outcome"])
        is_title = np.array([plain_title(name) == title for name in names])
        rows = np.flatnonzero(~is_title[words.indices.to_numpy()])  # Skip repeated headers.
        codes = np.array([self._unknown.code_of(name, 0) for name in names])
        self._unknown.add(codes[words.indices.to_numpy()[rows]])
        if len(rows) and self._first_unknown < 0:
            self._first_unknown = block.rows[rows[0]]

    def _cause(self, role: str, cell: str) -> str:
        if is_void(cell) or (role == "outcome" and is_missing(cell)):
            return f"{role} is missing"
        if role in self._numbers:
            return f"{role} {shown(cell)} is not a whole number of 0 or more"
        cause = f"{role} {shown(cell)} has a character that cannot be read"
        try:
            self._coders[role].parse(cell)
        except InputError as error:
            cause = f"{role} {error}" if role == "preference" else str(error)
        if role in _FLAGS and is_number(cell) and "outcome" not in self._coded:
            advice = f"if the rows are totals, name their views with {flag('views')}"
            advice += f"; if each is one user's, name the user with {flag('user')}"
            return f"{cause}; {advice}. {listing(self._table.header)}"
        return cause

    def _counts(self, block: Block, numbers: dict[str, Floats]) -> Floats:
        zeros = np.zeros(len(block.rows))
        views = np.maximum(numbers.get("views", zeros + 1), 0)
        bounces = sum(np.maximum(numbers.get(role, zeros), 0) for role in ("bounces", "bounces+"))
        if "preference" in numbers:
            rates, base = numbers["preference"], numbers.get("rate_of", views - bounces)
            numbers["selects"] = np.where(rates == BLANK, BLANK, np.round(base * rates))
        for role in {"selects", "abandons"} & set(numbers) if not self._has_user else []:
            self._note(role, block, (numbers[role] == BLANK) & (views > 0))
        selects, abandons = (np.maximum(numbers.get(r, zeros), 0) for r in ("selects", "abandons"))
        for role in "abandons+", "abandons++":
            abandons = np.maximum(abandons, numbers.get(role, zeros))
        if "outcome" in numbers:
            selects = 1.0 * (numbers["outcome"] == SELECT)
            abandons = np.maximum(abandons, numbers["outcome"] == ABANDON)

        if "link" in block.cells:
            self._note("link", block, is_leaving := goes_to_unsubscribe(block) & (selects > 0))
            selects = selects * ~is_leaving
        # Ignore the view and the unsubscribe of a hard-bounced mail, unless the mail was clicked.
        if self._part.rows is not Rows.TOTALS:
            abandons = abandons * ((numbers.get("bounces", zeros) <= 0) | (selects > 0))
            # If a column says which mails were delivered, ignore soft bounces.
            if "views" in numbers:
                bounces = np.maximum(numbers.get("bounces", zeros), 0)
            views = np.maximum(views * (bounces == 0), np.maximum(selects, abandons))
            self._note("bounced", block, views == 0)
        else:
            views = views - bounces
        # Count at most one selection and one abandonment per view.
        if self._has_user or self._part.rows is not Rows.TOTALS:
            selects, abandons = (
                np.where(views > 0, np.minimum(x, views), x) for x in (selects, abandons)
            )
            is_over = (selects + abandons > views) & (views <= 0)
        else:
            is_over = selects + abandons > views
        counts = np.array([selects, views - selects - abandons, abandons])
        if self._part.rows is Rows.TOTALS:
            self._check_totals(block, numbers["item"].astype(int), counts, is_over)
        return counts * numbers["count"] if "count" in numbers else counts

    def _check_totals(self, block: Block, items: Any, counts: Floats, is_over: Any) -> None:
        """Prepare an error for each item with a row of more selections and abandonments than views.

        A click may be reported on a later day than its view. So the error is raised later, and only
        if the sums over all the item's rows have the same fault. A negative number of views raises
        at once.
        """
        stays = np.bincount(items, counts[SKIP])
        self._stays.update({int(k): stays[k] for k in np.flatnonzero(stays)})
        for k in (k for k in np.flatnonzero(is_over) if items[k] not in self._too_few_views):
            (selects, _, abandons), views = counts[:, k], counts[:, k].sum()
            also = f" and {abandons:,.0f} abandons" * bool(abandons)
            cause = f"has {selects:,.10g} selects{also}, but only {views:,.0f} views"
            self._too_few_views[items[k]] = error = self._table.error(cause, block.rows[k])
            if views < 0:
                raise error
