"""Parsing a log's time column into numbers. Dates become Unix timestamps in seconds."""

import contextlib
import re
import warnings
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from pandas.tseries.api import guess_datetime_format

from sbors.util.arrays import Floats

_ARROW_TYPES = pa.timestamp("ns"), pa.timestamp("ns", "UTC"), pa.float64()
_UTC = " (UTC|GMT)$"
_DAY_AND_MONTH = re.compile(r"(\d{1,2})[./-](\d{1,2})[./-]\d{2}")


class Clock:
    """A parser for one column of times, called on each batch of cells. Invalid cells become NaN."""

    def __init__(self) -> None:
        self._format: str | None = None
        # A date such as 03/04/2025 that may be day-first or month-first.
        self.ambiguous_date: str | None = None

    def __call__(self, cells: Any) -> Floats:
        cells = pc.utf8_trim_whitespace(cells)
        if pc.any(pc.match_substring_regex(cells[:100], _UTC)).as_py():
            cells = pc.replace_substring_regex(cells, _UTC, "")
        cells = pc.if_else(pc.equal(cells, ""), None, cells)
        for kind in _ARROW_TYPES:
            with contextlib.suppress(pa.ArrowInvalid):
                pc.cast(cells[:100], kind)  # Try a few cells first, because a failing cast is slow.
                values = pc.cast(cells, kind)
                if pa.types.is_timestamp(kind):
                    return values.cast(pa.int64()).to_numpy(zero_copy_only=False) / 1e9
                return _in_seconds(values.to_numpy(zero_copy_only=False))
        encoded = cells.fill_null("").dictionary_encode()
        return self._dates(encoded.dictionary.to_pylist())[encoded.indices.to_numpy()]

    def _dates(self, texts: list[str]) -> Floats:
        numbers = pd.to_numeric(pd.Series(texts), errors="coerce").to_numpy(float)
        if np.isfinite(numbers).mean() > 0.5:
            return _in_seconds(numbers)
        texts = [re.sub(r"(?<=[\d ])[ap]m\b", lambda half: half[0].upper(), x) for x in texts]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            self._format = self._format or _with_am_pm(self._find_format(texts))
            if self._format is None:
                return np.full(len(texts), np.nan)
            dates = pd.to_datetime(texts, format=self._format, errors="coerce", utc=True)
        return np.where(dates.isna(), np.nan, dates.as_unit("us").asi8 / 1e6)

    def _find_format(self, texts: list[str]) -> str | None:
        """Infer the `strptime` format of the dates, or return None.

        Dates such as 03/04/2025 get a format only if some date has a day above 12.
        """
        short = [match for text in texts if (match := _DAY_AND_MONTH.match(text))]
        if sum(bool(re.match(r"\d{4}-\d\d", text)) for text in texts) >= len(texts) / 2:
            return "ISO8601"
        if not short:
            return next(filter(None, map(guess_datetime_format, texts[:20])), None)
        for match in short:
            if max(int(match[1]), int(match[2])) > 12:
                return guess_datetime_format(match.string, dayfirst=int(match[1]) > 12)
        self.ambiguous_date = short[0].string
        return None


def _in_seconds(numbers: Floats) -> Floats:
    """Convert Unix timestamps in ms, µs or ns to seconds, judging the unit by the magnitude."""
    numbers = np.where(np.abs(numbers) < 1e30, numbers, np.nan)
    for unit in 1e3, 1e6, 1e9:
        numbers = np.where((numbers > 1e9 * unit) & (numbers < 3e9 * unit), numbers / unit, numbers)
    return numbers


def _with_am_pm(form: str | None) -> str | None:
    """Switch a guessed time format to the 12-hour clock if it contains AM or PM.

    Given a morning time, pandas may guess a 24-hour format followed by the literal text `AM`.
    """
    return form and (
        re.sub("[AP]M", "%p", form).replace("%H", "%I") if re.search("[AP]M|%p", form) else form
    )
