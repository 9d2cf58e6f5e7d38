"""Execute the notebook in a process of its own."""

from pathlib import Path

from sbors.pipeline.failure import stop_on_bad_input
from sbors.pipeline.location import NOTEBOOK
from sbors.report.notebook import build_notebook

with stop_on_bad_input():
    paths = snakemake.output.executed, snakemake.output.page, snakemake.log[0]
    build_notebook(NOTEBOOK, *map(Path, paths))
