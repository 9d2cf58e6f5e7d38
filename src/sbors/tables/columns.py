"""What the user has said of the columns, and asking for what is still open."""

import re
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from sbors.events.vocabulary import Vocabulary
from sbors.tables.titles import ROLES, plain_title, ranks_of
from sbors.util.errors import InputError, shown, some, unknown
from sbors.util.names import clean

GIVEN = -2  # the rank of a title that the user has named

Answer = tuple[str, str]  # a role and a title
Ranked = dict[str, dict[int, int]]  # for each role, the rank of each column that could play it


class Question(InputError):
    """Choices that the user must make. `answers` and `events` hold the likeliest for each."""

    def __init__(
        self, message: str, answers: Iterable[Answer] = (), events: Mapping[str, str] | None = None
    ) -> None:
        super().__init__(message)
        self.answers, self.events = list(dict.fromkeys(answers)), dict(events or {})

    @property
    def flags(self) -> list[tuple[str, str]]:
        """Those answers as options of a command."""
        given = ("--column", self.answers), ("--event", self.events.items())
        return [(name, "=".join(pair)) for name, pairs in given for pair in pairs]

    def warn(self) -> None:
        """Ask without stopping."""
        warnings.warn(OpenQuestion(self), stacklevel=3)


class OpenQuestion(UserWarning):
    """A note whose only argument is a Question."""


def together(*calls: Callable[[], Any]) -> list[Any]:
    """Return the results of all calls, or ask all their questions at once."""
    results, questions = [], []
    for call in calls:
        try:
            results.append(call())
        except Question as question:
            questions.append(question)
    if questions:
        message = "\n".join(dict.fromkeys(map(str, questions)))
        raise Question(message, (answer for one in questions for answer in one.answers))
    return results


class Columns:
    """The titles that the user has given to roles. An empty title means that no column has it.

    A role may get several titles, and `shared` columns serve several files. Each file then takes
    the first title that it has, or else a usual one, and `check_used` must be called at the end.
    `events` and `where` are those of `estimate`.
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
        self.shared, self.vocabulary = shared, Vocabulary(events)
        self._used: set[Answer] = set()
        self._seen: list[str] = []

    def match(self, titles: Sequence[str], roles: Iterable[str]) -> Ranked:
        """Find the columns that could play each role, the likeliest first."""
        said = {role: self._said(titles, role) for role in roles}
        named = {role: places for role, places in said.items() if places is not None}
        taken = {place for role in named.keys() - {"rate_of"} for place in named[role]}
        found = {role: dict.fromkeys(places, GIVEN) for role, places in named.items() if places}
        usual = (
            (rank, place, role)
            for place, title in enumerate(titles)
            for role, rank in ranks_of(title).items()
            if role in said and role not in named and place not in taken
        )
        for (rank, _), place, role in sorted(usual):
            found.setdefault(role, {})[place] = rank
        return found

    def _said(self, titles: Sequence[str], role: str) -> list[int] | None:
        for title in self.given.get(role, []):
            if not title:
                return []
            if places := places_of(titles, title):
                return places
        return [] if role in self.given and not self.shared else None

    def conditions_in(self, titles: Sequence[str]) -> dict[int, list[str]]:
        """Return the values that `where` allows in each of these columns."""
        found = {title: places_of(titles, title) for title in self._where}
        self._used |= {("where", plain_title(title)) for title, places in found.items() if places}
        return {places[0]: self._where[title] for title, places in found.items() if places}

    def note_use(self, header: Sequence[str], titles: Mapping[str, str]) -> None:
        """Remember a table's header, and the titles that it has taken for its roles."""
        self._seen += header
        self._used |= {(role.rstrip("+"), plain_title(title)) for role, title in titles.items()}

    @property
    def unused(self) -> dict[str, list[str]]:
        """The given titles that no table has taken so far."""
        left = {
            role: [title for title in titles if (role, plain_title(title)) not in self._used]
            for role, titles in self.given.items()
        }
        return {role: titles for role, titles in left.items() if titles}

    def check_used(self, source: str) -> None:
        """Refuse a title that was given in vain."""
        for role, titles in (self.given | {"where": list(self._where)}).items():
            for title in titles:
                if title and (role, plain_title(title)) not in self._used:
                    found = plain_title(title) in map(plain_title, self._seen)
                    cause = f"has no use for {role}" if found else f"has no column {shown(title)}"
                    raise InputError(f"{source}: {cause}. {listing(self._seen)}")


def _texts(value: object) -> list[str]:
    several = value if isinstance(value, list | tuple | set) else [value]
    return ["" if one is None else str(one) for one in several]


def places_of(titles: Sequence[str], title: str) -> list[int]:
    for spelled in clean, lambda text: clean(text).casefold(), plain_title:
        if places := [k for k, one in enumerate(titles) if spelled(one) == spelled(title)]:
            return places
    return []


def flag(role: str, title: str = "TITLE") -> str:
    """Say how to name a column, on the command line and in Python."""
    title = " ".join(title.split())
    quoted = f'"{role}={title}"' if re.search(r"[^\w.-]", title) else f"{role}={title}"
    return f"--column {quoted} (in Python, columns={{{role!r}: {title!r}}})"


def listing(titles: Iterable[str]) -> str:
    """List the titles that a file has."""
    named = dict.fromkeys(filter(None, map(clean, titles)))
    return f"Its columns are {some(named, 40)}" if named else "It has no column with a title"
