"""The contest's results: contest.csv, search.csv and winners.yaml."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
import yaml

from sbors.study.analysis.intervals import paired_ratio, too_few_seeds
from sbors.study.analysis.learners import optimal_payoff
from sbors.study.grid.entry import describe
from sbors.study.tuning.plan import REFERENCE, TuningPlan
from sbors.study.tuning.store import DEFAULT, TUNED, Heat, TuningStore
from sbors.util.arrays import Floats
from sbors.util.atomic import write_text
from sbors.util.spreadsheet import write_csv

_WORST_SHARE = 0.05


class Standing(NamedTuple):
    """One row of contest.csv: a setting's regret relative to untuned `ts` (Algorithm 1)."""

    scenario: str | None  # None if the row of contest.csv aggregates all scenarios
    rank: int
    algorithm: str
    setting: str  # "default", "tuned" or "adapt"
    parameters: str
    runs: int
    mean: float
    ratio: float
    ratio_low: float
    ratio_high: float
    worst_ratio: float  # the maximum over scenarios of mean regret / that of untuned `ts`
    # The maximum over scenarios of (mean regret in the worst 5% of runs / that of untuned `ts`).
    tail_ratio: float
    leader_low: float  # lower confidence limit of this setting's regret / the best setting's regret
    leader_high: float
    few_seeds: bool
    lost_share: float  # mean regret / optimal payoff; NaN if the optimum has no closed form
    lost_share_low: float
    lost_share_high: float


def standings(store: TuningStore) -> list[Standing]:
    """Rank the settings over all scenarios (by geometric mean regret), then in each scenario."""
    names = list(store.plan.scenarios)
    optima = {name: _optimal_payoffs(store.plan, name) for name in names}
    rows = list(_ranked(store, optima, None))
    for name in names if len(names) > 1 else []:
        rows += _ranked(store, {name: optima[name]}, name)
    return rows


def _optimal_payoffs(plan: TuningPlan, name: str) -> Floats:
    """Return the optimal expected payoff over the horizon, for each contest instance."""
    cell = plan.cell(REFERENCE, plan.scenarios[name], {}, training=False)
    users = (cell.scenario.users(cell.root_seed, k, plan.horizon) for k in range(plan.seeds))
    return np.array([optimal_payoff(model, plan.horizon) for model in users], float)


def _ranked(store: TuningStore, optima: dict[str, Floats], label: str | None) -> Iterator[Standing]:
    scenarios = list(optima)
    regrets = {
        (name, setting): np.array([store.regrets(Heat(name, setting, x)) for x in scenarios])
        for name, setting in dict.fromkeys((heat.algorithm, heat.setting) for heat in store.heats)
    }
    reference = regrets[REFERENCE, DEFAULT]
    with np.errstate(divide="ignore", invalid="ignore"):
        means = {key: np.exp(np.log(value.mean(axis=1)).mean()) for key, value in regrets.items()}
        ranking = sorted(regrets, key=means.__getitem__)
        for rank, (name, setting) in enumerate(ranking, start=1):
            sample = regrets[name, setting]
            yield Standing(
                *(label, rank, name, setting),
                describe(store.parameters(Heat(name, setting, scenarios[0]))),
                *(store.plan.seeds, means[name, setting]),
                *paired_ratio(list(sample), list(reference)),
                np.max(sample.mean(axis=1) / reference.mean(axis=1)),
                np.max(_tail(sample) / _tail(reference)),
                *paired_ratio(list(sample), list(regrets[ranking[0]]))[1:],
                too_few_seeds(*sample, *reference),
                *paired_ratio(list(sample), list(optima.values())),
            )


def _tail(regrets: Floats) -> Floats:
    worst = max(1, round(_WORST_SHARE * regrets.shape[1]))
    return np.sort(regrets, axis=1)[:, -worst:].mean(axis=1)


def write_tables(paths: Mapping[str, str], rows: list[Standing], store: TuningStore) -> None:
    """Write the ranking, every setting that the search tried, and the winners as config YAML."""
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
