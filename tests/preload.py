"""What `project.py`'s server loads once for all commands."""

import gc
import importlib

import matplotlib.backends.backend_pdf  # noqa: F401
import smart_open  # noqa: F401
from snakemake.cli import get_argument_parser

from sbors import Instance, simulate
from sbors.util.digest import PACKAGE, digest_code

for name in (
    "pipeline.start",
    "plots.draw",
    "plots.script",
    "claims.claims_csv",
    "analysis.tables",
    "report.report",
):
    importlib.import_module(f"sbors.study.{name}")
importlib.import_module("sbors.cli.run")
digest_code(path.read_bytes() for path in PACKAGE.rglob("*.py"))
get_argument_parser()  # finds the plugins
for name in "ts", "sbors":
    simulate(Instance([1], [0.5], 0.1, 0.5), name, 1)
gc.freeze()
gc.set_threshold(100_000)
