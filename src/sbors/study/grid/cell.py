"""Cells. A cell holds everything that determines a run, except the run's seed."""

import functools
import re
from dataclasses import dataclass
from typing import Any

from sbors.core.counts.options import Options
from sbors.core.learning.policy import Policy
from sbors.core.learning.setting import Setting
from sbors.core.parameters import Value
from sbors.core.simulation.record import Trace
from sbors.core.simulation.run import run
from sbors.study.grid.scenario import Scenario
from sbors.study.grid.sources import source_of
from sbors.util.arrays import Floats
from sbors.util.digest import digest


@dataclass(frozen=True, eq=False)
class Cell:
    """One point of the experiment grid: a scenario, an algorithm's setting and a horizon."""

    scenario: Scenario
    policy: Policy
    parameters: dict[str, Value]
    horizon: int
    root_seed: int
    policy_source: str
    options: Options = Options()  # noqa: RUF009

    @property
    def setting(self) -> dict[str, Any]:
        """The algorithm's parameters, and the options that differ from their defaults."""
        return self.parameters | self.options.non_default

    @property
    def identity(self) -> dict[str, Any]:
        """Everything that the cell's runs depend on, including digests of the source code."""
        adapting = [source_of("adapt")] if self.options.adapt else []
        return {
            "scenario": self.scenario.identity,
            "algorithm": self.policy.name,
            "parameters": self.setting,
            "horizon": self.horizon,
            "seed": self.root_seed,
            "source": [source_of("simulator"), self.policy_source, *adapting],
            # Change the digest, so as not to reuse old runs that broke score ties by item index.
            **({"ties": "preference"} if self._may_tie else {}),
        }

    @property
    def _may_tie(self) -> bool:
        """Whether items with different preferences (true or guessed) can have the same score.

        Equal revenues can cause a tie. So can a catalogue whose revenues are round numbers, if the
        policy does not explore and its guesses are therefore simple fractions.
        """
        if self.scenario.has_ties:
            return True
        may_not_explore = not self.parameters or 0 in self.parameters.values()
        return bool(self.scenario.catalog) and (may_not_explore or not self.policy.built_in)

    @functools.cached_property
    def name(self) -> str:
        """The name of the cell's run folder: a readable prefix, then a digest of `identity`."""
        settings = [f"{name}{value}".removesuffix(".0") for name, value in self.setting.items()]
        words = "-".join([self.policy.name, *settings, self.scenario.label, f"T{self.horizon}"])
        return f"{re.sub(r'[^A-Za-z0-9_.-]', '', words)[:100]}-{digest(self.identity)}"

    def run(
        self,
        seed: int,
        horizon: int | None = None,
        beliefs: list[Any] | None = None,
        trace: Trace | None = None,
    ) -> Floats:
        """Simulate one seed, and return an array [checkpoint, measure]. Measure 0 is the regret."""
        return run(
            self.scenario.users(self.root_seed, seed, horizon or self.horizon),
            self.policy,
            self.policy.with_horizon(self.parameters, self.horizon),
            horizon=horizon or self.horizon,
            seed=seed,
            root_seed=self.root_seed,
            batch=self.scenario.config.batch,
            options=self.options,
            beliefs=beliefs,
            trace=trace,
        )

    def check(self) -> None:
        """Raise an error if the algorithm's setting cannot be used with the scenario's users."""
        scenario, setting = self.scenario, Setting(self.policy, self.parameters, self.options)
        setting.check_for(scenario.traits, scenario.items, scenario.config.max_length)
