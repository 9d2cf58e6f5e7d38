"""`--mapping` saves how files were read, and replays that without guessing."""

import json
from pathlib import Path

import pytest
import yaml

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

R1, R2, R3 = (f"r{k}@example.org" for k in (1, 2, 3))
HEADER, MAPPING = "Email,Campaign,Event,no,Time;", "--mapping vendor.yaml"
ROWS = f"{R1},kettle,Click,0,25/01/2031 09:00;{R3},kettle,click,1,25/01/2031 09:00"


@pytest.fixture
def mapped(live):
    live.record(HEADER + ROWS, f"{MAPPING} --where no=false --timezone Europe/Paris")
    return live


def test_the_file_holds_all_that_was_guessed_or_given(mapped):
    columns = {"Email": "user", "Campaign": "item", "Event": "outcome", "no": "filter"}
    table = {"kind": "export", "columns": columns | {"Time": "time"}, "file": "events.csv"}
    assert yaml.safe_load(Path("vendor.yaml").read_text()) == {
        "version": 1,
        "timezone": "Europe/Paris",
        "dates": "dmy",
        "events": {"click": "select"},
        "tables": [table | {"rows": "events", "where": {"no": ["false"]}}],
    }


def test_a_replay_follows_the_filter_and_the_dates_without_a_note(mapped):
    rows = f"{R2},tea,click,0,01/02/2031 09:00;{R3},kettle,click,1,01/02/2031 09:00"
    assert "note" not in mapped.record(HEADER + rows, MAPPING)
    assert mapped.counts == "4/2/0"


def test_a_new_column_is_named_and_never_used(mapped):
    rows = f"offer,{HEADER}{{3}},{R1},kettle,click,0,01/02/2031 09:00"
    assert "does not list them: 'offer'" in mapped.record(rows, MAPPING)
    assert mapped.counts == "4/1/0"


@pytest.mark.parametrize(
    ("rows", "flags", "cause"),
    [
        (
            f"Email,Mailing,Event,no,Time;{R2},tea,click,0,",
            "",
            "'Campaign', which vendor.yaml lists, and has the new 'Mailing'",
        ),
        (f"Email,Campaign,Event,no;{R2},tea,click,0", "", "has no column 'Time'"),
        (f"Email,Campaign,Event,Time;{R2},tea,click,", "", "has no column 'no'"),
        (
            f"{HEADER}{R2},tea,click,0,01/02/2031 09:00;{R3},,unsubscribe,0,",
            "",
            "`unsubscribe: abandon`",
        ),
        (f"{HEADER}{R2},tea,click,0,", "--column item=Email", "contradicts vendor.yaml"),
    ],
)
def test_a_changed_file_changes_nothing_and_says_why(mapped, rows, flags, cause):
    assert cause in mapped.record(rows, f"{MAPPING} {flags}", 2)
    assert mapped.counts == "4/1/0"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("Email: user", "Email: usr", "unknown role 'usr'"),
        ("Email: user", "Email: not used", "no column the role user"),
        ("Campaign: item", "Campaign: user", "two columns have the role user"),
        ("click: select", "click: pick", "unknown meaning 'pick'"),
        ("version: 1", "version: 2", "newer sbors"),
        ("dates:", "date:", "date: is an unknown key"),
        ("Europe/Paris", "Paris", "timezone: 'Paris' is no time zone"),
        ("tables:", "tables: [", "not valid YAML"),
        ("kind: export", "kind: log", "no table of the kind export"),
    ],
)
def test_a_mistake_in_the_mapping_gets_one_line(mapped, old, new, cause):
    Path("vendor.yaml").write_text(Path("vendor.yaml").read_text().replace(old, new))
    (line,) = mapped.record(HEADER + ROWS, MAPPING, 2).splitlines()
    assert ("vendor.yaml" in line, cause in line) == (True, True), line


def test_a_command_that_fails_writes_no_mapping(live):
    live(f"record slash_dates.csv {MAPPING}", 3)
    assert not Path("vendor.yaml").exists()


def test_files_of_one_event_are_told_apart_by_their_names(live):
    for name, reader in ("clicks_1", R1), ("unsubscribes_1", R2), ("unsubscribes_2", R3), ("x", R3):
        Path(f"{name}.csv").write_text(f"email\n{reader}\n")
    live(f"record clicks_1.csv unsubscribes_1.csv {MAPPING}")
    live(f"record unsubscribes_2.csv {MAPPING}")
    assert "does not say which event" in live(f"record x.csv {MAPPING}", 2)
    assert live.counts == "4/1/2"


def test_send_follows_a_mapping(live):
    line = "send where_hides_note.csv --key 2 --output m.csv --mapping list.yaml"
    live(f"{line} --where status=active")
    assert "2 of 2 readers" in live(line)


def test_an_unused_column_must_stay_in_a_csv_file(live):
    live.record(f"email,event,browser;{R1},click,x", MAPPING)
    assert "has no column 'browser'" in live.record(f"email,event;{R2},click", MAPPING, status=2)


def test_json_may_omit_the_columns_that_only_some_events_fill(live):
    def record(status=0, **cells):
        return live.record("{" + json.dumps(cells) + "}", MAPPING, status, name="events.jsonl")

    record(email=R1, event="purchase", order_id="A", revenue=30, browser="x")
    assert "the new 'sum'" in record(2, email=R2, event="purchase", order_id="B", sum=5)
    assert "has no column 'email'" in record(2, event="purchase", order_id="B", revenue=5)
    record(email=R2, event="purchase", order_id="B", revenue=5)
    record(email=R3, event="purchase")
    assert live.totals() == ("4/3/0", 35)


def test_an_unknown_word_is_named_on_every_run(live):
    rows = f"email,event;{R1},click;{R2},list_removal"
    live.record(rows, MAPPING)
    assert "list_removal: unknown" in Path("vendor.yaml").read_text()
    said = live.record(rows, MAPPING)
    assert "no meaning to the event 'list_removal'" in said
    assert "no offers' ids and no times" in said


def test_the_mapping_fixes_the_currency_and_suggests_what_a_status_means(live):
    header = "order id,email,total,currency,status;"
    live.record(f"{header}A,{R1},30,USD,paid", MAPPING)
    assert "is in 'JPY'" in live.record(f"{header}B,{R1},9000,JPY,paid", MAPPING, status=3)
    said = live.record(f"{header}A,{R1},30,USD,partially_refunded", MAPPING, status=2)
    assert ("`partially_refunded: order`" in said, live.revenue) == (True, 30)
