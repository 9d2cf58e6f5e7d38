"""Creating a live state, from a constructor's arguments or from a state with another setting."""

import math
import warnings
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from sbors.compiled.stream import new_stream
from sbors.core.adapt.review import users_between_reviews
from sbors.core.adapt.state import beliefs_in
from sbors.core.counts.fading import mean_kept
from sbors.core.counts.options import ADAPT, Options
from sbors.core.learning.policy import HORIZON, Policy
from sbors.core.learning.setting import Setting
from sbors.core.model.instance import check_max_length
from sbors.core.model.labels import Id
from sbors.live.learner.add_log import add_log, read_log_for
from sbors.live.learner.inputs import checked_items
from sbors.live.learner.snapshot import is_snapshot, read_snapshot
from sbors.live.learner.state import LiveState
from sbors.live.learner.storing import restored_counts
from sbors.live.learner.totals import add_totals, advance_clock, totals_of
from sbors.tables.columns import Columns
from sbors.util import limits
from sbors.util.digest import digest
from sbors.util.errors import InputError, at, some


def parse_keywords(
    policy: Policy, reading: dict[str, Any], parameters: dict[str, Any]
) -> tuple[Setting, Columns]:
    """Validate a learner's keyword arguments. Return its setting, and how to read its logs.

    `reading` has the keywords for reading logs, such as `columns`. If the policy has a parameter
    with the name of such a keyword, the value goes to the policy instead.
    """
    claimed = {k: x for k, x in reading.items() if x is not None and k in policy.parameters}
    parameters, reading = parameters | claimed, reading | dict.fromkeys(claimed)
    # Drop each option whose value is "adapt", so that the learner chooses it from the data.
    if parameters.get("adapt") is True:
        parameters = {
            name: value
            for name, value in parameters.items()
            if name in policy.parameters or name not in Options._fields or str(value) != ADAPT
        }
    titles = Columns(reading.pop("columns"), shared=True, **reading)
    setting = Setting(policy, *policy.settle(parameters))
    if policy.lacks_horizon(setting.parameters):
        raise InputError(f"{policy.name} needs {HORIZON}, the number of users that you expect")
    return setting, titles


def new_state(setting: Setting, revenue: Any, c: object, cap: object, titles: Columns) -> LiveState:
    """Validate the items, c and the length limit, and return a state with no visits."""
    state = LiveState(setting, limits.MONEY.check("c", c), check_max_length(cap, 0), new_stream())
    items = checked_items(revenue, titles)
    state.enter([item for item, _ in items], [r for _, r in items], [True] * len(items))
    return state


class PastData:
    """A log or a snapshot whose counts can be added to a state. `name` is a digest of the data."""

    def __init__(
        self, state: LiveState, source: Any, titles: Columns, encoding: str | None
    ) -> None:
        self._log, self._source = None, source
        if is_snapshot(source):
            saved = read_snapshot(source)
            with at(str(source)):
                self._state = restored_counts(saved)
            self.name = digest([list(map(str, self._state.ids)), totals_of(self._state).u.tolist()])
        else:
            self._log = log = read_log_for(state, source, titles, encoding)
            sums = log.by_item.tolist(), log.by_place.tolist()
            self.name = digest([log.items, log.segments, *sums])

    def add_to(self, state: LiveState) -> None:
        if self._log is not None:
            add_log(state, self._log)
        else:
            with at(str(self._source)):
                _add_state(state, self._state)


def with_setting(old: LiveState, setting: Setting, c: float, max_length: int | None) -> LiveState:
    """Return a state with the same items and counts, but a new setting, c and `max_length`."""
    if (setting, c, max_length) == (old.setting, old.c, old.max_length):
        return old
    state = LiveState(setting, c, max_length, old.stream.copy())
    state.enter(old.ids, old.revenue.tolist(), np.isin(range(len(old.ids)), old.offered).tolist())
    state.offered = old.offered.copy()
    _add_state(state, old)
    state.recommended = old.recommended
    return state


def _add_state(state: LiveState, old: LiveState) -> None:
    """Add the counts of `old` to `state`, converting them if the two states' options differ.

    Two states that both use `adapt` need no conversion, since their undecayed sums have the same
    layout whatever their other options are.
    """
    new, needs_features = state.setting, state.setting.policy.needs_features
    compatible = (new.options, state.lines) == (old.setting.options, old.lines)
    compatible |= new.options.adapt and old.setting.options.adapt
    compatible &= needs_features == old.setting.policy.needs_features
    if needs_features and old.answered and not (compatible and state.features in (0, old.features)):
        raise InputError(
            f"{new.policy.name} cannot reuse counts that were saved with other options or features"
        )
    is_new = not state.answered
    state.make_room([item for item in old.ids if state.find(item) is None])
    slots = np.array([state.slot(item) for item in old.ids], np.int64)
    if compatible:
        state.make_room(features=old.features)
        rows, _ = advance_clock(state, list(old.segments), old.answered)
        copies_all = is_new and new.options.half_life == old.setting.options.half_life
        sums = (old.current() if copies_all else old.observed())[: len(rows)]
        state.sums[np.ix_(np.array(rows), state.lines_of(slots), np.arange(sums.shape[2]))] += sums
        state.beliefs = old.beliefs.copy() if copies_all else state.beliefs
        # The options have changed, so backdate the last review to make the next one due at once.
        if copies_all and new.options != old.setting.options:
            beliefs = beliefs_in(state.beliefs)
            last = beliefs.last_review
            beliefs.last_review = max(last - math.ceil(users_between_reviews(last, len(rows))), 0)
    elif old.answered:
        # The old state's counts are already decayed, so cancel the decay that `add_totals` applies.
        half_life = max(x.setting.options.half_life or math.inf for x in (state, old))
        totals = totals_of(old).times(1 / mean_kept(np.float64(old.answered), half_life))
        add_totals(state, totals, slots, list(old.segments), old.answered)


def warn_if_overruled(
    given: Mapping[Id, float],
    stored: LiveState,
    name: str,
    edited: Collection[Id] = (),
    removed: Collection[str] = (),
) -> None:
    """Warn where the stored items and revenues override those `given` to a constructor.

    Items that the caller has `edited` since construction are not reported as extra. A stored item
    that has no revenue and is not on offer came from a log, unless it is listed in `removed`.
    """
    slots = {item: stored.find(item) for item in given}
    offered = set(stored.offered.tolist())
    known = {item: slot for item, slot in slots.items() if slot is not None}
    others = sorted(offered - {*known.values(), *map(stored.find, edited)})
    repriced = [x for x, k in known.items() if k in offered and stored.revenue[k] != given[x]]
    idle = {x: k for x, k in known.items() if k not in offered}
    gone = [x for x, k in idle.items() if stored.revenue[k] or str(x) in removed]
    notes = {
        "also offers {}; to stop that, call remove_item": [stored.ids[slot] for slot in others],
        "keeps its stored revenue for {}; to change it, call set_revenue": repriced,
        "has removed {}; to offer an item again, call add_item": gone,
    }
    for note, items in notes.items():
        if items:
            warnings.warn(f"{name}: {note.format(some(items))}", stacklevel=3)
