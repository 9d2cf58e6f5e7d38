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

from sbors.tables.mapping import current_options
from sbors.util.arrays import Floats
from sbors.util.limits import DAY

_ARROW_TYPES = pa.timestamp("ns"), pa.timestamp("ns", "UTC"), pa.float64()
_HAS_ZONE = r":\d\d(\.\d+)? ?([AaPp][Mm] )?(Z|[+-]\d\d(:?\d\d)?)$"
_DAY_AND_MONTH = re.compile(r"(\d{1,2})[./-](\d{1,2})[./-]\d{2}")
_ZONE_NAME = r"(\d|[AaPp][Mm]) ([A-Z]{1,3}T|UTC)$"
_HOURS_FROM_UTC = {"UTC": 0, "GMT": 0}
_HOURS_FROM_UTC |= {"HST": -10, "AKST": -9, "AKDT": -8, "PST": -8, "PDT": -7, "MST": -7, "MDT": -6}
_HOURS_FROM_UTC |= {"CST": -6, "CDT": -5, "EST": -5, "EDT": -4, "WET": 0, "WEST": 1, "BST": 1}
_HOURS_FROM_UTC |= {"CET": 1, "CEST": 2, "EET": 2, "EEST": 3, "JST": 9, "AEST": 10, "AEDT": 11}
_SERIAL_1970 = 25_569  # A spreadsheet stores 1 January 1970 as this number of days.
_SERIAL_DATES = 36_526, 73_051  # A spreadsheet stores the years 2000 to 2099 between these numbers.


class Clock:
    """A parser for one column of times, called on each batch of cells. Invalid cells become NaN.

    The parser follows `--timezone` and `--dates`. With `is_calendar`, a number such as 47853.5 is
    read as a spreadsheet's serial date. Otherwise, the parser returns the number as it is.
    """

    def __init__(self, *, is_calendar: bool = False) -> None:
        self._is_calendar, self._options = is_calendar, current_options().mapping
        self._format: str | None = None
        # An example, such as 03/04/2025, if the column's dates could be day-first or month-first.
        self.ambiguous_date: str | None = None

    def __call__(self, cells: Any) -> Floats:
        cells, offsets = self._without_zone_names(pc.utf8_trim_whitespace(cells))
        times = self._as_utc(cells) - np.nan_to_num(offsets)
        is_serial = self._is_calendar & (times >= _SERIAL_DATES[0]) & (times < _SERIAL_DATES[1])
        times = np.where(is_serial, np.round((times - _SERIAL_1970) * DAY), times)
        if self._options.timezone in ("", "UTC"):
            return times
        is_absolute = np.asarray(pc.match_substring_regex(cells, rf"{_HAS_ZONE}|^[-+.\de]+$"))
        is_date = np.asarray(pc.match_substring_regex(cells, r"^\d+[-.]\d+[-.]\d+$"))
        is_local = (~is_absolute | is_date | is_serial) & np.isnan(offsets) & (np.abs(times) < 4e9)
        local = pd.to_datetime(times[is_local], unit="s").tz_localize(
            self._options.timezone, np.zeros(is_local.sum(), bool), "shift_forward"
        )
        times[is_local] = local.as_unit("us").asi8 / 1e6
        return times

    def ends(self, times: Floats) -> Floats:
        """Return each time plus its precision: a day for a date without a time, else a second."""
        is_real = np.abs(times) < 4e9
        moments = pd.to_datetime(np.where(is_real, times, 1), unit="s", utc=True)
        local = moments.tz_convert(self._options.timezone or "UTC").tz_localize(None)
        return times + np.where(local == local.normalize(), DAY, 1)

    def _without_zone_names(self, cells: Any) -> tuple[Any, Floats]:
        """Remove time zone names such as PST. Return (cells, UTC offsets in seconds or NaN).

        A cell with an unknown zone name is made empty, unless `--timezone` is given.
        """
        if not pc.any(pc.match_substring_regex(cells[:100], _ZONE_NAME)).as_py():
            return cells, np.full(len(cells), np.nan)
        names = pc.replace_substring_regex(cells, f".*{_ZONE_NAME}|.*", r"\2").dictionary_encode()
        unknown = np.nan if current_options().has_timezone else np.inf
        hours = [
            _HOURS_FROM_UTC.get(x, unknown) if x else np.nan for x in names.dictionary.tolist()
        ]
        offsets = 3600.0 * np.array(hours)[names.indices.to_numpy()]
        cells = pc.if_else(
            np.isinf(offsets), "", pc.replace_substring_regex(cells, _ZONE_NAME, r"\1")
        )
        return cells, offsets

    def _as_utc(self, cells: Any) -> Floats:
        """Parse the cells, taking a time without a zone as UTC."""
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
            self._format = self._format or self._find_format(list(filter(None, texts)))
            if self._format is None:
                return np.full(len(texts), np.nan)
            dates = pd.to_datetime(texts, format=self._format, errors="coerce", utc=True)
        return np.where(dates.isna(), np.nan, dates.as_unit("us").asi8 / 1e6)

    def _find_format(self, texts: list[str]) -> str | None:
        """Infer the `strptime` format of the dates, or return None.

        To read 03/04/2025, `--dates` or another date with a day above 12 must give the order.
        """
        short = [match for text in texts if (match := _DAY_AND_MONTH.match(text))]
        if sum(bool(re.match(r"\d{4}-\d\d", text)) for text in texts) >= len(texts) / 2:
            return "ISO8601"
        if not short:
            # pandas cannot guess the format of a time such as 1:00 PM, but can with AM.
            mornings = (text.replace("PM", "AM") for text in texts[:20])
            return _with_am_pm(next(filter(None, map(guess_datetime_format, mornings)), None))
        proofs = (match for match in short if max(int(match[1]), int(match[2])) > 12)
        proven = next(("dmy" if int(match[1]) > 12 else "mdy" for match in proofs), "")
        if not (order := self._options.dates or proven):
            self.ambiguous_date = short[0].string
            return None
        current_options().date_orders.add(order)
        return _short_format(short[0].string, order)


def _short_format(example: str, order: str) -> str:
    """Return the `strptime` format of a time that starts with a date such as 03/04/2025."""
    date = re.match(r"\d+(\D)\d+\D(\d+)", example)
    assert date
    fields = {"d": "%d", "m": "%m", "y": "%Y" if len(date[2]) == 4 else "%y"}
    time = example[date.end() :].replace("%", "%%")
    hours = "%I" if re.search("[AP]M", time) else "%H"
    parts = (r"Z$|[+-][\d:]+$", "%z"), (r"\d+:\d+", f"{hours}:%M"), (r":\d+", ":%S")
    for pattern, field in *parts, (r"\.\d+", ".%f"), ("[AP]M", "%p"):
        time = re.sub(pattern, field, time, count=1)
    return date[1].join(fields[letter] for letter in order) + time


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
