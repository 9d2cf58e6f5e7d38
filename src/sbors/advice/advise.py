"""`advise`: the best sequence for a log's items, with intervals for its payoff and its gain."""

import math
import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.advice.plans import answer_for, indices_of
from sbors.advice.wording import about_variation
from sbors.core.model.instance import Instance, with_counts
from sbors.events.outcomes import SELECT, SKIP
from sbors.tables.columns import Columns
from sbors.tables.numbers import is_number, parse_given
from sbors.util import limits
from sbors.util.errors import InputError, at

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False)
class Advice:
    """The recommended sequence and its expected payoff. All intervals are 95% credible intervals.

    Attributes:
        sequence: The ids of the items, in order.
        payoff: The sequence's expected payoff per user, with the interval from `low` to `high`.
        gain: How much `payoff` exceeds the payoff of the sequence that is currently sent, with the
            interval from `gain_low` to `gain_high`.
        chance: The posterior probability that the sequence earns more than the one currently sent.
        items: A row for each item. `preference` is its shrinkage estimate of u. `worth` is the
            expected payoff of one view, with the interval from `low` to `high`.
        to_test: The items for which more data would raise the payoff, the most valuable first.
        variation: The relative standard deviation of an item's click rate between sends.
        test_size: If only a randomised test can tell whether there is a gain, the total number of
            users that the test needs; otherwise NaN.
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
    """Find the sequence with the highest posterior mean payoff, given a log.

    Args:
        log: Anything that `estimate` reads; `columns`, `encoding`, `rows`, `events` and `where`
            mean the same as in `estimate`.
        revenue: What one selection of each item earns: a mapping, a Series, a DataFrame or a file
            with the columns item and revenue, or one amount for all items.
        c: The cost of an abandonment.
        p: The probability of abandoning after a skip; by default, estimated from the log.
        max_length: The maximum number of items in the sequence.
        order: The sequence currently sent, for comparison; by default the order of `revenue`.
        variation: The relative standard deviation of an item's click rate between sends. By default
            it is estimated from items that were sent several times, or else assumed to be 0.25.
    """
    import pandas as pd  # These imports are lazy, because pandas is slow to load.

    from sbors.advice.estimation.fitting import exits_of, fit_p
    from sbors.advice.summary.revenues import read_with_revenues

    limits.MONEY.check("c", c)
    p = None if p is None else limits.PROBABILITY.check("p", p)
    with at("variation", " "):
        variation = None if variation is None else parse_given(variation, limits.VARIATION)
    if revenue is None:
        raise InputError("revenue is missing: what one selection of each item earns")
    titles = Columns(columns, events=events, where=where)
    summary, revenues = read_with_revenues(log, revenue, titles, encoding, rows=rows)
    if not revenues:
        raise InputError(f"{summary.name}: has no views")
    source = os.fspath(revenue) if isinstance(revenue, str | os.PathLike) else summary.name
    remedy = "Give it as revenue: one amount for all items, or a mapping from item to amount"
    check_some_revenue(revenues.values(), summary.name if is_number(source) else source, remedy)
    if p is None and not (summary.records_abandons and summary.counts[:, SKIP:].any()):
        raise InputError(f"{summary.name}: records no abandonment, so give p")

    number_of = {item: number for number, item in enumerate(summary.items)}
    indices = [number_of[item] for item in revenues]
    counts, ids = summary.counts[indices], [summary.ids[k] for k in indices]
    exits = exits_of(summary, p)
    if p is not None:
        counts = np.column_stack([counts[:, SELECT], counts[:, SKIP:].sum(axis=1)])
    u = counts[:, SELECT] / counts.sum(axis=1)
    p = fit_p(summary, None, by_item=False)[0] if p is None else p
    exit_rates = {name: rate.value for name, rate in exits.items()}
    instance = Instance(list(revenues.values()), u, p, c, max_length, ids, **exit_rates)
    present = None if order is None else indices_of(instance, order, "order")
    instance = with_counts(instance, counts, summary.sends.of_items(indices))
    answer = answer_for(instance, present, variation, **exits)
    assert answer.variation
    if answer.variation.source == "assumed":
        warnings.warn(about_variation(answer.variation), stacklevel=2)

    worth, current = answer.worth, list(answer.others.values())[-1]
    table = {"preference": answer.preference.value, "worth": worth.value}
    items = pd.DataFrame(table | {"low": worth.low, "high": worth.high}, pd.Index(ids, name="item"))
    sequence, to_test = answer.best.items, list(answer.to_test)
    payoff, low, high, gain, gain_low, gain_high = map(float, (*answer.best.payoff, *current.gap))
    numbers = payoff, low, high, gain, gain_low, gain_high, current.prob_beaten
    return Advice(sequence, *numbers, items, to_test, answer.variation.value, answer.test_size)


def check_some_revenue(revenues: Iterable[float], source: str, remedy: str) -> None:
    """Raise InputError if every revenue is 0. Its message names the file `source` and a `remedy`.

    A mail vendor reports revenues of 0 when it tracks no sales. The optimal sequence would then be
    empty whatever the click rates are, so the advice would be confident and useless.
    """
    if not any(revenues):
        raise InputError(f"{source}: every revenue is 0. What does a click earn? {remedy}")
