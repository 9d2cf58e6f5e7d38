"""Judging the paper's claims and writing claims.csv."""

import contextlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from sbors.study.claims import experiments, theory
from sbors.study.claims.evidence import Evidence, NotRun, evidence_table
from sbors.study.grid.entry import Entry
from sbors.study.grid.store import Runs
from sbors.util.spreadsheet import write_csv

COLUMNS = (
    *("claim", "verdict", "paper", "test", "measure", "value", "low", "high"),
    *("expected", "threshold", "seeds", "details", "section", "blocks", "gist"),
)
BLOCKS = 10
# Each claim is also tested on disjoint subsets of this many seeds, as the paper had ten runs.
_BLOCK_SEEDS = 10


def judge_claims(table: pd.DataFrame) -> list[dict[str, Any]]:
    """Judge every claim whose runs are in `table`, whose columns are described in `Evidence`.

    With 100 seeds or more, the claim is also judged on ten disjoint blocks of ten seeds. The column
    `blocks` counts how many blocks give each verdict.
    """
    evidence, rows = Evidence(table), []
    blocks = [Evidence(table[table.seed // _BLOCK_SEEDS == k]) for k in range(BLOCKS)]
    for claim in experiments.CLAIMS:
        with contextlib.suppress(NotRun):
            row = claim.judge(evidence)
            if row["verdict"] != "measured" and row["seeds"] >= BLOCKS * _BLOCK_SEEDS:
                verdicts = pd.Series([claim.judge(block)["verdict"] for block in blocks])
                row["blocks"] = ", ".join(f"{v}: {n}" for v, n in verdicts.value_counts().items())
            rows.append(row)
    return rows


def write_claims(path: Path, entries: Sequence[Entry], store: Runs) -> None:
    """Write claims.csv. If the study has none of the paper's cells, write only the header."""
    rows = judge_claims(table := evidence_table(entries, store)) if entries else []
    if rows:
        rows += [claim.judge(Evidence(table)) for claim in theory.CLAIMS]
    write_csv(path, COLUMNS, ([row.get(name) for name in COLUMNS] for row in rows))
