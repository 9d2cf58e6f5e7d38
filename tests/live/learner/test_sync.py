"""Several recommenders that learn together: no visit is lost, and none counts twice."""

import copy
import json
import multiprocessing
import pickle
import time
import warnings

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sbors import Recommender
from sbors.live.learner.sync import history, merging
from sbors.policies import policy
from sbors.util.atomic import atomic

REVENUE = dict.fromkeys("abcdefgh", 1)
LOG = pd.DataFrame({"item": ["a"], "views": [1000], "selects": [0], "abandons": [1]})
FORKS = multiprocessing.get_context("fork")

pytestmark = pytest.mark.filterwarnings("ignore:.*use of fork:DeprecationWarning")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "state.json"


def visit(learner, times=1, item="a", **who):
    for _ in range(times):
        learner.update([(item, "skip")], **who)
    return learner


def views(path):
    return Recommender.load(path).estimates().views


def in_forks(work, count=4):
    results = FORKS.SimpleQueue()
    processes = [FORKS.Process(target=lambda: results.put(work())) for _ in range(count)]
    for process in processes:
        process.start()
    for process in processes:
        process.join()
    assert {process.exitcode for process in processes} == {0}
    return [results.get() for _ in processes]


def offers(learner):
    return repr([learner.recommend() for _ in range(5)])


def test_two_who_load_update_and_sync_keep_all_101(path):
    Recommender(REVENUE, 0.1).save(path)
    one, other = visit(Recommender.load(path), 100), visit(Recommender.load(path))
    for learner in one, other, one, one:
        learner.sync(path)
    assert views(path).a == one.estimates().views.a == 101


STEPS = st.tuples(
    st.sampled_from(["visit", "visit", "sync", "copy", "back up", "load", "start", "restore"]),
    st.integers(0, 9),
)


@settings(max_examples=150)
@given(st.lists(STEPS, max_size=25), st.booleans())
def test_any_life_counts_each_visit_once(tmp_path_factory, steps, saves_first):
    path = tmp_path_factory.mktemp("life") / "state.json"
    learners, visits = [visit(Recommender(REVENUE, 0.1, log=LOG), 2)], 1002
    (learners[0].save if saves_first else learners[0].sync)(path)
    for step, k in steps:
        one = learners[k % len(learners)]
        if step == "visit":
            visits += 1
            visit(one)
        elif step == "sync":
            one.sync(path)
        elif step == "back up":
            one.save(path.with_name(f"backup {k}.json"))
        elif step == "restore":
            learners += map(Recommender.load, path.parent.glob(f"backup {k}.json"))
        elif step == "copy":
            learners.append(copy.copy(one))
        else:
            learners.append(
                Recommender.load(path) if step == "load" else Recommender(REVENUE, 0.1, log=LOG)
            )
    for one in learners:
        one.sync(path)
    assert views(path).a == visits


def test_what_a_parent_saw_before_its_forks_counts_once(path):
    learner = visit(Recommender(REVENUE, 0.1), 7)
    in_forks(lambda: [visit(learner, 10).sync(path) for _ in range(5)])
    assert views(path).a == 207
    learner.sync(path)
    assert views(path).a == 207


@pytest.mark.parametrize("algorithm", ["ts", "sbors", "random_ucb"])
def test_forks_draw_differently_unless_there_is_a_seed(algorithm):
    for seed, distinct in (None, 4), (1, 1):
        learner = Recommender(dict(enumerate(np.linspace(1, 2, 30))), 1, algorithm, seed)
        learner.add_log(
            pd.DataFrame(
                {
                    "item": range(30),
                    "views": np.arange(30) * 9,
                    "selects": range(30),
                    "abandons": range(30),
                }
            )
        )
        learner.recommend()
        assert (
            len(set(in_forks(lambda learner=learner: repr([offers(learner) for _ in range(5)]))))
            == distinct
        )


def test_a_load_goes_on_with_the_draws_unless_it_gets_a_seed(path):
    Recommender(REVENUE, 0.1, "ts").save(path)
    drawn = [offers(Recommender.load(path, seed=seed)) for seed in (None, None, 1, 1, 2)]
    assert drawn[0] == drawn[1] != drawn[2] == drawn[3] != drawn[4]


