"""`LiveLearner`: runs the simulator's counts, policy and solver on a `LiveState`.

`Recommender` and `Service` each hold one `LiveLearner`, and differ in how they store its state.
"""

import functools
import secrets
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from sbors.compiled.jit import compiled_for
from sbors.compiled.padding import copy, padded
from sbors.compiled.rng import RoundRng
from sbors.compiled.stream import new_stream
from sbors.core.adapt.findings import Findings, findings_of
from sbors.core.adapt.state import beliefs_in
from sbors.core.counts.basic import Counting
from sbors.core.counts.logistic import line_width
from sbors.core.counts.sharing import EVERYONE
from sbors.core.learning.batch import Batch, count_batch
from sbors.core.learning.learner import Learner
from sbors.core.model.instance import cap_of
from sbors.core.model.labels import Id, check_id
from sbors.core.model.solver import UNAVAILABLE, Solver
from sbors.core.model.visit import NOWHERE, Visit
from sbors.core.users.interface import NO_SEGMENT, Caller
from sbors.live.learner.state import LiveState, filled
from sbors.util import limits
from sbors.util.arrays import Floats, Positions
from sbors.util.errors import InputError

_MAX_CACHED_SOLVERS = 16  # A solver is cached for each value of `max_length`, up to this many.
_ANYONE = Caller(NO_SEGMENT, np.zeros(0))


def _choose(
    policy: Learner, counts: Counting, solver: Solver, user: Caller, t: int, out: Positions
) -> int:
    """Guess u and q, and solve for the best sequence. Write it to `out`, and return its length."""
    sequence, _ = solver.best_sequence(policy.guess(counts.seen_for(user), t))
    copy(sequence, out)
    return len(sequence)


def _count(counts: Counting, user: Caller, visit: Visit) -> None:
    counts.add(user, visit)


def _derive(counts: Any) -> None:
    counts.derive()


