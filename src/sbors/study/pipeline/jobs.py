"""The bodies of the rules. Jobs run as threads of Snakemake's process, to avoid start-up costs.

Simulations release the GIL and run in parallel. The other jobs share a lock, since Matplotlib is
not thread-safe. Their imports are deferred, so that dry runs and cluster jobs start faster.
"""

import contextlib
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from sbors.study.expected.record import is_frozen
from sbors.study.grid.store import Runs
from sbors.study.pipeline.contest import Contest
from sbors.study.pipeline.failure import JobFailed, fail_job_plainly
from sbors.study.pipeline.leftovers import show_leftovers
from sbors.study.pipeline.outputs import Outputs
from sbors.study.pipeline.progress import showing_progress
from sbors.study.pipeline.session import Session
from sbors.study.plots.spec import full_caption
from sbors.util.atomic import write_text
from sbors.util.errors import InputError

_one_at_a_time = threading.Lock()
_MOST_DIFFERENCES = 10  # the maximum number of mismatches of each kind that `verify` prints


@contextlib.contextmanager
def _stamped_job(
    outputs: Outputs | Contest,
    stamp: str,
    log: Sequence[str],
    *metadata: str,
    checksummed: Iterable[str] = (),
) -> Iterator[None]:
    """Wrap a Snakemake job that builds an output, and write the output's stamp on success.

    A thread lock lets only one such job run at a time. Bad input is reported in one line.
    """
    making = outputs.stamps.making(stamp, *metadata, checksummed=checksummed)
    with _one_at_a_time, fail_job_plainly(log[0]), making:
        yield


def _simulate(
    session: Session, wildcards: Any, path: str, log: Sequence[str], compute: Callable[[], None]
) -> None:
    if Path(path).exists():  # A retried cluster job may have written this result file already.
        return
    # Simulations grouped into one cluster job share one CPU and its memory, so run them in turn.
    lock = _one_at_a_time if session.invocation.is_submitted else contextlib.nullcontext()
    with lock, fail_job_plainly(log[0]):
        cell, runs = session.size(wildcards)  # type: ignore[misc]
        with showing_progress(str(path), runs * cell.horizon):
            compute()


def simulate(session: Session, wildcards: Any, path: str, log: Sequence[str]) -> None:
    def compute() -> None:
        session.store.compute(wildcards.cell, session.runs(wildcards)[1], path)

    _simulate(session, wildcards, path, log, compute)


def search(session: Session, wildcards: Any, path: str, log: Sequence[str]) -> None:
    def compute() -> None:
        store = session.contest.store
        store.compute_search(store.algorithm_of(wildcards.search), Path(path))

    _simulate(session, wildcards, path, log, compute)


def heat(
    session: Session, wildcards: Any, earlier: Sequence[str], path: str, log: Sequence[str]
) -> None:
    def compute() -> None:
        store = session.contest.store.reading(earlier)
        store.compute_heat(store.heat_of(wildcards.heat), Path(path))

    _simulate(session, wildcards, path, log, compute)


def rank_contest(contest: Contest, runs: Sequence[str], output: Any, log: Sequence[str]) -> None:
    with _stamped_job(contest, "contest", log, checksummed=[output.standings, output.trials]):
        from sbors.study.plots.contest import save_contest
        from sbors.study.report.latex.tables import contest_tables
        from sbors.study.tuning.tables import standings, write_tables

        store = contest.store.reading(runs)
        rows = standings(store)
        write_tables(output, rows, store)
        save_contest(map(Path, output.figure), rows, contest.look)
        typeset = contest_tables(rows, store, contest.look.names)
        write_text(output.table, typeset.table)
        write_text(output.tabular, typeset.tabular)


def tables(study: Outputs, runs: Sequence[str], output: Any, log: Sequence[str]) -> None:
    with _stamped_job(study, "tables", log, checksummed=output):
        from sbors.study.analysis.tables import write_tables

        write_tables(output, study.study.entries, Runs(runs))


def instances(study: Outputs, path: str, log: Sequence[str]) -> None:
    with _stamped_job(study, "instances", log):
        from sbors.study.analysis.instances import write_instances

        write_instances(path, study.study.entries)


def latex(study: Outputs, stem: str, runs: Sequence[str], output: Any, log: Sequence[str]) -> None:
    with _stamped_job(study, f"latex-{stem}", log):
        from sbors.study.report.latex.tables import experiment_tables

        entries = study.experiments[stem]
        experiment = study.study.config.experiments[entries[0].experiment]
        typeset = experiment_tables(entries, Runs(runs), experiment, study.look.names)
        write_text(output.table, typeset.table)
        write_text(output.tabular, typeset.tabular)


