"""Giving a table's columns their roles, by their titles and by what their first rows hold."""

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
    """What a kind of table holds."""

    roles: tuple[str, ...]
    missing: Callable[[Collection[str]], list[str]]  # what these roles lack to be enough


class ColumnChooser:
    """The columns that could still play each role. Open choices pile up until `settle`."""

    def __init__(self, table: Table, form: Form, columns: Columns) -> None:
        self.table, self.columns = table, columns
        table.vocabulary = columns.vocabulary
        self.ranked = columns.match(table.header, form.roles)
        self.taken: dict[str, int] = {}
        self._questions: list[tuple[str, Answer]] = []
        self._notes: list[str] = []

    def title(self, place: int) -> str:
        return " ".join(clean(self.table.header[place]).split())

    def cells(self, place: int) -> list[str]:
        """Return those of a column's first cells that hold something."""
        title = self.table.header[place].strip()
        return [cell for cell in self.table.sample(place) if cell != title and not is_void(cell)]

    def counts(self, place: int) -> list[float]:
        """Return a column's first cells as counts, or NaN."""

        def count(cell: str) -> float:
            try:
                return parse_count(cell, mark, whole=False) * factor_of(self.table.header[place])
            except InputError:
                return math.nan

        mark = "." if self.table.is_typed(place) else None
        return list(map(count, self.table.sample(place)))

    def rank(self, role: str) -> float:
        return min(self.ranked.get(role, {}).values(), default=math.inf)

    def best(self, role: str) -> list[int]:
        """Return the columns whose titles suit the role best."""
        best = self.rank(role)
        return [place for place, rank in self.ranked.get(role, {}).items() if rank == best]

    def is_given(self, role: str) -> bool:
        return self.rank(role) == GIVEN

    def further_given(self, role: str) -> list[int]:
        """Return the columns that the user has named for a role, after the first."""
        named = (places_of(self.table.header, x) for x in self.columns.given.get(role, []))
        return [places[0] for places in named if places][1:]

    def is_sure(self, role: str) -> bool:
        """Whether the user has chosen the column, by a flag or by our own title for it."""
        return self.rank(role) <= OWN

    def keep(self, role: str, suits: Callable[[int], object], *, or_all: bool = False) -> None:
        """Drop the columns that do not suit. With `or_all`, only if one does."""
        ranked = self.ranked.get(role, {})
        if kept := {k: rank for k, rank in ranked.items() if rank <= OWN or suits(k)}:
            self.ranked[role] = kept
        elif not or_all:
            self.ranked.pop(role, None)

    def take(self, role: str, *, optional: bool = False) -> int | None:
        """Take the best column, if there is one. Of several, ask; or take none if `optional`."""
        places = self.best(role)
        contents = ((self.title(k).casefold(), *self.table.sample(k)) for k in places)
        if len(places) > 1 and len(set(contents)) > 1:  # Copies of a column are no chooser.
            options = list(map(self.title, places))
            cause = f"{' and '.join(map(shown, options))} could each be {role}"
            advice = f"choose with {flag(role, options[0])}"
            if len(set(map(str.casefold, options))) == 1:
                cause, advice = f"two columns are called {options[0].casefold()}", "rename one"
            if optional:
                self.note(f"{cause}, so none was taken; {advice}")
                return None
            self.ask(f"{cause}; {advice}", role, options[0])
        if places:
            self.taken[role] = places[0]
        return self.taken.get(role)

    def take_items(self, wanted: Iterable[str] = ()) -> None:
        """Prefer a column with the wanted names. Columns that part the rows alike are as good."""
        names = set(wanted)
        self.keep("item", self.cells, or_all=True)
        names_apart = {k: len(set(self.cells(k))) for k in self.ranked.get("item", {})}
        titles = [k for k in names_apart if "title" in self.title(k).casefold()]
        most = max(map(names_apart.__getitem__, titles), default=0)  # Mails may share a subject.
        self.keep(
            "item", lambda k: "subject" not in self.title(k).casefold() or names_apart[k] >= most
        )
        self.keep("item", lambda place: names & set(self.cells(place)), or_all=True)
        if len(places := self.best("item")) > 1 and not self.is_sure("item"):
            columns = list(map(self.table.sample, places))
            if {len(set(one)) for one in columns} == {len(set(zip(*columns, strict=True)))}:
                self.keep("item", lambda place: place == places[0])
        self.take("item")

    def ask(self, text: str, role: str, title: str = "TITLE") -> None:
        """Leave a chooser to the user, with its likeliest answer."""
        self._questions.append((text, (role, title)))

    def ask_for(self, missing: Iterable[str]) -> None:
        """Ask for roles that no column seems to have, such as `selects or outcome`."""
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
        """Return a title that has a usual one of the role as a word, such as `param_campaign`."""
        free = [
            self.title(k) for k in range(len(self.table.header)) if k not in self.taken.values()
        ]
        for title in free:
            ranks = (ranks_of(word).get(role, (1,))[0] for word in re.split(r"[\W_]", title))
            if not ranks_of(title) and min(ranks) <= 0:
                return title
        return next((x for x in free if role == "user" and x.casefold().endswith("id")), "TITLE")

    def note(self, text: str) -> None:
        """Say this unless there are questions."""
        self._notes.append(text)

    def settle(self) -> Table:
        """Ask what is open, or give the table its roles and say what was assumed."""
        table = self.table
        if self._questions:
            texts, answers = zip(*self._questions, strict=True)
            text = ". ".join([texts[0], *(f"Also, {text}" for text in texts[1:])])
            place = table.place_of(table.top) if table.top > 1 else table.name
            raise Question(f"{place}: {text}. {listing(table.header)}", answers)
        table.places |= self.taken
        table.titles = {role: self.title(place) for role, place in self.taken.items()}
        units = {role: factor_of(title) for role, title in table.titles.items()}
        table.factors = units | table.factors
        self.columns.note_use(table.header, table.titles)
        guessed = [
            f"{shown(title)} as {role.rstrip('+')}"
            + f" times {units[role]:,.10g}" * (units[role] != 1)
            for role, title in table.titles.items()
            if not self.is_sure(role.rstrip("+")) or units[role] != 1 or has_unknown_unit(title)
        ]
        for note in [f"took {', '.join(dict.fromkeys(guessed))}"] * bool(guessed) + self._notes:
            table.note(note)
        return table
