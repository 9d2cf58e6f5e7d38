"""The paper's claims that simulation can test. A test is never changed to suit its result.

Unless a test says otherwise, it uses the setting of Section 7: 30 items, p = 0.1, c = 0.5 and
100,000 users, with a new instance for each seed.
"""

import contextlib
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from sbors.study.analysis.fits import theorem2_shape
from sbors.study.analysis.intervals import measure_interval, paired_ratio, spread_interval
from sbors.study.claims.evidence import CONVERGED_BY, Evidence, NotRun
from sbors.study.claims.verdicts import Check, Claim
from sbors.study.grid.entry import describe
from sbors.study.grid.paper import ALL_RANGES, GOOD_SETTING, HORIZON, LENGTHS, RANGES, SWEEPS

AVERAGES = {0.1: 270.1, 0.2: 186.1, 0.3: 126.2, 0.5: 91.2}
_PAPERS_SETTING = "R = 10, α = 1 and β = 2"


def _averages(runs: Evidence) -> Iterator[Check]:
    for upper, printed in AVERAGES.items():
        sample = runs.sample(upper, "ts")
        spread = spread_interval(sample)
        width = spread.high / spread.low
        measure = f"one instance at u ≤ {upper:g} (paper {printed}, a range of {width:.1f} to 1)"
        yield Check(measure, spread, "around", printed, wider=spread_interval(sample, 0.999))


def _convergence(runs: Evidence) -> Iterator[Check]:
    for upper, rounds in CONVERGED_BY.items():
        before = runs.sample(upper, "ts", t=rounds)
        after = runs.sample(upper, "ts") - before
        ratio = paired_ratio([after / (HORIZON - rounds)], [before / rounds])
        yield Check(f"regret per round after {rounds:,} / before, at u ≤ {upper:g}", ratio)


def _wider_u(runs: Evidence, algorithm: str) -> Iterator[Check]:
    for narrow, wide in zip(RANGES, RANGES[2:], strict=False):
        ratio = paired_ratio([runs.sample(wide, algorithm)], [runs.sample(narrow, algorithm)])
        yield Check(f"regret at u ≤ {wide:g} / at u ≤ {narrow:g}", ratio, "below", 1)


def _lower(runs: Evidence, name: str) -> Iterator[Check]:
    settings: list[dict[str, Any]] = [{name: value} for value in SWEEPS[name]]
    for pair in pairwise(settings):
        lower, higher = (runs.sample(0.1, "sbors", **setting) for setting in pair)
        measure = "regret at {} / at {}".format(*map(describe, pair))
        yield Check(measure, paired_ratio([lower], [higher]), "below", 1)


def _five_times(runs: Evidence) -> Iterator[Check]:
    rivals: dict[str, tuple[str, dict[str, Any]]] = {
        "ucb": ("ucb", {}),
        "ucbv": ("ucbv", {}),
        "ucbv as the authors coded it": ("ucbv", {"variance": "index"}),
    }
    for label, (name, parameters) in rivals.items():
        ratio = paired_ratio([runs.sample(1.0, name, **parameters)], [runs.sample(1.0, "ts")])
        yield Check(f"regret of {label} / of ts", ratio, "above", 5)


def _sbors_against_baselines(runs: Evidence) -> Iterator[Check]:
    settings: list[dict[str, Any]] = [{"R": 10, "alpha": 1, "beta": 2}, GOOD_SETTING]
    for setting in settings:
        ours = [runs.sample(upper, "sbors", **setting) for upper in ALL_RANGES]
        for rival in "ucb", "ucbv", "ts":
            ratio = paired_ratio(ours, [runs.sample(upper, rival) for upper in ALL_RANGES])
            yield Check(f"regret of sbors ({describe(setting)}) / of {rival}", ratio)


