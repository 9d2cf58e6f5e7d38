"""Reproduce the paper and compare algorithms: from a config to runs, tables and figures."""

from sbors.util.digest import PACKAGE

# The workflow's own files lie inside an installed package, or around that of a checkout.
WORKFLOW = PACKAGE / "_workflow" if (PACKAGE / "_workflow").is_dir() else PACKAGE.parents[1]
SNAKEFILE = WORKFLOW / "Snakefile"
NOTEBOOK = WORKFLOW / "workflow" / "notebooks" / "regret_vs_sqrt_t.py"
SCRIPTS = WORKFLOW / "scripts"
SCHEDULERS = SCRIPTS / "schedulers"
SCHEMA = WORKFLOW / "workflow" / "schemas" / "config.schema.json"
