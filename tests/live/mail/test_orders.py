"""Each unit of money counts once, and prices are never added to orders."""

import json
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from sbors import Service
from sbors.live.mail.items import mean_revenue
from sbors.live.trials.trial import HOLDOUT
from sbors.store import orders

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

DAY = 86_400
ORDERS = "email,order id,total,time;"
R1 = "r1@example.org"


def test_the_groups_go_by_prices_until_there_is_an_order(live_on_both):
    live = live_on_both
    live.record("offer,event;{1},click")
    assert (live.revenue, "the items' prices" in live("status")) == (8, True)
    live("record clicks_and_order.csv")
    assert (live.counts, live.revenue) == ("4/3/0", 55)
    assert json.loads(live("status --json"))["revenue_from"] == "orders"
    live("start --revenue-from prices")
    assert live.revenue == 88
    live("start --revenue-from auto")
    assert live.revenue == 55


def test_orders_add_up_across_exports_and_a_refund_counts_once(live_on_both):
    revenues = []
    for name in "equal_orders", "next_days_order", "refund", "refund", "equal_orders":
        live_on_both(f"record {name}.csv")
        revenues.append(live_on_both.revenue)
    assert revenues == [60, 140, 120, 120, 120]
    assert not live_on_both.gets_mail("r2")


def test_a_shops_list_brings_money_but_no_clicks(live):
    live("record shop_orders.csv")
    assert (live.counts, live.revenue) == ("4/0/0", 54.5)


@pytest.mark.parametrize(
    ("exports", "revenue"),
    [
        (["A,30,2031-01-05", "A,45,2031-01-05"], 45),
        (["A,-10,2031-01-07", "A,30,2031-01-05"], 20),
        (["A,-10,2031-01-07"], 0),
        (["A,30,2031-01-05;A,-10,2031-01-07", "A,-10,2031-01-07;A,-10,2031-01-08"], 10),
        (["A,30,2031-01-05;A,-10,2031-01-07 09:00", "A,-10,2031-01-07T09:00:00Z"], 20),
        (["A,30,2031-01-05;A,-50,2031-01-07"], 0),
        (["7,30,2031-01-05", "7.0,30,2031-01-05"], 30),
        (["A,30,2021-01-05;B,5,2031-01-05"], 5),
    ],
)
def test_what_some_exports_add_up_to(live, exports, revenue):
    for rows in exports:
        live.record(ORDERS + f"{R1}," + rows.replace(";", f";{R1},"))
    assert live.revenue == revenue


def test_a_refund_counts_once_whatever_the_time_zone(live):
    for flags in "", "--timezone Asia/Tokyo":
        live.record(f"{ORDERS}{R1},A,30,2031-01-05 09:00;{R1},A,-10,2031-01-07 09:00", flags)
    assert live.revenue == 20


def test_a_shops_statuses(live):
    rows = f"email,order id,total,status;{R1},A,30,paid;{R1},B,20,%s"
    assert "'on hold'" in live.record(rows % "on hold", status=2)
    assert live.revenue == 0
    live.record(rows % "paid")
    live.record(rows % "cancelled")
    assert live.revenue == 30
    live.record(rows % "paid")
    assert live.revenue == 50
    live.record(rows % "refunded")
    assert live.revenue == 30


def test_purchases_without_ids_do_not_add_to_the_same_offers_orders(live):
    live.record("offer,event,revenue;{0},purchase,30;{1},click,")
    assert live.revenue == 30
    live.record(f"{ORDERS}{R1},A,30,2031-01-05")
    assert live.revenue == 30


def test_a_column_called_order_may_be_a_position(live):
    said = live.record("offer,event,order,revenue;{0},purchase,1,30;{1},purchase,1,8")
    assert (live.revenue, "not used: 'order'" in said) == (38, True)


def test_an_order_counts_for_a_user_who_got_no_mail(command):
    service = Service("s.db", {"a": 1}, 0, wait=0, holdout=1, baseline=[])
    service.offer("u")
    Path("orders.csv").write_text("user,order id,total\nu,A,12\n")
    assert command("live", "record", "s.db", "orders.csv")[0] == 0
    assert service.groups().revenue.holdout == 12


def test_report_takes_orders_and_refunds(store):
    service = Service(store, {"sale": 5}, 0, wait=0)
    offer, other = service.offer("u").id, service.offer("v").id
    service.report(other, "sale", "select", revenue=3)
    assert service.groups().revenue.learner * 2 == 3
    for order, revenue in ("A", 70), ("A", 80), (17, 80), ("A", -20), ("A", -20):
        service.report(offer, "sale", "select", revenue=revenue, order=order)
    assert service.groups().revenue.learner * 2 == 143
    assert service.estimates().selects.sum() == 2
    service.retract(offer, "sale")
    assert service.groups().revenue.learner * 2 == 3


