"""Benchmarks of whole processes: their time and their peak memory."""

import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

from benchmarks.yardsticks import ALGORITHMS, RELEASE, baseline, released_source
from sbors.study.grid.run_file import seeds_in
from sbors.study.grid.store import RunStore
from sbors.study.grid.study import load_study
from sbors.study.pipeline.cluster.resources import tables_mb

CONFIG = Path(__file__).parents[1] / "config.yaml"
RUN = "-m", "sbors", "run", "--cores", "2"

# A child's peak memory starts from its parent's, so a small parent stands between.
_METER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss
print(peak / (2**20 if sys.platform == "darwin" else 2**10))
"""


def measure(*arguments, folder=None, **environment):
    """Return the seconds and the peak MB of a Python process."""
    started = time.perf_counter()
    command = [sys.executable, "-c", _METER, sys.executable, *arguments]
    megabytes = subprocess.check_output(command, cwd=folder, env=os.environ | environment)
    return time.perf_counter() - started, float(megabytes)


def memory():
    """peak memory of a process that simulates, against T and N"""
    code = "from sbors import *; simulate(Instance([0.9] * {0}, [0.2] * {0}, 0.1, 0.5), 'ts', {1})"
    measure("-c", code.format(30, 1))
    for items, horizon in (30, 10**5), (30, 10**6), (30, 10**7), (3000, 10**4):
        _, megabytes = measure("-c", code.format(items, horizon))
        print(f"N = {items:,}, T = {horizon:,}: {megabytes:.0f} MB")
    code = (
        "from benchmarks.users import *\nwarnings.simplefilter('ignore')\n"
        "for users, name, x in settings_of(0).values(): simulate(users, name, {}, **x)"
    )
    measure("-c", code.format(1))
    for horizon in 10**4, 10**6:
        _, megabytes = measure("-c", code.format(horizon))
        print(f"every other model and option, T = {horizon:,}: {megabytes:.0f} MB")


def long_log():
    """`sbors estimate` on 10 million rows, beside the last release"""
    outcomes = ["skip"] * 8 + ["select", "abandon"]

    def plain(row):
        return f"{row // 5},item {row % 997},{outcomes[row % 10]}\n"

    def full(row):
        time = f"2025-03-{1 + row // 400_000:02} 12:{row // 6000 % 60:02}:{row // 100 % 60:02}"
        return f"{plain(row)[:-1]},{1 + row % 5},group {row // 5 % 8},{time}\n"

    def offered(row):
        """Half of the users look only at the first three of their ten rows."""
        chance, place = row * 2654435761 % 2**32 * (row % 1009) % 100, row % 10
        outcome = "select" if chance < 10 and (place < 3 or row // 10 % 2) else "skip"
        return f"{row // 10},item {row % 997},{outcome}\n"

    def blank(row):
        return f"item {row % 997},{outcomes[row % 10]},\n"

    logs = {
        "line,item,outcome": plain,
        "session,item,outcome,place,segment,time": full,
        "item,outcome,session": blank,
        "session,item,outcome": offered,
    }
    with tempfile.TemporaryDirectory() as folder, released_source() as released:
        for header, line in logs.items():
            with Path(folder, "log.csv").open("w") as file:
                file.write(f"{header}\n")
                file.writelines(map(line, range(10**7)))
            command = "-m", "sbors", "estimate", "log.csv"
            seconds, megabytes = min(measure(*command, folder=folder) for _ in range(2))
            print(f"{header}: {seconds:.1f} s, {megabytes:.0f} MB", end="")
            if released:
                then = min(measure(*command, folder=folder, **released)[0] for _ in range(2))
                print(f"; {seconds / then:.2f}x the time of {RELEASE}", end="")
            print()


_JOIN = """
import duckdb
duckdb.sql("set memory_limit = '300MB'")
duckdb.sql('''
    select item, count(*), sum(clicked) from (
        select item, max((event = 'click')::int) as clicked from 'log.csv' group by user, item
    ) group by item
''').fetchall()
"""


def events():
    """`sbors estimate` on 1 and 10 million events, with each mail's far apart in the file"""
    kinds = ["sent"] * 4 + ["delivered"] * 4 + ["open", "click"]
    times = []
    with tempfile.TemporaryDirectory() as folder:
        for rows in 10**6, 10**7:
            mails = rows * 4 // 10
            with Path(folder, "log.csv").open("w") as file:
                file.write("user,item,event\n")
                for row in range(rows):
                    mail, kind = row % mails, kinds[row * 10 // rows]
                    file.write(f"reader{mail // 5}@example.org,item {mail % 997},{kind}\n")
            command = "-m", "sbors", "estimate", "log.csv"
            seconds, megabytes = min(measure(*command, folder=folder) for _ in range(2))
            times.append(seconds)
            print(f"{rows:,} events: {seconds:.1f} s, {megabytes:.0f} MB")
        print(f"ten times the events take {times[1] / times[0]:.1f}x as long")
        if importlib.util.find_spec("duckdb"):
            seconds, megabytes = measure("-c", _JOIN, folder=folder)
            print(f"DuckDB's bare join: {seconds / times[1]:.2f}x the time, {megabytes:.0f} MB")


def aggregate():
    """the target `tables` on stored runs: the shipped study's size, ten times that, and more"""
    sizes = (200, 10), (2000, 10), (20_000, 10), (1, 2000), (1, 20_000)
    last = None
    for cells, seeds in sizes:
        # The size of a trace hardly depends on the horizon, so short runs will do.
        settings = [0.5 + k / 100 for k in range(min(cells, 20))]
        experiment = {"scenarios": "a", "algorithms": {"ts": {"exploration": settings}}}
        experiment["vary"] = {"c": [1 + k / 100 for k in range(cells // len(settings))]}
        scenario = {"items": 3, "preference": [0, 0.5], "p": 0.1, "c": 0.5}
        config = {"horizon": 300, "seeds": seeds, "scenarios": {"a": scenario}}
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "config.yaml")
            path.write_text(yaml.safe_dump(config | {"experiments": {"e": experiment}}))
            study = load_study([path])
            store = RunStore(Path(folder, "results/runs"), [study])
            files = list(map(Path, store.files(study.entries)))
            for file in files:
                file.parent.mkdir(parents=True, exist_ok=True)
                store.compute(file.parent.name, seeds_in(file), file)
            seconds, megabytes = measure(*RUN, "tables", folder=folder)
        asked = tables_mb(study.entries, list(map(seeds_in, files)))
        grown = f", {seconds / last[1]:.1f}x the last" if last and cells * seeds > last[0] else ""
        print(f"{cells:,} cells of {seeds:,} seeds: {seconds:.0f} s{grown}", end="")
        print(f"; {megabytes:.0f} MB, where a cluster job asks for {asked:,}", flush=True)
        last = cells * seeds, seconds


def workflow():
    """the default workflow on two cores, against the baseline's 1,500 runs on one"""

    def from_nothing(*targets, **environment):
        with tempfile.TemporaryDirectory() as folder:
            shutil.copy(CONFIG, folder)
            return measure(*RUN, *targets, folder=folder, **environment)[0]

    with tempfile.TemporaryDirectory() as cache:
        cold, warm = (from_nothing(NUMBA_CACHE_DIR=cache) for _ in range(2))
        bare = from_nothing("tables", "figures", "notebook", NUMBA_CACHE_DIR=cache)
    print(f"workflow: {warm:.1f} s, or {cold:.1f} s with its first compilation")
    print(f"without claims and report: {bare:.1f} s; with them {warm / bare:.2f}x as long")

    if not (loop := baseline()):
        return
    for algorithm in ALGORITHMS:
        loop(algorithm, [1.0], [0.5], horizon=1, seed=0)
    entries = [entry for entry in load_study([CONFIG]).entries if entry.experiment == "grid"]
    started = time.perf_counter()
    for entry in entries:
        parameters = entry.cell.parameters if entry.algorithm == "sbors" else {}
        for seed in range(entry.seeds):
            case = entry.cell.scenario.instance(0, seed)
            arguments = entry.algorithm, case.revenue, case.preference
            loop(*arguments, horizon=entry.cell.horizon, seed=seed, **parameters)
    plain = time.perf_counter() - started
    print(f"baseline: {plain:.1f} s; the workflow takes {warm / plain:.2f}x, {cold / plain:.2f}x")
