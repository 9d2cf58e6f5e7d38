"""A web app whose workers learn together. It is plain WSGI; any framework would do the same."""

import json
import os
from urllib.parse import parse_qs

from sbors import Service

MOST_BYTES = 4096  # of a request's body
SINGLE = {"user", "key", "segment", "max_length"}  # the keywords of `offer`, ...
LISTS = {"available", "exclude", "baseline", "features"}  # ... of which these may be repeated

service = Service(
    os.environ.get("STORE", "shop.db"),
    {"sale": 9.5, "plan": 60, "card": 12, "news": 4},
    c=20,
    holdout=0.1,
    baseline=["plan", "card", "sale", "news"],
    wait=float(os.environ.get("WAIT", 60)),
)


def app(environ, start_response):
    """GET / makes an offer. POST / takes an event: {"offer": ..., "item": ..., "outcome": ...}."""
    try:
        # An offer to a health check or for a browser's icon would be counted as a user's skips.
        # The path is empty if the app is mounted under a prefix and the URL ends with that prefix.
        if environ.get("PATH_INFO", "") in ("", "/"):
            handler = {"GET": offer, "POST": report}.get(environ["REQUEST_METHOD"], refuse)
            status, answer = "200 OK", handler(environ)
        else:
            status, answer = "404 Not Found", {"error": "the only path is /"}
    except (ValueError, RecursionError) as error:  # Nothing has changed.
        status, answer = "400 Bad Request", {"error": str(error)}
    except ConnectionError as error:  # The client may repeat its request.
        print(error, file=environ["wsgi.errors"])
        status, answer = "503 Service Unavailable", {"error": "the database is away"}
    start_response(status, [("Content-Type", "application/json")])
    return [json.dumps(answer).encode()]


def offer(environ):
    keywords = {}
    for name, values in parse_qs(environ.get("QUERY_STRING", ""), keep_blank_values=True).items():
        if name in LISTS:
            keywords[name] = [value for value in values if value]
        elif name in SINGLE and len(values) == 1:
            keywords[name] = values[0] or None
        else:
            cause = "is given twice" if name in SINGLE else "is unknown"
            raise ValueError(f"{name!r} {cause}; allowed: {', '.join(sorted(SINGLE | LISTS))}")
    return service.offer(**keywords)._asdict()


def report(environ):
    size = int(environ.get("CONTENT_LENGTH") or 0)
    if not 0 < size <= MOST_BYTES:
        raise ValueError(f"the body must have a Content-Length of 1 to {MOST_BYTES} bytes")
    event = json.loads(environ["wsgi.input"].read(size))
    if not isinstance(event, dict) or event.keys() - {"revenue"} != {"offer", "item", "outcome"}:
        raise ValueError("the body must be an object with offer, item, outcome and perhaps revenue")
    service.report(**event)
    return {}


def refuse(environ):
    raise ValueError("the method must be GET or POST")
