"""The contest's results: contest.csv, search.csv and winners.yaml."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
import yaml

from sbors.study.analysis.intervals import paired_ratio, too_few_seeds
from sbors.study.analysis.learners import most_to_earn
from sbors.study.grid.entry import describe
from sbors.study.tuning.plan import REFERENCE, TuningPlan
from sbors.study.tuning.store import DEFAULT, TUNED, Heat, TuningStore
from sbors.util.arrays import Floats
from sbors.util.atomic import write_text
from sbors.util.spreadsheet import write_csv

_WORST_SHARE = 0.05


class Standing(NamedTuple):
    """An algorithm at one setting, in one scenario or in all (None), against Algorithm 1."""

    scenario: str | None
    rank: int
    algorithm: str
    setting: str  # "default", "tuned" or "adapt"
    parameters: str
    runs: int
    mean: float
    ratio: float
    ratio_low: float
    ratio_high: float
    worst_ratio: float  # the highest ratio of any one scenario
    tail_ratio: float  # the same for the means of the worst 5% of the runs
    leader_low: float  # the interval of its ratio to the first in the ranking
    leader_high: float
    few_seeds: bool
    lost_share: float  # the mean regret over the best possible payoff, where that has a formula
    lost_share_low: float
    lost_share_high: float


def standings(store: TuningStore) -> list[Standing]:
    """Rank all over the scenarios together, by the geometric mean, and then in each scenario."""
    names = list(store.plan.scenarios)
    most = {name: _most_to_earn(store.plan, name) for name in names}
    rows = list(_ranked(store, most, None))
    for name in names if len(names) > 1 else []:
        rows += _ranked(store, {name: most[name]}, name)
    return rows


def _most_to_earn(plan: TuningPlan, name: str) -> Floats:
    """The expected payoff of the best sequences, on each of the contest's instances."""
    cell = plan.cell(REFERENCE, plan.scenarios[name], {}, training=False)
    users = (cell.scenario.users(cell.root_seed, k, plan.horizon) for k in range(plan.seeds))
    return np.array([most_to_earn(one, plan.horizon) for one in users], float)


def _ranked(store: TuningStore, most: dict[str, Floats], label: str | None) -> Iterator[Standing]:
    scenarios = list(most)
    regrets = {
        (name, setting): np.array([store.regrets(Heat(name, setting, one)) for one in scenarios])
        for name, setting in dict.fromkeys(heat[:2] for heat in store.heats)
    }
    reference = regrets[REFERENCE, DEFAULT]
    with np.errstate(divide="ignore", invalid="ignore"):
        means = {key: np.exp(np.log(value.mean(axis=1)).mean()) for key, value in regrets.items()}
        ranking = sorted(regrets, key=means.__getitem__)
        for rank, (name, setting) in enumerate(ranking, start=1):
            ours = regrets[name, setting]
            yield Standing(
                *(label, rank, name, setting),
                describe(store.parameters(Heat(name, setting, scenarios[0]))),
                *(store.plan.seeds, means[name, setting]),
                *paired_ratio(list(ours), list(reference)),
                np.max(ours.mean(axis=1) / reference.mean(axis=1)),
                np.max(_tail(ours) / _tail(reference)),
                *paired_ratio(list(ours), list(regrets[ranking[0]]))[1:],
                too_few_seeds(*ours, *reference),
                *paired_ratio(list(ours), list(most.values())),
            )


def _tail(regrets: Floats) -> Floats:
    worst = max(1, round(_WORST_SHARE * regrets.shape[1]))
    return np.sort(regrets, axis=1)[:, -worst:].mean(axis=1)


def write_tables(paths: Mapping[str, str], rows: list[Standing], store: TuningStore) -> None:
    """Write the standings, every setting that was tried, and the winners as a config takes them."""
    write_csv(paths["standings"], Standing._fields, rows)
    trials = {name: store.trials(name) for name in store.searches}
    tried = (
        [name, rank, describe(trial.parameters), trial.instances, trial.regret]
        for name in trials
        for rank, trial in enumerate(trials[name], start=1)
    )
    write_csv(paths["trials"], ["algorithm", "rank", "parameters", "instances", "mean"], tried)

    best_first = (row.algorithm for row in rows if row.scenario is None and row.setting == TUNED)
    labelled = {f"{x} (tuned)": {"algorithm": x, **trials[x][0].parameters} for x in best_first}
    winners = {"algorithms": labelled}
    text = yaml.safe_dump(winners, default_flow_style=None, sort_keys=False, width=100)
    write_text(
        paths["winners"],
        f"# The tuned settings, best first. Paste them next to the defaults.\n{text}",
    )
