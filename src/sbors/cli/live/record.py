"""`sbors live record`: from a mailing service's export to the store."""

import argparse

from sbors.cli.common import columns_of, declare_events, declare_reading, print_account
from sbors.errors import InputError
from sbors.live.service.operating import Operator


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "events", nargs="+", help="files of events, with our offers' ids or the users"
    )
    parser.add_argument("--retract", action="store_true", help="take these events back instead")
    declare_reading(parser)
    declare_events(parser)


def execute(given: argparse.Namespace) -> None:
    """Join clicks, unsubscribes and bounces to their offers, and account for each row."""
    with Operator(given.store, timeout=given.timeout) as service:
        recording = service.record(given.events, columns_of(given), given.encoding, given.retract)
        service.refresh()
    print_account((account := recording.account).lines)
    name = ", ".join(given.events)
    question = account.question(name, ", whose rows are left out")
    if not recording.joined and (question or recording.left_out):
        raise question or InputError(f"{name}: no event fits an offer of this store")
    if question:
        question.warn()
    print(f"\noffers changed: {recording.changed:,}")
