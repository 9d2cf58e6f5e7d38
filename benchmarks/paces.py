"""Does a trial of four rests find a good pace? The readers are made up, and the service is real."""

import itertools
import tempfile
import time
import warnings
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import numpy as np
import pandas as pd

from sbors import Service
from sbors.live.operator import Operator
from sbors.live.trials.frequencies import best_frequency

DAY = 86_400
RESTS = 1, 2, 3, 7  # days
TRIAL, USE = (50_000, 60), (5000, 180)  # readers and days
CAMPAIGNS, NEW_EACH_WEEK = 6, 2
SILENT_MAILS = 10  # after which the rule of thumb mails a reader only once a week
FIRST_C = 10
SEEDS = 2, 6  # of a trial; the next number is that of the 180 days


class Kind(NamedTuple):
    """Each mail adds 1 to a reader's tiredness, of which the share `kept` lasts to the next day."""

    kept: float = 0.7
    dullness: float = 0  # Clicks fall by e^(−dullness × tiredness).
    temper: float = 0  # Unsubscribes rise by 1 + temper × tiredness.
    wear: float = 1  # a factor on clicks for each earlier mail with the same campaign
    threshold: float = np.inf  # Above this tiredness a reader hardly clicks.


KINDS = {
    "never tire": Kind(),
    "tire a little": Kind(dullness=0.15),
    "unsubscribe readily": Kind(dullness=0.05, temper=4),
    "tire of an item": Kind(wear=0.6),
    "recover slowly": Kind(kept=0.93, dullness=0.2),
    "stop clicking past a threshold": Kind(kept=0.85, threshold=2.2),
}


def programme(kind, seed, readers, days, service_of, is_due):
    """Mail for some days. Return the service, and each reader's revenue."""
    rng, count = np.random.default_rng(seed), CAMPAIGNS + NEW_EACH_WEEK * (days // 7 + 1)
    prices, appeal = rng.lognormal(1.5, 0.4, count), rng.lognormal(np.log(0.03), 0.4, count)
    keenness, earned = rng.gamma(1.5, 1 / 1.5, readers), np.zeros(readers)
    tired, stays, silent = np.zeros(readers), np.ones(readers, bool), np.zeros(readers)
    seen, service = np.zeros((readers, count)), service_of(dict(enumerate(prices[:CAMPAIGNS])))
    for day in range(days):
        time.time.now += DAY
        for k in range(NEW_EACH_WEEK * (day % 7 == 0 < day)):
            old = NEW_EACH_WEEK * (day // 7 - 1) + k
            service.remove_item(old)
            service.add_item(old + CAMPAIGNS, prices[old + CAMPAIGNS])
        luck = rng.random((2, readers))  # the same for every pace
        offers = service.offer_many(
            np.flatnonzero(stays & is_due(day, silent)).tolist(), untried=0.3
        )
        offers = offers[offers["items"].map(len) > 0]
        who, item = offers.user.to_numpy(int), offers["items"].map(sum).to_numpy(int)
        mood = np.exp(-kind.dullness * tired[who]) * np.where(tired[who] > kind.threshold, 0.1, 1)
        clicks = luck[0, who] < appeal[item] * keenness[who] * mood * kind.wear ** seen[who, item]
        leaves = ~clicks & (luck[1, who] < 0.0015 * (1 + kind.temper * tired[who]))
        for k in np.flatnonzero(clicks | leaves):
            service.report(offers.id.iloc[k], item[k], "select" if clicks[k] else "abandon")
        earned[who] += clicks * prices[item]
        stays[who], silent[who] = ~leaves, np.where(clicks, -np.inf, silent[who] + 1)
        seen[who, item] += 1
        tired[who] += 1
        tired *= kind.kept
        if day % 10 == 9:
            service.prune(2 * DAY)
    time.time.now += DAY
    return service, earned


def one_kind(name, seed):
    def clock():
        return clock.now

    def service_of(prices, c=FIRST_C, rest=0):
        path = Path(tempfile.mkdtemp(dir=folder), "shop.db")
        return Service(
            path, prices, c, seed=0, max_length=1, wait=DAY / 2, suppress=True, rest=rest
        )

    def used(is_due):
        return programme(
            kind, [seed + 1, number], *USE, lambda prices: service_of(prices, c), is_due
        )[1]

    warnings.simplefilter("ignore")
    clock.now, kind, number = 1.8e9, KINDS[name], list(KINDS).index(name)
    with tempfile.TemporaryDirectory() as folder, mock.patch("time.time", clock):
        rests = [DAY * days for days in RESTS]
        service, earned = programme(
            kind, [seed, number], *TRIAL, lambda x: service_of(x, rest=rests), lambda *_: True
        )
        # A reader is lost for half of the 180 days on average, and the trial shows half of its 60.
        first = service.groups()
        c = (USE[1] - TRIAL[1]) / 2 * first.revenue_a_day[first.payoff.idxmax()]
        service = Service(address := service._database.address, c=c)
        groups, ranking = service.groups(), best_frequency(Operator(address).trials()[0][0])
        revenues = {rest: used(lambda day, _, rest=rest: day % rest == 0) for rest in RESTS}
        rule = used(lambda day, silent: (silent < SILENT_MAILS) | (day % 7 == 0))
    winner, best = round(ranking.rest / DAY), max(RESTS, key=lambda x: revenues[x].mean())

    def over(other):
        """The winner's revenue over another's, with a 95% interval for these paired readers."""
        ratio = revenues[winner].mean() / other.mean()
        reach = 1.96 * np.std(revenues[winner] - ratio * other) / other.mean() / np.sqrt(len(other))
        return f"{ratio:.2f} [{ratio - reach:.2f}, {ratio + reach:.2f}]"

    return {
        "readers": name,
        "seed": seed,
        "winner": f"{winner}{' (unsure)' if ranking.undecided else ''}",
        "by totals": groups.payoff.idxmax() // DAY,
        "best": best,
        "over the best": over(revenues[best]),
        "over daily": over(revenues[1]),
        "over the rule": over(rule),
        "trial's cost": f"{1 - earned.mean() / groups.revenue[winner * DAY]:.0%}",
    }


def paces():
    """the pace that wins a trial, used for 180 days, on six kinds of readers"""
    with ProcessPoolExecutor(2) as pool:
        rows = pool.map(one_kind, *zip(*itertools.product(KINDS, SEEDS), strict=True))
        print(pd.DataFrame(rows).to_string(index=False))
