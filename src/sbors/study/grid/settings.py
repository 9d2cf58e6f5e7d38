"""Parsing an experiment's `algorithms` and `reference` into settings and their labels."""

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from sbors.core.counts.options import Options
from sbors.core.learning.policy import Policy
from sbors.core.parameters import Value
from sbors.policies import find_policy
from sbors.study.config.section import listed
from sbors.study.grid.entry import Entry, by_setting, labels_of, reference_of
from sbors.util.errors import InputError, at, shown, unknown


class Listing(NamedTuple):
    """One algorithm as an experiment lists it. `axes` maps each parameter to the values to try."""

    policy: Policy
    label: str | None
    axes: dict[str, list[Any]]

    @property
    def size(self) -> int:
        return math.prod(map(len, self.axes.values()))

    def settings(self) -> Iterator[tuple[dict[str, Value], Options]]:
        for values in itertools.product(*self.axes.values()):
            yield self.policy.settle(dict(zip(self.axes, values, strict=True)))


def read_listing(
    place: str, key: str, written: Mapping[str, Any], policies: Mapping[str, Policy]
) -> Listing:
    """Parse one algorithm of an experiment, written as `ts: {…}` or `mylabel: {algorithm: ts, …}`.

    `place` is the algorithm's location in the config, for error messages.
    """
    keys = dict(written)
    algorithm = keys.pop("algorithm", key)
    if key == algorithm and key not in policies and keys:
        cause = unknown("algorithm", key, policies)
        raise InputError(f"{place}: {cause}. If it is a label, give it the key algorithm")
    with at(place if key == algorithm else f"{place}.{key}.algorithm"):
        policy = find_policy(algorithm, policies)
    with at(f"{place}.{key}"):
        listing = Listing(policy, None if key == algorithm else key, _axes(policy, keys))
        if listing.label is not None and (key in policies or not key.strip()):
            raise InputError(f"{shown(key)} cannot be the label of {algorithm}; choose another")
        if listing.label is not None and listing.size > 1:
            raise InputError("a label names one setting, so its values cannot be lists")
    return listing


def _axes(policy: Policy, keys: Mapping[str, Any]) -> dict[str, list[Any]]:
    """Return the distinct values of each parameter and option, sorted, with None first."""
    axes = {}
    for name, values in keys.items():
        with at(name):
            values = [None] if values is None and name == "half_life" else listed(values)
        settled = (policy.settle({name: value}) for value in values)
        distinct = {(options._asdict() | parameters)[name] for parameters, options in settled}
        axes[name] = sorted(distinct, key=lambda value: (value is not None, value))
    return {name: axes[name] for name in policy.keys if name in axes}


def with_reference(place: str, entries: list[Entry], wanted: str | None) -> list[Entry]:
    """Validate an experiment's labels, and return its entries with `is_reference` set."""
    automatic = by_setting(entry for entry in entries if entry.label is None)
    for label in (entry.label for entry in entries if entry.label in automatic):
        raise InputError(f"{place}.algorithms.{label}: another setting has this label already")
    labels = labels_of(entries)
    if wanted is not None and wanted not in labels.values():
        # `reference` may name an algorithm: use its default setting, or the only setting listed.
        of_algorithm = [same[0] for same in automatic.values() if same[0].algorithm == wanted]
        plain = [x for x in of_algorithm if x.cell.setting == x.cell.policy.resolve({})]
        if len(plain or of_algorithm) != 1:
            cause = unknown("label", wanted, dict.fromkeys(labels.values()))
            raise InputError(f"{place}.reference: {cause}")
        wanted = labels[(plain or of_algorithm)[0]]
    reference = wanted or reference_of(entries)
    return [replace(entry, is_reference=labels[entry] == reference) for entry in entries]
