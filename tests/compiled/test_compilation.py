"""Compilation, the disk cache, and running without the JIT. Each test starts a new process."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import plain
from project import copy_cache


def python(code, **environment):
    command = ["env", *(f"{k}={v}" for k, v in environment.items()), sys.executable, "-c", code]
    return subprocess.check_output(command, text=True)


def test_import_is_light():
    loaded = python("import sys; from sbors import *; print(*sys.modules)").split()
    assert not {"matplotlib", "seaborn", "snakemake", "pandas"} & set(loaded)


def test_reading_a_log_does_without_the_compiler(tmp_path):
    (tmp_path / "log.csv").write_text("session,item,outcome,time\n1,a,skip,1\n1,b,abandon,2\n")
    arguments = ["estimate", f"{tmp_path}/log.csv", "--revenue=1", f"--output={tmp_path}/out.csv"]
    code = f"import sys, sbors.cli; print(sbors.cli.main({arguments}), 'numba' in sys.modules)"
    assert python(code).split()[-2:] == ["0", "False"]


def test_every_public_name_is_found_after_a_bare_import():
    names = [
        "Drift",
        "Features",
        "Instance",
        "RECOMMENDED",
        "Recommender",
        "SNAKEFILE",
        "Segments",
        "Service",
        "advise",
        "estimate",
        "expected_payoff",
        "optimal_sequence",
        "replay",
        "simulate",
        "user_model",
    ]
    uses = ", ".join(f"sbors.{name}" for name in ["policies.policy", *names])
    assert python(f"import sbors; {uses}; print(*sbors.__all__)").split() == names


def test_results_are_the_same_without_simd_and_without_a_cache():
    code = """
import sbors
instance = sbors.Instance([0.9, 0.4, 0.7], [0.1, 0.3, 0.2], 0.1, 0.5)
print([sbors.simulate(instance, name, 5000).regret.sum().hex() for name in ("ts", "sbors")])"""
    assert python(code) == python(code, NUMBA_CPU_NAME="generic", NUMBA_CACHE_DIR="/dev/null/x")


def test_the_loop_allocates_nothing():
    code = """
import sbors
from numba.core.runtime import rtsys
from numba.core.registry import cpu_target
rtsys.initialize(cpu_target.target_context)
instance = sbors.Instance([0.9, 0.4, 0.7], [0.1, 0.3, 0.2], 0.1, 0.5, max_length=2)
users, options = sbors.Segments({1: instance, 2: instance}), {"sharing": "partial", "half_life": 9}
for horizon in 1, 10, 100_000:
    before = rtsys.get_allocation_stats().alloc
    sbors.simulate(instance, "ts", horizon)
    sbors.simulate(users, "ts", horizon, patience="item", **options)
    print(rtsys.get_allocation_stats().alloc - before)"""
    _, short, long = python(code, NUMBA_NRT_STATS=1).split()
    assert short == long


COUNTING = """
import sbors, sbors.cli
from numba.core import event
instance = sbors.Instance([0.9, 0.4, 0.7] * 300, [0.1, 0.3, 0.2] * 300, 0.1, 0.5, max_length=20)
with event.install_recorder("numba:compile") as compiled:
    {}
print(len(compiled.buffer))"""


def test_solving_compiles_nothing(tmp_path):
    (tmp_path / "items.csv").write_text("item,revenue,preference\na,1,0.2\nb,2,0.3\n")
    solve = ["solve", str(tmp_path / "items.csv"), "--p=0.1", "--c=1", "--max-length=1"]
    calls = "sbors.expected_payoff(instance, sbors.optimal_sequence(instance))"
    calls += f"; sbors.cli.main({solve})"
    output = python(COUNTING.format(calls), NUMBA_CACHE_DIR=tmp_path)
    assert "items shown: 1 of 2" in output
    assert output.endswith("\n0\n")


def test_a_damaged_cache_is_rebuilt(tmp_path):
    code = COUNTING.format("print(sbors.simulate(instance, 'ucb', 99).regret.sum())")
    folder = Path(copy_cache(tmp_path))
    for step in folder.glob("sbors/*/*_step-*"):  # Some may come from older source code.
        step.unlink()
    regret, _ = python(code, NUMBA_CACHE_DIR=folder).split()
    (step,) = folder.glob("sbors/*/*.ucb_step-" + "?" * 16)
    intact = step.read_bytes()
    for damaged in b"", intact[: len(intact) // 2], intact[:500] + bytes(len(intact) - 500):
        step.write_bytes(damaged)
        again, compilations = python(code, NUMBA_CACHE_DIR=folder).split()
        assert again == regret
        assert compilations != "0"
    assert python(code, NUMBA_CACHE_DIR=folder).split() == [regret, "0"]


EVERYTHING = """
import json, sys, sbors
from sbors.policies import Number, policy

@policy(width=Number(0.1), item_memory=1)
def mine(state, rng, u, width):
    for i in range(len(u)):
        state.item_memory[i, 0] += width * rng.normal() / state.t
        u[i] = rng.beta(0.5 * state.selects[i], state.skips[i]) + state.item_memory[i, 0]
    return 1 - rng.random() / (state.t - 1)

lines = set()
def trace(frame, kind, argument):
    if frame.f_code is mine.function.__code__:
        lines.add(frame.f_lineno)
        return trace

results = {{}}
for name in [*{names}, mine]:
    sys.settrace(trace if name is mine else None)
    items = 4 if name is mine else 35
    revenue, preference = [1 / (2 + k) for k in range(items)], [0.3, 0.1, 0.02, 0.2] * 9
    instance = sbors.Instance(revenue, preference[:items], 0.1, 0.1, max_length=3)
    told = {live}.get(name, {{}})
    learner = sbors.Recommender(dict(zip(instance.items, revenue)), 0.1, name, seed=1, **told)
    learner.update([("0", "skip"), ("1", "abandon")])
    offers = [learner.recommend(available=["0", "2", "3"]) for _ in range(5)]
    results[str(name)] = offers, sbors.simulate(instance, name, 150, batch=2).to_numpy().tolist()
print(json.dumps([results, len(lines)]))"""


def test_without_the_compiler_results_are_the_same_and_a_debugger_sees_each_line():
    code = EVERYTHING.format(names=list(plain.COUNTING), live=plain.LIVE_PARAMETERS)
    compiled, _ = json.loads(python(code))
    interpreted, lines = json.loads(python(code, NUMBA_DISABLE_JIT=1, PYTHONWARNINGS="error"))
    assert lines == 5
    for name, (offers, table) in compiled.items():
        assert interpreted[name][0] == offers, name
        np.testing.assert_allclose(interpreted[name][1], table, atol=1e-12, err_msg=name)
