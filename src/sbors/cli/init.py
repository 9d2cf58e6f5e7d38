"""Write a commented config.yaml in this folder: for a catalogue, for a log, or as an example."""

import argparse
import json
import re
from pathlib import Path
from typing import Any

from sbors.cli.common import catalogue_keys, declare_users, numbers_of
from sbors.cli.log_scenario import CATALOG, scenario_from_log
from sbors.cli.logs import REVENUE_HELP, declare_rows
from sbors.policies import BUILT_IN, RECOMMENDED
from sbors.study import SCHEMA
from sbors.study.config.keys import ScenarioConfig
from sbors.study.config.section import check_section
from sbors.study.grid.scenario import Scenario, Surroundings
from sbors.study.tuning.winners import WINNERS, options_for
from sbors.util.atomic import write_text
from sbors.util.errors import InputError

_TEMPLATE = """\
# yaml-language-server: $schema={schema}
# A study for `sbors run --cores 2`. It writes to results/; start with results/report.html.
# `sbors run tune` looks for the best setting of each algorithm on these scenarios.
version: 1  # of this file's format
seed: 0  # the root of every random stream
horizon: 100_000  # users in a run
seeds: 20  # runs of each algorithm on each scenario
# policies: [my_policy.py]  # files with algorithms of your own

# p is the probability that a user abandons after skipping an item, and c is what that costs.
# Optional: max_length (most items in a sequence), batch (users between two updates).
scenarios:
{scenarios}

# Algorithms: {names}
# With `adapt`, a learner chooses its options from the data; the report lists its findings.
# These parameters did best on a benchmark suite. Lists of values run every combination.
experiments:
  comparison:  # gets results/figures/comparison.png
    question: Which learner loses the least?
    scenarios: [{name}]
    algorithms:
{algorithms}
{by_hand}"""
_RANDOM = """\
  random: {items: 20, preference: [0, 0.3], revenue: [0, 1], p: 0.1, c: 0.5}
  # shop: {catalog: items.csv, p: 0.1, c: 0.5}  # with the columns item, revenue, preference"""


def declare(parser: argparse.ArgumentParser) -> None:
    source = parser.add_mutually_exclusive_group()
    source.add_argument("--catalog", metavar="FILE", help="study this catalogue; needs --p and --c")
    source.add_argument(
        "--log",
        metavar="FILE",
        nargs="+",
        help=f"fit a study to a log, and write {CATALOG}; needs --c",
    )
    parser.add_argument("--revenue", metavar="FILE", help=f"{REVENUE_HELP} (default: the log)")
    declare_rows(parser)
    declare_users(parser)


def execute(args: argparse.Namespace) -> None:
    path, numbers = Path("config.yaml"), numbers_of(args)
    for taken in [path, *[CATALOG] * bool(args.log)]:
        if taken.exists() or taken.is_symlink():
            raise InputError(f"{taken}: already exists, and was not overwritten")
    if args.revenue is not None and not args.log:
        raise InputError("--revenue gives the revenues for a --log; give one")
    for name in (x for x in ("rows", "event", "where") if getattr(args, x) and not args.log):
        raise InputError(f"--{name} describes a --log; give one")
    if (args.mapping or args.timezone or args.dates) and not args.log:
        raise InputError("--mapping, --timezone and --dates describe a --log; give one")
    if args.catalog is None and not args.log:
        if numbers or args.encoding or args.column:
            raise InputError(
                "--p, --c, --max-length, --leave, --resume, --variation, --column and --encoding "
                "describe a --catalog or a --log; give one"
            )
        write_text(path, _config(_RANDOM, "random", {}))
        print(f"wrote {path}; next: sbors run --cores 2")
        return

    keys = catalogue_keys(args)
    if args.log:
        keys, departures = scenario_from_log(args, numbers)
    else:
        scenario = Scenario(check_section(ScenarioConfig, keys), Surroundings(Path()))
        departures = scenario.departures.split(" + ")
    lines = [f"    {key}: {_yaml(value)}" for key, value in keys.items()]
    options = options_for(departures, keys.get("drift"))
    write_text(path, _config("\n".join(["  catalog:", *lines]), "catalog", options))
    written = f"{CATALOG} and {path}" if args.log else path
    print(f"wrote {written}; next: sbors solve, and sbors run --cores 2")


def _config(scenarios: str, name: str, options: dict[str, list[Any]]) -> str:
    settings = {
        algorithm: {key: x[0] if len(x) == 1 else x for key, x in parameters.items()}
        for algorithm, parameters in WINNERS.items()
    }
    by_hand = f"""\
  by-hand:
    question: Can options that are chosen for these users beat adapt?
    scenarios: [{name}]
    algorithms:
      {RECOMMENDED}: {_yaml(options)}
"""
    return _TEMPLATE.format(
        by_hand=by_hand if options else "",
        scenarios=scenarios,
        name=name,
        schema=SCHEMA.as_uri(),
        names=", ".join(name for name, policy in BUILT_IN.items() if not policy.needs_features),
        algorithms="\n".join(f"      {name}: {_yaml(values)}" for name, values in settings.items()),
    )


def _yaml(value: object) -> str:
    """Format a value as one line of YAML. Any string but a plain word is quoted as in JSON."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_yaml(key)}: {_yaml(x)}" for key, x in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_yaml, value))}]"
    if isinstance(value, str) and re.fullmatch(r"[A-Za-z]\w*", value) and value.lower() != "null":
        return value
    return json.dumps(value, ensure_ascii=not str(value).isprintable())
