"""The paper's claims, each with its test. A test is never changed to suit its result."""

import contextlib
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from sbors.analysis.fits import theorem2_shape
from sbors.analysis.intervals import paired_ratio, spread_interval
from sbors.analysis.verdicts import COLUMNS, Check, Claim, Evidence, NotRun
from sbors.files.spreadsheet import write_csv
from sbors.simulation.checkpoints import checkpoints
from sbors.study.entry import LETTERS, Entry, describe
from sbors.study.paper import ALL_RANGES, HORIZON, RANGES, SWEEPS, paper_range
from sbors.study.store import RunStore

AVERAGES = {0.1: 270.1, 0.2: 186.1, 0.3: 126.2, 0.5: 91.2}
FLAT_FROM = {0.3: 50_000, 0.5: 25_000}


def _average(upper: float, printed: float) -> Claim:
    def checks(runs: Evidence) -> list[Check]:
        spread = spread_interval(runs.sample(upper, "ts"))
        return [Check("regret of ts on one instance", spread, "around", printed)]

    return Claim(
        f"average_regret_u{upper:g}",
        f"At u ≤ {upper:g}, the average regret of ts is {printed}.",
        "The paper's value, from one instance, lies in the 95% prediction interval of ours.",
        checks,
    )


def _wider_u(algorithm: str) -> Claim:
    def checks(runs: Evidence) -> list[Check]:
        return [
            Check(
                f"regret at u ≤ {wide:g} / at u ≤ {narrow:g}",
                paired_ratio([runs.sample(wide, algorithm)], [runs.sample(narrow, algorithm)]),
                "below",
                1,
            )
            for narrow, wide in pairwise(RANGES)
        ]

    return Claim(
        f"wider_u_lowers_regret_{algorithm}",
        f"The more spread out u is, the lower the regret of {algorithm}.",
        "Mean regret falls at every step from u ≤ 0.1 to u ≤ 0.5.",
        checks,
    )


def _flattens(upper: float, rounds: int) -> Claim:
    def checks(runs: Evidence) -> list[Check]:
        before = runs.sample(upper, "ts", t=rounds)
        after = runs.sample(upper, "ts") - before
        ratio = paired_ratio([after / (HORIZON - rounds)], [before / rounds])
        return [Check(f"regret a round after {rounds:,} / before", ratio, "below", 0.1)]

    return Claim(
        f"ts_flattens_u{upper:g}",
        f"At u ≤ {upper:g}, ts converges before {rounds:,} rounds.",
        "From then on, the regret a round is under a tenth of what it was until then.",
        checks,
    )


def _step_down(runs: Evidence, name: str, low: float, high: float) -> Check:
    settings: list[dict[str, Any]] = [{name: low}, {name: high}]
    lower, higher = (runs.sample(0.1, "sbors", **setting) for setting in settings)
    measure = "regret at {} / at {}".format(*map(describe, settings))
    return Check(measure, paired_ratio([lower], [higher]), "below", 1)


def _lower(name: str) -> Claim:
    return Claim(
        f"lower_{name}_lowers_regret",
        f"Lower {LETTERS.get(name, name)} reduces the regret of SBORS.",
        "At u ≤ 0.1, mean regret falls at both steps down the paper's three values.",
        lambda runs: [_step_down(runs, name, *pair) for pair in pairwise(SWEEPS[name])],
    )


