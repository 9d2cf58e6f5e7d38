"""Writing the result tables. Only one cell's regret curves are held in memory at a time."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from sbors.core.simulation.record import MEASURES, checkpoints
from sbors.study.analysis import fits, ranking
from sbors.study.analysis.fits import exponent_in_items, item_sweeps
from sbors.study.analysis.intervals import mean_interval, seeds_needed, too_few_seeds
from sbors.study.analysis.keys import Keys
from sbors.study.analysis.pairs import Pair, pairs_by_experiment
from sbors.study.analysis.regret_file import regret_file
from sbors.study.grid.entry import Entry, by_setting, group
from sbors.study.grid.run_file import seconds_per_run
from sbors.study.grid.store import Runs
from sbors.util.arrays import Floats
from sbors.util.spreadsheet import write_csv

_ITEMS = ("experiment", "scenario", "item", "revenue", "preference")
_EXPONENT = "exponent", "exponent_low", "exponent_high"
_EXPONENTS = "horizon", "runs", "items_from", "items_to", *_EXPONENT, "few_seeds"
_SPREAD = "mean", "low", "high", "sd", "median", "p99"
_SUMMARY = "horizon", "runs", *_SPREAD, *MEASURES[1:], "few_seeds", "seeds_needed"
_TIMINGS = "horizon", "runs", "seconds_per_round"

# The files that `write_tables` writes, keyed by the output names of the Snakemake rule.
FILES = {
    "regret": "regret.parquet",
    **{name: f"{name}.csv" for name in ("final", "summary", "fits", "ranking")},
    "fixed_items": "items.csv",
    **{name: f"{name}.csv" for name in ("exponents", "pairs", "timings")},
}


def write_tables(paths: Mapping[str, str], entries: Sequence[Entry], store: Runs) -> None:
    """Write every table in FILES. `paths` maps each key of FILES to its output path."""
    keys = Keys(entries)
    finals: dict[Entry, Floats] = {}
    fit_rows, timing_rows = [], []
    with regret_file(paths["regret"], keys) as file:
        for entry in entries:
            t = checkpoints(entry.cell.horizon)
            curves, final = np.empty((entry.seeds, len(t))), np.empty((len(MEASURES), entry.seeds))
            timings = []
            for part in store.tables(entry):
                file.add(entry, part)
                seeds = part["seed"].to_numpy()[:: len(t)]
                curves[seeds] = part["regret"].to_numpy().reshape(len(seeds), -1)
                final[:, seeds] = [part[name].to_numpy()[len(t) - 1 :: len(t)] for name in MEASURES]
                timings.append((len(seeds), seconds_per_run(part)))
            finals[entry] = final
            timing_rows.append(keys.row(entry, _timing(entry, timings)))
            for fit in fits.fit_growth(t, curves):
                fit_rows.append(keys.row(entry, (fit[name] for name in fits.COLUMNS)))

    write_csv(paths["final"], keys.header(["seed", "t", *MEASURES]), _final_rows(keys, finals))
    summaries = (keys.row(entry, _summary(entry, final)) for entry, final in finals.items())
    write_csv(paths["summary"], keys.header(_SUMMARY), summaries)
    write_csv(paths["fits"], keys.header(fits.COLUMNS), fit_rows)
    regrets = {entry: final[0] for entry, final in finals.items()}
    rank_rows = (_rank_row(keys, row) for row in ranking.rank(regrets))
    write_csv(paths["ranking"], keys.header(ranking.Rank._fields[3:]), rank_rows)
    write_csv(paths["fixed_items"], _ITEMS, _item_rows(entries))
    write_csv(paths["exponents"], keys.header(_EXPONENTS), _exponent_rows(keys, finals))
    pairs = (row for tests in pairs_by_experiment(regrets).values() for row in tests.rows)
    write_csv(paths["pairs"], [*Pair._fields, "measure"], ([*row, "regret"] for row in pairs))
    write_csv(paths["timings"], keys.header(_TIMINGS), timing_rows)


def _timing(entry: Entry, files: Sequence[tuple[int, float | None]]) -> list[Any]:
    """Return the horizon, the number of timed runs, and their mean CPU seconds per round.

    `files` has (number of seeds, seconds per run) for each run file. Older files lack the seconds.
    """
    timed = [(seeds, seconds) for seeds, seconds in files if seconds is not None]
    runs, total = sum(count for count, _ in timed), sum(count * each for count, each in timed)
    per_round = float(f"{total / runs / entry.cell.horizon:.3g}") if runs else None
    return [entry.cell.horizon, runs, per_round]


def _exponent_rows(keys: Keys, finals: dict[Entry, Floats]) -> Iterator[list[Any]]:
    """Yield the rows of exponents.csv: the growth of each setting's regret in the item count.

    A row summarises several catalogue sizes, and names the scenario with the fewest items.
    """
    for entries in group(finals, lambda entry: entry.experiment).values():
        for sweep in item_sweeps(entries):
            for same in by_setting(sweep).values():
                regrets, last = [finals[entry][0] for entry in same], same[-1]
                sizes = same[0].cell.scenario.items, last.cell.scenario.items
                fit = *exponent_in_items(same, regrets), too_few_seeds(*regrets)
                yield keys.row(same[0], [last.cell.horizon, last.seeds, *sizes, *fit])


def _item_rows(entries: Sequence[Entry]) -> Iterator[list[Any]]:
    """Yield (experiment, scenario, item, revenue, preference) for the items of each scenario.

    Scenarios are skipped if their users depart from the paper's or their instance varies by seed.
    """
    scenarios = group(entries, lambda entry: (entry.experiment, entry.scenario))
    for (experiment, name), (entry, *_) in scenarios.items():
        scenario = entry.cell.scenario
        if scenario.is_papers and (scenario.catalog or scenario.config.fixed):
            x = scenario.instance(entry.cell.root_seed, 0)
            for row in zip(x.items, x.revenue.tolist(), x.preference.tolist(), strict=True):
                yield [experiment, name, *row]


def _final_rows(keys: Keys, finals: dict[Entry, Floats]) -> Iterator[list[Any]]:
    for entry, final in finals.items():
        first, last = keys.of(entry), keys.last_of(entry)
        for seed, measures in enumerate(final.T.tolist()):
            yield [*first, seed, entry.cell.horizon, *measures, *last]


def _rank_row(keys: Keys, row: ranking.Rank) -> list[Any]:
    """Return a row of ranking.csv. A row over all scenarios has empty scenario columns."""
    experiment, _, *setting = keys.of(row.entry)
    *numbers, label = keys.last_of(row.entry)
    numbers = [None if row.scenario is None else value for value in numbers]
    return [experiment, row.scenario, *setting, *row[3:], *numbers, label]


def _summary(entry: Entry, final: Floats) -> list[Any]:
    regret = final[0]
    sd = regret.std(ddof=1) if entry.seeds > 1 else np.nan
    spread = sd, *np.percentile(regret, [50, 99])
    others = *final[1:].mean(axis=1), too_few_seeds(regret), seeds_needed(regret)
    return [entry.cell.horizon, entry.seeds, *mean_interval(regret), *spread, *others]
