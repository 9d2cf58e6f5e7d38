"""Writing regret.parquet in bounded memory."""

import contextlib
from collections.abc import Iterator
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from sbors.core.simulation.record import MEASURES
from sbors.study.analysis.keys import Keys
from sbors.study.grid.entry import Entry
from sbors.study.grid.run_file import VERSION, VERSION_KEY
from sbors.util.atomic import atomic

# Rows per Parquet row group. A group must fit in memory, as must the metadata of all the groups.
_GROUP_ROWS = 100_000


class RegretFile:
    """A Parquet writer with fixed-size row groups, however the runs were split among jobs."""

    def __init__(self, writer: Any, keys: Keys) -> None:
        self._writer, self._keys = writer, keys
        # Rows not yet written, as pairs of (the values that identify a cell, a table of its runs).
        self._waiting: list[tuple[list[Any], pa.Table]] = []
        self._rows = 0

    def add(self, entry: Entry, runs: pa.Table) -> None:
        values = [*self._keys.of(entry), *self._keys.last_of(entry)]
        runs = runs.select(["seed", "t", *MEASURES])
        while len(runs):
            piece = runs.slice(0, _GROUP_ROWS - self._rows)
            self._waiting.append((values, piece))
            runs, self._rows = runs.slice(len(piece)), self._rows + len(piece)
            if self._rows == _GROUP_ROWS:
                self.flush()

    def flush(self) -> None:
        if not self._waiting:
            return
        cells, pieces = zip(*self._waiting, strict=True)
        fields = [*self._keys.fields, *self._keys.last_fields]
        rows = np.repeat(np.arange(len(pieces)), list(map(len, pieces)))
        columns = zip(zip(*cells, strict=True), fields, strict=True)
        keys = [pa.array(values, field.type).take(rows) for values, field in columns]
        runs, first = pa.concat_tables(pieces).combine_chunks(), len(self._keys.fields)
        arrays = [*keys[:first], *runs.columns, *keys[first:]]
        self._writer.write_table(pa.table(arrays, schema=self._writer.schema))
        self._waiting, self._rows = [], 0


@contextlib.contextmanager
def regret_file(path: str, keys: Keys) -> Iterator[RegretFile]:
    fields = [("seed", pa.int64()), ("t", pa.int64()), *((name, pa.float64()) for name in MEASURES)]
    schema = pa.schema(
        [*keys.fields, *fields, *keys.last_fields], metadata={VERSION_KEY: str(VERSION)}
    )
    with (
        atomic(path) as partial,
        partial.open("wb") as file,
        pq.ParquetWriter(file, schema, use_dictionary=keys.header(["seed", "t"])) as writer,
    ):
        yield (rows := RegretFile(writer, keys))
        rows.flush()
