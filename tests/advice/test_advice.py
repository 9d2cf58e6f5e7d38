"""Advice from small samples. `make bench ARGS=advice` measures it on the suite's families."""

from pathlib import Path

import made_up
import numpy as np
import pandas as pd
import plain
import pytest
from scipy import stats

from sbors import Instance, Service, advise, expected_payoff, optimal_sequence
from sbors.cli import main
from sbors.util.errors import InputError

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")


def report(views, selects, **more):
    return pd.DataFrame({"item": range(len(selects)), "views": views, "selects": selects, **more})


def test_predicted_payoffs_are_unbiased_and_intervals_cover():
    promised, earned, plainly, covered = [], [], [], []
    for seed in range(120):
        rng = np.random.default_rng(seed)
        r, u = rng.lognormal(1, 0.6, 12), rng.gamma(2, 0.015, 12)
        views = np.ceil(100 * rng.lognormal(size=12)).astype(int)
        selects = rng.binomial(views, u)
        advice = advise(report(views, selects), dict(enumerate(r)), 5, 0.005, 3, variation=0)
        naive = optimal_sequence(Instance(r, selects / views, 0.005, 5, 3))
        promised.append(advice.payoff)
        earned.append(plain.payoff(r, u, 0.005, 5, advice.sequence))
        plainly.append(plain.payoff(r, u, 0.005, 5, naive))
        covered.append(advice.low <= earned[-1] <= advice.high)
    assert np.mean(promised) == pytest.approx(np.mean(earned), rel=0.1)
    assert sum(covered) >= stats.binom.ppf(0.01, 120, 0.95)
    assert np.mean(earned) >= np.mean(plainly)


def test_with_much_evidence_the_interval_is_that_of_the_counts():
    advice = advise(report([10**6], [50_000]), 2, c=0, p=0, variation=0)
    expected = 2 * stats.beta(50_000, 950_000).ppf([0.025, 0.975])
    assert [advice.low, advice.high] == pytest.approx(expected, rel=0.001)


def test_an_excellent_item_among_poor_items_is_found():
    selects = np.append(np.random.default_rng(0).binomial(200, 0.01, 200), 30)
    advice = advise(report(200, selects), 1, c=1, p=0.001, max_length=1)
    assert (advice.sequence, advice.chance > 0.99, advice.to_test) == ([200], True, [])
    assert advice.items.preference[200] > 0.12


def test_an_expensive_item_with_few_views_is_shrunk_towards_other_expensive_items():
    revenue = np.append(np.geomspace(1, 100, 30), [1, 100])
    views = np.append(np.full(30, 5000), [1, 1])
    log = report(views, np.random.default_rng(0).binomial(views, 0.1 / revenue))
    believed = advise(log, dict(enumerate(revenue)), c=1, p=0.001).items.preference
    assert 0.5 < believed[30] / 0.1 < 2
    assert 0.5 < believed[31] / 0.001 < 2


def test_one_abandonment_does_not_exclude_an_item():
    log = report([5000] * 9 + [30], [250] * 9 + [2], abandons=[10] * 9 + [1])
    assert 9 in advise(log, 1, c=5).sequence  # Unshrunk, item 9 has p = 1/28 and a negative gain.


def test_no_abandonment_in_few_views_does_not_make_p_zero_unless_the_user_says_so():
    log = report(20, [0, 0], abandons=0)
    assert advise(log, 1, c=1000).sequence == []
    assert len(advise(log, 1, c=1000, p=0).sequence) == 2


def test_advice_allows_for_exits():
    log, u = made_up.offers(0, 20_000, 0.2, 0.6)
    revenue = pd.Series(np.linspace(1, 2, 10))
    advice = advise(log, revenue, c=3, order=[0, 1])
    truth = Instance(revenue, u, 0.02, 3, leave=0.2, resume=0.6)
    earned = expected_payoff(truth, advice.sequence)
    assert advice.low < earned < advice.high
    assert advice.gain_low < earned - expected_payoff(truth, [0, 1]) < advice.gain_high


@pytest.mark.parametrize(
    ("revenue", "p", "cause"),
    [(1, None, "so give p"), ([1, 2], 0.1, "must name its items"), ({0: 1}, 0.1, "no row for")],
)
def test_mistakes(revenue, p, cause):
    with pytest.raises(InputError, match=cause):
        advise(report(100, [5, 7]), revenue, c=1, p=p)


