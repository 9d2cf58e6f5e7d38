"""A store's offers as a log, with a row for each item of each offer."""

import contextlib
import json
import tempfile
import time
from collections.abc import Iterator
from typing import Any

from sbors.events.outcomes import ABANDONED, SELECTED
from sbors.store.database import Database
from sbors.store.schema import has_bounced, opened
from sbors.tables.formats.source import Source
from sbors.util.errors import InputError

_OFFERS_AT_ONCE = 10_000


def log_in(store: object) -> Source:
    """Return a Parquet file of the learner's offers whose wait is over."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    file, rows = tempfile.TemporaryFile(), 0  # noqa: SIM115
    with contextlib.closing(opened(store)) as database:
        fields = {"session": pa.string(), "item": pa.string(), "time": pa.float64()}
        fields |= dict.fromkeys(["selects", "abandons", "place"], pa.int32())
        if database.run("SELECT 1 FROM sbors_offers WHERE context NOT LIKE ? LIMIT 1", "[null,%"):
            fields["segment"] = pa.string()
        with pq.ParquetWriter(file, schema := pa.schema(fields)) as writer:
            for offers in _offers(database):
                views = [view for offer in offers for view in _views(*offer)]
                rows += len(views)
                if views:
                    columns = list(zip(*views, strict=True))[: len(fields)]
                    writer.write_table(pa.table(columns, schema=schema))
    if not rows:
        raise InputError(
            f"{database.name}: has no offer yet whose wait is over, or all were pruned"
        )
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
    if has_bounced(outcomes):
        return
    digits = list(map(int, outcomes))
    left = next((k for k, x in enumerate(digits) if x & ABANDONED), None)  # A user goes once.
    for k, (item, digit) in enumerate(zip(json.loads(items), digits, strict=True)):
        yield offer, _encodable(str(item)), when, digit & SELECTED, int(k == left), k + 1, segment


def _encodable(text: str) -> str:
    """JSON can hold half of a surrogate pair, and Parquet cannot."""
    return text.encode(errors="backslashreplace").decode()
