"""Print the best sequence for a catalogue."""

import argparse

from sbors.cli.common import declare_users, print_table
from sbors.model.instance import Instance, problem_of
from sbors.model.optimum import solve
from sbors.model.payoff import outcome_probabilities, payoff


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("catalog", help="CSV file with the columns item, revenue, preference")
    declare_users(parser, required=True)


def execute(given: argparse.Namespace) -> None:
    instance = Instance.from_csv(
        given.catalog, given.p, given.c, given.max_length, encoding=given.encoding
    )
    problem = problem_of(instance)
    sequence = solve(problem)
    selection, abandonment = outcome_probabilities(problem, sequence)
    rows = [
        [
            str(place),
            instance.items[item],
            f"{instance.revenue[item]:.12g}",
            f"{instance.preference[item]:.6g}",
            f"{chance:.4f}",
        ]
        for place, (item, chance) in enumerate(zip(sequence, selection, strict=True), start=1)
    ]
    if rows:
        print_table(["place", "item", "revenue", "preference", "chance of selection"], rows)
    else:
        print("Show nothing: no item is worth the risk of abandonment.")
    print(f"\nitems shown: {len(sequence)} of {len(instance)}")
    print(f"chance of abandonment: {abandonment:.4f}")
    print(f"expected payoff for each user: {payoff(problem, sequence):.6g}")
