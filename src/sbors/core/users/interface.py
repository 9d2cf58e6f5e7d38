"""What the loop asks of a user model."""

from typing import NamedTuple, Protocol, runtime_checkable

from sbors.compiled.rng import Rng
from sbors.core.model.visit import Visit
from sbors.util.arrays import Floats, Positions

NO_SEGMENT = -1


class Visitor(Protocol):
    """What the platform can see of a user. The paper's learner looks at neither."""

    @property
    def segment(self) -> int:
        """The number of the user's segment, from 0, or NO_SEGMENT."""

    @property
    def features(self) -> Floats:
        """The vector x. It may be empty."""


class Caller(NamedTuple):
    """A live user, of whom nothing else is known."""

    segment: int
    features: Floats


class User(Visitor, Protocol):
    """One person. `alike.CascadeUser` behaves as the paper says."""

    @property
    def best(self) -> Positions:
        """The optimal sequence for this user."""

    @property
    def best_payoff(self) -> float:
        """What that sequence earns."""

    def payoff(self, sequence: Positions) -> float:
        """What a sequence earns from this user, in expectation."""

    def visit(self, sequence: Positions, rng: Rng, room: Positions) -> Visit:
        """What this user does with a sequence. `room` has space for the places of the selects."""


class Users(Protocol):
    """The users of one run: a NamedTuple under `@part`, so that the loop can be compiled."""

    def next(self, t: int, rng: Rng) -> User:
        """The user of round t, from 1."""


class Traits(NamedTuple):
    """What sets a user model apart from the paper's. A model gives them as its `traits`."""

    segments: int = 0
    features: int = 0  # the length of x
    exact: bool = True  # If not, regret is against the best sequence that a search found.


@runtime_checkable
class UserModel(Protocol):
    """What `simulate` takes besides an Instance: what the platform knows, and its users."""

    @property
    def revenue(self) -> Floats: ...

    @property
    def c(self) -> float: ...

    @property
    def max_length(self) -> int | None: ...

    def users(self) -> Users:
        """Start a run."""
