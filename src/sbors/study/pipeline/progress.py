"""A logger plugin: one progress bar and a short summary, in place of Snakemake's log of the jobs.

Warnings and errors are still shown. A command that runs no jobs, such as a dry run, is unfiltered.
"""

import contextlib
import io
import logging
import re
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import ClassVar, NamedTuple, TextIO

from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent
from tqdm import tqdm

from sbors.core.simulation.run import on_rounds
from sbors.study.pipeline.failure import JobFailed
from sbors.util.plural import plural

_BAR, _LINE = "{percentage:3.0f}% |{bar}| {desc}", "{percentage:3.0f}%  {desc}"
_TIMES = ", {elapsed} so far, about {remaining} left"
_LINES = 10  # number of progress lines that replace the progress bar if stderr is not a terminal
_QUIET_SECONDS = 5  # minimum interval between two printed progress lines
_LONGEST_SILENCE = 600  # seconds after which a progress line is printed even without much progress
# Seconds between a job's progress updates: 1 on a progress bar, and 60 if printed as text.
_BAR_SECONDS, _LINE_SECONDS = 1, 60

# Matches Snakemake's generic job-failure messages, which sbors hides once it has printed the cause.
_AFTER_A_FAILURE = re.compile(
    "^Error in (rule|group)|^Exiting because a job|At least one job did not complete"
    "|no backup found|not present when the DAG was created"
)


class JobPlan(NamedTuple):
    """The jobs that Snakemake is about to run, as sent to the log handler that shows progress."""

    seconds: dict[int, float]  # estimated duration of each job that has an output, by job id
    runs: int  # number of simulation runs
    made: list[Path]  # output files to point the user to at the end
    writers: dict[str, int]  # id of the simulation job that writes each file, by path

    @property
    def opening(self) -> str:
        runs = f", with {plural(self.runs, 'simulation run')}" if self.runs else ""
        return f"Running {plural(len(self.seconds), 'job')}{runs}."

    @property
    def closing(self) -> str:
        if reports := [str(path) for path in self.made if path.name == "report.html"]:
            return f"Start with {' and '.join(reports)}"
        return f"See {', '.join(sorted({f'{path.parent}/' for path in self.made}))}"


class Progress(LogHandlerBase):
    """The log handler of `--logger sbors`, which shows a progress bar."""

    showing: ClassVar["Progress | None"] = None  # the log handler whose progress bar is on screen
    writes_to_stream = True
    writes_to_file = has_filter = has_formatter = needs_rulegraph = False

    def __post_init__(self) -> None:
        self._started = self._last_line = time.monotonic()
        self._is_quiet, self._done, self._step = False, 0, 0
        self._plan: JobPlan | None = None
        self._fractions: dict[int, float] = {}  # completed fraction of each running job, by job id

    def emit(self, record: logging.LogRecord) -> None:
        event, text = getattr(record, "event", None), str(record.msg)
        if event == LogEvent.WORKFLOW_STARTED:
            self._is_quiet = not self.common_settings.dryrun
        elif event == LogEvent.JOB_STARTED and not self._plan:
            # With --no-hooks there is no progress bar, so show Snakemake's own messages.
            self._is_quiet = False
        elif event == LogEvent.JOB_FINISHED and self._plan:
            self._advance(self._plan, getattr(record, "job_id", -1))

        if hasattr(record, "sbors_plan"):
            self._begin(record.sbors_plan)
        elif self._is_quiet and text.startswith("Nothing to be done"):
            _write("Nothing to be done: all that you asked for is up to date.")
        elif self._is_quiet and JobFailed.was_explained and _AFTER_A_FAILURE.search(text):
            pass
        elif record.levelno >= logging.WARNING or not (self._is_quiet or "unrestricted" in text):
            _write(self.format(record), sys.stdout if self.common_settings.stdout else None)

    def _begin(self, plan: JobPlan) -> None:
        self._plan, is_terminal = plan, sys.stderr.isatty() and bool(plan.seconds)
        if plan.seconds:
            _write(plan.opening)
        self._bar = tqdm(
            desc=f"0 of {len(plan.seconds)} jobs",
            total=sum(plan.seconds.values()),
            bar_format=(_BAR if is_terminal else _LINE) + _TIMES,
            file=sys.stderr if is_terminal else io.StringIO(),
            leave=False,
            miniters=0,
            smoothing=0,
        )
        self._prints_lines, Progress.showing = not is_terminal, self

    def _advance(self, plan: JobPlan, job: int) -> None:
        if job not in plan.seconds:
            return
        bar, now = self._bar, time.monotonic()
        self._done += 1
        if self._done == len(plan.seconds):
            bar.close()
            _write(f"Done in {_duration(now - self._started)}. {plan.closing}")
            return
        bar.set_description_str(f"{self._done} of {len(plan.seconds)} jobs", refresh=False)
        self._move(plan, job, 1)
        del self._fractions[job]

    def show_fraction(self, path: str, fraction: float) -> None:
        """Record the completed fraction of the running job that writes `path`. Thread-safe."""
        with self.lock:
            if self._plan and path in self._plan.writers:
                self._move(self._plan, self._plan.writers[path], fraction)

    def _move(self, plan: JobPlan, job: int, fraction: float) -> None:
        bar, now = self._bar, time.monotonic()
        bar.update((fraction - self._fractions.get(job, 0)) * plan.seconds[job])
        self._fractions[job] = fraction
        step, quiet = int(bar.n / (bar.total or 1) * _LINES), now - self._last_line
        is_due = (step > self._step and quiet > _QUIET_SECONDS) or quiet > _LONGEST_SILENCE
        if self._prints_lines and is_due:
            self._step, self._last_line = step, now
            _write(str(bar))

    def close(self) -> None:
        if self._plan:
            self._bar.close()
        super().close()


@contextlib.contextmanager
def showing_progress(path: str, rounds: int) -> Iterator[None]:
    """Report the progress of the job that writes `path`, on the progress bar or as text lines."""
    simulated, shown = 0, time.monotonic()

    def count(new_rounds: int) -> None:
        nonlocal simulated, shown
        simulated, bar = simulated + new_rounds, Progress.showing
        if time.monotonic() - shown >= (_BAR_SECONDS if bar else _LINE_SECONDS):
            fraction, shown = min(simulated / rounds, 1), time.monotonic()
            if bar:
                bar.show_fraction(path, fraction)
            else:
                _write(f"{path}: {fraction:.0%} simulated")

    token = on_rounds.set(count)
    try:
        yield
    finally:
        on_rounds.reset(token)


def _write(text: str, file: TextIO | None = None) -> None:
    tqdm.write(text, file or sys.stderr)


def _duration(seconds: float) -> str:
    if seconds < 100:
        return f"{seconds:.0f} s"
    return f"{seconds / 60:.0f} min" if seconds < 6000 else f"{seconds / 3600:.1f} h"
