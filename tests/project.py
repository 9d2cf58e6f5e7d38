"""A user's folder in which the real workflow runs."""

import contextlib
import os
import re
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pandas as pd
import yaml

ROOT = Path(__file__).parents[1]


def small_config():
    return {
        "horizon": 300,
        "seeds": 3,
        "scenarios": {"a": {"items": 5, "preference": [0, 0.5], "p": 0.1, "c": 0.5}},
        "experiments": {
            "e": {"scenarios": ["a"], "algorithms": {"ts": {}, "sbors": {"R": [1, 10]}}}
        },
    }


class Project:
    def __init__(self, folder, config=None):
        self.folder, self.results = folder, folder / "results"
        self.config = config or small_config()
        self.environment = {**os.environ, "SLURM_CONF": os.environ.get("SLURM_CONF", "/dev/null")}
        self.program = [sys.executable, "-m", "sbors", "run"]
        folder.mkdir(exist_ok=True)

    def own_source(self):
        """Run from a copy of the package, and return it for editing."""
        copy = self.folder / "source"
        for name in "src", "workflow", "profiles", "scripts", "envs":
            shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
        for name in "Snakefile", "extended.yaml":
            shutil.copy(ROOT / name, copy)
        self.environment |= {
            "PYTHONPATH": str(copy / "src"),
            "NUMBA_CACHE_DIR": str(copy / "cache"),
        }
        return copy / "src" / "sbors"

    @contextlib.contextmanager
    def started(self, *arguments):
        (self.folder / "config.yaml").write_text(yaml.safe_dump(self.config, sort_keys=False))
        with (self.folder / "output.txt").open("w") as output:
            process = subprocess.Popen(
                [*self.program, *map(str, arguments)],
                cwd=self.folder,
                env=self.environment,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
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
        return {path.name: path.read_bytes() for path in files}

    def table(self, name):
        return pd.read_csv(self.results / "tables" / name, float_precision="round_trip")
