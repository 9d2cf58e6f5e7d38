"""`--mapping`: a saved record of how a command read its files, which later runs follow exactly."""

import contextlib
from collections.abc import Iterator, Sequence
from contextvars import ContextVar
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path

from sbors.events.vocabulary import MEANINGS, UNKNOWN, events_in_name
from sbors.tables.titles import ROLES
from sbors.util.atomic import write_text
from sbors.util.errors import InputError, at, shown, some, unknown
from sbors.util.names import clean

VERSION = 1
NOT_USED, FILTER = "not used", "filter"
DATE_ORDERS = "mdy", "dmy", "ymd"
ROW_KINDS = "totals", "views", "events", "one_event", "lists"

_STRICT = {"extra": "forbid"}
_HEADING = """\
# How sbors reads these files. Check it, and edit what is wrong: later runs guess nothing.
# A + marks a further column for a role. docs/files.md lists the roles and the events' meanings.
"""


@dataclass
class TableMapping:
    """What a mapping file says about one table: its columns' roles and the meaning of its rows."""

    __pydantic_config__ = _STRICT

    kind: str  # the kind of input, such as "export" for events or "readers" for a list of users
    # Column title -> its comma-separated roles, or NOT_USED, or FILTER for a `--where` column.
    columns: dict[str, str]
    file: str = ""
    rows: str = ""  # what one row of a log or an export stands for, such as "views" or "totals"
    event: str = ""  # the event that every row records, if all are alike, as in a file of clicks
    where: dict[str, list[str]] = field(default_factory=dict)

    @property
    def titles(self) -> dict[str, str]:
        """The title of the column for each role."""
        pairs = (
            (role.strip(), x) for x, roles in self.columns.items() for role in roles.split(",")
        )
        return {role: title for role, title in pairs if role not in (NOT_USED, FILTER)}

    def titles_in(self, header: Sequence[str]) -> dict[str, str]:
        """Return {role: column title} for the mapped columns that `header` contains.

        If a role has several columns and the first is absent, the second becomes the first.
        """
        present: dict[str, str] = {}
        for role, title in sorted(self.titles.items(), key=lambda pair: pair[0].count("+")):
            role = role.rstrip("+")
            while role in present:
                role += "+"
            present |= {role: title} if title in header else {}
        return present

    def missing_from(self, header: Sequence[str], is_sparse: bool) -> list[str]:
        """Return the titles in this mapping that `header` lacks.

        With `is_sparse`, the file format omits empty columns, so unused columns may be absent.
        A sparse export may also lack columns that only some events fill, such as the order id.
        That exception does not hold if `header` has an unknown title, as a column may be renamed.
        """
        needed = list(self.titles.values() if is_sparse else self.columns)
        is_export = self.kind == "export" and "outcome" in self.titles
        if is_sparse and is_export and set(header) <= self.columns.keys():
            roles = {"outcome", "time", "user" if "user" in self.titles else "offer"}
            lacking = roles - self.titles_in(header).keys()
            needed = [title for role, title in self.titles.items() if role in lacking]
        return [title for title in dict.fromkeys([*needed, *self.where]) if title not in header]


@dataclass
class FileMapping:
    """The content of a mapping file."""

    __pydantic_config__ = _STRICT

    version: int = VERSION
    timezone: str = ""
    dates: str = ""
    currency: str = ""  # the currency of the orders, if an export has a column of currencies
    events: dict[str, str] = field(default_factory=dict)
    tables: list[TableMapping] = field(default_factory=list)


@dataclass
class ReadingOptions:
    """The command-line settings that apply to every file that one command reads.

    If `is_saved`, `mapping` was loaded from the file `path`. Otherwise, `mapping` collects the
    command's guesses about how to read the files.
    """

    mapping: FileMapping = field(default_factory=FileMapping)
    path: str | None = None
    is_saved: bool = False
    has_timezone: bool = False  # whether the user has stated the time zone
    # The day and month orders ("dmy", "mdy") that have been used to parse dates.
    date_orders: set[str] = field(default_factory=set)

    def saved_table(self, kind: str, name: str, header: list[str], is_sparse: bool) -> TableMapping:
        """Return the saved mapping for a table. Raise InputError unless exactly one fits."""
        if not (tables := [table for table in self.mapping.tables if table.kind == kind]):
            raise InputError(f"{self.path} has no table of the kind {kind}; name another mapping")
        fitting = [table for table in tables if not table.missing_from(header, is_sparse)]
        if not fitting:
            closest = max(tables, key=lambda table: len(table.columns.keys() & header))
            new = [title for title in header if title and title not in closest.columns]
            raise InputError(
                f"has no column {some(closest.missing_from(header, is_sparse))}, which "
                f"{self.path} lists" + f", and has the new {some(new)}" * bool(new) + ". Nothing "
                "was changed; correct the file or the mapping"
            )
        most = max(len(table.columns) for table in fitting)
        fitting = [table for table in fitting if len(table.columns) == most]
        by_name = [table for table in fitting if table.file == name]
        fitting = by_name or [table for table in fitting if _suits_name(table, name)]
        if len({table.event for table in fitting}) != 1:
            raise InputError(
                f"{self.path} does not say which event its rows are; add a table with "
                f"`file: {name}` and that `event`"
            )
        return fitting[0]


