"""The names in a file's cells: which are the same, and which stand for no item."""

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
_WHOLE = re.compile(r"0*(\d+)([.,]0*)?")


def clean(cell: str) -> str:
    """Drop the blanks around a cell, the invisible ones too."""
    return cell.strip(_BLANKS)


def canonical(name: str) -> str:
    """Spell names that look the same in the same way, so that two files agree on them."""
    return unicodedata.normalize("NFC", clean(name)).replace("\xa0", " ")


def name_in(cell: str) -> str:
    """Return the name in a cell. It stays text, whatever it looks like."""
    return unguard(canonical(cell))


def is_void(cell: str) -> bool:
    """Whether a cell is empty, or holds the dashes that reports write for nothing."""
    return not name_in(cell).strip("-–—")


def is_missing(text: str) -> bool:
    """Whether a cell is empty, or holds what programs write for that."""
    return clean(text).strip("-–—").casefold() in _MISSING


def is_total(name: str) -> bool:
    """Whether a name marks a row of totals: `Total` or `Total: Account`, not `Total Recall`."""
    return bool(_TOTAL.fullmatch(name))


def near_misses(unknown: Iterable[str], known: Iterable[str]) -> str:
    """Point out names that differ only in case or in the form of a number: `B` and `b`, `101.0`."""
    spelled = {_loosely(name): name for name in known}
    pairs = [f"{n!r} for {spelled[_loosely(n)]!r}" for n in unknown if _loosely(n) in spelled]
    return f" (does it say {', '.join(pairs[:3])}?)" if pairs else ""


def lookalikes(names: Iterable[str]) -> list[tuple[str, str]]:
    """Return the pairs of different names that may be one name in two spellings."""
    first: dict[str, str] = {}
    pairs = ((first.setdefault(_loosely(name), name), name) for name in names)
    return [(earlier, name) for earlier, name in pairs if earlier != name]


def _loosely(name: str) -> str:
    words = unicodedata.normalize("NFKC", name).casefold().split()
    name = " ".join(words).rstrip(".")
    number = _WHOLE.fullmatch(name)
    return number[1] if number else name
