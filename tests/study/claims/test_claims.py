"""Each claim is judged on synthetic runs that make it true, and on runs that make it false."""

import itertools
import re

import numpy as np
import pandas as pd
import plain
import pytest

from sbors import Instance
from sbors.policies import BUILT_IN
from sbors.study.claims import theory
from sbors.study.claims.claims_csv import judge_claims
from sbors.study.claims.evidence import Evidence
from sbors.study.claims.experiments import CLAIMS

LEVELS = {0.1: 270, 0.2: 186, 0.3: 126, 0.5: 91, 1.0: 18}
SBORS = {"R": 10, "alpha": 1, "beta": 2}
SETTINGS = [  # (algorithm, parameters, regret relative to ts, share of optimistic rounds)
    ("ts", {}, 1, 0.5),
    ("ucb", {}, 20, 1),
    ("ucbv", {"b": 1, "variance": "item"}, 10, 1),
    ("ucbv", {"b": 1, "variance": "index"}, 10, 1),
    ("sbors", SBORS, 3, 0.9),
    ("sbors", SBORS | {"alpha": 0.3, "beta": 0}, 0.6, 0.9),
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
            **BUILT_IN[algorithm].resolve(parameters),
            "horizon": 100_000,
            "seed": seed,
        }
        luck = rng.lognormal(0, noise)
        for t, share in {10_000: 0.8, 25_000: 0.95, 50_000: 0.98, 100_000: 1}.items():
            regret = LEVELS[upper] * factor * share * luck
            rows.append(cell | {"t": t, "regret": regret, "optimism": optimism / luck})
    for algorithm, length, seed in itertools.product(["ts", "sbors"], [2, 8, 32], range(seeds)):
        share = rng.lognormal(0, noise) * (0.5**length if algorithm == "ts" else 0.9)
        cell = {"length": length, "algorithm": algorithm, **BUILT_IN[algorithm].resolve({})}
        rows.append(cell | {"horizon": 50, "t": 50, "seed": seed, "regret": 1, "optimism": share})
    return pd.DataFrame(rows)


# Each claim, with the rows of the synthetic runs to scale and a factor that makes the claim false.
REFUTATIONS = [
    *(
        ("average_regrets", f"algorithm == 'ts' and upper == {u}", f)
        for u in (0.1, 0.2, 0.3, 0.5)
        for f in (0.5, 2)
    ),
    ("wider_u_lowers_regret_ts", "algorithm == 'ts' and upper == 0.3", 3),
    ("wider_u_lowers_regret_sbors", "algorithm == 'sbors' and upper == 0.5", 3),
    ("lower_R_lowers_regret", "R == 1", 2),
    ("lower_alpha_lowers_regret", "alpha == 10", 0.5),
    ("lower_beta_lowers_regret", "beta == 20", 0.5),
    ("lower_beta_lowers_regret", "beta == 0.2", 2),
    ("ts_5x_better_than_ucb", "algorithm == 'ucb'", 0.2),
    ("ts_5x_better_than_ucb", "variance == 'item'", 0.4),
    ("ts_5x_better_than_ucb", "variance == 'index'", 0.4),
    ("ts_is_seldom_optimistic", "algorithm == 'ts' and length == 32", 2**30),
    ("sbors_stays_optimistic", "algorithm == 'sbors' and length == 32", 0.1),
]
MEASURED = {"ts_converges", "sbors_against_baselines", "theorem2_rate"}
TRUE = as_the_paper_says()


def verdicts(table):
    return {row["claim"]: row["verdict"] for row in judge_claims(table)}


def test_all_hold_where_the_paper_is_right():
    testable = {claim.name for claim in CLAIMS} - MEASURED
    assert verdicts(TRUE) == dict.fromkeys(testable, "holds") | dict.fromkeys(MEASURED, "measured")
    assert {name for name, _, _ in REFUTATIONS} == testable


def test_what_is_only_measured_has_the_right_value():
    rows = {row["claim"]: row for row in judge_claims(as_the_paper_says(seeds=2, noise=0))}
    bound = np.sqrt(10 * np.log(1e6) * np.log(1e5) / np.log(1e5) / np.log(1e4))
    assert rows["theorem2_rate"]["value"] == pytest.approx(1 / 0.8 / bound)
    assert rows["ts_converges"]["value"] == pytest.approx(0.02 / 0.98)
    assert (
        "(R = 10, α = 0.3, β = 0) / of ucbv: 0.0600" in rows["sbors_against_baselines"]["details"]
    )


