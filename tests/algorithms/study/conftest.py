import pytest

from support.layers import Run, boxes, lines, points


@pytest.fixture
def strip():
    """One road at a kilometre a minute. With the delay, today's stations reach 15 of the 100 people in time."""
    return {
        "TITLE": "Strip <b>town</b>",
        "DEMAND": points("homes", [(0, 0), (10_000, 0), (20_000, 0), (30_000, 0)], people=[10, 5, 60, 25]),
        "WEIGHT_FIELD": "people",
        "EXISTING": points("stations", [(0, 0), (10_000, 0)], name=["Quay", "Mill"], crew=[4, 3]),
        "EXISTING_ID_FIELD": "name",
        "SITES": points("lots", [(0, 0), (20_500, 0), (22_500, 0), (30_000, 0)], name=["Quay", "Park", "Yard", "Hill"]),
        "SITE_ID_FIELD": "name",
        "HOSPITALS": points("hospitals", [(5000, 0)], name=["General"]),
        "AREAS": boxes("wards", [(-500, -500, 15_000, 500), (15_000, -500, 25_000, 500)], name=["West", "East"]),
        "NETWORK": lines("roads", [[(0, 0), (30_000, 0)]], kmh=[60], name=["High Street"], highway=["primary"]),
        "SPEED_FIELD": "kmh",
        "MAX_MINUTES": 3,
        "DELAY": 1,
    }


@pytest.fixture
def study(strip, tmp_path):
    path = str(tmp_path / "strip.gpkg")
    Run("createstudy", **strip, OUTPUT=path)
    return path
