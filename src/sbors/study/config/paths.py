"""Paths as a config names them."""

import os
import re
from pathlib import Path

from sbors.util.errors import InputError

_VARIABLE = re.compile(r"\$(?:([A-Za-z_]\w*)|\{(\w+)\})")


def expanded(name: str, folder: Path) -> Path:
    """Return the path from this folder, with `~` and `$VARIABLE` expanded as a shell would.

    A file whose name really has a `$` keeps it.
    """

    def value(match: re.Match[str]) -> str:
        variable = match[1] or match[2]
        if not os.environ.get(variable):
            raise InputError(f"{name}: the environment variable {variable} is not set")
        return os.environ[variable]

    text = name if os.path.lexists(folder / name) else _VARIABLE.sub(value, name)
    try:
        return folder / Path(text).expanduser()
    except RuntimeError:
        raise InputError(f"{name}: there is no such home folder") from None
