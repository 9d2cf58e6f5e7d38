"""What happens before the jobs of a real run. A dry run, `--summary` or `--dag` never gets here."""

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
from sbors.study.grid.cell import Cell
from sbors.study.grid.cost import simulation_seconds
from sbors.study.grid.run_file import DamagedFile, read_runs
from sbors.study.pipeline import leftovers, provenance
from sbors.study.pipeline.cluster import checks as cluster
from sbors.study.pipeline.cluster.diagnosis import Submission, Watch
from sbors.study.pipeline.command_line import check_options, check_targets
from sbors.study.pipeline.failure import shorten_inputs, stop_on_bad_input
from sbors.study.pipeline.progress import JobPlan
from sbors.study.pipeline.session import Session
from sbors.study.report.edits import keep_if_edited
from sbors.study.tuning.store import read_values
from sbors.util.atomic import write_text
from sbors.util.errors import InputError

_TRIAL_ROUNDS = 10
_MOST_TRIALS = 200  # of agents
_ROUNDS_FOR_A_PROCESS = 100_000  # of an agent; fewer take less time than a process's start

# What the other jobs take, on the generous scale of `simulation_seconds`.
_SECONDS = {"plot": 3, "aggregate": 10, "execute_notebook": 25}


def prepare(session: Session) -> None:
    """While the Snakefile is read, do what `onstart` cannot."""
    call = session.call
    cluster.find_scripts(session.results)
    if call.is_module and call.is_main_process:
        call.start_module_with(lambda: start(session))
    if call.is_main_process and not call.is_module:  # An importer may have rules for figures/.
        check_options(session)
        call.check_targets_with(functools.partial(check_targets, session))
    if call.is_main_process:
        call.before_deleting(lambda: _keep_notebooks(session))
        if call.end_with(lambda: _close(session)):
            session.last_words = []
    call.trust_atomic_outputs(session)
    if call.is_submitted and not call.is_module:
        call.keep_to_one_process()
        _end_at_sigterm()


def _close(session: Session) -> None:
    leftovers.tell(session)
    for text in session.last_words or []:
        print(text, flush=True)


@functools.cache  # An importer may call a module's `onstart` too.
def start(session: Session) -> None:
    """The workflow's `onstart`."""
    jobs = session.call.jobs_of(session)
    with stop_on_bad_input():
        shard = f"-{session.shard}" if session.shard else ""
        _lock(session.results, f".lock{shard}")
        (session.results / "logs").mkdir(exist_ok=True)
        if submissions := cluster.prepare(*session.call.executor(), session.results, shard):
            _follow(session, submissions)
        _check_stored_runs(session, jobs or [])
        if jobs is None:
            provenance.record(session.results, _studies(session, None))
        elif any(job.output for job in jobs):
            provenance.record(session.results, _studies(session, jobs))
            _try_own_code(session, jobs)
            _make_room(session, {Path(path) for job in jobs for path in job.output})
    if jobs is not None:
        plan = _plan(session, jobs)
        logger.info(plan.opening, extra={"sbors_plan": plan})
        if slow := {job for job in jobs if _is_long_in_python(session.size(job.wildcards))}:
            session.call.give_own_process(slow.__contains__)
    session.call.lift_rate_limit()
    logger.addFilter(shorten_inputs)
    logging.raiseExceptions = False  # On a full disk, every log line would add a traceback.
    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, _interrupt)
    sys.setswitchinterval(0.0005)  # Between two runs, a simulation waits less for a figure.


def _follow(session: Session, submissions: cluster.Submissions) -> None:
    watch = Watch(session.results / "logs", session.retries, is_slurm=submissions.is_slurm)

    def note(event: str, facts: dict[str, Any]) -> None:
        submissions.note(facts["id"], starts=event == "submission")
        watch.note(event, Submission(**facts))

    session.call.follow_submissions(note)


