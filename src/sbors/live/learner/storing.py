"""Converting between a live state and its snapshot."""

from collections.abc import Sequence

import numpy as np

from sbors.core.adapt.state import are_possible, beliefs_in
from sbors.core.counts.sharing import EVERYONE
from sbors.core.learning.policy import Policy
from sbors.core.learning.setting import Setting
from sbors.core.model.instance import check_max_length
from sbors.live.learner.inputs import checked_item
from sbors.live.learner.snapshot import (
    Item,
    Merged,
    SavedMark,
    Snapshot,
    SnapshotRow,
    packed,
    storable,
    unpacked,
)
from sbors.live.learner.state import LiveState
from sbors.live.learner.totals import totals_of
from sbors.policies import BUILT_IN, find_live_policy, find_policy
from sbors.util import limits
from sbors.util.errors import InputError


def snapshot_of(
    state: LiveState,
    seeded: bool = False,
    merged: Merged | None = None,
    marks: Sequence[SavedMark] = (),
) -> Snapshot:
    """Return the snapshot of a state. The items on offer come first."""
    policy, parameters, options = state.setting
    order, totals = state.in_order(), totals_of(state)
    counts = totals.u[EVERYONE, order].tolist()
    columns = state.revenue, state.guesses, state.item_memory
    revenue, guesses, item_memory = (column[order].tolist() for column in columns)
    items = [
        Item(
            name=state.ids[slot],
            revenue=revenue[k],
            selects=counts[k][0],
            skips=counts[k][1],
            guess=storable(guesses[k]),
            removed=k >= len(state.offered),
            memory=[storable(number) for number in item_memory[k]],
        )
        for k, slot in enumerate(order.tolist())
    ]
    memories = [[storable(number) for number in row] for row in state.memories.tolist()]
    rows = [
        SnapshotRow(
            segment=segment,
            faded=int(state.clock[1 + row]),
            memory=memories[row],
            lines=packed(state.sums[row, state.lines_of(order)]),
        )
        for row, segment in enumerate([None, *state.segments])
        if not state.setting.is_plain
    ]
    return Snapshot(
        algorithm=saved_name(policy),
        parameters=dict(parameters),
        options=options.non_default,
        c=state.c,
        max_length=state.max_length,
        recommended=state.recommended,
        answered=state.answered,
        stays=totals.q[EVERYONE, 0],
        leaves=totals.q[EVERYONE, 1],
        stream=f"{int(state.stream[0]):016x}",
        seeded=seeded,
        memory=memories[EVERYONE],
        merged=merged or Merged(),
        marks=list(marks),
        features=state.features,
        found=state.beliefs.tolist(),
        items=items,
        rows=rows,
    )


def restored(saved: Snapshot, algorithm: Policy | None) -> LiveState:
    """Validate a snapshot, and return the state that it holds."""
    policy = _saved_policy(saved.algorithm, algorithm)
    setting = Setting(policy, *policy.settle(saved.options | saved.parameters))
    known = limits.MONEY.check("c", saved.c), check_max_length(saved.max_length, 0)
    state = LiveState(setting, *known, np.array([int(saved.stream, 16)], np.uint64))
    items = [checked_item(item.name, item.revenue) for item in saved.items]
    offered = [not item.removed for item in saved.items]
    state.enter([name for name, _ in items], [revenue for _, revenue in items], offered)
    for slot, item in enumerate(saved.items):
        if len(item.memory) not in (0, policy.item_memory):
            raise InputError(
                f"holds {len(item.memory)} numbers for {item.name!r}, but the policy's "
                f"item_memory is {policy.item_memory}"
            )
        state.item_memory[slot, : len(item.memory)] = [float(number) for number in item.memory]
    state.guesses[:] = [float(item.guess) for item in saved.items]
    state.recommended, state.clock[:] = saved.recommended, saved.answered
    beliefs, options = np.array(saved.found), setting.options
    is_complete = len(beliefs) == len(state.beliefs)
    if not is_complete or (options.adapt and not are_possible(beliefs_in(beliefs), options)):
        raise InputError("is damaged: the key 'found' does not fit its options")
    state.beliefs[:] = saved.found
    state.memories[EVERYONE] = [float(number) for number in saved.memory]
    if not setting.is_plain:
        _read_rows(state, saved)
    else:
        counts = [(item.selects, item.skips) for item in saved.items]
        state.sums[EVERYONE] = [(saved.stays, saved.leaves), *counts]
    return state


def restored_counts(saved: Snapshot) -> LiveState:
    """Restore a snapshot to read its counts. A custom policy is replaced by built-in `greedy`."""
    if saved.algorithm.startswith("custom:"):
        items = [item.model_copy(update={"memory": []}) for item in saved.items]
        saved = saved.model_copy(update={"algorithm": "greedy", "parameters": {}, "items": items})
    return restored(saved, None)


def _read_rows(state: LiveState, saved: Snapshot) -> None:
    segments = dict.fromkeys(str(row.segment) for row in saved.rows[1:])
    state.make_room(segments=list(segments), features=saved.features)
    rows = len(state.sums)
    damaged = InputError("is damaged: its rows do not fit its items, options and users")
    if len(saved.rows) != rows or rows != 1 + len(segments):
        raise damaged
    for k, row in enumerate(saved.rows):
        lines = unpacked(row.lines, state.sums[k].shape)
        if lines is None or not np.isfinite(lines).all() or (lines[:, :2] < 0).any():
            raise damaged
        state.sums[k], state.clock[1 + k] = lines, min(row.faded, saved.answered)
        state.memories[k] = [float(number) for number in row.memory]


def saved_name(policy: Policy) -> str:
    """Return a policy's name in snapshots. A prefix keeps custom names apart from built-in ones."""
    return policy.name if policy.built_in else f"custom:{policy.name}"


def _saved_policy(name: str, given: Policy | None) -> Policy:
    if given is None:
        if name.startswith("custom:"):
            raise InputError(f"was saved with your own policy ({name}); pass it as algorithm=")
        return find_policy(name, BUILT_IN)
    policy = find_live_policy(given)
    if name != saved_name(policy):
        raise InputError(f"was saved with the algorithm {name}, not {policy.name}")
    return policy
