"""`sbors live status`: one screen on how a store is doing."""

import argparse
import json
import math
from typing import Any

from sbors.cli.common import print_table
from sbors.live.operator import Operator
from sbors.live.rules import format_duration
from sbors.live.trials.lift import c_in_days
from sbors.live.trials.trial import with_interval
from sbors.util.interval import Interval


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print the same for a program")


def execute(given: argparse.Namespace) -> None:
    """Show daily totals, uncounted offers and each trial group. Warn if events stop arriving."""
    with Operator(given.store, timeout=given.timeout) as service:
        status, c = service.status(), service.keywords["c"]
    groups = status["groups"]
    if given.json:
        records = groups.reset_index().to_dict("records")
        status["groups"] = [{name: _for_json(x) for name, x in row.items()} for row in records]
        print(json.dumps(status, indent=1))
        return
    if days := status["days"]:
        rows = ([f"{x:,}" if k else x for k, x in enumerate(day.values())] for day in days)
        print_table(list(days[0]), rows, {"day"})
    else:
        print("No offer was made in the last seven days.")
    source = "real orders" if status["revenue_from"] == "orders" else "the items' prices"
    print(f"\n{status['waiting']:,} offers wait to be counted. Revenue comes from {source}.")
    print("For each user so far:\n")
    header = ["group", "users", "offers", "revenue", "abandonment", "payoff", "gain [95%]"]
    print_table(header, map(_row, groups.itertuples()), {"group"})
    lines = [c_in_days(groups, c), *(f"Warning: {x}" for x in status["warnings"])]
    if len(groups.drop("holdout", errors="ignore")) > 1:
        lines.insert(
            0, "These totals can favour a send frequency that tires users; see `sbors lift`."
        )
    for line in filter(None, lines):
        print(f"\n{line}")


def _row(group: Any) -> list[str]:
    name = (
        group.Index if isinstance(group.Index, str) else f"rest of {format_duration(group.Index)}"
    )
    means = group.offers, group.revenue, group.abandonment, group.payoff
    gain = (
        "" if math.isnan(group.low) else with_interval(Interval(group.gain, group.low, group.high))
    )
    gain = "cannot tell" if math.isinf(group.low) else gain
    return [name, f"{group.users:,}", *(f"{x:.3g}" if group.users else "" for x in means), gain]


def _for_json(value: Any) -> Any:
    return None if isinstance(value, float) and not math.isfinite(value) else value
