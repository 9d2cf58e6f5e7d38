"""The user's assignment of columns to roles, and the errors that ask for a missing assignment."""

import re
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from sbors.events.vocabulary import Vocabulary
from sbors.tables.mapping import current_options
from sbors.tables.titles import ROLES, plain_title, ranks_of
from sbors.util.errors import InputError, shown, some, unknown
from sbors.util.names import clean

GIVEN = -2  # the rank of a column that the user assigned to a role; the lowest rank wins

Answer = tuple[str, str]  # a suggested answer to a question about columns: (role, column title)
Ranked = dict[str, dict[int, int]]  # role -> {index of a candidate column: rank, lowest is best}


class Question(InputError):
    """An error that asks the user to choose columns, or to say what event names mean.

    `answers` holds the suggested (role, title) pairs, and `events` the suggested meanings.
    """

    def __init__(
        self, message: str, answers: Iterable[Answer] = (), events: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(message)
        self.answers, self.events = list(dict.fromkeys(answers)), dict(events or {})

    @property
    def flags(self) -> list[tuple[str, str]]:
        """The suggested answers as command-line options, such as ("--column", "item=Campaign")."""
        options = ("--column", self.answers), ("--event", self.events.items())
        return [(name, "=".join(pair)) for name, pairs in options for pair in pairs]

    def warn(self) -> None:
        """Issue this question as a warning instead of raising it."""
        warnings.warn(OpenQuestion(self), stacklevel=3)


class OpenQuestion(UserWarning):
    """A warning that wraps a `Question`, for an ambiguity that does not stop the command."""


def together(*calls: Callable[[], Any]) -> list[Any]:
    """Return the result of each call, or raise all their `Question` errors merged into one."""
    results, questions = [], []
    for call in calls:
        try:
            results.append(call())
        except Question as question:
            questions.append(question)
    if questions:
        message = "\n".join(dict.fromkeys(map(str, questions)))
        raise Question(message, (answer for error in questions for answer in error.answers))
    return results


class Columns:
    """The column titles that the user assigned to roles. An empty title disables a role.

    A role may have several titles. With `shared`, the titles serve several files: each file uses
    the first title that it contains, or else the titles that sbors recognises by default. After the
    last file, the caller must call `check_used` to report titles that no file had. `events` and
    `where` are as in `sbors.estimate`.
    """

    def __init__(
        self,
        given: Mapping[str, object] | None = None,
        *,
        shared: bool = False,
        events: Mapping[str, str] | None = None,
        where: Mapping[str, object] | None = None,
    ) -> None:
        if not isinstance(given, Mapping | None):
            raise InputError(f"columns must map roles to titles, not {shown(given)}")
        self.given: dict[str, list[str]] = {}
        for role, titles in (given or {}).items():
            if role not in ROLES:
                raise InputError(f"columns: {unknown('role', role, ROLES)}")
            self.given[role] = _texts(titles)
        if not isinstance(where, Mapping | None):
            raise InputError(f"where must map columns to values, not {shown(where)}")
        self._where = {str(title): _texts(value) for title, value in (where or {}).items()}
        self.shared, self.options = shared, current_options()
        self.vocabulary = Vocabulary(events, self.options.mapping.events, self.options.is_saved)
        # If not None, this ordered set collects invalid rows' error messages, and none is raised.
        self.bad_rows: dict[str, None] | None = None
        self._used: set[Answer] = set()
        self._seen: list[str] = []

    def match(self, titles: Sequence[str], roles: Iterable[str]) -> Ranked:
        """Return the candidate columns for each role, with their ranks, best candidate first."""
        assigned = {role: self._assigned_columns(titles, role) for role in roles}
        named = {role: indices for role, indices in assigned.items() if indices is not None}
        taken = {index for role in named.keys() - {"rate_of"} for index in named[role]}
        ranked = {role: dict.fromkeys(indices, GIVEN) for role, indices in named.items() if indices}
        usual = (
            (rank, index, role)
            for index, title in enumerate(titles)
            for role, rank in ranks_of(title).items()
            if role in assigned and role not in named and index not in taken
        )
        for (rank, _), index, role in sorted(usual):
            ranked.setdefault(role, {})[index] = rank
        return ranked

    def _assigned_columns(self, titles: Sequence[str], role: str) -> list[int] | None:
        saved = self.options.mapping.tables if self.options.is_saved else []
        mapped = [table.titles[role] for table in saved if role in table.titles]
        for title in *self.given.get(role, []), *mapped:
            if not title:
                return []
            if indices := places_of(titles, title):
                return indices
        return [] if role in self.given and not self.shared else None

    def conditions_in(self, titles: Sequence[str]) -> dict[int, list[str]]:
        """Return {column index: allowed values} for the `where` filters that apply to a header."""
        matches = {title: places_of(titles, title) for title in self._where}
        self._used |= {
            ("where", plain_title(title)) for title, indices in matches.items() if indices
        }
        return {indices[0]: self._where[title] for title, indices in matches.items() if indices}

    def note_use(self, header: Sequence[str], titles: Mapping[str, str]) -> None:
        """Record a table's header and {role: title}, to report unused `--column` titles later."""
        self._seen += header
        self._used |= {(role.rstrip("+"), plain_title(title)) for role, title in titles.items()}

    @property
    def unused(self) -> dict[str, list[str]]:
        """The titles that the user assigned but that no table has used so far, by role."""
        left = {
            role: [title for title in titles if (role, plain_title(title)) not in self._used]
            for role, titles in self.given.items()
        }
        return {role: titles for role, titles in left.items() if titles}

    def check_used(self, source: str) -> None:
        """Raise an InputError if the user named a column that no table has used."""
        for role, titles in (self.given | {"where": list(self._where)}).items():
            for title in titles:
                if title and (role, plain_title(title)) not in self._used:
                    exists = plain_title(title) in map(plain_title, self._seen)
                    cause = f"does not use {role}" if exists else f"has no column {shown(title)}"
                    raise InputError(f"{source}: {cause}. {listing(self._seen)}")


def _texts(value: object) -> list[str]:
    values = value if isinstance(value, list | tuple | set) else [value]
    return ["" if member is None else str(member) for member in values]


def places_of(titles: Sequence[str], title: str) -> list[int]:
    """Return the indices of the columns titled `title`.

    If no title matches exactly, ignore case, and then also units such as `(USD)`.
    """
    for normal in clean, lambda text: clean(text).casefold(), plain_title:
        if indices := [k for k, other in enumerate(titles) if normal(other) == normal(title)]:
            return indices
    return []


def flag(role: str, title: str = "TITLE") -> str:
    """Return the command-line option and the Python argument that assign a column to a role."""
    title = " ".join(title.split())
    quoted = f'"{role}={title}"' if re.search(r"[^\w.-]", title) else f"{role}={title}"
    return f"--column {quoted} (in Python, columns={{{role!r}: {title!r}}})"


def listing(titles: Iterable[str]) -> str:
    """Return a sentence that lists a file's column titles, for an error message."""
    named = dict.fromkeys(filter(None, map(clean, titles)))
    return f"Its columns are {some(named, 40)}" if named else "It has no column with a title"
