"""The digests of the source code that stored runs depend on.

Any edit gives a new digest, and so new runs. But a release may change the code and keep every bit
of its results. `same_runs.json` vouches for that: it maps such a digest to the one that the code
had when the runs were first stored. docs/development.md says how it is kept.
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
    """Return what stands for the code of "simulator", "adapt", "search" or a built-in policy."""
    known, actual = json.loads(SAME_RUNS.read_bytes()).get(name, {}), actual_digest(name)
    return known["stored"] if known.get("now") == actual else actual


def actual_digest(name: str) -> str:
    """A policy's digest covers its file, and those of the policies that it borrows from."""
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
