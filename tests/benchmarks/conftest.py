"""Benchmarks print ratios from one run. They check answers, never times."""

import pytest


@pytest.fixture(scope="session")
def auckland_study(data):
    """The parameters of Auckland on its arcs."""
    city = f"{data}/auckland/auckland.gpkg|layername="
    roads = {"NETWORK": f"{data}/auckland/auckland_arcs.gpkg", "MINUTES_FIELD": "minutes", "DEFAULT_DIRECTION": 1}
    return {
        "DEMAND": city + "demand",
        "WEIGHT_FIELD": "population",
        "SITES": city + "candidates",
        "ACCESS_SPEED": 0,
        **roads,
    }
