"""What the events of a mail or an ad mean, in a file and in a service.

- A view is a send. A repeated send is another view. An event belongs to the last send before it.
- A click makes the view a select, but a click on the link to unsubscribe does not.
- An unsubscribe is an abandonment, also beside a click. So is a spam complaint.
- A send that bounced is no view, unless it was delivered later, opened or answered.
"""

import enum
import functools
import re
import unicodedata
from collections.abc import Mapping

from sbors.events.outcomes import ABANDON, BOUGHT, SELECT, SKIP, is_skip, outcome_in, parse_outcome
from sbors.util.errors import InputError, shown, unknown
from sbors.util.names import clean


class Event(enum.IntFlag):
    """What a row says of one user and one item. The rows of one send are joined by OR."""

    SENT, DELIVERED, OPENED, BOUNCED, CLICKED, BOUGHT, UNSUBSCRIBED = (2**k for k in range(7))
    IGNORED = 128  # of another kind, unlike a word that is unknown
    SOFT = 256  # beside BOUNCED: any delivery undoes it, in whatever order the two come


EVENT_BITS = 9
EVENT_MASK = 2**EVENT_BITS - 1

MEANINGS = {
    "sent": Event.SENT,
    "delivered": Event.DELIVERED,
    "open": Event.OPENED,
    "bounce": Event.BOUNCED,
    "select": Event.CLICKED,
    "purchase": Event.BOUGHT,
    "abandon": Event.UNSUBSCRIBED,
    "skip": Event.SENT,
    "ignore": Event.IGNORED,
}
_LEAVE = "(unsub(scribe)?|opt[-_ ]?out)"
LEAVING_LINK = f"(?i)(^|[^a-z-]){_LEAVE}([^a-z]|$)|-{_LEAVE}([^a-z-]|$)"  # not amid a title's words

# Case, spaces, a plural and the words of _NOISE do not count: `emailUnSubscribe`, `Clicked Email`.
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
    Event.UNSUBSCRIBED: "unsubscribe unsubscribed unsub optout optedout abandon abandoned spam "
    "statuschange spamreport spamcomplaint markasspam markedasspam complaint complained abuse",
    Event.IGNORED: "deferred deferral deliverydelay deliverydelayed abort stored forward print"
    " resubscribe",
}
_EVENTS = {word: event for event, words in _WORDS.items() for word in words.split()}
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
    """Return the usual event of a word, or 0. Of `users.email.Send`, the last part counts."""
    word = "".join(x for x in _words(text.rpartition(".")[2]) if x not in _NOISE).removesuffix("s")
    return _EVENTS.get(word) or _OF_OUTCOME.get(outcome_in(text), 0)


def events_in_name(name: str) -> list[int]:
    """Return the events that a name such as `may_clicks.csv` speaks of. `not_clicked` has none."""
    words = _words(name)
    events = {_EVENTS.get(word.removesuffix("s"), 0) for word in words} - {0, Event.IGNORED}
    events -= {Event.BOUNCED} if Event.BOUNCED | Event.SOFT in events else set()
    return sorted(events) if _NEGATIONS.isdisjoint(words) else []


def is_negated(name: str) -> bool:
    return not _NEGATIONS.isdisjoint(_words(name))


def meaning_of(event: int) -> str:
    return next((name for name, one in MEANINGS.items() if one == event & ~Event.SOFT), "unknown")


class Vocabulary:
    """The usual words, and those whose meaning the user has given."""

    def __init__(self, given: Mapping[str, str] | None = None) -> None:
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

    def said_of(self, text: str) -> str | None:
        self.unused.discard(word := clean(text).casefold())
        return self.given.get(word)

    def event(self, text: str) -> int:
        return MEANINGS.get(self.said_of(text) or "") or event_in(text)

    def is_skip(self, text: str) -> bool:
        return self.said_of(text) == "skip" if self.said_of(text) else is_skip(text)

    def is_only_event(self, text: str) -> bool:
        """Whether a word can stand only in a log of events, as `sent` does."""
        return not self.is_skip(text) and bool(self.event(text) & _ONLY_EVENTS)


@functools.lru_cache(100)
def reported_event(word: str) -> int:
    """Return the event that a caller reports to a service. A skip or a send changes nothing."""
    return for_a_service(event_in(word) or _OF_OUTCOME[parse_outcome(word)])


def for_a_service(event: int) -> int:
    """A service takes a purchase for a select, and an open for a sign of delivery."""
    event &= ~int(Event.SOFT)
    return {Event.BOUGHT: Event.CLICKED, Event.OPENED: Event.DELIVERED}.get(event, event)  # type: ignore[call-overload]
