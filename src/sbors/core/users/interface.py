"""The protocols that a user model must implement for the simulation loop."""

from typing import NamedTuple, Protocol, runtime_checkable

from sbors.compiled.rng import Rng
from sbors.core.model.visit import Visit
from sbors.util.arrays import Floats, Positions

NO_SEGMENT = -1


class Visitor(Protocol):
    """A user's observable segment and features. The paper's algorithms ignore both."""

    @property
    def segment(self) -> int:
        """The zero-based index of the user's segment, or NO_SEGMENT."""

    @property
    def features(self) -> Floats:
        """The user's feature vector, which may be empty."""


class Caller(NamedTuple):
    """A real user of a live recommender, known only by segment and features."""

    segment: int
    features: Floats


class User(Visitor, Protocol):
    """One simulated user, who knows their optimal sequence and responds to offered sequences."""

    @property
    def best(self) -> Positions:
        """The optimal sequence for this user."""

    @property
    def best_payoff(self) -> float:
        """The expected payoff of this user's optimal sequence."""

    def payoff(self, sequence: Positions) -> float:
        """Return the expected payoff of offering the sequence to this user."""

    def visit(self, sequence: Positions, rng: Rng, scratch: Positions) -> Visit:
        """Simulate this user's visit. `scratch` is a buffer for the positions of the selections."""


class Users(Protocol):
    """The source of one run's users. For Numba, it must be a NamedTuple decorated with `@part`."""

    def next(self, t: int, rng: Rng) -> User:
        """Return the user of round t. Rounds start at 1."""


class Traits(NamedTuple):
    """A user model's numbers of segments and features, and whether its optimum is known exactly."""

    segments: int = 0
    features: int = 0  # the length of a user's feature vector
    # False if the optimal sequence that defines regret is only approximated, by local search.
    exact: bool = True


@runtime_checkable
class UserModel(Protocol):
    """A model of users that `simulate` accepts in place of an `Instance`."""

    @property
    def revenue(self) -> Floats: ...

    @property
    def c(self) -> float: ...

    @property
    def max_length(self) -> int | None: ...

    def users(self) -> Users:
        """Return the object that generates the simulated users of a new run."""
