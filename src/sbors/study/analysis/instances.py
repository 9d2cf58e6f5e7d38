"""Writing instances.parquet, which lists the items of each scenario and seed."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from sbors.core.model.instance import Instance
from sbors.core.users.drift import Drift
from sbors.core.users.features import Features
from sbors.core.users.segments import Segments
from sbors.study.grid.entry import Entry, group
from sbors.study.grid.run_file import VERSION, VERSION_KEY
from sbors.util.atomic import atomic

_SCHEMA = pa.schema(
    {
        "scenario": pa.string(),
        "seed": pa.int64(),
        "item": pa.string(),
        "revenue": pa.float64(),
        "preference": pa.float64(),
        "position": pa.int64(),
        "p": pa.float64(),
        "segment": pa.string(),
        "turn": pa.int64(),
        "weights": pa.list_(pa.float64()),
        "p_weights": pa.list_(pa.float64()),
    },
    metadata={VERSION_KEY: str(VERSION)},
)
_ROWS_IN_MEMORY = 200_000


def write_instances(path: str, entries: Sequence[Entry]) -> None:
    """Write a row for each scenario, seed and item, and for each segment or drift period."""
    with (
        atomic(path) as partial,
        partial.open("wb") as file,
        pq.ParquetWriter(file, _SCHEMA) as writer,
    ):
        rows: list[dict[str, Any]] = []
        for row in _rows(entries):
            rows.append(row)
            if len(rows) == _ROWS_IN_MEMORY:
                writer.write_table(pa.Table.from_pylist(rows, _SCHEMA))
                rows.clear()
        writer.write_table(pa.Table.from_pylist(rows, _SCHEMA))


def _rows(entries: Sequence[Entry]) -> Iterator[dict[str, Any]]:
    for name, members in group(entries, lambda entry: entry.scenario).items():
        scenario, root_seed = members[0].cell.scenario, members[0].cell.root_seed
        horizon = max(entry.cell.horizon for entry in members)
        for seed in range(max(entry.seeds for entry in members)):
            users, keys = scenario.users(root_seed, seed, horizon), {"scenario": name, "seed": seed}
            if isinstance(users, Segments):
                for segment, instance in users.instances.items():
                    yield from _items(instance, keys | {"segment": segment})
            elif isinstance(users, Drift):
                for turn, instance in enumerate(users.instances):
                    yield from _items(instance, keys | {"turn": turn})
            elif isinstance(users, Features):
                keys["p_weights"] = users.p_weights
                rows = _items(scenario.instance(root_seed, seed), keys)
                yield from (x | {"weights": users.preference_weights[x["position"]]} for x in rows)
            # The paper's users and custom user models have only one instance per seed.
            else:
                yield from _items(scenario.instance(root_seed, seed), keys)


def _items(instance: Instance, keys: dict[str, Any]) -> Iterator[dict[str, Any]]:
    columns = instance.revenue, instance.preference, np.full(len(instance), instance.p)
    for position, (revenue, u, p) in enumerate(np.transpose(columns).tolist()):
        item = str(instance.items[position])
        yield keys | {
            "item": item,
            "revenue": revenue,
            "preference": u,
            "position": position,
            "p": p,
        }
