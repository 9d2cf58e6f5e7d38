"""Assigning roles to a table's columns, based on their titles and their first rows."""

import math
import re
from collections.abc import Callable, Collection, Iterable
from functools import cached_property
from typing import NamedTuple

from sbors.tables.columns import GIVEN, Answer, Columns, Question, flag, listing, places_of
from sbors.tables.mapping import FILTER, NOT_USED, TableMapping
from sbors.tables.numbers import parse_count
from sbors.tables.table import Table
from sbors.tables.titles import (
    LAST_RESORT,
    NESTED,
    OWN,
    factor_of,
    has_unknown_unit,
    plain_title,
    ranks_of,
)
from sbors.util.errors import InputError, at, shown, some
from sbors.util.names import clean, is_void

_COUNTS = {"count", "views", "selects", "abandons", "bounces"}
_MOST_LISTED = 200  # A warning lists at most this many unused columns.


class Form(NamedTuple):
    """The column roles that one type of input file, such as a log, may have and must have."""

    roles: tuple[str, ...]
    # A function from the roles that a table has to the required roles that it still lacks.
    missing: Callable[[Collection[str]], list[str]]
    kind: str  # the name that a mapping file uses for this type of input, such as "export"


class ColumnChooser:
    """Narrows down the candidate columns for each role of a table, and chooses among them.

    `ranked` holds each role's candidate columns, and `taken` the chosen ones. Questions for the
    user and warnings are queued until `settle` makes the choice final. If a mapping file exists,
    `settle` ignores the choices, questions and warnings, and uses the columns in that file.
    """

    def __init__(self, table: Table, form: Form, columns: Columns) -> None:
        self.table, self.columns = table, columns
        table.vocabulary, table.bad_rows = columns.vocabulary, columns.bad_rows
        self.ranked = columns.match(table.header, form.roles)
        self.taken: dict[str, int] = {}
        self._questions: list[tuple[str, Answer]] = []
        self._notes: list[str] = []
        self._form, self.saved = form, None
        if columns.options.is_saved and not table.is_store:
            with at(table.name):
                header = self._header, table.is_sparse
                self.saved = columns.options.saved_table(form.kind, table.own_name, *header)
                self._follow(self.saved)

    @cached_property
    def _header(self) -> list[str]:
        return list(map(self.title, range(len(self.table.header))))

    def _follow(self, saved: TableMapping) -> None:
        """Make each column of a saved mapping the only candidate for its role."""
        path, roles = self.columns.options.path, [role.rstrip("+") for role in saved.titles]
        # A table of a single event type, such as a list of unsubscribes, needs no item column.
        roles += ["item"] * (saved.rows == "one_event")
        needed = {"events": ["outcome"], "totals": ["views"]}.get(saved.rows, [])
        if missing := self._form.missing(roles) + [role for role in needed if role not in roles]:
            raise InputError(f"{path} gives no column the role {missing[0]}")
        for role, titles in self.columns.given.items():
            named = {self.title(k) for title in titles for k in places_of(self._header, title)}
            if named - {title for own, title in saved.titles.items() if own.rstrip("+") == role}:
                raise InputError(
                    f"--column {role}=... contradicts {path}; edit the mapping instead"
                )
        for role, title in saved.titles_in(self._header).items():
            rank, _ = ranks_of(title).get(role.rstrip("+"), (GIVEN, 0))
            self.taken[role] = self._header.index(title)
            self.ranked[role.rstrip("+")] = {self.taken[role]: rank}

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
        """Return the indices of the second and later columns that the user assigned to a role."""
        named = (places_of(self.table.header, x) for x in self.columns.given.get(role, []))
        return [candidates[0] for candidates in named if candidates][1:]

    def is_explicit(self, role: str) -> bool:
        """Return whether a role's column was named by `--column`, or is titled with the role."""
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

        If tied columns correspond one-to-one, as ids and names do, take the first without asking.
        """
        names = set(wanted)
        self.keep("item", self.cells, or_all=True)
        distinct = {k: len(set(self.cells(k))) for k in self.ranked.get("item", {})}
        titles = [k for k in distinct if "title" in self.title(k).casefold()]
        # Mails may share a subject, so a `title` column with more distinct values beats `subject`.
        most = max(map(distinct.__getitem__, titles), default=0)
        self.keep(
            "item", lambda k: "subject" not in self.title(k).casefold() or distinct[k] >= most
        )
        self.keep("item", lambda column: names & set(self.cells(column)), or_all=True)
        is_vague = not self.is_explicit("item") and self.rank("item") % NESTED >= LAST_RESORT
        if is_vague and "views" in self.ranked:
            self._prefer_names(max(distinct[k] for k in self.best("item")))
        if len(candidates := self.best("item")) > 1 and not self.is_explicit("item"):
            samples = list(map(self.table.sample, candidates))
            if {len(set(sample)) for sample in samples} == {len(set(zip(*samples, strict=True)))}:
                self.keep("item", lambda column: column == candidates[0])
        self.take("item")

    def _prefer_names(self, groups: int) -> None:
        """Prefer an item column titled like `Flow Name` if it has over `groups` distinct values.

        `groups` is the number of distinct values in the best candidate so far, such as a tag
        column.
        """
        named = (k for k, title in enumerate(self._header) if plain_title(title).endswith("name"))
        if finer := [k for k in named if len(set(self.cells(k))) > groups]:
            self.ranked["item"] = dict.fromkeys(finer, 0)

    def ask(self, text: str, role: str, title: str = "TITLE") -> None:
        """Queue a question about a role's column, with `title` as the suggested answer."""
        self._questions.append((text, (role, title)))

    def ask_for(self, missing: Iterable[str]) -> None:
        """Queue a question to the user for each missing role.

        Each string in `missing` starts with a role, as in "selects or outcome".
        """
        for words in () if self.saved else missing:
            role = words.split()[0].rstrip(",")
            for title in filter(None, self.columns.given.get(role, [])):
                raise InputError(
                    f"{self.table.name}: has no column {shown(title)}. {listing(self.table.header)}"
                )
            title = self._likely_title(role)
            advice = f"name the column with {flag(role, title)}"
            if role == "revenue" and "selects" in self.ranked:
                advice += ", or as total_revenue if it holds the sum over a row's selections"
            self.ask(f"the header has no {words}; {advice}", role, title)

    def _likely_title(self, role: str) -> str:
        """Suggest an unassigned column for a role, or return the placeholder `TITLE`.

        A column qualifies if a word in its title is a recognised title, as in `param_campaign`, and
        if its values do not rule the role out.
        """
        free = [k for k in range(len(self.table.header)) if k not in self.taken.values()]
        titles = [self.title(k) for k in free if self._may_have_role(k, role)]
        for title in titles:
            ranks = (ranks_of(word).get(role, (1,))[0] for word in re.split(r"[\W_]", title))
            if not ranks_of(title) and min(ranks) <= 0:
                return title
        ids = (x for x in titles if role in ("user", "order") and x.casefold().endswith("id"))
        return next(ids, "TITLE")

    def _may_have_role(self, column: int, role: str) -> bool:
        cells = self.cells(column)
        if role == "user":  # A column with few distinct values, such as a rating, is no user id.
            return len(set(cells)) > min(len(cells) / 2, 20)
        # In a table with clicks, revenue may be a total, so require a title like `per click`.
        if role == "revenue" and "selects" in self.ranked:
            return bool(re.search("per|each", self.title(column), re.IGNORECASE))
        return True

    def note(self, text: str) -> None:
        """Queue a warning, to be issued once all columns are chosen without asking the user."""
        self._notes.append(text)

    def settle(self, rows: str = "") -> Table:
        """Store the chosen columns in the table, warn of any guesses, and return the table.

        If questions for the user are queued, raise them as one `Question` error instead. For a log,
        `rows` says what one row stands for, such as "views", and is recorded for the mapping file.
        """
        table, mapping = self.table, self.columns.options.mapping
        if self.saved:
            titles = self.saved.titles_in(self._header)
            self.taken = {role: self._header.index(title) for role, title in titles.items()}
        elif self._questions:
            texts, answers = zip(*self._questions, strict=True)
            text = ". ".join([texts[0], *(f"Also, {text}" for text in texts[1:])])
            location = table.place_of(table.top) if table.top > 1 else table.name
            raise Question(f"{location}: {text}. {listing(table.header)}", answers)
        table.places |= self.taken
        table.titles = {role: self.title(column) for role, column in self.taken.items()}
        units = {role: factor_of(title) for role, title in table.titles.items()}
        table.factors = units | table.factors
        self.columns.note_use(table.header, table.titles)
        table.mapping = self.saved or self._as_mapping(rows)
        if self.saved:
            if new := [x for x in self._header if x and x not in self.saved.columns]:
                table.note(f"not used, since the mapping does not list them: {some(new, 40)}")
        elif not table.is_store:
            mapping.tables += [table.mapping] * (table.mapping not in mapping.tables)
            for note in [self._reading(table.mapping)] * self._has_guessed(
                table.mapping
            ) + self._notes:
                table.note(note)
        return table

    def _as_mapping(self, rows: str) -> TableMapping:
        table, roles = self.table, {title: list[str]() for title in self._header if title}
        for role, title in table.titles.items():
            roles.setdefault(title, []).append(role)
        where = {self.title(table.places[key]): values for key, values in table.conditions.items()}
        columns = {
            title: ", ".join(own) or (FILTER if title in where else NOT_USED)
            for title, own in roles.items()
        }
        return TableMapping(self._form.kind, columns, table.own_name, rows, where=where)

    def _has_guessed(self, mapping: TableMapping) -> bool:
        """Return whether a column's role or unit was guessed, or an unused column may matter."""
        unused = [title for title, roles in mapping.columns.items() if roles == NOT_USED]
        if unused and self._form.kind in ("export", "readers"):
            return True
        if any(_COUNTS.intersection(ranks_of(title), self._form.roles) for title in unused):
            return True
        return any(
            not self.is_explicit(role.rstrip("+")) or factor_of(x) != 1 or has_unknown_unit(x)
            for role, x in self.table.titles.items()
        )

    def _reading(self, mapping: TableMapping) -> str:
        """Return a sentence that names every column once, with its role or as not used."""
        used, unused = [], [x for x, roles in mapping.columns.items() if roles == NOT_USED]
        for title, roles in mapping.columns.items():
            names = " and ".join(dict.fromkeys(roles.replace("+", "").split(", ")))
            unit = f" times {factor_of(title):,.10g}" * (factor_of(title) != 1)
            if roles != NOT_USED:
                used.append(f"{shown(title)} as {names}{unit}")
        return f"took {', '.join(used)}" + f"; not used: {some(unused, _MOST_LISTED)}" * bool(
            unused
        )