def _small_beta(runs: Evidence) -> list[Check]:
    late, early = (runs.sample(0.1, "sbors", t=t, beta=0.2) / t for t in (HORIZON, HORIZON // 10))
    learns = paired_ratio([late], [early])
    return [
        _step_down(runs, "beta", 0.2, 2),
        Check("regret a round at β = 0.2, up to T / up to a tenth of T", learns, "below", 1),
    ]


def _five_times(name: str, algorithm: str, **parameters: Any) -> Claim:
    def checks(runs: Evidence) -> list[Check]:
        ratio = paired_ratio([runs.sample(1.0, algorithm, **parameters)], [runs.sample(1.0, "ts")])
        return [Check(f"regret of {algorithm} / of ts", ratio, "above", 5)]

    variant = f" with {describe(parameters)}" if parameters else ""
    return Claim(
        f"ts_5x_better_than_{name}",
        f"The regret of ts is lower than that of {algorithm} by a factor of 5 or more.",
        f"At u ≤ 1 (Figure 3), the regret of {algorithm}{variant} is over 5 times that of ts.",
        checks,
    )


def _favourable(algorithm: str) -> Claim:
    def checks(runs: Evidence) -> list[Check]:
        ours, theirs = ([runs.sample(u, name) for u in ALL_RANGES] for name in ("sbors", algorithm))
        return [Check(f"regret of sbors / of {algorithm}", paired_ratio(ours, theirs), "below", 1)]

    return Claim(
        f"sbors_better_than_{algorithm}",
        f"SBORS performs favourably against the baseline {algorithm}.",
        "With its defaults, its regret is lower in the geometric mean of the five ranges.",
        checks,
    )


def _theorem2(runs: Evidence) -> Iterator[Check]:
    horizon, ranges = runs.longest("sbors")
    for upper in ranges:
        late, early = (
            runs.sample(upper, "sbors", horizon=horizon, t=t) / theorem2_shape(t, R=10)
            for t in (horizon, horizon // 10)
        )
        measure = f"growth of regret / of the bound, at u ≤ {upper:g} up to T = {horizon:,}"
        yield Check(measure, paired_ratio([late], [early]), "below", 1)


def _more_optimistic(runs: Evidence, rival: str, **parameters: Any) -> Check:
    ours, theirs = (runs.sample(0.1, name, "optimism", **parameters) for name in ("sbors", rival))
    setting = f", {describe(parameters)}" if parameters else ""
    measure = f"optimistic rounds of sbors / of {rival}{setting}"
    return Check(measure, paired_ratio([ours], [theirs]), "above", 1)


CLAIMS = (
    *(_average(upper, printed) for upper, printed in AVERAGES.items()),
    _wider_u("ts"),
    _wider_u("sbors"),
    *(_flattens(upper, rounds) for upper, rounds in FLAT_FROM.items()),
    *map(_lower, SWEEPS),
    Claim(
        "beta_below_2_works",
        "β < 2, which the analysis excludes, can still give better regret.",
        "At u ≤ 0.1, β = 0.2 beats β = 2, and its regret grows less than linearly.",
        _small_beta,
    ),
    _five_times("ucb", "ucb"),
    _five_times("ucbv", "ucbv"),
    _five_times("ucbv_index", "ucbv", variance="index"),
    _favourable("ucb"),
    _favourable("ucbv"),
    Claim(
        "theorem2_rate",
        "The regret of SBORS grows no faster than Theorem 2's bound.",
        "Over the last decade of the longest runs, it grows less than √(T log TR log T).",
        lambda runs: list(_theorem2(runs)),
    ),
    Claim(
        "sbors_more_optimistic_than_ts",
        "Optimistic rounds are more frequent in SBORS than in ts, which samples independently.",
        "At u ≤ 0.1, sbors with its defaults has the larger share of optimistic rounds.",
        lambda runs: [_more_optimistic(runs, "ts")],
    ),
    Claim(
        "correlation_raises_optimism",
        "It is the correlation of the samples that makes optimistic rounds frequent.",
        "At u ≤ 0.1, for R = 1 and 10, sbors has more of them than with an own draw for each item.",
        lambda runs: [_more_optimistic(runs, "sbors_independent", R=R) for R in (1, 10)],
    ),
)


def judge_claims(table: pd.DataFrame) -> list[dict[str, Any]]:
    """Judge every claim whose cells are in the table, which is laid out as `Evidence` says."""
    evidence, rows = Evidence(table), []
    for claim in CLAIMS:
        with contextlib.suppress(NotRun):
            rows.append(claim.judge(evidence))
    return rows


def write_claims(path: Path, entries: Sequence[Entry], store: RunStore) -> None:
    """Write claims.csv from entries in the paper's setting. Without any, it is only a header."""
    parts = [_evidence(entry, store) for entry in entries]
    rows = judge_claims(pd.concat(parts)) if parts else []
    write_csv(path, COLUMNS, (row.values() for row in rows))


def _evidence(entry: Entry, store: RunStore) -> pd.DataFrame:
    horizon = entry.cell.horizon
    wanted = np.isin(checkpoints(horizon), [*FLAT_FROM.values(), horizon // 10, horizon])
    tables = [table.filter(np.resize(wanted, len(table))) for table in store.tables(entry)]
    names = ("seed", "t", "regret", "optimism")
    columns = {name: np.concatenate([table[name].to_numpy() for table in tables]) for name in names}
    cell = {"upper": paper_range(entry), "algorithm": entry.algorithm, "horizon": horizon}
    return pd.DataFrame({**cell, **entry.cell.parameters, **columns})
