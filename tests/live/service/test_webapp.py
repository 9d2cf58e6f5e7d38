"""The web example under gunicorn on loopback. SBORS_LONG=1 runs it with 20,000 offers."""

import contextlib
import http.client
import json
import os
import signal
import socket
import subprocess
import sys
import sysconfig
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from paths import ROOT

from sbors import Instance, Service, expected_payoff, optimal_sequence
from sbors.core.adapt import layout

OFFERS, KILLS = (20_000, 20) if os.environ.get("SBORS_LONG") else (1500, 4)
PREFERENCE = {"sale": 0.2, "plan": 0.001, "card": 0.01, "news": 0.3}
P = 0.05


class Server:
    """Four workers of gunicorn or of uWSGI, each of which is replaced after 200 requests."""

    def __init__(self, listener, store, uwsgi):
        self.port = listener.getsockname()[1]
        options = [
            "--bind",
            f"fd://{listener.fileno()}",
            "--max-requests",
            "200",
            "--log-level",
            "error",
        ]
        command = [sys.executable, "-m", "gunicorn", *options, "--no-control-socket"]
        if uwsgi:
            command = [uwsgi, "--http-socket", f"fd://{listener.fileno()}", "--module", "app:app"]
            command += ["--master", "--processes", "4", "--max-requests", "200", "--die-on-term"]
            command += ["--disable-logging", "--need-app", "--pythonpath", ROOT / "src"]
            command += ["--pythonpath", sysconfig.get_path("purelib")]  # uWSGI has its own Python.
        self.process = subprocess.Popen(
            command,
            cwd=ROOT / "examples/webapp",
            env=os.environ | {"STORE": str(store), "WAIT": "0.3", "PYTHONDONTWRITEBYTECODE": "1"},
            pass_fds=[listener.fileno()],
        )

    def ask(self, path="/", body=None):
        """Repeat a request until it is answered, as a careful client does."""
        deadline = time.monotonic() + 600
        while time.monotonic() < deadline and self.process.poll() is None:
            connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=300)
            with (
                contextlib.closing(connection),
                contextlib.suppress(OSError, http.client.HTTPException, json.JSONDecodeError),
            ):
                connection.request("GET" if body is None else "POST", path, body)
                response = connection.getresponse()
                if response.status != 503:
                    return response.status, json.loads(response.read())
            time.sleep(0.02)
        raise AssertionError("the server gave no answer")

    def kill_a_worker(self):
        pid = self.process.pid
        for worker in Path(f"/proc/{pid}/task/{pid}/children").read_text().split()[:1]:
            with contextlib.suppress(ProcessLookupError):
                os.kill(int(worker), signal.SIGKILL)


@contextlib.contextmanager
def serving(store, uwsgi=None):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        server = Server(listener, store, uwsgi)
        try:
            yield server
        finally:
            server.process.terminate()
            server.process.wait()


