"""Loading each study of a Snakemake invocation from its config files and overrides."""

import re
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sbors.study import WORKFLOW
from sbors.study.config.layers import ConfigRequest, read_layers
from sbors.study.grid.shard import Shard
from sbors.study.grid.study import Study, load_study
from sbors.study.pipeline.internals import Invocation
from sbors.util.errors import InputError

_DEFAULT = Path("config.yaml")

# A slow study rejects most command-line overrides, since overrides apply to the main study.
# Every study accepts overrides of these keys, which apply to all studies or change no result.
_SHARED_KEYS = ("figures", "pathvars", "seeds_per_job")
_TUNING_KEYS = ("tuning", "horizon", "seed")


class Configs:
    """The configs of one Snakemake invocation.

    `imported` is the config passed by a Snakefile that imports sbors as a module, or else empty.
    """

    def __init__(self, invocation: Invocation, imported: Mapping[str, Any]) -> None:
        request = ConfigRequest.received()
        files = [Path(path) for path in invocation.config_files or request.files]
        self._imported, self._overrides = imported, _as_typed(invocation.overrides)
        # `--config shard=K/N` selects a shard and is not a config key, so remove the override.
        shards = [
            text.partition("=")[2] for text in request.assignments if text.startswith("shard=")
        ]
        shards += [self._overrides.pop("shard")] if "shard" in self._overrides else []
        self.shard = Shard.parse(shards[-1]) if shards and not imported else None
        self._assignments = [text for text in request.assignments if not text.startswith("shard=")]
        self._paths, self._overlay = files or [_DEFAULT], {}
        if imported:
            self.main = load_study([], imported)
            return
        if not files and not _DEFAULT.exists():
            raise InputError("there is no config.yaml in this folder; `sbors init` writes one")
        if files and _DEFAULT.exists():
            data = read_layers(files, {}, [])
            if not {"scenarios", "experiments"} <= data.keys():
                self._paths, self._overlay = [_DEFAULT, *files], data
        self.main = load_study(self._paths, self._overrides, self._assignments)

    def further(self, name: str) -> Study:
        """Load the slow study `extended` or `robustness` from its config file, `<name>.yaml`.

        If the main config's folder has no such file, use the file that ships with sbors.
        """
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
        """Return a message if a slow study's config file is absent and another config is used."""
        if name == "main" or self._beside(name).exists():
            return None
        if name == "tune" and "tuning" in self.main.config.model_fields_set:
            return None
        substitute = "the main config" if name == "tune" else f"the {name}.yaml that sbors ships"
        return f"{self._beside(name)} is missing, so {substitute} was used instead."

    def ignored_by(self, name: str) -> list[str]:
        """Return the config keys that the command line overrides but the named study ignores."""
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
    """Return the overrides, with each float replaced by its text on the command line.

    Snakemake parses `horizon=10.000` as 10.0, which would hide that the user may mean 10,000.
    """
    typed = dict(word.partition("=")[::2] for word in sys.argv)
    return {key: typed.get(key, x) if isinstance(x, float) else x for key, x in overrides.items()}
