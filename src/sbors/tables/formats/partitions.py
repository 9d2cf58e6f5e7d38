"""Hive-style partitions: a folder name such as `campaign=may` adds a constant column to a table."""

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
            column: "" if cell == "__HIVE_DEFAULT_PARTITION__" else cell
            for column, cell in enumerate(cells.values(), len(table.header))
        }

    def _inner(self) -> Table:
        self._table.places = {r: k for r, k in self.places.items() if k not in self._cells}
        return self._table

    def records(self) -> Iterator[Record]:
        for row, cells in self._inner().records():
            yield row, {k: cells[k] for k in self._table.places.values()} | self._cells  # type: ignore[misc]

    def sample(self, column: int) -> list[str]:
        if column in self._cells:
            return [self._cells[column]] * len(self._table.sample(0))
        return self._table.sample(column)

    def is_typed(self, column: int) -> bool:
        return column not in self._cells and self._table.is_typed(column)

    def blocks(self) -> Iterator[Block]:
        import pyarrow as pa

        constants = {role: self._cells[k] for role, k in self.places.items() if k in self._cells}
        for rows, cells in self._inner().blocks():
            yield Block(
                rows, cells | {role: pa.repeat(x, len(rows)) for role, x in constants.items()}
            )
