"""What a user's Python files import: modules that lie beside them, and installed packages."""

import ast
import sys
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from sbors.study.config.own_files import read_source
from sbors.study.grid.study import Study, files_in


class Imports(NamedTuple):
    files: list[Path]  # the user's files, and all local modules that they need
    packages: list[str]  # the names under which the others are installed


def imports_of(study: Study) -> Imports:
    """Follow the `import` statements of a study's policies, user models and scripts."""
    config = study.config
    waiting = files_in(
        [*config.policies, *config.user_models, *config.figures.scripts], study.folder
    )
    files: list[Path] = []
    modules: set[str] = set()
    while waiting:
        if (path := waiting.pop()) in files:
            continue
        files.append(path)
        for module in _imported(path):
            local = [file for folder in (path.parent, Path()) for file in _files(folder, module)]
            waiting += local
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
