"""Estimate the preferences and p from a log, test the model on it, and write a catalogue."""

import argparse
import math
from pathlib import Path
from typing import TYPE_CHECKING

from sbors.advice.estimation.estimate import Estimate, estimate_from
from sbors.advice.variation import variation_of
from sbors.cli.common import declare_reading, print_table
from sbors.cli.logs import REVENUE_HELP, check_inputs, declare_rows, print_checks, read_logs
from sbors.tables.columns import flag
from sbors.util.errors import InputError
from sbors.util.spreadsheet import write_csv

if TYPE_CHECKING:
    from sbors.advice.summary.log import Log


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "log", nargs="+", help="files of views, events or totals, or a store; - for standard input"
    )
    parser.add_argument("--revenue", metavar="FILE", help=REVENUE_HELP)
    parser.add_argument("--output", metavar="FILE", help="the catalogue (default: catalog.csv)")
    parser.add_argument(
        "--with",
        dest="extras",
        choices=("abandonment", "segment"),
        action="append",
        default=[],
        help="give the catalogue this column too; may be repeated",
    )
    parser.add_argument("--force", action="store_true", help="replace the catalogue if it exists")
    declare_rows(parser)
    declare_reading(parser)


def execute(args: argparse.Namespace) -> None:
    output = _output(args)
    log, revenues = read_logs(args, args.revenue)
    result = estimate_from(log)
    if output:
        _write(output, log, revenues, args.extras)
    _print(result)
    if output:
        exits = {"--leave": result.leave, "--resume": result.resume}
        flags = "".join(f" {name} {x:.3g}" for name, x in exits.items() if x > 0)
        variation = variation_of(log.sends, len(log.items), None)
        flags += f" --variation {variation.value:.2g}" * (variation.source != "assumed")
        print(f"\nwrote {output}" + f"; use it with{flags}" * bool(flags))
        if result.leave > 0 and math.isnan(result.p):
            print("This estimate of leave includes p. `sbors init --log` corrects it for your --p.")


def _output(args: argparse.Namespace) -> Path | None:
    """Return the path for the output catalogue, or None without --revenue.

    The path is validated here, so that a bad one is reported before a long log is read.
    """
    if args.revenue is None:
        if args.output is not None or args.extras:
            name = "--with" if args.extras else "--output"
            raise InputError(f"{name} needs --revenue, since a catalogue holds revenues")
        return None
    output = Path(args.output or "catalog.csv")
    check_inputs(args.log, args.revenue, output)
    if output.exists() and not args.force:
        raise InputError(f"{output}: exists; choose another --output, or replace it with --force")
    return output


def _write(output: Path, log: "Log", revenues: dict[str, float], extras: list[str]) -> None:
    from sbors.advice.estimation.fitting import catalogue_rows, fit_p, segments_of

    if "abandonment" in extras and not log.records_abandons:
        raise InputError(f"--with abandonment: {log.name} records no abandonment")
    if "segment" in extras and not log.segments:
        raise InputError(f"--with segment: {log.name} has no segments; add {flag('segment')}")
    segments = segments_of(log) if "segment" in extras else None
    p = fit_p(log, None, by_item=True) if "abandonment" in extras else None
    write_csv(output, *catalogue_rows(log, revenues, segments, p))


def _print(result: Estimate) -> None:
    items = result.items
    counts = ["views", *["seen"] * bool((items.seen != items.views).any()), "selects"]
    shown = items.assign(seen=items.seen.round())[[*counts, "preference", "low", "high"]]
    rows = (
        [str(item), *(f"{x:.12g}" for x in row[:-3]), *(f"{x:#.4g}" for x in row[-3:])]
        for item, *row in shown.itertuples()
    )
    print_table(["item", *counts, "preference", "95% low", "95% high"], rows)
    skips = round((items.seen - items.selects).sum())
    if not math.isnan(result.p):
        basis = f"{items.abandons.sum()} abandonments after {skips:.15g} views without a selection"
        interval = f"95% interval {result.p_low:#.4g} to {result.p_high:#.4g}"
        print(f"\np = {result.p:#.4g}, {interval} ({basis})\n")
    else:
        cause = "the log records no abandonment" if skips else "every view ended in a selection"
        print(f"\np cannot be estimated: {cause}\n")
    print_checks(result)
