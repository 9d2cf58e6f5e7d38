"""Agents: algorithms in plain Python."""

import math
import pickle

import numpy as np
import pandas as pd
import plain
import pytest
from paths import ROOT
from scipy import stats

from sbors import Drift, Instance, Recommender, Segments, Service, simulate, user_model
from sbors.core.learning.agent import Agent
from sbors.core.learning.custom import CustomPolicy
from sbors.policies import Choice, agent
from sbors.study.config.own_files import load

INSTANCE = plain.random_instance(0, 4)
EXAMPLES = ROOT / "examples/literature"


class Counting:
    """An agent that keeps the paper's counts. The last entry of each array is for q."""

    def __init__(self, revenue, c, max_length, rng):
        self.revenue, self.c, self.rng = revenue, c, rng
        self.yes, self.no = np.ones((2, len(revenue) + 1))

    def recommend(self):
        guess = self.guess()
        return plain.theorem1(self.revenue, guess[:-1], 1 - guess[-1], self.c)

    def update(self, sequence, selects, abandoned_at):
        events = [*selects, *([] if abandoned_at is None else [abandoned_at])]
        for place, item in enumerate(sequence[: min(events, default=len(sequence)) + 1]):
            (self.yes if place in selects else self.no)[item] += 1
            (self.no if place == abandoned_at else self.yes)[-1] += place not in selects


@agent
class plain_ts(Counting):
    def guess(self):
        return self.rng.beta(self.yes, self.no)


@agent
class plain_greedy(Counting):
    def guess(self):
        return self.yes / (self.yes + self.no)


def test_ts_as_an_agent_agrees_with_the_built_in_one_over_200_seeds():
    ours, theirs = (simulate(INSTANCE, x, 400, 200) for x in (plain_ts, "ts"))
    for measure in "regret", "length", "abandonment":
        assert plain.standard_errors_apart(*(plain.final(x, measure) for x in (ours, theirs))) < 3
    assert (
        ours[ours.seed == 7].regret.tolist()
        == simulate(INSTANCE, plain_ts, 400, [7]).regret.tolist()
    )
    assert ours.optimism.isna().all()


@user_model
def cooling(state, rng, u, p):
    for i in range(len(u)):
        u[i] /= 1 + state.views[i] / 100


OTHER = Instance(INSTANCE.revenue, INSTANCE.preference[::-1], 0.2, 0.5)
USERS = {
    "paper": INSTANCE,
    "exits": Instance(INSTANCE.revenue, INSTANCE.preference, 0.1, 0.5, leave=0.2, resume=0.6),
    "fatigue": Instance(INSTANCE.revenue, INSTANCE.preference, 0.1, 0.5, fatigue=[1, 3]),
    "drift": Drift([INSTANCE, OTHER], 40),
    "segments": Segments({"x": INSTANCE, "y": OTHER}),
    "own": cooling(INSTANCE),
}


@pytest.mark.parametrize(("kind", "batch"), [*((kind, 1) for kind in USERS), ("paper", 16)])
def test_an_agent_meets_the_very_users_of_a_built_in_algorithm(kind, batch):
    ours, theirs = (
        simulate(USERS[kind], x, 300, 2, batch=batch, trace=True).drop(columns="optimism")
        for x in (plain_greedy, "greedy")
    )
    pd.testing.assert_frame_equal(ours, theirs, check_exact=True)


SOURCE = """\
from sbors.policies import Number, agent
@agent(k=Number(2, whole=True))
class mine:
    def __init__(self, revenue, c, max_length, rng, k):
        self.t = 0
    def recommend(self):
        self.t += 1
        return [0, 1]
    def update(self, sequence, selects, abandoned_at):
        pass
"""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (
            "[0, 1]",
            "[1, 1]",
            r"line 6: .* \[1, 1\] in round 1, which holds the item 1 more than once",
        ),
        ("[0, 1]", "[self.t]", "line 6: .* round 4, which holds the unknown item 4; .* 0 to 3"),
        ("[0, 1]", "[-1]", "unknown item -1"),
        ("[0, 1]", "[0, 1, 2]", "line 6: .* has 3 items, but max_length is 2"),
        ("[0, 1]", "[0.5]", "is not a list of whole numbers"),
        ("[0, 1]", "[True, False]", "is not a list of whole numbers"),
        ("[0, 1]", "None", r"recommended nothing in round 1, which is no list; return \[\]"),
        ("pass", "1 / (9 - self.t)", "line 10: the agent mine raised ZeroDivisionError in round 9"),
        ("self.t = 0", "self.t = k.x", "line 5: .* AttributeError at its start"),
        ("selects, abandoned_at", "selects", "line 9: .* TypeError in round 1"),
        ("def update", "def learn", "line 2: @agent goes above a class with the method update"),
        ("rng, k", "rng", r"must take \(revenue, c, max_length, rng, k\): .* 'k'"),
        ("revenue, c, max_length", "r, max_length, c", "must take .* in this order"),
    ],
)
def test_a_mistake_has_its_file_and_line(tmp_path, old, new, message):
    (tmp_path / "mine.py").write_text(SOURCE.replace(old, new))
    capped = Instance(INSTANCE.revenue, INSTANCE.preference, 0.1, 0.5, max_length=2)
    with pytest.raises(ValueError, match=rf"mine\.py, .*{message}"):
        simulate(capped, load(tmp_path / "mine.py", Agent)[0][0], 20)


