"""Catalogues: a row for each item, with its revenue and its preference."""

import math
import re
import warnings

from sbors import checks
from sbors.errors import InputError
from sbors.files.numbers import currency, decimal_mark, parse_number
from sbors.files.table import Table, clean, open_table
from sbors.files.text import FilePath

COLUMNS = ("item", "revenue", "preference")

_TOTAL = re.compile(r"(grand )?(totals?|sum|summe|gesamt|somme|totale|totaal):?", re.IGNORECASE)


def read_catalog(
    path: FilePath, encoding: str | None = None
) -> tuple[list[str], list[float], list[float]]:
    """Return the items, the revenues and the preferences, in the file's order."""
    items, (revenue, preference) = _read(path, COLUMNS, encoding)
    return items, revenue, preference


def read_revenues(path: FilePath, encoding: str | None = None) -> dict[str, float]:
    """Return each item's revenue from a catalogue that needs no preferences."""
    items, (revenue,) = _read(path, COLUMNS[:2], encoding)
    return dict(zip(items, revenue, strict=True))


def _read(
    path: FilePath, columns: tuple[str, ...], encoding: str | None
) -> tuple[list[str], list[list[float]]]:
    rows: dict[str, int] = {}
    cells: list[list[str]] = []
    with open_table(path, columns, encoding) as table:
        for row in table:
            if table.holds_no_data(row):
                continue
            item = table.item(row[0])
            if item in rows:
                raise table.error(f"the item {checks.shown(item)} is already in row {rows[item]}")
            if len(rows) == checks.MAX_ITEMS:
                raise table.error(f"a catalogue holds at most {checks.MAX_ITEMS:,} items")
            rows[item] = table.row
            cells.append([clean(cell) for cell in row[1:]])
    if not rows:
        raise InputError(f"{path}: has no items below its header")

    mark = decimal_mark(cell for row in cells for cell in row)
    if mark is None and table.delimiter == "," and not any("," in row[0] for row in cells):
        mark = "."  # Where commas part the cells, 1.234 is not a German thousand.
    if _ends_in_total(list(rows), [row[0] for row in cells], mark):
        note = f"{path}, row {rows.popitem()[1]}: is the sum of the rows above, and was left out"
        warnings.warn(note, stacklevel=2)
        cells.pop()
    numbers = [
        _numbers(table, name, dict(zip(rows.values(), column, strict=True)), mark)
        for name, column in zip(columns[1:], zip(*cells, strict=True), strict=True)
    ]
    return list(rows), numbers


def _ends_in_total(items: list[str], revenues: list[str], mark: str | None) -> bool:
    if len(items) < 2 or not _TOTAL.fullmatch(items[-1]):
        return False
    try:
        *parts, total = (parse_number(cell, mark, money=True) for cell in revenues)
    except InputError:
        return False
    return math.isclose(sum(parts), total, rel_tol=0.01)  # The cells may be shown rounded.


def _numbers(table: Table, name: str, cells: dict[int, str], mark: str | None) -> list[float]:
    money = name == "revenue"
    allowed = checks.MONEY if money else checks.PROBABILITY
    percent = not money and "%" in table.titles[name]
    mark = decimal_mark(cells.values()) or mark
    values, first_sign = [], None
    for row, cell in cells.items():
        try:
            value = parse_number(cell, mark, money=money, percent=percent)
            if not money and 1 < value <= 100 and "%" not in cell and not percent:
                raise InputError(f"{cell} is above 1; for a percentage, write {cell}%")
            values.append(allowed.parse(value))
        except InputError as error:
            raise table.error(f"{name} {error}", row) from None
        sign = currency(cell)
        first_sign = first_sign or sign
        if sign and sign != first_sign:
            raise table.error(f"{name} is in {sign}, but above it is in {first_sign}", row)
    return values
