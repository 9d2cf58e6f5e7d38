"""The work of the `Service` constructor: create the store, or apply the keywords to it."""

import secrets
import warnings
from typing import Any, NamedTuple

from sbors.core.counts.options import ADAPT
from sbors.core.learning.policy import Policy
from sbors.core.model.instance import check_max_length
from sbors.live.learner.inputs import checked_items
from sbors.live.learner.snapshot import is_snapshot, read_snapshot
from sbors.live.learner.starting import (
    PastData,
    new_state,
    parse_keywords,
    warn_if_overruled,
    with_setting,
)
from sbors.live.learner.state import LiveState
from sbors.live.learner.storing import restored, restored_counts, saved_name
from sbors.live.rules import Rules
from sbors.live.service.replica import Replica, text_of
from sbors.live.service.segments import offer_item
from sbors.live.service.send_limits import backfill_contacts
from sbors.policies import RECOMMENDED, find_policy
from sbors.store import due, schema, snapshots
from sbors.store.database import Database
from sbors.store.migrations import migrate
from sbors.tables.columns import Columns
from sbors.util import limits
from sbors.util.errors import InputError, at


class ServiceArguments(NamedTuple):
    """The arguments of `Service`. An argument that is None or missing keeps its stored value."""

    revenue: Any
    c: float | None
    policy: Policy | None
    setting: dict[str, Any]  # `max_length`, the algorithm's parameters and the learner's options
    rules: dict[str, Any]  # the service's own keywords, such as `holdout`, `rest` and `wait`
    log: Any
    encoding: str | None
    reading: dict[str, Any]  # the keywords for reading a log: `columns`, `events` and `where`


def open_store(database: Database, arguments: ServiceArguments) -> Replica:
    """Create or update the store, and return an up-to-date replica of its learner."""
    is_new = not schema.version_of(database) and _create(database, arguments)
    migrate(database)
    replica = Replica(database, arguments.policy)
    if is_new:
        return replica
    if arguments.policy is None:
        replica.check_policy()
    if arguments.log is not None and not replica.rules.has_log:
        note = "is there already, so the starting log is not counted; add it once with add_log"
        warnings.warn(f"{database.name}: {note}", stacklevel=3)

    items: dict[Any, float] = {}
    if arguments.revenue is not None:
        items = dict(
            checked_items(arguments.revenue, Columns(arguments.reading["columns"], shared=True))
        )
        warn_if_overruled(
            items, replica.state, database.name, removed=snapshots.removed_items(database)
        )
    before, old = keywords_of(replica), replica.rules
    new = old.updated(replica.state, arguments.rules | {"baseline": None})
    has_new_limit = new.longest_limit and (
        max(new.rests) > max(old.rests)
        or new.repeat_after > old.repeat_after
        or new.holdout < old.holdout
    )
    # Rebuild the contacts both before and after a stricter `rest` or `repeat_after` is saved.
    # The rebuild before saving guards against a crash, and the one after saving adds the offers
    # that other processes have made since the first rebuild.
    if has_new_limit:
        backfill_contacts(database, new)
    replica.replace(lambda: _wanted(database, replica, arguments, items))
    if has_new_limit:
        backfill_contacts(database, new)
    if new.wait < old.wait:
        due.shorten_wait(database, new.wait)
    ends_trial = old.trial not in (None, replica.rules.trial)
    _warn_of_changes(database.name, before, keywords_of(replica), ends_trial)
    return replica


def keywords_of(replica: Replica) -> dict[str, Any]:
    """Return the store's present settings as keywords of `Service`."""
    state, rules = replica.state, replica.rules
    options = state.setting.options._asdict()
    if options["adapt"] and options["half_life"] is None:
        options["half_life"] = ADAPT
    chosen = {"c": state.c, "max_length": state.max_length, "algorithm": replica.algorithm}
    return {**chosen, **options, **state.setting.parameters, **rules.keywords}


def _warn_of_changes(name: str, old: dict[str, Any], new: dict[str, Any], ends_trial: bool) -> None:
    """Warn of each changed setting, since a process restarted with old arguments can undo edits."""
    changes = [f"{k} from {old[k]!r} to {new[k]!r}" for k in old if k in new and old[k] != new[k]]
    if changes:
        lift = ". The lift is now that of another comparison; `sbors lift` shows both" * ends_trial
        note = f"changed for all processes: {', '.join(changes)}{lift}"
        warnings.warn(f"{name}: {note}", stacklevel=4)


def _create(database: Database, arguments: ServiceArguments) -> bool:
    """Create the store. Return False if another process has created it first."""
    state, rules = _first_state(database, arguments)
    return snapshots.create_store(database, rules._asdict(), text_of(state), state.answered)


def _first_state(database: Database, arguments: ServiceArguments) -> tuple[LiveState, Rules]:
    """Return the state and rules of a new store. A snapshot as `log` supplies the defaults."""
    if is_snapshot(arguments.log) and (arguments.revenue is None or arguments.c is None):
        saved = read_snapshot(arguments.log)
        with at(str(arguments.log)):
            state = restored_counts(saved) if arguments.policy else restored(saved, None)
            adapts = not (arguments.policy or state.setting.policy).needs_features
            state = _as_given(
                state, arguments._replace(setting={"adapt": adapts} | arguments.setting)
            )
        items = (
            {} if arguments.revenue is None else dict(checked_items(arguments.revenue, Columns()))
        )
        state = _with_items(state, items, set())
    elif arguments.revenue is None or arguments.c is None:
        raise InputError(f"{database.name}: holds no store yet; to make one, give revenue and c")
    else:
        policy = arguments.policy or find_policy(RECOMMENDED)
        adapts = not (policy.needs_features or "adapt" in policy.parameters)
        keywords = ({"adapt": True} if adapts else {}) | arguments.setting
        cap = keywords.pop("max_length", None)
        setting, titles = parse_keywords(policy, arguments.reading, keywords)
        state = new_state(setting, arguments.revenue, arguments.c, cap, titles)
        if arguments.log is not None:
            PastData(state, arguments.log, titles, arguments.encoding).add_to(state)
        titles.check_used("the input")
    rules = Rules(secrets.token_hex(16), has_log=arguments.log is not None, lowers_addresses=True)
    return state, rules.updated(state, arguments.rules)


def _wanted(
    database: Database, replica: Replica, arguments: ServiceArguments, items: dict[Any, float]
) -> tuple[LiveState, Rules] | None:
    """Return the state and rules that `arguments` ask for, or None if nothing would change."""
    stored = replica.state_to_read()
    with at(database.name):
        state = _with_items(_as_given(stored, arguments), items, snapshots.removed_items(database))
    rules = replica.rules.updated(state, arguments.rules)
    is_same = state is stored and replica.algorithm == saved_name(state.setting.policy)
    return None if is_same and rules == replica.rules else (state, rules)


def _as_given(state: LiveState, arguments: ServiceArguments) -> LiveState:
    old, policy = state.setting, arguments.policy or state.setting.policy
    keywords = {k: v for k, v in old.options.non_default.items() if k not in policy.parameters}
    keywords |= dict(old.parameters if policy is old.policy else {}) | arguments.setting
    cap = check_max_length(keywords.pop("max_length", state.max_length), len(state.offered))
    c = state.c if arguments.c is None else limits.MONEY.check("c", arguments.c)
    return with_setting(state, parse_keywords(policy, arguments.reading, keywords)[0], c, cap)


def _with_items(state: LiveState, items: dict[Any, float], removed: set[str]) -> LiveState:
    """Return a state that also offers those `items` that are new, or were only seen in a log."""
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
