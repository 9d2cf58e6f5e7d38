"""Before submitting to a cluster: check that job status can be polled, and cancel orphaned jobs."""

import os
import re
import shlex
import subprocess
import sys
import time
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from sbors.study import SCHEDULERS
from sbors.util.errors import InputError

# Slurm forgets a finished job after MinJobAge seconds, and this is the smallest safe MinJobAge.
# Snakemake's Slurm plugin may poll only every 180 s, and treats a forgotten job as still running.
_SAFE_JOB_AGE = 240
_CANCEL_SECONDS = 120


def find_scripts(results: Path) -> None:
    """Add sbors' scripts for cluster schedulers to PATH, and set SBORS_LOGS to the log folder."""
    os.environ["PATH"] = f"{os.environ.get('PATH', os.defpath)}{os.pathsep}{SCHEDULERS}"
    os.environ["SBORS_LOGS"] = str((results / "logs").absolute())


def prepare(
    executor: str, settings: Any, results: Path, shard: str = ""
) -> "SubmissionRecord | None":
    """Cancel any cluster jobs left by a killed workflow, and return a tracker for new cluster jobs.

    Return None unless Snakemake's executor is slurm, or cluster-generic with a status command.
    Shards may run at the same time in one folder, so each shard has a separate tracker.
    """
    if executor not in ("slurm", "cluster-generic"):
        return None
    if executor == "slurm":
        _choose_status_command(settings)
        status, cancel = "sbors-slurm status", "sbors-scancel"
    else:
        status, cancel = settings.status_cmd, settings.cancel_cmd
    if cancel == "scancel":  # Plain `scancel` cannot parse a Slurm job id such as "123;cluster".
        cancel = "sbors-scancel"
    if not status:
        return None
    submissions = SubmissionRecord(results / f".submitted{shard}", status, cancel)
    submissions.end_orphans()
    return submissions


def _choose_status_command(settings: Any) -> None:
    """Make the Slurm plugin poll with a command that works here, or raise an error if none does.

    By default the plugin uses `sacct` whenever it is installed, and hangs if `sacct` fails.
    """
    probe = "sacct --noheader --allocations --starttime=now --format=jobid"
    accounting = _output(probe) is not None
    site = subprocess.getoutput("scontrol show config")
    match = re.search(r"MinJobAge\s*=\s*(\d+)", site)
    age = int(match[1]) if match else None
    needed = max(_SAFE_JOB_AGE, 3 * settings.init_seconds_before_status_checks)
    if age is not None and (age >= needed or age == 0):  # Slurm's MinJobAge=0 means no expiry.
        if not accounting:
            settings.status_command = "squeue"
    elif accounting:
        settings.status_command = "sacct"
    elif age is None:
        raise InputError(f"Slurm does not answer `sacct` or `scontrol show config`: {site[-200:]}")
    else:
        raise InputError(
            f"this Slurm has no accounting, and its MinJobAge is {age} s, not {needed} s or more. "
            "The profile slurm could wait for ever here; use --profile cluster-generic"
        )


class SubmissionRecord:
    """The unfinished cluster jobs, as one empty file per job id.

    The files survive if the workflow is killed, so that the next invocation can cancel the jobs.
    """

    def __init__(self, folder: Path, status: str, cancel: str | None) -> None:
        self._folder, self._status, self._cancel = folder, status, cancel
        self.is_slurm = "slurm" in status

    def note(self, job: str, starts: bool) -> None:
        """Record that a cluster job was submitted (`starts` is true) or has ended."""
        self._folder.mkdir(exist_ok=True)
        path = self._folder / quote(job, safe="")
        path.touch() if starts else path.unlink(missing_ok=True)

    def end_orphans(self) -> None:
        """Cancel the cluster jobs that a killed workflow left, and wait until they have ended."""
        files = {unquote(path.name): path for path in sorted(self._folder.glob("*"))}
        running = [job for job in files if self._is_running(job)]
        if running:
            verb = "Cancelling" if self._cancel else "Waiting for"
            print(f"{verb} the jobs of an earlier run: {' '.join(running)}", file=sys.stderr)
        if running and self._cancel:
            _output(shlex.join([self._cancel, *running]))
        deadline = time.monotonic() + _CANCEL_SECONDS
        while running := [job for job in running if self._is_running(job)]:
            if self._cancel and time.monotonic() > deadline:
                raise InputError(
                    f"the jobs {' '.join(running)} of an earlier run do not end; try again later, "
                    f"or delete {self._folder} if you know that they are gone"
                )
            time.sleep(2)
        for path in files.values():
            path.unlink()

    def _is_running(self, job: str) -> bool:
        answer = _output(f"{self._status} {shlex.quote(job)}") or ""
        return answer.strip() not in ("success", "failed")


def _output(command: str) -> str | None:
    done = subprocess.run(command, shell=True, capture_output=True, text=True)
    return None if done.returncode else done.stdout
