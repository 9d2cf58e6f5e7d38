"""Reading DataFrames and Parquet files. Cells become strings, and are parsed just as in a CSV."""

import contextlib
import json
from collections.abc import Iterator
from typing import Any

import numpy as np

from sbors.tables.columns import Columns
from sbors.tables.formats.source import Source
from sbors.tables.table import SAMPLE, Block, Record, Table
from sbors.util import limits
from sbors.util.errors import InputError, shown
from sbors.util.names import clean

_BLOCK = 100_000  # the number of rows that are converted to strings at a time


class _ColumnarTable(Table):
    def _parts(self, indices: list[int], size: int) -> Iterator[tuple[int, list[Any]]]:
        """Yield (first row number, a string array per column) for batches of up to `size` rows."""
        raise NotImplementedError

    def records(self) -> Iterator[Record]:
        indices = sorted(set(self.places.values()))
        for first, arrays in self._parts(indices, _BLOCK):
            for row, values in enumerate(zip(*(x.to_pylist() for x in arrays), strict=True), first):
                yield row, dict(zip(indices, values, strict=True))  # type: ignore[misc]

    def sample(self, column: int) -> list[str]:
        for _, (array,) in self._parts([column], SAMPLE):
            return list(map(clean, array.to_pylist()))
        return []

    def blocks(self) -> Iterator[Block]:
        for first, arrays in self._parts(list(self.places.values()), _BLOCK):
            yield Block(
                first + np.arange(len(arrays[0])), dict(zip(self.places, arrays, strict=True))
            )


class FrameTable(_ColumnarTable):
    """A table backed by a pandas DataFrame.

    A named index becomes a column. An unnamed index of strings becomes the item column, unless the
    DataFrame already has an item column.
    """

    def __init__(self, frame: Any, columns: Columns) -> None:
        self._labels = frame.index
        if any(name is not None and name not in frame.columns for name in frame.index.names):
            frame = frame.reset_index(allow_duplicates=True)
        elif frame.index.inferred_type == "string":
            frame = with_items(frame, columns)
        self._frame, self._columns = frame, dict[int, Any]()
        super().__init__("the DataFrame", [str(title) for title in frame.columns])

    def _parts(self, indices: list[int], size: int) -> Iterator[tuple[int, list[Any]]]:
        for start in range(0, len(self._frame), size):
            yield start, [_text_of(self._column(k).iloc[start : start + size]) for k in indices]

    def _column(self, index: int) -> Any:
        """Return a column, with floats converted to nullable integers if all values are integral.

        pandas stores an integer column as floats when any value is missing.
        """
        if index not in self._columns:
            column = self._frame.iloc[:, index]
            if column.dtype.kind == "f":
                values = column.dropna()
                is_integral = ((values % 1 == 0) & (values.abs() < 2**53)).all()
                column = column.astype("Int64") if is_integral else column
            self._columns[index] = column
        return self._columns[index]

    def is_typed(self, column: int) -> bool:
        return self._column(column).dtype.kind == "f"

    def ids(self, role: str, names: list[str]) -> list[Any]:
        column = self._column(self.places[role])
        kind = getattr(column.dtype, "categories", column).dtype.kind
        return [int(name) for name in names] if kind in "iu" else names

    def place_of(self, row: int) -> str:
        return f"{self.name}, row {shown(self._labels[row])}"


def with_items(frame: Any, columns: Columns) -> Any:
    """Return the DataFrame with its index as the column `item`, unless it has an item column."""
    titles = [str(title) for title in [*frame.columns, *frame.index.names]]
    if frame.index.nlevels > 1 or "item" in columns.match(titles, ["item"]):
        return frame
    return frame.reset_index(names="item")