@pytest.mark.parametrize(
    "keywords", [{"order": "A"}, {"revenue": -1}, {"revenue": 1, "order": 1.5}]
)
def test_a_bad_report_changes_nothing(tmp_path, keywords):
    service = Service(tmp_path / "s.db", {"sale": 5}, 0, wait=0)
    with pytest.raises(ValueError, match=r"order|revenue"):
        service.report(service.offer().id, "sale", "select", **keywords)
    assert service.estimates().selects.sum() == 0


def test_retracting_by_id_takes_back_only_that_order_or_refund(live):
    for name in "equal_orders", "next_days_order", "refund":
        live(f"record {name}.csv")
    live("record refund.csv --retract")
    assert live.revenue == 140
    live("record next_days_order.csv --retract")
    assert (live.counts, live.revenue) == ("4/1/0", 60)
    live.record("offer,event;{0},click", "--retract")
    assert (live.counts, live.revenue) == ("4/0/0", 0)


def test_backup_and_forget_cover_orders(live_on_both):
    def orders(store):
        return Service(store)._database.run("SELECT COUNT(*) FROM sbors_orders")[0][0]

    live = live_on_both
    live("record equal_orders.csv")
    live.record(f"{ORDERS}{R1},Z,-5,2031-01-05;r2@example.org,B,1,2031-01-05")
    live("backup copy.db")
    live(f"forget {R1}")
    assert (orders("copy.db"), orders(live.store), live.revenue) == (4, 1, 61)
    live.store = "copy.db"
    live("record refund.csv")
    assert live.revenue == 41


def test_an_order_is_not_counted_again_after_its_offer_is_pruned(store, command, clock):
    def record(amount):
        Path("orders.csv").write_text(f"user,order id,total,time\nu,A,{amount},{ordered_at}\n")
        return command("live", "record", store, "orders.csv")[1]

    service, ordered_at = Service(store, {"a": 1}, 0, wait=0), clock.now + 3 * DAY
    service.offer("u")
    record(30)
    clock.now += 2 * DAY
    service.offer("u")
    assert service.prune(DAY) == 1
    record(30)
    assert "has been pruned" in record(40)
    assert service.groups().revenue.learner == 30
    clock.now += 9 * DAY
    service.prune(DAY)
    assert service._database.run("SELECT COUNT(*) FROM sbors_orders") == [(0,)]


def test_items_shows_what_a_click_has_earned_and_warns_of_a_wrong_price(command):
    service = Service("s.db", {"fair": 10, "wrong": 50, "new": 1}, 0, wait=0, patience="item")
    for user in range(400):
        item = ["fair", "wrong"][user % 2]
        offer = service.offer(user, available=[item]).id
        if user < 200:
            service.report(offer, item, "select")
        if user < 100:
            service.report(offer, item, "select", revenue=20, order=user)
        if user >= 380:
            service.report(offer, item, "abandon")
    service.refresh()
    fair, _, new, *warning = command("live", "items", "s.db")[1].splitlines()[1:]
    # These are Wilson's intervals for 100 of 200 and 10 of 100, and Garwood's for a count of 50.
    expected = "fair 10 200 50.00% [43.14%, 56.86%] 10.00% [5.52%, 17.44%] 10.00 [7.42, 13.18]"
    assert (fair.split(), new.split()) == (expected.split(), ["new", "1", "0"])
    assert "".join(warning).count("Warning: the price of 'wrong' is 50") == 1
    assert "'fair'" not in "".join(warning)


def test_an_order_is_credited_to_the_last_clicked_mail(command, clock):
    service = Service("s.db", {"clicked": 30, "later": 1}, 0, wait=0)
    service.report(service.offer("u", available=["clicked"]).id, "clicked", "select")
    clock.now += DAY
    service.offer("u", available=["later"])
    Path("orders.csv").write_text(f"user,order id,total,time\nu,A,30,{clock.now + 60}\n")
    command("live", "record", "s.db", "orders.csv")
    _, clicked, later = command("live", "items", "s.db")[1].splitlines()
    assert ("30.00 [" in clicked, "30.00 [" in later) == (True, False)


@pytest.mark.parametrize("clicks", [30, 300])
def test_the_interval_of_a_clicks_revenue_covers(clicks):
    rng, truth, covered = np.random.default_rng(clicks), 0.1 * np.exp(3 + 0.8**2 / 2), 0
    for _ in range(500):
        amounts = (rng.random(clicks) < 0.1) * rng.lognormal(3, 0.8, clicks)
        largest = max(*amounts, *rng.lognormal(3, 0.8, 10))  # Other items have ten orders.
        _, low, high = mean_revenue(amounts.tolist(), largest)
        covered += low <= truth <= high
    assert covered / 500 >= 0.95 - 2 * np.sqrt(0.05 * 0.95 / 500)


