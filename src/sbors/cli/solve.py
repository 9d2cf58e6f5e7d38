"""Print the best sequence for a catalogue, its gain, and its sensitivity to the cost c."""

import argparse
import itertools
import shlex
import warnings
from pathlib import Path

import numpy as np

from sbors.advice.advise import check_some_revenue
from sbors.advice.plans import Answer, answer_for, indices_of
from sbors.advice.wording import about_uncertainty, amount, first_items, gain_over, loss_to
from sbors.cli.common import (
    catalogue_keys,
    checked_figure,
    declare_users,
    print_table,
    print_wrapped,
    printable,
)
from sbors.core.model.instance import counts_of
from sbors.core.model.optimum import SEARCHED
from sbors.policies import BUILT_IN, RECOMMENDED
from sbors.study.config.keys import ScenarioConfig
from sbors.study.config.section import check_section
from sbors.study.grid.cell import Cell
from sbors.study.grid.entry import describe
from sbors.study.grid.scenario import Scenario, Surroundings
from sbors.study.grid.study import load_study
from sbors.study.tuning.winners import WINNERS, options_for
from sbors.util.atomic import atomic
from sbors.util.errors import InputError
from sbors.util.interval import Interval
from sbors.util.progress import ProgressBar

_CONFIG = Path("config.yaml")
_HORIZON, _SEEDS = 100_000, 10


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "catalog",
        nargs="?",
        help="CSV file with the columns item, revenue, preference (default: those of config.yaml)",
    )
    declare_users(parser)
    parser.add_argument("--fatigue", nargs="+", metavar="F", help="a factor on p per position")
    parser.add_argument("--order", nargs="+", metavar="ITEM", help="what you send now, to compare")
    parser.add_argument("--figure", metavar="FILE", help="plot each item's gain, as .png or .pdf")
    parser.add_argument(
        "--learners", action="store_true", help="also simulate which learner to use"
    )


def execute(args: argparse.Namespace) -> None:
    scenarios = _scenarios(args)
    for scenario in scenarios.values():
        _check_revenues(scenario)
    answers = {
        (name, segment): answer_for(
            instance,
            args.order and indices_of(instance, args.order, "--order"),
            scenario.config.variation,
        )
        for name, scenario in scenarios.items()
        for segment, instance in scenario.catalog.items()
    }
    if args.figure:
        _write_figure(Path(args.figure), list(answers.values()))
    for k, ((name, segment), answer) in enumerate(answers.items()):
        titles = [name] * (len(scenarios) > 1) + [segment] * (segment is not None)
        if titles:
            print("\n" * (k > 0) + printable(f"== {', '.join(map(str, titles))}"))
        if not answer.exact:
            warnings.warn(SEARCHED, stacklevel=1)
        _print_sequence(answer)
        _print_comparisons(answer)
        print()
        for line in about_uncertainty(answer):
            print_wrapped(line)
    if not args.learners:
        print("\nTo see which learner has the least regret here, add --learners or run a study.")
    for name, scenario in scenarios.items() if args.learners else []:
        print(f"\n{printable(f'== {name}')}" if len(scenarios) > 1 else "", flush=True)
        _print_learners(scenario)


def _scenarios(args: argparse.Namespace) -> dict[str, Scenario]:
    """Return a scenario for the given catalogue, or else the scenarios in config.yaml.

    Command-line flags such as --c override the values in config.yaml.
    """
    flags = catalogue_keys(args) | ({"fatigue": args.fatigue} if args.fatigue else {})
    if args.catalog is not None:
        config = check_section(ScenarioConfig, flags)
        return {args.catalog: Scenario(config, Surroundings(Path()))}

    scenarios = {}
    if _CONFIG.exists():
        with warnings.catch_warnings():
            # Applying command-line flags validates each scenario again, so avoid warning twice.
            warnings.simplefilter("ignore" if flags else "default")
            study = load_study([_CONFIG])
        scenarios = {name: x for name, x in study.scenarios.items() if x.catalog}
    if not scenarios:
        raise InputError(f"name a catalogue, or work in a folder whose {_CONFIG} has one")
    return {name: x.changed(flags) if flags else x for name, x in scenarios.items()}


