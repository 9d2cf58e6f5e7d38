"""Where a report says a thing twice: checking that it agrees, and choosing by that."""

import math
from decimal import Decimal
from typing import Any

import numpy as np

from sbors.files.choosing import Choice
from sbors.files.columns import flag
from sbors.files.numbers import parse_number, unit_of_last_digit
from sbors.files.titles import SENT, plain_title
from sbors.util.errors import InputError, shown
from sbors.util.names import is_total, is_void

_OPENED = 0.8  # of the mails, at the most


def rate_factor(choice: Choice, rate: int, top: Any, bottom: Any) -> float | None:
    """Return 1 if a rate is top / bottom to its last digit, 0.01 if that lacks its %, or None."""
    percent, errors = "%" in choice.table.header[rate], {1.0: [], 0.01: list[float]()}
    names = choice.table.sample(choice.taken.get("item", 0))
    for cell, a, b, name in zip(choice.table.sample(rate), top, bottom, names, strict=True):
        try:
            value = parse_number(cell, None, money=False, percent=percent)
        except InputError:
            continue
        unit = float(unit_of_last_digit(cell) * Decimal("0.01" if percent or "%" in cell else 1))
        for factor, found in errors.items() if b > 0 and a >= 0 and not is_total(name) else []:
            scale = 1 if percent or "%" in cell else factor
            found.append(abs(value * scale - a / b) / max(unit * scale, 1e-6 * a / b, 1e-300))
    factor = min(errors, key=lambda one: max(errors[one], default=math.inf))
    return factor if errors[factor] and max(errors[factor]) <= 1 else None


def choose_by_rates(choice: Choice) -> None:
    """Of equally likely views and selects, keep those that give one of the report's rates."""
    pairs = [(a, b) for a in choice.best("selects") for b in choice.best("views")]
    if len(pairs) > 1:
        agreeing = [
            pair
            for pair in pairs
            for rate in choice.ranked.get("preference", {})
            if rate_factor(choice, rate, *map(choice.counts, pair))
        ]
        choice.keep("selects", lambda place: any(place == a for a, _ in agreeing), or_all=True)
        choice.keep("views", lambda place: any(place == b for _, b in agreeing), or_all=True)


def drop_opens(choice: Choice) -> None:
    """Some services call their opens `views`. Those lie far below the deliveries beside them."""
    ranked = choice.ranked["views"]
    totals = {place: np.nansum(choice.counts(place)) for place in ranked}
    sends = [
        k for k in ranked if ranked[k] in (0, SENT) and plain_title(choice.title(k)) != "views"
    ]
    for place in (k for k in choice.best("views") if plain_title(choice.title(k)) == "views"):
        if not choice.is_given("views") and any(totals[place] < _OPENED * totals[k] for k in sends):
            del ranked[place]
            title, advice = choice.title(place), flag("views", choice.title(place))
            choice.note(f"took {title!r} for opens, since far more were sent; if not, add {advice}")


def find_unnamed_total(choice: Choice) -> None:
    """Some reports have their totals in a row without a name."""
    if "item" in choice.taken:
        is_unnamed = np.array([is_void(x) for x in choice.table.sample(choice.taken["item"])], bool)
        views = np.nan_to_num(choice.counts(choice.taken["views"]))
        totals = views[is_unnamed & (views > 0)]
        others = views[~is_unnamed]
        choice.table.has_unnamed_total = len(others) > 1 and totals.tolist() == [others.sum()]


def net_views(choice: Choice) -> Any:
    """Return the first rows' views, less the bounces that have been taken."""
    roles = (role for role in ("bounces", "bounces+") if role in choice.taken)
    bounces = sum(np.nan_to_num(choice.counts(choice.taken[role])) for role in roles)
    return np.array(choice.counts(choice.taken["views"])) - bounces


def check_totals(choice: Choice) -> None:
    """Say where the columns that were taken disagree with the others."""
    views, selects = choice.taken["views"], choice.taken.get("selects")

    def names(*places: int) -> list[str]:
        return [shown(choice.title(place)) for place in places]

    def exceeds(first: Any, second: Any) -> bool:
        return bool((np.array(first) > second).any())

    sent = [k for k, rank in choice.ranked["views"].items() if rank == SENT and k != views]
    bounces = [k for k, rank in choice.ranked.get("bounces", {}).items() if rank <= 0]
    for other in sent[:1]:
        delivered, rest = choice.counts(views), np.array(choice.counts(other))
        rest = rest - choice.counts(bounces[0]) if bounces else rest
        if exceeds(delivered, rest) or (bounces and exceeds(rest, delivered)):
            relation = "differs from {} less {}" if bounces else "exceeds {}"
            choice.note(f"{{}} {relation}".format(*names(views, other, *bounces)))
    if selects is None:
        return
    totals = (k for k in choice.ranked["selects"] if "total" in choice.title(k).casefold())
    for total in (k for k in totals if exceeds(choice.counts(selects), choice.counts(k))):
        choice.note("{} exceeds {}".format(*names(selects, total)))

    # A rate may well be of other columns, as conversions over clicks are.
    roles = "selects", "views", "rate_of"
    others = (choice.counts(k) for role in roles for k in choice.ranked.get(role, {}))
    counts = [net_views(choice), *others]
    for rate in choice.ranked.get("preference", {}):
        agrees = any(rate_factor(choice, rate, a, b) for a in counts for b in counts if a is not b)
        if choice.cells(rate) and not agrees and not choice.is_sure("preference"):
            titles = names(rate, selects, views)
            choice.note("{} is not {} over {}, and is not used".format(*titles))
