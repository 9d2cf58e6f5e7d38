"""Recompute a sample of each study that a benchmark froze in expected/. Part of `make verify`."""

import json
import math
import sys

from benchmarks import one_item, paces
from benchmarks.peers import race
from benchmarks.readers import sandbox
from benchmarks.yardsticks import ROOT
from sbors.study.expected.record import RUNS, read_record
from sbors.util.errors import InputError


def first_ten_days(row):
    return one_item.run(row["sender"], int(row["seed"]), days=10)["revenue"]


def first_two_days(row):
    with sandbox() as box:
        trial, _ = paces.run_trial(box, row["readers"], int(row["seed"]), days=2)
    return trial.revenue.sum()


def first_regret(row):
    learner, family = race.OUR_LEARNERS[row["learner"]], race.families()[row["scenario"]]
    return race.regrets(learner, family, json.loads(row["setting"]), seeds=[0])[0]


# For each study: a function that recomputes the column of the same name, and the sampled rows.
# The rows' keys are those of `FrozenTable.by_key`, which puts some text in lower case.
SAMPLES = {
    "one-item": (first_ten_days, [("plain thompson sampling", "0"), ("service", "0")]),
    "paces": (first_two_days, [("tire a little", "2")]),
    "peers": (
        first_regret,
        [("exits", "random_ucb (adapt)"), ("u0.1", "random_ucb"), ("daily mail", "ts")],
    ),
}


def differences(folder):
    """Yield a message for each edited table and each changed result of one frozen study."""
    record, (recompute, keys) = read_record(folder), SAMPLES[folder.name]
    for name in record.edited:
        yield f"{folder / name}: does not match its checksum"
    if record.edited:
        return
    table, column = record.tables[RUNS], recompute.__name__
    rows = table.by_key()
    for row in (rows[key] for key in keys):
        frozen, now = float(row[column]), recompute(row)
        if not math.isclose(frozen, now, rel_tol=1e-9):
            run = ", ".join(row[name] for name in table.keys)
            yield f"{folder / RUNS}: {column} of {run} was {frozen}, and is now {now}"


def main(expected):
    try:
        found = [message for name in SAMPLES for message in differences(expected / name)]
    except InputError as error:
        found = [str(error)]
    if found:
        sys.exit("\n".join(["NOT VERIFIED:", *found]))
    print(f"Verified: a sample of the runs of {', '.join(SAMPLES)} matches.")


if __name__ == "__main__":
    main(ROOT / "expected")