def numbers(study: Outputs, runs: Sequence[str], path: str, log: Sequence[str]) -> None:
    with _stamped_job(study, "numbers", log):
        from sbors.study.report.latex.estimates import Estimates
        from sbors.study.report.latex.numbers import numbers_file

        estimates, stored = {}, Runs(runs)
        for entries in study.experiments.values():
            name = entries[0].experiment
            measure = study.study.config.experiments[name].measure
            estimates[name] = Estimates(entries, stored, measure)
        write_text(path, numbers_file(estimates))


def claims(study: Outputs, runs: Sequence[str], path: str, log: Sequence[str]) -> None:
    with _stamped_job(study, "claims", log, checksummed=[path]):
        from sbors.study.claims.claims_csv import write_claims

        write_claims(Path(path), study.claim_entries, Runs(runs))


def figure(study: Outputs, name: str, input: Any, output: Any, log: Sequence[str]) -> None:
    with _stamped_job(study, f"figure-{name}", log, *study.formats):
        from sbors.study.plots.draw import save_figure

        spec = replace(study.figure_specs[name], script=next(map(Path, input.script), None))
        look = replace(study.look, style=next(map(Path, input.style), study.look.style))
        paths_of_tables = dict(zip(spec.tables, input.tables, strict=True))
        save_figure(map(Path, output), spec, Runs(input.runs), look, paths_of_tables)


def captions(study: Outputs, path: str, log: Sequence[str]) -> None:
    with fail_job_plainly(log[0]):
        study.write_captions(path)


def notebook(study: Outputs, input: Any, output: Any, log: Sequence[str]) -> None:
    """Execute the notebook in a subprocess, so that figures can be drawn at the same time."""
    with fail_job_plainly(log[0]), study.stamps.making("notebook"):
        files = *input.source, Path(input.regret).parent, output.executed, output.page, log[0]
        command = [sys.executable, *input.script, *map(str, files)]
        done = subprocess.run(command, capture_output=True, text=True)
        study.notes += done.stdout.splitlines()
        if done.returncode:
            raise InputError(f"the notebook failed: {done.stderr.strip().removeprefix('sbors: ')}")


def report(study: Outputs, input: Any, path: str, log: Sequence[str]) -> None:
    with _stamped_job(study, "report", log):
        from sbors.study.report.report import write_report

        captioned = (replace(x, caption=full_caption(x, study.look.titles)) for x in study.shown)
        write_report(
            Path(path),
            study.study.entries,
            Runs(input.runs),
            claims=Path(input.claims),
            figures=dict(zip(map(Path, input.figures), captioned, strict=True)),
            questions=study.questions,
            has_notebook=study.has_notebook,
        )


def freeze(session: Session, inputs: Sequence[str], log: Sequence[str]) -> None:
    with _one_at_a_time, fail_job_plainly(log[0]):
        from sbors.study.pipeline.reproduce.verifying import Verifier

        session.print_at_end(Verifier(session, inputs).freeze(session.expected))


def verify(session: Session, inputs: Sequence[str], log: Sequence[str]) -> None:
    session.print_at_end(_verified(session, inputs, log))


def _verified(session: Session, inputs: Sequence[str], log: Sequence[str]) -> str:
    """Compare current and frozen results, and return a summary. On a mismatch, fail the job."""
    with _one_at_a_time, fail_job_plainly(log[0]):
        from sbors.study.expected.verdict import verdict
        from sbors.study.pipeline.reproduce.verifying import Verifier

        outcomes = Verifier(session, inputs).verify(session.expected)
        full, short = verdict(outcomes), verdict(outcomes, _MOST_DIFFERENCES)
        write_text(log[0], f"{full}\n")
    if not all(outcome.comparison.passed for outcome in outcomes):
        session.print_at_end(short + f"\n{log[0]} has the full list." * (short != full))
        raise JobFailed
    return short


def archive(session: Session, inputs: Sequence[str], path: str, log: Sequence[str]) -> None:
    """Write the study's zip archive, but fail if any frozen results differ from current results."""
    if is_frozen(session.expected):
        _verified(session, inputs, log)
    with _one_at_a_time, fail_job_plainly(log[0]):
        from sbors.study.pipeline.reproduce.archive import write_archive
        from sbors.study.pipeline.reproduce.verifying import Verifier

        write_archive(path, session, Verifier(session, inputs))
        session.print_at_end(
            f"Wrote {path}. To check it, unpack it anywhere and run `make verify`."
        )


def clean(session: Session, log: Sequence[str], *, remove: bool) -> None:
    with fail_job_plainly(log[0]):
        show_leftovers(session, remove=remove)
