"""The words that files and callers use for events."""

import functools
import re
import unicodedata
from collections.abc import Mapping

from sbors.events.outcomes import ABANDON, BOUGHT, SELECT, SKIP, is_skip, outcome_in, parse_outcome
from sbors.events.record import Event
from sbors.util.errors import InputError, shown, unknown
from sbors.util.names import clean

UNKNOWN = "unknown"
MEANINGS = {
    "sent": Event.SENT,
    "delivered": Event.DELIVERED,
    "open": Event.OPENED,
    "bounce": Event.BOUNCED,
    "soft bounce": Event.BOUNCED | Event.SOFT,
    "select": Event.CLICKED,
    "purchase": Event.BOUGHT,
    "order": Event.ORDERED,
    "refund": Event.REFUNDED,
    "cancel": Event.CANCELLED,
    "abandon": Event.UNSUBSCRIBED,
    "skip": Event.SENT,
    "ignore": Event.IGNORED,
}
_LEAVE = "(unsub(scribe)?|opt[-_ ]?out)"
# Matches an unsubscribe URL, but not the slug of an article such as /how-to-unsubscribe-fast.
LEAVING_LINK = f"(?i)(^|[^a-z-]){_LEAVE}([^a-z]|$)|-{_LEAVE}([^a-z-]|$)"

# Matching these event names ignores case, spaces, a plural s and filler words such as "email".
_WORDS = {
    Event.SENT: "sent send processed accepted impression view viewed shown viewitem recipient "
    "viewpromotion",
    Event.DELIVERED: "delivered delivery deliverie received",
    Event.OPENED: "open opened",
    Event.BOUNCED: "bounce bounced hard hardbounce hardbounced dropped blocked suppressed failed "
    "reject rejected renderingfailure",
    Event.BOUNCED | Event.SOFT: "soft softbounce softbounced",
    Event.CLICKED: "click clicked select selected selectitem selectpromotion",
    Event.BOUGHT: BOUGHT.replace(",", ""),
    Event.ORDERED: "paid placedorder orderplaced",
    Event.REFUNDED: "refund refunded refundedorder orderrefunded",
    Event.UNSUBSCRIBED: "unsubscribe unsubscribed unsub optout optedout abandon abandoned spam "
    "statuschange spamreport spamcomplaint markasspam markedasspam complaint complained abuse",
    Event.IGNORED: "deferred deferral deliverydelay deliverydelayed abort stored forward print"
    " resubscribe",
}
_EVENTS = {word: event for event, words in _WORDS.items() for word in words.split()}
# These words have their meanings only in a table with a column of order ids.
_ORDER_STATUSES = {
    Event.ORDERED: "paid complete completed processing succeeded shipped partiallyrefunded",
    Event.REFUNDED: "refunded",
    Event.CANCELLED: "cancelled canceled voided failed",
}
_NOISE = {"email", "mail", "message", "sms", "push", "link", "from", "list", "marketing", "group"}
_NEGATIONS = {"not", "no", "non", "never", "didnt", "didn", "without"}
_ONLY_EVENTS = Event.SENT | Event.DELIVERED | Event.OPENED | Event.BOUNCED
_OF_OUTCOME: dict[int | None, int] = {
    SELECT: Event.CLICKED,
    SKIP: Event.SENT,
    ABANDON: Event.UNSUBSCRIBED,
}


def _words(text: str) -> list[str]:
    text = unicodedata.normalize("NFKC", text)
    return re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).casefold())


def event_in(text: str) -> int:
    """Return the Event that a word names, or 0. A dotted prefix, as in `a.b.click`, is ignored."""
    word = "".join(x for x in _words(text.rpartition(".")[2]) if x not in _NOISE).removesuffix("s")
    return _EVENTS.get(word) or _OF_OUTCOME.get(outcome_in(text), 0)


