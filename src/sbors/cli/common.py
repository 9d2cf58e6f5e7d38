"""Options and output that several commands share."""

import argparse
from collections.abc import Sequence


def declare_users(parser: argparse.ArgumentParser, *, required: bool) -> None:
    """Add the options that make a catalogue an instance."""
    parser.add_argument("--p", required=required, help="chance of abandoning after a skip")
    parser.add_argument("--c", required=required, help="cost of an abandonment, in revenue's unit")
    parser.add_argument("--max-length", metavar="K", help="most items in a sequence")
    declare_encoding(parser)


def declare_encoding(parser: argparse.ArgumentParser) -> None:
    """Add the option for files in a code page."""
    parser.add_argument("--encoding", help="such as cp1250; needless for Unicode and Windows-1252")


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    """Print aligned columns: the one called item to the left, numbers to the right."""
    lines = [[_printable(cell) for cell in line] for line in (header, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        cells = zip(header, line, widths, strict=True)
        print(*(c.ljust(w) if name == "item" else c.rjust(w) for name, c, w in cells), sep="  ")


def _printable(text: str) -> str:
    """Keep a name's control characters from steering the terminal."""
    return "".join(c if c.isprintable() or c == "\xa0" else repr(c)[1:-1] for c in text)
