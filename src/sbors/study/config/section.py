"""Validation shared by all config sections: unknown keys, numeric ranges and error messages."""

from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ValidationError, model_validator

from sbors.tables.numbers import parse_given
from sbors.util import limits
from sbors.util.errors import InputError, shown, unknown

Checked = TypeVar("Checked", bound=BaseModel)

_CAUSES = {
    "missing": "is missing",
    "dict_type": "must hold keys and values",
    "string_type": "must be text",
    "bool_parsing": "must be true or false",
}


class Section(BaseModel):
    """The base class of config sections. It rejects unknown keys."""

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: object) -> object:
        if not isinstance(data, Mapping):
            raise InputError(f"must hold keys ({', '.join(cls.model_fields)})")
        for key in data:
            if key not in cls.model_fields:
                raise InputError(unknown("key", key, cls.model_fields))
        return data


def check_section(section: type[Checked], data: Mapping[str, Any]) -> Checked:
    """Validate a config section. Raise an error for its first mistake, naming key and cause."""
    try:
        return section.model_validate(data)
    except ValidationError as error:
        first = error.errors()[0]
        cause = first.get("ctx", {}).get("error") or _CAUSES.get(first["type"], first["msg"])
        if first["type"] == "literal_error":
            cause = f"must be {first['ctx']['expected']}, not {shown(first['input'])}"
        key = ".".join(map(str, first["loc"]))
        raise InputError(f"{key}: {cause}" if key else str(cause)) from None


def within(allowed: limits.Range) -> BeforeValidator:
    """Return a Pydantic validator that parses a number and checks that it is in range."""
    return BeforeValidator(allowed.parse)


def parse_interval(value: object, allowed: limits.Range) -> tuple[float, float]:
    """Validate `[lowest, highest]`, and return the two bounds."""
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise InputError(f"must be [lowest, highest], not {shown(value)}")
    low, high = (parse_given(end, allowed) for end in value)
    if low > high:
        raise InputError(f"must be [lowest, highest], but {low:g} is above {high:g}")
    return low, high


def listed(value: object) -> list[Any]:
    """Return the value as a non-empty list, wrapping a single value if necessary."""
    values = list(value) if isinstance(value, list | tuple) else [value]
    if not values or value is None:
        raise InputError("must not be empty")
    return values
