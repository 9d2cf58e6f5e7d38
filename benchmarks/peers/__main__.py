"""Run what is missing under results/peers/runs/, and write the table and the figure."""

import json
import re
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
from tqdm import tqdm

from benchmarks.frozen import freeze
from benchmarks.peers.agents import mabwiser, mabwiser_with_solver
from benchmarks.peers.figure import draw
from benchmarks.peers.race import OUR_LEARNERS, families, race
from benchmarks.yardsticks import ROOT
from sbors.study.analysis.intervals import paired_ratio
from sbors.study.plots.draw import save
from sbors.study.plots.theme import theme
from sbors.util.atomic import write_text
from sbors.util.digest import digest_code

CONTESTANTS = OUR_LEARNERS | {
    "mabwiser with our solver": (mabwiser_with_solver, {}),
    "mabwiser out of the box": (mabwiser, {}),
}
FOLDER, OURS = ROOT / "results/peers", next(iter(CONTESTANTS))
CODE = digest_code(Path(__file__).with_name(x).read_bytes() for x in ("agents.py", "race.py"))


def result(pair):
    path = FOLDER / "runs" / (re.sub(r"\W+", "-", " ".join([*pair, CODE])) + ".json")
    if not path.exists():
        name, family = pair
        write_text(path, json.dumps(race(CONTESTANTS[name], families()[family])))
    return json.loads(path.read_text())


def table(results, names):
    """A row for each contestant in each family, and in the geometric mean of several."""
    groups = {"the suite": names[:-2], "with exits": names[-2:]} | {name: [name] for name in names}
    for (label, group), name in product(groups.items(), CONTESTANTS):
        ours, theirs = (
            [np.array(results[who, x]["regrets"]) for x in group] for who in (OURS, name)
        )
        ratio, low, high = paired_ratio(theirs, ours)
        yield {
            **{"scenario": label, "learner": name, "ratio": ratio, "low": low, "high": high},
            "regret": np.exp(np.log(np.mean(theirs, axis=1)).mean()),
            "setting": json.dumps(results[name, label]["setting"]) if label in names else "",
            "first_regret": theirs[0][0] if label in names else None,  # for `make verify`
        }


if __name__ == "__main__":
    (FOLDER / "runs").mkdir(parents=True, exist_ok=True)
    names = list(families())
    pairs = list(product(reversed(CONTESTANTS), names))  # the slowest first
    with ProcessPoolExecutor() as pool:
        results = dict(zip(pairs, tqdm(pool.map(result, pairs), total=len(pairs)), strict=True))
    rows = pd.DataFrame(table(results, names))
    rows.to_csv(FOLDER / "peers.csv", index=False)
    with theme():
        save(draw(rows), [FOLDER / "peers.png"])
    print(rows[rows.setting == ""].loc[:, :"regret"].round(2).to_string(index=False))
    freeze("peers", rows, ["scenario", "learner"], packages=["mabwiser"])
