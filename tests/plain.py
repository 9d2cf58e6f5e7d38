"""Slow, plain versions of the model, written from the paper, to test the fast ones against."""

import itertools

import numpy as np

from sbors import Instance
from sbors.policies import BUILT_IN

COUNTING = {name: one for name, one in BUILT_IN.items() if not one.needs_features}
LIVE_PARAMETERS = {"gittins": {"planned_users": 1000}}  # what a simulation fills in by itself

GAMMA = 0x9E3779B97F4A7C15


def p_at(p, fatigue, item, place):
    """The chance of abandoning after a skip of this item at this place."""
    factor = 1 if fatigue is None else fatigue[min(place, len(fatigue) - 1)]
    return min(1, (p if isinstance(p, float | int) else p[item]) * factor)


def payoff(r, u, p, c, sequence, fatigue=None):
    """Section 3's sums, term by term."""
    total, unselected, stayed = 0.0, 1.0, 1.0  # the chances of each, over the earlier places
    for place, item in enumerate(sequence):
        chance = p_at(p, fatigue, item, place)
        total += stayed * unselected * u[item] * r[item]
        total -= c * stayed * chance * unselected * (1 - u[item])
        unselected, stayed = unselected * (1 - u[item]), stayed * (1 - chance)
    return total


def brute_force(instance):
    """The highest payoff of any sequence."""
    n, arguments = len(instance), (instance.revenue, instance.preference, instance.p, instance.c)
    lengths = range(min(n, instance.max_length or n) + 1)
    sequences = (s for k in lengths for s in itertools.permutations(range(n), k))
    return max(payoff(*arguments, sequence, instance.fatigue) for sequence in sequences)


def theorem1(r, u, p, c):
    gain = r * u - c * p * (1 - u)
    offered = [i for i in range(len(r)) if gain[i] > 0]
    return sorted(offered, key=lambda i: -gain[i] / (p + (1 - p) * u[i]))


def visit(rng, instance, sequence):
    """One user's (position, outcome) pairs, with a coin for every decision."""
    views = []
    for place, item in enumerate(sequence):
        if rng.random() < instance.preference[item]:
            return [*views, (item, "select")]
        if rng.random() < p_at(instance.p, instance.fatigue, item, place):
            return [*views, (item, "abandon")]
        views.append((item, "skip"))
    return views


def splitmix64(state):
    """The generator's words, from its published definition."""
    while True:
        z = state = (state + GAMMA) % 2**64
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
        yield z ^ z >> 31


def random_instance(seed, items=30, upper=0.5, p=0.1, c=0.5, max_length=None):
    rng = np.random.default_rng(seed)
    return Instance(rng.random(items), upper * rng.random(items), p, c, max_length)


def standard_errors_apart(a, b):
    """Welch's statistic for two samples."""
    variance = np.var(a, ddof=1) / len(a) + np.var(b, ddof=1) / len(b)
    return abs(np.mean(a) - np.mean(b)) / np.sqrt(variance)


def final(frame, column="regret"):
    return frame.loc[frame.t == frame.t.max(), column].to_numpy()
