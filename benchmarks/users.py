"""Benchmarks of the other user models and the options, on one core."""

import warnings
from functools import partial
from itertools import product

import numpy as np

from benchmarks.library import fastest, instance
from sbors import RECOMMENDED, Drift, Features, Instance, Segments, simulate, user_model
from sbors.compiled.jit import compiled_for
from sbors.compiled.rng import new_rng
from sbors.core.model.instance import problem_of
from sbors.core.model.payoff import payoff
from sbors.core.model.place_search import quick_search, thorough_search
from sbors.core.model.places import exact_sequence

HORIZON = 50_000


@user_model
def wearing_out(state, rng, u, p):
    for i in range(len(u)):
        u[i] /= 1 + state.views[i] / 20_000


def settings_of(seed):
    base, rng = instance(seed, 0.3), np.random.default_rng(100 + seed)
    r, u = base.revenue, base.preference
    kinds = [Instance(r, 0.3 * rng.random(30), 0.1, 0.5) for _ in range(8)]
    by_item = Instance(r, u, 0.2 * rng.random(30), 0.5)
    by_place = Instance(r, u, 0.05, 0.5, fatigue=1 + 0.5 * np.arange(30))
    exits = Instance(r, u, 0.02, 2.5, leave=0.2, resume=0.6)

    def features(count):
        weights = np.column_stack([np.full(31, -2.5), rng.normal(0, 0.5, (31, count))])
        pool = np.column_stack([np.ones(1000), rng.normal(size=(1000, count))])
        return Features(r, weights[1:], weights[0], 0.5, pool)

    return {
        "the paper's": (base, "ts", {}),
        "p by item": (by_item, "ts", {}),
        "fatigue": (by_place, "ts", {}),
        "drift": (Drift(kinds, 25_000), "ts", {}),
        "8 segments": (Segments(dict(enumerate(kinds))), "ts", {}),
        "3 features": (features(3), "ts", {}),
        "own model": (wearing_out(base), "ts", {}),
        "p by item, patience: item": (by_item, "ts", {"patience": "item"}),
        "fatigue, patience: place": (by_place, "ts", {"patience": "place"}),
        "the paper's, patience: place": (base, "ts", {"patience": "place"}),
        "drift, half_life": (Drift(kinds, 25_000), "ts", {"half_life": 1000}),
        "8 segments, partial": (Segments(dict(enumerate(kinds))), "ts", {"sharing": "partial"}),
        "the paper's, adapt": (base, "ts", {"adapt": True}),
        "p by item, adapt": (by_item, "ts", {"adapt": True}),
        "fatigue, adapt": (by_place, "ts", {"adapt": True}),
        "drift, adapt": (Drift(kinds, 25_000), "ts", {"adapt": True}),
        "8 segments, adapt": (Segments(dict(enumerate(kinds))), "ts", {"adapt": True}),
        "exits": (exits, "ts", {}),
        "exits, adapt": (exits, "ts", {"adapt": True}),
        "3 features, logistic_ts": (features(3), "logistic_ts", {}),
        "10 features, logistic_ts": (features(10), "logistic_ts", {}),
        "10 features, logistic_ucb": (features(10), "logistic_ucb", {}),
    }


def rounds():
    """a round at N = 30 over one of the paper's users, on three instances with u ≤ 0.3"""
    seconds = {"ts": 0, RECOMMENDED: 0}
    for seed, algorithm in product(range(3), seconds):
        settings = settings_of(seed)
        calls = [
            partial(simulate, users, algorithm if name == "ts" else name, HORIZON, **x)
            for users, name, x in settings.values()
        ]
        with warnings.catch_warnings(action="ignore"):
            seconds[algorithm] += fastest(calls, 5) / 3
    print(f"{'':30}", *(f"{algorithm:>19}" for algorithm in seconds))
    for k, name in enumerate(settings):
        cells = (f"{x[k] / HORIZON * 1e9:7,.0f} ns ({x[k] / x[0]:5.2f}x)" for x in seconds.values())
        print(f"{name:30}", *cells)
    users, horizons = settings["10 features, logistic_ts"][0], (10**4, 10**6)
    short, long = (
        fastest([partial(simulate, users, "logistic_ts", T) for T in horizons], 1) / horizons
    )
    print(f"a round of logistic_ts at T = 10⁶ over one at T = 10⁴: {long / short:.2f}x")


FATIGUES = [  # rising, one bad place, and random
    lambda rng, n: 1 + 0.5 * np.arange(n),
    lambda rng, n: [0.3, 0.3, 0.3, 4, 1],
    lambda rng, n: rng.lognormal(0, 1, n),
]


def shortfalls(seed, items, p_by_item):
    """The shares of the exact optimum that the quick search and the thorough one miss."""
    rng, fatigue = np.random.default_rng(seed), FATIGUES[seed % len(FATIGUES)]
    r, u = rng.random(items), 0.3 * rng.random(items)
    p = 0.2 * rng.random(items) if p_by_item else 0.1
    problem, draws = problem_of(Instance(r, u, p, 0.5, fatigue=fatigue(rng, items))), new_rng()
    found = [compiled_for(f, problem)(problem) for f in (exact_sequence, quick_search)]
    found.append(compiled_for(thorough_search, problem, draws)(problem, draws))
    best, *others = (payoff(problem, sequence) for sequence in found)
    return [1 - other / best if best else 0 for other in others]


def search():
    """how far the searches fall short of the exact optimum, with fatigue"""
    for (items, count), p_by_item in product([(12, 900), (20, 150), (24, 15)], [False, True]):
        print(f"{count} instances of {items} items, with {'p by item' if p_by_item else 'one p'}")
        found = np.transpose([shortfalls(seed, items, p_by_item) for seed in range(count)])
        for name, short in zip(["quick", "thorough"], found, strict=True):
            print(
                f"  {name:8}: optimal in {np.mean(short < 1e-9):.1%}, short by "
                f"{short.mean():.3%} in the mean and {short.max():.2%} at worst"
            )
