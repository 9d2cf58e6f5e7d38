"""Write a commented config.yaml in this folder, for a catalogue, for a log, or to try things."""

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

# p is the chance that a user abandons after skipping an item, and c is what that costs.
# Optional: max_length (most items in a sequence), batch (users between two updates).
scenarios:
{scenarios}

# Algorithms: {names}
# With `adapt`, a learner finds out for itself what kind of users it has; the report says what.
# The parameters did best on a suite of catalogues. A list runs every value, and lists multiply.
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


def execute(given: argparse.Namespace) -> None:
    path, numbers = Path("config.yaml"), numbers_of(given)
    for taken in [path, *[CATALOG] * bool(given.log)]:
        if taken.exists() or taken.is_symlink():
            raise InputError(f"{taken}: exists, and is left as it is")
    if given.revenue is not None and not given.log:
        raise InputError("--revenue gives the revenues for a --log; give one")
    for name in (x for x in ("rows", "event", "where") if getattr(given, x) and not given.log):
        raise InputError(f"--{name} describes a --log; give one")
    if given.catalog is None and not given.log:
        if numbers or given.encoding or given.column:
            raise InputError(
                "--p, --c, --max-length, --leave, --resume, --variation, --column and --encoding "
                "describe a --catalog or a --log; give one"
            )
        write_text(path, _config(_RANDOM, "random", {}))
        print(f"wrote {path}; next: sbors run --cores 2")
        return

    keys = catalogue_keys(given)
    if given.log:
        keys, departures = scenario_from_log(given, numbers)
    else:
        scenario = Scenario(check_section(ScenarioConfig, keys), Surroundings(Path()))
        departures = scenario.departures.split(" + ")
    lines = [f"    {key}: {_yaml(value)}" for key, value in keys.items()]
    options = options_for(departures, keys.get("drift"))
    write_text(path, _config("\n".join(["  catalog:", *lines]), "catalog", options))
    written = f"{CATALOG} and {path}" if given.log else path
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
        algorithms="\n".join(f"      {name}: {_yaml(one)}" for name, one in settings.items()),
    )


def _yaml(value: object) -> str:
    """Write a value on one line. Text that is more than a word gets JSON's quotation marks."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_yaml(key)}: {_yaml(x)}" for key, x in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_yaml, value))}]"
    if isinstance(value, str) and re.fullmatch(r"[A-Za-z]\w*", value) and value.lower() != "null":
        return value
    return json.dumps(value, ensure_ascii=not str(value).isprintable())
