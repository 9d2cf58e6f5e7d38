"""The studies of one Snakemake invocation, and the folders of their results."""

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
from sbors.study.pipeline.cluster.resources import JobSize
from sbors.study.pipeline.configs import Configs
from sbors.study.pipeline.contest import Contest
from sbors.study.pipeline.failure import stop_on_bad_input
from sbors.study.pipeline.internals import Invocation, placed
from sbors.study.pipeline.outputs import Outputs
from sbors.study.plots.look import Look, look_of
from sbors.study.plots.spec import FigureSpec
from sbors.study.tuning.plan import TuningPlan
from sbors.util.errors import InputError, at
from sbors.util.limits import MAX_RUNS

# Slow studies other than `tune`. Each name is also a Snakemake target, config file and subfolder.
FURTHER_STUDIES = ("extended", "robustness")
SLOW_STUDIES = (*FURTHER_STUDIES, "tune")


class Session:
    """The studies of one Snakemake invocation (main, extended, robustness), which share runs.

    `workflow` and `config` are the Snakefile's global variables. When the Snakefile is imported as
    a Snakemake module, `config` holds the study's config.
    """

    def __init__(self, workflow: Any, config: Mapping[str, Any]) -> None:
        self.invocation = Invocation(workflow, config)
        # Saving figures needs no backend, and Matplotlib fails if MPLBACKEND names a missing one.
        os.environ.pop("MPLBACKEND", None)
        self.studies: dict[str, Outputs] = {}
        # Errors in each slow study's config file, which are raised only if the study is needed.
        # A user's file may be named extended.yaml, say, and yet be unrelated to sbors.
        self._config_errors: dict[str, InputError | OSError] = {}
        self.retries = Retries()
        # Messages to print after Snakemake's own output, or None to print each one immediately.
        self.final_messages: list[str] | None = None
        self.asked: set[str] = set()  # names of the studies that the requested targets belong to
        with stop_on_bad_input():
            self.configs = Configs(self.invocation, config if self.invocation.is_module else {})
            main = self.configs.main
            self.results = _results_folder(self.invocation, main)
            self.expected = main.folder / self.invocation.placed("expected")
            self.store = RunStore(self.results / "runs", [])
            # One Snakemake rule plots for all studies, so all use the main config's figure formats.
            self.vector_formats = sorted(set(main.config.figures.formats) - {"png"})
            self.formats = [*self.vector_formats, "png"]
            self.main = self._add("main", main, look_of(main))
            if "tuning" in main.config.model_fields_set:
                with at(main.source):
                    TuningPlan(main)  # Validate the `tuning` section before any job starts.
            for name in FURTHER_STUDIES:
                try:
                    study = self.configs.further(name)
                    self._add(name, study, look_of(study, self.main.look))
                except (InputError, OSError) as error:
                    self._config_errors[name] = error
            self.shard = self.configs.shard
            # A shard only simulates, so it need not check the stamps of tables and figures.
            if self.invocation.is_main_process and not self.shard:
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
        """Return a study's outputs, or print the error in its config and exit."""
        if name in self._config_errors:
            with stop_on_bad_input():
                raise self._config_errors[name]
        return self.studies[name]

    @cached_property
    def contest(self) -> Contest:
        """The contest that the target `tune` runs. Its config is loaded on first use."""
        with stop_on_bad_input():
            contest = Contest(self.configs.tuned(), self.results, self.main.look)
            if self.invocation.is_main_process:
                contest.stamps.set_flag("contest")
        return contest

    def goal(self, name: str) -> list[str]:
        """Return all of a study's output files, or with `--shard` only the shard's run files."""
        outputs = self.study(name)
        if self.shard:
            return list(map(placed, self.shard.files(outputs.study, self.store)))
        return outputs.tables_figures_report if name == "robustness" else outputs.all

    def print_at_end(self, text: str) -> None:
        """Print a message after Snakemake's own output if possible, so that the user sees it."""
        if self.final_messages is None:
            print(text, flush=True)
        elif text not in self.final_messages:
            self.final_messages.append(text)

    def tables_folder(self, study: str) -> Path:
        return self.results / {"main": "tables", "tune": "tune"}.get(study, f"{study}/tables")

    def results_to_verify(self) -> list[str]:
        """Return the run files and tables to verify.

        The main study and any requested study are always included. A slow study (extended,
        robustness or tune) is also included if its tables folder and all its runs exist.
        """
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
        """Return the outputs of a job's study, whose folder is the Snakemake wildcard `root`."""
        return self._by_folder[wildcards.root]

    def figure_spec(self, wildcards: Any) -> FigureSpec:
        """Return the figure that a plot job draws, or exit if the job's study lacks it."""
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

    def size(self, wildcards: Any) -> JobSize | None:
        """Return a job's slowest cell and its number of runs, or None if it simulates nothing."""
        if wildcards.get("cell"):
            cell, seeds = self.runs(wildcards)
            return JobSize(cell, len(seeds))
        if wildcards.get("search") or wildcards.get("heat"):
            return self.contest.size(wildcards)
        return None

    def urgency(self, wildcards: Any) -> int:
        """Return a simulation job's Snakemake priority, so that small figures can be drawn early.

        The priority is minus the number of cells in the smallest figure that needs the job's runs.
        """
        return -self._smallest_figure.get(wildcards.cell, MAX_RUNS)

    @cached_property
    def _smallest_figure(self) -> dict[str, int]:
        specs = (spec for study in self.studies.values() for spec in study.figure_specs.values())
        largest_first = sorted((spec.entries for spec in specs), key=len, reverse=True)
        return {entry.cell.name: len(entries) for entries in largest_first for entry in entries}


def _results_folder(invocation: Invocation, study: Study) -> Path:
    """Return the results folder: the config's `pathvars.results`, or else Snakemake's pathvar.

    If the Snakefile is imported as a Snakemake module, the module's prefix is prepended.
    """
    with at(f"{study.source}: pathvars.results"):
        configured = expanded(study.config.pathvars.get("results", "<results>"), Path())
    folder = invocation.placed(str(configured))
    if re.search("[{}]", folder):
        raise InputError(f"{folder}: Snakemake takes no braces in the name of a folder")
    return Path(folder)
