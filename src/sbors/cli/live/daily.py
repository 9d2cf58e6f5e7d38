"""The daily actions: `send` chooses each reader's mail, and `record` stores the events."""

import argparse
import time
import warnings
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from sbors.cli.common import (
    columns_of,
    declare_events,
    declare_reading,
    declare_where,
    print_account,
)
from sbors.live.operator import Operator
from sbors.store.address import is_store
from sbors.store.bulk_sends import StoredBulkSend
from sbors.tables.numbers import parse_given
from sbors.util import limits
from sbors.util.atomic import remove_abandoned
from sbors.util.errors import InputError, ProbablyMisread, at, some
from sbors.util.spreadsheet import write_csv

if TYPE_CHECKING:
    import pandas as pd

_OTHER_FORMATS = ".xlsx", ".xls", ".ods", ".parquet", ".json", ".jsonl", ".tsv", ".gz", ".zip"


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
    """Choose each user's items, and write a CSV file of offer, user, group, place and item."""
    import pandas as pd  # pandas is slow to import.

    from sbors.live.mail.readers import read_readers

    output = Path(given.output)
    if output.resolve() == Path(given.readers).resolve() or is_store(output):
        raise InputError(f"{output}: is the list of readers or a store; choose another --output")
    if output.is_dir() or not output.resolve().parent.is_dir():
        raise InputError(f"{output}: must be a file in a folder that exists")
    if output.suffix.lower() in _OTHER_FORMATS:
        raise InputError(f"{output}: the mails are written as CSV, so end the name in .csv")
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
        if earlier or not service.keywords["suppress"]:
            _check_recipients(service, offers, earlier)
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


def _check_recipients(
    service: Operator, offers: "pd.DataFrame", earlier: StoredBulkSend | None
) -> None:
    """Warn if mails go to unsubscribed users, or if this bulk send repeats an earlier one.

    With `suppress`, remove the unsubscribed users' items from `offers`.
    """
    have_left = offers["items"].map(bool) & np.array(service.have_unsubscribed(list(offers.user)))
    notes, is_dropped = [], service.keywords["suppress"] and have_left.any()
    if is_dropped:
        offers["items"] = offers["items"].mask(have_left, "")
    elif have_left.any():
        notes.append(
            f"{some(offers['user'][have_left])} unsubscribed, but will get mail; to stop that, run "
            "`sbors live start` with --suppress, and then send again"
        )
    if earlier:
        day = time.strftime("%Y-%m-%d %H:%M UTC", time.gmtime(earlier.time))
        left = f", but for {have_left.sum():,} who have left since" if is_dropped else ""
        notes.append(f"this key was used at {day}, so its readers get the same mails as then{left}")
        sent = {item for items in offers["items"][offers.group == "learner"] for item in items}
        if removed := sorted(map(str, sent - service.items.keys())):
            notes.append(f"those mails hold {some(removed)}, which is no longer on offer")
    for note in notes:
        warnings.warn(note, stacklevel=1)


def declare_record(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "events", nargs="+", help="files of events or orders, with our offers' ids or the users"
    )
    parser.add_argument("--retract", action="store_true", help="take these events back instead")
    declare_reading(parser)
    declare_events(parser)


def record(given: argparse.Namespace) -> None:
    """Record clicks, unsubscribes, bounces and orders, and print what became of each row."""
    with Operator(given.store, timeout=given.timeout) as service:
        result = service.record(given.events, columns_of(given), given.encoding, given.retract)
        service.refresh()
    print_account((account := result.export.account).lines)
    name, signs = ", ".join(given.events), result.signs_of_misreading
    question = account.question(name, ", whose rows are left out")
    # A list of orders that matches no offer is no error: the buyers may all be non-subscribers.
    if not (result.joined or signs or result.export.has_order_list) and (
        question or result.left_out
    ):
        raise question or InputError(f"{name}: no event fits an offer of this store")
    if question:
        question.warn()
    if result.export.has_order_list and result.left_out and not result.joined:
        warnings.warn(f"{name}: no order fits an offer of this store", stacklevel=1)
    print(f"\noffers changed: {len(result.changed):,}")
    if signs:
        advice = "The rest is stored, and it is safe to record the corrected file again"
        raise ProbablyMisread("\n  ".join([f"{name} was probably misread. {advice}.", *signs]))
