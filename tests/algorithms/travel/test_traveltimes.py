import pytest
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, column, layer, lines, points, reprojected, times, wkt

ROAD = [(0, 0), (3000, 0)]


def travel(roads=None, origins=((0, 0),), destinations=((3000, 0),), **options):
    ends = {"ORIGINS": points("from", origins), "DESTINATIONS": points("to", destinations)}
    run = Run("traveltimes", **{**ends, "NETWORK": roads, "SPEED": 60, **options}, OUTPUT=TEMPORARY)
    run["minutes"] = [value and round(value, 4) for value in column(run["OUTPUT"], "minutes")]
    return run


def test_without_roads_it_flies():
    run = travel(destinations=[(3000, 4000), (0, 0)])
    assert times(run["OUTPUT"]) == pytest.approx({("1", "1"): 5, ("1", "2"): 0})


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:2263", "EPSG:3857", "EPSG:32618"])
def test_any_mix_of_crs_and_units_gives_true_lengths(crs):
    # In New York, where EPSG:2263 is in US feet: 20,000 feet along the road, and 1,000 off it.
    road = layer("roads", "LineString", ["LINESTRING(990000 200000, 1020000 200000)"], crs="EPSG:2263")
    start = layer("from", "Point", ["POINT(995000 200000)"], crs="EPSG:2263")
    end = layer("to", "Point", ["POINT(1015000 201000)"], crs="EPSG:2263")
    run = travel(reprojected(road, crs), ORIGINS=reprojected(start, "EPSG:4326"), DESTINATIONS=end)
    assert run["minutes"] == pytest.approx([6.096 + 0.3048 * 3], abs=0.01)


def test_roads_across_the_180th_meridian():
    road = layer("roads", "LineString", ["LINESTRING(179.99 0, -179.99 0)"])
    ends = [layer(name, "Point", [f"POINT({x} 0)"]) for name, x in (("from", 179.995), ("to", -179.995))]
    assert travel(road, ORIGINS=ends[0], DESTINATIONS=ends[1])["minutes"] == [1.1132]


def test_bad_speeds_take_the_default_and_are_counted():
    roads = lines("roads", [[(k * 1000, 0), (k * 1000 + 1000, 0)] for k in range(4)], kmh=[30, None, 0, -5])
    run = travel(roads, destinations=[(4000, 0)], SPEED_FIELD="kmh")
    assert run["minutes"] == [5]
    assert (
        "default speed of 60 km/h, as 'kmh' is NULL, zero or negative: 3 of 4 in 'roads' (features 2, 3, 4)" in run.log
    )


def test_minutes_come_before_speed():
    roads = lines("roads", [[(0, 0), (1000, 0)], [(1000, 0), (3000, 0)]], kmh=[30, 30], time=[7.0, None])
    assert travel(roads, SPEED_FIELD="kmh", MINUTES_FIELD="time")["minutes"] == [11]


@pytest.mark.parametrize(
    ("value", "options", "there_and_back"),
    [
        ("yes", {}, [3, None]),
        ("-1", {}, [None, 3]),
        ("B", {"DEFAULT_DIRECTION": 1}, [3, 3]),
        (" Forward", {}, [3, None]),
        ("", {"DEFAULT_DIRECTION": 2}, [None, 3]),
        ("B", {"VALUE_BACKWARD": "b"}, [None, 3]),
    ],
)
def test_directions(value, options, there_and_back):
    run = travel(lines("roads", [ROAD], way=[value]), ROAD, ROAD, DIRECTION_FIELD="way", **options)
    assert run["minutes"] == [0, *there_and_back, 0]


def test_an_unknown_direction_is_not_guessed():
    with pytest.raises(QgsProcessingException, match=r"'roads', field 'way', feature 1: 'up'.*VALUE_FORWARD"):
        travel(lines("roads", [ROAD], way=["up"]), DIRECTION_FIELD="way")


@pytest.mark.parametrize(
    ("kind", "shape"),
    [
        ("MultiLineString", f"MULTILINESTRING(({wkt([(0, 0), (900, 0)])}), ({wkt([(900, 0), (3000, 0)])}))"),
        ("LineStringZM", f"LINESTRING ZM(0 0 5 1, {wkt([(3000, 0)])} 9 2)"),
        ("CompoundCurve", f"COMPOUNDCURVE(({wkt(ROAD)}))"),
    ],
)
def test_any_kind_of_line(kind, shape):
    run = travel(layer("roads", kind, [shape, None]))
    assert run["minutes"] == [3]
    assert "having no line: 1 of 2" in run.log


def test_unsnapped_and_unreachable_points_are_reported_and_kept():
    run = travel(lines("roads", [ROAD, [(0, 900), (3000, 900)]]), destinations=[(3000, 0), (0, 5000), (0, 900)])
    assert run["minutes"] == [3, None, None]
    assert "no road is within 2,000 m: 1 of 3 in 'to' (feature 2)" in run.log
    assert "unreachable from every origin: 2 of 3 in 'to' (features 2, 3)" in run.log


def test_a_broken_network_says_how_to_mend_it_and_that_works():
    roads = lines("roads", [[(k * 1000, 0), (k * 1000 + 999, 0)] for k in range(3)])
    assert "3 pieces" in travel(roads).feedback.warnings[0]
    assert "TOLERANCE" in travel(roads).feedback.warnings[0]
    mended = travel(roads, TOLERANCE=2, ACCESS_SPEED=60)
    assert (mended["minutes"], mended.feedback.warnings) == ([3], [])


def test_a_table_cut_at_a_limit_still_feeds_a_model(village):
    ends = {"ORIGINS": village["SITES"], "ORIGIN_ID_FIELD": "name", "DESTINATIONS": village["DEMAND"]}
    table = travel(**ends, DESTINATION_ID_FIELD="code", MAX_MINUTES=0.5)["OUTPUT"]
    assert {pair for pair, minutes in times(table).items() if minutes is not None} == {("west", "a")}
    assert Run("maxcover", **village, MATRIX=table, MAX_MINUTES=0.5, FACILITIES=2)["OBJECTIVE"] == 10
