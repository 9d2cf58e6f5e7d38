"""Detecting a user's edits to the executed notebook, and backing up the edited version."""

import json
import shutil
from datetime import datetime
from pathlib import Path
from typing import Any

from sbors.util.digest import digest

# A notebook's metadata stores a hash of its original source under this key, to detect edits.
_KEY = "sbors_cells"


def mark_as_unedited(notebook: Any) -> None:
    notebook["metadata"][_KEY] = _source_digest(notebook)


def keep_if_edited(path: Path) -> str | None:
    """Back up the notebook if it was edited. Return a message naming the new copy, or None."""
    if not path.exists():
        return None
    try:
        notebook = json.loads(path.read_bytes())
        if notebook["metadata"][_KEY] == _source_digest(notebook):
            return None
    except (ValueError, LookupError, TypeError):
        pass  # A notebook without a readable digest of its cells is treated as edited.
    copies = sorted(path.parent.glob(f"{path.stem}-edited-*.ipynb"))
    if any(copy.read_bytes() == path.read_bytes() for copy in copies):
        return None
    copy = path.with_stem(f"{path.stem}-edited-{datetime.now():%Y-%m-%d-%H%M%S}-{len(copies) + 1}")
    shutil.copy2(path, copy)
    return f"{path.name} may hold your edits, so a copy is kept as {copy}"


def _source_digest(notebook: Any) -> str:
    """Hash the type and source of each notebook cell, but not outputs, which a rerun changes."""
    return digest([[cell["cell_type"], "".join(cell["source"])] for cell in notebook["cells"]])
