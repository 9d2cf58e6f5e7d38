"""Cross-checking a report's redundant columns, such as a click rate against clicks and views."""

import math
from decimal import Decimal
from typing import Any

import numpy as np

from sbors.tables.chooser import ColumnChooser
from sbors.tables.columns import flag
from sbors.tables.numbers import parse_number, unit_of_last_digit
from sbors.tables.titles import SENT, plain_title
from sbors.util.errors import InputError, shown
from sbors.util.names import is_total, is_void

_MAX_OPEN_RATE = 0.8  # the highest plausible share of sent mails that are opened


def rate_factor(
    chooser: ColumnChooser, rate: int, numerators: Any, denominators: Any
) -> float | None:
    """Test whether the column at index `rate` equals numerators / denominators, up to rounding.

    Return 1 if it does, 0.01 if it does when read as percentages, and None otherwise.
    """
    percent, errors = "%" in chooser.table.header[rate], {1.0: [], 0.01: list[float]()}
    names = chooser.table.sample(chooser.taken.get("item", 0))
    for cell, a, b, name in zip(
        chooser.table.sample(rate), numerators, denominators, names, strict=True
    ):
        try:
            value = parse_number(cell, None, money=False, percent=percent)
        except InputError:
            continue
        unit = float(unit_of_last_digit(cell) * Decimal("0.01" if percent or "%" in cell else 1))
        for factor, deviations in errors.items() if b > 0 and a >= 0 and not is_total(name) else []:
            scale = 1 if percent or "%" in cell else factor
            deviations.append(abs(value * scale - a / b) / max(unit * scale, 1e-6 * a / b, 1e-300))
    factor = min(errors, key=lambda candidate: max(errors[candidate], default=math.inf))
    return factor if errors[factor] and max(errors[factor]) <= 1 else None


def choose_by_rates(chooser: ColumnChooser) -> None:
    """Narrow down tied candidates for the columns of views and of selections.

    Keep the pairs of columns for which selections / views matches a column of click rates.
    """
    pairs = [(a, b) for a in chooser.best("selects") for b in chooser.best("views")]
    if len(pairs) > 1:
        agreeing = [
            pair
            for pair in pairs
            for rate in chooser.ranked.get("preference", {})
            if rate_factor(chooser, rate, *map(chooser.counts, pair))
        ]
        chooser.keep("selects", lambda column: any(column == a for a, _ in agreeing), or_all=True)
        chooser.keep("views", lambda column: any(column == b for _, b in agreeing), or_all=True)


def drop_opens(chooser: ColumnChooser) -> None:
    """Reject a column titled `views` if its total is far below the number of mails sent.

    Some mail vendors use that title for opens.
    """
    ranked = chooser.ranked["views"]
    totals = {column: np.nansum(chooser.counts(column)) for column in ranked}
    sends = [
        k for k in ranked if ranked[k] in (0, SENT) and plain_title(chooser.title(k)) != "views"
    ]
    for column in (k for k in chooser.best("views") if plain_title(chooser.title(k)) == "views"):
        if not chooser.is_given("views") and any(
            totals[column] < _MAX_OPEN_RATE * totals[k] for k in sends
        ):
            del ranked[column]
            title, advice = chooser.title(column), flag("views", chooser.title(column))
            chooser.note(
                f"took {title!r} for opens, since far more were sent; if not, add {advice}"
            )


def find_unnamed_total(chooser: ColumnChooser) -> None:
    """Set the table's `has_unnamed_total` if a report has a totals row without an item name.

    Such a row is recognised by its views, which equal the sum of the other rows' views.
    """
    if "item" in chooser.taken:
        is_unnamed = np.array(
            [is_void(x) for x in chooser.table.sample(chooser.taken["item"])], bool
        )
        views = np.nan_to_num(chooser.counts(chooser.taken["views"]))
        totals = views[is_unnamed & (views > 0)]
        others = views[~is_unnamed]
        chooser.table.has_unnamed_total = len(others) > 1 and totals.tolist() == [others.sum()]


def net_views(chooser: ColumnChooser) -> Any:
    """Return the views minus the bounces for each sampled row, using the chosen columns."""
    roles = (role for role in ("bounces", "bounces+") if role in chooser.taken)
    bounces = sum(np.nan_to_num(chooser.counts(chooser.taken[role])) for role in roles)
    return np.array(chooser.counts(chooser.taken["views"])) - bounces


def check_totals(chooser: ColumnChooser) -> None:
    """Warn where a report's columns contradict each other, as with more delivered than sent."""
    views, selects = chooser.taken["views"], chooser.taken.get("selects")

    def names(*columns: int) -> list[str]:
        return [shown(chooser.title(column)) for column in columns]

    def exceeds(first: Any, second: Any) -> bool:
        return bool((np.array(first) > second).any())

    sent = [k for k, rank in chooser.ranked["views"].items() if rank == SENT and k != views]
    bounces = [k for k, rank in chooser.ranked.get("bounces", {}).items() if rank <= 0]
    for other in sent[:1]:
        delivered, rest = chooser.counts(views), np.array(chooser.counts(other))
        rest = rest - chooser.counts(bounces[0]) if bounces else rest
        if exceeds(delivered, rest) or (bounces and exceeds(rest, delivered)):
            relation = "differs from {} less {}" if bounces else "exceeds {}"
            chooser.note(f"{{}} {relation}".format(*names(views, other, *bounces)))
    if selects is None:
        return
    totals = (k for k in chooser.ranked["selects"] if "total" in chooser.title(k).casefold())
    for total in (k for k in totals if exceeds(chooser.counts(selects), chooser.counts(k))):
        chooser.note("{} exceeds {}".format(*names(selects, total)))

    # A rate column gets no warning if it is the ratio of any two counts, like conversions / clicks.
    roles = "selects", "views", "rate_of"
    others = (chooser.counts(k) for role in roles for k in chooser.ranked.get(role, {}))
    counts = [net_views(chooser), *others]
    for rate in chooser.ranked.get("preference", {}):
        agrees = any(rate_factor(chooser, rate, a, b) for a in counts for b in counts if a is not b)
        if chooser.cells(rate) and not agrees and not chooser.is_explicit("preference"):
            titles = names(rate, selects, views)
            chooser.note("{} is not {} over {}, and is not used".format(*titles))
