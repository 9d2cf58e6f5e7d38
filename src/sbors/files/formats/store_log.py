"""A store's offers as a log, with a row for each item of each offer."""

import contextlib
import json
import tempfile
import time
import warnings
from collections.abc import Iterator
from typing import Any

from sbors.errors import InputError
from sbors.files.formats.source import Source
from sbors.files.store.database import Database
from sbors.files.store.schema import ABANDONED, SELECTED, opened

_OFFERS_AT_ONCE = 10_000
_WORDS = {"0": "skip", str(ABANDONED): "abandon"}  # Anything else has a select.


def log_in(store: object) -> Source:
    """Return a Parquet file of the offers whose wait is over. It lasts as long as the source."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    file, both, rows = tempfile.TemporaryFile(), 0, 0  # noqa: SIM115
    with contextlib.closing(opened(store)) as database:
        fields = dict.fromkeys(["session", "item", "outcome", "place", "time"], pa.string())
        fields |= {"place": pa.int32(), "time": pa.float64()}
        if database.run("SELECT 1 FROM sbors_offers WHERE context NOT LIKE ? LIMIT 1", "[null,%"):
            fields["segment"] = pa.string()
        with pq.ParquetWriter(file, schema := pa.schema(fields)) as writer:
            for offers in _offers(database):
                views = [view for offer in offers for view in _views(*offer)]
                both += sum(offer[2].count(str(SELECTED + ABANDONED)) for offer in offers)
                rows += len(views)
                if views:
                    writer.write_table(
                        pa.table(list(zip(*views, strict=True))[: len(fields)], schema=schema)
                    )
    if not rows:
        raise InputError(
            f"{database.name}: has no offer yet whose wait is over, or all were pruned"
        )
    if both:
        note = f"{both:,} views have both a select and an abandonment, and count as selects"
        warnings.warn(f"{database.name}: {note}", stacklevel=2)
    return Source(database.name, lambda: contextlib.nullcontext(file), file.tell())


def _offers(database: Database) -> Iterator[list[Any]]:
    last, now = "", time.time()
    while offers := database.run(
        "SELECT id, items, outcomes, time, context FROM sbors_offers "
        "WHERE id > ? AND (due IS NULL OR due <= ?) AND COALESCE(turn, 1) > 0 ORDER BY id LIMIT ?",
        *(last, now, _OFFERS_AT_ONCE),
    ):
        yield offers
        last = offers[-1][0]


def _views(offer: str, items: str, outcomes: str, when: float, context: str) -> Iterator[Any]:
    segment = json.loads(context)[0]
    segment = segment and _encodable(segment)
    for place, (item, digit) in enumerate(zip(json.loads(items), outcomes, strict=True), start=1):
        yield offer, _encodable(str(item)), _WORDS.get(digit, "select"), place, when, segment


def _encodable(text: str) -> str:
    """JSON can hold half of a surrogate pair, and Parquet cannot."""
    return text.encode(errors="backslashreplace").decode()
