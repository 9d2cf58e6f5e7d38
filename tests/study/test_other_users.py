"""Config keys for departures from the paper's user model, and for the learners' options."""

import shutil

import numpy as np
import pandas as pd
import plain
import pytest
import yaml
from paths import ROOT
from scipy.special import expit

from sbors import simulate
from sbors.study.analysis.keys import Keys
from sbors.study.analysis.learners import optimal_payoff
from sbors.study.grid.paper import paper_range
from sbors.study.grid.study import load_study

DRAWN = {"items": 5, "preference": [0, 0.5], "p": 0.1, "c": 0.5}
SEGMENTED = "item,revenue,preference,segment\na,1,0.1,new\nb,2,0.2,new\na,1,0.3,old\nb,2,0.4,old\n"


@pytest.fixture
def load(tmp_path):
    (tmp_path / "segments.csv").write_text(SEGMENTED)
    (tmp_path / "plain.csv").write_text("item,revenue,preference\na,1,0.1\n")
    shutil.copy(ROOT / "examples/custom_users/wear.py", tmp_path)

    def load(keys, algorithms=("ts",), vary=None, **more):
        scenario = ({"p": 0.1, "c": 0.5} if "catalog" in keys else DRAWN) | keys
        experiment = {"scenarios": ["s"], "algorithms": algorithms, "vary": vary}
        config = {"horizon": 300, "scenarios": {"s": scenario}, "experiments": {"e": experiment}}
        text = yaml.safe_dump(config | {"user_models": ["wear.py"]} | more)
        (tmp_path / "config.yaml").write_text(text)
        return load_study([tmp_path / "config.yaml"])

    return load


@pytest.mark.parametrize(
    "keys",
    [
        {"p": None, "abandonment": ["10%", "10%"]},
        {"fatigue": 1},
        {"drift": 50, "variety": 0},
        {"segments": 3, "variety": 0},
        {"features": 2, "weight_sd": 0},
        {"users": {"wearing_out": {"wear": 1e12}}},
    ],
    ids=str,
)
def test_a_neutral_key_gives_the_papers_run(load, keys):
    ours, papers = (load(given).entries[0].cell for given in (keys, {}))
    assert ours.name != papers.name
    np.testing.assert_allclose(ours.run(3), papers.run(3), atol=1e-6)


def test_the_keys_draw_what_they_say(load):
    def users(horizon=300, **keys):
        return load({"items": 400} | keys).scenarios["s"].users(0, 1, horizon)

    p = users(p=None, abandonment=[0.1, 0.3]).p
    assert (0.1 <= p.min() < 0.11, 0.29 < p.max() <= 0.3) == (True, True)
    common, (own, other) = users().preference, (x.preference for x in users(drift=150).instances)
    assert abs(np.corrcoef([common, own, other]) - np.eye(3)).max() < 0.2
    np.testing.assert_array_equal(users(10**6, drift=150).instances[1].preference, other)
    mixed = users(segments=2, variety=0.3, shares={"1": "25%", "2": 0.75})
    np.testing.assert_allclose(mixed.instances["1"].preference, 0.7 * common + 0.3 * own)
    assert mixed.shares == {"1": 0.25, "2": 0.75}
    weights = users(features=3, weight_sd=0.2).preference_weights
    np.testing.assert_allclose(expit(weights[:, 0]), common)
    assert weights[:, 1:].std() == pytest.approx(0.2, rel=0.1)


def test_a_catalogues_segments_mix_or_take_turns(load):
    cell = (
        load(
            {"catalog": "segments.csv", "shares": {"new": 0.2, "old": 0.8}},
            {"ts": {"sharing": "none"}},
        )
        .entries[0]
        .cell
    )
    users = cell.scenario.users(0, 0, 300)
    assert cell.run(0)[-1, 0] == simulate(users, "ts", 300, sharing="none").regret.iloc[-1]
    new, old = map(plain.brute_force, users.instances.values())
    assert optimal_payoff(users, 300) == pytest.approx(60 * new + 240 * old)
    users = load({"catalog": "segments.csv", "drift": 70}).scenarios["s"].users(0, 0, 300)
    assert optimal_payoff(users, 300) == pytest.approx(160 * new + 140 * old)


