import pytest

from response_planner.core.travel import osm_tags
from response_planner.core.travel.direction import Direction


@pytest.mark.parametrize(
    ("text", "kmh"),
    [
        *[("50", 50), ("50 km/h", 50), ("30 mph", 48.28032), ("30mph", 48.28032), ("10 knots", 18.52), ("70;50", 50)],
        *[("walk", 7), ("none", None), ("signals", None), ("XX:urban", None), ("0", None), ("-5", None), ("", None)],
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
        ({"oneway": "yes", "emergency": "yes"}, Direction.FORWARD),
        ({"oneway": "yes", "emergency:backward": "yes"}, Direction.BOTH),
        ({"motor_vehicle:backward": "no"}, Direction.FORWARD),
        ({"access:forward": "no"}, Direction.BACKWARD),
        ({"vehicle:forward": "no", "emergency": "yes"}, Direction.BOTH),
        ({"access": "no", "motorcar:forward": "yes"}, Direction.FORWARD),
        ({"oneway": "yes", "motor_vehicle:forward": "no"}, Direction.CLOSED),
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


@pytest.mark.parametrize(
    ("tags", "kmh"),
    [
        ({"maxspeed": "DE:rural"}, 100),
        ({"maxspeed": "RU:urban"}, 60),
        ({"maxspeed": "BE-VLG:rural"}, 70),
        ({"maxspeed": "GB:nsl_single"}, 96.56064),
        ({"maxspeed": "GB:zone20"}, 32.18688),
        ({"maxspeed": "DE:living_street"}, 7),
        ({"maxspeed": "DE:motorway"}, 130),
        ({"maxspeed": "PH:urban"}, 30),
        ({"maxspeed": "ES:urban"}, 30),
        ({"maxspeed": "ES:urban", "lanes": "3"}, 30),
        ({"maxspeed": "ES:urban", "lanes": "4"}, 50),
        ({"maxspeed": "ES:urban", "lanes": "4", "lanes:forward": "3", "lanes:backward": "1"}, 30),
        ({"maxspeed:type": "ES:urban", "lanes:forward": "2", "lanes:backward": "2"}, 50),
        ({"maxspeed": "ES:urban", "lanes": "many"}, 30),
        ({"maxspeed": "none", "highway": "trunk"}, 130),
        ({"maxspeed": "none", "highway": "trunk", "zone:traffic": "DE:rural"}, 130),
        ({"maxspeed": "none", "highway": "trunk", "zone:traffic": "PL:rural"}, 140),
        ({"maxspeed": "none", "highway": "residential"}, None),
        ({"maxspeed:type": "FR:rural"}, 80),
        ({"source:maxspeed": "DE:zone:30"}, 30),
        ({"zone:maxspeed": "DE:30", "maxspeed": "20"}, 20),
        ({"source:maxspeed": "sign"}, None),
    ],
)
def test_zone_limits(tags, kmh):
    assert osm_tags.speed_limits(tags) == {Direction.BOTH: pytest.approx(kmh)}


@pytest.mark.parametrize(("lanes", "kmh"), [("1", 30), ("2", 50)])
def test_all_the_lanes_of_a_one_way_street_run_one_way(lanes, kmh):
    tags = {"maxspeed": "ES:urban", "oneway": "yes", "lanes": lanes}
    assert osm_tags.speed_limits(tags) == {Direction.FORWARD: kmh}


@pytest.mark.parametrize(
    ("tags", "closed"),
    [
        ({"maxwidth": "1.8"}, True),
        ({"maxwidth": "6'6\""}, True),
        ({"width": "180 cm"}, True),
        ({"maxwidth": "2,5 m"}, False),
        ({"maxwidth": "8'"}, False),
        ({"width": "narrow"}, False),
        ({"maxwidth": "2", "emergency": "yes"}, False),
        ({"maxwidth": "2", "maxwidth:emergency": "none"}, False),
        ({"maxwidth:physical": "2", "emergency": "yes"}, True),
        ({"maxheight": "2.1"}, True),
        ({"maxheight": "default"}, False),
    ],
)
def test_size_limits(tags, closed):
    assert osm_tags.fits(tags, osm_tags.Vehicle(2.3, 3)) != closed
    assert osm_tags.fits(tags, osm_tags.Vehicle(0, 0))


@pytest.mark.parametrize(
    ("node", "stops"),
    [
        ({"barrier": "bollard"}, True),
        ({"barrier": "bollard", "access": "permissive"}, True),
        ({"barrier": "bollard", "emergency": "yes"}, False),
        ({"barrier": "bollard", "motor_vehicle": "yes"}, False),
        ({"barrier": "bollard", "bollard": "removable", "motor_vehicle": "no"}, False),
        ({"barrier": "bollard", "bollard": "rising", "emergency": "no"}, True),
        ({"barrier": "gate"}, False),
        ({"barrier": "gate", "access": "private"}, True),
        ({"barrier": "gate", "locked": "yes"}, True),
        ({"barrier": "gate", "locked": "yes", "access": "emergency"}, False),
        ({"barrier": "toll_booth"}, False),
        ({"barrier": "entrance", "maxwidth": "2"}, True),
    ],
)
def test_barriers(node, stops):
    assert osm_tags.barrier(node, {}, osm_tags.Vehicle()) == (node["barrier"] if stops else None)


def test_crews_have_the_key_to_a_gate_on_their_own_lane():
    assert osm_tags.barrier({"barrier": "gate", "locked": "yes"}, {"emergency": "yes"}, osm_tags.Vehicle()) is None


@pytest.mark.parametrize(
    ("text", "minutes"), [("20", 20), ("00:20", 20), ("1:05:30", 65.5), ("PT1H5M", 65), ("soon", None), ("", None)]
)
def test_a_ferrys_duration(text, minutes):
    assert osm_tags.duration({"duration": text}) == minutes


def test_a_limit_for_each_direction():
    tags = {"maxspeed": "50", "maxspeed:backward": "30"}
    assert osm_tags.speed_limits(tags) == {Direction.FORWARD: 50, Direction.BACKWARD: 30}
    assert osm_tags.speed_limits({**tags, "oneway": "-1"}) == {Direction.BACKWARD: 30}


@pytest.mark.parametrize(
    ("node", "stops"),
    [
        ({"barrier": "bollard;kerb"}, "bollard"),
        ({"barrier": "kerb; gate"}, None),
        ({"barrier": "kerb;bollard", "bollard": "removable;foldable", "width": "0.2"}, None),
        ({"barrier": "bollard;block", "bollard": "removable"}, "block"),
        ({"barrier": "bollard", "bollard": "removable;fixed"}, "bollard"),
        ({"barrier": "gate", "maxwidth": "3; 2"}, "gate"),
    ],
)
def test_lists_at_a_barrier(node, stops):
    assert osm_tags.barrier(node, {}, osm_tags.Vehicle()) == stops


def test_lists_on_a_way():
    assert osm_tags.is_impassable({"smoothness": "bad;impassable"})
    assert osm_tags.direction({"oneway": "yes;true"}) is Direction.FORWARD
    assert osm_tags.direction({"oneway": "yes;-1"}) is Direction.BOTH
    assert osm_tags.is_open({"access": "no", "service": "driveway;emergency_access"})
    assert osm_tags.level({"layer": "2;3"}) == 2
    assert osm_tags.road_class({"highway": "track;residential"}, osm_tags.CLASS_SPEEDS) == "residential"