@policy(item_memory=1)
def drifting(state, rng, u):
    for i in range(len(u)):
        state.item_memory[i, 0] += rng.random()
        u[i] = state.item_memory[i, 0] % 1
    return 0.9


@pytest.mark.parametrize("algorithm", ["sbors", drifting])
@pytest.mark.parametrize(
    "duplicate", [copy.copy, copy.deepcopy, lambda x: pickle.loads(pickle.dumps(x))]
)
def test_a_copy_works_alike_and_alone(algorithm, duplicate, path):
    learner = visit(Recommender(REVENUE, 0.1, algorithm, half_life=1e9), item="b")
    learner.remove_item("a")
    learner.recommend()
    twin = duplicate(learner)
    assert offers(twin) == offers(learner)
    visit(twin, 5, "c").sync(path)
    assert learner.estimates().views.c == 0
    learner.sync(path)
    assert learner.estimates().views[["a", "b", "c"]].tolist() == pytest.approx([0, 1, 5])


def test_a_pickle_draws_differently_in_each_process():
    pickled = pickle.dumps(Recommender(REVENUE, 0.1, "ts"))
    assert len(set(in_forks(lambda: offers(pickle.loads(pickled))))) == 4


def test_changes_of_items_and_new_segments_reach_the_others(path):
    one, other = (Recommender({"a": 1, "b": 1, 3: 1}, 0.1, sharing="partial") for _ in "12")
    for learner in one, other:
        learner.sync(path)
    one.remove_item("a")
    one.add_item("new", 5)
    visit(one, 2, "new", segment="x")
    other.set_revenue("a", 7)
    other.set_revenue(3, 2)
    visit(other, 3, "a", segment="y")
    for learner in one, other, one:
        learner.sync(path)
    assert one.items == other.items == {"b": 1, 3: 2, "new": 5}
    assert (other.estimates("x").views.new, one.estimates("y").views.a) == (2, 3)
    assert one.estimates().revenue.a == 7


