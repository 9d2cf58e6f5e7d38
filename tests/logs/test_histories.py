"""One synthetic mail history gives the same counts in every file format and vendor layout."""

import json
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest

from sbors import Instance, estimate

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

ITEMS = ["007", "spring | US", "Café", "NA"]

# For each vendor: the titles of the user, item and event columns, then the vendor's names for
# sent, delivered, opened, clicked, bounced, unsubscribed and one irrelevant event.
VENDORS = {
    "plain": "reader,campaign,event/sent,,open,click,bounce,unsubscribe,forward",
    "sendgrid": "email,marketing_campaign_name,event/"
    "processed,delivered,open,click,dropped,group_unsubscribe,deferred",
    "hubspot": "recipient,emailCampaignId,type/SENT,DELIVERED,OPEN,CLICK,BOUNCE,STATUSCHANGE,PRINT",
    "klaviyo": "person_id,Campaign Name,Metric/,Received Email,Opened Email,Clicked Email,"
    "Bounced Email,Unsubscribed from List,Placed Order",
    "iterable": "email,dataFields.campaignId,eventName/"
    "emailSend,,emailOpen,emailClick,emailBounce,emailUnSubscribe,emailSendSkip",
    "salesforce": "SubscriberKey,SendID,EventType/Sent,,Open,Click,Bounce,Unsubscribe,Survey",
    "braze": "user_id,campaign_name,event_type/"
    + ",".join(
        f"users.messages.email.{x}"
        for x in ["Send", "Delivery", "Open", "Click", "SoftBounce", "MarkAsSpam", "Abort"]
    ),
    "ses": "recipient,campaign,eventType/Send,Delivery,Open,Click,Reject,Complaint,DeliveryDelay",
    "postmark": "Recipient,campaign,RecordType/,Delivery,Open,Click,Bounce,SpamComplaint,Inbound",
    "mailgun": "recipient,campaign,event/"
    "accepted,delivered,opened,clicked,failed,complained,stored",
    "mailchimp": "email_address,campaign_id,action/sent,,open,click,bounce,unsub,ecomm",
}


def history(seed):
    """Return a random history with one row per mail."""
    rng = np.random.default_rng(seed)
    pairs = [(f"u{k}@example.org", item) for k in range(40) for item in ITEMS if rng.random() < 0.8]
    mails = pd.DataFrame(pairs, columns=["user", "item"])
    fates = ["select", "skip", "abandon", "bounce"]
    mails["fate"] = rng.choice(fates, len(mails), p=[0.25, 0.55, 0.1, 0.1])
    mails["clicks"] = (mails.fate == "select") * rng.integers(1, 4, len(mails))
    return mails


def truth(mails):
    table = pd.crosstab(mails["item"], mails.fate).drop(columns="bounce", errors="ignore")
    return {item: [row.sum(), row["select"], row.abandon] for item, row in table.iterrows()}


def counts(log, **columns):
    found = estimate(log, columns).items
    return found[["views", "selects", "abandons"]].T.to_dict("list")


def events(mails, vendor):
    titles, words = (text.split(",") for text in VENDORS[vendor].split("/"))
    sent, delivered, opened, clicked, bounced, left, other = words
    after = {"select": [opened], "skip": [other], "abandon": [opened, left, left], "bounce": []}
    rows = [
        (user.upper() if word == clicked else user, item, word)
        for user, item, fate, clicks in mails.to_numpy()
        for word in [
            sent,
            bounced if fate == "bounce" else delivered,
            *after[fate],
            *[clicked] * clicks,
        ]
        if word
    ]
    return pd.DataFrame(rows, columns=titles).sample(frac=1, random_state=0)


def separate(mails):
    keys = mails.rename(columns={"user": "member_id"}).set_index("fate")[["member_id", "item"]]
    clicks = keys.iloc[np.repeat(np.arange(len(keys)), mails.clicks)]
    parts = keys, clicks, keys[keys.index == "abandon"], keys[keys.index == "bounce"]
    names = "sends", "clicks", "unsubscribes", "bounces"
    return {name: part.reset_index(drop=True) for name, part in zip(names, parts, strict=True)}


def by_reader(mails):
    def when(fate):
        return np.where(mails.fate == fate, "2026-01-02 09:00", "")

    flags = (mails.fate == "abandon") * 1, (mails.fate == "bounce") * 1
    base = mails[["user", "item"]]
    yield base.assign(clicks=mails.clicks, unsubscribed=flags[0], bounced=flags[1])
    yield base.assign(
        clicked_at=when("select"), unsubscribed_at=when("abandon"), bounced_at=when("bounce")
    )
    yield mails[mails.fate != "bounce"].rename(columns={"fate": "outcome"}).drop(columns="clicks")
    totals = pd.crosstab(mails["item"], mails.fate)
    totals = totals.assign(skip=totals.sum(axis=1)).reset_index()
    yield totals.rename(columns={"skip": "Total Recipients", "select": "Unique Clicks"})


def files(frame, name):
    frame.to_csv(f"{name}.csv", index=False)
    frame.to_excel(f"{name}.xlsx", index=False, startrow=2)
    frame.to_parquet(f"{name}.parquet", index=False)
    frame.to_json(f"{name}.jsonl.gz", orient="records", lines=True)
    frame.to_json(f"{name}.json", orient="records", indent=1)
    frame.to_csv(f"{name}.zip", index=False, sep=";")
    return [frame, *sorted(Path().glob(f"{name}.*"))]


