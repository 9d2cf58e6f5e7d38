"""A web app whose workers learn together. It is plain WSGI; any framework would do the same."""

import json
import os

from sbors import Recommender

STATE = os.environ.get("STATE", "state.json")
SYNC_EVERY = 100  # visits. A worker that is killed loses fewer than this.

learner = Recommender({"sale": 9.5, "plan": 60, "card": 12, "news": 4}, c=20)
learner.sync(STATE)  # Go on from the file, or make it.
unsynced = 0


def app(environ, start_response):
    """GET returns the items to show. POST takes one user's views: [["sale", "skip"], ...]."""
    try:
        is_post = environ["REQUEST_METHOD"] == "POST"
        status, answer = "200 OK", report(environ) if is_post else learner.recommend()
    except ValueError as error:  # The learner is as it was.
        status, answer = "400 Bad Request", {"error": str(error)}
    start_response(status, [("Content-Type", "application/json")])
    return [json.dumps(answer).encode()]


def report(environ):
    global unsynced
    learner.update(json.load(environ["wsgi.input"]))
    unsynced += 1
    if unsynced >= SYNC_EVERY:
        learner.sync(STATE)
        unsynced = 0
    return {"worker": os.getpid(), "unsynced": unsynced}