def _theorem2(runs: Evidence) -> Iterator[Check]:
    horizon, ranges = runs.longest("sbors")
    for upper in ranges:
        late, early = (
            runs.sample(upper, "sbors", horizon=horizon, t=t) / theorem2_shape(t, R=10)
            for t in (horizon, horizon // 10)
        )
        measure = f"growth of regret / of the bound, at u ≤ {upper:g} up to T = {horizon:,}"
        yield Check(measure, paired_ratio([late], [early]))


def _optimism(runs: Evidence, algorithm: str, expected: Any) -> Iterator[Check]:
    shares = {length: runs.optimism(algorithm, length) for length in LENGTHS}
    for length, share in shares.items():
        measure = f"share of optimistic rounds with {length} items"
        yield Check(measure, measure_interval("optimism", share))
    ratio = paired_ratio([shares[LENGTHS[-1]]], [shares[LENGTHS[0]]])
    yield Check(f"share with {LENGTHS[-1]} items / with {LENGTHS[0]}", ratio, expected, 0.5)


def _correlation(runs: Evidence) -> Iterator[Check]:
    yield from _optimism(runs, "sbors", "above")
    with contextlib.suppress(NotRun):
        for measure in "optimism", "regret":
            pair = (
                [runs.sample(0.1, name, measure, R=1)] for name in ("sbors", "sbors_independent")
            )
            label = f"{measure} with correlated draws / with independent ones, at R = 1 and u ≤ 0.1"
            yield Check(label, paired_ratio(*pair))


CLAIMS = (
    Claim(
        "average_regrets",
        "ts has four given average regrets",
        "7.1",
        "The average regrets are 270.1, 186.1, 126.2, 91.2, respectively.",
        "Each of the paper's averages comes from one instance, so it must lie in the 95% "
        "prediction interval of our instances. That interval is wide, so only a gross error could "
        "fail. Between the 95% and the 99.9% interval, the test is inconclusive.",
        _averages,
    ),
    Claim(
        "ts_converges",
        "ts converges quickly",
        "7.1",
        "it converge quickly, for instance before 50,000 and 25,000 rounds respectively",
        "The paper does not define convergence, so there is no verdict. We measure how far the "
        "regret per round of ts has fallen after those rounds.",
        _convergence,
    ),
    Claim(
        "wider_u_lowers_regret_ts",
        "wider u lowers the regret of ts",
        "7.1",
        "the more spread out u is, the shorter time the algorithm needs to find the optimal "
        "sequence, and regret is lower",
        "The mean regret of ts falls from u ≤ 0.1 to u ≤ 0.3, and from u ≤ 0.2 to u ≤ 0.5.",
        lambda runs: _wider_u(runs, "ts"),
    ),
    Claim(
        "wider_u_lowers_regret_sbors",
        "wider u lowers the regret of SBORS",
        "7.2",
        "the more u is spread out, the lower the regret is",
        f"At {_PAPERS_SETTING}, the mean regret of sbors falls from u ≤ 0.1 to u ≤ 0.3, and from "
        "u ≤ 0.2 to u ≤ 0.5.",
        lambda runs: _wider_u(runs, "sbors"),
    ),
    Claim(
        "lower_R_lowers_regret",
        "lower R lowers regret",
        "7.2",
        "lower R values reduce the regret",
        "At u ≤ 0.1, α = 1 and β = 2, mean regret falls from R = 100 to 10, and from 10 to 1.",
        lambda runs: _lower(runs, "R"),
    ),
    Claim(
        "lower_alpha_lowers_regret",
        "lower α lowers regret",
        "7.2",
        "lower α values reduce the regret",
        "At u ≤ 0.1, R = 10 and β = 2, mean regret falls from α = 10 to 1, and from 1 to 0.1.",
        lambda runs: _lower(runs, "alpha"),
    ),
    Claim(
        "lower_beta_lowers_regret",
        "lower β lowers regret",
        "7.2",
        "lower βs reduce regret. For analysis, we needed β ≥ 2, but we observe that choosing β<2 "
        "can still lead to better regret",
        "At u ≤ 0.1, R = 10 and α = 1, mean regret falls from β = 20 to 2, and from 2 to 0.2.",
        lambda runs: _lower(runs, "beta"),
    ),
    Claim(
        "ts_5x_better_than_ucb",
        "ts has a fifth of the regret of UCB and UCB-V, or less",
        "7.3",
        "the regret of our algorithm is much lower (a factor of 5× or more) compared to the "
        "UCB-based and the UCB-V algorithms",
        "At u ≤ 1, as in Figure 3, where the paper's algorithm is ts. No algorithm is tuned.",
        _five_times,
    ),
    Claim(
        "sbors_against_baselines",
        "SBORS is compared with the baselines",
        "1",
        "we experiment with our algorithm under several conditions, contrasting it with competing "
        "baselines",
        "The paper compares only ts with the baselines, so there is no verdict on SBORS. We run "
        "SBORS at the paper's setting and at a good one, and take the geometric mean over the five "
        "ranges of u. The baselines are not tuned here; the target tune tunes every algorithm.",
        _sbors_against_baselines,
    ),
    Claim(
        "ts_is_seldom_optimistic",
        "the probability of an optimistic round of ts is exponentially small",
        "4.3",
        "independently in each round, which makes the probability of being optimistic (i.e. the "
        "optimal sequence of items S* has at least as much reward on the sampled parameters as on "
        "the true parameters) exponentially small",
        "With 2, 8 and 32 items that all belong in the optimum (u from 0.02 to 0.1, r from 0.5 "
        "to 1, p = 0.01), the share of optimistic rounds of ts must at least halve. The "
        "probability that all samples are too high does shrink exponentially, but that event "
        "differs from an optimistic round.",
        lambda runs: _optimism(runs, "ts", "below"),
    ),
    Claim(
        "sbors_stays_optimistic",
        "SBORS is often optimistic",
        "4.3",
        "We use correlation sampling to ensure that the probability of an optimistic round is high "
        "enough.",
        "From 2 to 32 items that all belong in the optimum, the share of optimistic rounds of "
        f"sbors at {_PAPERS_SETTING} must not halve. The effect of correlated sampling is measured "
        "at R = 1, since at R = 10 nearly all rounds are optimistic with or without it.",
        _correlation,
    ),
    Claim(
        "theorem2_rate",
        "the regret of SBORS obeys Theorem 2",
        "5",
        "Over T rounds, the regret of SBORS … is bounded as",
        "An upper bound with free constants cannot fail on a finite run, so there is no verdict. "
        f"We measure how the regret at {_PAPERS_SETTING} grows over the last decade of the "
        "longest runs, against √(T log TR log T).",
        _theorem2,
    ),
)