def test_sixty_days_give_each_groups_revenue_to_the_cent(store, command, clock):
    """The vendor's export is incremental, the shop's overlaps, and a campaign is renamed."""

    def live(*arguments):
        status, out, err = command("live", arguments[0], store, *arguments[1:])
        assert status == 0, out + err

    def local(seconds):
        return f"{pd.Timestamp(seconds, unit='s', tz='America/Chicago'):%m/%d/%Y %I:%M:%S %p}"

    rng, readers = np.random.default_rng(0), [f"Reader{k}@example.org" for k in range(60)]
    Path("prices.csv").write_text("item,revenue\ntea,8\nkettle,40\n")
    pd.DataFrame({"email": readers}).to_csv("readers.csv", index=False)
    start = "--c 1 --max-length 1 --wait 20h --suppress --holdout 30% --baseline tea --rest 1d 2d"
    live("start", "--revenue", "prices.csv", *start.split())
    shop, cents, clicks = [], dict.fromkeys(readers, 0), 0
    for day in range(60):
        live("send", "readers.csv", "--key", day, "--output", "mails.csv")
        events = []
        for mail in pd.read_csv("mails.csv", dtype=str).itertuples():
            title = "Kettle week" if mail.item == "kettle" and day > 20 else mail.item
            row = {"ref": mail.offer, "Email": mail.user.lower(), "Campaign": title}
            words = ["delivered", "click", "unsubscribe"]
            words = [
                x for x, rate in zip(words, [1, 0.2, 0.003], strict=True) if rng.random() < rate
            ]
            events += [row | {"Event": word} for word in words]
            clicks += "click" in words
            for _ in range(rng.poisson(0.6) if "click" in words else 0):
                amount, order = int(rng.choice([1999, 1999, 4250])), f"#{len(shop)}"
                refunds = [500, 500, 99][: rng.choice(4, p=[0.7, 0.1, 0.1, 0.1])]
                when = time.time() + rng.uniform(600, 2 * DAY)
                for k, change in enumerate([amount, *(-x for x in refunds)]):
                    shop.append((when + k * DAY, order, mail.user, change / 100))
                cents[mail.user] += amount - sum(refunds)
        clock.now += DAY + 9 * DAY * (day == 59)
        pd.DataFrame(events).to_csv("events.csv", index=False)
        live("record", "events.csv", "--mapping", "vendor.yaml", "--event", "unsubscribe=abandon")
        days = 12 if day == 59 else 3
        recent = [(local(t), *x) for t, *x in shop if clock.now - days * DAY <= t < clock.now]
        table = pd.DataFrame(recent, columns=["Created at", "Order ID", "Email", "Total"])
        table.to_csv("orders.csv", index=False)
        flags = "--mapping shop.yaml --timezone America/Chicago --dates mdy"
        live("record", "orders.csv", *flags.split())

    service = Service(store)
    select = "SELECT who, held_out FROM sbors_offers"
    group_of = dict(service._database.run(select))
    tally = dict.fromkeys([1, 0, 2], 0)
    for reader in readers:
        ((who, _),) = service._database.run(f"{select} WHERE id = ?", service.offer(reader).id)
        tally[group_of[who]] += cents[reader]
    found = service.groups().eval("users * revenue * 100")
    assert found.tolist() == pytest.approx(list(tally.values()), abs=1e-4)
    assert min(tally.values()) > 100_000
    selected = "SELECT COUNT(*) FROM sbors_offers WHERE outcomes IN ('1', '3')"
    assert service._database.run(selected) == [(clicks,)]


R2, R3 = "r2@example.org", "r3@example.org"


@pytest.mark.parametrize(
    ("rows", "flags", "revenue"),
    [
        (
            "Name,Email,Financial Status,Fulfillment Status,Subtotal,Total,Refunded Amount;"
            f"#1,{R1},paid,fulfilled,40,48,0;#1,{R1},,,,,;#2,{R2},partially_refunded,,90,100,30;"
            f"#3,{R3},refunded,,20,20,20;#4,{R3},voided,,9,500,0",
            "--column order=Name",
            118,
        ),
        (
            "Order Number,Order Status,Email,Order Subtotal Amount,Order Total Amount;"
            f"1,Completed,{R1},40,48;2,wc-processing,{R2},90,100;3,Cancelled,{R3},9,20;"
            f"4,Failed,{R3},9,200",
            "",
            148,
        ),
        (f"{ORDERS}{R1},A,30,2031-01-05;,,,;,B,7,;,,37,;{R1},#A,($10.00),2031-01-06", "", 20),
        (f"{ORDERS}{R1},A,30,2031-01-05;{R1},A,,2031-01-05", "", 30),
        (f"order id,email,total,refunded,amount refunded;A,{R1},30,false,10", "", 20),
        (f"order id,email,total,status;A,{R1},30,Paid;,{R2},20,Failed", "", 30),
        (f"order id,email,total,status;A,{R1},30,paid;B,{R2},20,", "", 50),
        (f"{ORDERS}stranger@example.org,A,30,2031-01-05", "", 0),
    ],
)
def test_shops_exports(live, rows, flags, revenue):
    for _ in "guessed", "replayed":
        live.record(rows, f"{flags} --mapping shop.yaml")
        assert (live.counts, live.revenue) == ("4/0/0", revenue)


