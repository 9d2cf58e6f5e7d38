"""All that we use of Snakemake beyond its public interface. This was written for 9.27.

A later version may have changed any of it. The study then still runs, and a note says without what.
"""

import contextlib
import functools
import pkgutil
import sys
from collections.abc import Callable, Iterator
from typing import Any

import snakemake
import snakemake.exceptions
import snakemake.io

_THE_ONSTART = "its lock, its provenance and the trial of your own code"

# Reads or changes a method's keyword arguments. It may return our own code, to be run unguarded.
_Preparation = Callable[[dict[str, Any]], Callable[[], None] | None]


@contextlib.contextmanager
def or_without(what: str) -> Iterator[None]:
    """Leave the block if an internal has changed.

    Call none of our own code in the block, or a bug there would be blamed on Snakemake.
    """
    try:
        yield
    except (AttributeError, ImportError, KeyError, TypeError):
        _say(what)


@functools.cache
def _say(what: str) -> None:
    version = f"Snakemake {snakemake.__version__}"
    print(f"note: {version} has changed, so the study runs without {what}", file=sys.stderr)


class Call:
    """This call of Snakemake. `workflow` and `config` are the Snakefile's variables."""

    def __init__(self, workflow: Any, config: Any) -> None:
        self._workflow = workflow
        self.is_module, self.is_submitted, self.is_main_process = False, False, True
        self.config_files: list[Any] = []
        self.uses_storage = False  # in place of a file system that all nodes share
        self.overrides = config  # It holds the files' keys too.
        with or_without("knowing whether it is a module or a cluster's job"):
            self.is_module = not workflow.modifier.is_main_snakefile()
            self.is_submitted, self.is_main_process = workflow.remote_exec, workflow.is_main_process
            storage = workflow.storage_settings
            is_shared = any(x.name == "INPUT_OUTPUT" for x in storage.shared_fs_usage)
            self.uses_storage = bool(storage.default_storage_provider) or not is_shared
        with or_without("the name of a --configfile, whose keys now go over those of config.yaml"):
            given = workflow.overwrite_configfiles, workflow.config_settings.config
            self.config_files, self.overrides = given

    def placed(self, folder: str) -> str:
        """Fill in `<results>`, and put a module's prefix in front."""
        with or_without("Snakemake's pathvars and a module's prefix"):
            workflow = self._workflow
            return workflow.modifier.path_modifier.replace_prefix(workflow.pathvars.apply(folder))
        return folder.replace("<results>", "results")

    def check_targets_with(self, check: Callable[[list[str]], None]) -> None:
        """Before the DAG is built, show `check` the rules and files on the command line."""

        def checking(arguments: dict[str, Any]) -> Callable[[], None]:
            return functools.partial(check, sorted(map(str, self._workflow.dag_settings.targets)))

        self._before("execute", checking, "the reason why a target cannot be made")

    def jobs_of(self, session: object) -> list[Any] | None:
        """Return the jobs to be run. A Snakefile that imports ours has others too."""
        with or_without("the progress bar and the trial of your own code"):
            jobs = self._workflow.dag.needrun_jobs()
            return [job for job in jobs if _belongs(job, session)]
        return None

    def executor(self) -> tuple[str, Any]:
        """Return the executor's name and its settings."""
        with or_without("checking the cluster, and ending the jobs of a killed run"):
            return self._workflow.executor_plugin.name, self._workflow.executor_settings
        return "unknown", None

    def lift_rate_limit(self) -> None:
        """Snakemake's default limit on jobs a second is meant for clusters, and no flag lifts it.

        Its timers wake the scheduler ever more often, and keep the process for a second at the end.
        """
        with or_without("lifting the limit on local jobs a second"):
            limit = self._workflow.scheduler.job_rate_limiter
            if self.executor()[0] == "local" and limit and limit.max_jobs >= 100 * limit.timespan:
                self._workflow.scheduler.job_rate_limiter = None

    def give_own_process(self, needs_one: Callable[[Any], bool]) -> None:
        """Let some jobs run as Snakemake runs them by default, while the others stay threads."""
        with or_without("running agents on several cores"):
            if self.executor()[0] != "local" or self._workflow.cores < 2:
                return
            executor = self._workflow.scheduler._executor
            in_thread = executor.run_single_job
            run = executor.cached_or_run
            spawn = executor.spawn_job

            def start(job: Any) -> Any:
                return (
                    executor.pool.submit(run, job, spawn, job) if needs_one(job) else in_thread(job)
                )

            executor.run_single_job = start

    def follow_submissions(self, note: Callable[[str, dict[str, Any]], None]) -> None:
        """Tell `note` of each "submission", "success" and "error", with the facts of the job."""

        def noting(report: Any, event: str, info: Any, *more: Any, **named: Any) -> Any:
            facts = None
            with or_without("following the cluster's jobs"):
                facts = info.external_jobid and {
                    "id": str(info.external_jobid),
                    "minutes": info.job.resources.get("runtime"),
                    "megabytes": info.job.resources.get("mem_mb"),
                    "jobs": list(info.job.jobs) if info.job.is_group() else [info.job],
                    "logs": named.get("aux_logs") or [],
                }
            if facts:
                note(event, facts)
            return report(info, *more, **named)

        with or_without("ending the jobs of a killed run"):
            executor = self._workflow.scheduler._executor
            for event in "submission", "success", "error":
                report = getattr(executor, f"report_job_{event}")
                setattr(executor, f"report_job_{event}", functools.partial(noting, report, event))

    def trust_atomic_outputs(self, session: object) -> None:
        """Switch off two precautions that our jobs do not need, and that would lose work.

        After a failure, and before a retry, Snakemake deletes the outputs of every job in the
        submission, also finished runs. It also fails a job whose output is older than an input, as
        happens if a clock was ahead. Our stamps do not depend on clocks.
        """

        def is_run(job: Any) -> bool:
            return _belongs(job, session) and not {"cell", "search", "heat"}.isdisjoint(
                job.wildcards.keys()
            )

        def is_retried(job: Any) -> bool:
            return is_run(job) and (job.attempt > 1 or not self.is_main_process)

        with or_without("keeping the finished runs of a failed submission"):
            _skip("snakemake.jobs:Job", "cleanup", lambda job, *_: is_run(job))
            _skip("snakemake.jobs:Job", "remove_existing_output", is_retried)
        with or_without("tolerating files from a clock that was ahead"):
            _skip("snakemake.dag:DAG", "check_output_mtime", lambda _, x, *__: _belongs(x, session))

    def start_module_with(self, onstart: Callable[[], None]) -> None:
        """Snakemake calls the `onstart` of the main Snakefile alone."""

        def add_ours(arguments: dict[str, Any]) -> None:
            theirs = self._workflow._onstart

            def both(*log: Any) -> None:
                theirs(*log)
                onstart()

            self._workflow._onstart = both

        self._before("execute", add_ours, _THE_ONSTART)

    def keep_to_one_process(self) -> None:
        """Snakemake would start one for each packed job, and the Slurm plugin an `srun` too."""

        def use_threads(arguments: dict[str, Any]) -> None:
            from snakemake_interface_executor_plugins.registry import ExecutorPluginRegistry

            del arguments["executor_plugin"], arguments["executor_settings"]
            local = ExecutorPluginRegistry().get_plugin("local")
            self._workflow.execution_settings.use_threads = True
            arguments.update(executor_plugin=local, executor_settings=None)

        self._before("execute", use_threads, "sharing one process among a submission's jobs")

    def end_with(self, closing: Callable[[], None]) -> bool:
        """Call `closing` at the end, and return whether that will work.

        Snakemake calls no `onsuccess` or `onerror` if there is nothing to be done.
        """

        def closed(*arguments: Any, **named: Any) -> Any:
            try:
                return execute(*arguments, **named)
            finally:
                closing()

        with or_without("the notes on outdated figures"):
            execute, self._workflow.execute = self._workflow.execute, closed
            return True
        return False

    def before_deleting(self, rescue: Callable[[], None]) -> None:
        """`--delete-all-output` runs no job and no hook."""

        def unless_dry(arguments: dict[str, Any]) -> Callable[[], None] | None:
            return None if arguments["dryrun"] else rescue

        self._before("delete_output", unless_dry, "keeping an edited notebook from deletion")

    def _before(self, method: str, prepare: _Preparation, what: str) -> None:
        """Run `prepare` before a method of the workflow, and then what `prepare` returns."""

        def prepared(*arguments: Any, **named: Any) -> Any:
            our_code = None
            with or_without(what):
                our_code = prepare(changed := dict(named))
                named = changed
            if our_code:
                our_code()
            return original(*arguments, **named)

        with or_without(what):
            original = getattr(self._workflow, method)
            setattr(self._workflow, method, prepared)


