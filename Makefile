# An active environment that has QGIS, or else .venv.
PYTHON := $(shell sh tools/find_python.sh)
DATA ?= ../shared/data
PROFILE ?= $(HOME)/.local/share/QGIS/QGIS3/profiles/default
DEBIAN ?= forky
JOBS ?= 2
PYTEST = RESPONSE_PLANNER_DATA="$(abspath $(DATA))" $(PYTHON) -m pytest -q
export QT_QPA_PLATFORM := offscreen
# conda-forge's PROJ downloads datum grids by default, and cannot transform to some CRSs while it is offline.
export PROJ_NETWORK := OFF

.PHONY: demo auckland porto-alegre san-francisco lint soak bench zip install generated hooks setup
.PHONY: test test-gdal-on test-gdal-off test-newer test-lowest
.PHONY: test-toolbox test-core test-window test-manual test-installation test-files

demo: setup
	$(PYTHON) -m tools.study demo build/demo

auckland porto-alegre san-francisco: setup
	$(PYTHON) -m tools.study $@ build/$@ --data "$(DATA)"

# The suite runs in parts, so that no core is idle while another finishes. The longest parts start first.
test: setup
	$(MAKE) --jobs=$(JOBS) --keep-going --output-sync --no-print-directory -o setup \
		lint test-toolbox test-core test-manual test-window test-installation test-files

test-gdal-on: test-toolbox test-core
test-gdal-off: test-window test-manual test-installation test-files

# Tests of reading and writing files run with GDAL's exceptions both on and off. All other tests run once, and
# test-toolbox takes whatever no other part names.
FILE_TESTS = tests/algorithms/inputs tests/algorithms/outputs tests/core/tables
WINDOW_TESTS = tests/ui $(wildcard tests/desktop)
OTHER_PARTS = $(WINDOW_TESTS) tests/core tests/test_manual.py tests/test_installation.py tests/release

# Given a worker's name, pytest-qgis keeps each part's QGIS settings apart. Idle BLAS threads would slow the other parts.
part = GDAL_EXCEPTIONS=$1 PYTEST_XDIST_WORKER=$@ OPENBLAS_NUM_THREADS=1 $(PYTEST)

test-toolbox: setup
	$(call part,on) tests $(addprefix --ignore=,$(OTHER_PARTS))

test-core: setup
	$(call part,on) tests/core

test-window: setup
	$(call part,off) $(WINDOW_TESTS)

test-manual test-installation: test-%: setup
	$(call part,off) tests/test_$*.py

test-files: setup
	$(call part,off) $(FILE_TESTS) tests/release

test-newer:
	sh tools/test_newer.sh $(DEBIAN) "$(abspath $(DATA))" $(ARGS)

test-lowest: PYTHON := build/lowest/bin/python
test-lowest: build/lowest/installed
	$(PYTEST) $(or $(ARGS),tests)

build/lowest/installed: resources/packages.txt requirements-dev.txt | setup
	"$$(sh tools/find_python.sh)" -m tools.lowest build/lowest
	touch $@

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m tools.checks
	$(PYTHON) -m bandit --quiet --recursive __init__.py old_python.py plugin.py algorithms core ui

soak: setup
	$(PYTHON) tests/desktop/soak.py $(ARGS)

bench: setup build/peers/installed
	$(PYTEST) tests/benchmarks -s $(ARGS)

build/peers/installed: tests/benchmarks/peers.txt | setup
	$(PYTHON) -m venv build/peers
	build/peers/bin/python -m pip install --quiet -r $<
	touch $@

zip:
	$(if $(filter python,$(PYTHON)),python,python3) -m tools.package dist/response_planner.zip

install: setup
	$(PYTHON) -m tools.install "$(PROFILE)"

generated: setup
	QT_HASH_SEED=0 $(PYTHON) -m tools.make_models
	$(PYTHON) -m tools.reference
	$(PYTHON) -m tools.translations

hooks: setup
	$(PYTHON) -m pre_commit install

setup:
	@sh tools/setup.sh
