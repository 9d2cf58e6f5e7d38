"""One call of Snakemake: its studies, and what happens before the first job."""

import json
import logging
import os
import re
import signal
from pathlib import Path
from types import FrameType
from typing import Any

from sbors.errors import InputError
from sbors.pipeline import provenance
from sbors.pipeline.failure import stop_on_bad_input
from sbors.pipeline.location import CONFIG_VARIABLE, WORKFLOW
from sbors.pipeline.lock import hold_lock
from sbors.pipeline.outputs import Outputs
from sbors.simulation.run import interrupted
from sbors.study.cell import Cell
from sbors.study.grid import Study, load_study
from sbors.study.store import RunStore

RESULTS = Path("results")
EXTENDED = RESULTS / "extended"

_TRIAL_ROUNDS = 10


class Session:
    """The main study and the extended one. They share one store of runs."""

    def __init__(self, workflow: Any) -> None:
        self._workflow = workflow
        with stop_on_bad_input():
            main, extended = _studies(workflow)
            if workflow.is_main_process:
                hold_lock(RESULTS)
            self.store = RunStore(RESULTS / "runs", [main, extended])
            self.main = Outputs(main, RESULTS, self.store)
            self.extended = Outputs(extended, EXTENDED, self.store)
            if workflow.is_main_process:
                self.main.write_stamps()
                self.extended.write_stamps()
        names = {*self.main.figure_specs, *self.extended.figure_specs}
        self.figure_pattern = "|".join(map(re.escape, sorted(names)))

    def of(self, wildcards: Any) -> Outputs:
        """Return the study that a job belongs to."""
        return self.extended if Path(wildcards.root) == EXTENDED else self.main

    def runs(self, wildcards: Any) -> tuple[Cell, range]:
        """Return a simulation job's cell and seeds."""
        if wildcards.cell not in self.store.cells:
            raise InputError(f"{wildcards.cell} is not in the study; has the config been edited?")
        return self.store.cells[wildcards.cell], range(
            int(wildcards.first), int(wildcards.last) + 1
        )

    def start(self) -> None:
        """Record the run, compile once for all jobs, and try each policy before any job starts."""
        jobs = list(self._workflow.dag.needrun_jobs())
        cells = [self.runs(job.wildcards)[0] for job in jobs if job.rule.name == "simulate"]
        studies = {"main": self.main.study}
        if any(job.wildcards.get("root") == str(EXTENDED) for job in jobs):
            studies["extended"] = self.extended.study
        with stop_on_bad_input():
            provenance.record(RESULTS, studies)
            (RESULTS / "logs").mkdir(exist_ok=True)
            for cell in {cell.policy: cell for cell in cells}.values():
                cell.run(seed=0, horizon=_TRIAL_ROUNDS)
        logging.raiseExceptions = False  # On a full disk, every log line would add a traceback.
        signal.signal(signal.SIGINT, _interrupt)


def _studies(workflow: Any) -> tuple[Study, Study]:
    """A config given on the command line replaces config.yaml."""
    given = workflow.overwrite_configfiles or json.loads(os.environ.get(CONFIG_VARIABLE, "[]"))
    paths = [Path(path) for path in given] or [Path("config.yaml")]
    if not given and not paths[0].exists():
        raise InputError("there is no config.yaml in this folder; `sbors init` writes one")
    beside = paths[0].with_name("extended.yaml")
    extended = beside if beside.exists() else WORKFLOW / "extended.yaml"
    return load_study(paths, workflow.config_settings.config), load_study([extended])


def _interrupt(number: int, frame: FrameType | None) -> None:
    interrupted.set()
    raise KeyboardInterrupt
