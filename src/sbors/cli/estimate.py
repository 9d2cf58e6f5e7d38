"""Estimate the preferences and p from a log, and write a catalogue."""

import argparse
import warnings
from collections.abc import Iterable
from pathlib import Path

from sbors.checks import shown
from sbors.cli.common import declare_encoding, print_table
from sbors.errors import InputError
from sbors.files.catalog import COLUMNS, read_revenues
from sbors.files.log import read_log
from sbors.files.spreadsheet import write_csv
from sbors.model.lemma1 import estimate


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("log", help="CSV file with the columns item and outcome")
    parser.add_argument("--revenue", metavar="FILE", help="CSV file with the columns item, revenue")
    parser.add_argument("--output", metavar="FILE", help="the catalogue (default: catalog.csv)")
    parser.add_argument("--force", action="store_true", help="replace the catalogue if it exists")
    declare_encoding(parser)


def execute(given: argparse.Namespace) -> None:
    output = _output(given)
    revenues = read_revenues(given.revenue, given.encoding) if output else {}
    preferences, p = estimate(read_log(given.log, given.encoding, progress=True))

    rows = [
        [item, str(u.trials), str(u.successes), *(f"{x:#.4g}" for x in (u.value, u.low, u.high))]
        for item, u in preferences.items()
    ]
    if output:
        if unpriced := [item for item in preferences if item not in revenues]:
            raise InputError(f"{given.revenue}: has no row for the log's {_some(unpriced)}")
        if unseen := [item for item in revenues if item not in preferences]:
            note = f"{output} leaves out {_some(unseen)}, which the log never shows"
            warnings.warn(note, stacklevel=1)
        catalog = [(i, r, preferences[i].value) for i, r in revenues.items() if i in preferences]
        write_csv(output, COLUMNS, catalog)

    print_table(["item", "views", "selects", "preference", "95% low", "95% high"], rows)
    if p.trials:
        counts = f"{p.successes} abandonments after {p.trials} views without a selection"
        print(f"\np = {p.value:#.4g}, 95% interval {p.low:#.4g} to {p.high:#.4g} ({counts})")
    else:
        print("\np cannot be estimated: every view ended in a selection")
    if output:
        print(f"wrote {output}")


def _output(given: argparse.Namespace) -> Path | None:
    """Check the catalogue's path before a long log is read."""
    if given.revenue is None:
        if given.output is not None:
            raise InputError("--output needs --revenue, since a catalogue holds revenues")
        return None
    output = Path(given.output or "catalog.csv")
    if output.resolve() in (Path(given.log).resolve(), Path(given.revenue).resolve()):
        raise InputError(f"{output}: is one of the inputs; choose another --output")
    if output.exists() and not given.force:
        raise InputError(f"{output}: exists; choose another --output, or replace it with --force")
    return output


def _some(items: Iterable[str]) -> str:
    names = [shown(item) for item in items]
    return ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")
