"""Does a trial of four values of `rest` find a good send frequency? See docs/findings.md."""

import itertools
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pandas as pd

from benchmarks.frozen import freeze
from benchmarks.readers import DAY, KINDS, Programme, sandbox
from sbors import Service
from sbors.live.operator import Operator
from sbors.live.trials.frequencies import best_frequency

RESTS = 1, 2, 3, 7  # days
TRIAL_READERS, TRIAL_DAYS = 50_000, 60
LATER_READERS, LATER_DAYS = 5000, 180
IGNORED_MAILS = 10  # after which the rule of thumb mails a reader only once a week
FIRST_C = 10
UNTRIED = 0.3
SEEDS = 2, 6  # of a trial; the next number is the seed of the 180 later days


def run_trial(box, name, seed, days=None):
    """Run the trial on one kind of reader, or its first `days`. Return programme and service."""
    trial = Programme(box, KINDS[name], [seed, list(KINDS).index(name)], TRIAL_READERS, TRIAL_DAYS)
    service = box.new_service(trial.first_prices, FIRST_C, rest=[DAY * rest for rest in RESTS])
    trial.run(service, days=days, untried=UNTRIED)
    return trial, service


def trial_and_later_use(name, seed):
    """Run a trial, then use each frequency on other readers. Return a row of the results."""

    def later_revenue(is_due):
        later_seed = [seed + 1, list(KINDS).index(name)]
        later = Programme(box, KINDS[name], later_seed, LATER_READERS, LATER_DAYS)
        return later.run(box.new_service(later.first_prices, c), is_due, untried=UNTRIED)

    with sandbox() as box:
        trial, service = run_trial(box, name, seed)
        # A reader is lost for half of the 180 days on average, and the trial shows half of its 60.
        first = service.groups()
        c = (LATER_DAYS - TRIAL_DAYS) / 2 * first.revenue_a_day[first.payoff.idxmax()]
        service = Service(address := service._database.address, c=c)
        groups, ranking = service.groups(), best_frequency(Operator(address).trials()[0][0])
        revenues = {x: later_revenue(lambda day, _, rest=x: day % rest == 0) for x in RESTS}
        rule = later_revenue(lambda day, ignored: (ignored < IGNORED_MAILS) | (day % 7 == 0))
    leader = round(ranking.rest / DAY)
    return {
        "readers": name,
        "seed": seed,
        "leader": leader,
        "significant": not ranking.undecided,
        "leader_by_totals": round(groups.payoff.idxmax() / DAY),
        "best": max(RESTS, key=lambda rest: revenues[rest].mean()),
        **ratio_columns("over_daily", revenues[leader], revenues[1]),
        **ratio_columns("over_rule", revenues[leader], rule),
        "trial_cost": 1 - trial.revenue.mean() / groups.revenue[leader * DAY],
        "first_two_days": sum(trial.daily_revenue[:2]),  # `make verify` simulates these again.
    }


def ratio_columns(name, ours, other):
    """Return the ratio of two mean revenues, with a 95% interval that is paired by reader."""
    ratio = ours.mean() / other.mean()
    half = 1.96 * np.std(ours - ratio * other) / other.mean() / np.sqrt(len(other))
    return {name: ratio, f"{name}_low": ratio - half, f"{name}_high": ratio + half}


def paces():
    """the send frequency that leads a trial, used for 180 days, on six kinds of readers"""
    with ProcessPoolExecutor() as pool:
        rows = pool.map(trial_and_later_use, *zip(*itertools.product(KINDS, SEEDS), strict=True))
        table = pd.DataFrame(rows)
    print(table.round(2).to_string(index=False))
    freeze("paces", table, ["readers", "seed"])
