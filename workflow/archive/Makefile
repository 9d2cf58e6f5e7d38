# make verify    compute the study again, and compare it with expected/
# make all       also draw the figures and write the report, under results/
PYTHON ?= python3
CORES ?= all

unexport PYTHONDONTWRITEBYTECODE

.PHONY: verify all

verify all: .venv/.installed
	@.venv/bin/python -m sbors run $@ --cores $(CORES)

.venv/.installed:
	@cd sbors-source && $(PYTHON) tools/install.py ../.venv envs/requirements.lock ../extra.lock
	@touch $@
