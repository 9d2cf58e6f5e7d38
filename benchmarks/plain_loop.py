"""The yardstick: the paper's four algorithms as one would first compile them, with no tuning."""

import math
import runpy
from pathlib import Path

import numba
import numpy as np

ALGORITHMS = ("ts", "sbors", "ucb", "ucbv")
TS, SBORS, UCB, UCBV = range(4)
_ONE = np.uint64(1)  # Unsigned positions spare Numba its check for negative ones.


def run(algorithm, revenue, preference, *, horizon, seed, R=10, alpha=1.0, beta=2.0):
    """Return the final regret, at p = 0.1 and c = 0.5."""
    kind, rng = ALGORITHMS.index(algorithm), np.random.default_rng(seed)
    parameters = int(R), float(alpha), float(beta)
    return _loop(kind, rng, np.array(revenue), np.array(preference), 0.1, 0.5, horizon, *parameters)


def yardsticks():
    """This loop, and the one in ../shared where that folder exists."""
    shared = Path(__file__).parents[2] / "shared" / "baseline.py"
    return {"plain": run} | (
        {"shared": runpy.run_path(str(shared))["run"]} if shared.exists() else {}
    )


@numba.njit(error_model="numpy", inline="always")
def _sequence(r, u, p, c, scores, items):
    size = 0
    for item in range(len(r)):
        worth = r[item] * u[item] - c * p * (1 - u[item])
        if worth > 0:
            score = scores[item] = worth / (p + (1 - p) * u[item])
            place = np.uint64(size)
            while place and scores[items[place - _ONE]] < score:
                items[place] = items[place - _ONE]
                place -= _ONE
            items[place] = item
            size += 1
    return size


@numba.njit(error_model="numpy", inline="always")
def _value(r, u, p, c, items, size):
    value, chance = 0.0, 1.0
    for item in items[:size]:
        value += chance * (r[item] * u[item] - c * p * (1 - u[item]))
        chance *= (1 - p) * (1 - u[item])
    return value


@numba.njit(error_model="numpy")
def _loop(kind, rng, r, u, p, c, horizon, R, alpha, beta):
    n = len(r)  # Index n of the counts and the guesses is q's.
    wins, trials, guess = np.ones(n + 1), np.full(n + 1, 2.0), np.ones(n + 1)
    scores, items = np.zeros(n), np.zeros(n, np.uint64)
    best, regret = _value(r, u, p, c, items, _sequence(r, u, p, c, scores, items)), 0.0
    for finished in range(horizon):
        if kind == TS:
            for i in range(n + 1):
                guess[i] = rng.beta(wins[i], trials[i] - wins[i])
        elif kind == SBORS:
            theta = rng.standard_normal()
            for _ in range(R - 1):
                theta = max(theta, rng.standard_normal())
            for i in range(n + 1):
                m = wins[i] / trials[i]
                width = math.sqrt(alpha * m * (1 - m) / (trials[i] + 1)) + math.sqrt(
                    beta / trials[i]
                )
                guess[i] = max(0.0, min(1.0, m + theta * width))
        elif finished:
            log_t = math.log(finished)
            for i in range(n):
                m, level = wins[i] / trials[i], log_t / trials[i]
                if kind == UCB:
                    guess[i] = min(1.0, m + math.sqrt(2 * level))
                else:
                    guess[i] = min(1.0, m + math.sqrt(2 * m * (1 - m) * level) + level)
            guess[n] = min(1.0, wins[n] / trials[n] + math.sqrt(2 * log_t / trials[n]))

        size = _sequence(r, guess, 1 - guess[n], c, scores, items)
        regret += best - _value(r, u, p, c, items, size)
        for place in range(size):
            item = items[place]
            trials[item] += 1
            if rng.random() < u[item]:
                wins[item] += 1
                break
            trials[n] += 1
            if rng.random() < p:
                break
            wins[n] += 1
    return regret