class ParquetTable(_ColumnarTable):
    """A table backed by a Parquet file. Struct fields become columns such as `data.email`."""

    def __init__(self, source: Source) -> None:
        self._source, self._dictionary_columns = source, list[str]()
        with self._opened() as file:
            metadata = file.metadata
            self._schema = _flattened(file.schema_arrow.empty_table()).schema
            super().__init__(source.name, self._schema.names)
            groups = list(map(metadata.row_group, range(metadata.num_row_groups)))
            columns = map(file.schema.column, range(metadata.num_columns))
            self._dictionary_columns = [
                column.path for column in columns if column.physical_type == "BYTE_ARRAY"
            ]
        source.check_growth(metadata.num_rows + sum(group.total_byte_size for group in groups))

    def is_typed(self, column: int) -> bool:
        import pyarrow as pa

        kind = self._schema.field(column).type
        return pa.types.is_floating(kind) or pa.types.is_decimal(kind)

    @contextlib.contextmanager
    def _opened(self) -> Iterator[Any]:
        import pyarrow as pa
        import pyarrow.parquet as pq

        with self._source.open() as file:
            try:
                yield pq.ParquetFile(
                    file, pre_buffer=False, read_dictionary=self._dictionary_columns
                )
            except (pa.ArrowException, OSError, UnicodeError) as error:
                cause = f"is a Parquet file that cannot be read ({shown(error)})"
                raise InputError(f"{self._source.name}: {cause}") from None

    def _parts(self, indices: list[int], size: int) -> Iterator[tuple[int, list[Any]]]:
        """Yield (first row number, a string array per column) for batches of up to `size` rows.

        Strings are read dictionary-encoded, so that their size can be checked before decoding. If
        PyArrow does not support that for a file, the remaining rows are read as plain strings.
        """
        done = 0
        try:
            for first, arrays in self._batches(indices, size):
                yield first, arrays
                done = first + len(arrays[0]) - 1
        except InputError as error:
            if not self._dictionary_columns or "Not yet implemented" not in str(error):
                raise
            self._dictionary_columns = []
            for first, arrays in self._batches(indices, size):
                if (skipped := max(done + 1 - first, 0)) < len(arrays[0]):
                    yield first + skipped, [array[skipped:] for array in arrays]

    def _batches(self, indices: list[int], size: int) -> Iterator[tuple[int, list[Any]]]:
        import pyarrow as pa
        import pyarrow.compute as pc

        first, titles = 1, [self.header[index] for index in indices]
        with self._opened() as file:
            for batch in file.iter_batches(size, columns=sorted(set(titles)), use_threads=False):
                flat = _flattened(pa.table(batch))
                arrays = [flat[title].combine_chunks() for title in titles]
                if max(map(_bytes_in, arrays)) > limits.MAX_BLOCK_TEXT:
                    most = f"{limits.MAX_BLOCK_TEXT:,} bytes of text in {_BLOCK:,} cells"
                    raise self.error(f"from here on, a column has over {most}", first)
                for array in (arrays := list(map(_as_text, arrays))):
                    array.validate(full=True)  # The Parquet reader does not validate UTF-8.
                for lengths in map(pc.binary_length, arrays):
                    for k in np.flatnonzero(lengths.to_numpy() > limits.MAX_CELL):
                        raise self.error(limits.LONG_CELL, first + int(k))
                yield first, arrays
                first += len(batch)


def _bytes_in(array: Any) -> int:
    """Return the size of an Arrow array in bytes, as it will be after dictionary decoding."""
    import pyarrow as pa
    import pyarrow.compute as pc

    while pa.types.is_list(array.type) or pa.types.is_large_list(array.type):
        array = array.flatten()
    if pa.types.is_dictionary(array.type) and array.dictionary.type in (pa.string(), pa.binary()):
        return pc.sum(pc.binary_length(array.dictionary).take(array.indices)).as_py() or 0
    return array.nbytes


def _flattened(table: Any) -> Any:
    while (flat := table.flatten()).column_names != table.column_names:
        table = flat
    return table


def _text_of(column: Any) -> Any:
    import pyarrow as pa

    if column.dtype.kind not in "iubfM" and column.dtype != "category":
        if column.dtype == object:
            column = column.map(
                lambda x: _as_json(x) if isinstance(x, list | tuple | np.ndarray) else x
            )
        column = column.astype("string")
    try:
        array = pa.array(column)
    # Arrow cannot convert a categorical column with values of mixed types.
    except pa.ArrowException:
        return _text_of(column.astype(object))
    return _as_text(array.combine_chunks() if isinstance(array, pa.ChunkedArray) else array)


def _as_json(values: Any) -> str:
    return json.dumps(list(values), default=str)


def _as_text(array: Any) -> Any:
    import pyarrow as pa

    if pa.types.is_nested(array.type):
        return pa.array([_as_json(x or []) for x in array.to_pylist()], pa.string())
    with contextlib.suppress(pa.ArrowException):
        if not isinstance(array.type, pa.BaseExtensionType):
            return array.cast(pa.string()).fill_null("")
    # Arrow cannot cast some values to strings, such as UUIDs and binary data.
    cells = array.to_pylist()
    return pa.array(
        ["" if x is None else x.hex() if isinstance(x, bytes) else str(x) for x in cells],
        pa.string(),
    )
