"""A table whose folders have names such as `campaign=may`, which are further columns."""

from collections.abc import Iterator
from pathlib import PurePath
from urllib.parse import unquote

from sbors.tables.table import Block, Record, Table


def with_partitions(table: Table, path: str) -> Table:
    pairs = (folder.partition("=") for folder in PurePath(path).parts[:-1])
    cells = {unquote(k): unquote(x) for k, is_pair, x in pairs if is_pair and k not in table.header}
    return _Partition(table, cells) if cells else table


class _Partition(Table):
    def __init__(self, table: Table, cells: dict[str, str]) -> None:
        super().__init__(table.name, [*table.header, *cells])
        self._table, self.top, self.delimiter = table, table.top, table.delimiter
        self._cells = {
            place: "" if cell == "__HIVE_DEFAULT_PARTITION__" else cell
            for place, cell in enumerate(cells.values(), len(table.header))
        }

    def _inner(self) -> Table:
        self._table.places = {r: k for r, k in self.places.items() if k not in self._cells}
        return self._table

    def records(self) -> Iterator[Record]:
        for row, cells in self._inner().records():
            yield row, {k: cells[k] for k in self._table.places.values()} | self._cells  # type: ignore[misc]

    def sample(self, place: int) -> list[str]:
        if place in self._cells:
            return [self._cells[place]] * len(self._table.sample(0))
        return self._table.sample(place)

    def is_typed(self, place: int) -> bool:
        return place not in self._cells and self._table.is_typed(place)

    def blocks(self) -> Iterator[Block]:
        import pyarrow as pa

        own = {role: self._cells[k] for role, k in self.places.items() if k in self._cells}
        for rows, cells in self._inner().blocks():
            yield Block(rows, cells | {role: pa.repeat(x, len(rows)) for role, x in own.items()})
