"""The digests of the source code that stored runs depend on.

Any code change gives a new digest, so the runs are recomputed. But a release may change the code
and still give bit-identical results. `same_runs.json` then maps the new digest to the digest under
which the runs were first stored. docs/development.md says how to update that file.
"""

import functools
import json
import re
from pathlib import Path

from sbors.policies import BUILT_IN
from sbors.util.digest import PACKAGE, digest, digest_code, simulator_files

SAME_RUNS = Path(__file__).with_name("same_runs.json")


@functools.cache
def source_of(name: str) -> str:
    """Return the code digest under which the results of the component `name` are stored.

    `name` is "simulator", "adapt", "search" or the name of a built-in policy. If `same_runs.json`
    records that the current code gives the same results as older code, return the older digest.
    """
    known, actual = json.loads(SAME_RUNS.read_bytes()).get(name, {}), actual_digest(name)
    return known["stored"] if known.get("now") == actual else actual


def actual_digest(name: str) -> str:
    """Digest the current code of "simulator", "adapt", "search" or a built-in policy.

    A policy's digest also covers the policies that it imports.
    """
    if name == "search":
        return digest_code([(PACKAGE / "study/tuning/search.py").read_bytes()])
    if name == "adapt":
        return digest_code(path.read_bytes() for path in sorted(PACKAGE.glob("core/adapt/*.py")))
    if name == "simulator":
        shared = [path for path in simulator_files() if path.parent.name != "policies"]
        grid = (f"study/grid/{x}.py" for x in ("cell", "scenario", "drawing"))
        others = (
            PACKAGE / file for file in [*grid, "study/config/distribution.py", "util/digest.py"]
        )
        return digest_code(path.read_bytes() for path in [*shared, *others])
    source = BUILT_IN[name].file.read_text("utf-8")
    imported = re.findall(r"^from sbors\.policies\.(\w+) ", source, re.MULTILINE)
    return digest([digest_code([source]), [actual_digest(other) for other in imported]])
