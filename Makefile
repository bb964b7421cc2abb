# An active environment that has QGIS, or else .venv.
PYTHON := $(shell sh tools/find_python.sh)
DATA ?= ../shared/data
PROFILE ?= $(HOME)/.local/share/QGIS/QGIS3/profiles/default
DEBIAN ?= forky
PYTEST = RESPONSE_PLANNER_DATA="$(abspath $(DATA))" $(PYTHON) -m pytest -q
export QT_QPA_PLATFORM := offscreen
# conda-forge's PROJ downloads datum grids by default, and cannot transform to some CRSs while it is offline.
export PROJ_NETWORK := OFF

.PHONY: demo auckland porto-alegre san-francisco test test-gdal-on test-gdal-off test-newer test-lowest lint soak bench zip install generated hooks setup

demo: setup
	$(PYTHON) -m tools.study demo build/demo

auckland porto-alegre san-francisco: setup
	$(PYTHON) -m tools.study $@ build/$@ --data "$(DATA)"

test: lint
	$(MAKE) --jobs=2 --keep-going --output-sync --no-print-directory -o setup test-gdal-on test-gdal-off

# Tests of reading and writing files run with GDAL's exceptions both on and off. The rest are shared out, and run once.
# Given a worker's name, pytest-qgis keeps each run's QGIS settings apart.
FILE_TESTS = $(addprefix tests/,algorithms/inputs algorithms/outputs core/tables)
ONLY_OFF = $(addprefix tests/,release ui desktop test_installation.py test_manual.py)

test-gdal-on: setup
	GDAL_EXCEPTIONS=on PYTEST_XDIST_WORKER=$@ $(PYTEST) tests $(addprefix --ignore=,$(ONLY_OFF))

test-gdal-off: setup
	GDAL_EXCEPTIONS=off PYTEST_XDIST_WORKER=$@ $(PYTEST) $(FILE_TESTS) $(ONLY_OFF)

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
