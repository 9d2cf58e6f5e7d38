"""Execute the notebook in a process of its own: execute_notebook.py NOTEBOOK PAGE LOG."""

import sys
from pathlib import Path

from sbors.pipeline.failure import stop_on_bad_input
from sbors.pipeline.location import NOTEBOOK
from sbors.report.notebook import build_notebook

with stop_on_bad_input():
    build_notebook(NOTEBOOK, *map(Path, sys.argv[1:]))
