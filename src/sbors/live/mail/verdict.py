"""The result of `sbors live record`: what was stored, and whether the export was misread."""

import warnings
from collections import defaultdict

import numpy as np

from sbors.events.record import EventRecord
from sbors.live.service.reports import SELECTIONS
from sbors.logs.exports import Export
from sbors.util.errors import some

# The account of an export gives these reasons, among others, for leaving an event out.
UNREADABLE = "a time that cannot be read"
SHIFTED = "a time that seems to be in another zone"
NO_OFFER = "no offer that fits"
NOT_IN_OFFER = "an item that the offer does not have"
WHICH_ITEM = "a selection that does not say which of the offer's items"

_MOST_BAD_ROWS = 5  # An error message lists at most this many invalid rows of an export.
_NOTES = {
    "stranger": "the store has no offer to {}, who unsubscribed; are users written as in the list "
    "of readers?",
    "nobody": "nobody is suppressed for the unsubscribes from {}, since those offers are unknown "
    "or pruned; export the users too",
    "anonymous": "{} has an unsubscribe without a user or an offer, so nobody is suppressed for "
    "it; check whether another column names the user",
    "unclear": "no time tells whether {} unsubscribed before or after `resubscribe`; check whether "
    "they should get mail",
    "lowered": "the revenue of {} has fallen; without order ids, an export must hold all orders so "
    "far of its mails",
    "early refund": "the refund of {} is not counted, since that order is unknown or pruned; it "
    "will count if the order is recorded later",
    "replaced": "a later row replaced the amount of the order {}; if the row is a refund, record "
    "the order again, and then the refund with a negative amount",
    "early": "most times in {} lie just before a mail, and were counted for the mail before it; if "
    "the times are not in UTC, undo this with --retract, and record again with --timezone",
    "other campaign": "left out the selections of {}, which name no item of the store; if that is "
    "a renamed item, export our offers' ids too, or restore the name",
}


class RecordResult:
    """What became of an export's events."""

    def __init__(self, export: Export, items: set[str]) -> None:
        self.export, self.items = export, items
        self.joined = 0  # the number of events that were matched to a stored offer, user or order
        self.changed = set[str]()  # the ids of the offers whose outcomes or revenue changed
        # This maps each reason for leaving events out to the codes of those events.
        self.left_out = defaultdict[str, list[int]](list)
        # This maps the name of each warning to the users, offers, orders or items that it lists.
        self.noted = defaultdict[str, list[str]](list)
        self.are_times_shifted = False
        self.names_an_item = False  # whether any event names an item of the store

    def leave_out(self, reason: str, event: EventRecord) -> None:
        self.left_out[reason].append(event.code)
        is_unknown = event.item and event.item not in self.items
        if is_unknown and event.code & SELECTIONS and reason in (NO_OFFER, NOT_IN_OFFER):
            self.noted["other campaign"].append(str(event.item))

    def finish(self) -> None:
        """Add the events that were left out to the export's account, and issue the warnings."""
        for reason, codes in self.left_out.items():
            self.export.account.leave_out(reason, np.array(codes))
        for note, names in self.noted.items():
            if names:
                warnings.warn(_NOTES[note].format(some(dict.fromkeys(names))), stacklevel=2)

    @property
    def signs_of_misreading(self) -> list[str]:
        """A sentence for each sign that the export was misread, with the remedy."""
        export, signs = self.export, list(self.export.bad_rows)
        if len(signs) > _MOST_BAD_ROWS:
            signs[_MOST_BAD_ROWS:] = [f"and {len(signs) - _MOST_BAD_ROWS:,} more bad rows"]
        times, items = some(export.titles_of("time")), some(export.titles_of("item"))
        if unreadable := len(self.left_out.get(UNREADABLE, ())):
            advice = "write times as 2025-03-04 09:30, or name another column with --column time="
            if export.ambiguous_date:
                advice = (
                    f"{export.ambiguous_date!r} is ambiguous, so add --dates mdy or --dates dmy"
                )
            signs.append(f"{times} cannot be read in {unreadable:,} rows; {advice}")
        if self.are_times_shifted:
            signs.append(
                f"{times} has many events hours before their mails, or in the future; give the "
                "export's zone, as in --timezone America/Chicago"
            )
        if self.noted["other campaign"] and not self.names_an_item:
            signs.append(
                f"{items} names no item of the store; choose another column with --column "
                "item=TITLE, or none with --column item= if all rows are about our mails"
            )
        elif WHICH_ITEM in self.left_out and not self.names_an_item:
            signs.append("no column names the selected items; name it with --column item=TITLE")
        return signs
