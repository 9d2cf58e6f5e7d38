"""A scenario: the instance that each seed meets."""

from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from sbors.digest import digest
from sbors.model.instance import Instance, check_max_length
from sbors.study.config import ScenarioConfig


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
    def u_max(self) -> float:
        """The upper end of the preferences."""
        if self.catalog:
            return float(self.catalog.preference.max())
        return self.config.preference[1] if self.config.preference else 1.0

    @property
    def label(self) -> str:
        """A hint for a folder's name, free of users' text."""
        return f"u{self.config.preference[1]:g}" if self.config.preference else "catalog"

    def instance(self, root_seed: int, seed: int) -> Instance:
        """Return a seed's instance. Every scenario scales the same draws, so they are paired."""
        if self.catalog:
            return self.catalog
        config = self.config
        key = digest([root_seed, 0 if config.fixed else seed, "instance"])
        # NumPy keeps a bit generator's raw stream the same in all versions.
        words = np.random.PCG64(int(key, 16)).random_raw(2 * self.items)
        draws = (words >> np.uint64(11)).reshape(-1, 2).T * 2.0**-53
        low, high = np.array([config.revenue, config.preference]).T[:, :, None]
        revenue, preference = np.minimum(low + (high - low) * draws, high)
        return Instance(revenue, preference, config.p, config.c, config.max_length)
