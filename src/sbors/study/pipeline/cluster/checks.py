"""Before a cluster gets any job: see that its end will be noticed, and end a killed run's jobs."""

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

# The Slurm plugin may look only every 180 s, and counts a job that it cannot find as running.
_SAFE_JOB_AGE = 240
_CANCEL_SECONDS = 120


def find_scripts(results: Path) -> None:
    """Let the profiles' commands find the schedulers' scripts, and those the folder of the logs."""
    os.environ["PATH"] = f"{os.environ.get('PATH', os.defpath)}{os.pathsep}{SCHEDULERS}"
    os.environ["SBORS_LOGS"] = str((results / "logs").absolute())


def prepare(executor: str, settings: Any, results: Path, shard: str = "") -> "Submissions | None":
    """Get ready to submit with one of the two executors of the profiles.

    Shards may run side by side in one folder, so each keeps its own record of submissions.
    """
    if executor not in ("slurm", "cluster-generic"):
        return None
    if executor == "slurm":
        _choose_status_command(settings)
        status, cancel = "sbors-slurm status", "sbors-scancel"
    else:
        status, cancel = settings.status_cmd, settings.cancel_cmd
    if cancel == "scancel":  # It cannot read an id that names a cluster.
        cancel = "sbors-scancel"
    if not status:
        return None
    submissions = Submissions(results / f".submitted{shard}", status, cancel)
    submissions.end_orphans()
    return submissions


def _choose_status_command(settings: Any) -> None:
    """The plugin asks `sacct` wherever it is installed, and waits for ever if that fails."""
    trial = "sacct --noheader --allocations --starttime=now --format=jobid"
    accounting = _output(trial) is not None
    site = subprocess.getoutput("scontrol show config")
    found = re.search(r"MinJobAge\s*=\s*(\d+)", site)
    age = int(found[1]) if found else None
    needed = max(_SAFE_JOB_AGE, 3 * settings.init_seconds_before_status_checks)
    if age is not None and (age >= needed or age == 0):  # With 0, Slurm forgets no job.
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


class Submissions:
    """A file for each job that is with the scheduler. A kill leaves them for the next run."""

    def __init__(self, folder: Path, status: str, cancel: str | None) -> None:
        self._folder, self._status, self._cancel = folder, status, cancel
        self.is_slurm = "slurm" in status

    def note(self, job: str, starts: bool) -> None:
        """Note that a job was submitted, or that it has ended."""
        self._folder.mkdir(exist_ok=True)
        path = self._folder / quote(job, safe="")
        path.touch() if starts else path.unlink(missing_ok=True)

    def end_orphans(self) -> None:
        """Cancel an earlier run's jobs, and wait until they are gone. Finished runs are kept."""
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
