"""Assigning roles to a table's columns, based on their titles and their first rows."""

import math
import re
from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from sbors.tables.columns import GIVEN, Answer, Columns, Question, flag, listing, places_of
from sbors.tables.numbers import parse_count
from sbors.tables.table import Table
from sbors.tables.titles import OWN, factor_of, has_unknown_unit, ranks_of
from sbors.util.errors import InputError, shown
from sbors.util.names import clean, is_void


class Form(NamedTuple):
    """The schema of a kind of table, such as a log: its possible roles and its required roles."""

    roles: tuple[str, ...]
    # Maps the roles found to the required roles that are still missing.
    missing: Callable[[Collection[str]], list[str]]


class ColumnChooser:
    """Narrows down the candidate columns for each role of a table, and chooses among them.

    `ranked` holds the candidates, where the lowest rank is best, and `taken` the chosen columns.
    Questions for the user and notes are collected until `settle` is called.
    """

    def __init__(self, table: Table, form: Form, columns: Columns) -> None:
        self.table, self.columns = table, columns
        table.vocabulary = columns.vocabulary
        self.ranked = columns.match(table.header, form.roles)
        self.taken: dict[str, int] = {}
        self._questions: list[tuple[str, Answer]] = []
        self._notes: list[str] = []

    def title(self, column: int) -> str:
        return " ".join(clean(self.table.header[column]).split())

    def cells(self, column: int) -> list[str]:
        """Return a column's sampled cells, without empty cells and repeats of the title."""
        title = self.table.header[column].strip()
        return [cell for cell in self.table.sample(column) if cell != title and not is_void(cell)]

    def counts(self, column: int) -> list[float]:
        """Parse a column's sampled cells as counts, with NaN for each cell that is not a count."""

        def count(cell: str) -> float:
            try:
                return parse_count(cell, mark, whole=False) * factor_of(self.table.header[column])
            except InputError:
                return math.nan

        mark = "." if self.table.is_typed(column) else None
        return list(map(count, self.table.sample(column)))

    def rank(self, role: str) -> float:
        return min(self.ranked.get(role, {}).values(), default=math.inf)

    def best(self, role: str) -> list[int]:
        """Return the indices of the best-ranked candidate columns for a role."""
        best = self.rank(role)
        return [column for column, rank in self.ranked.get(role, {}).items() if rank == best]

    def is_given(self, role: str) -> bool:
        return self.rank(role) == GIVEN

    def further_given(self, role: str) -> list[int]:
        """Return the indices of the columns that the user assigned to a role, except the first."""
        named = (places_of(self.table.header, x) for x in self.columns.given.get(role, []))
        return [candidates[0] for candidates in named if candidates][1:]

    def is_explicit(self, role: str) -> bool:
        """Return whether the user chose a role's column, by `--column` or by the role as title."""
        return self.rank(role) <= OWN

    def keep(self, role: str, suits: Callable[[int], object], *, or_all: bool = False) -> None:
        """Keep only the role's candidate columns that satisfy `suits` or that the user chose.

        With `or_all`, keep all candidates if the filter would leave none.
        """
        ranked = self.ranked.get(role, {})
        if kept := {k: rank for k, rank in ranked.items() if rank <= OWN or suits(k)}:
            self.ranked[role] = kept
        elif not or_all:
            self.ranked.pop(role, None)

    def take(self, role: str, *, optional: bool = False) -> int | None:
        """Assign the best candidate column to a role, and return its index, or None if none.

        If several columns tie, queue a question for the user. With `optional`, queue a note
        instead, and leave the role unassigned.
        """
        candidates = self.best(role)
        contents = ((self.title(k).casefold(), *self.table.sample(k)) for k in candidates)
        if len(candidates) > 1 and len(set(contents)) > 1:  # Identical columns are not ambiguous.
            options = list(map(self.title, candidates))
            cause = f"{' and '.join(map(shown, options))} could each be {role}"
            advice = f"choose with {flag(role, options[0])}"
            if len(set(map(str.casefold, options))) == 1:
                cause, advice = f"two columns are called {options[0].casefold()}", "rename one"
            if optional:
                self.note(f"{cause}, so none was taken; {advice}")
                return None
            self.ask(f"{cause}; {advice}", role, options[0])
        if candidates:
            self.taken[role] = candidates[0]
        return self.taken.get(role)

    def take_items(self, wanted: Iterable[str] = ()) -> None:
        """Choose the item column, preferring a column that contains any of the `wanted` names.

        If tied candidates all split the rows into the same groups, take the first without asking.
        """
        names = set(wanted)
        self.keep("item", self.cells, or_all=True)
        distinct = {k: len(set(self.cells(k))) for k in self.ranked.get("item", {})}
        titles = [k for k in distinct if "title" in self.title(k).casefold()]
        # Different mails may share a subject line. So drop a `subject` column if a `title` column
        # has more distinct values.
        most = max(map(distinct.__getitem__, titles), default=0)
        self.keep(
            "item", lambda k: "subject" not in self.title(k).casefold() or distinct[k] >= most
        )
        self.keep("item", lambda column: names & set(self.cells(column)), or_all=True)
        if len(candidates := self.best("item")) > 1 and not self.is_explicit("item"):
            samples = list(map(self.table.sample, candidates))
            if {len(set(sample)) for sample in samples} == {len(set(zip(*samples, strict=True)))}:
                self.keep("item", lambda column: column == candidates[0])
        self.take("item")

    def ask(self, text: str, role: str, title: str = "TITLE") -> None:
        """Queue a question about a role's column, with `title` as the suggested answer."""
        self._questions.append((text, (role, title)))

    def ask_for(self, missing: Iterable[str]) -> None:
        """Queue a question for each missing role. Entries are phrases: `selects or outcome`."""
        for words in missing:
            role = words.split()[0].rstrip(",")
            for title in filter(None, self.columns.given.get(role, [])):
                raise InputError(
                    f"{self.table.name}: has no column {shown(title)}. {listing(self.table.header)}"
                )
            title = self._likely_title(role)
            self.ask(
                f"the header has no {words}; name the column with {flag(role, title)}", role, title
            )

    def _likely_title(self, role: str) -> str:
        """Suggest an unassigned column for a role, or return the placeholder `TITLE`.

        A column qualifies if a word in its title is a recognised title, as in `param_campaign`.
        """
        free = [
            self.title(k) for k in range(len(self.table.header)) if k not in self.taken.values()
        ]
        for title in free:
            ranks = (ranks_of(word).get(role, (1,))[0] for word in re.split(r"[\W_]", title))
            if not ranks_of(title) and min(ranks) <= 0:
                return title
        return next((x for x in free if role == "user" and x.casefold().endswith("id")), "TITLE")

    def note(self, text: str) -> None:
        """Queue a warning, which `settle` issues only if there are no questions for the user."""
        self._notes.append(text)

    def settle(self) -> Table:
        """Store the chosen columns in the table, warn about guesses, and return the table.

        If any questions are queued, raise them as one `Question` instead.
        """
        table = self.table
        if self._questions:
            texts, answers = zip(*self._questions, strict=True)
            text = ". ".join([texts[0], *(f"Also, {text}" for text in texts[1:])])
            location = table.place_of(table.top) if table.top > 1 else table.name
            raise Question(f"{location}: {text}. {listing(table.header)}", answers)
        table.places |= self.taken
        table.titles = {role: self.title(column) for role, column in self.taken.items()}
        units = {role: factor_of(title) for role, title in table.titles.items()}
        table.factors = units | table.factors
        self.columns.note_use(table.header, table.titles)
        guessed = [
            f"{shown(title)} as {role.rstrip('+')}"
            + f" times {units[role]:,.10g}" * (units[role] != 1)
            for role, title in table.titles.items()
            if not self.is_explicit(role.rstrip("+")) or units[role] != 1 or has_unknown_unit(title)
        ]
        for note in [f"took {', '.join(dict.fromkeys(guessed))}"] * bool(guessed) + self._notes:
            table.note(note)
        return table
