"""What a store has learnt about each item, for `sbors live items`."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sbors.core.model.lemma1 import estimate_rate
from sbors.events.outcomes import SELECTED
from sbors.live.learner.state import LiveState
from sbors.live.learner.totals import totals_of
from sbors.store import offers, orders
from sbors.store.database import Database
from sbors.store.orders import Order
from sbors.util.interval import Interval
from sbors.util.limits import DAY

_WINDOW = 7 * DAY  # An order can be credited to a click for this long after the mail was sent.


class ItemReport(NamedTuple):
    item: str
    price: float
    views: float
    click_rate: Interval
    abandonment: Interval  # the probability of abandoning after a skip of the item
    earned: Interval | None  # the real revenue per click, if the store has orders and clicks

    @property
    def is_mispriced(self) -> bool:
        return self.earned is not None and not self.earned.low <= self.price <= self.earned.high


class _Click(NamedTuple):
    time: float  # the time of the offer, since the store keeps no time for a click
    offer: str
    item: str


def item_reports(database: Database, state: LiveState) -> Iterator[ItemReport]:
    """Yield a report for each item on offer. The rates come from the learner's counts."""
    totals, revenues = totals_of(state), _revenues_of_clicks(database)
    largest = max((max(amounts) for amounts in revenues.values()), default=0)
    for slot in state.offered:
        name, (selects, skips) = str(state.ids[slot]), totals.u[0, slot]
        stays, leaves = totals.q[0] if totals.q_by_item is None else totals.q_by_item[0, slot]
        rates = estimate_rate(selects, selects + skips), estimate_rate(leaves, stays + leaves)
        earned = mean_revenue(revenues[name], largest) if largest and name in revenues else None
        yield ItemReport(name, float(state.revenue[slot]), selects + skips, *rates, earned)


def mean_revenue(amounts: list[float], largest: float) -> Interval:
    """Return the mean of the clicks' revenues, with Fay and Feuer's 95% gamma interval.

    Most clicks earn nothing and a few earn much, so a t-interval would be too narrow. The upper
    bound is computed as if there were one more order, whose amount is `largest`.
    """
    from scipy.special import gammaincinv  # SciPy is slow to import.

    total, squares = np.sum(amounts), np.sum(np.square(amounts))

    def quantile(mean: float, variance: float, level: float) -> float:
        return gammaincinv(mean**2 / variance, level) * variance / mean if mean else 0.0

    low, high = (
        quantile(total, squares, 0.025),
        quantile(total + largest, squares + largest**2, 0.975),
    )
    return Interval(*(float(value) / len(amounts) for value in (total, low, high)))


def _revenues_of_clicks(database: Database) -> dict[str, list[float]]:
    """Return what each stored click on each item has earned, by last-click attribution.

    Clicks from over a day before the first click with an order are left out, because orders may not
    have been recorded then.
    """
    if not (all_orders := orders.counted(database)):
        return {}
    clicks = defaultdict[str, list[_Click]](list)
    for offer in offers.scan_answered(database):
        for item, outcome in zip(offer.items, offer.outcomes, strict=True):
            if outcome & SELECTED:
                clicks[offer.user_hash or offer.id].append(_Click(offer.time, offer.id, str(item)))
    earned = defaultdict[_Click, float](float)
    for order in all_orders:
        for click in (credited := _credited(order, clicks.get(order.user_hash or order.offer, []))):
            earned[click] += order.net / len(credited)
    start, revenues = min((click.time for click in earned), default=np.inf), defaultdict(list)
    for click in (click for own in clicks.values() for click in own if click.time > start - DAY):
        revenues[click.item].append(earned.get(click, 0.0))
    return revenues


def _credited(order: Order, clicks: list[_Click]) -> list[_Click]:
    """Return the clicks that get the credit for an order.

    These are the clicks on the order's own offer, or else on the user's latest clicked mail.
    """
    own = [click for click in clicks if click.offer == order.offer]
    if own:
        return [click for click in own if click.item == order.item] or own
    recent = [click for click in clicks if 0 <= order.time - click.time <= _WINDOW]
    return [click for click in recent if click.offer == max(recent).offer]
