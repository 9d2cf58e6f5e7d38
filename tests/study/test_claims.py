"""Every claim meets a made-up world in which it is true, and one in which it is false."""

import itertools

import numpy as np
import pandas as pd
import pytest

from sbors.analysis.claims import CLAIMS, judge_claims

LEVELS = {0.1: 270, 0.2: 186, 0.3: 126, 0.5: 91, 1.0: 18}
SBORS = {"R": 10, "alpha": 1, "beta": 2}
SETTINGS = [  # the algorithm, its parameters, its regret over that of ts, and its optimism
    ("ts", {}, 1, 0.5),
    ("ucb", {}, 20, 1),
    ("ucbv", {"b": 1, "variance": "item"}, 10, 1),
    ("ucbv", {"b": 1, "variance": "index"}, 10, 1),
    ("sbors", SBORS, 3, 0.9),
    *(("sbors", SBORS | {k: v}, 2, 0.6) for k, v in {"R": 1, "alpha": 0.1, "beta": 0.2}.items()),
    *(("sbors", SBORS | {k: v}, 4, 0.9) for k, v in {"R": 100, "alpha": 10, "beta": 20}.items()),
    *(("sbors_independent", SBORS | {"R": R}, 3, 0.3) for R in (1, 10)),
]


def as_the_paper_says(seeds=10, noise=0.02):
    rng, rows = np.random.default_rng(0), []
    for upper, (algorithm, parameters, factor, optimism), seed in itertools.product(
        LEVELS, SETTINGS, range(seeds)
    ):
        cell = {
            "upper": upper,
            "algorithm": algorithm,
            **parameters,
            "horizon": 100_000,
            "seed": seed,
        }
        luck = rng.lognormal(0, noise)
        for t, share in {10_000: 0.8, 25_000: 0.95, 50_000: 0.98, 100_000: 1}.items():
            regret = LEVELS[upper] * factor * share * luck
            rows.append(cell | {"t": t, "regret": regret, "optimism": optimism / luck})
    return pd.DataFrame(rows)


# The rows to change, and the factor that makes the claim false.
REFUTATIONS = [
    *(
        (f"average_regret_u{u}", f"algorithm == 'ts' and upper == {u}", f)
        for u in (0.1, 0.2, 0.3, 0.5)
        for f in (0.5, 2)
    ),
    ("wider_u_lowers_regret_ts", "algorithm == 'ts' and upper == 0.3", 2),
    ("wider_u_lowers_regret_sbors", "algorithm == 'sbors' and upper == 0.5", 2),
    ("ts_flattens_u0.3", "upper == 0.3 and t == 50_000", 0.8),
    ("ts_flattens_u0.5", "upper == 0.5 and t == 25_000", 0.7),
    ("lower_R_lowers_regret", "R == 1", 2),
    ("lower_alpha_lowers_regret", "alpha == 10", 0.5),
    ("lower_beta_lowers_regret", "beta == 20", 0.5),
    ("beta_below_2_works", "beta == 0.2", 2),
    ("beta_below_2_works", "beta == 0.2 and t == 10_000", 0.1),
    ("ts_5x_better_than_ucb", "algorithm == 'ucb'", 0.2),
    ("ts_5x_better_than_ucbv", "variance == 'item'", 0.4),
    ("ts_5x_better_than_ucbv_index", "variance == 'index'", 0.4),
    ("sbors_better_than_ucb", "algorithm == 'ucb'", 0.1),
    ("sbors_better_than_ucbv", "variance == 'item'", 0.2),
    ("theorem2_rate", "algorithm == 'sbors' and upper == 0.2 and t == 10_000", 0.25),
    ("sbors_more_optimistic_than_ts", "algorithm == 'ts'", 2),
    ("correlation_raises_optimism", "algorithm == 'sbors_independent' and R == 1", 3),
]
TRUE = as_the_paper_says()


def verdicts(table):
    return {row["claim"]: row["verdict"] for row in judge_claims(table)}


def test_all_hold_where_the_paper_is_right():
    assert verdicts(TRUE) == {claim.name: "holds" for claim in CLAIMS}
    assert {name for name, _, _ in REFUTATIONS} == {claim.name for claim in CLAIMS}


@pytest.mark.parametrize(("claim", "rows", "factor"), REFUTATIONS)
def test_each_fails_where_it_is_wrong(claim, rows, factor):
    table = TRUE.copy()
    table.loc[table.query(rows).index, ["regret", "optimism"]] *= factor
    assert verdicts(table)[claim] == "fails"


def test_too_little_evidence_is_inconclusive():
    assert set(verdicts(as_the_paper_says(seeds=1)).values()) == {"inconclusive"}
    assert (
        verdicts(as_the_paper_says(seeds=2, noise=0.5))["lower_R_lowers_regret"] == "inconclusive"
    )


def test_claims_without_their_cells_are_left_out():
    assert list(verdicts(TRUE.query("algorithm == 'ts' and upper == 0.1"))) == [
        "average_regret_u0.1"
    ]
    assert verdicts(TRUE.assign(horizon=50_000)) == {}