def _belongs(job: Any, session: object) -> bool:
    return getattr(job.rule.run_func, "__globals__", {}).get("session") is session


def _skip(name: str, method: str, condition: Callable[..., bool]) -> None:
    """Make one of Snakemake's coroutines do nothing for the arguments that meet a condition."""
    owner = pkgutil.resolve_name(name)
    original = getattr(owner, method)

    async def skipping(*arguments: Any, **named: Any) -> Any:
        with or_without(f"changing its {method}"):
            if condition(*arguments):
                return None
        return await original(*arguments, **named)

    setattr(owner, method, skipping)


def placed(path: object) -> str:
    """Mark a path as final. The folder of the results has a module's prefix already."""
    with or_without("a module's prefix"):
        return snakemake.io.local(str(path))
    return str(path)


def silent_failure() -> type[Exception]:
    """Return the error that fails a job without a traceback."""
    with or_without("hiding the traceback of a job that meets bad input"):
        return snakemake.exceptions.SpawnedJobError
    return RuntimeError


def parsed_command(arguments: list[str]) -> Callable[[], bool]:
    """Parse Snakemake's arguments apart from running it, so that their mistakes get one line."""
    from snakemake import cli

    if hasattr(cli, "parse_args") and hasattr(cli, "args_to_api"):
        parser, parsed = cli.parse_args(arguments)
        return lambda: cli.args_to_api(parsed, parser)
    _say("short messages for wrong arguments")
    return lambda: cli.main(arguments)
