"""Saying what the scheduler says: why a submission waits in vain, and why one has failed."""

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

_POLL_SECONDS = 15, 120  # at first, and at the most
_LOG_TAIL = 20_000  # bytes

# Slurm's reasons for waiting that no other job's end will lift.
_LASTING = re.compile(
    r"Partition(TimeLimit|NodeLimit|Config|Down|Inactive)|BadConstraints|Invalid|NotAllowed"
    r"|Max\w*Per(Job|Node)|JobHeld|held|ReqNodeNotAvail|DOWN"
)


class Cause(enum.Enum):
    """Why a submission failed, with what Slurm, PBS, Grid Engine, LSF or Python then say."""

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

    def __init__(self, words: str, evidence: str) -> None:
        self.words, self.evidence = words, re.compile(evidence)


class Submission(NamedTuple):
    """One job of the scheduler, which holds one or several of Snakemake's."""

    id: str
    minutes: object
    megabytes: object
    jobs: Sequence[Any]
    logs: Sequence[str] = ()  # of the scheduler, if the executor knows them

    def __str__(self) -> str:
        return f"cluster job {self.id} ({self.minutes} min, {self.megabytes} MB)"


class Retries:
    """A retry raises only what ran out, since more of both could exceed the partition's limits."""

    def __init__(self) -> None:
        self._spared: Counter[tuple[Cause, tuple[str, ...]]] = Counter()

    def note(self, wildcards: Any, cause: Cause) -> None:
        for resource in Cause.TIME, Cause.MEMORY:
            self._spared[resource, tuple(wildcards)] += cause not in (resource, Cause.UNKNOWN)

    def factor(self, resource: Cause, wildcards: Any, attempt: int) -> int:
        """The request doubles with each failure that this resource may have caused."""
        return 2 ** max(0, attempt - 1 - self._spared[resource, tuple(wildcards)])


class Watch:
    """Follows the submissions of this run. `logs` is the folder of the scheduler's logs."""

    def __init__(self, logs: Path, retries: Retries, *, is_slurm: bool) -> None:
        self._logs, self._retries, self._is_slurm = logs, retries, is_slurm
        self._active: dict[str, Submission] = {}
        self._told: set[str] = set()
        if is_slurm:
            threading.Thread(target=self._poll, daemon=True).start()

    def note(self, event: str, submission: Submission) -> None:
        """`event` is "submission", "success" or "error"."""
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
            self.tell_lasting_reasons()

    def tell_lasting_reasons(self) -> None:
        """Name each such reason once."""
        active = dict(self._active)
        for job, reason in _squeue(list(active), "%r", "PENDING").items():
            if job in active and _LASTING.search(reason) and reason not in self._told:
                self._told.add(reason)
                _say(
                    f"{active[job]} is pending, and Slurm gives a reason that will not pass by "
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
        message = f"{submission} {cause.words}"
        if cause is Cause.ERROR and (ours := re.findall(r"sbors: (.*)", evidence)):
            message += f": {ours[-1]}"
        message += f". Its log is {logs[0]}" if logs else ". It left no log"
        JobFailed.was_explained = True
        _say(message)
        for job in submission.jobs:
            self._retries.note(job.wildcards, cause)
            for log in job.log:  # Snakemake points there.
                with contextlib.suppress(OSError), Path(log).open("a", encoding="utf-8") as file:
                    print(message, file=file)


def _squeue(jobs: Sequence[str], field: str, states: str) -> dict[str, str]:
    """Return one field of these jobs. An id may name its cluster, as in `7;far`."""
    found: dict[str, str] = {}
    for cluster in {job.partition(";")[2] for job in jobs}:
        ids = {job.partition(";")[0]: job for job in jobs if job.partition(";")[2] == cluster}
        options = [f"--states={states}", f"--format=%i|{field}", f"--jobs={','.join(ids)}"]
        lines = _answer(
            "squeue", "--noheader", *[f"--clusters={cluster}"] * bool(cluster), *options
        )
        rows = (line.partition("|") for line in lines.splitlines())
        found |= {ids[number]: value for number, _, value in rows if number in ids}
    return found


def _slurm_state(job: str) -> str:
    """`squeue` forgets a job after some minutes, and not every site has `sacct`."""
    accounting = "sacct", "--noheader", "--parsable2", "--format=state", f"--jobs={job}"
    return _squeue([job], "%T", "all").get(job) or _answer(*accounting)


def _answer(*command: str) -> str:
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
    tqdm.write(f"sbors: {text}", sys.stderr)  # above the progress bar
