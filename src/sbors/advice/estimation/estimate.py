"""`estimate`: from a log to the preferences, p, and the tests of the model."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from sbors.core.model.lemma1 import estimate_rate
from sbors.events.outcomes import ABANDON, SELECT, SKIP
from sbors.tables.columns import Columns, flag
from sbors.util.errors import InputError, some

if TYPE_CHECKING:
    import pandas as pd

    from sbors.advice.summary.log import Log


@dataclass(frozen=True, eq=False)
class Estimate:
    """The parameters estimated from a log, and the tests of the model's assumptions.

    Attributes:
        items: A row for each item that was seen, with its `views`, `selects` and `abandons`, its
            `preference` with a 95% interval from `low` to `high`, and its own p as `abandonment`.
            If users may have stopped before some rows, `seen` is the expected number of real views.
        p: The probability of abandoning after a skip; NaN if the log records no abandonment.
        p_low: The lower end of the 95% interval of p.
        p_high: The upper end of that interval.
        checks: A row for each assumption, with its `verdict`, the `size` of the departure, a
            `p_value`, the `option` that handles it, and a `detail` in words.
        columns: The title of the column that was taken for each role.
        leave: The probability of an unobserved exit after a skip, with the interval `leave_low` to
            `leave_high`; NaN if not identifiable. It includes p if the log records no abandonment.
        resume: The probability of going on after a selection, with `resume_low` and `resume_high`.
        account: For a log of events, the `meaning` and the number of `rows` of each event `word`.
            Every other row of the log is counted under `left_out`, with the reason as `meaning`.
    """

    items: "pd.DataFrame"
    p: float
    p_low: float
    p_high: float
    checks: "pd.DataFrame"
    columns: dict[str, str]
    leave: float = math.nan
    leave_low: float = math.nan
    leave_high: float = math.nan
    resume: float = math.nan
    resume_low: float = math.nan
    resume_high: float = math.nan
    account: "pd.DataFrame | None" = None


def estimate(
    log: Any,
    columns: Mapping[str, str] | None = None,
    *,
    encoding: str | None = None,
    rows: str | None = None,
    events: Mapping[str, str] | None = None,
    where: Mapping[str, Any] | None = None,
) -> Estimate:
    """Estimate the preferences and p from a log, and test whether the paper's model fits it.

    Each assumption that had to be made about the log is reported as a warning.

    Args:
        log: A DataFrame or the path of a file, or a list of either. A row holds one view, one
            event, one user's whole sequence, or an item's totals. See docs/files.md.
        columns: Column titles by role, where they are not recognised, as in {"item": "Campaign"}.
        encoding: A file's encoding, if it is not Unicode or Windows-1252.
        rows: Whether a session's rows were all "seen", or only "offered"; by default, this is
            inferred from the log.
        events: What words in the column of events mean, as in {"offer received": "sent"}. The
            meanings are sent, delivered, open, bounce, select, purchase, abandon, skip and ignore.
        where: Keep only the rows with these column values, as in {"is_bot": "false"}. A list allows
            several values.
    """
    from sbors.advice.summary.reading import read_log  # Lazy import: pandas is slow to load.

    titles = Columns(columns, events=events, where=where)
    return estimate_from(read_log(log, titles, encoding, rows=rows, account=True))


def estimate_from(log: "Log") -> Estimate:
    """Estimate the preferences and p from an already parsed log, and test the model's fit."""
    from sbors.advice.estimation.assumptions import check_assumptions
    from sbors.core.model.lemma1 import rates_table

    counts, views = log.counts, log.counts.sum(axis=1)
    if not views.any():
        raise InputError(f"{log.name}: has no views")
    items = rates_table(log.ids, counts[:, SELECT], views)
    abandons = log.abandons.astype(int) if log.records_abandons else math.nan
    items.insert(2, "abandons", abandons)
    items["abandonment"] = np.minimum(items.abandons / (items.views - items.selects), 1)
    items["seen"] = views
    if log.uncertain_views.any():
        items["views"] = views + log.uncertain_views
        items[["views", "selects"]] = items[["views", "selects"]].round().astype(int)
    if log.spread.any():
        u, margin = items.preference, items.preference * log.spread
        items["low"] = np.maximum(0, u - np.hypot(u - items.low, margin))
        items["high"] = np.minimum(1, u + np.hypot(items.high - u, margin))
    _note_items(log, items)

    skips = counts[:, [SKIP, ABANDON]].sum()
    stays, leaves = max(skips - log.abandons.sum(), 0), min(log.abandons.sum(), skips)
    p = list(map(float, estimate_rate(leaves, stays + leaves)))
    if not leaves and stays:
        _note_no_abandons(log, stays, p[2])
    p = p if log.records_abandons and stays + leaves else [math.nan] * 3
    checks, (leave, resume) = check_assumptions(log), log.exits
    account = log.account.frame if log.account.lines else None
    return Estimate(
        items[views > 0], p[0], p[1], p[2], checks, log.titles, *leave, *resume, account
    )


def _note_items(log: "Log", items: "pd.DataFrame") -> None:
    if unseen := items.index[items.views == 0].tolist():
        log.note(f"left out {some(unseen)}, which nobody has seen")
    mean_rate = items.selects.sum() / items.views.sum()
    unselected = (items.selects == 0) & (items.views > 0) & (items.high > mean_rate)
    if unselected.any():
        log.note(
            f"{some(items.index[unselected].tolist())}: never selected, but too few views to rule "
            f"out a preference as high as {np.max(items.high[unselected]):.2g}",
        )


def _note_no_abandons(log: "Log", stays: float, high: float) -> None:
    if log.records_abandons:
        log.note(f"nobody abandoned after {stays:,.0f} skips, so p is 0, or at most {high:.2g}")
    elif "outcome" in log.titles:
        log.note(
            f"has no abandonment after {stays:,.0f} skips, so p is unknown; if the log would have "
            f"recorded one, p is at most {high:.2g}",
        )
    else:
        advice = f"if it has a column for that, add {flag('abandons')}"
        log.note(f"cannot record abandonment, so p is unknown; {advice}")


Found = Estimate  # an alias for loading pickles from earlier releases
