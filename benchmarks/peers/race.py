"""One contestant on one family: the search for its setting, and then the instances that count."""

import time

import numpy as np
from scipy.stats import qmc

from benchmarks.peers.learners import CONTESTANTS
from benchmarks.yardsticks import ROOT
from sbors.compiled.jit import compiled_for
from sbors.core.model.payoff import payoff
from sbors.core.model.visit import visit
from sbors.core.users.alike import cascade_user
from sbors.study.grid.study import load_study

HORIZON = 5000  # users, or two batches if that is more
STAGES = (16, 1), (4, 2)  # the settings in each, and the new instances that each of them plays
SEEDS = 10
_SEARCH, _RACE = 2**53 + 1, 1  # root seeds that no other tuning has used


def families():
    suite, others = (
        load_study([ROOT / f"{name}.yaml"]).scenarios for name in ("tune", "robustness")
    )
    return suite | {name: others[name] for name in ("exits", "newsletter + exits")}


def meet(truth, sequence, draw, room):
    made = visit(truth, sequence, draw, room)
    return payoff(truth, sequence), len(made.selects), made.abandoned_at


def play(contestant, scenario, setting, root, seed):
    """Return a run's regret, and the seconds that the contestant took for each user."""
    users, batch = scenario.instance(root, seed), scenario.config.batch
    (truth, _, best, *_), room = cascade_user(users), np.zeros(len(users), np.int64)
    compiled = compiled_for(meet, truth, room, 0.0, room)
    contestant.start(users, seed, **setting)
    draws = np.random.default_rng([root, seed]).random(max(HORIZON, 2 * batch)).tolist()
    regret, seconds, offers = 0.0, 0.0, []
    for draw in draws:
        seconds -= time.perf_counter()
        items = contestant.recommend()
        seconds += time.perf_counter()
        earned, selects, abandoned_at = compiled(truth, np.array(items, np.int64), draw, room)
        places, regret = room[:selects].tolist(), regret + max(best - earned, 0)
        offers.append((items, places, abandoned_at, 1 + max([abandoned_at, *places]) or len(items)))
        if len(offers) == batch:
            seconds -= time.perf_counter()
            contestant.update(offers)
            seconds, offers = seconds + time.perf_counter(), []
    return regret, seconds / len(draws)


def candidates(ranges):
    """Sobol's points, on a logarithmic scale, as in the target `tune`."""
    count = STAGES[0][0]
    for point in qmc.Sobol(len(ranges), scramble=False).random(count) + 0.5 / count:
        yield {
            name: x[int(share * len(x))]
            if isinstance(x, list)
            else float(f"{x[0] * (x[1] / x[0]) ** share:.2g}")
            for (name, x), share in zip(ranges.items(), point, strict=True)
        }


def race(name, family):
    """Return the tuned setting, and its regrets and time on instances that the search never saw."""
    contestant, scenario = CONTESTANTS[name], families()[family]
    settings = list(candidates(contestant.ranges(scenario.config.max_length or scenario.items)))
    totals, played = dict.fromkeys(range(len(settings)), 0.0), 0
    for size, more in STAGES:
        seeds, played = range(played, played + more), played + more
        totals = {
            k: totals[k]
            + sum(play(contestant, scenario, settings[k], _SEARCH, s)[0] for s in seeds)
            for k in sorted(totals, key=totals.get)[:size]
        }
    best = settings[min(totals, key=totals.get)]
    regrets, seconds = zip(
        *(play(contestant, scenario, best, _RACE, s) for s in range(SEEDS)), strict=True
    )
    return {"setting": best, "regrets": regrets, "seconds": float(np.median(seconds))}
