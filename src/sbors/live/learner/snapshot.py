"""A recommender's saved state: versioned JSON."""

import base64
import json
import math
import os
import re
import zlib
from pathlib import Path
from typing import Annotated, Any, Literal

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from sbors.core.learning.state import MEMORY
from sbors.store.address import is_store
from sbors.tables.formats.source import FilePath
from sbors.tables.formats.text import open_text
from sbors.util.arrays import Floats
from sbors.util.atomic import remove_abandoned, write_text
from sbors.util.errors import InputError

FORMAT = "sbors-recommender"
VERSION = 4

_Count = Annotated[int, Field(ge=0, lt=2**53)]
_Sum = Annotated[float, Field(ge=0, lt=2**53)]  # With a half-life, counts are fractional.
_Belief = Annotated[float, Field(ge=0, le=1e30)]
_Real = float | Literal["inf", "-inf", "nan"]  # JSON has no literals for non-finite numbers.
_Memory = Annotated[list[_Real], Field(min_length=MEMORY, max_length=MEMORY)]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)


class Item(_Strict):
    """An item in a snapshot, with its counts. A removed item keeps its counts."""

    name: str | int
    revenue: float
    selects: _Sum
    skips: _Sum
    guess: _Real
    removed: bool
    memory: list[_Real] = []  # the numbers, if any, that the policy stores for this item


class SnapshotRow(_Strict):
    """One saved row of a learner's sums: the counts of one segment, or of all users."""

    segment: str | None
    faded: _Count  # the learner's total number of visits when decay was last applied to this row
    memory: _Memory
    lines: str  # this row of the sums, as zlib-compressed doubles in base64


class Merged(_Strict):
    """A version vector that says which visits of which recommenders a state includes."""

    # For each recommender's id, this has the sequence number of its latest mark that was merged.
    writers: dict[str, _Count] = {}
    forgotten: str = ""  # the newest recommender id that was dropped to save space, if any


class SavedMark(_Strict):
    """A mark in a snapshot: the counts at one save, copy or fork since the last `sync`."""

    sums: str | None  # the sums as compressed text, or None if they were dropped to save space
    answered: _Count
    recommended: _Count
    writer: str
    number: _Count


class Snapshot(_Strict):
    """The JSON schema of a saved recommender, with everything needed to resume it."""

    format: str = FORMAT
    version: int = VERSION
    algorithm: str
    parameters: dict[str, int | float | str]
    options: dict[str, bool | float | str]  # only the options that differ from their defaults
    c: float
    max_length: int | None
    recommended: _Count
    answered: _Count
    stays: _Sum
    leaves: _Sum
    stream: Annotated[str, Field(pattern="^[0-9a-f]{16}$")]
    seeded: bool
    memory: _Memory
    merged: Merged
    marks: list[SavedMark]  # the marks recorded since the recommender last called `sync`
    features: _Count
    # These are the estimates from `adapt` or, without `adapt`, ρ between segments for u and for q.
    found: list[_Belief]
    items: list[Item]
    rows: list[SnapshotRow]  # the rows of the sums; empty with default options and no features


def _from_version_1(data: dict[str, Any]) -> dict[str, Any]:
    """Migrate a snapshot from version 1, which lacked fields such as `options` and `seeded`."""
    new = {"options": {}, "seeded": False, "merged": [], "features": 0, "rows": []}
    return data | new | {"version": 2, "scatter": [0.0, 0.0]}


def _from_version_2(data: dict[str, Any]) -> dict[str, Any]:
    """Migrate a snapshot from version 2, which had no `adapt` or marks, and kept sums as lists."""
    rows = [row | {"lines": packed(np.array(row["lines"], float))} for row in data["rows"]]
    others = {key: value for key, value in data.items() if key != "scatter"}
    others |= {"merged": {"writers": dict.fromkeys(data["merged"], 0)}, "marks": []}
    return others | {"version": 3, "found": data["scatter"], "rows": rows}


def _from_version_3(data: dict[str, Any]) -> dict[str, Any]:
    """Migrate a snapshot from version 3, where `adapt` did not track `level` or late events."""
    added = [0.0] * 22 if "adapt" in data["options"] else []
    return data | {"version": 4, "found": data["found"] + added}


_MIGRATIONS = _from_version_1, _from_version_2, _from_version_3


def packed(numbers: Floats) -> str:
    """Encode an array as base64 text of little-endian doubles, compressed since many are 0."""
    return base64.b64encode(zlib.compress(numbers.astype("<f8").tobytes(), 1)).decode()


def unpacked(text: str, shape: tuple[int, ...]) -> Floats | None:
    """Decode compressed base64 text to an array of this shape. Return None if that fails."""
    try:
        data = zlib.decompressobj().decompress(base64.b64decode(text), 8 * math.prod(shape) + 1)
        return np.frombuffer(data, "<f8").reshape(shape)
    except (ValueError, zlib.error):
        return None


def storable(number: float) -> _Real:
    """Return a finite number as it is, and otherwise "inf", "-inf" or "nan", for JSON."""
    return number if number - number == 0 else str(number)  # type: ignore[return-value]


def as_text(snapshot: Snapshot) -> str:
    """Return a snapshot as JSON text. Integral counts are written without a decimal point."""
    content = snapshot.model_dump()
    for part in content, *content["items"]:
        for key in {"selects", "skips", "stays", "leaves"} & part.keys():
            part[key] = part[key] if part[key] % 1 else int(part[key])
        if not part["memory"]:
            del part["memory"]
    return json.dumps(content, indent=1, allow_nan=False) + "\n"


def write_snapshot(path: FilePath, snapshot: Snapshot) -> None:
    """Write a snapshot atomically, and delete temporary files that killed processes left."""
    write_text(path, as_text(snapshot))
    remove_abandoned(Path(os.path.realpath(path)).parent)


def is_snapshot(source: object) -> bool:
    """Return whether `source` is the path of a saved state, rather than a log or a store."""
    if not isinstance(source, str | os.PathLike) or not os.path.isfile(source):  # noqa: PTH113
        return False
    if is_store(source):
        return False
    with Path(source).open("rb") as file:
        return bool(re.search(rf'"format":\s*"{FORMAT}"'.encode(), file.read(200)))


def read_snapshot(path: FilePath) -> Snapshot:
    """Read and validate a snapshot file of the current or an earlier version."""
    with open_text(path) as file:
        return parse_snapshot(file.read(), str(path))


def parse_snapshot(text: str, path: str) -> Snapshot:
    """Parse, migrate and validate a snapshot's JSON. `path` names the source in error messages."""
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: is cut short or damaged, and not valid JSON ({error})") from None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise InputError(f"{path}: is not a recommender's saved state")
    version = data.get("version")
    if isinstance(version, int) and version > VERSION:
        raise InputError(
            f"{path}: was saved by a newer sbors (state version {version}; this one reads up to "
            f"{VERSION}); upgrade sbors"
        )
    if version not in range(1, VERSION + 1):
        raise InputError(f"{path}: is damaged: it has no valid version")
    try:
        for migrate in _MIGRATIONS[int(data["version"]) - 1 :]:
            data = migrate(data)
    except KeyError as error:
        raise InputError(f"{path}: is damaged: {error.args[0]}: Field required") from None
    except (TypeError, ValueError):
        cause = "its rows or its key merged have the wrong form"
        raise InputError(f"{path}: is damaged: {cause}") from None
    try:
        return Snapshot.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(map(str, first["loc"]))
        raise InputError(f"{path}: is damaged: {key}: {first['msg']}") from None