class LiveLearner:
    """A learner for real users. It is not thread-safe, and an InputError leaves it unchanged.

    Compiled code holds references to the state's arrays. To change the items or segments, get the
    state from the method `state_to_change`, which makes the learner renew those references.
    """

    def __init__(self, state: LiveState, *, seeded: bool = False) -> None:
        self.state, self.seeded, self._is_built = state, seeded, False

    def caller(self, segment: object, features: object) -> Caller:
        """Validate a user's segment and features. Return the two together as a `Caller`.

        The state's arrays grow if the segment is new, or if this is the first user with features.
        """
        state, (policy, _, options) = self.state, self.state.setting
        if segment is None and features is None and not policy.needs_features:
            return _ANYONE
        name = None if segment is None else str(check_id(segment, "a segment"))
        x = _ANYONE.features if features is None else limits.FEATURE.array("features", features)
        if policy.needs_features:
            if features is None:
                raise InputError(f"{policy.name} needs the user's features")
            if not state.features:
                self.state_to_change().make_room(features=len(x))
            if len(x) != state.features:
                earlier = f"earlier ones had {state.features}"
                raise InputError(f"features has {len(x)} numbers, but {earlier}")
            return Caller(NO_SEGMENT, x.copy())
        if name is None or options.sharing == "all":
            return _ANYONE
        return Caller(self._number_of(name), _ANYONE.features)

    def _number_of(self, segment: str) -> int:
        if segment not in self.state.segments:
            self.state_to_change().make_room(segments=[segment])
        return self.state.segments[segment]

    def add_segments(self, give_rows: Callable[[LiveState], list[str]]) -> None:
        """Add segments without recomputing the other segments' counts.

        The callback `give_rows` gives each new segment an empty row of the sums, and returns the
        new segments' names. With `adapt`, each new segment starts from the counts of all users,
        multiplied by 1 / (1 + nρ), where n is the number of observations in those counts.
        """
        self.build()
        earlier: Any = self._counts
        names = give_rows(state := self.state_to_change())
        if state.setting.options.adapt:
            self.build(counts_so_far=earlier.state.counts)
            counts, scatter = self._counts.state.counts, beliefs_in(state.beliefs).segment_scatter
            everyone = np.maximum(counts[EVERYONE], 0)
            weights = 1 / (1 + everyone.sum(axis=-1) * scatter)
            counts[[1 + state.segments[name] for name in names]] = weights[..., None] * everyone

    def choose(
        self, user: Caller, allowed: Any, max_length: int | None, left_out: Sequence[str] = ()
    ) -> list[Id]:
        """Return the items to show to a user, in order.

        `allowed` is None, or a mask over the items on offer. Items in `left_out` are also excluded.
        """
        state = self.state
        if not len(state.offered):
            return []
        self.build()
        default = self._policy.problem
        cap = min(max_length or default.max_length, default.max_length)
        if cap not in self._with_cap:
            if len(self._with_cap) >= _MAX_CACHED_SOLVERS:
                self._with_cap.popitem()
            problem = default._replace(r=padded(default.r), max_length=cap)
            solver = state.setting.solver(problem)
            self._with_cap[cap] = self._policy._replace(problem=problem), solver
        policy, solver = self._with_cap[cap]
        revenue = policy.problem.r
        revenue[:] = default.r if allowed is None else np.where(allowed, default.r, UNAVAILABLE)
        for item in left_out:
            if (position := self._position_of.get(item)) is not None:
                revenue[position] = UNAVAILABLE
        t = max(state.recommended, state.answered) + 1
        try:
            length = self._choose(policy, self._counts, solver, user, t, self._out)
        except Exception as error:
            raise state.setting.policy.blame(error) from None
        state.recommended = t
        return list(map(state.ids.__getitem__, state.offered[self._out[:length]].tolist()))

    @functools.cached_property
    def _position_of(self) -> dict[str, int]:
        return {str(item): position for position, item in enumerate(self.state.items)}

    def count(self, user: Caller, visit: Visit) -> None:
        self.build()
        self._count(self._counts, user, visit)

    def count_all(self, batch: Batch) -> None:
        self.build()
        arguments = self._counts, batch, np.zeros_like(batch.items)
        compiled_for(count_batch, *arguments, allocates=False)(*arguments)

    def derive(self) -> None:
        """Recompute the policy's counts, after the state's sums were edited directly."""
        self.build()
        self._derive(self._counts)

    def findings(self) -> Findings:
        state, options = self.state, self.state.setting.options
        if not options.adapt:
            raise InputError("only a learner with adapt=True has findings")
        return findings_of(state.sums, beliefs_in(state.beliefs), options, state.answered)

    def reseed(self, seed: int | None) -> None:
        state, policy = self.state, self.state.setting.policy
        root = secrets.randbits(64) if seed is None else int(limits.SEED.check("seed", seed))
        state.stream[:] = new_stream(0, root, "policy", policy.name)
        self.seeded = seed is not None
        for memory in state.memories if policy.built_in else []:
            RoundRng(state.stream, memory).forget()

    def reseed_if_unseeded(self) -> None:
        """Draw a new random seed unless the caller gave one, so that copies draw differently."""
        if not self.seeded:
            self.reseed(None)

    def state_to_read(self) -> LiveState:
        """Return the state, after copying the policy's guesses and per-item variables into it."""
        if self._is_built:
            offered = self.state.offered
            self.state.guesses[offered] = self._platform.guesses[: len(offered)]
            self.state.item_memory[offered] = self._platform.item_memory
        return self.state

    def state_to_change(self) -> LiveState:
        state, self._is_built = self.state_to_read(), False
        return state

    def take_counts_of(self, other: LiveState) -> None:
        """Replace this learner's state by `other`, but keep the present random number stream.

        If both states have the same policy and parameters, also keep the policy's guesses and the
        variables that the policy stores between rounds.
        """
        mine = self.state_to_change()
        other.stream = mine.stream.copy()
        if other.setting[:2] == mine.setting[:2]:
            pairs = [(slot, other.find(item)) for slot, item in enumerate(mine.ids)]
            old, new = np.array([x for x in pairs if x[1] is not None], int).reshape(-1, 2).T
            other.guesses[new] = mine.guesses[old]
            other.item_memory[new] = mine.item_memory[old]
            other.memories[0] = mine.memories[0]
            for name in mine.segments.keys() & other.segments.keys():
                other.memories[1 + other.segments[name]] = mine.memories[1 + mine.segments[name]]
        self.state = other

    def build(self, counts_so_far: Floats | None = None) -> None:
        """Build and compile the counts, policy and solver, unless they are up to date.

        Call this ahead of time, so that no request has to wait for the compiler.
        """
        if self._is_built:
            return
        state, offered = self.state, self.state.offered
        policy, _, options = setting = state.setting
        sums, features = state.sums, state.features
        # The number of features is unknown before the first user, so compile with one feature.
        if policy.needs_features and not features:
            features, sums = 1, np.zeros((*sums.shape[:2], line_width(1)))
        cap, kept = cap_of(state.max_length, len(offered)), (sums, state.clock, state.beliefs)
        counts: Any = setting.counting(kept, state.lines, offered, features, cap)
        self._counts = counts
        known = state.revenue[offered], state.c, state.max_length
        memory = state.stream, state.lines, state.memories, state.beliefs
        self._policy, self._platform = setting.start(known, *memory)
        self._platform.guesses[: len(offered)] = state.guesses[offered]
        self._platform.item_memory[:] = state.item_memory[offered]
        self._out, self._with_cap = offered.copy(), dict[int, Any]()
        self.__dict__.pop("_position_of", None)

        user = Caller(NO_SEGMENT, np.zeros(features))
        arguments = self._policy, counts, setting.solver(self._policy.problem), user, 1, self._out
        self._choose = compiled_for(_choose, *arguments, allocates=False)
        visit = Visit(self._out, self._out, NOWHERE, 0, True, 0.0)
        self._count = compiled_for(_count, counts, user, visit, allocates=False)
        derives = policy.needs_features or options.adapt or options.sharing == "partial"
        self._derive = compiled_for(_derive, counts, allocates=False) if derives else lambda _: None
        if counts_so_far is not None:
            filled(counts.state.counts, counts_so_far)
        elif policy.needs_features or options.adapt:
            self._derive(counts)
        self._is_built = True