def _check_revenues(scenario: Scenario) -> None:
    """Refuse a catalogue in which no item earns anything in any segment."""
    revenues = (x for instance in scenario.catalog.values() for x in instance.revenue)
    path = str(scenario.config.catalog)
    remedy = "Enter it in the file's column of revenues"
    if all(counts_of(instance) is not None for instance in scenario.catalog.values()):
        command = f"sbors estimate {shlex.quote(path)} --revenue AMOUNT --output priced.csv"
        remedy = f"Run `{command}` and solve priced.csv, or correct the file's revenues"
    check_some_revenue(revenues, path, remedy)


def _write_figure(path: Path, answers: list[Answer]) -> None:
    from sbors.study.plots.worth import worth_figure  # Lazy import: Matplotlib is slow to load.

    form = checked_figure(str(path))
    if len(answers) > 1:
        raise InputError("--figure draws one catalogue without segments; a study's report has all")
    with atomic(path) as partial:
        partial.write_bytes(worth_figure(answers[0], form))


def _print_sequence(answer: Answer) -> None:
    instance, best = answer.instance, answer.best
    rows = [
        [
            str(place),
            str(instance.items[item]),
            f"{instance.revenue[item]:.12g}",
            amount(Interval(*(x[item] for x in answer.preference)), 6),
            f"{prob:.2g}" if answer.estimated else f"{prob:.4f}",
        ]
        for place, (item, prob) in enumerate(zip(answer.sequence, best.selection, strict=True), 1)
    ]
    if rows:
        print_table(["place", "item", "revenue", "preference", "selection probability"], rows)
    else:
        print("Show nothing: no item is worth the risk of abandonment.")
    print(f"\nitems shown: {len(rows)} of {len(instance)}")
    print(f"probability of abandonment: {best.abandonment:.4f}")
    print(f"expected payoff for each user: {amount(best.payoff, 6)}\n")


def _print_comparisons(answer: Answer) -> None:
    rows = [
        [name, amount(plan.payoff), f"{plan.abandonment:.4f}", gain_over(plan)]
        for name, plan in answer.others.items()
    ]
    header = ["if you send", "payoff", "abandonment", "the best sequence gains"]
    print_table(header, rows, words=header[:1])
    rows = [
        [f"{c:.6g}", str(len(best.items)), amount(best.payoff), loss_to(best), first_items(best)]
        for c, best in answer.costs.items()
    ]
    print()
    header = ["if c is", "items", "best payoff", "the sequence above loses", "best to send"]
    print_table(header, rows, words=header[-1:])


def _print_learners(scenario: Scenario) -> None:
    # Imported lazily, because SciPy is slow to load.
    from sbors.study.analysis.learners import optimal_payoff, percent_interval, standings, verdict

    options, cells = options_for(scenario.departures.split(" + "), scenario.config.drift), {}
    for name, axes in [*WINNERS.items(), (RECOMMENDED, options)]:
        policy = BUILT_IN[name]
        for values in itertools.product(*axes.values()):
            setting, chosen = policy.settle(dict(zip(axes, values, strict=True)))
            cell = Cell(scenario, policy, setting, _HORIZON, 0, "", chosen)
            cell.check()
            varied = describe({key: x for key, x in cell.setting.items() if key in axes})
            cells[f"{name} ({varied})" if varied else name] = cell
    regrets = {
        label: np.array([cell.run(seed)[-1, 0] for seed in range(_SEEDS)])
        for label, cell in ProgressBar(cells.items(), unit="learner")
    }
    learners = list(standings(regrets, optimal_payoff(scenario.users(0, 0, _HORIZON), _HORIZON)))
    rows = [
        [row.label, f"{row.regret.value:,.1f}", percent_interval(row.share)] for row in learners
    ]
    header = ["learner", f"regret, mean of {_SEEDS} runs", "share of the best payoff [95%]"]
    print_table(header, rows, words=header[:1])
    print(f"\n{verdict(learners, _HORIZON)}")
