"""Finding the local modules and installed packages that a user's Python files import."""

import ast
import sys
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from sbors.study.config.own_files import read_source
from sbors.study.grid.study import Study, files_in


class Imports(NamedTuple):
    files: list[Path]  # the user's Python files, and all local modules that they import
    packages: list[str]  # distribution names of the third-party packages that the files import


def imports_of(study: Study) -> Imports:
    """Return all that a study's policies, user models and figure scripts import, recursively."""
    config = study.config
    pending = files_in(
        [*config.policies, *config.user_models, *config.figures.scripts], study.folder
    )
    files: list[Path] = []
    modules: set[str] = set()
    while pending:
        if (path := pending.pop()) in files:
            continue
        files.append(path)
        for module in _imported(path):
            local = [file for folder in (path.parent, Path()) for file in _files(folder, module)]
            pending += local
            modules |= set() if local else {module}
    return Imports(files, _packages(modules - sys.stdlib_module_names - {"sbors"}))


def _imported(path: Path) -> Iterator[str]:
    for node in ast.walk(read_source(path)[1]):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module.partition(".")[0]


def _files(folder: Path, module: str) -> list[Path]:
    return [*folder.glob(f"{module}.py"), *folder.glob(f"{module}/**/[!.]*.py")]


def _packages(modules: Iterable[str]) -> list[str]:
    providers = metadata.packages_distributions() if modules else {}
    return sorted({name for module in modules for name in providers.get(module, [])})
