"""Significance tests between the settings of an experiment, paired by seed.

An experiment with 30 settings has 435 pairs in each scenario, so unadjusted tests would give false
positives. Holm's method therefore adjusts all the p-values of an experiment together.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from sbors.study.analysis.intervals import paired_p_values, paired_ratios
from sbors.study.grid.entry import Entry, by_setting, group, reference_of
from sbors.util.arrays import Floats

LEVEL = 0.05
# An experiment with more settings than this tests each against its reference, not all pairs.
MOST_SETTINGS = 50


class Pair(NamedTuple):
    """The ratio of two settings' mean regrets. `scenario` is None for all scenarios together."""

    experiment: str
    scenario: str | None
    label: str
    other: str
    ratio: float
    ratio_low: float
    ratio_high: float
    p_value: float
    p_adjusted: float


class PairedTests:
    """Paired tests between an experiment's settings, Holm-adjusted together.

    `labels` names the settings, starting with the experiment's reference.
    `samples` maps each scenario's name, and None for all scenarios together, to an array of final
    regrets with the shape (settings, scenarios, seeds).
    """

    def __init__(
        self, experiment: str, labels: Sequence[str], samples: Mapping[str | None, Floats]
    ) -> None:
        self._labels, self.reference = labels, labels[0]
        self.is_complete = len(labels) <= MOST_SETTINGS
        with np.errstate(divide="ignore"):
            scores = {name: np.log(x.mean(axis=2)).mean(axis=1) for name, x in samples.items()}
        self._leaders = {name: labels[score.argmin()] for name, score in scores.items()}
        rows = [row for name in samples for row in self._tests(experiment, name, samples[name])]
        adjusted = holm(np.array([row.p_value for row in rows])).tolist()
        self.rows = [row._replace(p_adjusted=p) for row, p in zip(rows, adjusted, strict=True)]
        self._significant = {
            (row.scenario, frozenset([row.label, row.other]))
            for row in self.rows
            if row.p_adjusted < LEVEL and self._leaders[row.scenario] in (row.label, row.other)
        }

    def _tests(self, experiment: str, scenario: str | None, samples: Floats) -> Iterator[Pair]:
        labels = self._labels
        for k, other in enumerate(labels[:-1] if self.is_complete else labels[:1]):
            sides = samples[k + 1 :], samples[k]
            columns = np.column_stack([*paired_ratios(*sides), paired_p_values(*sides)]).tolist()
            for label, (ratio, low, high, p) in zip(labels[k + 1 :], columns, strict=True):
                yield Pair(experiment, scenario, label, other, ratio, low, high, p, np.nan)

    def tied_with_best(self, scenario: str | None) -> list[str]:
        """Return the labels of the lowest-regret setting and of those not significantly worse."""
        leader = self._leaders[scenario]
        others = (label for label in self._labels if label != leader)
        tied = (x for x in others if (scenario, frozenset([x, leader])) not in self._significant)
        return [leader, *tied]


def pairs_of(regrets: Mapping[Entry, Floats]) -> PairedTests:
    """Test one experiment's settings against each other, given each entry's final regrets."""
    settings, reference = by_setting(regrets), reference_of(regrets)
    labels = sorted(settings, key=lambda label: label != reference)
    names = [entry.scenario for entry in settings[reference]]
    overall = np.array([[regrets[entry] for entry in settings[label]] for label in labels])
    samples: dict[str | None, Floats] = {None: overall} if len(names) > 1 else {}
    samples |= {name: overall[:, k : k + 1] for k, name in enumerate(names)}
    return PairedTests(settings[reference][0].experiment, labels, samples)


def pairs_by_experiment(regrets: Mapping[Entry, Floats]) -> dict[str, PairedTests]:
    experiments = group(regrets, lambda entry: entry.experiment)
    return {name: pairs_of({x: regrets[x] for x in same}) for name, same in experiments.items()}


def holm(p_values: Floats) -> Floats:
    """Return Holm-adjusted p-values, which control the family-wise error rate.

    The k-th smallest of m p-values is multiplied by m − k + 1. NaNs are not counted as tests.
    """
    order = np.argsort(p_values)[: np.count_nonzero(~np.isnan(p_values))]
    adjusted = np.full(len(p_values), np.nan)
    scaled = p_values[order] * np.arange(len(order), 0, -1)
    adjusted[order] = np.minimum(np.maximum.accumulate(scaled), 1)
    return adjusted
