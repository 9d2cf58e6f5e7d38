"""`leave` and `resume` in the model, checked by enumerating every path that a user can take."""

import itertools

import numpy as np
import plain
import pytest

from sbors import Drift, Instance, Segments, expected_payoff, optimal_sequence, simulate, user_model
from sbors.compiled.jit import compiled_for
from sbors.compiled.padding import padded
from sbors.core.model.instance import problem_of
from sbors.core.model.solver import new_solver
from sbors.core.model.visit import visit
from sbors.events.outcomes import SKIP
from sbors.study.config.keys import ScenarioConfig
from sbors.study.config.section import check_section
from sbors.study.grid.scenario import Scenario, Surroundings
from sbors.util.errors import InputError


def by_branches(users, sequence, place=0):
    if place == len(sequence):
        return 0.0
    item, rest = sequence[place], by_branches(users, sequence, place + 1)
    u, p = users.preference[item], plain.p_at(users.p, users.fatigue, item, place)
    selected = users.revenue[item] + users.resume * rest
    return u * selected + (1 - u) * (p * -users.c + (1 - p) * (1 - users.leave) * rest)


def edgy(seed, items=5, fatigue=None):
    rng = np.random.default_rng(seed)

    def chances(count, scale=1):
        edges = rng.integers(0, 2, count)
        return np.where(rng.random(count) < 0.35, edges, scale * rng.random(count))

    leave, resume = chances(2)
    numbers = rng.random(items), chances(items), chances(items, 0.2), rng.random()
    cap = int(rng.integers(1, items + 1))
    return Instance(*numbers, cap, leave=leave, resume=resume, fatigue=fatigue)


def test_the_optimum_is_that_of_brute_force():
    for seed in range(400):
        users = edgy(seed, fatigue=[1, 3, 0.5] if seed % 4 == 0 else None)
        lengths = range(users.max_length + 1)
        everything = (s for k in lengths for s in itertools.permutations(range(5), k))
        most, best = max(by_branches(users, s) for s in everything), optimal_sequence(users)
        assert by_branches(users, best) == pytest.approx(most, abs=1e-12)
        assert expected_payoff(users, best) == pytest.approx(most, abs=1e-12)


def quickly(solver, problem):
    return solver.best_sequence(problem)[0]


@pytest.mark.parametrize("items", [5, 70])
def test_the_fast_solver_finds_it_too(items):
    for seed in range(100):
        users = edgy(seed, items)
        problem = problem_of(users)
        problem = problem._replace(**{x: padded(getattr(problem, x)) for x in "rup"})
        solver = new_solver(problem)
        found = compiled_for(quickly, solver, problem)(solver, problem)
        assert found.tolist() == optimal_sequence(users)


def test_visits_earn_what_the_formula_says_and_hide_their_exits():
    rng, order = np.random.default_rng(0), np.arange(6)
    users = Instance(rng.random(6), 0.6 * rng.random(6), 0.1, 0.7, leave=0.25, resume=0.7)
    problem = problem_of(users)
    with np.errstate(over="ignore"):
        visits = [visit(problem, order, draw, order.copy()) for draw in rng.random(30_000)]
    earned = np.array([one.revenue - users.c * (one.abandoned_at >= 0) for one in visits])
    error = earned.std() / np.sqrt(len(earned))
    assert earned.mean() == pytest.approx(by_branches(users, order), abs=3.5 * error)
    assert {one.seen for one in visits if one.first_event() == SKIP} == {6}


def test_a_runs_payoff_and_regret_add_up_to_the_optimum():
    r, u = np.random.default_rng(1).random((2, 8))
    one, other = (Instance(r, u / 2, 0.05, 0.5, leave=x, resume=0.9 - x) for x in (0.1, 0.6))
    best = [expected_payoff(x, optimal_sequence(x)) for x in (one, other)]
    both = Drift([one, other], 1000), Segments({"a": one, "b": other})
    for users, most in (one, best[0]), *((x, np.mean(best)) for x in both):
        runs = simulate(users, "ts", horizon=20_000, seeds=20)
        sums = plain.final(runs, "payoff") + plain.final(runs) / 20_000
        assert sums.mean() == pytest.approx(most, abs=4 * sums.std(ddof=1) / np.sqrt(20))


def test_scenarios_have_them_and_refuse_what_does_not_go_with_them(tmp_path):
    def scenario(**keys):
        keys = {"preference": [0, 0.3], "p": 0.1, "c": 1} | keys
        return Scenario(check_section(ScenarioConfig, keys), Surroundings(tmp_path))

    users = scenario(leave="20%", resume=0.6, segments=2).users(0, 0, 10).instances["2"]
    assert (users.leave, users.resume) == (0.2, 0.6)
    assert scenario(leave=0).identity == scenario().identity != scenario(leave=0.1).identity
    with pytest.raises(InputError, match="has features, so it cannot have leave"):
        scenario(leave=0.2, features=2)
    with pytest.raises(InputError, match="cannot go with leave"):
        user_model(lambda state, rng, u, p: None)(users)
