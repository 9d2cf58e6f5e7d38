"""The kinds of events, and the record of one event."""

import enum
import math
from typing import NamedTuple


class Event(enum.IntFlag):
    """Bit flags for what happened to one mail. One row of an export can set several flags."""

    SENT, DELIVERED, OPENED, BOUNCED, CLICKED, BOUGHT, UNSUBSCRIBED = (2**k for k in range(7))
    IGNORED = 128  # a recognised kind of event that does not affect the counts, such as `deferred`
    SOFT = 256  # An event with both the flags BOUNCED and SOFT is a temporary failure to deliver.
    ORDERED = 512  # an order that brings money, but does not show that the user clicked
    REFUNDED = 1024
    CANCELLED = (
        2048  # an order that brings no money, because it was cancelled or its payment failed
    )


# An event's code has `Event` flags in its low bits. Its high bits identify the event's name.
# Codes include the event's name in the file, such as "Clicked", so that rows are counted by name.
EVENT_BITS = 12
EVENT_MASK = 2**EVENT_BITS - 1


class EventRecord(NamedTuple):
    """One event, from a row of an export or from a call of `Service.report`."""

    code: int
    item: str | None = None  # None if the event is about the whole offer
    revenue: float | None = None
    offer: str = ""
    user: str = ""
    time: float = math.inf  # Unix time; inf if the input has no times, and NaN if unreadable
    end: float = math.inf  # `time` plus its precision, which is a day if only a date is given
    order: str = ""  # the id of an order, or of the order that a refund belongs to
    time_text: str = ""  # the time as the file spells it, to distinguish refunds of equal amounts
