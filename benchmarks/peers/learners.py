"""The contestants, behind one interface: `recommend()`, and `update(offers)` after each batch.

An offer is (items, the places of its selects, the place of its abandonment or -1, rows known to be
seen). `ranges` has what the search may choose: a pair is a range, and a list has the choices.
"""

import numpy as np
from mabwiser.mab import MAB, LearningPolicy
from vowpalwabbit import Workspace

from sbors import Recommender
from sbors.policies import BUILT_IN


class Ours:
    def __init__(self, algorithm, **options):
        self.algorithm, self.options = algorithm, options

    def ranges(self, longest):
        return {name: kind.search for name, kind in BUILT_IN[self.algorithm].parameters.items()}

    def start(self, users, seed, **setting):
        self.learner = Recommender(
            dict(enumerate(users.revenue)),
            users.c,
            self.algorithm,
            seed,
            max_length=users.max_length,
            **self.options,
            **setting,
        )

    def recommend(self):
        return self.learner.recommend()

    def update(self, offers):
        for items, selects, abandoned_at, _ in offers:
            words = ["skip"] * len(items)
            for place in selects:
                words[place] = "select"
            if abandoned_at >= 0:
                words[abandoned_at] = "abandon"
            self.learner.update(list(zip(items, words, strict=True)), rows="offered")


class Mabwiser:
    """It learns each item's rate of selects, and lists the items by revenue × its index."""

    def ranges(self, longest):
        return {"length": (1, longest), "alpha": (0.02, 0.5), "policy": ["UCB1", "Thompson"]}

    def start(self, users, seed, length, alpha, policy):
        items = list(range(len(users.revenue)))
        rule = LearningPolicy.UCB1(alpha) if policy == "UCB1" else LearningPolicy.ThompsonSampling()
        self.mab, self.revenue, self.length = (
            MAB(items, rule, seed=seed),
            users.revenue,
            round(length),
        )
        self.mab.fit(items * 2, [0] * len(items) + [1] * len(items))  # Its counts start as ours do.

    def recommend(self):
        indices = np.minimum(list(self.mab.predict_expectations().values()), 1)
        return np.argsort(-self.revenue * indices, kind="stable")[: self.length].tolist()

    def update(self, offers):
        views = [
            (items[k], int(k in selects)) for items, selects, _, seen in offers for k in range(seen)
        ]
        self.mab.partial_fit(*map(list, zip(*views, strict=True)))


class VowpalWabbit:
    """Its conditional contextual bandit fills the places, and learns the payoff of a view."""

    def ranges(self, longest):
        return {"length": (1, longest), "epsilon": (0.01, 0.5), "rate": (0.003, 0.5)}

    def start(self, users, seed, length, epsilon, rate):
        options = f"--epsilon {epsilon} --learning_rate {rate} --random_seed {seed}"
        self.vw = Workspace(f"--ccb_explore_adf --cb_type mtr --quiet {options}")
        self.revenue, self.c = users.revenue / users.revenue.max(), users.c / users.revenue.max()
        actions = (f"ccb action |item i{k} revenue:{r:.4f}" for k, r in enumerate(self.revenue))
        self.lines, self.length, self.chances = ["ccb shared |", *actions], round(length), []

    def recommend(self):
        slots = self.vw.predict(self.lines + ["ccb slot |"] * self.length)
        self.chances.append([slot[0][1] for slot in slots])
        return [slot[0][0] for slot in slots]

    def update(self, offers):
        for (items, selects, abandoned_at, seen), chances in zip(offers, self.chances, strict=True):
            costs = (
                self.c * (k == abandoned_at) - self.revenue[items[k]] * (k in selects)
                for k in range(seen)
            )
            labels = [f"ccb slot {items[k]}:{cost}:{chances[k]} |" for k, cost in enumerate(costs)]
            self.vw.learn(self.lines + labels)
        self.chances = []


CONTESTANTS = {
    "random_ucb (adapt)": Ours("random_ucb", adapt=True),
    "random_ucb": Ours("random_ucb"),
    "ts": Ours("ts"),
    "mabwiser": Mabwiser(),
    "Vowpal Wabbit": VowpalWabbit(),
}
