"""Telling the user why a cluster job has failed, or why it is stuck in the queue."""

import contextlib
import enum
import re
import subprocess
import sys
import threading
import time
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from tqdm import tqdm

from sbors.study.pipeline.failure import JobFailed

_POLL_SECONDS = 15, 120  # the initial and the maximum interval between polls of the queue
_LOG_TAIL = 20_000  # bytes at the end of a log that are searched for the cause of a failure

# Slurm's reason codes for a pending job that will not start even when other jobs finish.
_STUCK_REASONS = re.compile(
    r"Partition(TimeLimit|NodeLimit|Config|Down|Inactive)|BadConstraints|Invalid|NotAllowed"
    r"|Max\w*Per(Job|Node)|JobHeld|held|ReqNodeNotAvail|DOWN"
)


class Cause(enum.Enum):
    """Why a cluster job failed: a phrase for the user, and a regex for the job's state and log.

    The patterns cover the messages of Slurm, PBS, Grid Engine, LSF and Python.
    """

    MEMORY = (
        "ran out of memory",
        r"OUT_OF_MEMORY|oom.kill|[Ee]xceeded job memory|TERM_MEMLIMIT|mem \S+ exceeded limit"
        r"|MemoryError",
    )
    TIME = "ran out of time", r"TIMEOUT|DUE TO TIME LIMIT|TERM_RUNLIMIT|walltime \S+ exceeded"
    NODE = "lost its node", r"NODE_FAIL|BOOT_FAIL|DUE TO NODE FAILURE"
    CANCELLED = "was cancelled", r"CANCELLED|PREEMPTED|TERM_OWNER|TERM_ADMIN"
    ERROR = "failed with an error", r"FAILED|Traceback|sbors: "
    UNKNOWN = "failed, and the scheduler does not say why", ""

    def __init__(self, phrase: str, evidence: str) -> None:
        self.phrase, self.evidence = phrase, re.compile(evidence)


class Submission(NamedTuple):
    """One cluster job, which runs one or several Snakemake jobs."""

    id: str
    minutes: object
    megabytes: object
    jobs: Sequence[Any]
    logs: Sequence[str] = ()  # the scheduler's log files, if the executor reports them

    def __str__(self) -> str:
        return f"cluster job {self.id} ({self.minutes} min, {self.megabytes} MB)"


class Retries:
    """The causes of each job's failures, which decide the time and memory that a retry requests.

    Only the exhausted resource is increased, since raising both could exceed a partition's limits.
    """

    def __init__(self) -> None:
        self._unrelated_failures: Counter[tuple[Cause, tuple[str, ...]]] = Counter()

    def note(self, wildcards: Any, cause: Cause) -> None:
        for resource in Cause.TIME, Cause.MEMORY:
            self._unrelated_failures[resource, tuple(wildcards)] += cause not in (
                resource,
                Cause.UNKNOWN,
            )

    def factor(self, resource: Cause, wildcards: Any, attempt: int) -> int:
        """Return the factor by which a retried job multiplies its request for time or memory.

        The factor doubles with each earlier failure that a lack of `resource` may have caused.
        """
        return 2 ** max(0, attempt - 1 - self._unrelated_failures[resource, tuple(wildcards)])


class SubmissionMonitor:
    """A monitor that explains failed and stuck cluster jobs. `logs` is their log folder."""

    def __init__(self, logs: Path, retries: Retries, *, is_slurm: bool) -> None:
        self._logs, self._retries, self._is_slurm = logs, retries, is_slurm
        self._active: dict[str, Submission] = {}
        self._reported: set[str] = set()
        if is_slurm:
            threading.Thread(target=self._poll, daemon=True).start()

    def note(self, event: str, submission: Submission) -> None:
        """Track a cluster job on the event "submission", "success" or "error". Explain an error."""
        if event == "submission":
            self._active[submission.id] = submission
        else:
            self._active.pop(submission.id, None)
        if event == "error":
            self._explain(submission)

    def _poll(self) -> None:
        pause, longest = _POLL_SECONDS
        while True:
            time.sleep(pause)
            pause = min(2 * pause, longest)
            self.warn_of_stuck_jobs()

    def warn_of_stuck_jobs(self) -> None:
        """Warn about pending Slurm jobs that will not start unaided, once per reason code."""
        active = dict(self._active)
        for job, reason in _squeue(list(active), "%r", "PENDING").items():
            if job in active and _STUCK_REASONS.search(reason) and reason not in self._reported:
                self._reported.add(reason)
                _say(
                    f"{active[job]} is pending, and Slurm gives a reason that will not resolve "
                    f"itself: {reason}. Ask for less, or choose another partition or account. "
                    "Ctrl-C stops the run and keeps all finished runs"
                )

    def _explain(self, submission: Submission) -> None:
        number = re.match(r"\d*", submission.id)[0]  # type: ignore[index]
        logs = [*map(Path, submission.logs)] or [
            path
            for path in self._logs.glob(f"*{number}*")
            if number in re.findall(r"\d+", path.name)
        ]
        evidence = _slurm_state(submission.id) if self._is_slurm else ""
        evidence += "".join(map(_tail, logs))
        cause = next(cause for cause in Cause if cause.evidence.search(evidence))
        message = f"{submission} {cause.phrase}"
        if cause is Cause.ERROR and (own_errors := re.findall(r"sbors: (.*)", evidence)):
            message += f": {own_errors[-1]}"
        message += f". Its log is {logs[0]}" if logs else ". It left no log"
        JobFailed.was_explained = True
        _say(message)
        for job in submission.jobs:
            self._retries.note(job.wildcards, cause)
            for log in job.log:  # Snakemake's error message names these logs, so add the cause.
                with contextlib.suppress(OSError), Path(log).open("a", encoding="utf-8") as file:
                    print(message, file=file)


def _squeue(jobs: Sequence[str], field: str, states: str) -> dict[str, str]:
    """Return one `squeue` field for each job, by id. An id may have the form ID;CLUSTER."""
    values: dict[str, str] = {}
    for cluster in {job.partition(";")[2] for job in jobs}:
        ids = {job.partition(";")[0]: job for job in jobs if job.partition(";")[2] == cluster}
        options = [f"--states={states}", f"--format=%i|{field}", f"--jobs={','.join(ids)}"]
        lines = _stdout(
            "squeue", "--noheader", *[f"--clusters={cluster}"] * bool(cluster), *options
        )
        rows = (line.partition("|") for line in lines.splitlines())
        values |= {ids[number]: value for number, _, value in rows if number in ids}
    return values


def _slurm_state(job: str) -> str:
    """Return a Slurm job's state from `squeue`, or from `sacct` if `squeue` has forgotten it."""
    accounting = "sacct", "--noheader", "--parsable2", "--format=state", f"--jobs={job}"
    return _squeue([job], "%T", "all").get(job) or _stdout(*accounting)


def _stdout(*command: str) -> str:
    try:
        return subprocess.run(command, capture_output=True, text=True, timeout=60).stdout
    except (OSError, subprocess.TimeoutExpired):
        return ""


def _tail(log: Path) -> str:
    try:
        return log.read_bytes()[-_LOG_TAIL:].decode(errors="replace")
    except OSError:
        return ""


def _say(text: str) -> None:
    tqdm.write(f"sbors: {text}", sys.stderr)  # Unlike print, this keeps the progress bar intact.
