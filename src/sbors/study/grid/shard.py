"""Splitting a study's simulation jobs into shards, for a job array or for separate machines."""

import re
from pathlib import Path
from typing import NamedTuple, Self

from sbors.study.grid.cost import simulation_seconds
from sbors.study.grid.run_file import seeds_in
from sbors.study.grid.store import RunStore, job_size
from sbors.study.grid.study import Study
from sbors.util.errors import InputError, shown


class Shard(NamedTuple):
    """Shard `number` of `total`, counted from 1."""

    number: int
    total: int

    @classmethod
    def parse(cls, text: object) -> Self:
        match = re.fullmatch(r"(\d{1,9})/(\d{1,9})", str(text).strip())
        if not match or not 1 <= int(match[1]) <= int(match[2]):
            raise InputError(
                f"shard: must be K/N with K from 1 to N, such as 2/4, not {shown(text)}"
            )
        return cls(int(match[1]), int(match[2]))

    def __str__(self) -> str:
        return f"{self.number}-of-{self.total}"

    def files(self, study: Study, store: RunStore) -> list[str]:
        """Return the run files that this shard computes.

        All simulation jobs are planned as if no runs were stored, and dealt to the shards
        round-robin, longest first. If some of a job's seeds are already stored, its other seeds
        stay in the same shard. So a seed's shard does not depend on which runs are stored.
        """
        seconds, sizes = {}, {}
        for entry in study.entries:
            size = sizes[entry.cell.name] = job_size(entry.cell, study)
            for start in range(0, entry.seeds, size):
                seconds[entry.cell.name, start // size] = simulation_seconds(entry.cell, size)
        longest_first = sorted(seconds, key=lambda job: (-seconds[job], job))
        assigned = set(longest_first[self.number - 1 :: self.total])
        paths = map(Path, store.files(study.entries))
        return [
            str(path)
            for path in paths
            if (path.parent.name, seeds_in(path).start // sizes[path.parent.name]) in assigned
        ]
