"""Run the study in this folder's config.yaml. Other arguments go to Snakemake."""

import argparse
import contextlib
import functools
import io
import os
import re
import sys
import tempfile
from pathlib import Path

import platformdirs

from sbors.study import SNAKEFILE, WORKFLOW
from sbors.study.config.layers import OVERRIDE_FORM, ConfigRequest
from sbors.study.pipeline.precompile import precompiling
from sbors.util.errors import InputError, shown

_SIZING = re.compile(r"--(cores|jobs|executor)\b|-[a-z]*[cje]")  # Without these, use every core.
_OWN_LOGGING = re.compile(r"--(verbose|debug|quiet|logger|printshellcmds)|-[a-z]*[pq]")
_OUTPUT_KINDS = re.compile(r"\.(csv|html|ipynb|parquet|pdf|png|svg|tex|txt|zip)")


def declare(parser: argparse.ArgumentParser) -> None:
    parser.usage = "sbors run [TARGET ...] [--cores N] [Snakemake's other arguments]"
    lists: dict = {"nargs": "*", "action": "append", "default": []}
    parser.add_argument(
        "--configfile", "--configfiles", metavar="FILE", help="use it, not config.yaml", **lists
    )
    parser.add_argument(
        "--config", "-C", metavar="KEY=VALUE", help="such as scenarios.shop.p=0.2", **lists
    )
    parser.add_argument(
        "--profile", help="slurm, cluster-generic, or the folder of a profile of your own"
    )
    parser.add_argument(
        "--shard", metavar="K/N", help="simulate only the K-th of N fixed shares of the jobs"
    )
    parser.add_argument(
        "--snakemake-log", action="store_true", help="show it in place of the progress bar"
    )


def execute(given: argparse.Namespace) -> None:
    files, targets = _split(given.configfile)
    assignments, more_targets = _split(given.config)
    if given.configfile and not files:
        raise InputError("--configfile needs the name of a file")
    if wrong := [text for text in assignments if "=" not in text]:
        raise InputError(f"--config {shown(wrong[0])}: {OVERRIDE_FORM}")
    if given.shard is not None:
        assignments.append(f"shard={given.shard}")
    progress = not (given.snakemake_log or any(map(_OWN_LOGGING.match, given.rest)))
    ConfigRequest([str(Path(file).expanduser().absolute()) for file in files], assignments).send()

    # Snakemake takes its targets only in one piece, so ours join the first of the others.
    rest = list(given.rest)
    place = next((k for k, word in enumerate(rest) if _is_target(word)), 0)
    rest[place:place] = [*targets, *more_targets]
    _find_room_for_caches()
    with contextlib.nullcontext() if given.profile else precompiling():
        logger = ["--logger", "sbors"] * progress
        _snakemake([*_options(given), *logger, "--snakefile", str(SNAKEFILE), *rest], progress)


def _split(lists: list[list[str]]) -> tuple[list[str], list[str]]:
    """Tell the values of an option from the targets that follow them."""
    words = [word for values in lists for word in values]
    targets = [word for word in words if "=" not in word and _is_target(word)]
    return [word for word in words if word not in targets], targets


@functools.cache
def _rules() -> list[str]:
    sources = (path.read_text("utf-8") for path in [SNAKEFILE, *WORKFLOW.glob("workflow/rules/*")])
    return re.findall(r"^rule (\w+):", "\n".join(sources), re.MULTILINE)


def _is_target(word: str) -> bool:
    in_results = bool(_OUTPUT_KINDS.fullmatch(Path(word).suffix)) and len(Path(word).parts) > 1
    return in_results or (word in _rules() and not Path(word).is_file())


def _options(given: argparse.Namespace) -> list[str]:
    options = []
    if given.profile:
        ours = WORKFLOW / "profiles" / given.profile.removeprefix("profiles/")
        use_ours = ours.is_dir() and not _is_profile(given.profile)
        options += ["--profile", str(ours) if use_ours else given.profile]
    elif "SNAKEMAKE_PROFILE" not in os.environ and not any(map(_SIZING.match, given.rest)):
        options += ["--cores", "all"]
    # Snakemake would take any folder called default for a profile, and stop if it is none.
    own = (Path(folder) for folder in ("default", "profiles/default") if _is_profile(folder))
    profile = next(own, WORKFLOW / "profiles/default").absolute()
    return [*options, "--workflow-profile", str(profile)]


def _is_profile(name: str) -> bool:
    """Whether a path holds Snakemake's settings, and not a study's config."""
    files = [Path(name), *Path(name).glob("profile*.yaml"), *Path(name).glob("config*.yaml")]
    return any(path.is_file() and b"experiments" not in path.read_bytes() for path in files)


def _find_room_for_caches() -> None:
    """Where the home folder cannot be written, keep the caches beside the study."""
    usual = {
        "XDG_CACHE_HOME": platformdirs.user_cache_path(),
        "MPLCONFIGDIR": os.environ.get("MPLCONFIGDIR") or platformdirs.user_config_path(),
    }
    for variable, folder in usual.items():
        try:
            Path(folder).mkdir(parents=True, exist_ok=True)
            tempfile.TemporaryFile(dir=folder).close()
        except OSError:
            os.environ[variable] = str(Path(".snakemake", "cache").absolute())


def _snakemake(arguments: list[str], quiet: bool) -> None:
    from sbors.study.pipeline.internals import parsed_command  # Late: it loads Snakemake.

    sys.argv = ["snakemake", *arguments]
    said = io.StringIO()
    try:
        with contextlib.redirect_stderr(said):
            run = parsed_command(arguments)
    except Exception as error:  # Such as a value that one of its options cannot take.
        raise InputError(str(error)) from None
    finally:
        lines = said.getvalue().splitlines(keepends=True)
        sys.stderr.writelines(line for line in lines if not (quiet and line.startswith("Using ")))
    raise SystemExit(0 if run() else 1)
