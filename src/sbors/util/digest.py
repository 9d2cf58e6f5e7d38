"""Short digests of values and of source files."""

import ast
import functools
import hashlib
import json
from collections.abc import Iterable
from pathlib import Path

PACKAGE = Path(__file__).parents[1]


def digest(value: object) -> str:
    """Return 16 hex digits that stand for a JSON value, whatever the order of its keys."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


def digest_code(sources: Iterable[str | bytes]) -> str:
    """Digest what Python sources do. Their comments, docstrings and layout do not count."""
    return digest(sorted(map(_digest_source, sources)))


def simulator_files() -> list[Path]:
    """Return the source files of all that is compiled."""
    folders = "compiled", "core", "policies"
    return [path for folder in folders for path in (PACKAGE / folder).rglob("[!.]*.py")]


@functools.cache
def _digest_source(source: str | bytes) -> str:
    return digest(_outline(ast.parse(source)))


def _outline(node: object) -> object:
    """Turn a syntax tree into lists. Empty fields are left out, since new Pythons add some."""
    if isinstance(node, ast.Constant):
        return repr(node.value)
    if isinstance(node, ast.AST):
        fields = ((name, _outline(value)) for name, value in ast.iter_fields(node))
        return [type(node).__name__, *(field for field in fields if field[1])]
    if isinstance(node, list):
        return [_outline(member) for member in node if not _is_docstring(member)]
    return node


def _is_docstring(node: object) -> bool:
    return isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
