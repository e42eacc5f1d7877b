PYTHON ?= python3
BIN := .venv/bin
READY := .venv/ready
LOWEST ?= _build/lowest
QUICK := actuarial fund inputs law member national replication report \
	test_data.py test_parameters.py test_spells.py test_values.py

.PHONY: book test test-quick compiled lint refresh benchmarks lowest-test wheel-test wheel-check setup

book: $(READY)
	$(BIN)/kpension build $(if $(ADDRESS),--address "$(ADDRESS)")

test: compiled
	OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses auto

# The unit tests: no kernel, browser or book.
test-quick: compiled
	OMP_NUM_THREADS=1 $(BIN)/pytest --numprocesses auto $(addprefix tests/,$(QUICK))

# Or, under PYTHONDONTWRITEBYTECODE, every kernel and command would compile the library again.
compiled: $(READY)
	$(BIN)/python -m compileall -q lib

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

# Rewrites what is generated and committed: parameter cells, reference notebooks, docs/commands.md.
refresh: $(READY)
	$(BIN)/python -m scripts.refresh

benchmarks: $(READY)
	$(BIN)/pip install --quiet --requirement benchmarks/requirements.txt
	$(BIN)/python -m benchmarks

# The tests at the lowest versions in pyproject.toml, with test tools that fit those versions.
lowest-test:
	$(PYTHON) -m venv --clear $(LOWEST)
	$(LOWEST)/bin/pip install --quiet uv
	$(LOWEST)/bin/uv pip install --quiet --python $(LOWEST) --resolution lowest-direct --editable .
	$(LOWEST)/bin/uv pip freeze --python $(LOWEST) --exclude-editable > $(LOWEST)/pins.txt
	$(LOWEST)/bin/uv pip install --quiet --python $(LOWEST) --constraint $(LOWEST)/pins.txt --editable ".[dev]"
	OMP_NUM_THREADS=1 $(LOWEST)/bin/pytest --numprocesses auto

wheel-test: $(READY)
	$(BIN)/python -m scripts.try_installed wheel

# Has every dependency a wheel on every platform? Needs a network.
wheel-check: $(READY)
	$(BIN)/python -m scripts.check_wheels

setup: $(READY)

$(READY): requirements.txt pyproject.toml
	$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "kpension needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --compile --requirement requirements.txt
	$(BIN)/pip install --quiet --no-deps --editable .
	touch $@
