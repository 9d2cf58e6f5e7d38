"""The numbers of one experiment that its tables show, and that a paper's text can quote."""

from collections.abc import Sequence
from typing import NamedTuple

from sbors.study.analysis.intervals import measure_interval, too_few_seeds
from sbors.study.analysis.pairs import pairs_of
from sbors.study.analysis.ranking import rank
from sbors.study.grid.entry import Entry, labels_of
from sbors.study.grid.store import Runs
from sbors.util.interval import Interval


class FlaggedInterval(NamedTuple):
    interval: Interval
    few_seeds: bool


class Estimates:
    """One experiment's estimates: mean regrets, means of the plotted measure, and regret ratios.

    Estimates are keyed by (scenario, label). A ratio over all scenarios has None as its scenario.
    """

    def __init__(self, entries: Sequence[Entry], runs: Runs, measure: str) -> None:
        self.labels = labels_of(entries)
        self.means: dict[str, dict[tuple[str | None, str], FlaggedInterval]] = {}
        regrets = {entry: runs.curves(entry)[:, -1].copy() for entry in entries}
        for name in dict.fromkeys(["regret", measure]):
            self.means[name] = {}
            for entry, label in self.labels.items():
                values = regrets[entry] if name == "regret" else runs.curves(entry, name)[:, -1]
                few = entry.seeds > 1 and too_few_seeds(values, signed=name == "payoff")
                estimate = FlaggedInterval(measure_interval(name, values), few)
                self.means[name][entry.scenario, label] = estimate
        self.pairs = pairs_of(regrets)
        self.ratios = {
            (row.scenario, row.label): FlaggedInterval(
                Interval(row.ratio, row.ratio_low, row.ratio_high),
                row.few_seeds and row.entry.seeds > 1,
            )
            for row in rank(regrets)
        }
