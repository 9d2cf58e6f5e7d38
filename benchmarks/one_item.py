"""With one item per mail, does the service beat plain Thompson sampling? See docs/findings.md."""

import itertools
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import pandas as pd

from benchmarks.frozen import freeze
from benchmarks.readers import DAY, KINDS, Programme, sandbox

READERS, DAYS, SEEDS = 5000, 60, 10
C = 20  # as in the mail guide
ROOT_SEED = 100  # The trials of send frequencies use other seeds.


class PlainThompson:
    """Textbook Thompson sampling: each reader gets the highest price × sampled click rate.

    It has the methods of `Service` that a `Programme` calls, and ignores unsubscribes.
    """

    def __init__(self, programme, seed):
        self._programme, self._rng = programme, np.random.default_rng(seed)
        self._items = list(programme.first_prices)
        self._sent, self._clicks = np.zeros((2, len(programme.prices)))

    def click_rates(self, readers):
        """Return a guess of each current item's click rate, for each reader."""
        clicks, sent = self._clicks[self._items], self._sent[self._items]
        return self._rng.beta(1 + clicks, 1 + sent - clicks, (readers, len(self._items)))

    def offer_many(self, users, untried):
        values = self._programme.prices[self._items] * self.click_rates(len(users))
        chosen = np.take(self._items, values.argmax(axis=1))
        np.add.at(self._sent, chosen, 1)
        return pd.DataFrame({"id": users, "user": users, "items": chosen[:, None].tolist()})

    def report(self, offer, item, outcome):
        self._clicks[item] += outcome == "select"

    def add_item(self, item, price):
        self._items.append(item)

    def remove_item(self, item):
        self._items.remove(item)

    def prune(self, age):
        """Do nothing, since no offers are stored."""


class Oracle(PlainThompson):
    """Knows the true click rates, and so always sends the best campaign."""

    def click_rates(self, readers):
        return np.tile(self._programme.click_rates[self._items], (readers, 1))


RIVALS = {"oracle": Oracle, "plain Thompson sampling": PlainThompson}
SERVICES = {"service": {}, "service with limits": {"rest": 2 * DAY, "repeat_after": 7 * DAY}}


def run(sender, seed, days=None):
    """Mail readers who never tire, perhaps only for the first `days`. Return a row of results."""
    with sandbox() as box:
        programme = Programme(box, KINDS["never tire"], [ROOT_SEED, seed], READERS, DAYS)
        if sender in RIVALS:
            mailer = RIVALS[sender](programme, seed)
        else:
            mailer = box.new_service(programme.first_prices, C, seed=seed, **SERVICES[sender])
        revenue = programme.run(mailer, days=days).sum()
    first_days = sum(programme.daily_revenue[:10])  # `make verify` simulates these again.
    return {"sender": sender, "seed": seed, "revenue": revenue, "first_ten_days": first_days}


def one_item():
    """the revenue of the service and of plain Thompson sampling, with one item per mail"""
    runs = itertools.product(RIVALS | SERVICES, range(SEEDS))
    with ProcessPoolExecutor() as pool:
        table = pd.DataFrame(pool.map(run, *zip(*runs, strict=True)))
    print(table.groupby("sender", sort=False).revenue.mean().round().to_string())
    freeze("one-item", table, ["sender", "seed"])
