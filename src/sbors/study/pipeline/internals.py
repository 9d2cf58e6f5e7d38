"""Every use of Snakemake's private API, written for version 9.27.

If a later version changes that API, the study still runs, and a note names the lost feature.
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

_ONSTART_FEATURES = "its lock, its provenance and the smoke test of your own code"

# A hook that reads or edits a Snakemake method's keyword arguments, and may return a callback.
# A hook's errors are blamed on a changed Snakemake API, but its callback's errors propagate.
_Preparation = Callable[[dict[str, Any]], Callable[[], None] | None]


@contextlib.contextmanager
def or_without(feature: str) -> Iterator[None]:
    """Guard a `with` block that uses Snakemake's private API, which may change between versions.

    If the API has changed, abandon the block and print a note that `feature` is unavailable. Call
    no sbors code in the block, or a bug in sbors would be reported as a change in Snakemake.
    """
    try:
        yield
    except (AttributeError, ImportError, KeyError, TypeError):
        _note_lost_feature(feature)


@functools.cache
def _note_lost_feature(feature: str) -> None:
    version = f"Snakemake {snakemake.__version__}"
    print(f"note: {version} has changed, so the study runs without {feature}", file=sys.stderr)


class Invocation:
    """The running Snakemake command. `workflow` and `config` are the Snakefile's globals."""

    def __init__(self, workflow: Any, config: Any) -> None:
        self._workflow = workflow
        self.is_module, self.is_submitted, self.is_main_process = False, False, True
        self.config_files: list[Any] = []
        self.uses_storage = False  # whether remote storage replaces a shared file system
        # Treat the whole config as command-line overrides, unless Snakemake can list them below.
        self.overrides = config
        with or_without("knowing whether it is a module or a cluster's job"):
            self.is_module = not workflow.modifier.is_main_snakefile()
            self.is_submitted, self.is_main_process = workflow.remote_exec, workflow.is_main_process
            storage = workflow.storage_settings
            is_shared = any(x.name == "INPUT_OUTPUT" for x in storage.shared_fs_usage)
            self.uses_storage = bool(storage.default_storage_provider) or not is_shared
        with or_without(
            "the name of a --configfile, whose keys then override those of config.yaml"
        ):
            settings = workflow.overwrite_configfiles, workflow.config_settings.config
            self.config_files, self.overrides = settings

    def placed(self, folder: str) -> str:
        """Expand Snakemake path variables such as `<results>`, and prepend any module prefix."""
        with or_without("Snakemake's pathvars and a module's prefix"):
            workflow = self._workflow
            return workflow.modifier.path_modifier.replace_prefix(workflow.pathvars.apply(folder))
        return folder.replace("<results>", "results")

    def check_targets_with(self, check: Callable[[list[str]], None]) -> None:
        """Call `check` with the targets on the command line, before the DAG is built."""

        def checking(arguments: dict[str, Any]) -> Callable[[], None]:
            return functools.partial(check, sorted(map(str, self._workflow.dag_settings.targets)))

        self._before("execute", checking, "the reason why a target cannot be made")

    def jobs_of(self, session: object) -> list[Any] | None:
        """Return sbors' pending Snakemake jobs, without those of a Snakefile that imports sbors."""
        with or_without("the progress bar and the smoke test of your own code"):
            jobs = self._workflow.dag.needrun_jobs()
            return [job for job in jobs if _belongs(job, session)]
        return None

    def executor(self) -> tuple[str, Any]:
        """Return the executor's name and its settings."""
        with or_without("checking the cluster, and ending the jobs of a killed run"):
            return self._workflow.executor_plugin.name, self._workflow.executor_settings
        return "unknown", None

    def lift_rate_limit(self) -> None:
        """Remove Snakemake's default limit on jobs per second when running locally.

        The limit is meant for clusters, and no flag disables it. The rate limiter's timers wake
        Snakemake's scheduler more and more often, and delay Snakemake's exit by a second.
        """
        with or_without("lifting the limit on local jobs per second"):
            limit = self._workflow.scheduler.job_rate_limiter
            if self.executor()[0] == "local" and limit and limit.max_jobs >= 100 * limit.timespan:
                self._workflow.scheduler.job_rate_limiter = None

    def give_own_process(self, needs_process: Callable[[Any], bool]) -> None:
        """Run a job as a subprocess if `needs_process(job)` is true, and otherwise as a thread."""
        with or_without("running agents on several cores"):
            if self.executor()[0] != "local" or self._workflow.cores < 2:
                return
            executor = self._workflow.scheduler._executor
            in_thread = executor.run_single_job
            run = executor.cached_or_run
            spawn = executor.spawn_job

            def start(job: Any) -> Any:
                return (
                    executor.pool.submit(run, job, spawn, job)
                    if needs_process(job)
                    else in_thread(job)
                )

            executor.run_single_job = start

    def follow_submissions(self, callback: Callable[[str, dict[str, Any]], None]) -> None:
        """Call `callback(event, details)` on each cluster job's submission, success or error."""

        def noting(report: Any, event: str, info: Any, *more: Any, **named: Any) -> Any:
            details = None
            with or_without("following the cluster's jobs"):
                details = info.external_jobid and {
                    "id": str(info.external_jobid),
                    "minutes": info.job.resources.get("runtime"),
                    "megabytes": info.job.resources.get("mem_mb"),
                    "jobs": list(info.job.jobs) if info.job.is_group() else [info.job],
                    "logs": named.get("aux_logs") or [],
                }
            if details:
                callback(event, details)
            return report(info, *more, **named)

        with or_without("ending the jobs of a killed run"):
            executor = self._workflow.scheduler._executor
            for event in "submission", "success", "error":
                report = getattr(executor, f"report_job_{event}")
                setattr(executor, f"report_job_{event}", functools.partial(noting, report, event))

    def trust_atomic_outputs(self, session: object) -> None:
        """Disable two of Snakemake's safeguards, which would discard finished work.

        First, after a failure and before a retry, Snakemake deletes the outputs of all jobs in a
        job group, even finished jobs. Run files are written atomically, so they can safely stay.
        Second, Snakemake fails a job whose output is older than an input, as under clock skew.
        That check is needless, because sbors detects outdated outputs by their stamps.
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
        """Call `onstart` after the `onstart` hook of a Snakefile that imports sbors as a module.

        This is needed because Snakemake ignores the hooks of an imported module.
        """

        def chain_hooks(arguments: dict[str, Any]) -> None:
            importers_hook = self._workflow._onstart

            def both(*log: Any) -> None:
                importers_hook(*log)
                onstart()

            self._workflow._onstart = both

        self._before("execute", chain_hooks, _ONSTART_FEATURES)

    def keep_to_one_process(self) -> None:
        """Run the jobs that are grouped into one cluster job as threads of one process.

        By default Snakemake starts a process for each job, and the Slurm plugin adds an `srun`.
        """

        def use_threads(arguments: dict[str, Any]) -> None:
            from snakemake_interface_executor_plugins.registry import ExecutorPluginRegistry

            del arguments["executor_plugin"], arguments["executor_settings"]
            local = ExecutorPluginRegistry().get_plugin("local")
            self._workflow.execution_settings.use_threads = True
            arguments.update(executor_plugin=local, executor_settings=None)

        self._before("execute", use_threads, "sharing one process among a submission's jobs")

    def end_with(self, closing: Callable[[], None]) -> bool:
        """Arrange to call `closing` when the workflow ends, and return whether that succeeded.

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
        """Call `rescue` before `--delete-all-output`, for which Snakemake offers no hook."""

        def unless_dry(arguments: dict[str, Any]) -> Callable[[], None] | None:
            return None if arguments["dryrun"] else rescue

        self._before("delete_output", unless_dry, "keeping an edited notebook from deletion")

    def _before(self, method: str, prepare: _Preparation, feature: str) -> None:
        """Patch a method of Snakemake's workflow so that the hook `prepare` runs before it.

        If `prepare` returns a callback, the callback also runs before the method.
        """

        def prepared(*arguments: Any, **named: Any) -> Any:
            callback = None
            with or_without(feature):
                callback = prepare(changed := dict(named))
                named = changed
            if callback:
                callback()
            return original(*arguments, **named)

        with or_without(feature):
            original = getattr(self._workflow, method)
            setattr(self._workflow, method, prepared)