def test_solve_reports_its_uncertainty(tmp_path, monkeypatch, capsys):
    def solve(*arguments):
        main(["solve", *arguments, "--c", "20", "--max-length", "1"])
        return " ".join(capsys.readouterr().out.split())

    monkeypatch.chdir(tmp_path)
    log = report([50_000, 4], [1000, 1], abandons=[150, 0], price=20)
    log.assign(item=["proven", "$x_"]).to_csv("log.csv", index=False)
    said = solve("log.csv", "--figure", "worth.png")
    assert "the gain is uncertain" in said
    assert "Collect more views before you decide on: $x_" in said
    assert (tmp_path / "worth.png").read_bytes().startswith(b"\x89PNG")

    main(["estimate", "log.csv", "--revenue", "log.csv"])
    capsys.readouterr()
    assert solve("catalog.csv") == said
    pd.read_csv("catalog.csv").assign(preference=0.1).to_csv("edited.csv", index=False)
    assert "taken as exact" in solve("edited.csv", "--p", "0.003")


def campaigns(seed, sends, share):
    rng = np.random.default_rng(seed)
    u = rng.lognormal(np.log(0.02), 0.3, 8)
    rates = np.tile(u, sends) * rng.lognormal(-(share**2) / 2, share, 8 * sends)
    log = report(50_000, rng.binomial(50_000, rates))
    return log.assign(item=log.item % 8), u


@pytest.mark.parametrize("sends", [1, 4])
def test_the_interval_allows_for_sends_that_differ(sends):
    covered = []
    for seed in range(30):
        log, u = campaigns(seed, sends, 0.25)
        advice = advise(log, 1, c=0, p=0, max_length=1)
        covered.append(advice.low <= u[advice.sequence[0]] <= advice.high)
    assert sum(covered) >= stats.binom.ppf(0.01, 30, 0.95)


@pytest.mark.parametrize("share", [0, 0.1, 0.5])
def test_the_variation_is_estimated_from_repeated_sends(share):
    found = advise(campaigns(0, 40, share)[0], 1, c=0, p=0).variation
    assert found == pytest.approx(share, rel=0.15, abs=0.015)


def test_single_views_make_a_send_each_day_and_sessions_or_a_store_have_no_variation(tmp_path):
    rng, days = np.random.default_rng(0), np.repeat(np.arange(30), 2000)
    clicks = rng.random(len(days)) < 0.2 * np.where(days % 2, 1.4, 0.6)
    log = pd.DataFrame({"item": "a", "selects": 1 * clicks, "time": 1.7e9 + 86_400 * days})
    assert advise(log, 1, c=0, p=0).variation == pytest.approx(0.4, rel=0.15)
    with pytest.warns(UserWarning, match="assumed to differ by 25% .* --variation 0"):
        assert advise(log[days < 2], 1, c=0, p=0).variation == 0.25
    assert advise(made_up.offers(0, 500, 0, 0)[0], 1, c=1).variation == 0
    service = Service(tmp_path / "shop.db", {"a": 1}, 0, wait=0)
    service.offer_many(range(50))
    assert advise(tmp_path / "shop.db", 1, c=0, p=0).variation == 0


def test_the_size_of_a_randomised_test_has_the_power_that_it_promises():
    log = report(10**6, [20_000, 24_000])
    assert np.isnan(advise(log, 1, c=0, p=0, max_length=1, variation=0).test_size)
    advice = advise(log, 1, c=0, p=0, max_length=1)
    half, rng = int(advice.test_size / 2), np.random.default_rng(0)
    a, b = (rng.binomial(half, u, 10_000) / half for u in advice.items.preference)
    power = np.mean((b - a) / np.sqrt((a * (1 - a) + b * (1 - b)) / half) > 1.96)
    assert power == pytest.approx(0.8, abs=0.03)


def test_the_commands_pass_on_the_variation(command):
    report(10**6, [20_000, 24_000], abandons=100, price=1).to_csv("once.csv", index=False)
    said = command("solve", "once.csv", "--c", "1", "--max-length", "1")[1]
    assert "Only a randomised test can decide" in " ".join(said.split())
    assert (
        "99% or more" in command("solve", "once.csv", "--c=1", "--max-length=1", "--variation=0")[1]
    )

    campaigns(0, 4, 0.4)[0].assign(price=1).to_csv("log.csv", index=False)
    found = advise("log.csv", 1, c=1, p=0).variation
    assert f"about {found:.0%} between" in command("solve", "log.csv", "--c=1", "--p=0")[1]
    assert f"--variation {found:.2g}" in command("estimate", "log.csv", "--revenue=1")[1]
    Path("catalog.csv").unlink()
    command("init", "--log", "log.csv", "--c=1", "--p=0")
    assert f"a variation of {found:.0%}" in command("solve")[1]


