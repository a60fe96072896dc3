# Every target sets up what it needs in .venv.
PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lab export lint run replicate studies bench

demo: .venv/.base  ## date the breaks in the US real interest rate
	$(BIN)/python -m changepoint_nb

test: .venv/.dev  ## run the notebooks' checks against the exported package
	$(BIN)/python -m pytest $(ARGS)

lab: .venv/.dev .venv/.lab  ## open the notebooks
	$(BIN)/jupyter lab nbs

export: .venv/.dev  ## write changepoint_nb/ afresh from the notebooks
	find changepoint_nb -name '*.py' -delete
	$(BIN)/nbdev-export

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

run: .venv/.dev  ## rerun the notebooks named in NBS, slow cells too, and store their outputs
	for notebook in $(NBS); do \
	  PATH="$(CURDIR)/$(BIN):$$PATH" CHANGEPOINT_NB_PROGRESS=0 $(BIN)/jupyter execute --inplace $$notebook && \
	  $(BIN)/nbdev-clean --fname $$notebook || exit 1; \
	done

replicate:  ## rerun the papers' empirical examples
	$(MAKE) run NBS="$(wildcard nbs/replications/*.ipynb)"

studies:  ## rerun the simulation studies in full
	$(MAKE) run NBS="$(wildcard nbs/studies/*.ipynb)"

bench: .venv/.bench  ## rerun the benchmarks; leave the machine idle meanwhile
	$(MAKE) run NBS="$(wildcard nbs/guide/performance/*.ipynb)"

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.base: settings.ini setup.py | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/.dev .venv/.lab .venv/.bench: .venv/.%: settings.ini setup.py | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$*]"
	touch $@ .venv/.base
