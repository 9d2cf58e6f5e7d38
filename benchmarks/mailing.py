"""Benchmarks of a mail programme: the limits, `sbors live send`, and `sbors live record`."""

import runpy
import tempfile
import time
import warnings
from pathlib import Path
from unittest import mock

import numpy as np

from benchmarks.library import fastest
from benchmarks.pipeline import measure
from benchmarks.service import LOG, REVENUE, USERS
from benchmarks.yardsticks import ROOT
from sbors import Service
from sbors.live.operator import Operator
from sbors.tables.columns import Columns

DAY = 86_400
LIMITS = {"suppress": True, "rest": DAY, "repeat_after": 7 * DAY}
READERS, EVENTS = 1_000_000, 50_000


def new_service(store, **limits):
    return Service(store, REVENUE, USERS.c, seed=0, max_length=3, log=LOG, wait=20 * DAY, **limits)


def timed(call):
    started = time.perf_counter()
    call()
    return time.perf_counter() - started


def mail_outs(service, users, days):
    """Return the seconds of the last of some daily mail-outs, which end yesterday."""
    for day in range(-days, 0):
        with mock.patch("time.time", (time.time() + day * DAY).__float__):
            seconds = timed(lambda: service.offer_many(users))
    return seconds


def recording(new_store, folder):
    """Return the seconds of one `record`, and of a `report` for each of its events."""
    services = [new_service(new_store(), **LIMITS) for _ in "12"]
    offers = [service.offer_many(range(4 * EVENTS))[::4] for service in services]
    words = np.where(np.arange(EVENTS) % 10, "click", "unsubscribe")
    events = [
        x.assign(offer=x.id, item=x["items"].str[0], event=words)[["offer", "item", "event"]]
        for x in offers
    ]
    events[0].to_csv(file := Path(folder, "events.csv"), index=False)
    operator, calls = Operator(services[0]._database.address), events[1].to_numpy().tolist()
    recorded = timed(lambda: operator.record([file], Columns(), None))
    return recorded, timed(lambda: [services[1].report(*call) for call in calls])


def mailing():
    """a second mail-out to a million users with all three limits; history; and recording events"""
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as folder:

        def new_file():
            return Path(tempfile.mkdtemp(dir=folder), "shop.db")

        users, limited = [f"reader{k}@example.org" for k in range(READERS)], new_file()
        plain = mail_outs(new_service(new_file()), users, 2)
        seconds = mail_outs(new_service(limited, **LIMITS), users, 2)
        print(f"with the limits: {seconds:.1f} s, or {seconds / plain:.2f}x as long as without")
        Path(folder, "readers.csv").write_text("\n".join(["email", *users]))
        command = (
            "-m",
            "sbors",
            "live",
            "send",
            limited,
            "readers.csv",
            "--key=1",
            "--output=mails.csv",
        )
        print("sbors live send: {:.1f} s, {:.0f} MB".format(*measure(*command, folder=folder)))

        services = [new_service(new_file(), **LIMITS) for _ in "12"]
        for service, days in zip(services, (1, 10), strict=True):
            mail_outs(service, users[:30_000], days)
        turns = [iter(users) for _ in services]
        calls = [
            lambda x=x, turn=turn: [x.offer(next(turn)) for _ in range(3000)]
            for x, turn in zip(services, turns, strict=True)
        ]
        short, long = fastest(calls, 5)
        print(f"ten times the history: an offer takes {long / short:.2f}x as long")

        server = runpy.run_path(ROOT / "tests/postgres.py")["Postgres"]()
        try:
            for name, new_store in ("SQLite", new_file), ("PostgreSQL", server.new_store):
                ours, calls = np.min([recording(new_store, folder) for _ in range(5)], axis=0)
                print(f"recording on {name}: {ours:.2f} s, or {ours / calls:.2f}x as many reports")
        finally:
            server.remove()