def test_blocks_of_seeds_are_judged_apart():
    table = as_the_paper_says(seeds=100).query("algorithm == 'sbors' and upper == 0.1").copy()
    table.loc[(table.R == 1) & table.seed.between(30, 39), "regret"] *= 2
    rows = {row["claim"]: row for row in judge_claims(table)}
    assert rows["lower_R_lowers_regret"]["blocks"] == "holds: 9, fails: 1"


@pytest.mark.parametrize(("claim", "rows", "factor"), REFUTATIONS)
def test_each_fails_where_it_is_wrong(claim, rows, factor):
    table = TRUE.copy()
    table.loc[table.query(rows).index, ["regret", "optimism"]] *= factor
    assert verdicts(table)[claim] == "fails"


def test_too_little_evidence_is_inconclusive():
    assert set(verdicts(as_the_paper_says(seeds=1)).values()) == {"inconclusive", "measured"}
    assert (
        verdicts(as_the_paper_says(seeds=2, noise=0.5))["lower_R_lowers_regret"] == "inconclusive"
    )


def test_claims_without_their_cells_are_left_out():
    only = TRUE.query("algorithm == 'ts' and upper >= 0.3")
    assert list(verdicts(only)) == ["ts_converges"]
    assert verdicts(TRUE.assign(horizon=70_000)) == {}


def letters(text):
    """Reduce LaTeX or a quotation to its letters and digits, so that the two can be compared."""
    text = re.sub(r"\\(ref|cite|label){.*?}|\\[a-zA-Z]+", "", text)
    return re.sub("[^a-zA-Z0-9]", "", text)


@pytest.mark.parametrize("claim", [*CLAIMS, *theory.CLAIMS], ids=lambda claim: claim.name)
def test_a_claim_quotes_its_section(shared, claim):
    section = re.split(r"\n\\section{", (shared / "paper.tex").read_text())[int(claim.section[0])]
    if "." in claim.section:
        section = section.split("\\subsection{")[int(claim.section[2])]
    assert re.search(".{0,300}".join(map(letters, claim.quotation.split("…"))), letters(section))


def test_the_theory_is_judged():
    found = {claim.name: claim.judge(Evidence(TRUE))["verdict"] for claim in theory.CLAIMS}
    assert {name for name in found if found[name] != "holds"} == {
        "a_cap_is_np_hard",
        "lemma1_unbiased",
    }


def test_a_wrong_solver_would_be_noticed(monkeypatch):
    monkeypatch.setattr(
        theory, "solve", lambda problem: np.argsort(-problem.r)[: problem.max_length]
    )
    assert [claim.judge(Evidence(TRUE))["verdict"] for claim in theory.CLAIMS[:2]] == [
        "fails",
        "holds",
    ]


def test_the_lemmas_sums_match_closed_forms_and_coins():
    assert theory.bias_of_u(0.1, 10, start=1) == pytest.approx((1 - 2 * 0.1) / 12)

    rng, instance, estimates = np.random.default_rng(0), Instance([1] * 3, [0.2] * 3, 0.4, 1), []
    for _ in range(4000):
        outcomes = [
            o for _ in range(2) for _, o in plain.visit(rng, instance, range(3)) if o != "select"
        ]
        estimates += [outcomes.count("skip") / len(outcomes)] if outcomes else []
    exact = 0.6 + theory.bias_of_q(0.2, 0.6, 3, users=2)
    assert plain.standard_errors_apart(estimates, [exact] * 2) < 3.5
    assert plain.standard_errors_apart(estimates, [0.6] * 2) > 3.5

    mean = rng.binomial(10, 0.3, 100_000) / 10
    width = np.sqrt(mean * (1 - mean) * np.log(2) / 11) + np.sqrt(0.2 * np.log(2) / 10)
    large = theory.large_error_probability(0.3, 10, 1, 0.2, 2)
    assert plain.standard_errors_apart(abs(mean - 0.3) >= width, [large] * 2) < 3.5
    far = abs(rng.normal(size=100_000)) > 4 * np.sqrt(np.log(1.2))
    assert plain.standard_errors_apart(far, [theory.far_sample_probability(1.2, 1)] * 2) < 3.5
