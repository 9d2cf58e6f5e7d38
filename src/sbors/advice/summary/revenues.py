"""Reading a log together with the revenues of its items."""

import numbers
import os
import warnings
from pathlib import Path
from typing import Any

import pandas as pd

from sbors.advice.summary.log import Log
from sbors.advice.summary.reading import read_parts
from sbors.core.model.labels import is_labelled
from sbors.logs.parts import open_log
from sbors.tables.columns import Columns, together
from sbors.tables.numbers import is_number, parse_given
from sbors.tables.prices import open_prices, read_prices
from sbors.tables.table import is_frame
from sbors.util import limits
from sbors.util.errors import InputError, at, shown, some
from sbors.util.names import near_misses


def read_with_revenues(
    logs: Any, source: Any, columns: Columns, encoding: str | None, **options: Any
) -> tuple[Log, dict[str, float]]:
    """Return (log, {item: revenue}) for the items that have views in the logs.

    `source` is a price list, a mapping, one amount for all items, or None. All inputs are opened
    first, so that ambiguous columns are reported in one error before the logs are read in full.
    """
    opened, columns.shared = dict[str, Any](), True
    if is_labelled(source) and not is_frame(source):
        source = pd.DataFrame(list(source.items()), columns=["item", "revenue"])
    is_numeric_text = isinstance(source, str) and is_number(source) and not Path(source).exists()
    is_amount = is_numeric_text or isinstance(source, numbers.Number)
    if not (source is None or is_amount or is_frame(source) or _path(source)):
        raise InputError(f"revenue must name its items, as a mapping does, not be {shown(source)}")

    def open_logs() -> None:
        opened["log"] = open_log(logs, columns, encoding)

    def open_revenues() -> None:
        tables = (part.table for parts in opened.get("log", []) for part in parts)
        names = (name for table in tables for name in table.sample(table.places["item"]))
        opened["prices"] = open_prices(source, columns, encoding, names)

    together(open_logs, *[open_revenues] * (source is not None and not is_amount))
    columns.check_used("the input")
    log = read_parts(opened["log"], **options)
    seen = dict.fromkeys(item for item, row in zip(log.items, log.counts, strict=True) if row.any())
    if "prices" not in opened:
        with at("revenue", " "):
            return log, dict.fromkeys(seen, parse_given(source, limits.MONEY)) if is_amount else {}

    revenues, others = read_prices(opened["prices"], seen)
    if unpriced := [item for item in seen if item not in revenues]:
        name, hint = source if _path(source) else "revenue", near_misses(unpriced, others)
        raise InputError(f"{name}: has no row for the log's {some(unpriced)}{hint}")
    paths = map(_path, logs if isinstance(logs, list | tuple) else [logs])
    if others and not (_path(source) and _path(source) in paths):
        note = f"the catalogue leaves out {some(others)}, which the log never shows"
        warnings.warn(note, stacklevel=1)
    return log, revenues


def _path(source: object) -> Path | None:
    return Path(source).resolve() if isinstance(source, str | os.PathLike) else None
