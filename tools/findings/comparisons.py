"""Comparisons that take more than one look-up in the frozen tables."""

from typing import NamedTuple

from sbors.study.analysis.intervals import paired_ratio
from tools.findings.estimate import Estimate, estimate


def heat(tune, algorithm, setting, scenario=""):
    """Return a row of the contest's ranking, by default the one over all families."""
    return tune.row("contest", scenario=scenario, algorithm=algorithm, setting=setting)


def by_family(tune, algorithm, setting):
    """Return a setting's rows of the contest's ranking for each family, indexed by family."""
    rows = tune.rows("contest", algorithm=algorithm, setting=setting)
    return rows.set_index("scenario").drop("")


def standings(tune):
    """Yield each contestant's name, its default row and its tuned row or None, best first."""
    for name, rows in tune.rows("contest", scenario="").groupby("algorithm", sort=False):
        settings = {row.setting: row for _, row in rows.iterrows()}
        yield f"`{name}`", settings["default"], settings.get("tuned")
        if "adapt" in settings:
            yield f"`{name}` with `adapt`", settings["adapt"], None


def over_leader(tune, row):
    """Return a setting's regret divided by that of the contest's top-ranked setting."""
    leader = tune.row("contest", scenario=row.scenario, rank=1)
    return Estimate(row["mean"] / leader["mean"], row.leader_low, row.leader_high)


def always_below_ts(tune):
    """Return the algorithms with a setting that has less regret than `ts` in every family."""
    return sorted(set(tune.rows("contest", scenario="").query("worst_ratio < 1").algorithm))


def growth(study, experiment, scenario, algorithm):
    """Return the exponent γ of the power law a·T^γ that was fitted to a cell's regret."""
    fit = study.cell(experiment, scenario, algorithm, table="fits", model="power")
    return estimate(fit, "exponent")


class Remedy(NamedTuple):
    """A setting that suits some users, the regret of plain `ts` on them, and the regrets' ratio."""

    name: str
    plain: Estimate
    ratio: Estimate


_REMEDIES = {  # For each kind of users: its experiment, and the setting that suits it.
    "each item has its own p, uniform up to 0.2": ("misfit-items", "patience = item"),
    "12 items, p = 0.05, `fatigue` 1, 1.5, 2, …": ("misfit-places", "patience = place"),
    "12 items, `fatigue` 0.3, 0.3, 0.3, 4, 1": ("bad-place", "patience = place"),
    "u is redrawn every 25,000 users": ("misfit-drift", "half_life = 1000"),
    "8 unrelated segments": ("misfit-segments", "sharing = partial"),
    "3 features with `weight_sd` 0.5, and u near 0.08": ("misfit-features", "logistic_ts"),
}


def remedies(robustness):
    """Return a Remedy for the strongest departure from the paper's model in each experiment."""
    found = {}
    for users, (experiment, setting) in _REMEDIES.items():
        plain = by_departure(robustness, experiment)["ts"][-1]
        label = f"ts ({setting})" if "=" in setting else setting
        cell = robustness.row(
            "summary", experiment=experiment, scenario=plain.scenario, label=label
        )
        ratio = robustness.ratio(cell, plain)
        found[users] = Remedy(setting.replace(" =", ":"), estimate(plain), ratio)
    return found


def by_departure(robustness, experiment):
    """Return each setting's cells in an experiment, from the paper's users to the least similar."""
    rows = robustness.rows("summary", experiment=experiment)
    # The names sort by the varied value, but the widest range of p has the lowest lower end.
    rows = rows.sort_values("scenario", ascending=experiment != "misfit-items", kind="stable")
    labels = sorted(set(rows.label), key=lambda label: (label != "ts", label))
    return {x: [row for _, row in rows[rows.label == x].iterrows()] for x in labels}


def prices(robustness):
    """Return, by algorithm and option, the factor on regret for users who need no option."""
    found = {"ts": {}, "random_ucb": {}}
    for _, row in robustness.rows("summary").iterrows():
        if row.experiment.startswith("price") and (option := row.label.partition(" (")[2]):
            plain = robustness.cell(row.experiment, row.scenario, row.algorithm)
            found[row.algorithm][option.removesuffix(")")] = robustness.ratio(row, plain)
    return found


def partial_sharing(robustness, experiment, variety):
    """Return the regret of `ts` with `sharing: partial`, divided by that of plain `ts`."""
    scenario = f"segments, variety = {variety}"
    row = robustness.cell(experiment, scenario, "ts", table="ranking", sharing="partial")
    return estimate(row, "ratio")


def best_half_lives(robustness):
    """Return the half-life with the least regret, by the number of users between changes."""
    rows = robustness.rows("summary", experiment="forgetting")
    best = rows.loc[rows.groupby("scenario_drift")["mean"].idxmin()]
    return dict(zip(best.scenario_drift, best.half_life, strict=True))


class Adapting(NamedTuple):
    """One algorithm's regrets on one scenario. `ratio` is that of `adaptive` to `fixed`."""

    plain: Estimate
    fixed: Estimate  # with the best fixed option, or with none if the study tried none
    adaptive: Estimate
    ratio: Estimate


def adapting(robustness, algorithm, experiment="adapt", fixed_prefix="fixed"):
    """Return an Adapting for each scenario. Experiments named `fixed_prefix`… try fixed options."""
    cells, found = robustness.rows("summary", algorithm=algorithm), {}
    for scenario in cells[cells.experiment == experiment].scenario.unique():
        plain = robustness.cell(experiment, scenario, algorithm)
        tried = cells[cells.experiment.str.startswith(fixed_prefix) & (cells.scenario == scenario)]
        tried = tried[~tried.adapt]
        fixed = plain if tried.empty else tried.loc[tried["mean"].idxmin()]
        adaptive = robustness.cell(fixed.experiment, scenario, algorithm, adapt=True)
        regrets = map(estimate, (plain, fixed, adaptive))
        found[scenario] = Adapting(*regrets, robustness.ratio(adaptive, fixed))
    return found


def lost_share(cells):
    """Return the share of the optimal payoff that one cell, or each of several, loses."""
    return cells["mean"] / (cells["mean"] + cells.payoff * cells.horizon)


def revenue_ratio(one_item, sender, other):
    """Return the ratio of two senders' mean revenues in the study with one item per mail."""
    ours, theirs = (one_item.rows("runs", sender=x).revenue.to_numpy() for x in (sender, other))
    return Estimate(*paired_ratio([ours], [theirs]))


def in_race(peers, families, learner):
    """Return a learner's regret in the race against mabwiser, relative to our default learner's."""
    return estimate(peers.row("runs", scenario=families, learner=learner), "ratio")
