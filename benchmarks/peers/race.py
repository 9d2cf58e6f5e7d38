"""One contestant on one family: the search for its setting, and then the instances that count."""

from benchmarks.yardsticks import ROOT
from sbors.core.counts.options import parse_options
from sbors.policies import BUILT_IN
from sbors.study.grid.cell import Cell
from sbors.study.grid.study import load_study
from sbors.study.tuning.plan import Contestant
from sbors.study.tuning.search import candidates

HORIZON = 10_000  # users, or two batches if that is more
STAGES = (16, 1), (4, 2)  # the settings in each, and the new instances that each of them plays
SEEDS = 20
_SEARCH, _RACE = 2**53 + 1, 1  # root seeds that no other tuning has used

OUR_LEARNERS = {  # each with its options
    "random_ucb (adapt)": (BUILT_IN["random_ucb"], {"adapt": True}),
    "random_ucb": (BUILT_IN["random_ucb"], {}),
    "ts": (BUILT_IN["ts"], {}),
}


def families():
    suite, others = (
        load_study([ROOT / f"{name}.yaml"]).scenarios for name in ("tune", "robustness")
    )
    return suite | {name: others[name] for name in ("exits", "newsletter + exits")}


def regrets(learner, scenario, setting, seeds, root_seed=_RACE):
    """Return the final regrets of a (policy, options) pair, by default on held-out instances."""
    (policy, options), horizon = learner, max(HORIZON, 2 * scenario.config.batch)
    cell = Cell(scenario, policy, setting, horizon, root_seed, "", parse_options(options))
    return [cell.run(seed)[-1, 0] for seed in seeds]


def race(learner, scenario):
    """Return the tuned setting, and its regrets on instances that the search never saw."""
    policy, _ = learner
    ranges = {key: kind.search for key, kind in policy.parameters.items()}
    ranges["places"] = 1, scenario.config.max_length or scenario.items
    settings = candidates(Contestant(policy, "", ranges))
    totals, played = dict.fromkeys(range(len(settings)), 0.0), 0
    for size, more in STAGES:
        seeds, played = range(played, played + more), played + more
        totals = {
            k: totals[k] + sum(regrets(learner, scenario, settings[k], seeds, _SEARCH))
            for k in sorted(totals, key=totals.get)[:size]
        }
    best = settings[min(totals, key=totals.get)]
    return {"setting": best, "regrets": regrets(learner, scenario, best, range(SEEDS))}
