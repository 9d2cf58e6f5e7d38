"""Merging config files and command-line overrides into one config."""

import json
import os
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple, Self

from sbors.study.config.sweep import is_comma_list
from sbors.study.config.yaml_file import check_size, parse_yaml, read_yaml
from sbors.util.errors import InputError, shown, unknown

OVERRIDE_FORM = "write KEY=VALUE, such as horizon=1e4 or scenarios.shop.p=0.2"


def read_layers(
    paths: Sequence[Path], overrides: Mapping[str, Any], assignments: Sequence[str]
) -> dict[str, Any]:
    """Merge config files in order, then `overrides`, then `a.b=1` assignments. The last wins."""
    check_size(overrides, "config")
    data: dict[str, Any] = {}
    for layer in [*map(read_yaml, paths), overrides]:
        data = _merged(data, layer)
    for assignment in assignments:
        data = _merged(data, _layer_of(assignment, data))
    return data


def _merged(base: Mapping[str, Any], layer: Mapping[str, Any]) -> dict[str, Any]:
    result = dict(base)
    for key, value in layer.items():
        both = isinstance(value, Mapping) and isinstance(base.get(key), Mapping)
        result[key] = _merged(base[key], value) if both else value
    return result


def _layer_of(assignment: str, data: Mapping[str, Any]) -> dict[str, Any]:
    source = f"--config {shown(assignment)}"
    dotted, equals, text = assignment.partition("=")
    if not equals or "" in dotted.split("."):
        raise InputError(f"{source}: {OVERRIDE_FORM}")
    if dotted.startswith("scenarios.") and is_comma_list(text):
        sweep = f"vary: {{{dotted.rpartition('.')[2]}: [{text}]}}"
        note = f"{source} gives one value, not a list; to sweep it, add {sweep} to an experiment"
        warnings.warn(note, stacklevel=1)
    try:
        return _nested(dotted.split("."), parse_yaml(text, source), data, [])
    except LookupError as error:
        raise InputError(f"{source}: {error}") from None


def _nested(words: list[str], value: Any, existing: Any, above: list[str]) -> Any:
    """Wrap `value` in nested mappings, so that the key `a.b` gives `{"a": {"b": value}}`.

    `words` is the key split at its dots. `existing` is the part of the config that `value` will be
    merged into, and `above` is that part's key path. A name such as `u0.1` contains a dot itself,
    so the longest matching key of `existing` is used.
    """
    if not words:
        return value
    # Convert a list of algorithm names to a mapping, so that an override can set their parameters.
    if above[-1:] == ["algorithms"] and isinstance(existing, list | str):
        names = existing if isinstance(existing, list) else [existing]
        existing = {str(name): {} for name in names}
        return _merged(existing, _nested(words, value, existing, above))
    if existing is not None and not isinstance(existing, Mapping):
        raise LookupError(f"{'.'.join(above)} holds no keys; {OVERRIDE_FORM}")

    existing = existing or {}
    lengths = (k for k in range(len(words), 0, -1) if ".".join(words[:k]) in existing)
    length = next(lengths, 0)
    if not length and above in (["scenarios"], ["experiments"]):
        if not isinstance(value, Mapping):
            raise LookupError(unknown(above[0][:-1], ".".join(words[:-1] or words), existing))
        length = len(words)  # All remaining words form the name of a new scenario or experiment.
    key = ".".join(words[: length or 1])
    return {key: _nested(words[length or 1 :], value, existing.get(key), [*above, key])}


_VARIABLE = "SBORS_REQUEST"


class ConfigRequest(NamedTuple):
    """The config files passed to `sbors run`, and its assignments such as `a.b=1`.

    An environment variable carries both to the workflow, so that cluster jobs get them too.
    Snakemake's --configfile would read only UTF-8 files, and its --config rejects dots in a key.
    """

    files: Sequence[str] = ()
    assignments: Sequence[str] = ()

    def send(self) -> None:
        os.environ[_VARIABLE] = json.dumps(self)

    @classmethod
    def received(cls) -> Self:
        return cls(*json.loads(os.environ.get(_VARIABLE, "[]")))
