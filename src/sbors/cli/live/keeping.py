"""The maintenance actions of `sbors live`."""

import argparse
import math
import re
import warnings

from sbors.cli.common import declare_reading, print_table, print_wrapped, printable, titles_of
from sbors.cli.live.start import prices_in, seconds_in
from sbors.core.model.labels import Id
from sbors.live.mail.items import ItemReport
from sbors.live.operator import Operator
from sbors.tables.columns import Columns
from sbors.util.errors import InputError, shown, some, without_passwords
from sbors.util.interval import Interval


def declare_items(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("prices", nargs="?", help="file with the columns item and revenue")
    declare_reading(parser)


def items(given: argparse.Namespace) -> None:
    """Replace all items and prices with a file's. Without a file, show the items' estimates."""
    with Operator(given.store, timeout=given.timeout) as service:
        if given.prices is None:
            _print_items(service.item_reports())
            return
        prices = prices_in(given.prices, columns := Columns(titles_of(given)), given.encoding)
        columns.check_used(given.prices)
        done = service.set_items(prices)
        changes = [f"{what} {some(names)}" for what, names in done.items() if names]
    print(printable("; ".join(changes)) or "The items are as they were.")


def _print_items(reports: list[ItemReport]) -> None:
    header = ["item", "revenue", "views", "click rate [95%]", "abandonment per skip [95%]"]
    header += ["earned per click [95%]"] * any(report.earned for report in reports)
    rows = (
        [
            *(report.item, f"{report.price:.12g}", f"{report.views:,.0f}"),
            *(_with_interval(rate, ".2%") for rate in (report.click_rate, report.abandonment)),
            _with_interval(report.earned, ".2f"),
        ][: len(header)]
        for report in reports
    )
    print_table(header, rows)
    for report in (report for report in reports if report.is_mispriced):
        print_wrapped(
            f"Warning: the price of {shown(report.item)} is {report.price:g}, but a click has "
            f"earned {_with_interval(report.earned, '.2f')}. The learner goes by the price."
        )


def _with_interval(estimate: Interval | None, form: str) -> str:
    if estimate is None or math.isnan(estimate.value):
        return ""
    return f"{estimate.value:{form}} [{estimate.low:{form}}, {estimate.high:{form}}]"


def declare_backup(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("target", help="a new SQLite file, or a PostgreSQL URL without a store")


def backup(given: argparse.Namespace) -> None:
    """Copy the store, while other processes go on using it."""
    with Operator(given.store, timeout=given.timeout) as service:
        service.backup(given.target)
    print(f"wrote {without_passwords(given.target)}")


def declare_users(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("users", nargs="*", help="ids, written as in the list of readers")
    parser.add_argument("--file", help="a file with a column of such users")
    declare_reading(parser)


def forget(given: argparse.Namespace) -> None:
    """Delete all data on the given users. Any who had unsubscribed can then get mail again."""
    users = _users(given)
    with Operator(given.store, timeout=given.timeout) as service:
        unknown = service.forget_all(users)
    if unknown:
        warnings.warn(f"the store had no row of {some(unknown)}", stacklevel=1)
    print(f"users forgotten: {len(users) - len(unknown):,}")


def resubscribe(given: argparse.Namespace) -> None:
    """Let users who have unsubscribed get mails again."""
    with Operator(given.store, timeout=given.timeout) as service:
        users, suppresses = _users(given), service.keywords["suppress"]
        were_suppressed = [suppresses and has_left for has_left in service.have_unsubscribed(users)]
        for user in users:
            service.resubscribe(user)
    if others := [user for user, was in zip(users, were_suppressed, strict=True) if not was]:
        warnings.warn(f"{some(others)}: was not suppressed", stacklevel=1)
    print(f"users who get mails again: {sum(were_suppressed):,}")


def _users(given: argparse.Namespace) -> list[Id]:
    from sbors.live.mail.readers import read_readers  # PyArrow is slow to import.

    users = given.users
    if given.file:
        users += read_readers(given.file, Columns(titles_of(given)), given.encoding)["user"]
    if not users:
        raise InputError("name the users, or give --file")
    return list(dict.fromkeys(users))


def declare_prune(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--age", required=True, metavar="TIME", help="such as 90d")


def prune(given: argparse.Namespace) -> None:
    """Delete old offers and orders. Learning, the lift and minimum intervals are unaffected."""
    age = seconds_in("age", given.age)
    if 1 <= age < 1000 and not re.search("[a-z]$", given.age):
        raise InputError(f"--age {given.age}: has no unit; write {age:g}d for days, or {age:g}s")
    with Operator(given.store, timeout=given.timeout) as service:
        print(f"offers deleted: {service.prune(age):,}")
