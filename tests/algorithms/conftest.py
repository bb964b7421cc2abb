import pytest

from support.layers import points


@pytest.fixture
def village():
    """Along one line at a kilometre a minute: homes at 0, 1, 6 and 12 km, and lots at 0, 5 and 11 km."""
    return {
        "DEMAND": points(
            "homes", [(0, 0), (1000, 0), (6000, 0), (12_000, 0)], code=list("abcd"), people=[10, 20, 40, 5]
        ),
        "DEMAND_ID_FIELD": "code",
        "WEIGHT_FIELD": "people",
        "SITES": points(
            "lots",
            [(0, 0), (5000, 0), (11_000, 0)],
            name=["west", "mid", "east"],
            keep=[0, 0, 1],
            price=[5.0, 1.0, 2.0],
            beds=[25, 40, 45],
        ),
        "SITE_ID_FIELD": "name",
        "SPEED": 60,
    }
