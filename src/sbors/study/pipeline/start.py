"""Setup before any job: `prepare` runs while the Snakefile is read, and `start` is `onstart`.

Snakemake skips `onstart` for a dry run, `--summary` and `--dag`.
"""

import functools
import logging
import os
import signal
import sys
import threading
from pathlib import Path
from types import FrameType
from typing import Any

from filelock import FileLock, Timeout
from snakemake.logging import logger

from sbors.core.simulation.run import interrupted
from sbors.study.grid.cost import simulation_seconds
from sbors.study.grid.run_file import DamagedFile, read_runs
from sbors.study.pipeline import leftovers, provenance
from sbors.study.pipeline.cluster import checks as cluster
from sbors.study.pipeline.cluster.diagnosis import Submission, SubmissionMonitor
from sbors.study.pipeline.cluster.resources import JobSize
from sbors.study.pipeline.command_line import check_options, check_targets
from sbors.study.pipeline.failure import shorten_inputs, stop_on_bad_input
from sbors.study.pipeline.progress import JobPlan
from sbors.study.pipeline.session import Session
from sbors.study.report.edits import keep_if_edited
from sbors.study.tuning.store import read_values
from sbors.util.atomic import write_text
from sbors.util.errors import InputError

_SMOKE_TEST_ROUNDS = 10
_MOST_AGENT_SMOKE_TESTS = 200
# Simulating an agent is worth the start-up time of a subprocess from this many rounds per job.
_ROUNDS_FOR_A_PROCESS = 100_000

# Estimated seconds per job of each Snakemake rule on a slow machine, for the progress bar.
_SECONDS = {"plot": 3, "aggregate": 10, "execute_notebook": 25}


def prepare(session: Session) -> None:
    """Check the command line and install the hooks that must be in place before `onstart`."""
    invocation = session.invocation
    cluster.find_scripts(session.results)
    if invocation.is_module and invocation.is_main_process:
        invocation.start_module_with(lambda: start(session))
    # Skip these checks if another Snakefile imports sbors, since it may have targets of its own.
    if invocation.is_main_process and not invocation.is_module:
        check_options(session)
        invocation.check_targets_with(functools.partial(check_targets, session))
    if invocation.is_main_process:
        invocation.before_deleting(lambda: _keep_notebooks(session))
        if invocation.end_with(lambda: _close(session)):
            session.final_messages = []
    invocation.trust_atomic_outputs(session)
    if invocation.is_submitted and not invocation.is_module:
        invocation.keep_to_one_process()
        _end_at_sigterm()


def _close(session: Session) -> None:
    leftovers.print_notes(session)
    for text in session.final_messages or []:
        print(text, flush=True)


@functools.cache  # Run `start` only once, even if a Snakefile that imports sbors calls it too.
def start(session: Session) -> None:
    """Lock the results folder, check stored runs and user code, and start the progress bar."""
    jobs = session.invocation.jobs_of(session)
    with stop_on_bad_input():
        shard = f"-{session.shard}" if session.shard else ""
        _lock(session.results, f".lock{shard}")
        (session.results / "logs").mkdir(exist_ok=True)
        if submissions := cluster.prepare(*session.invocation.executor(), session.results, shard):
            _follow(session, submissions)
        _check_stored_runs(session, jobs or [])
        if jobs is None:
            provenance.record(session.results, _studies(session, None))
        elif any(job.output for job in jobs):
            provenance.record(session.results, _studies(session, jobs))
            _smoke_test_user_code(session, jobs)
            _protect_old_outputs(session, {Path(path) for job in jobs for path in job.output})
    if jobs is not None:
        plan = _plan(session, jobs)
        logger.info(plan.opening, extra={"sbors_plan": plan})
        if slow := {job for job in jobs if _is_long_agent_job(session.size(job.wildcards))}:
            session.invocation.give_own_process(slow.__contains__)
    session.invocation.lift_rate_limit()
    logger.addFilter(shorten_inputs)
    logging.raiseExceptions = False  # On a full disk, do not print a traceback per log line.
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, _interrupt)
    # Switch threads more often, so that plotting threads do not keep the GIL from simulations.
    sys.setswitchinterval(0.0005)


def _follow(session: Session, submissions: cluster.SubmissionRecord) -> None:
    watch = SubmissionMonitor(
        session.results / "logs", session.retries, is_slurm=submissions.is_slurm
    )

    def note(event: str, details: dict[str, Any]) -> None:
        submissions.note(details["id"], starts=event == "submission")
        watch.note(event, Submission(**details))

    session.invocation.follow_submissions(note)


