"""Lemma 1: the estimates û_i = c_i / T_i and p̂ = n_a / N_q, here with 95% intervals."""

from collections.abc import Sequence
from statistics import NormalDist
from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.util.arrays import Floats
from sbors.util.interval import Interval, Numbers

if TYPE_CHECKING:
    import pandas as pd

_Z = NormalDist().inv_cdf(0.975)


def estimate_rate(successes: Numbers, trials: Numbers) -> Interval:
    """Estimate probabilities, with 95% Wilson score intervals. Without trials the value is NaN."""
    with np.errstate(invalid="ignore"):
        value = np.divide(successes, trials)
    centre = (successes + _Z**2 / 2) / (trials + _Z**2)
    half = _Z * np.sqrt(successes * (1 - np.nan_to_num(value)) + _Z**2 / 4) / (trials + _Z**2)
    low = np.where(successes > 0, centre - half, 0.0)
    return Interval(value, low, np.where(successes < trials, centre + half, 1.0))


def rates_table(ids: Sequence[Any], selects: Floats, views: Floats) -> "pd.DataFrame":
    """Return a row per item: views, selections, and estimated preference with a 95% interval."""
    import pandas as pd  # Imported here because pandas is slow to load.

    value, low, high = estimate_rate(selects, views)
    columns = {"preference": value, "low": low, "high": high}
    try:
        table = pd.DataFrame(columns, pd.Index(ids, name="item"))
    except UnicodeEncodeError:  # pandas' string dtype rejects unpaired Unicode surrogates.
        table = pd.DataFrame(columns, pd.Index(ids, object, name="item"))
    are_integers = not np.any([selects % 1, views % 1])  # `half_life` makes counts fractional.
    table.insert(0, "selects", selects.astype(int) if are_integers else selects)
    table.insert(0, "views", views.astype(int) if are_integers else views)
    return table
