"""A store's offers as a log, with a row for each item of each offer."""

import contextlib
import itertools
import tempfile
import time
from collections.abc import Iterator

from sbors.events.outcomes import ABANDONED, SELECTED, has_bounced
from sbors.store import offers
from sbors.store.offers import StoredOffer
from sbors.store.schema import opened
from sbors.tables.formats.source import Source
from sbors.util.errors import InputError

_VIEWS_AT_ONCE = 50_000


def log_in(store: object) -> Source:
    """Export the store's due offers, except the hold-out's, to a temporary Parquet file."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    file, rows = tempfile.TemporaryFile(), 0  # noqa: SIM115  # The returned Source owns the file.
    with contextlib.closing(opened(store)) as database:
        fields = {"session": pa.string(), "item": pa.string(), "time": pa.float64()}
        fields |= dict.fromkeys(["selects", "abandons", "place"], pa.int32())
        if offers.has_segments(database):
            fields["segment"] = pa.string()
        views = itertools.chain.from_iterable(
            map(_views, offers.scan_learnt(database, time.time()))
        )
        with pq.ParquetWriter(file, schema := pa.schema(fields)) as writer:
            while chunk := list(itertools.islice(views, _VIEWS_AT_ONCE)):
                rows += len(chunk)
                columns = list(zip(*chunk, strict=True))[: len(fields)]
                writer.write_table(pa.table(columns, schema=schema))
    if not rows:
        raise InputError(
            f"{database.name}: has no offer yet whose wait is over, or all were pruned"
        )
    return Source(database.name, lambda: contextlib.nullcontext(file), file.tell())


def _views(offer: StoredOffer) -> Iterator[tuple[object, ...]]:
    """Yield a log row per item of an offer. Keep only the first abandonment: users quit once."""
    if has_bounced(offer.outcomes):
        return
    segment = offer.context.segment and _encodable(offer.context.segment)
    left = next((k for k, outcome in enumerate(offer.outcomes) if outcome & ABANDONED), None)
    for k, (item, outcome) in enumerate(zip(offer.items, offer.outcomes, strict=True)):
        name = _encodable(str(item))
        yield offer.id, name, offer.time, outcome & SELECTED, int(k == left), k + 1, segment


def _encodable(text: str) -> str:
    """Escape lone surrogates, which JSON can hold and Parquet cannot."""
    return text.encode(errors="backslashreplace").decode()
