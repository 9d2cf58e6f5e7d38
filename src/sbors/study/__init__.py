"""Reproduce the paper and compare algorithms: from a config to runs, tables and figures."""

from sbors.util.digest import PACKAGE

# The Snakemake workflow is in `_workflow/` of an installed package, or at the root of a checkout.
WORKFLOW = PACKAGE / "_workflow" if (PACKAGE / "_workflow").is_dir() else PACKAGE.parents[1]
SNAKEFILE = WORKFLOW / "Snakefile"
NOTEBOOK = WORKFLOW / "workflow" / "notebooks" / "regret_vs_sqrt_t.py"
SCRIPTS = WORKFLOW / "scripts"
SCHEDULERS = SCRIPTS / "schedulers"
SCHEMA = WORKFLOW / "workflow" / "schemas" / "config.schema.json"
