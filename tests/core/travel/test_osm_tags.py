import pytest

from response_planner.core.travel import osm_tags
from response_planner.core.travel.direction import Direction


@pytest.mark.parametrize(
    ("text", "kmh"),
    [
        *[("50", 50), ("50 km/h", 50), ("30 mph", 48.28032), ("30mph", 48.28032), ("10 knots", 18.52), ("70;50", 50)],
        *[("walk", 7), ("none", None), ("signals", None), ("DE:urban", None), ("0", None), ("-5", None), ("", None)],
    ],
)
def test_speed_limit(text, kmh):
    assert osm_tags.speed_limit(text) == pytest.approx(kmh)


@pytest.mark.parametrize(
    ("tags", "direction"),
    [
        ({"highway": "primary"}, Direction.BOTH),
        ({"oneway": "yes"}, Direction.FORWARD),
        ({"oneway": "-1"}, Direction.BACKWARD),
        ({"junction": "roundabout"}, Direction.FORWARD),
        ({"highway": "motorway"}, Direction.FORWARD),
        ({"highway": "motorway", "oneway": "no"}, Direction.BOTH),
        ({"oneway": "yes", "oneway:emergency": "no"}, Direction.BOTH),
    ],
)
def test_direction(tags, direction):
    assert osm_tags.direction(tags) == direction


@pytest.mark.parametrize(
    ("tags", "is_open"),
    [
        ({}, True),
        ({"access": "no"}, False),
        ({"access": "private"}, False),
        ({"access": "destination"}, True),
        ({"access": "no", "emergency": "yes"}, True),
        ({"access": "no", "emergency": "fire_hydrant"}, False),
        ({"access": "no", "motor_vehicle": "yes"}, True),
        ({"access": "yes", "motorcar": "no"}, False),
        ({"access": "agricultural;forestry"}, False),
        ({"access": "private", "service": "emergency_access"}, True),
    ],
)
def test_access(tags, is_open):
    assert osm_tags.is_open(tags) == is_open


def test_a_limit_for_each_direction():
    tags = {"maxspeed": "50", "maxspeed:backward": "30"}
    assert osm_tags.speed_limits(tags) == {Direction.FORWARD: 50, Direction.BACKWARD: 30}
    assert osm_tags.speed_limits({**tags, "oneway": "-1"}) == {Direction.BACKWARD: 30}
