"""The stored results of the searches and the contest, in files named by their inputs' digests."""

import copy
import functools
import json
import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from sbors.core.counts.options import parse_options
from sbors.core.parameters import Value
from sbors.policies import RECOMMENDED
from sbors.study.grid.cell import Cell
from sbors.study.grid.run_file import DamagedFile
from sbors.study.grid.sources import source_of
from sbors.study.tuning.plan import TuningPlan
from sbors.study.tuning.search import Candidate, search
from sbors.util.arrays import Floats
from sbors.util.atomic import write_text
from sbors.util.digest import digest
from sbors.util.errors import InputError

VERSION = 1
DEFAULT, TUNED, ADAPT = "default", "tuned", "adapt"


class Heat(NamedTuple):
    """One cell of the contest: an algorithm at one setting, on one scenario's test instances."""

    algorithm: str
    setting: str  # DEFAULT, TUNED, or ADAPT (the default parameters with `adapt` on)
    scenario: str


class TuningStore:
    """The result files of the parameter searches and the contest, under `tune/runs/`."""

    def __init__(self, folder: Path, plan: TuningPlan) -> None:
        self.folder, self.plan = folder, plan
        self._inputs: dict[str, Path] = {}

    def reading(self, files: Iterable[str]) -> "TuningStore":
        """Return a copy of this object that reads only `files`, the inputs of a Snakemake job."""
        store = copy.copy(self)
        store._inputs = {path.name: path for path in map(Path, files)}
        return store

    @functools.cached_property
    def searches(self) -> dict[str, str]:
        """The name of each tunable algorithm's search, as used in the search's result file name."""
        code, names = source_of("search"), {}
        for name, contestant in self.plan.contestants.items():
            cells = [
                self.plan.cell(name, s, {}, training=True) for s in self.plan.scenarios.values()
            ]
            if ranges := contestant.ranges:
                identity = [code, self.plan.budget, ranges, sorted(cell.name for cell in cells)]
                names[name] = _name(name, identity)
        return names

    @functools.cached_property
    def heats(self) -> dict[Heat, str]:
        """The name of each heat of the contest, as used in the heat's result file name."""
        names = {}
        for name, contestant in self.plan.contestants.items():
            defaults = contestant.policy.resolve({})
            for scenario, items in self.plan.scenarios.items():
                cell = self.plan.cell(name, items, defaults, training=False)
                identity = [cell.name, self.plan.seeds]
                names[Heat(name, DEFAULT, scenario)] = _name(name, identity)
                if name == RECOMMENDED:
                    adapting = [identity, source_of("adapt")]
                    names[Heat(name, ADAPT, scenario)] = _name(f"{name}-adapt", adapting)
                if name in self.searches:
                    tuned = _name(f"{name}-tuned", [identity, self.searches[name]])
                    names[Heat(name, TUNED, scenario)] = tuned
        return names

    def path(self, kind: str, name: str) -> Path:
        """Return the path of a result file. `kind` is "search", or "heat" for a contest cell."""
        return self.folder / f"{kind}-{name}.json"

    def algorithm_of(self, name: str) -> str:
        """Return the algorithm whose parameter search has the result file `search-<name>.json`."""
        return _key_of(name, self.searches)

    def heat_of(self, name: str) -> Heat:
        """Return a heat whose results are stored under `name`. Identical heats share a name."""
        return _key_of(name, self.heats)

    def needs(self, heat: Heat) -> list[Path]:
        """Return the files that are needed to compute a heat (a cell of the contest).

        A heat with tuned parameters needs the result of its algorithm's search. It also needs the
        heat with default parameters, whose regrets it reuses if the search chose the defaults.
        """
        if heat.setting != TUNED:
            return []
        default = self.heats[heat._replace(setting=DEFAULT)]
        return [self.path("search", self.searches[heat.algorithm]), self.path("heat", default)]

    def compute_search(self, algorithm: str, path: Path) -> None:
        trials = [trial._asdict() for trial in search(self.plan, algorithm)]
        _write(path, trials)

    def compute_heat(self, heat: Heat, path: Path) -> None:
        default = heat._replace(setting=DEFAULT)
        if heat.setting == TUNED and self.parameters(heat) == self.parameters(default):
            regrets = self.regrets(default).tolist()
        else:
            cell = self.cell(heat)
            regrets = [cell.run(seed)[-1, 0] for seed in range(self.plan.seeds)]
        _write(path, regrets)

    def cell(self, heat: Heat) -> Cell:
        scenario = self.plan.scenarios[heat.scenario]
        cell = self.plan.cell(heat.algorithm, scenario, self.parameters(heat), training=False)
        return replace(cell, options=parse_options({"adapt": heat.setting == ADAPT}))

    def trials(self, algorithm: str) -> list[Candidate]:
        path = self._inputs[self.path("search", self.searches[algorithm]).name]
        return [Candidate(**trial) for trial in read_values(path)]

    def parameters(self, heat: Heat) -> dict[str, Value]:
        winner = self.trials(heat.algorithm)[0].parameters if heat.setting == TUNED else {}
        return self.plan.contestants[heat.algorithm].policy.resolve(winner)

    def regrets(self, heat: Heat) -> Floats:
        return np.array(read_values(self._inputs[self.path("heat", self.heats[heat]).name]))


def _name(words: str, identity: object) -> str:
    return f"{re.sub(r'[^A-Za-z0-9_-]', '', words)[:100]}-{digest(identity)}"


def _key_of(name: str, names: dict[Any, str]) -> Any:
    for key, value in names.items():
        if value == name:
            return key
    raise InputError(f"{name} is not in the contest; has the config been edited?")


def _write(path: Path, values: list[Any]) -> None:
    content = {"version": VERSION, "values": values, "checksum": digest([path.name, values])}
    write_text(path, json.dumps(content) + "\n")


def read_values(path: Path) -> list[Any]:
    """Read a tuning result file. The checksum covers the file's name, so a renamed copy fails."""
    try:
        content = json.loads(path.read_bytes())
        version, values = int(content["version"]), list(content["values"])
    except (ValueError, KeyError, TypeError):
        raise DamagedFile(path, "it cannot be read") from None
    if version > VERSION:
        raise InputError(f"{path}: was written by a newer sbors; upgrade sbors")
    checksum = digest([path.name, values])
    if content.get("checksum", checksum) != checksum:  # Older files have no checksum.
        raise DamagedFile(path, "its name and values do not match its checksum")
    return values
