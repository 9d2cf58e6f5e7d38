"""Estimating unobserved exits from logs. `make bench ARGS=exits` measures the accuracy further."""

import itertools
import math

import made_up
import numpy as np
import pandas as pd
import pytest
import yaml
from scipy import stats

from sbors import estimate
from sbors.advice.exits.tails import Offers, Tails
from sbors.cli import main
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.util.errors import InputError

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def joint_probabilities(outcomes, u, p, leave, resume):
    """Return the joint probability of the outcomes and of 1, 2, ... rows having been seen."""
    joint, reach = [], 1.0
    for k, outcome in enumerate(outcomes):
        reach *= {SELECT: u[k], SKIP: (1 - u[k]) * (1 - p), ABANDON: (1 - u[k]) * p}[outcome]
        onward = {SELECT: resume, SKIP: 1 - leave, ABANDON: 0}[outcome] * (k + 1 < len(outcomes))
        joint.append(reach * (1 - onward) * (set(outcomes[k + 1 :]) <= {SKIP}))
        reach *= onward
    return np.array(joint)


@pytest.mark.parametrize("x", [(0.3, 0.6), (0.0, 0.5), (0.9, 1.0)])
def test_seen_probabilities_and_gradient_match_enumeration(x):
    u, p, x = np.array([0.3, 0.1, 0.5, 0.2]), 0.1, np.array(x)
    everything = (s for k in (1, 2, 4) for s in itertools.product(range(3), repeat=k))
    sessions = [s for s in everything if joint_probabilities(s, u, p, *x).any()]
    turn = np.concatenate([np.arange(len(s)) for s in sessions])
    tails = Tails(Offers(turn, np.concatenate(sessions), turn), 4)
    seen = 1.0 * tails.is_known
    seen[tails.in_tail], slopes = tails.weigh((1 - u) * (1 - p), *x)

    def log_likelihood(x):
        return sum(math.log(joint_probabilities(s, u, p, *x).sum()) for s in sessions)

    shares = (one / one.sum() for one in (joint_probabilities(s, u, p, *x) for s in sessions))
    assert seen == pytest.approx(np.concatenate([one[::-1].cumsum()[::-1] for one in shares]))
    rises = [log_likelihood(x + h) - log_likelihood(x - h) for h in 1e-6 * np.eye(2)]
    assert slopes == pytest.approx(np.array(rises) / 2e-6, rel=1e-5)


@pytest.mark.parametrize("order", ["random", "learner"])
def test_hidden_exits_are_found(order):
    log, u = made_up.offers(0, 50_000, 0.2, 0.6, order)
    found = estimate(log)
    assert np.mean(abs(found.items.preference.sort_index() / u - 1)) < 0.05
    assert (found.leave, found.resume) == (
        pytest.approx(0.2, abs=0.03),
        pytest.approx(0.6, abs=0.05),
    )
    assert found.items.selects.sum() == (log.outcome == "select").sum()
    assert found.checks.verdict.preference_ignores_place == "not rejected"
    assert estimate(log, rows="seen").checks.verdict.preference_ignores_place == "rejected"


def test_the_papers_users_get_plain_rates_and_are_seldom_told_that_they_leave():
    logs = [made_up.offers(seed, 2000, 0, 0)[0] for seed in range(100)]
    found = [estimate(log) for log in logs]
    assert sum(one.leave > 0 for one in found) <= 3
    log, one = next((log, one) for log, one in zip(logs, found, strict=True) if one.leave == 0)
    ended = log.outcome != "skip"
    seen = log[ended.groupby(log.session).cumsum() == ended]
    rates = (seen.outcome == "select").groupby(seen.item).mean()
    assert one.items.preference.to_dict() == rates.to_dict()
    assert (one.resume, 0 < one.leave_high < 0.1) == (0, True)


def test_exits_are_not_identifiable_if_items_keep_their_positions():
    with pytest.warns(UserWarning, match="cannot estimate unobserved exits"):
        found = estimate(made_up.offers(0, 5000, 0.2, 0.6, "fixed")[0])
    assert np.isnan([found.leave, found.leave_high, found.resume]).all()
    assert found.checks.verdict.preference_ignores_place == "untested"


def test_a_log_of_only_seen_rows_gets_a_warning():
    log = made_up.offers(0, 3000, 0, 1, p=0)[0]
    stops = np.random.default_rng(0).random(len(log)) < np.where(log.outcome == "select", 0.4, 0.2)
    seen = log[pd.Series(stops).groupby(log.session).cumsum() == stops]
    with pytest.warns(UserWarning, match="only the rows that were seen"):
        estimate(seen)
    assert np.isnan(estimate(seen, rows="seen").resume)


def test_places_in_order_and_several_files_give_the_same():
    log = made_up.offers(1, 3000, 0.2, 0.6)[0]
    whole = estimate(log)
    for other in log.drop(columns="session"), [log[:10_000], log[10_000:]]:
        assert estimate(other).leave == pytest.approx(whole.leave, abs=1e-4)
    with pytest.raises(InputError, match="has no sessions"):
        estimate(log[["item", "outcome"]], rows="offered")


def test_init_takes_the_users_p_out_of_all_stopping(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    log = made_up.offers(2, 20_000, 0.2, 0.6, p=0.1)[0]
    log.assign(outcome=1 * (log.outcome == "select")).to_csv("log.csv", index=False)
    main(["init", "--log", "log.csv", "--revenue", "2", "--c", "1", "--p", "0.1"])
    keys = yaml.safe_load((tmp_path / "config.yaml").read_text())["scenarios"]["catalog"]
    assert (keys["leave"], keys["resume"]) == pytest.approx((0.2, 0.6), abs=0.03)
    assert pd.read_csv("catalog.csv").selects.sum() == (log.outcome == "select").sum()


def test_the_intervals_of_the_exits_cover():
    found = [estimate(made_up.offers(seed, 3000, 0.2, 0.6)[0]) for seed in range(30)]
    covered = [
        (x.leave_low <= 0.2 <= x.leave_high, x.resume_low <= 0.6 <= x.resume_high) for x in found
    ]
    assert np.sum(covered) >= stats.binom.ppf(0.01, 60, 0.95)
