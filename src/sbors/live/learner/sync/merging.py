"""Merging one recommender's new visits into the state in a shared file."""

import os
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np
from filelock import FileLock

from sbors.live.learner.live_learner import LiveLearner
from sbors.live.learner.snapshot import Snapshot, read_snapshot, write_snapshot
from sbors.live.learner.starting import warn_if_overruled, with_setting
from sbors.live.learner.state import LiveState
from sbors.live.learner.storing import restored, restored_counts, saved_name, snapshot_of
from sbors.live.learner.sync.history import LOG, History
from sbors.tables.formats.source import FilePath
from sbors.util.errors import InputError, at

_LOCK_TIMEOUT = 120  # how many seconds `sync` waits for another process to unlock the file


def locked(path: FilePath) -> FileLock:
    return FileLock(f"{os.path.realpath(path)}.lock", _LOCK_TIMEOUT, poll_interval=0.005)


def sync(
    path: FilePath,
    learner: LiveLearner,
    history: History,
    adopt: Callable[[LiveLearner, History], None],
) -> None:
    """Merge a learner's new visits into the file at `path`, which the caller must have locked.

    The callback `adopt` gets the merged learner and history if and only if the file was written.
    """
    file = Path(os.path.realpath(path))
    if history.path not in (None, str(file)) and Path(history.path or "").exists():
        raise InputError(
            f"{path}: this recommender syncs with {history.path}, and with two files each "
            "would miss visits; for a copy, call save"
        )
    after, merged = LiveLearner(learner.state_to_change(), seeded=learner.seeded), history.merged
    before = file.stat() if file.exists() else None
    if before and before.st_size:
        saved = read_snapshot(path)
        with at(str(path)):
            after.take_counts_of(_merged_state(after.state, history, saved, str(file), str(path)))
        merged = saved.merged
    after.derive()
    merged = history.including(merged)
    history = History.starting(after.state, merged, path=str(file))
    try:
        write_snapshot(path, snapshot_of(after.state, after.seeded, merged))
    finally:  # Even after Ctrl-C, the recommender must take the merged state if the file has it.
        if file.exists() and not (before and os.path.samestat(before, file.stat())):
            adopt(after, history)
    after.reseed_if_unseeded()


def _merged_state(
    mine: LiveState, history: History, saved: Snapshot, path: str, name: str
) -> LiveState:
    """Return the merge of the recommender's state `mine` and the file's snapshot `saved`.

    A newly constructed recommender overrides the file's c, `max_length` and algorithm. A
    recommender that was loaded, or has synced before, takes those three from the file.
    """
    policy = mine.setting.policy
    if saved.algorithm == saved_name(policy):
        theirs = restored(saved, policy)
    else:
        theirs = restored(saved, None) if history.from_file else restored_counts(saved)
    _check_alike(mine, theirs)
    unsynced = history.unsynced(mine, path, saved.merged)
    if not history.from_file:
        _warn(mine, history, theirs, saved, name)
    leader = theirs if history.from_file else mine
    setting = leader.setting, leader.c, leader.max_length
    theirs = with_setting(theirs, mine.setting, mine.c, mine.max_length)

    known, segments = len(theirs.ids), [s for s in mine.segments if s not in theirs.segments]
    new_items = [item for item in mine.ids if theirs.find(item) is None]
    theirs.make_room(new_items, segments, mine.features)
    slots = np.array([theirs.slot(item) for item in mine.ids], np.int64)
    rows = np.array([0, *(1 + theirs.segments[name] for name in mine.segments)])
    theirs.pass_time(unsynced.answered)
    columns = np.arange(unsynced.sums.shape[2])
    theirs.sums[np.ix_(rows, theirs.lines_of(slots), columns)] += unsynced.sums
    theirs.recommended += unsynced.recommended
    _merge_items(mine, history, theirs, slots, slots >= known)
    return with_setting(theirs, *setting)


def _merge_items(
    mine: LiveState, history: History, theirs: LiveState, slots: np.ndarray, new: np.ndarray
) -> None:
    """Apply the recommender's new items and item edits to `theirs`, the state from the file."""
    # The file has no revenue for an item that came only from a log, so treat that item as new.
    if not history.from_file:
        new = new | (~np.isin(slots, theirs.offered) & (theirs.revenue[slots] == 0))
    priced, switched = new.copy(), new.copy()
    priced[list(history.priced)], switched[list(history.switched)] = True, True
    theirs.revenue[slots[priced]] = mine.revenue[priced]

    wanted = mine.offered[switched[mine.offered]]
    unwanted = np.setdiff1d(slots[switched], slots[wanted])
    staying = theirs.offered[~np.isin(theirs.offered, unwanted)]
    theirs.offered = np.append(staying, slots[wanted][~np.isin(slots[wanted], staying)])
    theirs.check_offered(len(theirs.offered))
    # An id may be 101 in the recommender and "101" in the file. Keep the recommender's form.
    for slot in mine.offered.tolist():
        if theirs.ids[slots[slot]] != mine.ids[slot]:
            theirs.rename(int(slots[slot]), mine.ids[slot])


def _check_alike(mine: LiveState, theirs: LiveState) -> None:
    ours, others = (
        {
            **state.setting.options._asdict(),
            "a logistic algorithm": state.setting.policy.needs_features,
            "the number of features": state.features or mine.features or theirs.features,
        }
        for state in (mine, theirs)
    )
    for key, value in reversed(ours.items()):
        if others[key] != value:
            raise InputError(
                f"was saved with {key} = {others[key]}, but this recommender has {value}; to keep "
                "its counts, give it as log= to a recommender that syncs to a new file"
            )


def _warn(mine: LiveState, history: History, theirs: LiveState, saved: Snapshot, name: str) -> None:
    """Warn where the arguments of `Recommender(...)` disagree with the file that it syncs with."""
    given = [slot for slot in mine.offered.tolist() if slot not in history.priced]
    edited = {mine.ids[slot] for slot in history.priced | history.switched}
    warn_if_overruled({mine.ids[slot]: mine.revenue[slot] for slot in given}, theirs, name, edited)
    if any(x.startswith(LOG) and x not in saved.merged.writers for x in history.merged.writers):
        note = "is there already, so the starting log is not counted; add new logs with add_log"
        warnings.warn(f"{name}: {note}", stacklevel=4)
    policy, parameters, _ = mine.setting
    now = {
        "algorithm": saved_name(policy),
        "parameters": parameters,
        "c": mine.c,
        "max_length": mine.max_length,
    }
    for key, value in now.items():
        if value != getattr(saved, key):
            note = f"had {key} = {getattr(saved, key)}, and now has {value}; its counts are kept"
            warnings.warn(f"{name}: {note}", stacklevel=4)