def test_a_written_catalogue_keeps_each_items_number_of_sends(command):
    campaigns(0, 6, 0.3)[0].query("item > 0 or index == 0").assign(price=1).to_csv(
        "log.csv", index=False
    )
    command("estimate", "log.csv", "--revenue=1")
    assert pd.read_csv("catalog.csv").effective_sends.tolist() == [1] + [6] * 7
    flags = "--c=1", "--p=0.001", "--variation=0.3"
    assert command("solve", "catalog.csv", *flags)[1] == command("solve", "log.csv", *flags)[1]


@pytest.mark.parametrize("split", [{"date": "2026-01-10"}, {"audience": ["a"] * 8 + ["b"] * 8}])
def test_the_parts_of_one_send_are_one_send(split, command):
    log = campaigns(0, 2, 0)[0].assign(**split, price=1)
    assert advise(log, 1, c=1, p=0).variation == 0.25
    log.to_csv("log.csv", index=False)
    assert "assumed to differ by 25%" in " ".join(
        command("solve", "log.csv", "--c=1", "--p=0")[1].split()
    )


ZERO_REVENUE = """\
Title,Successful Deliveries,Unique Clicks,Unsubscribes,Total Orders,Total Revenue
issue 1,5000,260,6,0,0
issue 2,5100,310,9,0,0
issue 3,5150,190,4,0,0
"""
ASKS_FOR_REVENUE = "zero.csv: every revenue is 0. What does a click earn?"


@pytest.fixture
def zero_report(command):
    Path("zero.csv").write_text(ZERO_REVENUE)


@pytest.mark.usefixtures("zero_report")
@pytest.mark.parametrize("arguments", [["solve"], ["init", "--log"]])
def test_the_commands_ask_what_a_click_earns_if_every_revenue_is_zero(arguments, command):
    status, output, errors = command(*arguments, "zero.csv", "--c=20")
    assert status != 0
    assert ASKS_FOR_REVENUE in errors
    assert "--revenue" in errors
    assert output == ""
    assert [path.name for path in Path().iterdir()] == ["zero.csv"]


@pytest.mark.usefixtures("zero_report")
@pytest.mark.parametrize("revenue", ["zero.csv", 0, "0", {f"issue {k}": 0 for k in (1, 2, 3)}])
def test_advise_asks_what_a_click_earns_if_every_revenue_is_zero(revenue):
    with pytest.raises(InputError, match=ASKS_FOR_REVENUE):
        advise("zero.csv", revenue, c=20)


def test_solve_asks_what_a_click_earns_for_the_catalogue_of_a_config(command):
    Path("zero.csv").write_text("item,revenue,preference\na,0,0.1\nb,0,0.2\n")
    assert command("init", "--catalog=zero.csv", "--c=1", "--p=0.1")[0] == 0
    errors = command("solve")[2]
    assert ASKS_FOR_REVENUE in errors
    assert "sbors estimate" not in errors  # The catalogue has no counts to estimate from.


@pytest.mark.usefixtures("zero_report")
def test_the_remedies_for_zero_revenues_work(command):
    suggested = command("solve", "zero.csv", "--c=20")[2].split("`")[1]
    assert command(*suggested.replace("AMOUNT", "2").split()[1:])[0] == 0
    assert "items shown: 3 of 3" in command("solve", "priced.csv", "--c=20")[1]
    assert command("init", "--log", "zero.csv", "--c=20", "--revenue=2")[0] == 0


@pytest.mark.usefixtures("zero_report")
def test_zero_revenues_are_allowed_in_estimates_in_instances_and_for_some_items(command):
    assert command("estimate", "zero.csv", "--revenue=zero.csv")[0] == 0
    assert len(optimal_sequence(Instance([0, 0], [0.1, 0.2], 0.1, 1))) == 0
    assert advise("zero.csv", {"issue 1": 0, "issue 2": 2, "issue 3": 0}, 20).sequence == [
        "issue 2"
    ]
