"""Simulated mail readers, who get at most one campaign a day from a real `Service`."""

import contextlib
import tempfile
import warnings
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import numpy as np

from sbors import Service

DAY = 86_400
CAMPAIGNS, NEW_EACH_WEEK = 6, 2
UNSUBSCRIBE_RATE = 0.0015  # per ignored mail, for a reader who is not tired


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


class Sandbox:
    """A folder for stores, and the simulated clock that replaces `time.time`."""

    folder, now = None, 1.8e9

    def time(self):
        return self.now

    def time_ns(self):
        return int(self.now * 1e9)

    def new_service(self, prices, c, **settings):
        path = Path(tempfile.mkdtemp(dir=self.folder), "shop.db")
        shared = {"seed": 0, "max_length": 1, "wait": DAY / 2, "suppress": True}
        return Service(path, prices, c, **shared | settings)


@contextlib.contextmanager
def sandbox():
    """Yield a Sandbox. A service's random ids and salts are seeded, so that a run is repeatable."""
    box, rng = Sandbox(), np.random.default_rng(0)
    with (
        tempfile.TemporaryDirectory() as folder,
        warnings.catch_warnings(action="ignore"),
        mock.patch("time.time", box.time),
        mock.patch("time.time_ns", box.time_ns),
        mock.patch("os.urandom", rng.bytes),
        mock.patch("secrets.token_bytes", rng.bytes),
    ):
        box.folder = folder
        yield box


class Programme:
    """A list of readers, and the campaigns of `days` days. The oldest are replaced each week.

    Programmes with the same seed have the same readers, campaigns and random numbers, so that
    their senders can be compared in pairs.
    """

    def __init__(self, box, kind, seed, readers, days):
        self._box, self._kind, self._days = box, kind, days
        self._rng = rng = np.random.default_rng(seed)
        count = CAMPAIGNS + NEW_EACH_WEEK * (days // 7 + 1)
        self.prices = rng.lognormal(1.5, 0.4, count)
        self.click_rates = rng.lognormal(np.log(0.03), 0.4, count)
        self.first_prices = dict(enumerate(self.prices[:CAMPAIGNS]))
        self._keenness = rng.gamma(1.5, 1 / 1.5, readers)  # a reader's factor on the click rates
        self._tiredness, self._seen = np.zeros(readers), np.zeros((readers, count))
        self._is_subscribed = np.ones(readers, bool)
        self.ignored = np.zeros(readers)  # mails without a click; −∞ once a reader has clicked
        self.revenue = np.zeros(readers)
        self.daily_revenue = []

    def run(self, sender, is_due=lambda day, ignored: True, days=None, untried=1):
        """Each day, ask `sender` for the due readers' mails. Return each reader's revenue.

        `days` stops the programme early.
        """
        for day in range(days or self._days):
            self._box.now += DAY
            if day % 7 == 0 < day:
                for old in range(NEW_EACH_WEEK * (day // 7 - 1), NEW_EACH_WEEK * (day // 7)):
                    sender.remove_item(old)
                    sender.add_item(old + CAMPAIGNS, self.prices[old + CAMPAIGNS])
            due = np.flatnonzero(self._is_subscribed & is_due(day, self.ignored))
            offers = sender.offer_many(due.tolist(), untried=untried)
            self._read(sender, offers[offers["items"].map(len) > 0])
            if day % 10 == 9:
                sender.prune(2 * DAY)
        self._box.now += DAY
        return self.revenue

    def _read(self, sender, mails):
        """Let the readers respond to a day's mails, and report their responses to the sender."""
        kind, luck = self._kind, self._rng.random((2, len(self.revenue)))
        who, item = mails.user.to_numpy(int), mails["items"].map(sum).to_numpy(int)
        tiredness = self._tiredness[who]
        mood = np.exp(-kind.dullness * tiredness) * np.where(tiredness > kind.threshold, 0.1, 1)
        wear = kind.wear ** self._seen[who, item]
        clicks = luck[0, who] < self.click_rates[item] * self._keenness[who] * mood * wear
        leaves = ~clicks & (luck[1, who] < UNSUBSCRIBE_RATE * (1 + kind.temper * tiredness))
        ids = mails.id.to_numpy()
        for k in np.flatnonzero(clicks | leaves):
            sender.report(ids[k], item[k], "select" if clicks[k] else "abandon")

        self.revenue[who] += clicks * self.prices[item]
        self.daily_revenue.append(self.prices[item[clicks]].sum())
        self._is_subscribed[who] = ~leaves
        self.ignored[who] = np.where(clicks, -np.inf, self.ignored[who] + 1)
        self._seen[who, item] += 1
        self._tiredness[who] += 1
        self._tiredness *= kind.kept
