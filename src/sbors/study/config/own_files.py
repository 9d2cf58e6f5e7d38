"""Loading a user's Python files: policies, user models and the scripts of figures."""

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
    """Return what the files define, and a digest of the code of each, by name."""
    found: dict[str, Code] = {}
    sources = {}
    for path in dict.fromkeys(paths):
        defined, source = load(path, *kinds)
        for code in defined:
            if code.name in found:
                raise code.mistake(f"is also defined in {found[code.name].file}")
            found[code.name], sources[code.name] = code, source
    return found, sources


def read_source(path: Path) -> tuple[str, ast.Module]:
    """Return the text of a Python file, and its syntax tree."""
    with open_text(path) as file:
        source = file.read().replace("\r\n", "\n")
    try:
        return source, ast.parse(source)
    except SyntaxError as error:
        raise InputError(f"{path}, line {error.lineno}: {error.msg}") from None


def run_file(path: Path) -> tuple[ModuleType, str]:
    """Run a Python file as a module. Return that, and the source that ran."""
    source, tree = read_source(path)
    name = f"_sbors_{digest(source)}"
    module = sys.modules[name] = ModuleType(name)
    module.__file__ = str(path)
    with blame_line(path):
        exec(compile(tree, str(path), "exec"), vars(module))
    return module, source


def load(path: Path, *kinds: type[Code]) -> tuple[list[Code], str]:
    """Run the file. Return what it defines of these kinds, and a digest of the code that ran."""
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
