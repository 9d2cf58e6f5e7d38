"""Execute the notebook. Usage: execute_notebook.py SOURCE TABLES NOTEBOOK PAGE LOG."""

import sys
from pathlib import Path

from sbors.study.pipeline.failure import stop_on_bad_input
from sbors.study.report.notebook import build_notebook

with stop_on_bad_input():
    build_notebook(*map(Path, sys.argv[1:]))
