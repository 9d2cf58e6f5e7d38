"""What `estimate` and `init --log` share: a log's revenues, and printing its checks."""

import argparse
import math
from pathlib import Path
from typing import TYPE_CHECKING

from sbors.advice.estimation.estimate import Estimate
from sbors.cli.common import columns_of, declare_events, print_account, print_table, print_wrapped
from sbors.tables.formats.source import STANDARD_INPUT
from sbors.tables.numbers import is_number
from sbors.util.errors import InputError

if TYPE_CHECKING:
    from sbors.advice.summary.log import Log

REVENUE_HELP = "file with the columns item and revenue, or one amount for all items"

_EXITS = {"leave": "stopping unseen after a skip", "resume": "going on after a select"}


def check_inputs(logs: list[str], revenue: str | None, output: Path) -> None:
    """Find what is wrong with the paths before a long log is read."""
    if output.resolve() in (Path(name).resolve() for name in [*logs, revenue] if name):
        raise InputError(f"{output}: is one of the inputs; choose another name for one of them")
    if revenue == STANDARD_INPUT and revenue in logs:
        raise InputError("standard input can be read only once; give --revenue a file or an amount")
    if revenue and revenue != STANDARD_INPUT and not is_number(revenue):
        Path(revenue).stat()


def declare_rows(parser: argparse.ArgumentParser) -> None:
    """Add the options that overrule what a log suggests."""
    declare_events(parser)
    about = "whether a session's rows were all seen, or only offered (default: as the log suggests)"
    parser.add_argument("--rows", choices=("seen", "offered"), help=about)


def read_given(given: argparse.Namespace, revenue: str | None) -> tuple["Log", dict[str, float]]:
    """Read the logs, and the revenue of each item that they have seen. Print the account."""
    from sbors.advice.summary.revenues import read_with_revenues  # Late: pandas is slow to load.

    how = {"rows": given.rows, "progress": True, "account": True}
    log, revenues = read_with_revenues(given.log, revenue, columns_of(given), given.encoding, **how)
    if log.account.lines:
        print_account(log.account.lines)
        print()
    return log, revenues


def print_checks(found: Estimate) -> None:
    """Print the exits, each assumption's verdict, and what to do about those that are rejected."""
    for name, meaning in _EXITS.items():
        value, low, high = (getattr(found, name + end) for end in ("", "_low", "_high"))
        if not math.isnan(value):
            print(f"{name} = {value:.3f}, 95% interval {low:.3f} to {high:.3f} ({meaning})")
    print(end="\n" * (not math.isnan(found.resume)))
    rows = [
        [name, row.verdict, "", row.detail]
        if row.verdict == "untested"
        else [name, row.verdict, f"{row['size']:.0%}", row.option * (row.verdict == "rejected")]
        for name, row in found.checks.iterrows()
    ]
    header = ["assumption", "verdict", "size", "option, or why untested"]
    print_table(header, rows, words={*header} - {"size"})
    for name, detail in found.checks.detail[found.checks.verdict == "rejected"].items():
        print_wrapped(f"{name}: {detail}.", indent="  ")