@functools.cache  # Caching keeps the FileLock alive, since garbage collection would release it.
def _lock(folder: Path, name: str) -> FileLock:
    """Take an OS file lock on the folder. Unlike Snakemake's lock, it ends with its process."""
    lock = FileLock(folder / name, thread_local=False)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise InputError(f"{folder}: another workflow is running here; wait for it") from None
    except (NotImplementedError, OSError):  # If the file system has no locks, run unlocked.
        folder.mkdir(parents=True, exist_ok=True)
    return lock


def _studies(session: Session, jobs: list[Any] | None) -> dict[str, Any]:
    """Return the studies that the jobs belong to, or all if the jobs are not known."""
    wildcards = [job.wildcards for job in jobs or []]
    roots = {values.get("root") for values in wildcards} | {str(session.results)}
    studies = {
        name: outputs.study
        for name, outputs in session.studies.items()
        if not jobs or str(outputs.folder) in roots
    }
    tunes = any(values.get("search") or values.get("heat") for values in wildcards)
    return studies | ({"tune": session.contest.study} if tunes else {})


def _check_stored_runs(session: Session, jobs: list[Any]) -> None:
    """Raise an error if a pending job would read a damaged run file.

    The job itself would notice too late, since Snakemake deletes its old outputs before it starts.
    """
    to_write = {str(path) for job in jobs for path in job.output}
    damaged: dict[Path, DamagedFile] = {}
    for path in map(Path, sorted({str(path) for job in jobs for path in job.input} - to_write)):
        try:
            if path.parent.parent == session.store.folder:
                read_runs(path, session.store.cells[path.parent.name])
            elif path.parent == session.results / "tune" / "runs":
                read_values(path)
        except DamagedFile as error:
            damaged[path] = error
    if damaged:
        listing = session.results / "logs" / "damaged.txt"
        write_text(listing, "".join(f"{path}\n" for path in damaged))
        more = f". {listing} lists all {len(damaged):,} damaged files" * (len(damaged) > 1)
        raise InputError(f"{next(iter(damaged.values()))}{more}")


def _smoke_test_user_code(session: Session, jobs: list[Any]) -> None:
    """Run each user-defined policy, user model and agent for a few rounds, to fail early."""
    cells = [size.cell for job in jobs if (size := session.size(job.wildcards))]
    policies = {cell.policy: cell for cell in cells if not cell.policy.built_in}
    models = {cell.scenario.own_model: cell for cell in cells if cell.scenario.own_model}
    # An agent may return an invalid sequence in only one scenario or setting, so test each cell.
    agents = list({cell.name: cell for cell in cells if cell.policy.is_agent}.values())
    for cell in [*policies.values(), *models.values(), *agents[:_MOST_AGENT_SMOKE_TESTS]]:
        cell.run(seed=0, horizon=_SMOKE_TEST_ROUNDS)


def _is_long_agent_job(size: JobSize | None) -> bool:
    """Return whether a job is a long simulation of an agent.

    Agents hold the GIL, so these jobs need subprocesses to run in parallel.
    """
    cell, runs = size or (None, 0)
    return bool(cell and cell.policy.is_agent and runs * cell.horizon >= _ROUNDS_FOR_A_PROCESS)


def _protect_old_outputs(session: Session, to_write: set[Path]) -> None:
    """Move outdated figures away, and back up a user-edited notebook before any job starts."""
    for outputs in session.studies.values():
        leftovers.set_aside(outputs, to_write)
        notebook = Path(outputs.notebook[0])
        if notebook in to_write and (note := keep_if_edited(notebook)):
            outputs.notes.append(note)


def _keep_notebooks(session: Session) -> None:
    for outputs in session.studies.values():
        if note := keep_if_edited(Path(outputs.notebook[0])):
            print(f"note: {note}", file=sys.stderr)


def _plan(session: Session, jobs: list[Any]) -> JobPlan:
    seconds, runs, made, writers = {}, 0, list[Path](), {}
    for job in jobs:
        if size := session.size(job.wildcards):
            seconds[job.jobid], runs = 0.2 + simulation_seconds(*size), runs + size.runs
            writers[str(job.output[0])] = job.jobid
        elif job.output:
            seconds[job.jobid] = _SECONDS.get(job.rule.name, 2)
            made += map(Path, job.output)
    return JobPlan(seconds, runs, made or [session.store.folder / "*"], writers)


def _interrupt(number: int, frame: FrameType | None) -> None:
    interrupted.set()
    raise KeyboardInterrupt


def _end_at_sigterm() -> None:
    """Make a cancelled cluster job exit immediately, which is safe because all writes are atomic.

    Snakemake's handler would finish the running job first, possibly after the scheduler has
    reported the cluster job as ended.
    """
    read_end, write_end = os.pipe()
    os.set_blocking(write_end, False)
    signal.set_wakeup_fd(write_end)

    def watch() -> None:
        while signal.SIGTERM not in os.read(read_end, 64):
            pass
        os._exit(128 + signal.SIGTERM)

    threading.Thread(target=watch, daemon=True).start()
