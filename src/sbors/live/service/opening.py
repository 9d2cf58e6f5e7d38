"""What a service's constructor does: make the store, or bring it into line with the keywords."""

import json
import secrets
import warnings
from typing import Any, NamedTuple

from sbors.core.counts.options import ADAPT
from sbors.core.learning.policy import Policy
from sbors.core.model.instance import check_max_length
from sbors.live.learner.inputs import checked_items
from sbors.live.learner.snapshot import is_snapshot, read_snapshot
from sbors.live.learner.starting import Past, changed, new_state, settled, warn_if_overruled
from sbors.live.learner.state import LiveState
from sbors.live.learner.storing import restored, restored_counts, saved_name
from sbors.live.rules import Rules
from sbors.live.service.replica import Replica, create_store
from sbors.live.service.segments import offer_item
from sbors.live.service.send_limits import note_earlier_offers
from sbors.policies import RECOMMENDED, find_policy
from sbors.store import schema
from sbors.store.database import Database
from sbors.tables.columns import Columns
from sbors.util import limits
from sbors.util.errors import InputError, at


class Given(NamedTuple):
    """The constructor's keywords. What is None, or not in `setting`, stays as it is stored."""

    revenue: Any
    c: float | None
    policy: Policy | None
    setting: dict[str, Any]  # `max_length`, the parameters and the options
    rules: dict[str, Any]  # those of `Rules.keywords`
    log: Any
    encoding: str | None
    reading: dict[str, Any]  # `columns`, `events` and `where`


def open_store(database: Database, given: Given) -> Replica:
    """Return a replica that is up to date."""
    is_there = schema.version_of(database)
    is_new = not is_there and create_store(database, *_first_state(database, given))
    schema.migrate(database)
    replica = Replica(database, given.policy)
    if is_new:
        return replica
    if given.policy is None:
        replica.check_policy()
    if given.log is not None and not replica.rules.has_log:
        note = "is there already, so the starting log is not counted; add it once with add_log"
        warnings.warn(f"{database.name}: {note}", stacklevel=3)

    items: dict[Any, float] = {}
    if given.revenue is not None:
        items = dict(checked_items(given.revenue, Columns(given.reading["columns"], shared=True)))
        warn_if_overruled(items, replica.state, database.name, removed=_removed(database))
    before, old = keywords_of(replica), replica.rules
    new = old.updated(replica.state, given.rules | {"baseline": None})
    has_new_limit = new.longest_limit and (
        max(new.rests) > max(old.rests)
        or new.repeat_after > old.repeat_after
        or new.holdout < old.holdout
    )
    if has_new_limit:  # This is done first, in case the process is killed, and again for the rest.
        note_earlier_offers(database, new)
    replica.replace(lambda: _wanted(database, replica, given, items))
    if has_new_limit:
        note_earlier_offers(database, new)
    if new.wait < old.wait:
        sooner = "UPDATE sbors_offers SET due = time + ? WHERE due > time + ?"
        database.run(sooner, new.wait, new.wait)
    ends_trial = old.trial not in (None, replica.rules.trial)
    _warn_of_changes(database.name, before, keywords_of(replica), ends_trial)
    return replica


def keywords_of(replica: Replica) -> dict[str, Any]:
    """Return the store's setting, under the names of the constructor's keywords."""
    state, rules = replica.state, replica.rules
    options = state.setting.options._asdict()
    if options["adapt"] and options["half_life"] is None:
        options["half_life"] = ADAPT
    chosen = {"c": state.c, "max_length": state.max_length, "algorithm": replica.algorithm}
    return {**chosen, **options, **state.setting.parameters, **rules.keywords}


def _warn_of_changes(name: str, old: dict[str, Any], new: dict[str, Any], ends_trial: bool) -> None:
    """A worker that restarts with yesterday's constructor would otherwise undo them in silence."""
    changes = [f"{k} from {old[k]!r} to {new[k]!r}" for k in old if k in new and old[k] != new[k]]
    if changes:
        lift = ". The lift is now that of another comparison; `sbors lift` shows both" * ends_trial
        note = f"changed for all processes: {', '.join(changes)}{lift}"
        warnings.warn(f"{name}: {note}", stacklevel=4)


def _removed(database: Database) -> set[str]:
    return {json.loads(item) for (item,) in database.run("SELECT item FROM sbors_removed")}


def _first_state(database: Database, given: Given) -> tuple[LiveState, Rules]:
    """A saved state brings its items and setting, unless the keywords say otherwise."""
    if is_snapshot(given.log) and (given.revenue is None or given.c is None):
        saved = read_snapshot(given.log)
        with at(str(given.log)):
            state = restored_counts(saved) if given.policy else restored(saved, None)
            adapts = not (given.policy or state.setting.policy).needs_features
            state = _as_given(state, given._replace(setting={"adapt": adapts} | given.setting))
        items = {} if given.revenue is None else dict(checked_items(given.revenue, Columns()))
        state = _with_items(state, items, set())
    elif given.revenue is None or given.c is None:
        raise InputError(f"{database.name}: holds no store yet; to make one, give revenue and c")
    else:
        policy = given.policy or find_policy(RECOMMENDED)
        adapts = not (policy.needs_features or "adapt" in policy.parameters)
        keywords = ({"adapt": True} if adapts else {}) | given.setting
        cap = keywords.pop("max_length", None)
        setting, titles = settled(policy, given.reading, keywords)
        state = new_state(setting, given.revenue, given.c, cap, titles)
        if given.log is not None:
            Past(state, given.log, titles, given.encoding).add_to(state)
        titles.check_used("the input")
    rules = Rules(secrets.token_hex(16), has_log=given.log is not None, lowers_addresses=True)
    return state, rules.updated(state, given.rules)


def _wanted(
    database: Database, replica: Replica, given: Given, items: dict[Any, float]
) -> tuple[LiveState, Rules] | None:
    """Return the state and the rules that the keywords ask for, if the store's are others."""
    stored = replica.state_to_read()
    with at(database.name):
        state = _with_items(_as_given(stored, given), items, _removed(database))
    rules = replica.rules.updated(state, given.rules)
    is_same = state is stored and replica.algorithm == saved_name(state.setting.policy)
    return None if is_same and rules == replica.rules else (state, rules)


def _as_given(state: LiveState, given: Given) -> LiveState:
    old, policy = state.setting, given.policy or state.setting.policy
    keywords = {k: v for k, v in old.options.non_default.items() if k not in policy.parameters}
    keywords |= dict(old.parameters if policy is old.policy else {}) | given.setting
    cap = check_max_length(keywords.pop("max_length", state.max_length), len(state.offered))
    c = state.c if given.c is None else limits.MONEY.check("c", given.c)
    return changed(state, settled(policy, given.reading, keywords)[0], c, cap)


def _with_items(state: LiveState, items: dict[Any, float], removed: set[str]) -> LiveState:
    """Offer the items that the state lacks. One that it knows only from a log has no revenue."""
    offered = set(state.offered.tolist())
    slots = {item: state.find(item) for item in items}
    new = [
        x
        for x, k in slots.items()
        if k is None or (items[x] and not (k in offered or state.revenue[k] or str(x) in removed))
    ]
    state = state.copy() if new else state
    for item in new:
        offer_item(state, item, items[item])
    return state
