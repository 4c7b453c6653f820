PYTHON ?= python3
BIN := .venv/bin
TSC := .venv/node/node_modules/.bin/tsc
WINDOWS ?= .windows
# A file's tests stay on one worker, so that what they share is built once.
PYTEST := $(BIN)/pytest -n auto --dist loadfile --no-loadscope-reorder
SIDE_BY_SIDE := $(MAKE) --no-print-directory --jobs=2
QUICK := tests/method tests/trace tests/trace_ids tests/read tests/summary

.PHONY: example test test-quick test-release coverage test-windows bench examples
.PHONY: lint lint-types lint-python lint-page tools-for-tests programs-for-tests

example: .venv/installed
	@sh scripts/system-packages.sh
	$(BIN)/calcsheet build examples/corbel.yaml -o build/corbel.pdf

test: lint
	$(PYTEST) -m "not release"

# For use while working: the method, the trace and the readers. No browser, and no PDF.
test-quick: .venv/installed-for-tests
	$(PYTEST) -q -m "not release and not slow" $(QUICK)

# Everything: also whole installs, LibreOffice, Firefox and the long sweeps.
test-release: lint
	@sh scripts/system-packages.sh libreoffice-calc libreoffice-writer libreoffice-math fonts-liberation firefox-esr
	$(BIN)/pip install --quiet --editable '.[test-release]'
	$(PYTEST)

# The lines and branches that `make test` runs. Open build/coverage/index.html.
coverage: tools-for-tests
	$(PYTEST) -m "not release" --cov --cov-report=term --cov-report=html

lint: tools-for-tests
	@$(SIDE_BY_SIDE) lint-types lint-python lint-page

lint-types:
	$(BIN)/mypy

lint-python:
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-cache

lint-page:
	$(TSC) --project calcsheet/web/static/jsconfig.json
	node --test tests/web/*.test.mjs

# The tests under Wine. The Windows Python is kept in WINDOWS=DIR. TESTS=... goes to pytest.
test-windows: .venv/installed-for-tests
	@sh scripts/system-packages.sh wine wine64 gcc-mingw-w64-x86-64-win32 locales
	$(BIN)/python scripts/windows_python.py $(WINDOWS)
	bash scripts/windows-tests.sh $(WINDOWS) $(TESTS)

bench: .venv/installed-for-tests
	@sh scripts/system-packages.sh chromium
	$(BIN)/python scripts/bench.py

# Makes the notes of examples/ and the pictures of docs/ again. LAB=DIR adds the plot of the tests in DIR.
examples: .venv/installed-for-tests
	@sh scripts/system-packages.sh chromium
	$(BIN)/python scripts/examples.py $(LAB)

tools-for-tests: $(TSC)
	@$(SIDE_BY_SIDE) .venv/installed-for-tests programs-for-tests

# Ubuntu and others have no package of the headless shell, and the whole browser serves as well.
programs-for-tests:
	@sh scripts/system-packages.sh chromium-headless-shell
	@command -v chromium-headless-shell >/dev/null || sh scripts/system-packages.sh chromium

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "calcsheet needs Python 3.11 or later: make PYTHON=python3.11")'
	@$(PYTHON) -c 'import ensurepip' 2>/dev/null || sh scripts/system-packages.sh python3-venv
	$(PYTHON) -m venv .venv

$(TSC): | $(BIN)/pip
	@command -v npm >/dev/null || sh scripts/system-packages.sh nodejs npm
	npm install --silent --no-save --no-package-lock --prefix .venv/node typescript@5.9

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	@$(BIN)/python -m compileall -q calcsheet
	@touch $@

.venv/installed-for-tests: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable '.[test]'
	@$(BIN)/python -m compileall -q calcsheet
	@touch $@ .venv/installed
