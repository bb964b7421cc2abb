PYTHON := .venv/bin/python
DATA ?= ../shared/data
PROFILE ?= $(HOME)/.local/share/QGIS/QGIS3/profiles/default
export QT_QPA_PLATFORM := offscreen

.PHONY: demo auckland porto-alegre test test-newer lint bench zip install generated setup

demo: setup
	$(PYTHON) -m tools.study demo build/demo

auckland porto-alegre: setup
	$(PYTHON) -m tools.study $@ build/$@ --data "$(DATA)"

test: lint
	RESPONSE_PLANNER_DATA="$(abspath $(DATA))" $(PYTHON) -m pytest tests -q

test-newer:
	sh tools/test_newer.sh "$(abspath $(DATA))" $(ARGS)

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m tools.checks
	$(PYTHON) -m bandit --quiet --recursive __init__.py plugin.py algorithms core ui

bench: setup build/peers/installed
	RESPONSE_PLANNER_DATA="$(abspath $(DATA))" $(PYTHON) -m pytest tests/benchmarks -q -s $(ARGS)

build/peers/installed: tests/benchmarks/peers.txt
	/usr/bin/python3 -m venv build/peers
	build/peers/bin/python -m pip install --quiet -r $<
	touch $@

zip:
	python3 -m tools.package dist/response_planner.zip

install: setup
	$(PYTHON) -m tools.install "$(PROFILE)"

generated: setup
	QT_HASH_SEED=0 $(PYTHON) -m tools.make_models
	$(PYTHON) -m tools.reference
	$(PYTHON) -m tools.translations

setup:
	@sh tools/setup.sh