@functools.cache  # The lock is held for as long as it is kept.
def _lock(folder: Path, name: str) -> FileLock:
    """Snakemake's own lock outlives a killed process. The system lifts this one."""
    lock = FileLock(folder / name, thread_local=False)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        raise InputError(f"{folder}: another workflow is running here; wait for it") from None
    except (NotImplementedError, OSError):  # The file system has no locks.
        folder.mkdir(parents=True, exist_ok=True)
    return lock


def _studies(session: Session, jobs: list[Any] | None) -> dict[str, Any]:
    """Return the studies that the jobs belong to, or all if the jobs are not known."""
    wildcards = [job.wildcards for job in jobs or []]
    roots = {one.get("root") for one in wildcards} | {str(session.results)}
    outputs = session.studies.items()
    studies = {name: one.study for name, one in outputs if not jobs or str(one.folder) in roots}
    tunes = any(one.get("search") or one.get("heat") for one in wildcards)
    return studies | ({"tune": session.contest.study} if tunes else {})


def _check_stored_runs(session: Session, jobs: list[Any]) -> None:
    """Find damaged inputs now, since Snakemake deletes a job's earlier outputs before it starts."""
    coming = {str(path) for job in jobs for path in job.output}
    damaged: dict[Path, DamagedFile] = {}
    for path in map(Path, sorted({str(path) for job in jobs for path in job.input} - coming)):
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


def _try_own_code(session: Session, jobs: list[Any]) -> None:
    cells = [size[0] for job in jobs if (size := session.size(job.wildcards))]
    policies = {cell.policy: cell for cell in cells if not cell.policy.built_in}
    models = {cell.scenario.own_model: cell for cell in cells if cell.scenario.own_model}
    # An agent's sequence may be wrong in one scenario alone, or at one setting.
    agents = list({cell.name: cell for cell in cells if cell.policy.is_agent}.values())
    for cell in [*policies.values(), *models.values(), *agents[:_MOST_TRIALS]]:
        cell.run(seed=0, horizon=_TRIAL_ROUNDS)


def _is_long_in_python(size: tuple[Cell, int] | None) -> bool:
    """Agents hold the GIL, so their jobs run side by side only as processes."""
    cell, runs = size or (None, 0)
    return bool(cell and cell.policy.is_agent and runs * cell.horizon >= _ROUNDS_FOR_A_PROCESS)


def _make_room(session: Session, coming: set[Path]) -> None:
    """Set outdated figures aside, and save an edited notebook from a job that is interrupted."""
    for outputs in session.studies.values():
        leftovers.set_aside(outputs, coming)
        notebook = Path(outputs.notebook[0])
        if notebook in coming and (note := keep_if_edited(notebook)):
            outputs.notes.append(note)


def _keep_notebooks(session: Session) -> None:
    for outputs in session.studies.values():
        if note := keep_if_edited(Path(outputs.notebook[0])):
            print(f"note: {note}", file=sys.stderr)


def _plan(session: Session, jobs: list[Any]) -> JobPlan:
    seconds, runs, made, writers = {}, 0, list[Path](), {}
    for job in jobs:
        if size := session.size(job.wildcards):
            seconds[job.jobid], runs = 0.2 + simulation_seconds(*size), runs + size[1]
            writers[str(job.output[0])] = job.jobid
        elif job.output:
            seconds[job.jobid] = _SECONDS.get(job.rule.name, 2)
            made += map(Path, job.output)
    return JobPlan(seconds, runs, made or [session.store.folder / "*"], writers)


def _interrupt(number: int, frame: FrameType | None) -> None:
    interrupted.set()
    raise KeyboardInterrupt


def _end_at_sigterm() -> None:
    """Let a cancelled submission end at once. It leaves only whole files.

    Snakemake's handler would finish the running job first, and could outlive the scheduler's watch.
    """
    signals, into = os.pipe()
    os.set_blocking(into, False)
    signal.set_wakeup_fd(into)

    def watch() -> None:
        while signal.SIGTERM not in os.read(signals, 64):
            pass
        os._exit(128 + signal.SIGTERM)

    threading.Thread(target=watch, daemon=True).start()
