"""Resolving the file paths in a config."""

import os
import re
from pathlib import Path

from sbors.util.errors import InputError

_VARIABLE = re.compile(r"\$(?:([A-Za-z_]\w*)|\{(\w+)\})")


def expanded(name: str, folder: Path) -> Path:
    """Resolve a path relative to `folder`, expanding `~` and `$VARIABLE` as a shell would.

    If a file exists under the literal name, a `$` in the name is not expanded.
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
