"""Write a commented config.yaml in this folder."""

import argparse
import json
from pathlib import Path

from sbors.cli.common import declare_users
from sbors.errors import InputError
from sbors.files.atomic import write_text
from sbors.learning.registry import BUILT_IN, RECOMMENDED
from sbors.model.instance import Instance

_TEMPLATE = """\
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

# Algorithms: {algorithms}
experiments:
  comparison:  # gets results/figures/comparison.png
    scenarios: [{name}]
    algorithms:
      {recommended}: {{}}
      ts: {{}}
      klucb: {{}}
      ucbv: {{}}
      greedy: {{}}
      sbors: {{R: [1, 10]}}  # a list runs every value, and lists multiply
"""
_RANDOM = """\
  random: {items: 20, preference: [0, 0.3], revenue: [0, 1], p: 0.1, c: 0.5}
  # shop: {catalog: items.csv, p: 0.1, c: 0.5}  # with the columns item, revenue, preference"""


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--catalog", metavar="FILE", help="study this catalogue; needs --p and --c")
    declare_users(parser, required=False)


def execute(given: argparse.Namespace) -> None:
    path = Path("config.yaml")
    if path.exists() or path.is_symlink():
        raise InputError(f"{path}: exists, and is left as it is")
    if given.catalog is None and {given.p, given.c, given.max_length, given.encoding} != {None}:
        raise InputError("--p, --c, --max-length and --encoding describe a --catalog; give one")
    text = _TEMPLATE.format(
        scenarios=_RANDOM if given.catalog is None else _catalogue(given),
        name="random" if given.catalog is None else "catalog",
        algorithms=", ".join(BUILT_IN),
        recommended=RECOMMENDED,
    )
    write_text(path, text)
    print(f"wrote {path}; next: sbors run --cores 2")


def _catalogue(given: argparse.Namespace) -> str:
    if given.p is None or given.c is None:
        raise InputError("--catalog needs --p and --c; `sbors estimate` finds p from a log")
    instance = Instance.from_csv(
        given.catalog, given.p, given.c, given.max_length, encoding=given.encoding
    )
    keys = {
        "catalog": given.catalog,
        "encoding": given.encoding,
        "p": instance.p,
        "c": instance.c,
        "max_length": instance.max_length,
    }
    lines = [
        f"    {key}: {json.dumps(value, ensure_ascii=False)}"
        for key, value in keys.items()
        if value is not None
    ]
    return "\n".join(["  catalog:", *lines])
