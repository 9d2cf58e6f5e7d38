"""DataFrames and Parquet files. They are read as text, so that they mean what their CSV means."""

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

_BLOCK = 100_000  # rows


class _ByColumns(Table):
    def _parts(self, places: list[int], size: int) -> Iterator[tuple[int, list[Any]]]:
        """Yield the number of a first row, and some rows of these columns as Arrow's text."""
        raise NotImplementedError

    def records(self) -> Iterator[Record]:
        places = sorted(set(self.places.values()))
        for first, arrays in self._parts(places, _BLOCK):
            for row, values in enumerate(zip(*(x.to_pylist() for x in arrays), strict=True), first):
                yield row, dict(zip(places, values, strict=True))  # type: ignore[misc]

    def sample(self, place: int) -> list[str]:
        for _, (array,) in self._parts([place], SAMPLE):
            return list(map(clean, array.to_pylist()))
        return []

    def blocks(self) -> Iterator[Block]:
        for first, arrays in self._parts(list(self.places.values()), _BLOCK):
            yield Block(
                first + np.arange(len(arrays[0])), dict(zip(self.places, arrays, strict=True))
            )


class FrameTable(_ByColumns):
    """An index that has a name counts as a column. So does one of text, as the items."""

    def __init__(self, frame: Any, columns: Columns) -> None:
        self._labels = frame.index
        if any(name is not None and name not in frame.columns for name in frame.index.names):
            frame = frame.reset_index(allow_duplicates=True)
        elif frame.index.inferred_type == "string":
            frame = with_items(frame, columns)
        self._frame, self._columns = frame, dict[int, Any]()
        super().__init__("the DataFrame", [str(title) for title in frame.columns])

    def _parts(self, places: list[int], size: int) -> Iterator[tuple[int, list[Any]]]:
        for start in range(0, len(self._frame), size):
            yield start, [_text_of(self._column(k).iloc[start : start + size]) for k in places]

    def _column(self, place: int) -> Any:
        """pandas turns whole numbers into floats as soon as one is missing. This undoes that."""
        if place not in self._columns:
            column = self._frame.iloc[:, place]
            if column.dtype.kind == "f":
                values = column.dropna()
                is_whole = ((values % 1 == 0) & (values.abs() < 2**53)).all()
                column = column.astype("Int64") if is_whole else column
            self._columns[place] = column
        return self._columns[place]

    def is_typed(self, place: int) -> bool:
        return self._column(place).dtype.kind == "f"

    def ids(self, role: str, names: list[str]) -> list[Any]:
        column = self._column(self.places[role])
        kind = getattr(column.dtype, "categories", column).dtype.kind
        return [int(name) for name in names] if kind in "iu" else names

    def place_of(self, row: int) -> str:
        return f"{self.name}, row {shown(self._labels[row])}"


def with_items(frame: Any, columns: Columns) -> Any:
    """Make the index the column of items, unless the frame has one."""
    titles = [str(title) for title in [*frame.columns, *frame.index.names]]
    if frame.index.nlevels > 1 or "item" in columns.match(titles, ["item"]):
        return frame
    return frame.reset_index(names="item")


class ParquetTable(_ByColumns):
    """A field of a struct is a column such as `data.email`."""

    def __init__(self, source: Source) -> None:
        self._source, self._coded = source, list[str]()
        with self._opened() as file:
            about, self._schema = file.metadata, _flattened(file.schema_arrow.empty_table()).schema
            super().__init__(source.name, self._schema.names)
            groups = list(map(about.row_group, range(about.num_row_groups)))
            columns = map(file.schema.column, range(about.num_columns))
            self._coded = [
                column.path for column in columns if column.physical_type == "BYTE_ARRAY"
            ]
        source.check_growth(about.num_rows + sum(group.total_byte_size for group in groups))

    def is_typed(self, place: int) -> bool:
        import pyarrow as pa

        kind = self._schema.field(place).type
        return pa.types.is_floating(kind) or pa.types.is_decimal(kind)

    @contextlib.contextmanager
    def _opened(self) -> Iterator[Any]:
        import pyarrow as pa
        import pyarrow.parquet as pq

        with self._source.open() as file:
            try:
                yield pq.ParquetFile(file, pre_buffer=False, read_dictionary=self._coded)
            except (pa.ArrowException, OSError, UnicodeError) as error:
                cause = f"is a Parquet file that cannot be read ({shown(error)})"
                raise InputError(f"{self._source.name}: {cause}") from None

    def _parts(self, places: list[int], size: int) -> Iterator[tuple[int, list[Any]]]:
        """Text is read as dictionaries, so that its size is known before it is spelled out.

        PyArrow cannot do that for every encoding. The rest is then read plainly.
        """
        done = 0
        try:
            for first, arrays in self._batches(places, size):
                yield first, arrays
                done = first + len(arrays[0]) - 1
        except InputError as error:
            if not self._coded or "Not yet implemented" not in str(error):
                raise
            self._coded = []
            for first, arrays in self._batches(places, size):
                if (skipped := max(done + 1 - first, 0)) < len(arrays[0]):
                    yield first + skipped, [array[skipped:] for array in arrays]

    def _batches(self, places: list[int], size: int) -> Iterator[tuple[int, list[Any]]]:
        import pyarrow as pa
        import pyarrow.compute as pc

        first, titles = 1, [self.header[place] for place in places]
        with self._opened() as file:
            for batch in file.iter_batches(size, columns=sorted(set(titles)), use_threads=False):
                flat = _flattened(pa.table(batch))
                arrays = [flat[title].combine_chunks() for title in titles]
                if max(map(_bytes_in, arrays)) > limits.MAX_BLOCK_TEXT:
                    most = f"{limits.MAX_BLOCK_TEXT:,} bytes of text in {_BLOCK:,} cells"
                    raise self.error(f"from here on, a column has over {most}", first)
                for array in (arrays := list(map(_as_text, arrays))):
                    array.validate(full=True)  # Parquet does not check its UTF-8.
                for lengths in map(pc.binary_length, arrays):
                    for k in np.flatnonzero(lengths.to_numpy() > limits.MAX_CELL):
                        raise self.error(limits.LONG_CELL, first + int(k))
                yield first, arrays
                first += len(batch)


def _bytes_in(array: Any) -> int:
    """A dictionary holds each text once, however many cells it fills."""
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
                lambda x: _listed(x) if isinstance(x, list | tuple | np.ndarray) else x
            )
        column = column.astype("string")
    try:
        array = pa.array(column)
    except pa.ArrowException:  # categories of several types
        return _text_of(column.astype(object))
    return _as_text(array.combine_chunks() if isinstance(array, pa.ChunkedArray) else array)


def _listed(values: Any) -> str:
    return json.dumps(list(values), default=str)


def _as_text(array: Any) -> Any:
    import pyarrow as pa

    if pa.types.is_nested(array.type):
        return pa.array([_listed(x or []) for x in array.to_pylist()], pa.string())
    with contextlib.suppress(pa.ArrowException):
        if not isinstance(array.type, pa.BaseExtensionType):
            return array.cast(pa.string()).fill_null("")
    cells = array.to_pylist()  # such as UUIDs, or bytes that are no text
    return pa.array(
        ["" if x is None else x.hex() if isinstance(x, bytes) else str(x) for x in cells],
        pa.string(),
    )
