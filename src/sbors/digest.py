"""Short digests of values and of source files."""

import hashlib
import json
from collections.abc import Iterable
from pathlib import Path

PACKAGE = Path(__file__).parent


def digest(value: object) -> str:
    """Return 16 hex digits that stand for a JSON value, whatever the order of its keys."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


def digest_files(paths: Iterable[Path]) -> str:
    """Digest the files' contents, wherever they lie and whatever their line endings."""
    contents = (path.read_bytes().replace(b"\r\n", b"\n") for path in paths)
    return digest(sorted(hashlib.sha256(content).hexdigest() for content in contents))
