"""Digests of all our code. Any edit outdates the tables, figures and documents.

Redrawing too often is cheap, and a list of the files that an output needs would miss one sooner or
later. Runs are expensive, so they depend on the simulator's code alone; see `grid/sources.py`.
"""

import contextlib
import functools
import json
import re
from pathlib import Path

from sbors.study import WORKFLOW
from sbors.util.atomic import write_text
from sbors.util.digest import PACKAGE, digest, digest_code

# Parsing all the source takes a second or two, so each version of a file is parsed only once.
_PARSED = Path(".snakemake", "sbors", "code.json")

_REMARKS = re.compile(r'""".*?"""|^ *#.*?$', re.DOTALL | re.MULTILINE)


@functools.cache
def code_digest() -> str:
    return digest(code_digests())


@functools.cache
def code_digests() -> dict[str, str]:
    """Return a digest of each source file, by name. Comments and docstrings do not count."""
    package = _sources(PACKAGE, "**/[!.]*.py")
    python = {name: package[name] for name in package if not name.startswith("_workflow/")}
    digests = _python_digests(python | _sources(WORKFLOW, "scripts/[!.]*.py"))
    for name, source in _sources(WORKFLOW, "Snakefile", "workflow/rules/[!.]*.smk").items():
        digests[name] = digest(_REMARKS.sub("", source.decode()).split())
    # The prose of the notebook and of the templates is part of their output.
    pages = _sources(WORKFLOW, "workflow/notebooks/[!.]*.py")
    pages |= _sources(PACKAGE, "study/report/html/[!.]*")
    digests |= {name: digest(source.decode().splitlines()) for name, source in pages.items()}
    return dict(sorted(digests.items()))


def _sources(folder: Path, *patterns: str) -> dict[str, bytes]:
    paths = (path for pattern in patterns for path in folder.glob(pattern))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _python_digests(sources: dict[str, bytes]) -> dict[str, str]:
    try:
        known = dict(json.loads(_PARSED.read_bytes()))
    except (OSError, ValueError, TypeError):
        known = {}
    keys = {name: digest(source.hex()) for name, source in sources.items()}
    parsed = {key: known.get(key) or digest_code([sources[name]]) for name, key in keys.items()}
    if parsed != known:
        with contextlib.suppress(OSError):  # It is only a cache.
            _PARSED.parent.mkdir(parents=True, exist_ok=True)
            write_text(_PARSED, json.dumps(parsed))
    return {name: parsed[key] for name, key in keys.items()}