@pytest.mark.parametrize(
    ("name", "rows", "revenue"),
    [
        ("returns.csv", f"{ORDERS}{R1},A,7,2031-01-09", 93),
        ("refunded_orders.csv", "order id,amount;A,7", 93),
        ("refunds.csv", "order id,amount,status;A,7,succeeded;A,9,failed;A,4,canceled", 93),
        ("refunds.csv", f"order id,email,order total,refund amount;A,{R1},100,7", 93),
        ("export.csv", f"email,order id,refund amount;{R1},A,7", 93),
        ("orders_and_refunds.csv", f"{ORDERS}{R1},A,-7,2031-01-09;{R2},B,5,2031-01-09", 98),
    ],
)
def test_a_files_name_or_title_says_that_its_rows_are_refunds(live, name, rows, revenue):
    live.record(f"{ORDERS}{R1},A,100,2031-01-05")
    live.record(rows, name=name)
    assert live.revenue == revenue


@pytest.mark.parametrize(
    ("row", "cause"), [("B,,USD", "'B' has no amount"), ("B,9,eur", "is in 'EUR'")]
)
def test_a_doubtful_order_is_a_bad_row(live, row, cause):
    rows = f"email,order id,total,currency;{R1},A,30,USD;{R1},C,1,usd;{R2},{row}"
    assert cause in live.record(rows, status=3)
    assert live.revenue == 31


def test_a_list_without_a_known_title_for_ids_asks_for_them(live):
    rows = f"id,email,amount,status;ch_1,{R1},48,Paid;ch_2,{R2},20,Failed"
    assert "--column order=id" in live.record(rows, status=2)


def test_a_later_row_that_replaces_an_amount_is_pointed_out(live):
    live.record(f"{ORDERS}{R1},A,100,2031-01-05")
    assert "replaced" not in live.record(f"{ORDERS}{R1},A,90,2031-01-05")
    assert "replaced the amount of the order 'A'" in live.record(f"{ORDERS}{R1},A,7,2031-01-09")


def test_equal_refunds_in_one_file_are_pointed_out(live):
    refund = f"{R1},A,-10,2031-01-07"
    assert "count only once" in live.record(f"{ORDERS}{R1},A,30,2031-01-05;{refund};{refund}")
    assert live.revenue == 20


def test_retracting_a_click_keeps_the_shops_order(live):
    live.record("offer,event;{0},click")
    live.record(f"{ORDERS}{R1},A,30,2031-01-05")
    live.record("offer,event;{0},click", "--retract")
    assert (live.counts, live.revenue) == ("4/0/0", 30)


def test_a_reported_amount_without_an_order_leaves_the_groups_on_prices(tmp_path):
    service = Service(tmp_path / "s.db", {"sale": 5}, 0, wait=0)
    service.report(service.offer("u").id, "sale", "select", revenue=3)
    service.report(service.offer("v").id, "sale", "select")
    assert service.groups().revenue.learner * 2 == 8


def test_an_order_stays_with_its_first_offer(tmp_path):
    service = Service(tmp_path / "s.db", {"sale": 5}, 0, wait=0)
    first, second = service.offer("u").id, service.offer("u").id
    for offer in first, second:
        service.report(offer, "sale", "select", revenue=30, order="A")
    assert service.groups().revenue.learner == 30
    assert [order.offer for order in orders.of_offers(service._database, [first, second])] == [
        first
    ]


def test_orders_with_ids_replace_a_larger_purchase_without_one(live):
    live.record("offer,event,revenue;{0},purchase,80")
    live.record(f"{ORDERS}{R1},A,30,2031-01-05")
    assert live.revenue == 30


def test_every_groups_interval_allows_for_the_largest_order(tmp_path):
    service = Service(tmp_path / "s.db", {"a": 5}, 0, wait=0, holdout=0.5, baseline=["a"])
    offers = [service.offer(f"u{k}") for k in range(40)]
    buyer = next(offer for offer in offers if offer.group == "learner")
    service.report(buyer.id, "a", "select", revenue=500, order="A")
    service.refresh()
    trial, *_ = service._replica.trials.latest_comparison()
    assert trial.payoff(HOLDOUT).rise == 500
