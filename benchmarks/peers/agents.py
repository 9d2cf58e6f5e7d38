"""mabwiser as two agents: out of the box with a ranked list, and with the solver of Theorem 1.

Both count the items down to a user's last event as viewed, or all of them if there was none.
"""

import numpy as np
from mabwiser.mab import MAB, LearningPolicy

from sbors import Instance, optimal_sequence
from sbors.policies import Choice, Number, agent

RULES = {"rule": Choice("UCB1", "Thompson"), "alpha": Number(0.1, above=0, search=(0.02, 0.5))}


class Rates:
    """mabwiser's index for the rate of each arm."""

    def __init__(self, arms, rng, rule, alpha):
        is_ucb, self.arms, self.rewards = rule == "UCB1", [], []
        learning = LearningPolicy.UCB1(alpha) if is_ucb else LearningPolicy.ThompsonSampling()
        self.mab = MAB(list(range(arms)), learning, seed=int(rng.integers(2**31)))
        # Its Thompson sampling starts from Beta(1, 1). Its UCB1 would never try an unseen arm.
        self.mab.fit(*([[*range(arms)] * 2, [0] * arms + [1] * arms] if is_ucb else [[], []]))

    def note(self, arms, rewards):
        self.arms += arms
        self.rewards += rewards

    def indices(self):
        if self.arms:  # One call learns a whole batch.
            self.mab.partial_fit(self.arms, self.rewards)
            self.arms, self.rewards = [], []
        return np.minimum(list(self.mab.predict_expectations().values()), 1)


def views(sequence, selects, abandoned_at):
    """Return the items that count as seen, and 1 for each that was selected."""
    events = selects if abandoned_at is None else [abandoned_at]
    seen = sequence[: events[-1] + 1] if events else sequence
    return seen, [int(place in selects) for place in range(len(seen))]


@agent(places=Number(5, minimum=1, whole=True), **RULES)
class mabwiser:
    """Lists a fixed number of items, by revenue × index."""

    def __init__(self, revenue, c, max_length, rng, places, rule, alpha):
        self.revenue, self.length = revenue, min(places, max_length)
        self.rates = Rates(len(revenue), rng, rule, alpha)

    def recommend(self):
        return np.argsort(-self.revenue * self.rates.indices(), kind="stable")[: self.length]

    def update(self, sequence, selects, abandoned_at):
        self.rates.note(*views(sequence, selects, abandoned_at))


@agent(**RULES)
class mabwiser_with_solver:
    """Takes the indices for u, and that of one more arm for q, and offers their optimum."""

    def __init__(self, revenue, c, max_length, rng, rule, alpha):
        self.revenue, self.c, self.max_length = revenue, c, max_length
        self.rates = Rates(len(revenue) + 1, rng, rule, alpha)

    def recommend(self):
        indices = self.rates.indices()
        guess = Instance(self.revenue, indices[:-1], 1 - indices[-1], self.c, self.max_length)
        return optimal_sequence(guess)

    def update(self, sequence, selects, abandoned_at):
        seen, selected = views(sequence, selects, abandoned_at)
        stayed = [int(place != abandoned_at) for place, x in enumerate(selected) if not x]
        self.rates.note(seen + [len(self.revenue)] * len(stayed), selected + stayed)
