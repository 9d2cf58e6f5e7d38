"""A policy with its parameters and options, and the parts of the loop that they call for."""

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
    """All that a user chooses about a learner. Its parts have been checked."""

    policy: Policy
    parameters: Mapping[str, Value]
    options: Options

    @property
    def is_plain(self) -> bool:
        """Whether the paper's counts are all that it needs."""
        return not (self.options.non_default or self.policy.needs_features)

    def check_for(self, traits: Traits, items: int, max_length: int | None) -> None:
        """Refuse a setting that makes no sense for these users."""
        if self.policy.needs_features and not traits.features:
            raise InputError(f"{self.policy.name} needs users with features")
        if self.options.sharing in ("none", "partial") and not traits.segments:
            raise InputError(f"sharing: {self.options.sharing} needs users in segments")
        if self.options.patience == "place":
            limits.check_places(items, max_length)
        if self.options.adapt:
            limits.check_adapt(items, traits.segments)

    def lines(self, max_length: int | None) -> Lines:
        """Return which line of the sums counts what."""
        if self.options.adapt:
            return Lines(COMMON, adapt.PLACE_LINES)
        return new_lines(self.options.patience, max_length)

    def no_sums(self, traits: Traits, lines: Lines, items: int) -> tuple[Floats, Positions]:
        """Return the sums and the clock of a learner that has seen nothing."""
        rows = 1 + (traits.segments if self.options.sharing != "all" else 0)
        width = line_width(traits.features if self.policy.needs_features else 0)
        width = adapt.line_width(self.options) if self.options.adapt else width
        return np.zeros((rows, lines.of_u(items), width)), np.zeros(1 + rows, np.int64)

    def first_beliefs(self) -> Floats:
        """Return what the counts keep besides their sums: the two ρ, or the beliefs of `adapt`."""
        return first_beliefs() if self.options.adapt else np.zeros(2)

    def counting(
        self,
        kept: tuple[Floats, Positions, Floats],
        lines: Lines,
        items: Positions,
        features: int,
        cap: int,
    ) -> Tally | Posteriors | adapt.Adaptive:
        """Return the way of counting that works in these sums, clock and beliefs."""
        sums, clock, beliefs = kept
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
        """Set the policy to work on some revenues, c and cap."""
        (revenue, c, max_length), policy = known, self.policy
        items, adapts = len(revenue), self.options.adapt
        columns = 2 * items + 1 if adapts else len(columns_for(lines, np.arange(items)))
        platform = Platform(
            # A formula may read a revenue for every column, and gets 0 for those of q.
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
        """Return the solver for a learner's problems."""
        return either_solver(problem) if self.options.adapt else new_solver(problem)
