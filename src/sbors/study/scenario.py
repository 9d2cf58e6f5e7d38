"""A scenario: the instance that each seed meets."""

from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from sbors.digest import digest
from sbors.model.instance import Instance, check_max_length
from sbors.study.config import ScenarioConfig
from sbors.study.distribution import Distribution, draw_preferences, draw_revenues


class Scenario:
    """Checked settings, with the catalogue loaded if there is one."""

    def __init__(self, config: ScenarioConfig, folder: Path) -> None:
        self.config, self.catalog = config, None
        if config.catalog is not None:
            path = folder / Path(config.catalog).expanduser()
            self.catalog = Instance.from_csv(
                path, config.p, config.c, config.max_length, encoding=config.encoding
            )
        self.items = len(self.catalog) if self.catalog else config.items or 0
        check_max_length(config.max_length, self.items)

    @cached_property
    def identity(self) -> dict[str, Any]:
        """All that bears on a result. The names of the scenario, its file and its items do not."""
        identity = self.config.model_dump(exclude={"catalog", "encoding"})
        if self.catalog:
            numbers = self.catalog.revenue.tolist(), self.catalog.preference.tolist()
            identity["catalog"] = digest(numbers)
        return identity

    @property
    def u_max(self) -> float | None:
        """The upper end of a catalogue's preferences, or of uniform ones."""
        if self.catalog:
            return float(self.catalog.preference.max())
        return self.config.preference[1] if isinstance(self.config.preference, tuple) else None

    @property
    def label(self) -> str:
        """A hint for a folder's name, free of users' text."""
        if isinstance(self.config.preference, Distribution):
            return self.config.preference.family
        return "catalog" if self.catalog else f"u{self.u_max:g}"

    def instance(self, root_seed: int, seed: int) -> Instance:
        """Return a seed's instance. Every scenario scales the same draws, so they are paired."""
        if self.catalog:
            return self.catalog
        config = self.config
        key = digest([root_seed, 0 if config.fixed else seed, "instance"])
        # NumPy keeps a bit generator's raw stream the same in all versions.
        words = np.random.PCG64(int(key, 16)).random_raw(2 * self.items)
        draws = (words >> np.uint64(11)).reshape(-1, 2).T * 2.0**-53
        revenue = draw_revenues(config.revenue or (0, 1), draws[0])
        preference = draw_preferences(config.preference or (0, 1), draws[1], revenue)
        return Instance(revenue, preference, config.p, config.c, config.max_length)
