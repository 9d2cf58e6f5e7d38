"""Parsing columns of money or probabilities. Other cells in a column resolve an ambiguous cell."""

import math
import warnings
from collections.abc import Iterable

from sbors.tables.numbers import currency, decimal_mark, parse_number
from sbors.tables.table import Table
from sbors.util import limits
from sbors.util.errors import InputError, at
from sbors.util.limits import Range

# A column of probabilities may mix values with and without a % sign, such as 5% and 0.2.
# A value without % is refused above this multiple of the largest percentage in its column.
_MAX_BARE_RATIO = 2


def mark_of(table: Table, amounts: Iterable[str], others: Iterable[str] = ()) -> str | None:
    """Infer the file's decimal mark from its numbers or its delimiter. Return None if unknown."""
    amounts = set(amounts)
    mark = decimal_mark({*amounts, *others})
    if mark is None and table.delimiter == "," and not any("," in cell for cell in amounts):
        return "."  # In a comma-separated file, take the point in 1.234 as a decimal point.
    return mark


def read_amounts(
    table: Table, role: str, cells: dict[int, str], mark: str | None, allowed: Range = limits.MONEY
) -> list[float]:
    """Parse a column of money, given as {row number: cell}. Mixed currencies are an error.

    If the table collects its bad rows instead of raising an error, a bad cell becomes NaN.
    """
    mark = "." if table.is_typed(table.places[role]) else decimal_mark(set(cells.values())) or mark
    values, first_sign = [], None
    for row, cell in cells.items():
        sign = currency(cell)
        first_sign = first_sign or sign
        try:
            amount = allowed.parse(
                _scaled(parse_number(cell, mark, money=True), table.factors[role])
            )
            if sign and sign != first_sign:
                raise InputError(f"is in {sign}, but above it is in {first_sign}")
        except InputError as error:
            table.reject(f"{role} {error}", row)
            amount = math.nan
        values.append(amount)
    return values


def _scaled(value: float, factor: float) -> float:
    return value * factor if factor >= 1 else value / round(1 / factor)


def read_probabilities(table: Table, role: str, cells: dict[int, str]) -> list[float]:
    """Parse a column of probabilities, given as {row number: cell}.

    If the column's title contains `%`, every value is a percentage.
    """
    percent, values = "%" in table.titles[role] or table.factors[role] == 0.01, {}
    factor, role = 1 if percent else table.factors[role], role.rstrip("+")
    for row, cell in cells.items():
        with at(f"{table.place_of(row)}: {role}", " "):
            value = _scaled(parse_number(cell, None, money=False, percent=percent), factor)
            if 1 < value <= 100 and "%" not in cell and not percent:
                raise InputError(f"{cell} is above 1; for a percentage, write {cell}%")
            values[row] = limits.PROBABILITY.parse(value)

    marked = [values[row] for row, cell in cells.items() if "%" in cell]
    bare = [row for row, cell in cells.items() if "%" not in cell and values[row]]
    if marked and bare and not percent:
        row = max(bare, key=values.__getitem__)
        cause = f"{role} {cells[row]} has no % sign, unlike others in its column"
        meaning = f"{100 * values[row]:g}%"
        if values[row] > _MAX_BARE_RATIO * max(marked) > 0:
            raise table.error(f"{cause}; write {cells[row]}% or {meaning}", row)
        warnings.warn(f"{table.place_of(row)}: {cause}, and was read as {meaning}", stacklevel=2)
    return list(values.values())
