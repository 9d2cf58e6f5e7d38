"""Inferring a column's likely role and its unit from its title."""

import functools
import re

from sbors.util.names import clean

# The recognised column titles for each role. Semicolons separate the ranks 0 (best), 1, 2...
# A column's title is matched regardless of case, spaces, punctuation and units.
USUAL = {
    "item": """campaign name, campaign, item name, items, product name, product, ad name, ad, offer,
        article, handle, sku, variant sku, item id, item no, campaign id, product id, article id,
        ad id, offer id, doc id, document id, content id, arm; name, title; subject, subject line;
        campaign title, email name, mailing, marketing campaign name, singlesend name,
        marketing campaign id, singlesend id, email campaign id, job id, send id, news id;
        category, id; tag, tags""",
    "revenue": """value per click, revenue per click; sale price; price, unit price, variant price,
        regular price, margin; value""",
    "total_revenue": "total revenue, conv value, conversion value, total conversion value",
    "preference": """ctr, click rate, click through rate; conversion rate, conv rate,
        interaction rate""",
    "rate_of": "opens, opened, unique opens, total opens",
    "abandonment": "",
    "effective_sends": "",
    "outcome": """action, event, event type, response, result; event name, metric, metric name,
        activity, activity type, record type, notification type;
        type, status, last status, last event""",
    "count": "counts, n, number of rows",
    "views": """delivered, deliveries, successful deliveries, received; impressions, impr, imps,
        shown, displays; recipients, sent, sends""",
    "bounces": """bounced, bounce; hard bounces, hard bounce, hard bounced; soft bounces,
        soft bounce, soft bounced""",
    "selects": """unique subscriber clicks, subscriber clicks, clickers; unique clicks; clicks,
        click, clicked, is click, is clicked, click bool, link clicks, select, selected, selections,
        clicked items, clicked ids, clicked links; total clicks, clicks total;
        interactions, conversions, conv""",
    "abandons": """unique unsubscribes; unsubscribes, unsubscribe, unsubscribed, unsubs, opt outs,
        opted out, abandon, abandoned, abandonments; total unsubscribes""",
    "user": """user id, subscriber key, subscriber id, member id, person id, profile id, contact id,
        customer id, recipient id, reader id, recipient, email, email address, recipient email,
        reader, member, subscriber, contact, person, customer, visitor, visitor id, uid;
        client id, lead id, email id, destination, user pseudo id""",
    "session": """session id, visit, visit id, search id, srch id, query id, request id,
        impression id; request, search""",
    "message": "message id, dispatch id, sg message id",
    "link": "url, link url, click url, original link, target link",
    "offer": "offer id",
    "order": "order id, order number, order no; transaction id, invoice id, invoice number",
    "refunded": """refunded amount, amount refunded, total refunded, refund amount,
        order refund amount""",
    "currency": "currency code, order currency",
    "baseline": "",
    "exclude": "",
    "place": "position, pos, rank, slot",
    "segment": "audience, cohort, user segment, customer segment, user group",
    "time": """timestamp, date, datetime, day, ts, event time, send date, send time, sent at;
        event date, created at, created, fired at, occurred at""",
}
ROLES = tuple(USUAL)
COUNTED = "count", "views", "bounces", "selects", "abandons", "rate_of"

OWN = -1  # the rank of a title that equals the role's name; the lowest rank wins
# Titles of this rank or worse for the role `item`, such as `tag`, rarely name the item.
LAST_RESORT = 4
SENT = 2  # the rank of titles like `sent` for the role `views`; such counts include bounced mails
TIMED = 10  # the rank of titles that suggest a timestamp, such as `clicked_at`
NESTED = 20  # added to the rank when only the last part of a title such as `data.email` matches

_FILLERS = {"number", "num", "nb", "no", "n", "of", "count", "email", "emails", "mails", "messages"}
_FILLERS |= {"is", "was", "has"}
_TIMES = {"at", "on", "date", "time", "timestamp", "first", "last"}
_BRACKETS = re.compile(r"\s*(\(.*\)|\[.*\]|[%$€£¥])$", re.DOTALL)
_FACTORS = {
    r"thousands?|x? ?1?[,.']?000'?s?|k|tsd\.?": 1e3,
    r"millions?|mio\.?|mn": 1e6,
    r"cents?|pence|¢": 1e-2,
    r"micros?": 1e-6,
    r"‰|per mille": 1e-3,
}
_UNIT = re.compile(rf"[ _(\[,]+(?:in[ _])?({'|'.join(_FACTORS)})(?: [a-z$€£]{{1,3}})?[)\]]?$")


@functools.lru_cache(100_000)
def plain_title(title: str) -> str:
    """Normalise a title: lower case, single spaces, and no trailing unit such as `(USD)`."""
    return _UNIT.sub("", _BRACKETS.sub("", " ".join(clean(title).lstrip("# ").split())).casefold())


def factor_of(title: str) -> float:
    """Return the multiplier for a title's unit: 1000 for `(thousands)`, 0.01 for `_cents`."""
    unit = _UNIT.search(clean(title).casefold())
    return next((x for words, x in _FACTORS.items() if unit and re.fullmatch(words, unit[1])), 1.0)


def has_unknown_unit(title: str) -> bool:
    """Return whether a title ends in brackets that hold neither a known unit nor a currency."""
    unit = _BRACKETS.search(clean(title))
    known = not unit or re.fullmatch(r"[(\[]?(in )?([%$€£¥]|[A-Z]{3})[)\]]?", unit[1])
    return not known and factor_of(title) == 1


def _letters(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


_RANKS = {
    (role, _letters(title)): (rank, order)
    for role, text in USUAL.items()
    for rank, titles in enumerate(f"{role}, {text}".split(";"))
    for order, title in enumerate(titles.split(","))
    if title.strip()
}


@functools.lru_cache(100_000)
def ranks_of(title: str) -> dict[str, tuple[int, int]]:
    """Return {role: (rank, tie-breaker)} for the roles that a column's title may denote.

    Lower values are better matches. The tie-breaker is the title's index among the recognised ones.
    """
    plain, ranks = plain_title(title), {}
    words = re.findall(r"[^\W_]+", plain_title(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title)))

    def without(role: str, dropped: set[str]) -> tuple[int, int] | None:
        return _RANKS.get((role, "".join(word for word in words if word not in dropped)))

    for role in ROLES:
        rank = (OWN, 0) if plain == role else _RANKS.get((role, _letters(plain)))
        if role in COUNTED and not rank:
            rank = without(role, _FILLERS) or without(role, _FILLERS | {"total", "unique"})
            timed = not rank and without(role, _FILLERS | _TIMES)
            rank = (TIMED, 0) if timed and (role, timed[0]) != ("views", SENT) else rank
        if rank and not (role in COUNTED and "%" in title and rank[0] != OWN):
            ranks[role] = rank
    if not ranks and re.search(r"\.\S", title):
        last = ranks_of(title.rpartition(".")[2])
        return {role: (rank + NESTED, order) for role, (rank, order) in last.items()}
    return ranks
