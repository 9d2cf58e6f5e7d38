"""Benchmarks of `Service` on SQLite and on PostgreSQL, with 30 items."""

import contextlib
import itertools
import runpy
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
import psycopg

from benchmarks.library import fastest, instance
from benchmarks.yardsticks import ROOT
from sbors import Recommender, Service

USERS = instance(0, 0.3)
REVENUE = dict(enumerate(USERS.revenue))
CALLS = 3000
LOG = pd.DataFrame({"item": range(30), "views": 1000, "selects": np.round(1000 * USERS.preference)})
LOG["abandons"] = np.round(USERS.p * (LOG.views - LOG.selects))
READERS = 100_000

_MABWISER = f"""
import sys
from mabwiser.mab import MAB, LearningPolicy

for name in sys.stdin:
    mab = MAB(list(range(30)), getattr(LearningPolicy, name.strip())())
    mab.fit(list(range(30)), [0] * 30)
    for _ in range({CALLS}):
        mab.predict_expectations()
        mab.partial_fit([3, 8, 5], [0, 0, 1])
    print(flush=True)
"""


@contextlib.contextmanager
def mabwiser():
    """Yield a call for each of mabwiser's policies, so that they take turns with ours."""
    command = [ROOT / ".venv-peers/bin/python", "-c", _MABWISER]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, **pipes) as worker:

        def play(name):
            print(name, file=worker.stdin, flush=True)
            assert worker.stdout.readline()

        yield [lambda name=name: play(name) for name in ("UCB1", "ThompsonSampling")]


def new_service(path):
    return Service(path, REVENUE, USERS.c, seed=0, wait=0, holdout=0.1, baseline=[0, 1, 2], log=LOG)


def serve(service, rng):
    """Every offer gets an event, and the time includes counting them all."""
    for user in rng.integers(10**6, size=CALLS).tolist():
        offer = service.offer(user)
        if offer.items:
            place = min(rng.geometric(0.3), len(offer.items)) - 1
            service.report(offer.id, offer.items[place], "select" if user % 3 else "abandon")
    service.refresh()


def fill(service, offers):
    """Make mail-outs and count them. Return the time of the counting over that of the making."""
    making = counted = 0
    for first in range(0, offers, 10_000):
        started = time.perf_counter()
        service.offer_many(range(first, first + 10_000), max_length=3)
        made = time.perf_counter()
        service.refresh()
        making, counted = making + made - started, counted + time.perf_counter() - made
    return counted / making


def counting(new_store):
    """Print the time of counting a mail-out over that of making it, each the best of five."""
    seconds = []
    for _ in range(5):
        service = new_service(new_store())
        steps = [lambda x=service: x.offer_many(range(READERS), max_length=3), service.refresh]
        seconds.append(fastest(2 * steps, 1))
    first, counted, second, counted_again = np.min(seconds, axis=0)
    print(
        f"a mail-out to {READERS:,} users: {first:.2f} s. Counting takes {counted / first:.2f}x "
        f"that for new users, and {counted_again / second:.2f}x for known ones"
    )


def new_segments(folder):
    """Print what it takes to count a new segment's first offer, beside 10 and 900 others."""

    def meet(service):
        service.offer(segment=f"new {next(names)}")
        service.refresh()
        service.offer()

    names, services = itertools.count(), []
    for count in 10, 900:
        services.append(Service(Path(folder, f"{count}.db"), REVENUE, USERS.c, wait=0, log=LOG))
        services[-1].offer_many(pd.DataFrame({"user": range(count), "segment": range(count)}))
    few, many = fastest([lambda one=one: meet(one) for one in services], 30)
    print(f"a new segment: {few * 1e3:.1f} ms beside 10 others, and {many / few:.1f}x beside 900")


def on_postgres():
    """an offer with its report on PostgreSQL over loopback, beside two bare statements"""

    def bare():
        for _ in range(CALLS):
            key = next(keys)
            connection.execute("INSERT INTO bare VALUES (%s, 0)", [key])
            connection.execute("UPDATE bare SET clicks = 1 WHERE id = %s", [key])

    rng, keys = np.random.default_rng(0), iter(range(10**9))
    server = runpy.run_path(ROOT / "tests/postgres.py")["Postgres"]()
    try:
        with psycopg.connect(server.url, autocommit=True) as connection:
            connection.execute("CREATE TABLE bare (id BIGINT PRIMARY KEY, clicks INTEGER)")
            for offers in 10_000, 1_000_000:
                counted = fill(shop := new_service(server.new_store()), offers)
                ours, theirs = fastest([lambda shop=shop: serve(shop, rng), bare], 3)
                print(
                    f"with {offers:,} offers: {ours / CALLS * 1e6:.0f} µs, or {ours / theirs:.1f}x "
                    f"the bare statements; counting its mail-outs took {counted:.1f}x making them"
                )
        counting(server.new_store)
    finally:
        server.remove()


def service():
    """an offer with its report beside mabwiser; a mail-out; and a store that has grown"""
    rng = np.random.default_rng(0)
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"{name}.db") for name in ("shop", "small", "large")]
        shop, small, large = map(new_service, paths)
        with mabwiser() as rivals:
            ours, *others = fastest([lambda: serve(shop, rng), *rivals], 10)
        theirs = min(others)
        print(
            f"an offer and its report: {ours / CALLS * 1e6:.0f} µs, or {ours / theirs:.2f}x "
            f"mabwiser's prediction and update ({theirs / CALLS * 1e6:.0f} µs)"
        )

        learner, users = Recommender(REVENUE, USERS.c, seed=0, log=LOG), range(READERS)
        mails = (new_service(Path(folder, f"mail{k}.db")) for k in range(3))
        calls = [
            lambda: next(mails).offer_many(users),
            lambda: [learner.recommend() for _ in users],
        ]
        many, single = fastest(calls)
        print(
            f"offer_many for 100,000 users: {many:.2f} s, or {many / single:.1f}x as many recommend"
        )

        counting(lambda: Path(tempfile.mkdtemp(dir=folder), "shop.db"))
        new_segments(folder)
        fill(small, 10_000)
        print(f"counting 100 small mail-outs takes {fill(large, 10**6):.1f}x making them")
        opening = fastest([lambda path=path: Service(path).offer() for path in paths[1:]], 20)
        offering = fastest([lambda one=one: serve(one, rng) for one in (small, large)], 3)
        print(
            f"with a million offers over 10,000: opening takes {opening[1] / opening[0]:.2f}x "
            f"({opening[1] * 1e3:.1f} ms), and offering {offering[1] / offering[0]:.2f}x"
        )
