"""`sbors live start`: the constructor's keywords as flags."""

import argparse
import inspect
import re
from typing import Any

from sbors.cli.common import declare_events, declare_reading, pairs_of, print_wrapped, reading_of
from sbors.core.counts.options import Options
from sbors.live.api import Service
from sbors.live.operator import Operator
from sbors.live.rules import REVENUE_SOURCES, SECONDS, format_duration
from sbors.tables.columns import Columns
from sbors.tables.numbers import parse_given
from sbors.tables.prices import open_prices, read_prices
from sbors.util import limits
from sbors.util.errors import InputError, at, shown
from sbors.util.plural import plural

_UNITS = {"s": 1, "m": 60, "h": 3600, "d": limits.DAY, "w": 604_800}
_SHOWN = "c", "max_length", "wait", "holdout", "baseline", "suppress", "rest", "repeat_after"
_TIME = "in seconds, or as in 20h or 2d"


def declare(parser: argparse.ArgumentParser) -> None:
    add, switch = parser.add_argument, argparse.BooleanOptionalAction
    add("--revenue", metavar="FILE", help="file with the columns item and revenue")
    add("--c", help="cost of an abandonment, in the unit of the revenue")
    add("--max-length", metavar="K", help="most items in an offer")
    add("--wait", metavar="TIME", help=f"after which an offer is counted, {_TIME}")
    add("--holdout", metavar="SHARE", help="of the users who get the baseline, such as 10%%")
    add("--baseline", nargs="*", metavar="ITEM", help="what they get, unless each send says that")
    add("--suppress", action=switch, help="send nothing more to those who have abandoned")
    add(
        "--rest",
        dest="rests",
        nargs="+",
        metavar="TIME[=SHARE]",
        help="between a user's offers; several are tried",
    )
    add("--repeat-after", metavar="TIME", help="before a user gets the same item again")
    add(
        "--log", nargs="+", metavar="FILE", help="earlier views, which count when the store is made"
    )
    about = (
        "what the groups' revenue comes from (default: auto, which is orders once there are any)"
    )
    add("--revenue-from", choices=REVENUE_SOURCES, help=about)
    add("--algorithm", help="such as ts")
    add("--adapt", action=switch, help="find out how users depart from the paper's (the default)")
    for name in "patience", "half-life", "sharing":
        add(f"--{name}", help="fix this option; the value adapt lets the learner choose")
    add("--parameter", metavar="NAME=VALUE", action="append", default=[], help="of the algorithm")
    declare_reading(parser)
    declare_events(parser)


def execute(given: argparse.Namespace) -> None:
    """Create a store, or change the settings you give. `sbors live items` changes its items."""
    reading, keywords = reading_of(given), _keywords(given)
    if given.revenue:
        columns = Columns(reading["columns"], shared=True)
        keywords["revenue"] = prices_in(given.revenue, columns, given.encoding)
        if not given.log:
            columns.check_used(given.revenue)
        reading["columns"] = columns.unused
    if given.log:
        log = given.log if len(given.log) > 1 else given.log[0]
        keywords |= {"log": log, "encoding": given.encoding, **reading}
    Service(given.store, timeout=given.timeout, **keywords).close()
    with Operator(given.store, timeout=given.timeout) as service:
        setting = ", ".join(f"{name} {_formatted(name, service.keywords[name])}" for name in _SHOWN)
        print_wrapped(f"The store has {plural(len(service.items), 'item')}, with {setting}.")


def _formatted(name: str, value: Any) -> str:
    if isinstance(value, dict):
        return " or ".join(
            f"{format_duration(rest)} ({share:.0%})" for rest, share in value.items()
        )
    if name in ("wait", "rest", "repeat_after"):
        return format_duration(value)
    return f"{value:g}" if isinstance(value, float) else str(value)


def prices_in(path: str, columns: Columns, encoding: str | None) -> dict[str, float]:
    prices, _ = read_prices(table := open_prices(path, columns, encoding), None)
    if not prices:
        raise InputError(f"{table.name}: has no items below its header")
    return prices


def seconds_in(name: str, text: str) -> float:
    number, unit = re.fullmatch(r"(.*?) ?([smhdw]?)", text, re.DOTALL).groups()  # type: ignore[union-attr]
    try:
        return SECONDS.parse(SECONDS.parse(number) * _UNITS.get(unit, 1))
    except InputError:
        raise InputError(f"--{name} must be a time {_TIME}, not {shown(text)}") from None


def _keywords(given: argparse.Namespace) -> dict[str, Any]:
    plain = "max_length", "baseline", "suppress", "revenue_from", "algorithm", *Options._fields
    keywords = {name: getattr(given, name) for name in plain if getattr(given, name) is not None}
    for name, allowed in ("c", limits.MONEY), ("holdout", limits.PROBABILITY):
        if (text := getattr(given, name)) is not None:
            with at(f"--{name}", " "):
                keywords[name] = parse_given(text, allowed)
    for name in "wait", "repeat_after":
        if (text := getattr(given, name)) is not None:
            keywords[name] = seconds_in(name.replace("_", "-"), text)
    if given.rests and any("=" in text for text in given.rests):
        shares = pairs_of("--rest", given.rests, "TIME=SHARE for each, as in 0=80% 2d=20%")
        with at("--rest: a share", " "):
            parsed = {text: parse_given(x[-1], limits.PROBABILITY) for text, x in shares.items()}
        keywords["rest"] = {seconds_in("rest", text): share for text, share in parsed.items()}
    elif given.rests:
        keywords["rest"] = [seconds_in("rest", text) for text in given.rests]
    parameters = pairs_of("--parameter", given.parameter, "NAME=VALUE, as in exploration=0.5")
    for name in parameters.keys() & inspect.signature(Service).parameters.keys():
        raise InputError(f"--parameter {name}: is no parameter of an algorithm")
    return {name: values[-1] for name, values in parameters.items()} | keywords
