"""The target `archive`: one zip file from which anybody can verify a study."""

import json
import re
import shutil
import tempfile
import tomllib
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from importlib import metadata
from pathlib import Path
from typing import Any

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from sbors.study import WORKFLOW
from sbors.study.pipeline.reproduce.imports import imports_of
from sbors.study.pipeline.reproduce.study_files import portable_files
from sbors.study.pipeline.reproduce.verifying import Verifier, frozen_studies
from sbors.study.pipeline.session import Session
from sbors.util.atomic import atomic
from sbors.util.digest import PACKAGE
from sbors.util.errors import InputError

_SOURCE = "sbors-source"

# Matches the directory part of a path that starts with "/", "~" or "..".
_FOLDERS = re.compile(r"""(?:^|(?<=[=\s'"\[,]))(?:~\w*|\.\.)?/(?!\s)(?:[^=,'"\]]*/)?""")


def write_archive(path: str, session: Session, verifier: Verifier) -> None:
    """Write a zip file with the configs, the current results, the figures and sbors' source.

    The caller must already have verified the results against any frozen results.
    """
    with tempfile.TemporaryDirectory() as temporary:
        expected = Path(temporary)
        for name in frozen_studies(session.expected):
            shutil.copytree(session.expected / name, expected / name)
        verifier.freeze(expected)
        studies = {"config": verifier.study("main")}
        studies |= {name: verifier.study(name) for name in frozen_studies(expected)}
        results = _contents(expected, "expected")
    results |= {f"figures/{Path(x).name}": Path(x).read_bytes() for x in session.main.figures}
    for record in sorted(session.results.glob("provenance/*.json")):
        results[f"provenance/{record.name}"] = _without_folders(record)

    packages = (package for study in studies.values() for package in imports_of(study).packages)
    members = _contents(WORKFLOW / "workflow" / "archive", "") | results
    members["extra.lock"] = "".join(_extra_lock(packages)).encode()
    for name, study in studies.items():
        for place, content in portable_files(study, name).items():
            if members.setdefault(place, content) != content:
                raise InputError(f"{place}: the archive needs this name itself; rename the file")
    _refuse_local_paths(members, [Path.home(), Path.cwd(), session.main.study.folder.absolute()])
    _write_zip(path, members | _source())


def _source() -> dict[str, bytes]:
    """Return sbors' source files in a checkout's layout, even if installed from a wheel."""
    project = tomllib.loads((WORKFLOW / "pyproject.toml").read_text("utf-8"))
    wheel = project["tool"]["hatch"]["build"]["targets"]["wheel"]
    places = {name: PACKAGE.parent / Path(name).name for name in wheel["packages"]}
    places |= {name: WORKFLOW / name for name in wheel["force-include"]}
    members: dict[str, bytes] = {}
    for name, path in places.items():
        members |= _contents(path, f"{_SOURCE}/{name}")
    return members


def _contents(root: Path, place: str) -> dict[str, bytes]:
    """Return the bytes of the file or folder tree at `root`, keyed by path within the zip archive.

    `place` is the path of `root` within the archive. Skip hidden files, bytecode caches, and the
    copy of the Snakemake workflow that sbors' wheel includes.
    """
    contents = {}
    for path in filter(Path.is_file, [root, *sorted(root.rglob("*"))]):
        parts = path.relative_to(root).parts
        if not any(part.startswith((".", "__pycache__", "_workflow")) for part in parts):
            contents[Path(place, *parts).as_posix()] = path.read_bytes()
    return contents


def _extra_lock(packages: Iterable[str]) -> Iterator[str]:
    """Yield version pins for `packages` and their dependencies, unless sbors already pins them."""
    yield "# Packages that the study's own code needs, besides those of sbors.\n"
    lock = (WORKFLOW / "envs" / "requirements.lock").read_text("utf-8")
    known = set(map(canonicalize_name, re.findall(r"^([\w.-]+)==", lock, re.MULTILINE)))
    pending = sorted(packages)
    while pending:
        if (name := canonicalize_name(pending.pop())) not in known:
            known.add(name)
            yield f"{name}=={metadata.version(name)}\n"
            needs = map(Requirement, metadata.requires(name) or [])
            pending += (x.name for x in needs if not x.marker or x.marker.evaluate({"extra": ""}))


def _without_folders(provenance: Path) -> bytes:
    """Return a provenance file's JSON, with this machine's directories stripped from paths."""

    def shortened(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: shortened(member) for key, member in value.items()}
        if isinstance(value, list):
            return list(map(shortened, value))
        return _FOLDERS.sub("", value) if isinstance(value, str) else value

    try:
        return json.dumps(shortened(json.loads(provenance.read_bytes())), indent=1).encode()
    except ValueError:
        raise InputError(f"{provenance}: is damaged; delete it and run again") from None


def _refuse_local_paths(members: Mapping[str, bytes], folders: Iterable[Path]) -> None:
    """Raise an error if a file contains a local folder's path, which other machines lack."""
    for folder in (folder for folder in folders if folder != folder.parent):
        pattern = re.compile(rb"(?<![\w./])" + re.escape(bytes(folder)) + rb"(?![\w.-])")
        for name in (name for name, content in members.items() if pattern.search(content)):
            raise InputError(
                f"{name}: names {folder}, which other machines lack; use a relative path"
            )


def _write_zip(path: str, members: Mapping[str, bytes]) -> None:
    with atomic(path) as partial, zipfile.ZipFile(partial, "w") as archive:
        for name, content in sorted(members.items()):
            member = zipfile.ZipInfo(name)
            member.external_attr = (0o100755 if content.startswith(b"#!") else 0o100644) << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)
