"""Recording the results of a study that runs outside the workflow, in expected/."""

import platform
from importlib import metadata

from benchmarks.yardsticks import ROOT
from sbors.study.expected.record import RUNS, FrozenTable, Origin, write_record


def freeze(name, table, keys, packages=()):
    """Write a DataFrame, whose rows `keys` identify, to expected/<name>/ with its checksum."""
    rows = table.fillna("").astype(str).to_dict("records")
    versions = {x: metadata.version(x) for x in ("numba", "numpy", *packages)}
    origin = Origin(config={}, code={}, packages=versions | {"python": platform.python_version()})
    write_record(ROOT / "expected" / name, {RUNS: FrozenTable(list(table), keys, rows)}, origin)
    print(f"Wrote expected/{name}/. `git diff expected` shows how it differs from our results.")
