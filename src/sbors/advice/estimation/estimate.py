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
    """What a log says.

    Attributes:
        items: A row for each item that was seen, with its `views`, `selects` and `abandons`, its
            `preference` with a 95% interval from `low` to `high`, and its own p as `abandonment`.
            Where a view may have gone unseen, `seen` is the expected number of real ones.
        p: The chance of abandoning after a skip; NaN if the log records no abandonment.
        p_low: The lower end of its 95% interval.
        p_high: The upper end.
        checks: A row for each assumption, with its `verdict`, the `size` of the departure, a
            `p_value`, the `option` that handles it, and a `detail` in words.
        columns: The title of the column that was taken for each role.
        leave: The chance of quietly stopping after a skip; NaN if the log cannot tell. If the log
            records no abandonment, it includes p. `leave_low` and `leave_high` are its interval.
        resume: The chance of going on after a select, with `resume_low` and `resume_high`.
        account: For a log of events, each `word` with its `meaning` and its `rows`. Then come the
            rows that were `left_out`, with the reason as the meaning. They add up to all rows.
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

    Whatever had to be assumed about the log comes as a warning.

    Args:
        log: A DataFrame or the path of a file, or a list of those. A row is one view, an event, a
            whole list, or totals. See docs/files.md.
        columns: The titles of columns that have unusual ones, as in {"item": "Campaign"}.
        encoding: A file's encoding, if it is not Unicode or Windows-1252.
        rows: Whether a session's rows were all "seen", or only "offered"; by default, as the log
            suggests.
        events: What words in the column of events mean, as in {"offer received": "sent"}. The
            meanings are sent, delivered, open, bounce, select, purchase, abandon, skip and ignore.
        where: Only the rows with these values count, as in {"is_bot": "false"}. A list allows
            several.
    """
    from sbors.advice.summary.reading import read_log  # Late: pandas and PyArrow are slow to load.

    titles = Columns(columns, events=events, where=where)
    return estimate_from(read_log(log, titles, encoding, rows=rows, account=True))


def estimate_from(log: "Log") -> Estimate:
    """The same for a log that has been read."""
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
    if log.doubt.any():
        items["views"] = views + log.doubt
        items[["views", "selects"]] = items[["views", "selects"]].round().astype(int)
    if log.spread.any():
        u, more = items.preference, items.preference * log.spread
        items["low"] = np.maximum(0, u - np.hypot(u - items.low, more))
        items["high"] = np.minimum(1, u + np.hypot(items.high - u, more))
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
    usual = items.selects.sum() / items.views.sum()
    unlucky = (items.selects == 0) & (items.views > 0) & (items.high > usual)
    if unlucky.any():
        log.note(
            f"{some(items.index[unlucky].tolist())}: never selected, but with too few views to be "
            f"written off; the preference may be as high as {np.max(items.high[unlucky]):.2g}",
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


Found = Estimate  # the name in pickles of earlier releases
