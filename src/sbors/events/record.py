"""The kinds of events, and the record of one event."""

import enum
import math
from typing import NamedTuple


class Event(enum.IntFlag):
    """What happened to one send. A row with a column for each kind of event can have several."""

    SENT, DELIVERED, OPENED, BOUNCED, CLICKED, BOUGHT, UNSUBSCRIBED = (2**k for k in range(7))
    IGNORED = 128  # a known word that does not affect the counts, such as `deferred`
    SOFT = 256  # combined with BOUNCED, a temporary failure to deliver
    ORDERED = 512  # an order that brings money, but does not show that the user clicked
    REFUNDED = 1024


# An event's *code* has its Event in the low bits, and in the rest the number of the word that the
# file used. The word's number lets an account say what became of the rows with each word.
EVENT_BITS = 11
EVENT_MASK = 2**EVENT_BITS - 1


class EventRecord(NamedTuple):
    """One event, from a row of an export or from a call of `Service.report`."""

    code: int
    item: str | None = None  # None if the event is about the whole offer
    revenue: float | None = None
    offer: str = ""
    user: str = ""
    time: float = math.inf  # infinite if the source gives no times, and NaN if it is unreadable
    end: float = math.inf  # the end of the span that `time` covers, such as a day for a bare date
    order: str = ""  # the id of an order, or of the order that a refund belongs to
    time_text: str = ""  # the time as the file spells it, which tells equal refunds apart