def test_segments_that_disagree_are_blamed_on_their_file(load, tmp_path):
    (tmp_path / "segments.csv").write_text(SEGMENTED.replace("b,2,0.4", "c,2,0.4"))
    with pytest.raises(ValueError, match=r"segments\.csv: the segment .* all need the same"):
        load({"catalog": "segments.csv"})


def test_options_are_swept_like_parameters_and_get_columns(load):
    options = {"R": [1, 10], "half_life": [100, None, "1e2"], "patience": ["item", "common"]}
    entries = load({}, {"sbors": options}, {"fatigue": [[1, 2], [1, 3]]}).entries
    keys = Keys(entries)
    table = pd.DataFrame([keys.row(entry, []) for entry in entries], columns=keys.header([]))
    assert len(table.drop_duplicates(["scenario", *options])) == len(entries) == 16
    assert set(table.scenario) == {"s, fatigue = 1, 2", "s, fatigue = 1, 3"}
    assert (set(table.scenario_users), set(table.sharing)) == ({"fatigue"}, {"all"})
    spelled_out = load({}, {"ts": {"half_life": None, "patience": "common"}}).entries[0].cell
    assert spelled_out.name == load({}).entries[0].cell.name


def test_a_parameter_keeps_the_column_of_an_options_name(load, tmp_path):
    source = (ROOT / "examples/custom_policy/tempered.py").read_text()
    (tmp_path / "mine.py").write_text(source.replace("sharpness", "patience"))
    algorithms = {"tempered_ts": {"patience": 3}, "ts": {"patience": "item"}}
    entries = load({}, algorithms, policies=["mine.py"]).entries
    rows = [dict(zip(Keys(entries).names, Keys(entries).of(e), strict=True)) for e in entries]
    assert [(row["patience"], row["patience_"]) for row in rows] == [(3, "common"), (None, "item")]


def test_other_users_and_options_are_no_evidence_on_the_paper(load):
    study = load({"items": 30}, {"ts": {"half_life": [None, 9]}})
    assert len(list(filter(paper_range, study.entries))) == 1
    assert not any(map(paper_range, load({"items": 30, "fatigue": [1, 2]}).entries))


@pytest.mark.parametrize(
    ("keys", "algorithms", "message"),
    [
        (
            {},
            {"ts": {"sharing": "partial"}},
            "algorithms.ts, on the scenario s: sharing: partial needs",
        ),
        ({"segments": 2}, ["logistic_ts"], "logistic_ts needs users with features"),
        ({"features": 2}, {"logistic_ts": {"sharing": "none"}}, "does not go with"),
        ({}, {"ts": {"patience": ["item", "plaice"]}}, "did you mean 'place'"),
        ({"p": [0, 0.2]}, ["ts"], "s.p: must be one number; to draw a p for each item"),
        ({"p": None}, ["ts"], "p is missing"),
        ({"abandonment": [0, 0.2]}, ["ts"], "has p, so it cannot have abandonment"),
        ({"fatigue": [1, -1]}, ["ts"], "s.fatigue.1: must be a number from 0"),
        ({"drift": 9, "segments": 2}, ["ts"], "has drift, so it cannot have segments"),
        ({"features": 2, "fatigue": [1, 2]}, ["ts"], "cannot have fatigue"),
        ({"variety": 0.5}, ["ts"], "neither drift nor segments"),
        ({"segments": 1001}, ["ts"], "from 1 to 1,000"),
        ({"segments": 1000, "items": 1001}, ["ts"], "items × segments must be at most"),
        ({"features": 99, "items": 1001}, ["ts"], "items × features² must be at most"),
        ({"shares": {"a": 1}}, ["ts"], "has shares, which need segments"),
        ({"catalog": "segments.csv", "shares": {"new": 0.5, "old": 0.6}}, ["ts"], "add up to 1"),
        ({"catalog": "plain.csv", "drift": 9}, ["ts"], "needs a column segment"),
        ({"catalog": "plain.csv", "p": None}, ["ts"], "plain.csv has no column abandonment"),
        ({"users": "wearing"}, ["ts"], "did you mean 'wearing_out'"),
        ({"users": {"wearing_out": {"wear": 0}}}, ["ts"], "users: wear must be"),
    ],
)
def test_mistakes_are_found_before_any_job(load, keys, algorithms, message):
    with pytest.raises(ValueError, match=rf"config\.yaml: .*{message}"):
        load(keys, algorithms)
