"""Numbers as spreadsheets write them: 0,5 and 5% and $1,234.50."""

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
MIND = re.compile(r"\w+-[01]( +\w+-[01])*")  # items with their clicks, as in N1-0 N2-1
_MOST = 10**15
_GROUP = "'’ "


def _parts(text: str) -> re.Match[str] | None:
    return _NUMBER.fullmatch(re.sub(r"\s", " ", text).replace("−", "-").removeprefix("'"))


def _plain(digits: str, mark: str) -> str | None:
    """Return the digits with a decimal point, if they make sense with this decimal mark."""
    whole, _, fraction = digits.partition(mark)
    separators = _GROUP + ("," if mark == "." else ".")
    grouped = rf"[1-9]\d{{0,2}}(?:[{separators}]\d{{2,3}})*[{separators}]\d{{3}}"
    if re.fullmatch(rf"\d*|{grouped}", whole) and re.fullmatch(r"\d*", fraction):
        return re.sub(r"\D", "", whole) + "." + fraction
    return None


def _readings(parts: re.Match[str]) -> dict[str, Decimal]:
    exponent = parts["exponent"] or ""
    sign = "-" if "-" in parts["sign"] + parts["inner_sign"] else ""
    plain = {mark: _plain(parts["digits"], mark) for mark in ".,"}
    return {mark: Decimal(sign + digits + exponent) for mark, digits in plain.items() if digits}


def decimal_mark(cells: Iterable[str]) -> str | None:
    """Return the decimal mark that these cells prove, "" if they use both, or None if none does."""
    readings = (_readings(parts) for cell in cells if (parts := _parts(cell)))
    proven = {next(iter(options)) for options in readings if len(options) == 1}
    return None if not proven else proven.pop() if len(proven) == 1 else ""


def is_number(text: str) -> bool:
    """Whether a cell holds a number, in any form."""
    return _parts(text.strip()) is not None


def currency(text: str) -> str | None:
    """Return the currency sign in a number, if any."""
    parts = _parts(text)
    return parts and (parts["before"] or parts["after"])


def parse_number(text: str, mark: str | None, *, money: bool, percent: bool = False) -> float:
    """Read one cell. `mark` decides between 1.234 and 1234, and `percent` implies the sign %."""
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
    """Read a count. 8,000 and 8.000 are thousands, unless `mark` is that sign."""
    if text.isascii() and text.isdecimal() and len(text) < 16:
        return int(text)
    parts = _parts(text)
    plain = parts and not (parts["percent"] or currency(text))
    options = _readings(parts) if parts and plain else {}
    if mark in options:
        options = {mark: options[mark]}
    fitting = [x for x in options.values() if 0 <= x <= _MOST and not (whole and x % 1)]
    if not fitting:
        raise InputError(f"{shown(text)} is not a whole number from 0 to {_MOST:,}")
    return float(max(fitting))


def unit_of_last_digit(text: str) -> Decimal:
    """Return 0.01 for 1.50. The text is a number."""
    parts = _parts(text)
    assert parts
    return Decimal(1).scaleb(int(min(_readings(parts).values()).as_tuple().exponent))


def parse_given(value: object, allowed: Range) -> float:
    """Read a probability or an amount from a flag or a config, as in a catalogue: 2%, 0,02, $20."""
    try:
        return allowed.parse(value)
    except InputError:
        if not (isinstance(value, str) and is_number(value)) or re.fullmatch(r"[-+.\deE]+", value):
            raise
    return allowed.parse(parse_number(value.strip(), None, money=allowed is MONEY))
