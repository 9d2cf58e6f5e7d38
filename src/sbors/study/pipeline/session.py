"""One call of Snakemake: its studies, and where their results go."""

import re
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from sbors.errors import InputError, at, unknown
from sbors.limits import MAX_RUNS
from sbors.study import WORKFLOW
from sbors.study.grid.cell import Cell
from sbors.study.grid.layers import Request, read_layers
from sbors.study.grid.store import RunStore
from sbors.study.grid.study import Study, load_study
from sbors.study.pipeline.contest import Contest
from sbors.study.pipeline.failure import stop_on_bad_input
from sbors.study.pipeline.internals import Call
from sbors.study.pipeline.outputs import Outputs
from sbors.study.plots.look import look_of
from sbors.study.plots.spec import FigureSpec
from sbors.study.tuning.plan import Plan

# Studies outside the default target. Each has a config, a target and a folder of its name.
FURTHER_STUDIES = ("extended", "robustness")

_BEAR_ON_TUNING = r"(tuning|horizon|seed)[.=]"  # overrides that reach tune.yaml too


class Session:
    """The main study and the further ones. They share one store of runs.

    `config` is the Snakefile's variable of that name, in which a module gets its config.
    """

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self.call = Call(workflow, config)
        with stop_on_bad_input():
            studies = _studies(self.call, config if self.call.is_module else {})
            self.tuned_study = studies.pop("tune", studies["main"])
            self.results = _results_folder(self.call, studies["main"])
            self.store = RunStore(self.results / "runs", studies.values())
            # One rule draws for all studies, so the figures of all have the same formats.
            self.vector_formats = sorted(set(studies["main"].config.figures.formats) - {"png"})
            self.formats = [*self.vector_formats, "png"]
            look = look_of(studies["main"])
            self.studies = {
                name: Outputs(one, self._folder(name), self.store, look_of(one, look), self.formats)
                for name, one in studies.items()
            }
            with at(self.tuned_study.source):
                plan = Plan(self.tuned_study)
            self.contest = Contest(plan, self.results, look_of(self.tuned_study, look))
            if self.call.is_main_process:
                self.contest.stamps.set_flag("contest")
                for outputs in self.studies.values():
                    outputs.set_flags()
        self.main = self.studies["main"]
        self._by_folder = {str(outputs.folder): outputs for outputs in self.studies.values()}
        self.root_pattern = "|".join(map(re.escape, self._by_folder))
        stems = {stem for outputs in self.studies.values() for stem in outputs.experiments}
        self.experiment_pattern = "|".join(map(re.escape, sorted(stems)))
        names = {name for outputs in self.studies.values() for name in outputs.figure_specs}
        self.figure_pattern = "|".join(map(re.escape, sorted(names)))

    def check_targets(self, targets: list[str]) -> None:
        for target in targets:
            self._check_target(target)

    def _check_target(self, target: str) -> None:
        """Stop with the reason if a figure or a table is asked for that its study cannot have."""
        path = Path(target)
        for outputs in self.studies.values():
            figures, latex = outputs.folder / "figures", outputs.folder / "latex"
            if path.parent.absolute() == latex.absolute() and path.stem not in outputs.experiments:
                with stop_on_bad_input():
                    cause = unknown("experiment", path.stem, outputs.experiments)
                    raise InputError(f"{path}: {cause}")
            if path.name != "captions.txt" and path.parent.absolute() == figures.absolute():
                with stop_on_bad_input():
                    outputs.check_figure(path)

    def of(self, wildcards: Any) -> Outputs:
        """Return the study that a job belongs to."""
        return self._by_folder[wildcards.root]

    def figure_spec(self, wildcards: Any) -> FigureSpec:
        """Return what a job draws. Another study may have a figure that this one has not."""
        outputs = self.of(wildcards)
        with stop_on_bad_input():
            outputs.check_figure(Path(outputs.figure(wildcards.figure, "png")))
        return outputs.figure_specs[wildcards.figure]

    def runs(self, wildcards: Any) -> tuple[Cell, range]:
        """Return a simulation job's cell and seeds."""
        if wildcards.cell not in self.store.cells:
            raise InputError(f"{wildcards.cell} is not in the study; has the config been edited?")
        seeds = range(int(wildcards.first), int(wildcards.last) + 1)
        return self.store.cells[wildcards.cell], seeds

    def size(self, wildcards: Any) -> tuple[Cell, int] | None:
        """Return a cell of a job that simulates, and the number of its runs."""
        if wildcards.get("cell"):
            cell, seeds = self.runs(wildcards)
            return cell, len(seeds)
        if wildcards.get("search") or wildcards.get("heat"):
            return self.contest.size(wildcards)
        return None

    def urgency(self, wildcards: Any) -> int:
        """Runs for small figures go first, so that those are drawn while the others still run."""
        return -self._smallest_figure.get(wildcards.cell, MAX_RUNS)

    @cached_property
    def _smallest_figure(self) -> dict[str, int]:
        specs = (spec for one in self.studies.values() for spec in one.figure_specs.values())
        largest_first = sorted((spec.entries for spec in specs), key=len, reverse=True)
        return {entry.cell.name: len(entries) for entries in largest_first for entry in entries}

    def _folder(self, study: str) -> Path:
        return self.results if study == "main" else self.results / study


def _results_folder(call: Call, study: Study) -> Path:
    """The config's pathvar comes before Snakemake's, and a module's prefix goes in front."""
    folder = call.placed(study.config.pathvars.get("results", "<results>"))
    if re.search("[{}]", folder):
        raise InputError(f"{folder}: Snakemake takes no braces in the name of a folder")
    return Path(folder)


def _studies(call: Call, imported: Mapping[str, Any]) -> dict[str, Study]:
    """A module's config, or one given on the command line, replaces config.yaml."""
    request = Request.received()
    given = call.config_files or request.files
    paths = [Path(path) for path in given] or [Path("config.yaml")]
    if imported:
        studies = {"main": load_study([], imported)}
    elif given or paths[0].exists():
        studies = {"main": load_study(paths, call.overrides, request.assignments)}
    else:
        raise InputError("there is no config.yaml in this folder; `sbors init` writes one")
    for name in FURTHER_STUDIES:
        beside = paths[0].with_name(f"{name}.yaml")
        studies[name] = load_study([beside if beside.exists() else WORKFLOW / beside.name])
    tune = paths[0].with_name("tune.yaml")
    if tune.exists() and not imported and "tuning" not in read_layers(paths, {}, []):
        overrides = [text for text in request.assignments if re.match(_BEAR_ON_TUNING, text)]
        studies["tune"] = load_study([tune], {}, overrides)
    return studies
