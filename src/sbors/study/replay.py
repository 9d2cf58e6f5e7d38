"""`replay`: repeat one run of a study, and record every round."""

import os
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from sbors.policies import find_policy
from sbors.study.grid.entry import describe, group
from sbors.study.grid.study import load_study
from sbors.study.simulate import traced_frame
from sbors.util import limits
from sbors.util.errors import InputError, at, unknown

if TYPE_CHECKING:
    import pandas as pd


def replay(
    config: str | os.PathLike[str],
    scenario: str,
    algorithm: str,
    /,
    seed: int,
    horizon: int | None = None,
    **parameters: object,
) -> "pd.DataFrame":
    """Repeat one run of a study, and return its rounds as `simulate` does with `trace=True`.

    The run uses the study's root seed, instance and users, so it matches the study's tables.

    Args:
        config: The study's config file.
        scenario: The scenario's name, as it appears in the study's tables.
        algorithm: The algorithm's name, or a label that the config gives a setting.
        seed: The run's seed.
        horizon: The round at which to stop; by default, the cell's shortest horizon in the study.
        **parameters: The cell's parameters and options, if they differ from the defaults.
    """
    study = load_study([Path(config)])
    scenarios = group(study.entries, lambda entry: entry.scenario)
    with at(study.source):
        if scenario not in scenarios:
            raise InputError(unknown("scenario", scenario, scenarios))
        labelled = next((x.cell for x in scenarios[scenario] if x.label == algorithm), None)
        policy = labelled.policy if labelled else find_policy(algorithm, study.policies)
        setting = policy.settle((labelled.setting if labelled else {}) | parameters)
        cells = [entry.cell for entry in scenarios[scenario] if entry.cell.policy is policy]
        matches = [cell for cell in cells if (cell.parameters, cell.options) == setting]
        if not matches:
            others = "; ".join(dict.fromkeys(describe(cell.setting) for cell in cells[:5]))
            hint = f" with this setting; it runs with {others}" if cells else ""
            raise InputError(f"the study does not run {policy.name} on {scenario}{hint}")
    cell, seed = min(matches, key=lambda cell: cell.horizon), int(limits.SEED.check("seed", seed))
    rounds = cell.horizon if horizon is None else int(limits.ROUNDS.check("horizon", horizon))
    users = cell.scenario.users(cell.root_seed, seed, rounds)
    return traced_frame(users, [seed], rounds, partial(cell.run, horizon=rounds))
