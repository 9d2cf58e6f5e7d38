"""The version 2 states in tests/stored/v2 load completely, and behave as they did when saved."""

import base64
import json
import pickle
import sys
import zlib

import numpy as np
import pytest
from paths import STORED

from sbors import Recommender, Service, simulate

V2 = STORED / "v2"
USER = {"segment": "new", "features": [1, 0.5]}


def next_offers(learner):
    offers = []
    for _ in range(100):
        offers.append("".join(str(item)[0] for item in learner.recommend(**USER)))
        learner.update([("sale", "skip"), (101, "abandon")], **USER)
    return " ".join(offers)


@pytest.mark.parametrize("path", sorted(V2.glob("states/*.json")), ids=lambda path: path.stem)
def test_a_state_keeps_all_it_held_and_goes_on_as_it_would_have(path, tmp_path):
    learner = Recommender.load(path)
    learner.save(tmp_path / "state.json")
    then, now = (json.loads(file.read_text()) for file in (path, tmp_path / "state.json"))
    then["found"] = then.pop("scatter")
    then["merged"] = {"writers": dict.fromkeys(then["merged"], 0), "forgotten": ""}
    for row in now["rows"]:
        numbers = np.frombuffer(zlib.decompress(base64.b64decode(row["lines"])))
        row["lines"] = numbers.reshape(np.shape(then["rows"][0]["lines"])).tolist()
    assert (then | {"version": now["version"]}).items() <= now.items()
    assert next_offers(learner) == json.loads((V2 / "next-offers.json").read_text())[path.stem]


@pytest.mark.parametrize("name", json.loads((V2 / "released/counts.json").read_text()))
def test_a_released_state_has_its_counts(name):
    counts = json.loads((V2 / "released/counts.json").read_text())[name]
    learners = [Recommender.load(V2 / f"released/{name}.json")]
    learners += [pickle.loads(path.read_bytes()) for path in V2.glob(f"released/{name}.pickle")]
    assert len(learners) == 1 + (name == "plain")
    for learner in learners:
        found = learner.estimates().rename(str).loc[list(counts), ["views", "selects"]]
        np.testing.assert_allclose(found, list(counts.values()))


def test_pickles_that_name_moved_modules_open():
    stored = pickle.loads((V2 / "users.pickle").read_bytes())
    for name, users in stored["users"].items():
        assert simulate(users, "ts", 100).regret.iloc[-1] == stored["regrets"][name]


@pytest.mark.skipif(sys.version_info[:2] != (3, 11), reason="it holds Python 3.11's bytecode")
def test_pickles_of_ones_own_code_open():
    stored = pickle.loads((V2 / "own-code.pickle").read_bytes())
    assert stored["learner"].estimates().selects.to_dict() == {"sale": 0, "plan": 1}
    assert stored["learner"].recommend() == ["plan", "sale"]
    assert stored["users"].parameters == {"wear": 50}


def test_pickled_results_of_the_last_layout_open():
    stored = pickle.loads((STORED / "v5/results.pickle").read_bytes())
    assert stored["estimate"].p == pytest.approx(8 / 3260)
    assert stored["advice"].sequence == ["a", "b"]
    assert (stored["offer"].group, stored["lift"].offers) == ("holdout", 1)
    assert isinstance(stored["error"], ValueError)


def test_a_pickled_service_of_the_last_layout_opens(tmp_path):
    pickled = pickle.dumps(Service(tmp_path / "shop.db", {"sale": 1}, c=0), protocol=0)
    old = pickled.replace(b"sbors.live.api", b"sbors.live.service.service")
    assert old != pickled
    assert pickle.loads(old).items == {"sale": 1}
