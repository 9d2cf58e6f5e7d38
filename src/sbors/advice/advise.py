"""`advise`: from a log to the sequence to send, with how sure that is."""

import math
import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.advice.plans import answer_for, places_of
from sbors.advice.wording import about_variation
from sbors.core.model.instance import Instance, with_counts
from sbors.events.outcomes import SELECT, SKIP
from sbors.tables.columns import Columns
from sbors.tables.numbers import parse_given
from sbors.util import limits
from sbors.util.errors import InputError, at

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class Advice:
    """What to send. Every interval is one of 95%.

    Attributes:
        sequence: The ids of the items, in order.
        payoff: What it is expected to earn from one user, with the interval from `low` to `high`.
        gain: What that is more than the present order earns, from `gain_low` to `gain_high`.
        chance: The chance that it does earn more.
        items: A row for each item, with its shrunk `preference`, and the `worth` of one view with
            its `low` and `high`.
        to_test: The items that are worth more views before one decides, the most promising first.
        variation: By what share an item's rate was taken to differ between sends.
        test_size: If only a randomised test can tell whether there is a gain, the users that it
            needs in all; otherwise NaN.
    """

    sequence: list[Any]
    payoff: float
    low: float
    high: float
    gain: float
    gain_low: float
    gain_high: float
    chance: float
    items: "pd.DataFrame"
    to_test: list[Any]
    variation: float = 0.0
    test_size: float = math.nan


def advise(
    log: Any,
    revenue: Any,
    c: float,
    p: float | None = None,
    max_length: int | None = None,
    *,
    order: Sequence[Any] | None = None,
    columns: Mapping[str, str] | None = None,
    encoding: str | None = None,
    rows: str | None = None,
    variation: float | None = None,
    events: Mapping[str, str] | None = None,
    where: Mapping[str, Any] | None = None,
) -> Advice:
    """Find the sequence with the highest expected payoff, given what a log leaves uncertain.

    Args:
        log: Anything that `estimate` reads; `columns`, `encoding`, `rows`, `events` and `where`
            are as there.
        revenue: What one selection of each item earns: a mapping, a Series, a DataFrame or a file
            with the columns item and revenue, or one amount for all items.
        c: The cost of an abandonment.
        p: The chance of abandoning after a skip; by default, from the log.
        max_length: The most items that the sequence may hold.
        order: What is sent now; by default the items in the order of `revenue`.
        variation: By what share an item's rate differs between audiences and days. By default it is
            estimated from items that were sent several times, or else assumed to be 0.25.
    """
    import pandas as pd  # Late, as are the next two: it is slow to load.

    from sbors.advice.estimation.fitting import exits_of, fit_p
    from sbors.advice.summary.revenues import read_with_revenues

    limits.MONEY.check("c", c)
    p = None if p is None else limits.PROBABILITY.check("p", p)
    with at("variation", " "):
        variation = None if variation is None else parse_given(variation, limits.VARIATION)
    if revenue is None:
        raise InputError("revenue is missing: what one selection of each item earns")
    titles = Columns(columns, events=events, where=where)
    found, revenues = read_with_revenues(log, revenue, titles, encoding, rows=rows)
    if not revenues:
        raise InputError(f"{found.name}: has no views")
    if p is None and not (found.records_abandons and found.counts[:, SKIP:].any()):
        raise InputError(f"{found.name}: records no abandonment, so give p")

    number_of = {item: number for number, item in enumerate(found.items)}
    own = [number_of[item] for item in revenues]
    counts, ids, exits = found.counts[own], [found.ids[k] for k in own], exits_of(found, p)
    if p is not None:
        counts = np.column_stack([counts[:, SELECT], counts[:, SKIP:].sum(axis=1)])
    u, p = counts[:, SELECT] / counts.sum(axis=1), fit_p(found, None, False)[0] if p is None else p
    habits = {name: one.value for name, one in exits.items()}
    instance = Instance(list(revenues.values()), u, p, c, max_length, ids, **habits)
    present = None if order is None else places_of(instance, order, "order")
    instance = with_counts(instance, counts, found.sends.of_items(own))
    answer = answer_for(instance, present, variation, **exits)
    assert answer.variation
    if answer.variation.source == "assumed":
        warnings.warn(about_variation(answer.variation), stacklevel=2)

    worth, other = answer.worth, list(answer.others.values())[-1]
    table = {"preference": answer.preference.value, "worth": worth.value}
    items = pd.DataFrame(table | {"low": worth.low, "high": worth.high}, pd.Index(ids, name="item"))
    payoff, low, high, gain, least, most = map(float, (*answer.best.payoff, *other.lead))
    sequence, to_test = answer.best.items, list(answer.to_test)
    numbers = payoff, low, high, gain, least, most, other.beaten
    return Advice(sequence, *numbers, items, to_test, answer.variation.value, answer.test_size)
