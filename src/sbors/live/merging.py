"""Adding one recommender's news to the state of a file that several share."""

import numpy as np

from sbors.errors import InputError
from sbors.live.history import History, Mark
from sbors.live.state import LiveState


def merge(mine: LiveState, history: History, news: Mark, theirs: LiveState) -> None:
    """Change `theirs` into the state that both have afterwards."""
    _check_alike(mine, theirs)
    new_items = [item for item in mine.ids if theirs.find(item) is None]
    known = len(theirs.ids)
    theirs.make_room(
        new_items, [s for s in mine.segments if s not in theirs.segments], mine.features
    )
    slots = np.array([theirs.slot(item) for item in mine.ids], np.int64)
    rows = np.array([0, *(1 + theirs.segments[name] for name in mine.segments)])

    theirs.pass_time(news.answered)
    theirs.sums[np.ix_(rows, theirs.lines_of(slots), np.arange(news.sums.shape[2]))] += news.sums
    theirs.recommended += news.recommended
    _merge_items(mine, history, theirs, slots, slots >= known)

    # Draws and what the policy remembers belong to each worker.
    theirs.stream = mine.stream.copy()
    if not mine.setting.options.adapt:  # What `adapt` has found goes with the file's memories.
        theirs.found = mine.found.copy()
    theirs.memories[rows] = mine.memories
    theirs.guesses[slots], theirs.item_memory[slots] = mine.guesses, mine.item_memory


def _merge_items(
    mine: LiveState, history: History, theirs: LiveState, slots: np.ndarray, new: np.ndarray
) -> None:
    """The file's items and revenues hold, except where I have changed them or it lacks them."""
    if not history.from_file:  # An item that it knows only from a log is one that it lacks.
        new = new | (~np.isin(slots, theirs.offered) & (theirs.revenue[slots] == 0))
    priced, switched = new.copy(), new.copy()
    priced[list(history.priced)], switched[list(history.switched)] = True, True
    theirs.revenue[slots[priced]] = mine.revenue[priced]

    wanted = mine.offered[switched[mine.offered]]
    unwanted = np.setdiff1d(slots[switched], slots[wanted])
    staying = theirs.offered[~np.isin(theirs.offered, unwanted)]
    theirs.offered = np.append(staying, slots[wanted][~np.isin(slots[wanted], staying)])
    theirs.check_offered(len(theirs.offered))
    for slot in mine.offered.tolist():  # Each caller gets its ids back as it gave them.
        if theirs.ids[slots[slot]] != mine.ids[slot]:
            theirs.rename(int(slots[slot]), mine.ids[slot])


def _check_alike(mine: LiveState, theirs: LiveState) -> None:
    ours, others = (
        {
            **state.setting.options._asdict(),
            **state.setting.parameters,
            "c": state.c,
            "max_length": state.max_length,
            "the number of features": state.features or mine.features or theirs.features,
        }
        for state in (mine, theirs)
    )
    for key, value in ours.items():
        if others[key] != value:
            raise InputError(
                f"was saved with {key} = {others[key]}, but this recommender has {value}; all that "
                "share a file need the same setting"
            )
