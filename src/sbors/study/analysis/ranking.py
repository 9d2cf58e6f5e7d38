"""Ranking an experiment's settings by final regret, with paired ratios to the reference."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from sbors.study.analysis.intervals import paired_ratio, too_few_seeds
from sbors.study.grid.entry import Entry, by_setting, group, reference_of
from sbors.util.arrays import Floats


class Rank(NamedTuple):
    """A setting's rank by mean regret, and its regret divided by that of the reference setting.

    Both are for one scenario, or for all of an experiment's scenarios if `scenario` is None.
    """

    entry: Entry
    label: str
    scenario: str | None
    rank: int
    mean: float
    reference: str
    ratio: float
    ratio_low: float
    ratio_high: float
    p99_ratio: float
    few_seeds: bool
    measure: str = "regret"  # always regret, even if the experiment plots another measure


def rank(regrets: Mapping[Entry, Floats]) -> Iterator[Rank]:
    """Rank each experiment's settings: over all its scenarios if it has several, then in each.

    Over several scenarios, `mean` and `ratio` are geometric means. `p99_ratio`, the ratio of the
    99th percentiles of regret, is then the maximum over the scenarios.
    """
    for entries in group(regrets, lambda entry: entry.experiment).values():
        scenarios = group(entries, lambda entry: entry.scenario)
        if len(scenarios) > 1:
            yield from _rank(entries, None, regrets)
        for scenario, members in scenarios.items():
            yield from _rank(members, scenario, regrets)


def _rank(
    entries: list[Entry], scenario: str | None, regrets: Mapping[Entry, Floats]
) -> list[Rank]:
    settings = by_setting(entries)
    reference = reference_of(entries)
    bottoms = [regrets[entry] for entry in settings[reference]]
    rows = []
    with np.errstate(divide="ignore", invalid="ignore"):
        for label, members in settings.items():
            tops = [regrets[entry] for entry in members]
            means = np.mean(tops, axis=1)
            mean = means[0] if scenario is not None else np.exp(np.log(means).mean())
            tail = np.max(np.percentile(tops, 99, axis=1) / np.percentile(bottoms, 99, axis=1))
            ratio, few = paired_ratio(tops, bottoms), too_few_seeds(*tops, *bottoms)
            rows.append(Rank(members[0], label, scenario, 0, mean, reference, *ratio, tail, few))
    rows.sort(key=lambda row: row.mean)
    return [row._replace(rank=place) for place, row in enumerate(rows, start=1)]