def _suits_name(table: TableMapping, name: str) -> bool:
    """Return False if a file's name suggests another event than the mapping gives its rows.

    For example, `bounces.csv` does not suit a mapping that takes every row for a click.
    """
    has_event_columns = {"outcome", "selects", "abandons", "bounces"} & table.titles.keys()
    events = events_in_name(name)
    return (
        bool(has_event_columns or not table.event or not events) or MEANINGS[table.event] in events
    )


_current = ContextVar[ReadingOptions | None]("reading_options", default=None)


def current_options() -> ReadingOptions:
    """Return the running command's settings for reading files, or the defaults if none runs."""
    return _current.get() or ReadingOptions()


@contextlib.contextmanager
def reading_with(path: str | None, timezone: str | None, dates: str | None) -> Iterator[None]:
    """Apply `--mapping`, `--timezone` and `--dates` to all files read inside the `with` block.

    If the mapping file does not exist and the block succeeds, write the file.
    """
    options = ReadingOptions(path=path)
    if path is not None and Path(path).exists():
        with at(path):
            options = ReadingOptions(_load(Path(path)), path, is_saved=True)
    elif path is not None and not Path(path).resolve().parent.is_dir():
        raise InputError(f"--mapping {path}: must be a file in a folder that exists")
    mapping = options.mapping
    options.has_timezone = bool(timezone) or mapping.timezone not in ("", "UTC")
    mapping.timezone, mapping.dates = timezone or mapping.timezone, dates or mapping.dates
    with at("--timezone" if timezone else f"{path}: timezone"):
        _check_timezone(mapping.timezone)
    token = _current.set(options)
    try:
        yield
    finally:
        _current.reset(token)
    if path is not None and not options.is_saved and mapping.tables:
        if len(options.date_orders) == 1:
            (mapping.dates,) = options.date_orders
        _write(path, mapping)


def _check_timezone(name: str) -> None:
    import zoneinfo

    try:
        zoneinfo.ZoneInfo(name or "UTC")
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError):
        raise InputError(f"{shown(name)} is no time zone such as America/Chicago") from None


def _write(path: str, mapping: FileMapping) -> None:
    import yaml

    data = asdict(replace(mapping, timezone=mapping.timezone or "UTC"))
    if not mapping.currency:
        del data["currency"]
    data["tables"] = [{key: x for key, x in table.items() if x} for table in data["tables"]]
    write_text(path, _HEADING + yaml.safe_dump(data, sort_keys=False, allow_unicode=True))


def _load(path: Path) -> FileMapping:
    """Read and validate a mapping file. All values stay strings, so `no` does not become False."""
    import yaml
    from pydantic import TypeAdapter, ValidationError

    try:
        data = yaml.load(path.read_bytes(), yaml.BaseLoader)
        if isinstance(data, dict) and str(data.get("version")) != str(VERSION):
            raise InputError(f"is no mapping of version {VERSION}; is it from a newer sbors?")
        mapping = TypeAdapter(FileMapping).validate_python(data)
    except (yaml.YAMLError, RecursionError) as error:
        raise InputError(f"is not valid YAML ({' '.join(str(error).split())})") from None
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(map(str, first["loc"])) or "is no mapping"
        cause = "is an unknown key" if "unexpected" in first["type"] else first["msg"]
        raise InputError(f"{key}: {cause}; docs/files.md describes a mapping") from None
    _check_word("date order", mapping.dates, DATE_ORDERS)
    mapping.events = {clean(word).casefold(): meaning for word, meaning in mapping.events.items()}
    for meaning in mapping.events.values():
        _check_word("meaning", meaning, [*MEANINGS, UNKNOWN])
    for table in mapping.tables:
        _check_word("meaning", table.event, list(MEANINGS))
        if table.kind in ("log", "export"):
            allowed = ROW_KINDS if table.kind == "log" else ("events", "one_event")
            _check_word("kind of rows", table.rows or "(none)", allowed)
        for title, roles in table.columns.items():
            for role in map(str.strip, roles.split(",")):
                _check_word("role", role.rstrip("+") or "(none)", [*ROLES, NOT_USED, FILTER])
                if table.titles.get(role, title) != title:
                    raise InputError(f"two columns have the role {role}; mark the second {role}+")
    return mapping


def _check_word(what: str, word: str, allowed: Sequence[str]) -> None:
    if word and word not in allowed:
        raise InputError(unknown(what, word, allowed))
