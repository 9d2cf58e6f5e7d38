"""Normalising and comparing the names in table cells, and detecting empty cells and totals."""

import re
import unicodedata
from collections.abc import Iterable

from sbors.util.spreadsheet import unguard

_BLANKS = " \t\r\n\xa0\u202f\u200b\ufeff\x1a\0"
_TOTAL = re.compile(
    r"((grand|overall|sub)[ -]?)?"
    r"(totals?|sum|summe|gesamt|gesamtergebnis|gesamtsumme|somme|totale|totaal)( g[eé]n[eé]ral)?"
    r"( ?:.*| [-–] .*| \(.*\)| (for|of) all\b.*)?",
    re.IGNORECASE,
)
_MISSING = ("", "nan", "<na>", "none", "nat", "null", "n/a", "na", "\\n")
_INTEGER = re.compile(r"0*(\d+)([.,]0*)?")


def clean(cell: str) -> str:
    """Strip whitespace around a cell, including zero-width and some control characters."""
    return cell.strip(_BLANKS)


def canonical(name: str) -> str:
    """Normalise a name's Unicode form and spaces, so that identical-looking names compare equal."""
    return unicodedata.normalize("NFC", clean(name)).replace("\xa0", " ")


def name_in(cell: str) -> str:
    """Return a cell's normalised name, without any apostrophe that was added to escape a formula.

    The result is always a string, even if the name looks like a number.
    """
    return unguard(canonical(cell))


def is_void(cell: str) -> bool:
    """Return whether a cell is empty or holds only dashes, which reports use for "no value"."""
    return not name_in(cell).strip("-–—")


def is_missing(text: str) -> bool:
    """Return whether a cell is empty, or holds a missing-value marker such as `null` or `NaN`."""
    return clean(text).strip("-–—").casefold() in _MISSING


def is_total(name: str) -> bool:
    """Return whether a name marks a totals row: `Total` or `Total: Account`, not `Total Recall`."""
    return bool(_TOTAL.fullmatch(name))


def near_misses(unknown: Iterable[str], known: Iterable[str]) -> str:
    """Return a hint for an error message, listing unknown names that nearly match a known name.

    Examples are `B` for `b`, and `101.0` for `101`. Without such names, return an empty string.
    """
    spelled = {_loose_key(name): name for name in known}
    pairs = [f"{n!r} for {spelled[_loose_key(n)]!r}" for n in unknown if _loose_key(n) in spelled]
    return f" (does it say {', '.join(pairs[:3])}?)" if pairs else ""


def lookalikes(names: Iterable[str]) -> list[tuple[str, str]]:
    """Return the pairs of names that differ only slightly, as in case, spacing or number format."""
    first: dict[str, str] = {}
    pairs = ((first.setdefault(_loose_key(name), name), name) for name in names)
    return [(earlier, name) for earlier, name in pairs if earlier != name]


def _loose_key(name: str) -> str:
    words = unicodedata.normalize("NFKC", name).casefold().split()
    name = " ".join(words).rstrip(".")
    number = _INTEGER.fullmatch(name)
    return number[1] if number else name
