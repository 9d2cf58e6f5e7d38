"""A web app whose workers learn together. It is plain WSGI; any framework would do the same."""

import json
import os
from urllib.parse import parse_qsl

from sbors import Service

MOST_BYTES = 4096  # of a request's body

service = Service(
    os.environ.get("STORE", "shop.db"),
    {"sale": 9.5, "plan": 60, "card": 12, "news": 4},
    c=20,
    holdout=0.1,
    baseline=["plan", "card", "sale", "news"],
    wait=float(os.environ.get("WAIT", 60)),
)


def app(environ, start_response):
    """GET returns an offer. POST takes an event: {"offer": ..., "item": ..., "outcome": ...}."""
    try:
        status, answer = (
            "200 OK",
            {"GET": offer, "POST": report}.get(environ["REQUEST_METHOD"], refuse)(environ),
        )
    except (ValueError, RecursionError) as error:  # Nothing has changed.
        status, answer = "400 Bad Request", {"error": str(error)}
    except ConnectionError as error:  # The client may repeat its request.
        print(error, file=environ["wsgi.errors"])
        status, answer = "503 Service Unavailable", {"error": "the database is away"}
    start_response(status, [("Content-Type", "application/json")])
    return [json.dumps(answer).encode()]


def offer(environ):
    query = dict(parse_qsl(environ.get("QUERY_STRING", "")))
    return service.offer(query.get("user"), key=query.get("key"))._asdict()


def report(environ):
    size = int(environ.get("CONTENT_LENGTH") or 0)
    if not 0 < size <= MOST_BYTES:
        raise ValueError(f"the body must have a Content-Length of 1 to {MOST_BYTES} bytes")
    event = json.loads(environ["wsgi.input"].read(size))
    if not isinstance(event, dict) or event.keys() != {"offer", "item", "outcome"}:
        raise ValueError("the body must be an object with the keys offer, item and outcome")
    service.report(**event)
    return {}


def refuse(environ):
    raise ValueError("the method must be GET or POST")
