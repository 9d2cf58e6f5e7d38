"""Reading a config's YAML without implicit type conversion, and rejecting duplicate keys."""

import math
from collections.abc import Hashable
from pathlib import Path
from typing import Any

import yaml

from sbors.tables.formats.text import open_text
from sbors.util.errors import InputError
from sbors.util.limits import MAX_CONFIG_VALUES

_KEPT = ("tag:yaml.org,2002:null", "tag:yaml.org,2002:merge")


class _Loader(yaml.SafeLoader):
    """A loader that leaves scalars as text. YAML's own rules misread 1e5, 007 and `no`."""

    yaml_implicit_resolvers = {  # noqa: RUF012
        first: [(tag, pattern) for tag, pattern in resolvers if tag in _KEPT]
        for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }

    def compose_mapping_node(self, anchor: Any) -> yaml.MappingNode:
        node = super().compose_mapping_node(anchor)
        seen: set[Hashable] = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    problem = f"the key {key.value!r} appears twice"
                    raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
                seen.add(key.value)
        return node


class _Dumper(yaml.SafeDumper):
    """A YAML dumper that does not quote text such as 007, since `_Loader` reads it as text."""

    yaml_implicit_resolvers = _Loader.yaml_implicit_resolvers


def to_yaml(data: object) -> str:
    options: dict[str, Any] = {"sort_keys": False, "allow_unicode": True, "width": 100}
    return yaml.dump(data, Dumper=_Dumper, default_flow_style=None, **options)


def read_yaml(path: Path) -> dict[str, Any]:
    """Read a YAML file whose top level must be a mapping."""
    with open_text(path) as file:
        text = file.read().rstrip("\x1a").replace("\xa0", " ")
    data = parse_yaml(text, str(path))
    if not isinstance(data, dict):
        raise InputError(f"{path}: must hold keys such as scenarios: and experiments:")
    return data


def parse_yaml(text: str, source: str) -> Any:
    """Parse YAML text. `source` names the origin of the text in error messages."""
    try:
        loader = _Loader(text)
        if (node := loader.get_single_node()) is None:
            return None
        check_size(node, source)
        return loader.construct_document(node)
    except InputError:
        raise
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        cause = "indent with spaces, not tabs" if "'\\t'" in str(error.problem) else error.problem
        raise InputError(f"{source}, line {line}: {cause}") from None
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        raise InputError(f"{source}: is not YAML: {str(error).splitlines()[0]}") from None


def check_size(root: object, source: str) -> None:
    """Reject a config (YAML nodes or Python values) that is too large with its aliases expanded.

    The size of each aliased value is cached, so the check is fast even for deeply nested aliases.
    """
    sizes: dict[int, float] = {}

    def size(value: object) -> float:
        if id(value) not in sizes:
            sizes[id(value)] = math.inf  # A list that contains itself counts as infinite.
            sizes[id(value)] = 1 + sum(map(size, _members(value)))
        return sizes[id(value)]

    if size(root) > MAX_CONFIG_VALUES:
        raise InputError(
            f"{source}: holds more than {MAX_CONFIG_VALUES:,} keys and values once its aliases "
            "(*name) are expanded"
        )


def _members(value: object) -> list[Any]:
    if isinstance(value, yaml.Node):
        value = value.value
    if isinstance(value, dict):
        return [*value, *value.values()]
    if not isinstance(value, list):
        return []
    return [
        part for member in value for part in (member if isinstance(member, tuple) else [member])
    ]
