# make            set up .venv and run the workflow (CORES=4, ARGS="extended")
# make test       the tests; test-install and test-cluster are the slow ones
# make lint, make bench, make lock
PYTHON ?= python3
CORES ?= all
ARGS ?=

.PHONY: all test test-install test-cluster lint bench lock

all: .venv/.installed
	.venv/bin/python -m snakemake $(ARGS) --cores $(CORES)

test: .venv/.installed
	.venv/bin/python -m pytest -n auto --maxprocesses 4 --dist loadfile $(ARGS)

test-install: .venv/.installed
	.venv/bin/python -m pytest -m install $(ARGS)

test-cluster: export SLURM_CONF = /dev/null
test-cluster: .venv-cluster/.installed
	.venv-cluster/bin/python -m pytest -m cluster $(ARGS)

lint: .venv/.installed
	.venv/bin/python -m ruff check
	.venv/bin/python -m ruff format --check
	.venv/bin/python -m mypy
	.venv/bin/snakefmt --check Snakefile workflow/rules
	.venv/bin/python -m snakemake --lint

bench: .venv/.installed
	.venv/bin/python -m benchmarks $(ARGS)

lock:
	$(PYTHON) -m venv --clear .venv-lock
	.venv-lock/bin/python -m pip install --quiet --editable '.[dev]' hatchling editables
	{ head -n 1 envs/requirements.lock; .venv-lock/bin/python -m pip freeze --exclude-editable; } > .venv-lock/lock
	mv .venv-lock/lock envs/requirements.lock
	rm -r .venv-lock

.venv/.installed: envs/requirements.lock pyproject.toml
.venv-cluster/.installed: envs/requirements.lock envs/cluster.lock pyproject.toml
.venv/.installed .venv-cluster/.installed:
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "sbors needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv --clear $(@D)
	$(@D)/bin/python -m pip install --quiet $(addprefix -r ,$(filter %.lock,$^))
	$(@D)/bin/python -m pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@
