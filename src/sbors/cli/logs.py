"""Helpers for `sbors estimate` and `sbors init --log`: reading logs and printing model checks."""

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

_EXITS = {"leave": "unobserved exit after a skip", "resume": "going on after a selection"}


def check_inputs(logs: list[str], revenue: str | None, output: Path) -> None:
    """Raise an error for conflicting paths or a missing revenue file, before a long log is read."""
    if output.resolve() in (Path(name).resolve() for name in [*logs, revenue] if name):
        raise InputError(f"{output}: is one of the inputs; choose another name for one of them")
    if revenue == STANDARD_INPUT and revenue in logs:
        raise InputError("standard input can be read only once; give --revenue a file or an amount")
    if revenue and revenue != STANDARD_INPUT and not is_number(revenue):
        Path(revenue).stat()


def declare_rows(parser: argparse.ArgumentParser) -> None:
    """Add the flags that override how a log's rows and events are interpreted."""
    declare_events(parser)
    about = "whether a session's rows were all seen, or only offered (default: inferred)"
    parser.add_argument("--rows", choices=("seen", "offered"), help=about)


def read_logs(args: argparse.Namespace, revenue: str | None) -> tuple["Log", dict[str, float]]:
    """Read the logs and their items' revenues, and print how each kind of row was interpreted."""
    from sbors.advice.summary.revenues import read_with_revenues  # Lazy import: pandas is slow.

    extra = {"rows": args.rows, "progress": True, "account": True}
    log, revenues = read_with_revenues(args.log, revenue, columns_of(args), args.encoding, **extra)
    if log.account.lines:
        print_account(log.account.lines)
        print()
    return log, revenues


def print_checks(result: Estimate) -> None:
    """Print the estimates of `leave` and `resume`, and the tests of the model's assumptions.

    For each rejected assumption, name the learner option that handles the departure.
    """
    for name, meaning in _EXITS.items():
        value, low, high = (getattr(result, name + end) for end in ("", "_low", "_high"))
        if not math.isnan(value):
            print(f"{name} = {value:.3f}, 95% interval {low:.3f} to {high:.3f} ({meaning})")
    print(end="\n" * (not math.isnan(result.resume)))
    rows = [
        [name, row.verdict, "", row.detail]
        if row.verdict == "untested"
        else [name, row.verdict, f"{row['size']:.0%}", row.option * (row.verdict == "rejected")]
        for name, row in result.checks.iterrows()
    ]
    header = ["assumption", "verdict", "size", "option, or why untested"]
    print_table(header, rows, words={*header} - {"size"})
    for name, detail in result.checks.detail[result.checks.verdict == "rejected"].items():
        print_wrapped(f"{name}: {detail}.", indent="  ")