def event_of_status(text: str) -> int:
    """Return the Event that an order's status names, such as `completed`, or else 0."""
    word = "".join(_words(text)).removeprefix("wc")  # WooCommerce writes `wc-completed`.
    return next((event for event, words in _ORDER_STATUSES.items() if word in words.split()), 0)


def events_in_name(name: str) -> list[int]:
    """Return the events named in text such as `may_clicks.csv`, or none if the text is negated."""
    words = _words(name)
    events = {_EVENTS.get(word.removesuffix("s"), 0) for word in words} - {0, Event.IGNORED}
    events -= {Event.BOUNCED} if Event.BOUNCED | Event.SOFT in events else set()
    return sorted(events) if _NEGATIONS.isdisjoint(words) else []


def is_negated(name: str) -> bool:
    return not _NEGATIONS.isdisjoint(_words(name))


def meaning_of(event: int) -> str:
    return next((name for name, one in MEANINGS.items() if one == event), UNKNOWN)


def likely_meaning(word: str) -> str | None:
    """Guess which event an unknown word names from its parts: `email_clickthrough` is a click."""
    starts = (part[:end] for part in _words(word) for end in range(4, len(part)))
    events = events_in_name(word) or ([] if is_negated(word) else events_in_name(" ".join(starts)))
    return meaning_of(events[0]) if len(events) == 1 else None


class Vocabulary:
    """The built-in words for events, extended by the meanings that `--event` gives.

    The dict `words` receives each word that is read, with its meaning, to be saved in a mapping
    file. If `is_closed`, `words` was loaded from a mapping file, and replaces the built-in words.
    """

    def __init__(
        self,
        given: Mapping[str, str] | None = None,
        words: dict[str, str] | None = None,
        is_closed: bool = False,
    ) -> None:
        if not isinstance(given, Mapping | None):
            raise InputError(f"events must map words to meanings, not {shown(given)}")
        self.given: dict[str, str] = {}
        for word, said in (given or {}).items():
            meaning = str(said).strip().casefold()
            meaning = meaning if meaning in MEANINGS else meaning_of(event_in(meaning))
            if meaning not in MEANINGS:
                raise InputError(f"the event {shown(word)}: {unknown('meaning', said, MEANINGS)}")
            self.given[clean(str(word)).casefold()] = meaning
        self.unused = set(self.given)
        self._words, self.is_closed = {} if words is None else words, is_closed
        self.given = self._words | self.given if is_closed else self.given

    def said_of(self, text: str) -> str | None:
        self.unused.discard(word := clean(text).casefold())
        return self.given.get(word)

    def event(self, text: str) -> int:
        return MEANINGS.get(self.said_of(text) or "") or (0 if self.is_closed else event_in(text))

    def read(self, text: str, has_orders: bool = False) -> int:
        """Return the Event that a word in a file names, and record the word for a mapping file.

        If the file `has_orders`, the word may also be an order's status.
        """
        event = self.event(text)
        if has_orders and not (event or self.is_closed):
            event = event_of_status(text)
        meaning = "skip" if self.is_skip(text) else meaning_of(event)
        self._words.setdefault(clean(text).casefold(), meaning)
        return event

    def is_listed(self, text: str) -> bool:
        """Return whether a mapping file or `--event` lists the word, if only as `unknown`."""
        return clean(text).casefold() in self.given

    def is_skip(self, text: str) -> bool:
        return self.said_of(text) == "skip" if self.said_of(text) else is_skip(text)

    def is_only_event(self, text: str) -> bool:
        """Return whether a word, like `sent`, names a mail event but not the outcome of a view."""
        return not self.is_skip(text) and bool(self.event(text) & _ONLY_EVENTS)


@functools.lru_cache(100)
def reported_event(word: str) -> int:
    """Return the Event for a word that was passed to `Service.report`. Refuse an unknown word."""
    return int(event_in(word) or _OF_OUTCOME[parse_outcome(word)])
