"""One call of Snakemake: its studies, and where their results go."""

import os
import re
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any

from sbors.study.config.paths import expanded
from sbors.study.grid.cell import Cell
from sbors.study.grid.entry import Entry
from sbors.study.grid.store import RunStore
from sbors.study.grid.study import Study
from sbors.study.pipeline.cluster.diagnosis import Retries
from sbors.study.pipeline.configs import Configs
from sbors.study.pipeline.contest import Contest
from sbors.study.pipeline.failure import stop_on_bad_input
from sbors.study.pipeline.internals import Call, placed
from sbors.study.pipeline.outputs import Outputs
from sbors.study.plots.look import Look, look_of
from sbors.study.plots.spec import FigureSpec
from sbors.study.tuning.plan import TuningPlan
from sbors.util.errors import InputError, at
from sbors.util.limits import MAX_RUNS

# Studies outside the default target. Each has a config, a target and a folder of its name.
FURTHER_STUDIES = ("extended", "robustness")
SLOW_STUDIES = (*FURTHER_STUDIES, "tune")


class Session:
    """The main study and the further ones. They share one store of runs.

    `config` is the Snakefile's variable of that name, in which a module gets its config.
    """

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self.call = Call(workflow, config)
        # Figures need no backend, and Matplotlib fails on one that is not installed.
        os.environ.pop("MPLBACKEND", None)
        self.studies: dict[str, Outputs] = {}
        # A file called extended.yaml may be unrelated, so its mistakes stop only what needs it.
        self._mistakes: dict[str, InputError | OSError] = {}
        self.retries = Retries()
        self.last_words: list[str] | None = None  # a list, if the end of the call will print it
        self.asked: set[str] = set()  # the studies that the command line names
        with stop_on_bad_input():
            self.configs = Configs(self.call, config if self.call.is_module else {})
            main = self.configs.main
            self.results = _results_folder(self.call, main)
            self.expected = main.folder / self.call.placed("expected")
            self.store = RunStore(self.results / "runs", [])
            # One rule draws for all studies, so the figures of all have the same formats.
            self.vector_formats = sorted(set(main.config.figures.formats) - {"png"})
            self.formats = [*self.vector_formats, "png"]
            self.main = self._add("main", main, look_of(main))
            if "tuning" in main.config.model_fields_set:
                with at(main.source):
                    TuningPlan(main)  # The whole config is checked before any job starts.
            for name in FURTHER_STUDIES:
                try:
                    study = self.configs.further(name)
                    self._add(name, study, look_of(study, self.main.look))
                except (InputError, OSError) as mistake:
                    self._mistakes[name] = mistake
            self.shard = self.configs.shard
            if self.call.is_main_process and not self.shard:  # A shard's jobs have no flags.
                for outputs in self.studies.values():
                    outputs.set_flags()
        self._by_folder = {str(outputs.folder): outputs for outputs in self.studies.values()}
        self.root_pattern = "|".join(map(re.escape, self._by_folder))
        stems = {stem for outputs in self.studies.values() for stem in outputs.experiments}
        self.experiment_pattern = "|".join(map(re.escape, sorted(stems)))
        names = {name for outputs in self.studies.values() for name in outputs.figure_specs}
        self.figure_pattern = "|".join(map(re.escape, sorted(names)))

    def _add(self, name: str, study: Study, look: Look) -> Outputs:
        folder = self.results if name == "main" else self.results / name
        self.studies[name] = Outputs(study, folder, self.store, look, self.formats)
        self.store.add(study)
        return self.studies[name]

    def study(self, name: str) -> Outputs:
        """Return a study, or stop with the mistake in its config."""
        if name in self._mistakes:
            with stop_on_bad_input():
                raise self._mistakes[name]
        return self.studies[name]

    @cached_property
    def contest(self) -> Contest:
        """The contest of the target `tune`. Its config is read only when something needs it."""
        with stop_on_bad_input():
            contest = Contest(self.configs.tuned(), self.results, self.main.look)
            if self.call.is_main_process:
                contest.stamps.set_flag("contest")
        return contest

    def goal(self, name: str) -> list[str]:
        """Return all that a study makes, or only the runs of the shard if there is one."""
        outputs = self.study(name)
        if self.shard:
            return list(map(placed, self.shard.files(outputs.study, self.store)))
        return outputs.answers if name == "robustness" else outputs.all

    def say_last(self, text: str) -> None:
        """Print a target's result after Snakemake's own lines, where it is seen."""
        if self.last_words is None:
            print(text, flush=True)
        elif text not in self.last_words:
            self.last_words.append(text)

    def tables_folder(self, study: str) -> Path:
        return self.results / {"main": "tables", "tune": "tune"}.get(study, f"{study}/tables")

    def results_to_verify(self) -> list[str]:
        """Return the runs and tables of the main study, and of slow ones that have been run."""
        files = []
        for name in "main", *SLOW_STUDIES:
            is_wanted = name == "main" or name in self.asked
            if not (is_wanted or self.tables_folder(name).is_dir()):
                continue
            if name == "tune":
                runs = list(map(placed, self.contest.files()))
                tables = [placed(self.contest.folder / "contest.csv")]
            else:
                outputs = self.study(name)
                runs = outputs.runs(outputs.study.entries)
                tables = [*outputs.tables, outputs.claims]
            if is_wanted or all(Path(path).exists() for path in runs):
                files += runs + tables
        return list(dict.fromkeys(files))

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

    def describe_cell(self, wildcards: Any) -> str:
        """Return a simulation job's algorithm, parameters, scenario and horizon, for its log line.

        Experiments that share a cell may name it differently. The first entry's names are used.
        """
        cell, _ = self.runs(wildcards)
        entry = self._first_entries[cell.name]
        parameters = ", ".join(
            f"{name}={str(value).removesuffix('.0')}" for name, value in cell.setting.items()
        )
        algorithm = f"{entry.algorithm}({parameters})" if parameters else entry.algorithm
        label = f', labelled "{entry.label}",' if entry.label else ""
        return f'{algorithm}{label} on the scenario "{entry.scenario}", horizon {cell.horizon:,}'

    @cached_property
    def _first_entries(self) -> dict[str, Entry]:
        entries = [entry for outputs in self.studies.values() for entry in outputs.study.entries]
        return {entry.cell.name: entry for entry in reversed(entries)}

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


def _results_folder(call: Call, study: Study) -> Path:
    """The config's pathvar comes before Snakemake's, and a module's prefix goes in front."""
    with at(f"{study.source}: pathvars.results"):
        given = expanded(study.config.pathvars.get("results", "<results>"), Path())
    folder = call.placed(str(given))
    if re.search("[{}]", folder):
        raise InputError(f"{folder}: Snakemake takes no braces in the name of a folder")
    return Path(folder)
