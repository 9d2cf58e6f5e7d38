"""Collecting a study's config and the files it refers to, with paths that work on any machine."""

import json
import os
from pathlib import Path
from typing import Any

from sbors.study.config.section import listed
from sbors.study.config.yaml_file import to_yaml
from sbors.study.grid.study import Study, files_in
from sbors.study.pipeline.reproduce.imports import imports_of
from sbors.util.errors import InputError


def portable_files(study: Study, name: str) -> dict[str, bytes]:
    """Return the bytes of a study's config (as `<name>.yaml`) and the files it needs, by path."""
    # Make a deep copy of the config, with its numbers converted to text.
    config = json.loads(json.dumps(study.written), parse_int=str, parse_float=str)
    config.pop("pathvars", None)
    files = _ArchivedFiles(study.folder, f"outside/{name}")
    figures = config.get("figures") or {}
    for section, key in (config, "policies"), (config, "user_models"), (figures, "scripts"):
        if section.get(key):
            section[key] = [files.add_named(path) for path in listed(section[key])]
    if figures.get("style") and files_in([figures["style"]], study.folder)[0].is_file():
        figures["style"] = files.add_named(figures["style"])
    for scenario in config["scenarios"].values():
        if scenario.get("catalog"):
            scenario["catalog"] = files.add_named(scenario["catalog"])
    for entry in study.entries:
        swept: Any = dict(entry.variant.changes).get("catalog")
        if swept and files.add_named(swept) != swept:
            raise InputError(
                f"{study.source}: experiments.{entry.experiment}.vary.catalog: {swept} is part of "
                "a scenario's name, so it must be a relative path within the config's folder"
            )
    for path in imports_of(study).files:
        files.add_module(path)
    contents = {place: path.read_bytes() for place, path in files.paths.items()}
    return contents | {f"{name}.yaml": to_yaml(config).encode()}


class _ArchivedFiles:
    """The files to archive, by their paths in the archive.

    A file inside the study's folder keeps its relative path. Files from other folders go into
    numbered archive folders, whose names start with the argument `outside`.
    """

    def __init__(self, folder: Path, outside: str) -> None:
        self.paths: dict[str, Path] = {}
        self._folder, self._outside = folder, outside
        self._places = {_absolute(folder): Path()}

    def add_named(self, name: str) -> str:
        """Archive a file that the config names. Return the path to write in the config's copy."""
        path = _absolute(files_in([name], self._folder)[0])
        if not any(map(path.is_relative_to, self._places)):
            self._places[path.parent] = Path(f"{self._outside}-{len(self._places)}")
        place = self._add(path, self._places)
        return name if Path(name) == Path(place) else place

    def add_module(self, path: Path) -> None:
        """Archive a Python module that lies beside its importer or in the working directory."""
        self._add(_absolute(path), self._places | {Path.cwd(): Path()})

    def _add(self, path: Path, places: dict[Path, Path]) -> str:
        folder = next(folder for folder in places if path.is_relative_to(folder))
        place = (places[folder] / path.relative_to(folder)).as_posix()
        self.paths[place] = path
        return place


def _absolute(path: Path) -> Path:
    """Return the normalised absolute path. Symlinks are not resolved, so they keep their names."""
    return Path(os.path.normpath(path.absolute()))
