"""The files and job sizes of the target `tune`.

A search tunes one algorithm. A heat evaluates one setting of an algorithm on one family.
"""

from pathlib import Path
from typing import Any

from sbors.study.grid.cost import simulation_seconds
from sbors.study.grid.study import Study
from sbors.study.pipeline.cluster.resources import JobSize
from sbors.study.pipeline.internals import placed
from sbors.study.pipeline.stamps import Stamps
from sbors.study.plots.look import Look, look_of
from sbors.study.tuning.plan import TuningPlan
from sbors.study.tuning.search import STAGES
from sbors.study.tuning.store import TuningStore
from sbors.util.errors import at


class Contest:
    """The contest that a config's `tuning` section describes, with its files in `results/tune/`."""

    def __init__(self, study: Study, results: Path, main_look: Look) -> None:
        self.study, self.folder, self.look = study, results / "tune", look_of(study, main_look)
        with at(study.source):
            plan = TuningPlan(study)
        self.store = TuningStore(self.folder / "runs", plan)
        self.stamps = Stamps(results / ".stamps" / "tune", self._depends_on)

    def heat_inputs(self, wildcards: Any) -> list[str]:
        return [placed(path) for path in self.store.needs(self.store.heat_of(wildcards.heat))]

    def files(self) -> list[Path]:
        """Return the result files of all parameter searches and all evaluations ("heats")."""
        searches = (self.store.path("search", name) for name in self.store.searches.values())
        heats = (self.store.path("heat", name) for name in self.store.heats.values())
        return list(dict.fromkeys([*searches, *heats]))

    def size(self, wildcards: Any) -> JobSize:
        """Return the slowest cell of a tuning or evaluation job, and the job's number of runs."""
        plan = self.store.plan
        if wildcards.get("search"):
            name, scenarios = self.store.algorithm_of(wildcards.search), list(plan.scenarios)
            runs = max(plan.budget, sum(STAGES) * len(scenarios))
        else:
            name, _, scenario = self.store.heat_of(wildcards.heat)
            scenarios, runs = [scenario], plan.seeds
        defaults = plan.contestants[name].policy.resolve({})
        cells = (plan.cell(name, plan.scenarios[s], defaults, training=False) for s in scenarios)
        return JobSize(max(cells, key=lambda cell: simulation_seconds(cell, 1)), runs)

    def _depends_on(self, stamp: str) -> object:
        heats = [[*heat, name] for heat, name in self.store.heats.items()]
        return [self.look.identity, heats]