def test_with_a_half_life_taking_turns_equals_learning_alone(path):
    alone, *workers = (Recommender(REVENUE, 0.1, half_life=30, sharing="none") for _ in "123")
    for turn in range(6):
        for learner in alone, workers[turn % 2]:
            visit(learner, 10 + turn, "abc"[turn % 3], segment=turn // 4)
        workers[turn % 2].sync(path)
    for segment in None, 0, 1:
        pd.testing.assert_frame_equal(workers[1].estimates(segment), alone.estimates(segment))


def test_logistic_workers_pool_their_posteriors(path):
    workers = [Recommender({"a": 1, "b": 1}, 0, "logistic_ucb", max_length=1) for _ in "123"]
    for worker, item, x in zip(workers, "ab", (1, -1), strict=False):
        for _ in range(100):
            worker.update([(item, "select")], features=[1, x])
            worker.update([(item, "skip")], features=[1, -x])
        worker.sync(path)
    workers[2].sync(path)
    assert [workers[2].recommend(features=[1, x]) for x in (1, -1)] == [["a"], ["b"]]


def test_a_file_with_other_options_or_a_damaged_one_is_left_alone(path):
    learner = visit(Recommender(REVENUE, 0.1, "ts"))
    for other, cause in [
        (Recommender(REVENUE, 0.1, "ts", patience="item"), "patience = item"),
        (Recommender(REVENUE, 0.1, "logistic_ts"), "a logistic algorithm"),
        (None, "not valid JSON"),
    ]:
        other.save(path) if other else path.write_text("{")
        before = path.read_bytes()
        with pytest.raises(ValueError, match=rf"state\.json: .*{cause}"):
            learner.sync(path)
        assert path.read_bytes() == before
    path.unlink()
    learner.sync(path)
    assert views(path).a == 1


@pytest.mark.parametrize("lands", [False, True])
def test_an_interrupted_sync_neither_loses_nor_doubles(lands, path, monkeypatch):
    learner, write = Recommender(REVENUE, 0.1), merging.write_snapshot
    learner.sync(path)

    def interrupted(*arguments):
        if lands:
            write(*arguments)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(merging, "write_snapshot", interrupted)
        with pytest.raises(KeyboardInterrupt):
            visit(learner, 5).sync(path)
    learner.sync(path)
    assert views(path).a == 5


def test_a_starting_log_counts_once_however_it_has_grown(path):
    for more in range(5):
        with warnings.catch_warnings(record=True) as notes:
            warnings.simplefilter("always")
            Recommender(REVENUE, 0.1, log=LOG.assign(views=1000 + more)).sync(path)
        assert ["add_log" in str(note.message) for note in notes] == [True] * (more > 0)
    assert views(path).a == 1000


def test_a_restored_backup_brings_its_visits(path):
    learner = visit(Recommender(REVENUE, 0.1), 100)
    learner.sync(path)
    visit(learner, 900).save(backup := path.with_name("backup.json"))
    for one in Recommender.load(backup), Recommender.load(backup), learner:
        one.sync(path)
        assert views(path).a == 1000


def test_a_second_file_is_refused(path):
    (learner := Recommender(REVENUE, 0.1)).sync(path)
    with pytest.raises(ValueError, match=r"other\.json: this recommender syncs with .*state\.json"):
        visit(learner).sync(path.with_name("other.json"))
    learner.sync(path)
    assert views(path).a == 1


def test_tasks_that_were_pickled_along_the_way_count_each_visit_once(path):
    (learner := Recommender(REVENUE, 0.1)).sync(path)
    tasks = [pickle.dumps(visit(learner, 11)) for _ in range(40)]
    for k in np.random.default_rng(0).permutation(40):
        visit(pickle.loads(tasks[k]), 3).sync(path)
    learner.sync(path)
    assert views(path).a == 40 * 14


@pytest.mark.parametrize("limit", ["_MAX_MARKS", "_MAX_WRITERS"])
def test_past_its_limits_it_refuses_rather_than_miscounts(limit, path, monkeypatch):
    monkeypatch.setattr(history, limit, 3)
    (learner := Recommender(REVENUE, 0.1)).sync(path)
    copy.copy(visit(learner)).sync(path)
    for _ in range(4):
        if limit == "_MAX_MARKS":
            copy.copy(visit(learner))
        else:
            copy.copy(visit(Recommender.load(path))).sync(path)
    before = path.read_bytes()
    with pytest.raises(ValueError, match="cannot tell which of this recommender's visits"):
        learner.sync(path)
    assert path.read_bytes() == before


def test_a_constructor_that_is_overruled_says_so(path):
    Recommender({"a": 1, "b": 2}, 0.1).sync(path)
    with pytest.warns(UserWarning, match="also offers 'b'"):
        Recommender({"a": 1}, 0.1).sync(path)
    with pytest.warns(UserWarning, match="its stored revenue for 'a'.*set_revenue"):
        Recommender({"a": 5, "b": 2}, 0.1).sync(path)


def test_another_c_cap_and_algorithm_keep_the_counts_and_reach_the_others(path):
    (old := visit(Recommender(REVENUE, 0.1, "ts", patience="place"), 7)).sync(path)
    with pytest.warns(UserWarning, match="its counts are kept"):
        Recommender(REVENUE, 0.2, "ucb", max_length=2, patience="place").sync(path)
    visit(old).sync(path)
    saved = json.loads(path.read_text())
    assert (saved["algorithm"], saved["c"], saved["max_length"]) == ("ucb", 0.2, 2)
    assert (views(path).a, len(old.recommend())) == (8, 2)


def test_a_write_removes_what_a_killed_one_left_but_not_what_is_being_written(path):
    (left := path.with_name(".0123456789ab.partial")).write_text("{")
    with atomic(path.with_name("other")) as partial:
        Recommender(REVENUE, 0.1).sync(path)
        assert (left.exists(), partial.exists()) == (False, True)


def test_a_kill_at_any_moment_leaves_the_file_whole_and_unlocked(path):
    learner, synced = Recommender(REVENUE, 0.1), FORKS.RawValue("i", 0)
    learner.sync(path)

    def work():
        while True:
            visit(learner, 3).sync(path)
            synced.value += 1

    for delay in np.linspace(0, 0.02, 15):
        before, synced.value = views(path).a, 0
        process = FORKS.Process(target=work)
        process.start()
        while not synced.value:
            assert process.is_alive()
            time.sleep(0.001)
        time.sleep(delay)
        process.kill()
        process.join()
        assert views(path).a - before in (3 * synced.value, 3 * synced.value + 3)
