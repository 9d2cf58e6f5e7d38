"""Which config files and overrides make up each study of a call."""

import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sbors.study import WORKFLOW
from sbors.study.config.layers import ConfigRequest, read_layers
from sbors.study.grid.shard import Shard
from sbors.study.grid.study import Study, load_study
from sbors.study.pipeline.internals import Call
from sbors.util.errors import InputError

_DEFAULT = Path("config.yaml")

# Overrides are meant for the main study. These keys bear on the other studies too, or on none.
_SHARED_KEYS = ("figures", "pathvars", "seeds_per_job")
_TUNING_KEYS = ("tuning", "horizon", "seed")


class Configs:
    """The configs of one call. `imported` is the config that a module was given, if any."""

    def __init__(self, call: Call, imported: Mapping[str, Any]) -> None:
        request = ConfigRequest.received()
        given = [Path(path) for path in call.config_files or request.files]
        self._imported, self._overrides = imported, _as_typed(call.overrides)
        # A shard belongs to one call, so it is no key of a config file.
        shards = [
            text.partition("=")[2] for text in request.assignments if text.startswith("shard=")
        ]
        shards += [self._overrides.pop("shard")] if "shard" in self._overrides else []
        self.shard = Shard.parse(shards[-1]) if shards and not imported else None
        self._assignments = [text for text in request.assignments if not text.startswith("shard=")]
        self._paths, self._overlay = given or [_DEFAULT], {}
        if imported:
            self.main = load_study([], imported)
            return
        if not given and not _DEFAULT.exists():
            raise InputError("there is no config.yaml in this folder; `sbors init` writes one")
        if given and _DEFAULT.exists():
            data = read_layers(given, {}, [])
            if not {"scenarios", "experiments"} <= data.keys():
                self._paths, self._overlay = [_DEFAULT, *given], data
        self.main = load_study(self._paths, self._overrides, self._assignments)

    def further(self, name: str) -> Study:
        """Load `extended` or `robustness`: the file beside the main config, or else ours."""
        beside = self._beside(name)
        return load_study([beside if beside.exists() else WORKFLOW / beside.name])

    def tuned(self) -> Study:
        """Load the study that the target `tune` works on."""
        if not self._uses_tune_file():
            return self.main
        overrides = {key: value for key, value in self._overrides.items() if key in _TUNING_KEYS}
        assignments = [text for text in self._assignments if _top_key(text) in _TUNING_KEYS]
        return load_study([self._beside("tune")], overrides, assignments)

    def missing_file(self, name: str) -> str | None:
        """Return a sentence naming a study's absent config file and its substitute, if any."""
        if name == "main" or self._beside(name).exists():
            return None
        if name == "tune" and "tuning" in self.main.config.model_fields_set:
            return None
        substitute = "the main config" if name == "tune" else f"the {name}.yaml that sbors ships"
        return f"{self._beside(name)} is missing, so {substitute} was used instead."

    def ignored_by(self, name: str) -> list[str]:
        """Return the keys that the command line sets, but that this study does not take."""
        if self._imported or (name == "tune" and not self._uses_tune_file()):
            return []
        overridden = {*self._overrides, *map(_top_key, self._assignments)}
        if name == "tune":
            overridden -= set(_TUNING_KEYS)
        return sorted({*overridden, *self._overlay} - set(_SHARED_KEYS))

    def _beside(self, name: str) -> Path:
        return self._paths[0].with_name(f"{name}.yaml")

    def _uses_tune_file(self) -> bool:
        if self._imported or not self._beside("tune").exists():
            return False
        return "tuning" not in read_layers(self._paths, {}, [])


def _top_key(assignment: str) -> str:
    return re.split("[.=]", assignment)[0]


def _as_typed(overrides: Mapping[str, Any]) -> dict[str, Any]:
    """Snakemake reads `horizon=10.000` as 10.0, which would hide that the text is ambiguous."""
    typed = dict(word.partition("=")[::2] for word in sys.argv)
    return {key: typed.get(key, x) if isinstance(x, float) else x for key, x in overrides.items()}
