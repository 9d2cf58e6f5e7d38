"""Short digests of values and of source files."""

import ast
import functools
import hashlib
import json
from collections.abc import Iterable
from pathlib import Path

PACKAGE = Path(__file__).parents[1]


def digest(value: object) -> str:
    """Return a 16-digit hex hash of a JSON value. The order of dict keys does not affect it."""
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:16]


def digest_code(sources: Iterable[str | bytes]) -> str:
    """Return a hash of Python sources that ignores their comments, docstrings and formatting."""
    return digest(sorted(map(_digest_source, sources)))


def simulator_files() -> list[Path]:
    """Return the paths of the simulator's source files: all the code that Numba compiles."""
    folders = "compiled", "core", "policies"
    return [path for folder in folders for path in (PACKAGE / folder).rglob("[!.]*.py")]


@functools.cache
def _digest_source(source: str | bytes) -> str:
    return digest(_outline(ast.parse(source)))


def _outline(node: object) -> object:
    """Convert a syntax tree to nested lists, without docstrings.

    Empty fields are omitted, because newer Python versions add fields that would change the hash.
    """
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
