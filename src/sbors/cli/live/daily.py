"""The daily actions: `send` chooses each reader's mail, and `record` stores the events."""

import argparse
import time
import warnings
from pathlib import Path

from sbors.cli.common import (
    columns_of,
    declare_events,
    declare_reading,
    declare_where,
    print_account,
)
from sbors.live.operator import Operator
from sbors.store.address import is_store
from sbors.tables.numbers import parse_given
from sbors.util import limits
from sbors.util.atomic import remove_abandoned
from sbors.util.errors import InputError, at
from sbors.util.spreadsheet import write_csv


def declare_send(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("readers", help="file with a column of users, and any of segment, baseline and exclude")
    add("--key", required=True, help="such as today's date; a repeat gives the same mails")
    add("--output", required=True, metavar="FILE", help="gets a row for each item to send")
    add("--baseline", nargs="*", metavar="ITEM", help="what your own system would send today")
    add("--untried", default="1", metavar="SHARE", help="most users who get an item of few views")
    declare_reading(parser)
    declare_where(parser)


def send(given: argparse.Namespace) -> None:
    """Choose what each reader gets, and write the columns offer, user, group, place and item."""
    import pandas as pd  # pandas is slow to import.

    from sbors.live.mail.readers import read_readers

    output = Path(given.output)
    if output.resolve() == Path(given.readers).resolve() or is_store(output):
        raise InputError(f"{output}: is the list of readers or a store; choose another --output")
    if output.is_dir() or not output.resolve().parent.is_dir():
        raise InputError(f"{output}: must be a file in a folder that exists")
    with at("--untried", " "):
        untried = parse_given(given.untried, limits.PROBABILITY)
    with Operator(given.store, timeout=given.timeout) as service:
        readers = read_readers(given.readers, columns_of(given), given.encoding)
        table = pd.DataFrame(readers, dtype=object)
        earlier = service.find_bulk_send(given.key)
        with at(given.readers):
            offers = service.offer_many(
                table, key=given.key, baseline=given.baseline, untried=untried
            )
        reasons = service.reasons_for_no_mail(given.key)
        if earlier is not None:
            are_suppressed = pd.Series(service.are_suppressed(readers["user"]))
            have_left = are_suppressed & offers["items"].map(bool)
            offers["items"] = offers["items"].mask(have_left, "")  # Suppressed readers get no row.
            day = time.strftime("%Y-%m-%d %H:%M UTC", time.gmtime(earlier.time))
            note = f"this key was used at {day}, so its readers get the same mails as then"
            left = f", but for {have_left.sum():,} who have left since" if have_left.any() else ""
            warnings.warn(note + left, stacklevel=1)
    rows = (
        (offer, user, group, place, item)
        for offer, user, group, items in zip(*(offers[name] for name in offers), strict=True)
        for place, item in enumerate(items, start=1)
    )
    write_csv(output, ["offer", "user", "group", "place", "item"], rows)
    remove_abandoned(output.resolve().parent)
    mails = sum(map(bool, offers["items"]))
    print(f"wrote {output}: {mails:,} of {len(offers):,} readers get a mail")
    if reasons:
        print("without a mail:", ", ".join(f"{count:,} {why}" for why, count in reasons.items()))


def declare_record(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "events", nargs="+", help="files of events, with our offers' ids or the users"
    )
    parser.add_argument("--retract", action="store_true", help="take these events back instead")
    declare_reading(parser)
    declare_events(parser)


def record(given: argparse.Namespace) -> None:
    """Join clicks, unsubscribes and bounces to their offers, and account for each row."""
    with Operator(given.store, timeout=given.timeout) as service:
        recording = service.record(given.events, columns_of(given), given.encoding, given.retract)
        service.refresh()
    print_account((account := recording.account).lines)
    name = ", ".join(given.events)
    question = account.question(name, ", whose rows are left out")
    if not recording.joined_events and (question or recording.left_out):
        raise question or InputError(f"{name}: no event fits an offer of this store")
    if question:
        question.warn()
    print(f"\noffers changed: {recording.changed_offers:,}")
