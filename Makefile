PYTHON ?= python3
BIN := .venv/bin
PACKAGES := accounts assessment cases clearband demonstration registry
PYTEST := $(BIN)/pytest --numprocesses 3 --dist loadfile --no-loadscope-reorder
# The demonstration keeps to a home of its own, and to the embedded database and broker.
DEMONSTRATION := env -u DATABASE_URL -u REDIS_URL -u CLEARBAND_URL CLEARBAND_HOME="$${CLEARBAND_HOME:-$(CURDIR)/.home}"

.PHONY: setup run test test-services check pins

setup: .venv/installed

.venv/installed: pyproject.toml requirements-dev.txt
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Clearband needs Python 3.11 or later.")'
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --no-compile --requirement requirements-dev.txt
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --editable .
	@# On every core, unlike pip. A file that will not compile is one that nothing imports.
	@$(BIN)/python -W ignore -m compileall -qq -j 0 -x '/tests?/' .venv/lib $(PACKAGES) || true
	touch $@

run: setup
	@$(DEMONSTRATION) $(BIN)/clearband demo --verbosity 0
	@exec $(DEMONSTRATION) $(BIN)/clearband serve

test: setup
	@$(BIN)/python -m clearband.pango
	$(PYTEST) $(ARGS)

# Needs PostgreSQL and Redis to be installed. It starts servers of its own.
test-services: setup
	$(BIN)/python -m tests.with_services $(PYTEST) -m "database and not faults and not packaging" $(ARGS)

check: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/clearband makemigrations --check --dry-run

# Needs uv.
pins:
	uv pip compile $(PIN_OPTIONS) --output-file requirements.txt
	uv pip compile $(PIN_OPTIONS) --extra dev --constraint requirements.txt --output-file requirements-dev.txt
PIN_OPTIONS := pyproject.toml --quiet --universal --python-version 3.11 --no-header --no-annotate
