"""Comparisons that take more than one look-up in the frozen tables."""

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


def revenue_ratio(one_item, sender, other):
    """Return the ratio of two senders' mean revenues in the study with one item per mail."""
    ours, theirs = (one_item.rows("runs", sender=x).revenue.to_numpy() for x in (sender, other))
    return Estimate(*paired_ratio([ours], [theirs]))