def _belongs(job: Any, session: object) -> bool:
    return getattr(job.rule.run_func, "__globals__", {}).get("session") is session


def _skip(name: str, method: str, condition: Callable[..., bool]) -> None:
    """Patch an async method of Snakemake to do nothing when its arguments meet `condition`."""
    owner = pkgutil.resolve_name(name)
    original = getattr(owner, method)

    async def skipping(*arguments: Any, **named: Any) -> Any:
        with or_without(f"changing its {method}"):
            if condition(*arguments):
                return None
        return await original(*arguments, **named)

    setattr(owner, method, skipping)


def placed(path: object) -> str:
    """Mark a result path as local, so that Snakemake does not add a module's `prefix` twice."""
    with or_without("a module's prefix"):
        return snakemake.io.local(str(path))
    return str(path)


def silent_failure() -> type[Exception]:
    """Return the exception class that fails a Snakemake job without printing a traceback."""
    with or_without("hiding the traceback of a job that meets bad input"):
        return snakemake.exceptions.SpawnedJobError
    return RuntimeError


def parsed_command(arguments: list[str]) -> Callable[[], bool]:
    """Parse Snakemake's arguments, and return a function that runs Snakemake with them.

    The two steps are separate so that the caller can report a bad argument in one line.
    """
    from snakemake import cli

    if hasattr(cli, "parse_args") and hasattr(cli, "args_to_api"):
        parser, parsed = cli.parse_args(arguments)
        return lambda: cli.args_to_api(parsed, parser)
    _note_lost_feature("short messages for wrong arguments")
    return lambda: cli.main(arguments)
