"""Reading and writing `expected/`: CSV tables, and a manifest of what produced them."""

import csv
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from pydantic import BaseModel, Field, ValidationError

from sbors.tables.formats.text import open_text
from sbors.util.atomic import write_text
from sbors.util.digest import digest
from sbors.util.errors import InputError
from sbors.util.spreadsheet import unguard, write_csv

VERSION = 1
MANIFEST = "manifest.json"
RUNS = "runs.csv"  # the file of frozen results that has one row for each cell

_NAME_COLUMNS = (
    "experiment",
    "scenario",
    "algorithm",
    "setting",
    "label",
    "other",
    "item",
    "claim",
)
_REMEDY = "restore it, or freeze again"

Row = dict[str, str]
Key = tuple[str, ...]


class FrozenTable(NamedTuple):
    """A table of frozen results, with all values as strings. `keys` names its primary key."""

    header: list[str]
    keys: list[str]
    rows: list[Row]

    @property
    def checksum(self) -> str:
        return digest(
            [{name: _normalised(name, text) for name, text in row.items()} for row in self.rows]
        )

    def by_key(self, keys: list[str] | None = None) -> dict[Key, Row]:
        names = keys or self.keys
        return {
            tuple(_normalised(name, row.get(name, "")) for name in names): row for row in self.rows
        }


def _normalised(column: str, text: str) -> str:
    """Normalise a value, since a spreadsheet saves 1.0 as 1 and False as FALSE.

    Values in the columns that hold names are returned unchanged.
    """
    if column in _NAME_COLUMNS:
        return text
    try:
        return f"{float(text):.15g}"
    except ValueError:
        return text.lower()


class Origin(BaseModel):
    """The config, code and packages that produced some results.

    `verify` reports changes in these to help explain a mismatch, but never fails because of them.
    """

    config: dict[str, str]  # the config's values as JSON, by dotted key
    code: dict[str, str]  # a digest of each source file, by file name
    packages: dict[str, str]


class FrozenResults(NamedTuple):
    """The frozen results of one study. `edited` names the tables that fail their checksums."""

    tables: dict[str, FrozenTable]
    origin: Origin
    edited: list[str]


class _TableInfo(BaseModel):
    keys: list[str]
    columns: list[str]
    rows: int
    checksum: str


class _Version(BaseModel):
    version: int = Field(ge=1)


class Manifest(_Version):
    tables: dict[str, _TableInfo]
    origin: Origin


def is_frozen(folder: Path) -> bool:
    return (folder / MANIFEST).exists()


def write_record(folder: Path, tables: Mapping[str, FrozenTable], origin: Origin) -> None:
    """Write the frozen tables, then a manifest of checksums that reveals an interrupted write."""
    if not is_frozen(folder):
        for name in (name for name in tables if (folder / name).exists()):
            cause = f"has no {MANIFEST}, so its {name} may be a file of your own"
            raise InputError(f"{folder}: {cause}; move or delete the folder, and freeze again")
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in tables.items():
        write_csv(folder / name, table.header, (map(row.get, table.header) for row in table.rows))
    info = {
        name: _TableInfo(keys=x.keys, columns=x.header, rows=len(x.rows), checksum=x.checksum)
        for name, x in tables.items()
    }
    manifest = Manifest(version=VERSION, tables=info, origin=origin)
    write_text(folder / MANIFEST, manifest.model_dump_json(indent=1) + "\n")


def read_record(folder: Path) -> FrozenResults:
    manifest = read_manifest(folder)
    tables, edited = {}, []
    for name, info in manifest.tables.items():
        table = tables[name] = read_table(folder / name, info.keys, info.columns)
        if len(table.rows) != info.rows:
            cause = f"the number of rows is {len(table.rows):,}, but {info.rows:,} were frozen"
            raise InputError(f"{folder / name}: {cause}; {_REMEDY}")
        if table.checksum != info.checksum:
            edited.append(name)
    return FrozenResults(tables, manifest.origin, edited)


def read_manifest(folder: Path) -> Manifest:
    path = folder / MANIFEST
    if not path.exists():
        raise InputError(f"{path}: does not exist; the target freeze records the expected results")
    with open_text(path) as file:
        text = file.read()
    try:
        if _Version.model_validate_json(text).version > VERSION:
            raise InputError(f"{path}: was written by a newer sbors; upgrade sbors")
        manifest = Manifest.model_validate_json(text)
    except ValidationError as error:
        problem = error.errors()[0]
        cause = ": ".join([*map(str, problem["loc"]), problem["msg"]])
        raise InputError(f"{path}: is damaged ({cause}); {_REMEDY}") from None
    if RUNS not in manifest.tables or any(Path(name).name != name for name in manifest.tables):
        raise InputError(f"{path}: does not list its tables; {_REMEDY}")
    return manifest


def read_table(path: Path, keys: list[str], columns: Sequence[str] = ()) -> FrozenTable:
    """Read a CSV table that sbors wrote. Raise an error if it lacks any of `keys` or `columns`."""
    with open_text(path) as file:
        try:
            header, *lines = [line for line in csv.reader(file) if line] or [[]]
        except csv.Error as error:
            raise InputError(f"{path}: is not CSV: {error}") from None
    if absent := [name for name in [*keys, *columns] if name not in header]:
        hint = "; its separator must be a comma" * (len(header) == 1)
        raise InputError(f"{path}: lacks the column {absent[0]}{hint}")
    for number, line in enumerate(lines, start=2):
        if len(line) != len(header):
            raise InputError(f"{path}, row {number}: has {len(line)} of {len(header)} columns")
    table = FrozenTable(
        header, keys, [dict(zip(header, map(unguard, x), strict=True)) for x in lines]
    )
    if len(table.by_key()) < len(lines):
        raise InputError(f"{path}: two rows have the same {', '.join(keys[:3])} and setting")
    return table