@pytest.mark.skipif(not Path("/proc/self/task").exists(), reason="it finds the workers in /proc")
def test_each_acknowledged_call_counts_once_through_kills_and_a_restart(store, request):
    def send(event):
        assert server.ask(body=json.dumps(event)) == (200, {})

    def serve(k):
        if k % (OFFERS // KILLS) == 100:
            server.kill_a_worker()
        if k == OFFERS // 2 and isinstance(store, str):
            postgres.crash()
            postgres.start()
        status, offer = server.ask(f"/?user=u{k % 5000}&key=request{k}")
        assert status == 200
        rng, events = np.random.default_rng(k), []
        for item in offer["items"]:
            if (draw := rng.random()) < PREFERENCE[item] + P * (1 - PREFERENCE[item]):
                outcome = "select" if draw < PREFERENCE[item] else "abandon"
                events.append({"offer": offer["id"], "item": item, "outcome": outcome})
                break
        is_late, is_repeated = rng.random(2) < 0.1
        for event in events * (1 + is_repeated):
            (late.append if is_late else send)(event)
        return offer, events

    postgres, late = isinstance(store, str) and request.getfixturevalue("postgres"), []
    with serving(store) as server, ThreadPoolExecutor(8) as pool:
        visits = list(pool.map(serve, range(OFFERS)))
        time.sleep(0.3)
        (service := Service(store)).refresh()
        list(pool.map(send, late))
    assert late

    expected = Counter()
    for offer, events in (visit for visit in visits if visit[0]["group"] == "learner"):
        items = offer["items"]
        for event in events:
            expected[event["item"], event["outcome"]] += 1
            items = (
                items[: items.index(event["item"]) + 1] if event["outcome"] == "abandon" else items
            )
        expected.update((item, "offer") for item in items)
    for one in service, Service(store):
        assert one.lift().offers == OFFERS
        state, found = one._replica.state, Counter()
        for item, line in zip(state.ids, state.observed()[0, layout.FIRST_ITEM :], strict=True):
            found[item, "offer"] = line[layout.OFFERS :].sum()
            found[item, "select"], found[item, "abandon"] = line[[layout.SELECTS, layout.ABANDONS]]
        assert found == expected

    users = Instance(service.items, PREFERENCE, P, 20)  # Recycled workers serve what was learnt.
    last = [offer["items"] for offer, _ in visits[-300:] if offer["group"] == "learner"]
    places = list(PREFERENCE).index
    earned = np.mean([expected_payoff(users, list(map(places, items))) for items in last])
    assert earned > 0.7 * expected_payoff(users, optimal_sequence(users))
    assert expected_payoff(users, [1, 2, 0, 3]) < 0


def test_uwsgis_workers_lose_no_click(store, required):
    def serve(user):
        _, offer = server.ask(f"/?user={user}")
        events = [{"offer": offer["id"], "item": x, "outcome": "select"} for x in offer["items"]]
        assert all(server.ask(body=json.dumps(event)) == (200, {}) for event in events[:1])
        return len(events[:1]) * (offer["group"] == "learner")

    uwsgi = f"uwsgi_python3{sys.version_info.minor}"
    with serving(store, required(uwsgi)) as server, ThreadPoolExecutor(8) as pool:
        clicks = sum(pool.map(serve, range(300)))
    time.sleep(0.3)
    service = Service(store)
    assert (service.lift().offers, service.estimates().selects.sum()) == (300, clicks)


def test_bad_requests_get_400_and_changed_items_reach_every_worker(tmp_path):
    with serving(tmp_path / "shop.db") as server:
        _, offer = server.ask()
        event = {"offer": offer["id"], "item": "nope", "outcome": "select"}
        bodies = [
            "",
            "{",
            "[" * 4000,
            "x" * 5000,
            "[]",
            b"\xff",
            event,
            event | {"offer": []},
            event | {"item": None},
        ]
        for body in bodies:
            status, answer = server.ask(body=json.dumps(body) if isinstance(body, dict) else body)
            assert (status, list(answer)) == (400, ["error"])

        for query in "colour=red", "max_length=x", "max_length=1&max_length=2", "exclude=nope":
            assert server.ask(f"/?{query}")[0] == 400
        query = "available=sale&available=plan&exclude=plan&baseline=sale&segment=new&features=1"
        assert server.ask(f"/?{query}&max_length=1")[1]["items"] == ["sale"]
        assert server.ask("/?available=&baseline=")[1]["items"] == []

        other = Service(tmp_path / "shop.db")
        other.remove_item("sale")
        other.add_item("new", 1000)
        offer = next(x for x in iter(lambda: other.offer(available=["new"]), None) if x.items)
        event = {"offer": offer.id, "item": "new", "outcome": "select"}
        assert {server.ask(body=json.dumps(event))[0] for _ in range(20)} == {200}
        time.sleep(1.1)
        offered = {item for _ in range(100) for item in server.ask()[1]["items"]}
    assert "new" in offered
    assert "sale" not in offered


def test_other_paths_get_404_and_make_no_offer(tmp_path):
    with serving(tmp_path / "shop.db") as server:
        _, offer = server.ask("/?baseline=sale&available=sale")
        event = json.dumps({"offer": offer["id"], "item": "sale", "outcome": "select"})
        for path in "/health", "/favicon.ico", "/offers/?user=u1":
            assert server.ask(path)[0] == 404, f"GET {path}"
            assert server.ask(path, event)[0] == 404, f"POST {path}"
    time.sleep(0.3)  # An offer is counted once the server's WAIT has passed.
    assert Service(tmp_path / "shop.db").lift().offers == 1
