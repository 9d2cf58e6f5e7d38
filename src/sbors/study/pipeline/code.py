"""Digests of all sbors source code. Any code change outdates the tables, figures and documents.

Rebuilding these outputs is cheap, and a list of source files per output would eventually miss a
file. Runs are expensive, so they depend on the simulator's code alone; see `grid/sources.py`.
"""

import contextlib
import functools
import json
import re
from pathlib import Path

from sbors.study import WORKFLOW
from sbors.util.atomic import write_text
from sbors.util.digest import PACKAGE, digest, digest_code

# `code.json` caches the digest of each Python source file, since parsing them all takes 1 to 2 s.
_DIGEST_CACHE = Path(".snakemake", "sbors", "code.json")

_COMMENTS = re.compile(r'""".*?"""|^ *#.*?$', re.DOTALL | re.MULTILINE)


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
        digests[name] = digest(_COMMENTS.sub("", source.decode()).split())
    # Digest the notebook and the HTML templates verbatim, since their prose appears in the output.
    pages = _sources(WORKFLOW, "workflow/notebooks/[!.]*.py")
    pages |= _sources(PACKAGE, "study/report/html/[!.]*")
    digests |= {name: digest(source.decode().splitlines()) for name, source in pages.items()}
    return dict(sorted(digests.items()))


def _sources(folder: Path, *patterns: str) -> dict[str, bytes]:
    paths = (path for pattern in patterns for path in folder.glob(pattern))
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _python_digests(sources: dict[str, bytes]) -> dict[str, str]:
    try:
        cached = dict(json.loads(_DIGEST_CACHE.read_bytes()))
    except (OSError, ValueError, TypeError):
        cached = {}
    keys = {name: digest(source.hex()) for name, source in sources.items()}
    parsed = {key: cached.get(key) or digest_code([sources[name]]) for name, key in keys.items()}
    if parsed != cached:
        with contextlib.suppress(OSError):  # Saving the cache of digests is optional.
            _DIGEST_CACHE.parent.mkdir(parents=True, exist_ok=True)
            write_text(_DIGEST_CACHE, json.dumps(parsed))
    return {name: parsed[key] for name, key in keys.items()}
