"""A user's folder in which the real workflow runs."""

import contextlib
import multiprocessing
import os
import re
import resource
import runpy
import shutil
import signal
import subprocess
import sys
import time

import pandas as pd
import yaml
from paths import ROOT

from sbors import Instance, simulate
from sbors.compiled import cache

SBORS_RUN = [sys.executable, "-m", "sbors", "run"]
SNAKEMAKE = [sys.executable, "-m", "snakemake", "--snakefile", str(ROOT / "Snakefile")]

# Imports take most of a small study's time, so a fork server imports once and forks each command.
# A test that needs a new interpreter sets `Project.fresh`.
_forks = multiprocessing.get_context("forkserver")
_forks.set_forkserver_preload(["preload"])
os.environ["PYTHONPATH"] = os.pathsep.join(
    filter(None, [str(ROOT / "tests"), os.environ.get("PYTHONPATH")])
)


def _command(arguments, folder, environment, output, largest_file):
    os.setsid()
    if largest_file:
        resource.setrlimit(resource.RLIMIT_FSIZE, (largest_file, largest_file))
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    signal.signal(signal.SIGINT, signal.default_int_handler)
    file = os.open(output, os.O_WRONLY | os.O_APPEND)
    for stream in 1, 2:
        os.dup2(file, stream)
    sys.argv = arguments
    runpy.run_module(arguments[0], run_name="__main__")


class Fork:
    """A forked `python -m ...` command, with the part of Popen's interface that the tests use."""

    def __init__(self, *arguments):
        self._process = _forks.Process(target=_command, args=arguments)
        self._process.start()
        self.pid = self._process.pid

    def poll(self):
        return self._process.exitcode

    def wait(self, timeout=None):
        self._process.join(timeout)
        assert self.poll() is not None, "it still runs"
        return self.poll()


def small_config():
    return {
        "horizon": 300,
        "seeds": 3,
        "scenarios": {"a": {"items": 5, "preference": [0, 0.5], "p": 0.1, "c": 0.5}},
        "experiments": {
            "e": {"scenarios": ["a"], "algorithms": {"ts": {}, "sbors": {"R": [1, 10]}}}
        },
    }


def copy_cache(folder):
    """Copy the tests' shared Numba cache into `folder`, and return the copy's path."""
    for name in "greedy", "ucb":
        simulate(Instance([1], [0.5], 0.1, 0.5), name, 1)
    unfinished = shutil.ignore_patterns("*.partial", "*.lock")  # other pytest workers' files
    copy = folder / "cache/sbors" / cache._folder().name
    shutil.copytree(cache._folder(), copy, ignore=unfinished)
    return str(folder / "cache")


class Project:
    def __init__(self, folder, config=None):
        self.folder, self.results = folder, folder / "results"
        self.config = config or small_config()
        self.environment = {**os.environ, "SLURM_CONF": os.environ.get("SLURM_CONF", "/dev/null")}
        self.program, self.fresh, self.largest_file = SBORS_RUN, False, None
        folder.mkdir(exist_ok=True)

    def own_source(self):
        """Make the project run from a copy of sbors, and return the copy's package folder."""
        copy = self.folder / "source"
        for name in "src", "workflow", "profiles", "scripts", "envs":
            shutil.copytree(ROOT / name, copy / name)
        for path in ROOT / "Snakefile", *ROOT.glob("*.yaml"):
            shutil.copy(path, copy)
        self.program, self.fresh = [*SNAKEMAKE[:-1], str(copy / "Snakefile")], True
        self.environment |= {"PYTHONPATH": str(copy / "src"), "NUMBA_CACHE_DIR": copy_cache(copy)}
        return copy / "src" / "sbors"

    @contextlib.contextmanager
    def started(self, *arguments):
        (self.folder / "config.yaml").write_text(yaml.safe_dump(self.config, sort_keys=False))
        command, output = [*self.program, *map(str, arguments)], self.folder / "output.txt"
        output.unlink(missing_ok=True)  # An earlier command may still have the file open.
        with output.open("a") as file:
            if self.fresh:
                process = subprocess.Popen(
                    command,
                    cwd=self.folder,
                    env=self.environment,
                    stdout=file,
                    stderr=subprocess.STDOUT,
                    start_new_session=True,
                )
            else:
                process = Fork(
                    command[2:], self.folder, self.environment, output, self.largest_file
                )
        try:
            yield process
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()

    def run(self, *arguments, fails=False):
        """Run to the end; return the run files that were written, as `cell/seeds-a-b`."""
        before = self.runs()
        with self.started(*arguments) as process:
            assert (process.wait(timeout=900) != 0) == fails, self.output[-5000:]
        assert not re.search(r'Traceback|File ".*", line', self.output), self.output[-5000:]
        return sorted(name for name, written in self.runs().items() if before.get(name) != written)

    def wait_for(self, condition, process):
        deadline = time.monotonic() + 300
        while not (result := condition()):
            assert process.poll() is None, self.output[-5000:]
            assert time.monotonic() < deadline
            time.sleep(0.02)
        return result

    def files(self):
        return {path: path.stat().st_mtime_ns for path in [self.results, *self.results.rglob("*")]}

    def forget(self):
        shutil.rmtree(self.folder / ".snakemake")

    @property
    def output(self):
        return (self.folder / "output.txt").read_text()

    def runs(self):
        files = self.results.glob("runs/*/seeds-*.parquet")
        return {f"{path.parent.name}/{path.stem}": path.stat().st_mtime_ns for path in files}

    def tables(self):
        files = sorted(self.results.glob("tables/[!.]*"))
        assert files
        return {path.name: path.read_bytes() for path in files if path.stem != "timings"}

    def table(self, name):
        return pd.read_csv(self.results / "tables" / name)
