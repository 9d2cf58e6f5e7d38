"""How right the estimates and the advice are, on logs and catalogues whose truth is known."""

import warnings
from pathlib import Path

import numpy as np
import pandas as pd

from sbors import advise, estimate
from sbors.advice.belief import belief_of
from sbors.core.model.instance import Instance, problem_of, with_counts
from sbors.core.model.optimum import solve
from sbors.core.model.payoff import payoff
from sbors.study.grid.study import load_study
from tests import made_up

SUITE = Path(__file__).parents[1] / "tune.yaml"
_SAME_ITEMS = "u0.2", "u0.5", "weekly mail"  # as other families of the suite, or nearly


def exits():
    """`estimate` on logs of 50,000 users and 10 items with hidden exits; then false alarms"""
    warnings.simplefilter("ignore")
    rows = []
    for order in "random", "learner":
        for leave, resume in (0.2, 0.6), (0.3, 0), (0.05, 1):
            for seed in range(10):
                log, u = made_up.offers(seed, 50_000, leave, resume, order)
                found = estimate(log)
                items = found.items.sort_index()
                rows.append(
                    {
                        "users": f"{order}, {leave}, {resume}",
                        "u / truth": np.mean(items.preference / u),
                        "|error of u|": np.mean(abs(items.preference / u - 1)),
                        "u covered": np.mean((items.low <= u) & (u <= items.high)),
                        "untold": np.isnan(found.leave),
                        "|leave|": abs(found.leave - leave),
                        "covered": found.leave_low <= leave <= found.leave_high,
                        "|resume|": abs(found.resume - resume),
                        "covered ": found.resume_low <= resume <= found.resume_high,
                    }
                )
    table = pd.DataFrame(rows).groupby("users", sort=False)
    print(table.mean().round(3).to_string())
    print("worst:", table.max()[["|leave|", "|resume|"]].max().round(3).to_dict())
    for order in "random", "learner":
        logs = (made_up.offers(seed, 10_000, 0, 0, order)[0] for seed in range(200))
        told = np.array([estimate(log).leave for log in logs])
        print(f"200 logs of 10,000 of the paper's users, {order}: {np.mean(told > 0):.1%} leave")


def advice():
    """the advice on 40 catalogues of each family, with log-normal numbers of views and a given p"""
    rows, scenarios = [], load_study([SUITE]).scenarios
    for views in 50, 200, 1000:
        for number, name in enumerate(name for name in scenarios if name not in _SAME_ITEMS):
            for seed in range(40):
                rng = np.random.default_rng([views, number, seed])
                row = _one_catalogue(scenarios[name].instance(1, seed), views, rng)
                rows.append({"views": views, "family": name, **row})
    table = pd.DataFrame(rows)
    payoffs = table.filter(regex="promise|earns").columns  # as shares of the family's mean best
    table[payoffs] = table[payoffs].div(
        table.groupby(["views", "family"]).best.transform("mean"), axis=0
    )
    del table["best"]
    for keys in ["views", "family"], ["views"]:
        means = table.groupby(keys, sort=False).mean(numeric_only=True)
        for how in "plain", "shrunk":
            means[f"{how} promise"] /= means[f"{how} earns"]
        print(means.round(3).to_string())


def _one_catalogue(instance, median, rng):
    truth = problem_of(instance)
    views = np.ceil(median * rng.lognormal(size=len(instance))).astype(int)
    selects = rng.binomial(views, truth.u)
    counts = np.column_stack([selects, views - selects])
    belief, row = belief_of(with_counts(instance, counts), 0), {"best": payoff(truth, solve(truth))}
    for how, guess in ("plain", truth._replace(u=selects / views)), ("shrunk", belief.problem):
        sequence = solve(guess)
        row[f"{how} promise"] = payoff(guess, sequence)
        row[f"{how} earns"] = payoff(truth, sequence)
    low, high = np.quantile(belief.payoffs(sequence, truth.c), [0.025, 0.975])
    return row | {"covered": low <= payoff(truth, sequence) <= high}


def variation():
    """the advice on 200 reports of 8 campaigns, whose sends of 50,000 mails differ"""
    warnings.simplefilter("ignore")
    rows = []
    for sends in 1, 4:
        for share in 0, 0.15, 0.3:
            for seed in range(200):
                rng = np.random.default_rng([sends, round(100 * share), seed])
                rows.append({"sends": sends, "variation": share, **_one_report(sends, share, rng)})
    sums = pd.DataFrame(rows).groupby(["sends", "variation"])
    means = sums[["payoff covered", "gain covered", "taken as"]].mean().round(3)
    print(means.join(sums[["sure", "wrongly sure"]].sum()).to_string())


def _one_report(sends, share, rng):
    revenue, u = rng.lognormal(1.5, 0.4, 8), rng.lognormal(np.log(0.02), 0.4, 8)
    truth = problem_of(Instance(revenue, u, 0.002, 10, 3))
    factors = rng.lognormal(0, share, (2, 8 * sends)) / np.exp(share**2 / 2)
    selects = rng.binomial(50_000, np.tile(u, sends) * factors[0])
    log = pd.DataFrame({"item": np.tile(range(8), sends), "views": 50_000, "selects": selects})
    log["abandons"] = rng.binomial(50_000 - selects, 0.002 * factors[1])
    advice = advise(log, dict(enumerate(revenue)), c=10, max_length=3)
    earned = payoff(truth, np.array(advice.sequence, int))
    gain, is_sure = earned - payoff(truth, np.arange(3)), advice.chance > 0.99
    return {
        "payoff covered": advice.low <= earned <= advice.high,
        "gain covered": advice.gain_low <= gain <= advice.gain_high,
        "taken as": advice.variation,
        "sure": is_sure,
        "wrongly sure": is_sure and gain <= 0,
    }
