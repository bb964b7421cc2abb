"""Benchmarks print ratios from one run. They check answers, never times."""

import pytest

import response_planner


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_processing, qgis_iface):
    loaded = response_planner.classFactory(qgis_iface)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
