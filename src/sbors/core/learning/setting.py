"""`Setting`: a policy with its parameters and options, which builds a learner's components."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from sbors.compiled.bound import bind
from sbors.compiled.padding import padded
from sbors.compiled.stream import Stream
from sbors.core.adapt import counting as adapt
from sbors.core.adapt.state import first_beliefs
from sbors.core.counts.logistic import Posteriors, line_width, posteriors_of
from sbors.core.counts.options import Options
from sbors.core.counts.patience import COMMON, Lines, columns_for, new_lines
from sbors.core.counts.tally import Tally, tally_of
from sbors.core.learning.adaptive import adapted, either_solver
from sbors.core.learning.learner import new_learner
from sbors.core.learning.policy import Policy
from sbors.core.learning.state import Platform
from sbors.core.model.instance import cap_of
from sbors.core.model.problem import Problem
from sbors.core.model.solver import new_solver
from sbors.core.parameters import Value, encode
from sbors.core.users.interface import Traits
from sbors.util import limits
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError


class Setting(NamedTuple):
    """A policy with validated values for its parameters and options."""

    policy: Policy
    parameters: Mapping[str, Value]
    options: Options

    @property
    def is_plain(self) -> bool:
        """Whether the learner counts as in the paper: with default options and no features."""
        return not (self.options.non_default or self.policy.needs_features)

    def check_for(self, traits: Traits, items: int, max_length: int | None) -> None:
        """Raise InputError if the setting does not suit these users or exceeds a size limit."""
        if self.policy.needs_features and not traits.features:
            raise InputError(f"{self.policy.name} needs users with features")
        if self.options.sharing in ("none", "partial") and not traits.segments:
            raise InputError(f"sharing: {self.options.sharing} needs users in segments")
        if self.options.patience == "place":
            limits.check_places(items, max_length)
        if self.options.adapt:
            limits.check_adapt(items, traits.segments)

    def lines(self, max_length: int | None) -> Lines:
        """Return the layout of the sums, which says where each u and each q is counted."""
        if self.options.adapt:
            return Lines(COMMON, adapt.PLACE_LINES)
        return new_lines(self.options.patience, max_length)

    def zero_sums(self, traits: Traits, lines: Lines, items: int) -> tuple[Floats, Positions]:
        """Return a new learner's sums, and the counters of users that time decay. All are 0."""
        rows = 1 + (traits.segments if self.options.sharing != "all" else 0)
        width = line_width(traits.features if self.policy.needs_features else 0)
        width = adapt.line_width(self.options) if self.options.adapt else width
        return np.zeros((rows, lines.of_u(items), width)), np.zeros(1 + rows, np.int64)

    def first_beliefs(self) -> Floats:
        """Return the initial estimates of `adapt`, or without `adapt` a ρ of 0 for u and for q."""
        return first_beliefs() if self.options.adapt else np.zeros(2)

    def counting(
        self,
        arrays: tuple[Floats, Positions, Floats],
        lines: Lines,
        items: Positions,
        features: int,
        cap: int,
    ) -> Tally | Posteriors | adapt.Adaptive:
        """Return the object that counts visits, and updates the three `arrays` in place.

        The arrays are the sums, the counters of users, and the estimates of `adapt` or of ρ.
        """
        sums, clock, beliefs = arrays
        if self.options.adapt:
            by_place = len(items) * cap <= limits.MAX_PLACE_TABLE
            return adapt.adaptive_of(sums, clock, beliefs, self.options, items, by_place)
        parts = sums, clock, self.options, lines, columns_for(lines, items)
        if self.policy.needs_features:
            return posteriors_of(*parts, features, float(self.parameters["prior_sd"]))
        return tally_of(*parts, beliefs)

    def start(
        self,
        known: tuple[Floats, float, int | None],
        stream: Stream,
        lines: Lines,
        memories: Floats,
        beliefs: Floats,
    ) -> tuple[Any, Platform]:
        """Return a new learner, and its policy's inputs. `known` is (revenues, c, max_length)."""
        (revenue, c, max_length), policy = known, self.policy
        items, adapts = len(revenue), self.options.adapt
        columns = 2 * items + 1 if adapts else len(columns_for(lines, np.arange(items)))
        platform = Platform(
            # A built-in policy guesses each q like an extra item, so give each q a revenue of 0.
            padded(np.append(revenue, np.zeros(columns - items)))[:items],
            float(c),
            cap_of(max_length, items),
            np.append(encode(policy.parameters, self.parameters), adapts),
            stream,
            memories,
            np.zeros((items, policy.item_memory)),
            padded(np.ones(columns)),
        )
        learner = new_learner(bind(policy.step(), platform), platform, lines.patience)
        return adapted(learner, beliefs, platform.parameters) if adapts else learner, platform

    def solver(self, problem: Problem) -> Any:
        """Return a solver for the problems that this setting's learner produces."""
        return either_solver(problem) if self.options.adapt else new_solver(problem)
