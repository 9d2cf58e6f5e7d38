"""Parsing numbers in spreadsheet formats, such as 0,5 and 5% and $1,234.50."""

import re
from collections.abc import Iterable
from decimal import Decimal

from sbors.util.errors import InputError, shown
from sbors.util.limits import MONEY, Range

_CURRENCY = r"(?:[A-Z]{0,2}\$|[€£¥₹₩₽₺]|USD|EUR|GBP|CHF|JPY|CAD|AUD|kr\.?|zł|Kč)"
_NUMBER = re.compile(
    rf"(?P<sign>[-+]?)(?P<before>{_CURRENCY})?\s*(?P<inner_sign>-?)"
    r"(?P<digits>[.,]?\d[\d.,'’\s]*?)(?P<exponent>[eE][-+]?\d{1,3})?"
    rf"\s*(?:(?P<percent>%)|(?P<after>{_CURRENCY}))?"
)
# Matches a list like `N1-0 N2-1` from the MIND news data set: item ids, with 1 for a click.
MIND = re.compile(r"\w+-[01]( +\w+-[01])*")
_MAX_COUNT = 10**15
_THOUSANDS_SEPARATORS = "'’ "


def _parts(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(re.sub(r"\s", " ", text).replace("−", "-").removeprefix("'"))


def _plain(digits: str, mark: str) -> str | None:
    """Rewrite digits as `1234.5`, taking `mark` as the decimal mark. Return None if invalid."""
    integer, _, fraction = digits.partition(mark)
    separators = _THOUSANDS_SEPARATORS + ("," if mark == "." else ".")
    grouped = rf"[1-9]\d{{0,2}}(?:[{separators}]\d{{2,3}})*[{separators}]\d{{3}}"
    if re.fullmatch(rf"\d*|{grouped}", integer) and re.fullmatch(r"\d*", fraction):
        return re.sub(r"\D", "", integer) + "." + fraction
    return None


def _readings(parts: re.Match[str]) -> dict[str, Decimal]:
    exponent = parts["exponent"] or ""
    sign = "-" if "-" in parts["sign"] + parts["inner_sign"] else ""
    plain = {mark: _plain(parts["digits"], mark) for mark in ".,"}
    return {mark: Decimal(sign + digits + exponent) for mark, digits in plain.items() if digits}


def decimal_mark(cells: Iterable[str]) -> str | None:
    """Infer the decimal mark from the unambiguous numbers among the cells.

    Return "." or ",", an empty string if both marks occur, or None if no cell is unambiguous.
    """
    readings = (_readings(parts) for cell in cells if (parts := _parts(cell)))
    proven = {next(iter(options)) for options in readings if len(options) == 1}
    return None if not proven else proven.pop() if len(proven) == 1 else ""


def is_number(text: str) -> bool:
    """Return whether a cell holds a number, possibly with separators, a currency or a % sign."""
    return _parts(text.strip()) is not None


def currency(text: str) -> str | None:
    """Return the currency symbol or code in a numeric cell, or None."""
    parts = _parts(text)
    return parts and (parts["before"] or parts["after"])


def parse_number(text: str, mark: str | None, *, money: bool, percent: bool = False) -> float:
    """Parse a cell as an amount of money or as a probability.

    The decimal `mark` decides whether the amount `1.234` means 1.234 or 1234. With `percent`, the
    number is a percentage even without a % sign.
    """
    if not text:
        raise InputError("is missing")
    parts = _parts(text)
    options = _readings(parts) if parts else {}
    if not parts or not options or (parts["percent"] if money else currency(text)):
        raise InputError(f"{shown(text)} is not {'an amount' if money else 'a probability'}")
    values = sorted(set(options.values()))
    if len(values) > 1 and money and not mark:
        raise InputError(
            f"{shown(text)} may mean {values[0]} or {values[1]:f}; write it without a thousands "
            "separator, or with a fourth decimal"
        )
    value = options.get(mark or "", values[0]) if money else values[0]
    return float(value.scaleb(-2) if parts["percent"] or percent else value)


def parse_count(text: str, mark: str | None, *, whole: bool = True) -> float:
    """Parse a count. `8,000` and `8.000` both mean 8000, unless the separator is `mark`.

    `mark` is the decimal mark, if known. With `whole`, the count must be an integer.
    """
    if text.isascii() and text.isdecimal() and len(text) < 16:
        return int(text)
    parts = _parts(text)
    plain = parts and not (parts["percent"] or currency(text))
    options = _readings(parts) if parts and plain else {}
    if mark in options:
        options = {mark: options[mark]}
    fitting = [x for x in options.values() if 0 <= x <= _MAX_COUNT and not (whole and x % 1)]
    if not fitting:
        raise InputError(f"{shown(text)} is not a whole number from 0 to {_MAX_COUNT:,}")
    return float(max(fitting))


def unit_of_last_digit(text: str) -> Decimal:
    """Return the place value of a number's last written digit, such as 0.01 for `1.50`."""
    parts = _parts(text)
    assert parts
    return Decimal(1).scaleb(int(min(_readings(parts).values()).as_tuple().exponent))


def parse_given(value: object, allowed: Range) -> float:
    """Parse a probability or an amount from a flag or a config, such as `2%`, `0,02` or `$20`."""
    try:
        return allowed.parse(value)
    except InputError:
        if not (isinstance(value, str) and is_number(value)) or re.fullmatch(r"[-+.\deE]+", value):
            raise
    return allowed.parse(parse_number(value.strip(), None, money=allowed is MONEY))
