"""Counts in messages."""


def plural(number: int, noun: str) -> str:
    """Return a count with its noun, as in "1 cell" or "1,500 cells"."""
    return f"{number:,} {noun}{'s' * (number != 1)}"
