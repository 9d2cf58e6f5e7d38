"""A recommender's saved state: versioned JSON."""

import json
from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from sbors.errors import InputError
from sbors.files.atomic import write_text
from sbors.files.text import FilePath, open_text
from sbors.learning.state import MEMORY

FORMAT = "sbors-recommender"
VERSION = 1

_Count = Annotated[int, Field(ge=0, lt=2**53)]
_Real = float | Literal["inf", "-inf", "nan"]  # JSON has no words for these three.


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)


class Item(_Strict):
    """An item and what was observed of it. A removed item keeps its counts."""

    name: str
    revenue: float
    selects: _Count
    skips: _Count
    guess: _Real
    removed: bool
    memory: list[_Real] = []  # written only for a policy that asks for `item_memory`


class Snapshot(_Strict):
    """All that a recommender needs to go on."""

    format: str = FORMAT
    version: int = VERSION
    algorithm: str
    parameters: dict[str, int | float | str]
    c: float
    max_length: int | None
    recommended: _Count
    answered: _Count
    stays: _Count
    leaves: _Count
    stream: Annotated[str, Field(pattern="^[0-9a-f]{16}$")]
    memory: Annotated[list[_Real], Field(min_length=MEMORY, max_length=MEMORY)]
    items: list[Item]


def storable(number: float) -> _Real:
    """Return the number, or its name if it is not finite. `float` undoes it."""
    return number if number - number == 0 else str(number)  # type: ignore[return-value]


def write_snapshot(path: FilePath, snapshot: Snapshot) -> None:
    """Replace the file in one step."""
    content = snapshot.model_dump()
    for item in content["items"]:
        if not item["memory"]:
            del item["memory"]
    write_text(path, json.dumps(content, indent=1, allow_nan=False) + "\n")


def read_snapshot(path: FilePath) -> Snapshot:
    """Read and check a file of this or an earlier version."""
    with open_text(path) as file:
        text = file.read()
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
    if version != VERSION:
        raise InputError(f"{path}: is damaged: it has no valid version")
    try:
        return Snapshot.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        key = ".".join(map(str, first["loc"]))
        raise InputError(f"{path}: is damaged: {key}: {first['msg']}") from None
