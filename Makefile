PYTHON := .venv/bin/python
DATA ?= ../shared/data
PROFILE ?= $(HOME)/.local/share/QGIS/QGIS3/profiles/default
export QT_QPA_PLATFORM := offscreen

.PHONY: demo auckland porto-alegre test lint bench zip install reference setup

demo: setup
	$(PYTHON) -m tools.study demo build/demo

auckland porto-alegre: setup
	$(PYTHON) -m tools.study $@ build/$@ --data "$(DATA)"

test: lint
	RESPONSE_PLANNER_DATA="$(abspath $(DATA))" $(PYTHON) -m pytest tests -q

lint: setup
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m tools.typecheck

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

reference: setup
	$(PYTHON) -m tools.reference

setup:
	@sh tools/setup.sh