@pytest.mark.parametrize("seed", range(3))
def test_mails(seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    mails = history(seed)
    frames = [*(events(mails, vendor) for vendor in VENDORS), *by_reader(mails)]
    for k, frame in enumerate(frames):
        for log in files(frame, f"log{k}") if k % 3 == seed else [frame]:
            assert counts(log) == truth(mails), log

    parts = separate(mails)
    with zipfile.ZipFile("all.zip", "w") as archive, pd.ExcelWriter("all.xlsx") as book:
        archive.writestr("README.txt", "Your export is ready.")
        for name, part in parts.items():
            part.to_csv(f"may_{name}.csv", index=False)
            archive.write(f"may_{name}.csv")
            part.to_excel(book, sheet_name=name.title(), index=False)
    in_turn = list(separate(mails[mails.fate != "bounce"]).values())[:3]
    first = frames[0].sort_values("event")  # The clicks come before any send.
    for log in (
        sorted(Path().glob("may_*")),
        "all.zip",
        "all.xlsx",
        in_turn,
        [first[:150], first[150:]],
    ):
        assert counts(log) == truth(mails), log


@pytest.mark.parametrize("seed", range(3))
def test_lists(seed, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rng, names = np.random.default_rng(seed), np.array(["N1", "N22", "0", "1", "hat"])
    shown = [rng.permutation(names)[: rng.integers(1, 6)].tolist() for _ in range(60)]
    flags = [(rng.random(len(one)) < 0.25).astype(int).tolist() for one in shown]
    rows = [
        (session, item, place, click)
        for session, pair in enumerate(zip(shown, flags, strict=True))
        for place, (item, click) in enumerate(zip(*pair, strict=True), 1)
    ]
    views = pd.DataFrame(rows, columns=["session", "item", "place", "selects"])
    expected = estimate(views).items.sort_index()

    ids = [
        [x for x, click in zip(*pair, strict=True) if click]
        for pair in zip(shown, flags, strict=True)
    ]
    mind = [" ".join(map("{}-{}".format, *pair)) for pair in zip(shown, flags, strict=True)]
    Path("behaviors.tsv").write_text(
        "".join(f"{k}\tU1\t\tN3 N4\t{x}\n" for k, x in enumerate(mind))
    )
    logs = ["behaviors.tsv", pd.DataFrame({"impression_id": range(60), "impressions": mind})]
    for k, marks in enumerate([ids, flags]):
        frame = pd.DataFrame({"shown": shown, "clicked": marks})
        logs += [frame.map(lambda x: "|".join(map(str, x))), frame.map(json.dumps)]
        logs += files(frame, f"lists{k}")
    clicks = views[views.selects == 1].assign(event="click", place=None)
    logs.append(pd.concat([clicks, views.assign(event="impression")]).drop(columns="selects"))
    for log in logs:
        pd.testing.assert_frame_equal(estimate(log).items.sort_index(), expected, obj=str(log))


def test_files_that_do_not_join_are_refused(tmp_path):
    sends, clicks, *_ = separate(history(0)).values()
    with pytest.raises(ValueError, match="do all rows name users and items alike"):
        estimate([sends, clicks.assign(member_id="other")])
    with pytest.raises(ValueError, match="DataFrame 1: does not say what its rows are"):
        estimate([sends[k:] for k in range(4)])
    clicks.to_csv(tmp_path / "clicks.csv")
    clicks[:3].to_csv(tmp_path / "unsubscribes.csv")
    with pytest.raises(ValueError, match="does not say who saw an item and skipped it"):
        estimate([tmp_path / "clicks.csv", tmp_path / "unsubscribes.csv"])


def test_a_users_repeated_views_are_not_joined():
    log = pd.DataFrame({"user": 1, "item": "a", "outcome": ["click"] * 1200 + ["skip"] * 300})
    assert counts(log)["a"][:2] == [1500, 1200]


def test_a_workbook_reads_as_it_shows(tmp_path):
    book = openpyxl.Workbook()
    for row in ["item", "revenue", "preference (%)"], [7, 1234.5, 0.0041]:
        book.active.append(row)
    book.active["A2"].number_format, book.active["C2"].number_format = "000", "0.0%"
    book.create_sheet("About").append(["Made by hand"])
    book.save(tmp_path / "items.xlsx")
    one = Instance.from_csv(tmp_path / "items.xlsx", 0.1, 1)
    assert (one.items, *one.revenue, *one.preference) == (("007",), 1234.5, 0.0041)


@pytest.mark.parametrize("kind", ["xlsx", "parquet", "jsonl.gz", "json", "zip"])
def test_a_file_that_is_cut_short_gets_one_line(kind, command):
    files(events(history(0), "plain"), "log")
    path = Path(f"log.{kind}")
    path.write_bytes(path.read_bytes()[: path.stat().st_size * 2 // 3])
    status, _, said = command("estimate", path)
    assert (status, said.count("\n"), said.startswith(f"sbors: {path}")) == (2, 1, True)
