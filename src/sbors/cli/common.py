"""Options and output that several commands share."""

import argparse
import itertools
import textwrap
from collections.abc import Collection, Iterable, Sequence
from pathlib import Path
from typing import Any

from sbors.events.vocabulary import MEANINGS
from sbors.tables.columns import Columns
from sbors.tables.mapping import DATE_ORDERS
from sbors.tables.numbers import parse_given
from sbors.util import limits
from sbors.util.errors import InputError, at, shown


def declare_users(parser: argparse.ArgumentParser) -> None:
    """Add the command-line flags that describe the users' behaviour, such as --p and --c."""
    parser.add_argument("--p", help="probability of abandoning after a skip, such as 2%%")
    parser.add_argument("--c", help="cost of an abandonment, in the unit of the revenue")
    parser.add_argument("--max-length", metavar="K", help="most items in a sequence")
    parser.add_argument("--leave", help="probability of an unseen exit after a skip (default: 0)")
    parser.add_argument("--resume", help="probability of going on after a selection (default: 0)")
    about = "share by which an item's rate differs between sends (default: estimated, or 25%%)"
    parser.add_argument("--variation", help=about)
    declare_reading(parser)


def declare_reading(parser: argparse.ArgumentParser) -> None:
    """Add the flags that say how to read a file: --column, --mapping and --encoding."""
    parser.add_argument(
        "--column",
        metavar="ROLE=TITLE",
        action="append",
        default=[],
        help="name a column, as in item=Campaign; may be repeated",
    )
    about = (
        "write to this file how the columns were read; if it exists, follow it and guess nothing"
    )
    parser.add_argument("--mapping", metavar="FILE", help=about)
    parser.add_argument("--encoding", help="such as cp1250; needless for Unicode and Windows-1252")


def declare_events(parser: argparse.ArgumentParser) -> None:
    """Add the command-line flags that say what a log's rows mean."""
    about = f"say what a word in the log means: {', '.join(MEANINGS)}; may be repeated"
    parser.add_argument("--event", metavar="WORD=MEANING", action="append", default=[], help=about)
    about = "the zone of times that have none, such as America/Chicago (default: UTC)"
    parser.add_argument("--timezone", metavar="ZONE", help=about)
    about = "the order of month, day and year in dates such as 03/04/2025"
    parser.add_argument("--dates", choices=DATE_ORDERS, help=about)
    declare_where(parser)


def declare_where(parser: argparse.ArgumentParser) -> None:
    about = "take only the rows with this value, as in is_bot=false; may be repeated"
    parser.add_argument("--where", metavar="COLUMN=VALUE", action="append", default=[], help=about)


def titles_of(given: argparse.Namespace) -> dict[str, list[str]]:
    """Return {role: column titles} from the --column flags."""
    return pairs_of("--column", given.column, "ROLE=TITLE, as in item=Campaign", str.casefold)


def reading_of(given: argparse.Namespace) -> dict[str, Any]:
    """Convert --column, --event and --where to keyword arguments for `sbors.estimate`."""
    form = "WORD=MEANING, as in ping=ignore"
    events = pairs_of("--event", getattr(given, "event", []), form, at_last=True)
    return {
        "columns": titles_of(given),
        "events": {word: meanings[-1] for word, meanings in events.items()},
        "where": pairs_of("--where", given.where, "COLUMN=VALUE, as in is_bot=false"),
    }


def columns_of(given: argparse.Namespace) -> Columns:
    reading = reading_of(given)
    return Columns(reading.pop("columns"), **reading)


def pairs_of(
    option: str, texts: list[str], form: str, spelled: Any = str, *, at_last: bool = False
) -> dict[str, list[str]]:
    pairs: dict[str, list[str]] = {}
    for text in texts:
        name, equals, value = text.rpartition("=") if at_last else text.partition("=")
        if not equals:
            raise InputError(f"{option} {shown(text)}: write {form}")
        pairs.setdefault(spelled(name.strip()), []).append(value)
    return pairs


def print_account(lines: Sequence[Sequence[Any]]) -> None:
    """Print a log's account: how many rows each event word has, and how many were left out."""
    rows = [
        ["left out" if left_out else word, meaning, f"{count:,}"]
        for word, meaning, count, left_out in lines
    ]
    total = ["all rows", "", f"{sum(line[2] for line in lines):,}"]
    print_table(["event", "taken for", "rows"], [*rows, total], words={"event", "taken for"})


def catalogue_keys(given: argparse.Namespace) -> dict[str, Any]:
    """Convert command-line flags to a scenario's config. Require --c with a catalogue or a log."""
    if (given.catalog or getattr(given, "log", None)) and given.c is None:
        raise InputError("--c is missing: what an abandonment costs, in the unit of the revenue")
    columns = {role: titles[-1] for role, titles in titles_of(given).items()}
    keys = {"catalog": given.catalog, "encoding": given.encoding, "columns": columns}
    return {key: value for key, value in keys.items() if value} | numbers_of(given)


def numbers_of(given: argparse.Namespace) -> dict[str, float]:
    """Return those of --p, --c, --max-length, --leave, --resume and --variation that were given."""
    ranges = {"p": limits.PROBABILITY, "c": limits.MONEY, "max_length": limits.ITEMS}
    ranges |= dict.fromkeys(["leave", "resume"], limits.PROBABILITY)
    ranges["variation"] = limits.VARIATION
    numbers = {}
    for name, allowed in ranges.items():
        if (text := getattr(given, name)) is not None:
            with at(name, " "):
                numbers[name] = allowed.parse(text) if allowed.whole else parse_given(text, allowed)
    return numbers


def checked_figure(path: str) -> str:
    """Return "png" or "pdf" for the path given to --figure, and refuse any other suffix."""
    if Path(path).suffix.lower() not in (".png", ".pdf"):
        raise InputError(f"--figure {path}: must end in .png or .pdf")
    return Path(path).suffix[1:].lower()


def print_table(
    header: Sequence[str], rows: Iterable[Sequence[str]], words: Collection[str] = ("item",)
) -> None:
    """Print a table. The columns named in `words` are left-aligned, the rest right-aligned."""
    # Store each row as one tab-separated string, which takes far less memory than a list of cells.
    lines, widths = [], [0] * len(header)
    for row in itertools.chain([header], rows):
        cells = [printable(cell) for cell in row]
        widths = list(map(max, widths, map(len, cells)))
        lines.append("\t".join(cells))
    for line in lines:
        columns = zip(header, line.split("\t"), widths, strict=True)
        print("  ".join(c.ljust(w) if n in words else c.rjust(w) for n, c, w in columns).rstrip())


def print_wrapped(text: str, indent: str = "") -> None:
    """Print a paragraph within 100 columns. All lines but the first begin with `indent`."""
    print(textwrap.fill(printable(text), 100, subsequent_indent=indent))


def printable(text: str) -> str:
    """Escape control characters, so that a name cannot send commands to the terminal."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c == "\xa0" else repr(c)[1:-1] for c in text)
