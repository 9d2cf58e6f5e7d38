"""Loading a user's Python files: policies, user models and figure scripts."""

import ast
import re
import sys
from collections.abc import Iterable
from pathlib import Path
from types import ModuleType
from typing import TypeVar

from sbors.core.own_code import OwnCode
from sbors.tables.formats.text import open_text
from sbors.util.digest import digest, digest_code
from sbors.util.errors import InputError, blame_line

Code = TypeVar("Code", bound=OwnCode)


def load_all(paths: Iterable[Path], *kinds: type[Code]) -> tuple[dict[str, Code], dict[str, str]]:
    """Load the policies, agents or user models (`kinds`) that a user's Python files define.

    Return two mappings by name: the definitions, and the digests of their files' code.
    """
    by_name: dict[str, Code] = {}
    sources = {}
    for path in dict.fromkeys(paths):
        defined, source = load(path, *kinds)
        for code in defined:
            if code.name in by_name:
                raise code.mistake(f"is also defined in {by_name[code.name].file}")
            by_name[code.name], sources[code.name] = code, source
    return by_name, sources


def read_source(path: Path) -> tuple[str, ast.Module]:
    """Return the text of a Python file, and its syntax tree."""
    with open_text(path) as file:
        source = file.read().replace("\r\n", "\n")
    try:
        return source, ast.parse(source)
    except SyntaxError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}") from None


def run_file(path: Path) -> tuple[ModuleType, str]:
    """Execute a Python file as a module, and return the module and its source text."""
    source, tree = read_source(path)
    name = f"_sbors_{digest(source)}"
    module = sys.modules[name] = ModuleType(name)
    module.__file__ = str(path)
    with blame_line(path):
        exec(compile(tree, str(path), "exec"), vars(module))
    return module, source


def load(path: Path, *kinds: type[Code]) -> tuple[list[Code], str]:
    """Execute a user's file. Return its objects of the classes `kinds`, and its code's digest."""
    module, source = run_file(path)
    values = vars(module).values()
    defined = list(dict.fromkeys(v for v in values if isinstance(v, kinds) and v.file == path))
    if not defined:
        marks = " or ".join(f"@{kind.decorator}" for kind in kinds)
        raise InputError(f"{path}: defines no {kinds[0].kind}; put {marks} above the definition")
    for code in defined:
        if not re.fullmatch(r"\w+", code.name):
            raise code.mistake("needs a name: define it with def")
    return defined, digest_code([source])
