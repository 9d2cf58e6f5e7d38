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

# Matches Snakemake's flags for the cores or executor. If none is given, sbors uses all cores.
_CORE_OPTIONS = re.compile(r"--(cores|jobs|executor)\b|-[a-z]*[cje]")
_LOGGING_OPTIONS = re.compile(r"--(verbose|debug|quiet|logger|printshellcmds)|-[a-z]*[pq]")
_OUTPUT_KINDS = re.compile(r"\.(csv|html|ipynb|parquet|pdf|png|svg|tex|txt|zip)")


def declare(parser: argparse.ArgumentParser) -> None:
    parser.usage = "sbors run [TARGET ...] [--cores N] [Snakemake's other arguments]"
    lists: dict = {"nargs": "*", "action": "append", "default": []}
    parser.add_argument(
        "--configfile",
        "--configfiles",
        metavar="FILE",
        help="a config to use instead of config.yaml, or to override its keys",
        **lists,
    )
    parser.add_argument(
        "--config",
        "-C",
        metavar="KEY=VALUE",
        help="override a key, as in scenarios.shop.p=0.2",
        **lists,
    )
    parser.add_argument(
        "--profile", help="slurm, cluster-generic, or the folder of a profile of your own"
    )
    parser.add_argument(
        "--shard", metavar="K/N", help="simulate only the K-th of N fixed shares of the jobs"
    )
    parser.add_argument(
        "--snakemake-log", action="store_true", help="show Snakemake's log, not the progress bar"
    )


def execute(args: argparse.Namespace) -> None:
    files, targets = _split(args.configfile)
    assignments, more_targets = _split(args.config)
    if args.configfile and not files:
        raise InputError("--configfile needs the name of a file")
    if wrong := [text for text in assignments if "=" not in text]:
        raise InputError(f"--config {shown(wrong[0])}: {OVERRIDE_FORM}")
    if args.shard is not None:
        assignments.append(f"shard={args.shard}")
    progress = not (args.snakemake_log or any(map(_LOGGING_OPTIONS.match, args.rest)))
    ConfigRequest([str(Path(file).expanduser().absolute()) for file in files], assignments).send()

    # Snakemake needs all its targets to be adjacent on the command line.
    # Move the targets typed after --config or --configfile to just before the other targets.
    rest = list(args.rest)
    place = next((k for k, word in enumerate(rest) if _is_target(word)), 0)
    rest[place:place] = [*targets, *more_targets]
    _ensure_writable_caches()
    with contextlib.nullcontext() if args.profile else precompiling():
        logger = ["--logger", "sbors"] * progress
        _snakemake([*_options(args), *logger, "--snakefile", str(SNAKEFILE), *rest], progress)


def _split(lists: list[list[str]]) -> tuple[list[str], list[str]]:
    """Split the words after a command-line flag into the flag's values and Snakemake targets."""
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


def _options(args: argparse.Namespace) -> list[str]:
    options = []
    if args.profile:
        bundled = WORKFLOW / "profiles" / args.profile.removeprefix("profiles/")
        use_bundled = bundled.is_dir() and not _is_profile(args.profile)
        options += ["--profile", str(bundled) if use_bundled else args.profile]
    elif "SNAKEMAKE_PROFILE" not in os.environ and not any(map(_CORE_OPTIONS.match, args.rest)):
        options += ["--cores", "all"]
    # Pass --workflow-profile, or Snakemake fails on a folder named `default` that is not a profile.
    local = (Path(folder) for folder in ("default", "profiles/default") if _is_profile(folder))
    profile = next(local, WORKFLOW / "profiles/default").absolute()
    return [*options, "--workflow-profile", str(profile)]


def _is_profile(name: str) -> bool:
    """Return whether a file or folder holds a Snakemake profile rather than a study's config."""
    files = [Path(name), *Path(name).glob("profile*.yaml"), *Path(name).glob("config*.yaml")]
    return any(path.is_file() and b"experiments" not in path.read_bytes() for path in files)


def _ensure_writable_caches() -> None:
    """Redirect the caches to `.snakemake/cache` if their usual folders are not writable."""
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
    from sbors.study.pipeline.internals import parsed_command  # Deferred: imports Snakemake.

    sys.argv = ["snakemake", *arguments]
    captured = io.StringIO()
    try:
        with contextlib.redirect_stderr(captured):
            run = parsed_command(arguments)
    except Exception as error:  # Snakemake rejected an argument, such as an invalid flag value.
        raise InputError(str(error)) from None
    finally:
        lines = captured.getvalue().splitlines(keepends=True)
        sys.stderr.writelines(line for line in lines if not (quiet and line.startswith("Using ")))
    raise SystemExit(0 if run() else 1)
