"""Run what is missing under results/peers/runs/, and write peers.csv and peers.png."""

import json
import re
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
from matplotlib.figure import Figure
from tqdm import tqdm

from benchmarks.peers.race import CONTESTANTS, HORIZON, SEEDS, families, race
from benchmarks.yardsticks import ROOT
from sbors.study.analysis.intervals import paired_ratio
from sbors.study.plots.draw import save
from sbors.study.plots.theme import log_ticks, theme
from sbors.util.atomic import write_text
from sbors.util.digest import digest_code

FOLDER, OURS = ROOT / "results/peers", next(iter(CONTESTANTS))
CODE = digest_code(Path(__file__).with_name(x).read_bytes() for x in ("agents.py", "race.py"))
STYLES = ("0.55", "o"), ("#0072B2", "^"), ("#009E73", "D"), ("#D55E00", "s")


def result(pair):
    path = FOLDER / "runs" / (re.sub(r"\W+", "-", " ".join([*pair, CODE])) + ".json")
    if not path.exists():
        write_text(path, json.dumps(race(*pair)))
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
        }


def draw(rows):
    labels = list(dict.fromkeys(rows.scenario))
    figure = Figure((7, 7.5), layout="constrained")
    ax = figure.add_subplot()
    for k, (name, (colour, marker)) in enumerate(zip(list(CONTESTANTS)[1:], STYLES, strict=True)):
        own, y = rows[rows.learner == name], np.arange(len(labels)) + 0.16 * (k - 1.5)
        ax.hlines(y, own.low, own.high, color=colour, lw=1)
        ax.plot(own.ratio, y, marker, color=colour, ms=3.5, label=name)
    ax.axvline(1, color="0", lw=1)
    ax.axhline(1.5, color="0.6", lw=0.8)
    ax.set(xscale="log", xlabel=f"mean regret / that of {OURS}", ylim=(len(labels) - 0.5, -0.5))
    ax.set_yticks(range(len(labels)), labels)
    log_ticks(ax.xaxis)
    figure.legend(loc="outside lower center", ncols=len(STYLES))
    note = f"{SEEDS} instances of {HORIZON:,} users or two batches, with 95% intervals"
    figure.suptitle(note, x=0.99, ha="right", fontsize=7.5, color="0.35")
    save(figure, [FOLDER / "peers.png"])


if __name__ == "__main__":
    (FOLDER / "runs").mkdir(parents=True, exist_ok=True)
    names = list(families())
    pairs = list(product(reversed(CONTESTANTS), names))  # the slowest first
    with ProcessPoolExecutor() as pool:
        results = dict(zip(pairs, tqdm(pool.map(result, pairs), total=len(pairs)), strict=True))
    rows = pd.DataFrame(table(results, names))
    rows.to_csv(FOLDER / "peers.csv", index=False)
    with theme():
        draw(rows)
    print(rows[rows.setting == ""].drop(columns="setting").round(2).to_string(index=False))
