"""Checks that reject unsupported options and impossible targets before any job runs."""

import sys
from pathlib import Path

from sbors.study.expected.record import read_record
from sbors.study.pipeline.failure import stop_on_bad_input
from sbors.study.pipeline.outputs import Outputs
from sbors.study.pipeline.session import FURTHER_STUDIES, SLOW_STUDIES, Session
from sbors.util.errors import InputError, unknown


@stop_on_bad_input()
def check_options(session: Session) -> None:
    """Reject or warn about Snakemake options that would not do what the user expects here."""
    options = {word.partition("=")[0] for word in sys.argv}
    if session.invocation.uses_storage:
        raise InputError(
            "this workflow needs a file system that all nodes share, so it takes no storage "
            "provider or --shared-fs-usage. Without one, run `sbors run --shard K/N` on each "
            "machine, and copy their folders results/runs together"
        )
    if "--edit-notebook" in options:
        raise InputError(
            "--edit-notebook would only run the notebook. To edit it, run `make lab` in a clone, "
            f"or open {session.main.notebook[0]} in Jupyter"
        )
    if "--archive" in options:
        _note(
            "--archive packs only the files that git tracks here. The target archive writes a zip "
            "file that anybody can verify: `sbors run archive`"
        )


@stop_on_bad_input()
def check_targets(session: Session, targets: list[str]) -> None:
    """Reject Snakemake targets that cannot be built, and record which studies were requested."""
    session.asked = {_study_of(target, session.results) for target in targets}
    if session.shard and (others := set(targets) - {"all", *FURTHER_STUDIES}):
        allowed = f"give no target, or {' or '.join(FURTHER_STUDIES)}"
        raise InputError(f"a shard only simulates, so it cannot make {min(others)}; {allowed}")
    if "verify" in targets and "freeze" not in targets:
        read_record(session.expected)
    for name in sorted(session.asked & set(SLOW_STUDIES)):
        if name in FURTHER_STUDIES:
            session.study(name)
        _check_overrides(session, name)
    for target in targets:
        for outputs in session.studies.values():
            _check_file(Path(target), outputs)


def _study_of(target: str, results: Path) -> str:
    folders = Path(target).absolute().parents
    named = (x for x in SLOW_STUDIES if target == x or (results / x).absolute() in folders)
    return next(named, "main")


def _check_overrides(session: Session, name: str) -> None:
    """Raise an error if the command line overrides config keys that the slow study `name` ignores.

    If the main study was also requested, the overrides apply to it, so only print a warning.
    """
    if ignored := session.configs.ignored_by(name):
        cause = (
            f"the target {name} reads {name}.yaml, and takes no {' or '.join(ignored)} "
            f"from the command line; edit a copy of {name}.yaml beside your config"
        )
        if "main" not in session.asked:
            raise InputError(cause)
        _note(cause)


def _check_file(path: Path, outputs: Outputs) -> None:
    """Raise an error if `path` names a figure or LaTeX table that the study does not produce."""
    folder, root = path.parent.absolute(), outputs.folder.absolute()
    is_table = folder in (root / "latex", root / "latex" / "tabular")
    if is_table and path.stem not in [*outputs.experiments, "numbers"]:
        raise InputError(f"{path}: {unknown('experiment', path.stem, outputs.experiments)}")
    if folder == root / "figures" and path.name != "captions.txt":
        outputs.check_figure(path)


def _note(text: str) -> None:
    print(f"note: {text}", file=sys.stderr)
