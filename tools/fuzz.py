"""Feed the readers damaged files. Anything but a result or an InputError is a fault.

    python tools/fuzz.py SECONDS FOLDER

The inputs are the tests' small files in every format, with changes at random. FOLDER gets one
input for each place in the source at which something went wrong.
"""

import io
import json
import random
import sys
import time
import traceback
import warnings
import zipfile
from pathlib import Path
from types import SimpleNamespace

import pandas as pd

from sbors import Instance, estimate
from sbors.live.mail.readers import read_readers
from sbors.logs.exports import Export
from sbors.tables.columns import Columns
from sbors.util.errors import InputError

CASES = Path(__file__).parents[1] / "tests/logs/cases"
EMPTY_STORE = SimpleNamespace(
    items={"a"}, has_offers=lambda _: False, users_among=lambda _: set(), first_time=lambda: 0
)
CELLS = [
    *["", " ", "-", "0", "-1", "1", "1e999", "1e-999", "9" * 400, "nan", "inf", "1,2.3", "５", "²"],
    *["Total", "[", "[[1]]", "[1,2]", "a|b", "|", "N1-0 N2-1", '"', "\0", "\ud800", "é", "%", "5%"],
    *["sent", "click", "unsubscribe", "bounce", "soft bounce", "open", "skip", "delivered", "true"],
    *["1746090000", "2025-02-30", "13/13/2025", "0001-01-01", "9999-12-31 23:59", "1:00 pm", "$"],
]
TITLES = ["item", "user", "session", "time", "event", "views", "selects", "abandons", "count"]
TITLES += ["place", "segment", "url", "message_id", "status", "revenue", "ctr", "bounces", "", "x"]
SLOW = 5  # seconds
READERS = [
    estimate,
    estimate,
    lambda path: estimate([CASES / "leave_link.csv", path]),
    lambda path: estimate(path, where={"x": "true"}, events={"0": "sent"}),
    lambda path: Instance.from_csv(path, 0.1, 1),
    lambda path: read_readers(path, Columns(), None),
    lambda path: list(Export([path], Columns(), None, EMPTY_STORE)),
]


def frames():
    for path in sorted(CASES.rglob("*.csv")):
        frame = pd.read_csv(path, dtype=str, keep_default_na=False, on_bad_lines="skip", nrows=30)
        yield from [frame.reset_index(drop=True)] * bool(len(frame))


def changed(frame, rng):
    frame = frame.sample(rng.randint(1, len(frame)), random_state=rng.randrange(99)).astype(object)
    for _ in range(rng.randrange(4)):
        column, choice = rng.randrange(frame.shape[1]), rng.random()
        if choice < 0.5:
            frame.iloc[rng.randrange(len(frame)), column] = rng.choice(CELLS)
        elif choice < 0.75:
            frame = frame.rename(columns={frame.columns[column]: rng.choice(TITLES)})
        else:
            frame[rng.choice(TITLES)] = rng.choices(rng.sample(CELLS, 2), k=len(frame))
            frame = frame.astype(object)
    return frame


def saved(frame, rng):
    kind, file = rng.choice(["csv"] * 4 + ["json", "page", "xlsx", "parquet", "zip"]), io.BytesIO()
    rows = [dict(zip(frame.columns, row, strict=True)) for row in frame.to_numpy().tolist()]
    if kind in ("json", "page"):
        rows[0][rng.choice(TITLES)] = rng.choice([None, 1.5, {"a": {}}, [{}], [[]], True, "a"])
        return json.dumps(rows if kind == "json" else {"events": rows}).encode()
    text = frame.to_csv(index=False, sep=rng.choice(",;\t"), escapechar="\\")
    if kind == "xlsx":
        frame.to_excel(file, index=False)
    elif kind == "parquet":
        pd.read_csv(io.StringIO(frame.to_csv(index=False))).to_parquet(file)
    elif kind == "zip":
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
            for name in rng.sample(["item=a/x", "=/y", "sends", "unsubscribes", "not clicked"], 2):
                archive.writestr(f"{name}.csv", text)
    return file.getvalue() or text.encode(rng.choice(["utf-8"] * 3 + ["utf-16"]), "surrogatepass")


def damaged(data, rng):
    for _ in range(rng.choice([0, 0, 1, 3])):
        start = rng.randrange(len(data) + 1)
        data = data[:start] + rng.randbytes(rng.randrange(3)) + data[start + rng.randrange(3) :]
    return data


def fuzz(seconds, folder):
    rng, seeds, path = random.Random(), list(frames()), folder / "input"
    end, tried, places = time.monotonic() + seconds, 0, set()
    while time.monotonic() < end:
        try:
            path.write_bytes(damaged(saved(changed(rng.choice(seeds), rng), rng), rng))
        except Exception:  # Not every format can hold every cell.
            continue
        reader, started, tried = rng.randrange(len(READERS)), time.process_time(), tried + 1
        try:
            READERS[reader](path)
            assert time.process_time() - started < SLOW, "slow"
        except InputError:
            pass
        except Exception as error:
            frames_passed = traceback.extract_tb(error.__traceback__)
            last = [x for x in frames_passed if "sbors" in x.filename or "fuzz" in x.filename][-1]
            if (place := f"{Path(last.filename).stem}-{last.lineno}") not in places:
                places.add(place)
                path.rename(folder / f"{place}.{reader}")
                print(f"{place}.{reader}: {error!r:.200} in {last.line}", flush=True)
    print(f"{tried:,} inputs, and {len(places)} faults")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    (folder := Path(sys.argv[2])).mkdir(exist_ok=True)
    fuzz(float(sys.argv[1]), folder)
