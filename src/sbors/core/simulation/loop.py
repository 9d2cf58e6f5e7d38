"""The loop of the paper's Algorithms 1 to 3, which Numba compiles for any users and policy."""

from sbors.compiled.rng import Rng
from sbors.core.counts.basic import Counting
from sbors.core.learning.learner import Learner
from sbors.core.model.solver import Solver
from sbors.core.simulation.record import Record
from sbors.core.users.interface import Users


def play(
    users: Users,
    counts: Counting,
    policy: Learner,
    solver: Solver,
    rng: Rng,
    record: Record,
    all_alike: bool,
    first: int,
    last: int,
) -> None:
    """Simulate the rounds from `first` to `last`, inclusive. `rng` drives the users' behaviour."""
    regret = 0.0
    for t in range(first, last + 1):
        user = users.next(t, rng)

        guess = policy.guess(counts.seen_for(user), t)  # (a) posterior sampling, or optimism
        sequence, changed = solver.best_sequence(guess)  # (b) sequence selection
        visit = user.visit(sequence, rng, record.scratch)
        counts.add(user, visit)  # (c) posterior update

        # With identical users and an unchanged sequence, the previous round's regret still holds.
        if changed or not all_alike or t == first:
            regret = user.best_payoff - user.payoff(sequence)
        record.add(t, user, guess, sequence, visit, regret)
