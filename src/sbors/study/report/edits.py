"""Noticing that a user has edited the executed notebook, and keeping the edited one."""

import json
import shutil
from datetime import datetime
from pathlib import Path
from typing import Any

from sbors.util.digest import digest

_KEY = "sbors_cells"  # in the notebook's metadata


def mark_as_unedited(notebook: Any) -> None:
    notebook["metadata"][_KEY] = _cells(notebook)


def keep_if_edited(path: Path) -> str | None:
    """Copy a notebook whose cells are not those that the workflow wrote, and say where to."""
    if not path.exists():
        return None
    try:
        notebook = json.loads(path.read_bytes())
        if notebook["metadata"][_KEY] == _cells(notebook):
            return None
    except (ValueError, LookupError, TypeError):
        pass  # Without the mark nobody can tell, so the notebook counts as edited.
    copies = sorted(path.parent.glob(f"{path.stem}-edited-*.ipynb"))
    if any(copy.read_bytes() == path.read_bytes() for copy in copies):
        return None
    copy = path.with_stem(f"{path.stem}-edited-{datetime.now():%Y-%m-%d-%H%M%S}-{len(copies) + 1}")
    shutil.copy2(path, copy)
    return f"{path.name} may hold your edits, so a copy is kept as {copy}"


def _cells(notebook: Any) -> str:
    """Running the cells again changes their outputs, and is no edit."""
    return digest([[cell["cell_type"], "".join(cell["source"])] for cell in notebook["cells"]])
