# make            set up .venv and run the workflow (CORES=4, ARGS="extended")
# make verify     compare the study's results with expected/
# make test       the tests; test-install, test-conda and test-cluster are the slow ones
# make lab        the notebook in JupyterLab, which is installed only then
# make docs       the manual as a site, in site/
# make findings   write the numbers and pictures of the README and the findings, from expected/
# make peers      the race against mabwiser
# make lint, make bench, make lock, make same-runs, make schema
PYTHON ?= python3
CORES ?= all
ARGS ?=

# uv compiles no bytecode, so Python must be free to keep what it compiles at the first import.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: all verify lab schema test test-install test-conda test-cluster lint docs bench peers lock same-runs rule-graph findings

all: .venv/.installed
	@.venv/bin/python -m sbors run $(ARGS) --cores $(CORES)

verify: .venv/.installed
	@.venv/bin/python -m sbors run verify --cores $(CORES)
	@.venv/bin/python -m benchmarks.verify

lab: .venv/.lab
	@.venv/bin/python -m sbors run notebook --cores $(CORES)
	.venv/bin/python -m jupyterlab $(ARGS) --notebook-dir . results/notebooks/regret_vs_sqrt_t.ipynb

test: export OPENBLAS_NUM_THREADS = 1
test: .venv/.dev
	.venv/bin/python -m pytest -n auto --maxprocesses 4 --dist loadfile $(ARGS)

test-install: .venv/.dev
	.venv/bin/python -m pytest -m install -n 2 $(ARGS)

# Results and compiled code of its own, so that nothing from .venv is reused.
test-conda: export NUMBA_CACHE_DIR = $(CURDIR)/.venv-conda/cache
test-conda:
	rm -rf .venv-conda
	micromamba create --yes --quiet --prefix ./.venv-conda --file envs/environment.yaml
	.venv-conda/bin/python -m sbors run verify --config pathvars.results=.venv-conda/results

test-cluster: export SLURM_CONF = /dev/null
test-cluster: .venv-cluster/.installed
	.venv-cluster/bin/python -m pytest -m cluster $(ARGS)

lint: .venv/.dev
	.venv/bin/python -m ruff check
	.venv/bin/python -m ruff format --check
	.venv/bin/python -m mypy
	.venv/bin/lint-imports --no-cache --no-logo
	.venv/bin/snakefmt --check Snakefile workflow/rules
	.venv/bin/python -m snakemake --lint

bench: .venv/.dev .venv-peers/.installed
	.venv/bin/python -m benchmarks $(ARGS)

peers: export OPENBLAS_NUM_THREADS = 1
peers: .venv-peers/.installed
	.venv-peers/bin/python -m benchmarks.peers

docs: .venv/.docs
	.venv/bin/python -m sphinx --fail-on-warning --fresh-env --quiet --doctree-dir .docs_cache docs site
	@echo "Open site/index.html"

same-runs: .venv/.dev
	.venv/bin/python -m pytest -q tests/study/grid/test_same_runs.py -k keep_their_bits
	.venv/bin/python tools/same_runs.py

schema: .venv/.installed
	.venv/bin/python tools/schema.py

findings: .venv/.installed
	.venv/bin/python -m tools.findings

rule-graph: .venv/.installed
	.venv/bin/python tools/rule_graph.py

lock: .venv/.installed
	.venv/bin/python tools/lock.py

.venv/.installed: envs/requirements.lock pyproject.toml
.venv/.dev: envs/requirements.lock envs/dev.lock pyproject.toml
.venv/.docs: envs/requirements.lock envs/dev.lock envs/docs.lock pyproject.toml
.venv/.lab: envs/requirements.lock envs/lab.lock pyproject.toml
.venv-cluster/.installed: envs/requirements.lock envs/dev.lock envs/cluster.lock pyproject.toml
.venv-peers/.installed: envs/requirements.lock envs/peers.lock pyproject.toml
.venv/.installed .venv/.dev .venv/.docs .venv/.lab .venv-cluster/.installed .venv-peers/.installed:
	@$(PYTHON) tools/install.py $(@D) $(filter %.lock,$^)
	@touch $@ $(@D)/.installed