def test_an_agent_gets_words_and_copies_and_may_offer_nothing():
    @agent(mood=Choice("shy", "bold"))
    class moody:
        def __init__(self, revenue, c, max_length, rng, mood):
            revenue[:] = 0
            self.sequence = {"shy": [], "bold": np.arange(max_length)}[mood]

        def recommend(self):
            return self.sequence

        def update(self, sequence, selects, abandoned_at):
            sequence.clear()

    assert simulate(INSTANCE, moody, 50).payoff.iloc[-1] == 0
    bold = simulate(INSTANCE, pickle.loads(pickle.dumps(moody)), 50, mood="bold").iloc[-1]
    assert (bold.length, bold.payoff > 0) == (4, True)


def test_an_agent_gets_its_arguments_by_name_and_can_be_a_base_class():
    @agent
    class parent(Counting):
        def __init__(self, *, rng, max_length, c, revenue, spare=3):
            assert (c, max_length, spare) == (INSTANCE.c, 4, 3)
            super().__init__(revenue, c, max_length, rng)

        def recommend(self):
            return [0]

    @agent(mood=Choice("shy"))
    class child(parent):
        def __init__(self, mood, **known):
            super().__init__(**known)

        def recommend(self):
            return [*super().recommend(), 1]

    assert simulate(INSTANCE, parent, 5).length.iloc[-1] == 1
    assert simulate(INSTANCE, pickle.loads(pickle.dumps(child)), 5).length.iloc[-1] == 2
    assert parent(rng=None, max_length=4, c=INSTANCE.c, revenue=[1]).recommend() == [0]
    with pytest.raises(ValueError, match="above a class, @agent"):
        simulate(INSTANCE, Counting, 5)


def test_draws_that_no_seed_governs_are_pointed_out(recwarn):
    @agent
    class careless(Counting):
        def guess(self):
            return stats.beta.rvs(self.yes, self.no)

    simulate(INSTANCE, plain_ts, 5)
    assert not recwarn
    with pytest.warns(UserWarning, match="the agent careless may not repeat its runs"):
        simulate(INSTANCE, careless, 5)


def test_an_agent_takes_no_option_and_is_not_for_live_use(tmp_path):
    with pytest.raises(ValueError, match="adapt is an option, and the agent plain_ts takes none"):
        simulate(INSTANCE, plain_ts, 5, adapt=True)
    with pytest.raises(ValueError, match="not for live use"):
        Recommender({"a": 1}, 1, plain_ts)
    with pytest.raises(ValueError, match="not for live use"):
        Service(tmp_path / "shop.db", {"a": 1}, c=1, algorithm=plain_ts)
    assert not list(tmp_path.iterdir())


def example(name):
    return load(EXAMPLES / f"{name}.py", Agent, CustomPolicy)[0][0]


def test_ts_cascade_has_its_papers_widths():
    sample = example("ts_cascade").function.__globals__["sample"].py_func
    assert sample(1, 1, 3, 1) == pytest.approx(math.log(4))
    assert sample(31, 70, 9, -2) == pytest.approx(
        30 / 99 - 2 * math.sqrt(30 * 69 / 99**2 * math.log(10) / 100)
    )


def test_bayes_ucb_offers_the_optimum_of_the_posteriors_quantiles():
    class quantiles(Counting):
        t = 0

        def guess(self):
            self.t += 1
            return stats.beta.ppf(1 - 1 / self.t, self.yes, self.no)

    ours, theirs = (simulate(INSTANCE, x, 200) for x in (example("bayes_ucb"), agent(quantiles)))
    assert ours.equals(theirs)


def test_ranked_bandits_learn_the_best_two_in_their_order():
    clear = Instance([1, 1, 1, 1], [0.05, 0.6, 0.9, 0.05], 0, 0)
    late = simulate(clear, example("ranked_bandits"), 20_000, trace=True, places=2)[-1000:]
    assert late.sequence.map(tuple).mode()[0] == (2, 1)
