PYTHON ?= python3
BIN := .venv/bin

.PHONY: example test lint

example: .venv/.installed
	@$(BIN)/yakkan why examples/chubu-factory/case.yaml

test: .venv/.installed-test
	$(BIN)/pytest -q -n auto --dist loadgroup -m "not slow"

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/lint-imports --no-cache .ci/circles.toml

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/.installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[$*]'
	@touch $@
