"""Provenance: the config, code and package versions behind each invocation of the workflow."""

import json
import platform
import subprocess
import sys
from collections.abc import Mapping
from datetime import UTC, datetime
from importlib import metadata
from pathlib import Path
from typing import Any

from sbors.study import WORKFLOW
from sbors.study.grid.run_file import VERSION
from sbors.study.grid.sources import actual_digest
from sbors.study.grid.study import Study
from sbors.util.atomic import write_text


def record(folder: Path, studies: Mapping[str, Study]) -> None:
    """Write the arguments, versions and resolved configs to `provenance/<time>.json`."""
    now = datetime.now(UTC)
    content = {
        "version": VERSION,
        "started": now.isoformat(timespec="seconds"),
        "arguments": sys.argv[1:],
        "git": {"sbors": _own_commit(), "study": _commit(Path.cwd())},
        "simulator_source": actual_digest("simulator"),
        "platform": platform.platform(),
        "python": platform.python_version(),
        "packages": _packages(),
        "config": {name: resolved(study) for name, study in studies.items()},
    }
    (folder / "provenance").mkdir(exist_ok=True)
    path = folder / "provenance" / f"{now:%Y-%m-%dT%H%M%S.%f}Z.json"
    write_text(path, json.dumps(content, indent=1) + "\n")


def _packages() -> dict[str, str]:
    """Return the version of every installed package.

    A package may be installed twice. Prefer the `__version__` of an imported module, and otherwise
    the first installation on `sys.path`.
    """
    versions: dict[str, tuple[str, str]] = {}
    for info in (package.metadata for package in metadata.distributions()):
        name = str(info["Name"])
        module = name.lower().replace("-", "_")
        loaded = getattr(sys.modules.get(module), "__dict__", {}).get("__version__")
        versions.setdefault(module, (name, loaded if isinstance(loaded, str) else info["Version"]))
    return dict(sorted(versions.values(), key=lambda item: item[0].lower()))


def resolved(study: Study) -> dict[str, Any]:
    """Return the study's config with every default filled in. The result is a valid config."""
    config = study.config.model_dump(exclude_none=True)
    for experiment in config["experiments"].values():
        experiment["algorithms"] = {}
    for entry in study.entries:
        experiment = config["experiments"][entry.experiment]
        experiment.update(horizon=entry.cell.horizon, seeds=entry.seeds)
        labelled = {"algorithm": entry.algorithm} if entry.label else {}
        axes: dict[str, Any] = experiment["algorithms"].setdefault(
            entry.label or entry.algorithm, labelled
        )
        for name, value in (entry.cell.options._asdict() | entry.cell.parameters).items():
            if value not in axes.setdefault(name, []):
                axes[name].append(value)
    return config


def _own_commit() -> dict[str, Any] | None:
    """Return the git commit of sbors, from its checkout or from pip's record of a git install."""
    if (WORKFLOW / ".git").exists():
        return _commit(WORKFLOW)
    try:
        origin = json.loads(metadata.distribution("sbors").read_text("direct_url.json") or "{}")
        return {"commit": origin["vcs_info"]["commit_id"], "modified": False}
    except (metadata.PackageNotFoundError, KeyError):
        return None


def _commit(folder: Path) -> dict[str, Any] | None:
    def git(*arguments: str) -> str:
        command = ["git", "--no-optional-locks", *arguments]
        return subprocess.check_output(command, cwd=folder, stderr=subprocess.DEVNULL, text=True)

    try:
        commit, changes = git("rev-parse", "HEAD"), git("status", "--porcelain", "-uno")
    except (OSError, subprocess.CalledProcessError):
        return None
    return {"commit": commit.strip(), "modified": bool(changes)}
