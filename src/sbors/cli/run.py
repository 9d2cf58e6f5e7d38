"""Run the study in this folder's config.yaml. Other arguments go to Snakemake."""

import argparse
import json
import os
import re
import sys
from pathlib import Path

from sbors.pipeline.location import CONFIG_VARIABLE, WORKFLOW

_SIZING = re.compile(r"--(cores|jobs|executor)\b|-[a-z]*[cje]")  # Without these, use every core.


def declare(parser: argparse.ArgumentParser) -> None:
    parser.usage = "sbors run [TARGET ...] [--cores N] [Snakemake's other arguments]"
    parser.add_argument(
        "--configfile", "--configfiles", nargs="+", metavar="FILE", help="use it, not config.yaml"
    )
    parser.add_argument(
        "--profile", help="slurm, cluster-generic, or the folder of a profile of your own"
    )


def execute(given: argparse.Namespace) -> None:
    command = [sys.executable, "-m", "snakemake", "--snakefile", str(WORKFLOW / "Snakefile")]
    if given.profile:
        ours = WORKFLOW / "profiles" / given.profile.removeprefix("profiles/")
        use_ours = ours.is_dir() and not Path(given.profile).exists()
        command += ["--profile", str(ours) if use_ours else given.profile]
    elif "SNAKEMAKE_PROFILE" not in os.environ and not any(map(_SIZING.match, given.rest)):
        command += ["--cores", "all"]
    environment = dict(os.environ)
    if given.configfile:
        environment[CONFIG_VARIABLE] = json.dumps(
            [str(Path(f).absolute()) for f in given.configfile]
        )
    # Snakemake takes this process's place, so that signals and the exit status are its own.
    os.execve(sys.executable, [*command, *given.rest], environment)
