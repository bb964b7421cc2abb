"""Road layers as agencies keep them, their faults, and closures."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsLineString, QgsProcessingException

from support.layers import TEMPORARY, Run, boxes, column, layer, lines, points, reprojected, rows, shapes, wkt
from support.roads import METRES_PER_DEGREE

# From the first corner to the last takes 4.5 minutes round the block, and 0.5 by the short cut.
ROUND, SHORT = [(0, 0), (0, 2000), (500, 2000), (500, 0)], [(0, 0), (500, 0)]


def travel(roads, origins=((0, 0),), destinations=((500, 0),), **options):
    ends = {"ORIGINS": points("from", origins), "DESTINATIONS": points("to", destinations)}
    run = Run(
        "traveltimes", **ends, NETWORK=roads, **{"SPEED": 60, **options}, OUTPUT=TEMPORARY, OUTPUT_FAULTS=TEMPORARY
    )
    run["minutes"] = [value and round(value, 2) for value in column(run["OUTPUT"], "minutes")]
    return run


def faults(run):
    """Each one's kind, feature and place in metres."""
    found = zip(rows(run["OUTPUT_FAULTS"]), shapes(run["OUTPUT_FAULTS"]), strict=True)
    return [
        (row["fault"], row["feature"], place and tuple(np.round(place.coords[0] * METRES_PER_DEGREE).tolist()))
        for row, place in found
    ]


@pytest.mark.parametrize(
    ("codes", "options", "there_and_back"),
    [
        (["B", "N", "FT"], {}, [4.5, 4.5]),
        (["B", "N", "T"], {}, [4.5, 4.5]),
        (["", "N", "TF"], {"VALUE_BOTH": "N"}, [0.5, 0.5]),
        (["N", "N", "Y"], {}, [0.5, 0.5]),
        (["Two-Way", "Closed", "One Way"], {}, [4.5, 4.5]),
        (["bothDirections", "inOppositeDirection", "inDirection"], {}, [4.5, 0.5]),
        ([2, -1, 3], {"VALUE_BOTH": "2,3"}, [4.5, 0.5]),
        ([2.0, 9.0, 3.0], {"VALUE_BOTH": "2; 3.0", "VALUE_CLOSED": "8, 9"}, [4.5, 4.5]),
        (["B", "one way, east", "B"], {"VALUE_FORWARD": "one way, east"}, [0.5, 4.5]),
    ],
)
def test_direction_codes(codes, options, there_and_back):
    roads = lines("roads", [ROUND, SHORT, [(0, 2000), (0, 2500)]], code=codes)
    assert travel(roads, SHORT, SHORT, DIRECTION_FIELD="code", **options)["minutes"] == [0, *there_and_back, 0]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (
            {"DIRECTION_FIELD": "code", "VALUE_BOTH": "1,2", "VALUE_CLOSED": "2"},
            "'2' is in both VALUE_BOTH and VALUE_CLOSED",
        ),
        ({"DIRECTION_FIELD": "code", "VALUE_CLOSED": "2"}, "Every road is closed"),
        ({"FROM_LEVEL_FIELD": "code"}, "TO_LEVEL_FIELD"),
        ({"CLOSURES": (-9, -9, 999, 9)}, "shuts every road"),
    ],
)
def test_settings_that_cannot_be_meant(options, message):
    options = {name: boxes("flood", [value]) if name == "CLOSURES" else value for name, value in options.items()}
    with pytest.raises(QgsProcessingException, match=message):
        travel(lines("roads", [SHORT], code=[2]), **options)


@pytest.mark.parametrize(
    ("field", "value", "options", "minutes", "doubted"),
    [
        ("SPEED_MPH", 30, {}, 2, False),
        ("speed", "30 mph", {}, 2, False),
        ("speed", "30MPH", {"SPEED_UNIT": 1}, 2, False),
        ("speed", "30", {"SPEED_UNIT": 2}, 2, False),
        ("speed_mph", "30 km/h", {}, 3.22, False),
        ("speed_mph", 30, {"SPEED_UNIT": 1}, 3.22, False),
        ("speed", 30, {}, 3.22, False),
        ("speed", 25, {}, 3.86, True),
        ("speed", 25, {"SPEED_UNIT": 1}, 3.86, False),
    ],
)
def test_the_unit_of_speed(field, value, options, minutes, doubted):
    mile = [(0, 0), (1609.344, 0)]
    run = travel(lines("roads", [mile], **{field: [value]}), destinations=mile[1:], SPEED_FIELD=field, **options)
    assert (run["minutes"], "may be miles" in run.log) == ([minutes], doubted)


def test_speeds_on_roads_in_feet_are_doubted():
    roads = layer("roads", "LineString", ["LINESTRING(990000 200000, 995280 200000)"], crs="EPSG:2263", limit=[30])
    assert "may be miles" in travel(roads, SPEED_FIELD="limit").log


def test_minutes_for_each_direction():
    roads = lines("roads", [ROUND, SHORT], cost=[4.5, -1.0], back=[None, 0.7])
    assert travel(roads, SHORT, SHORT, MINUTES_FIELD="cost", BACK_MINUTES_FIELD="back")["minutes"] == [0, 4.5, 0.7, 0]
    assert "BACK_MINUTES_FIELD" in travel(roads, MINUTES_FIELD="cost").feedback.warnings[0]


OVERPASS = [
    [(-2000, 0), (0, 0)],
    [(0, 0), (2000, 0)],
    [(0, -500), (0, 0)],
    [(0, 0), (0, 500)],
    [(2000, 0), (2000, 500), (0, 500)],
]


@pytest.mark.parametrize(
    ("names", "ground", "above", "options"),
    [
        (("F_ELEV", "T_ELEV"), 0, 1, {}),
        (("FromLevel", "ToLevel"), None, -1.0, {"TOLERANCE": 5, "JOIN_CROSSINGS": True}),
        (("f_zlev", "t_zlev"), 1, 2, {}),
        (("NodeLevelF", "NodeLevelT"), "M", "Q", {}),
        (("a", "b"), "0", "1", {"FROM_LEVEL_FIELD": "a", "TO_LEVEL_FIELD": "b"}),
    ],
)
def test_lines_join_only_on_one_level(names, ground, above, options):
    levels = [ground, above, ground, ground, ground], [above, ground, ground, ground, ground]
    roads = lines("roads", OVERPASS, **dict(zip(names, levels, strict=True)))
    # The second place is beside the street below, and nearer to the overpass.
    run = travel(roads, [(0, -500)], [(-500, 0), (-10, -2)], **options)
    assert (run["minutes"], faults(run)) == ([6, 0.53], [])
    assert travel(roads, [(-500, 0), (0, 0)], [(0, -500)], **options)["minutes"] == [6, 0.5]


def test_heights_are_not_taken_for_levels():
    run = travel(lines("roads", [[(0, 0), (200, 0)], [(200, 0), (500, 0)]], F_ELEV=[3.1, 4.21], T_ELEV=[4.2, 5.0]))
    assert run["minutes"] == [0.5]
    assert "heights and not levels" in run.log


def test_whole_heights_are_not_levels_either():
    paths = [[(x, 0), (x + 100, 0)] for x in range(0, 500, 100)]
    roads = lines("roads", paths, from_elev=range(10, 15), to_elev=range(11, 16))
    assert travel(roads, destinations=[(450, 30)])["minutes"] == [0.54]
    with pytest.raises(QgsProcessingException, match="no one value stands for the ground"):
        travel(roads, FROM_LEVEL_FIELD="from_elev", TO_LEVEL_FIELD="to_elev")


def test_geofabriks_layers_route_on_drivable_classes_and_keep_their_tunnels():
    roads = lines(
        "gis_osm_roads_free_1",
        [ROUND, SHORT, [(0, 0), (250, 1900)]],
        fclass=["residential", "steps", "primary"],
        oneway=["B", "B", "B"],
        maxspeed=[50, 0, 50],
        tunnel=["F", "F", "T"],
    )
    run = travel(roads, destinations=[(500, 0), (250, 1900)], SPEED_FIELD="maxspeed", DIRECTION_FIELD="oneway")
    assert run["minutes"] == [5.4, 3]
    assert "steps (1)" in run.log
    assert "Name it in DIRECTION_FIELD" in travel(roads).feedback.warnings[0]


LOOP = [[(0, 0), (4000, 0)], [(4000, 0), (4000, 500), (100, 500), (0, 500)]]


@pytest.mark.parametrize(
    ("more", "fault"),
    [
        ([[(100, 0), (100, 500)]], ("loose_end", 3, (100, 0))),
        ([[(100, 0.4), (100, 500)]], ("loose_end", 3, (100, 0))),
        ([[(100, 0), (100, 500)], [(100, 0), (100, -500)]], ("loose_end", 3, (100, 0))),
        ([[(100, -50), (100, 500)]], ("crossing", 1, (100, 0))),
    ],
)
def test_a_missing_junction_is_named_and_shown_and_the_advice_mends_it(more, fault):
    roads = lines("roads", LOOP + more)
    run = travel(roads, destinations=[(0, 500)])
    assert (run["minutes"], faults(run)) == ([8.5], [fault])
    assert "Set TOLERANCE to 1" in run.feedback.warnings[0]
    mended = travel(roads, destinations=[(0, 500)], TOLERANCE=1)
    assert (mended["minutes"], faults(mended), mended.feedback.warnings) == ([0.7], [], [])


def test_a_slip_road_that_is_joined_just_ahead_is_no_fault():
    roads = lines("roads", [[(0, 0), (480, 0)], [(480, 0), (500, 0)], [(0, 90), (470, 0.05)], [(470, 0.05), (480, 0)]])
    assert faults(travel(roads)) == []


def test_joining_crossings_shares_out_each_lines_minutes_and_spares_bridges():
    cross = [[(0, 0), (2000, 0)], [(1000, -1000), (1000, 1000)]]
    roads, ends = lines("roads", cross, minutes=[2.0, 2.0]), {"destinations": [(2000, 0), (1000, 1000)]}
    assert "set JOIN_CROSSINGS" in travel(roads, **ends, MINUTES_FIELD="minutes").feedback.warnings[0]
    mended = travel(roads, **ends, MINUTES_FIELD="minutes", JOIN_CROSSINGS=True)
    assert (mended["minutes"], mended.feedback.warnings) == ([2, 2], [])
    assert travel(lines("roads", cross, bridge=["no", "yes"]), **ends, JOIN_CROSSINGS=True)["minutes"] == [2, None]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32631"])
@pytest.mark.parametrize("vertex", [(np.nan, np.nan), (np.inf, 5.0), (1e30, 1e30)])
def test_a_broken_line_is_skipped_and_named(crs, vertex):
    roads = reprojected(lines("roads", [ROUND]), crs)
    start, broken = shapes(roads)[0].coords[0], QgsFeature()
    broken.setGeometry(QgsGeometry(QgsLineString(*zip(start, vertex, strict=True))))
    roads.dataProvider().addFeatures([broken])
    run = travel(roads)
    assert (run["minutes"], faults(run)) == ([4.5], [("broken_line", 2, (0, 0))])
    assert "Broken roads left out" in run.feedback.warnings[0]


def test_a_line_drawn_to_zero_zero_is_broken_but_a_wrong_crs_stops_the_run():
    paths = ["LINESTRING(500000 5000000, 501000 5000000, 502000 5000000)", "LINESTRING(500000 5000000, 0 0)"]
    assert "Broken roads left out" in travel(layer("roads", "LineString", paths, crs="EPSG:32631")).log
    with pytest.raises(QgsProcessingException, match="Set the right CRS"):
        travel(layer("roads", "LineString", paths))


def test_a_station_on_the_tip_of_its_way_in_leaves_by_its_way_out():
    paths = [[(0, 0), (1000, 0), (1010, 0), (3000, 0)], [(1000, 0), (1000, 200)], [(1010, 200), (1010, 0)]]
    run = travel(lines("roads", paths, d=["B", "FT", "FT"]), [(1000, 200)], [(3000, 0)], DIRECTION_FIELD="d")
    assert run["minutes"] == [2.22]
    run = travel(lines("roads", paths[:2], d=["B", "FT"]), [(1000, 200)], [(3000, 0)], DIRECTION_FIELD="d")
    assert (run["minutes"], faults(run)) == ([None], [("no_way_out", 1, (1000, 200))])


def test_roads_that_cover_part_of_the_demand_are_named_and_shown():
    homes = points("town", [*[(x, 0) for x in range(0, 500, 20)], (250, 1500), (250, 9000)])
    run = Run(
        "evaluate",
        DEMAND=homes,
        SITES=points("s", [(0, 0)]),
        NETWORK=lines("roads", [SHORT]),
        MAX_MINUTES=8,
        OUTPUT_FAULTS=TEMPORARY,
    )
    assert faults(run) == [("no_road", 27, (250, 9000)), ("far_from_road", 26, (250, 1500))]
    assert "cover only part of the area" in run.feedback.warnings[1]


def test_every_algorithm_that_takes_roads_offers_closures_and_the_faults():
    algorithms = QgsApplication.processingRegistry().providerById("responseplanner").algorithms()
    routing = [own for own in algorithms if own.parameterDefinition("TOLERANCE")]
    assert len(routing) > 15
    assert all(own.parameterDefinition(name) for own in routing for name in ("CLOSURES", "OUTPUT_FAULTS"))


@pytest.mark.parametrize("model", ["maxcover", "pmedian", "pcenter"])
def test_a_site_with_no_road_is_no_candidate(model):
    homes, sites = points("homes", [(0, 0), (500, 0)]), points("lots", [(0, 9000), (0, 0), (500, 0)])
    if model == "maxcover":
        homes = sites
    study = {"DEMAND": homes, "SITES": sites, "NETWORK": lines("roads", [SHORT]), "MAX_MINUTES": 0.1}
    run = Run(model, **study, FACILITIES=2, OUTPUT_SITES=TEMPORARY)
    assert column(run["OUTPUT_SITES"], "site_id") == ["2", "3"]
    assert "no candidates, as they have no open road within 2,000 m: 1 of 3 in 'lots'" in run.log
    assert Run("evaluate", **study, OUTPUT_SITES=TEMPORARY)["OUTPUT_SITES"].featureCount() == 3


def test_a_report_names_the_right_stations_when_a_site_has_no_road(tmp_path):
    sites = points("lots", [(0, 9000), (0, 0), (500, 0)], name=["Field", "Quay", "Mill"])
    study = {"DEMAND": points("homes", [(500, 0)]), "SITES": sites, "NETWORK": lines("roads", [SHORT])}
    Run("pmedian", **study, FACILITIES=1, REPORT=str(tmp_path / "r.html"))
    page = (tmp_path / "r.html").read_text("utf-8")
    assert ("Mill" in page, "Quay" in page) == (True, False)


def test_a_site_with_no_road_reaches_nothing_where_a_table_names_it():
    places = points("lots", [(0, 9000), (0, 0), (500, 0)], people=[9, 1, 1])
    pairs = layer("pairs", site_id=["1"], other_id=["2"], cost=[1.0])
    study = {"DEMAND": places, "WEIGHT_FIELD": "people", "NETWORK": lines("roads", [SHORT]), "INTERACTIONS": pairs}
    with pytest.raises(QgsProcessingException, match=r"1 of 3 in 'lots' \(id 1\)"):
        Run("firestations", **study, FACILITIES=2, MAX_MINUTES=8)


def test_a_multipolygon_counts_in_its_largest_part():
    rings = [[(0, -1500), (1000, -1500), (1000, 1500), (0, 1500)], [(0, 1800), (1200, 1800), (1200, 1820), (0, 1820)]]
    town = layer("town", "MultiPolygon", [f"MULTIPOLYGON({', '.join(f'(({wkt([*r, r[0]])}))' for r in rings)})"])
    run = Run("evaluate", DEMAND=town, SITES=points("s", [(0, 0)]), MAX_MINUTES=8, OUTPUT_DEMAND=TEMPORARY)
    assert column(run["OUTPUT_DEMAND"], "minutes") == [pytest.approx(0.6)]


CLOSURES = {
    "point": lambda: points("shut", [(250, 10)]),
    "stroke": lambda: lines("shut", [[(250, -30), (260, 30)]]),
    "along": lambda: lines("shut", [[(200, 6), (300, 8)]]),
    "area": lambda: boxes("shut", [(200, -50, 300, 50)]),
    "overlapping areas": lambda: boxes("shut", [(200, -50, 280, 50), (220, -50, 300, 50)]),
    "other crs": lambda: reprojected(boxes("shut", [(200, -50, 300, 50)]), "EPSG:32631"),
}


@pytest.mark.parametrize("form", CLOSURES)
def test_a_closure_shuts_its_stretch_and_no_more(form):
    run = travel(lines("roads", [ROUND, SHORT]), destinations=[(500, 0), (150, 0), (350, 0)], CLOSURES=CLOSURES[form]())
    assert (run["minutes"], run.feedback.warnings) == ([4.5, 0.15, 4.65], [])
    assert "shut by" in run.log


def test_a_copy_of_a_bridge_shuts_it_and_not_the_roads_under_it_or_at_its_ends():
    under = [(0, 2000), (250, 1000), (250, -1000)]
    roads = lines("roads", [ROUND, SHORT, under], bridge=["", "yes", ""])
    run = travel(roads, destinations=[(500, 0), (250, -1000)], CLOSURES=lines("shut", [SHORT]))
    assert run["minutes"] == [4.5, 5.03]


def test_nobody_steps_over_a_closure():
    roads, flood = (
        lines("roads", [[(0, 0), (9000, 0), (9300, 0)]]),
        boxes("flood", [(9000, -50, 9100, 50), (0, 900, 9, 909)]),
    )
    run = travel(roads, destinations=[(8900, 0), (9050, 20), (9200, 0)], CLOSURES=flood)
    assert run["minutes"] == [8.9, None, None]
    assert [fault[:2] for fault in faults(run)] == [("idle_closure", 2), ("in_closure", 2)]


def test_closures_reach_isochrones_and_need_roads():
    study = {"SITES": points("s", [(0, 0)]), "CLOSURES": CLOSURES["point"]()}
    run = Run("isochrones", **study, NETWORK=lines("roads", [ROUND, SHORT]), MINUTES="2", OUTPUT=TEMPORARY)
    assert [shapes(run["OUTPUT"])[0].contains(home) for home in shapes(points("p", [(150, 0), (400, 0)]))] == [
        True,
        False,
    ]
    with pytest.raises(QgsProcessingException, match="needs NETWORK"):
        Run("evaluate", **study, DEMAND=study["SITES"], MAX_MINUTES=8)


@pytest.mark.parametrize(
    ("parameter", "field", "values", "minutes", "warning"),
    [
        ("SPEED_FIELD", "mph", [30, 999], 0.5, "has a speed such as 999"),
        ("SPEED_FIELD", "kmh", [30, 255], 0.5, "has a speed such as 255"),
        ("SPEED_FIELD", "mph", [30, 99], 0.19, "unlikely speed in 'mph', such as 99"),
        ("SPEED_FIELD", "kmh", [47, 99], 0.3, None),
        ("MINUTES_FIELD", "TravelSeconds", [270, 30], 0.5, "taken as seconds"),
        ("MINUTES_FIELD", "cost", [270, 30], 30, "a usual road at 1 km/h"),
        ("MINUTES_FIELD", "cost", [0.09, 0.01], 0.01, "a usual road at 3,000 km/h"),
        ("MINUTES_FIELD", "cost", [4.5, 9999], 4.5, "under 1 or over 250 km/h: 1 of 3"),
        ("MINUTES_FIELD", "cost_s", [4.5, 0.5], 0.5, None),
    ],
)
def test_speeds_that_cannot_be_meant(parameter, field, values, minutes, warning):
    roads = lines("roads", [ROUND, SHORT, [(0, 0), (-4500, 0)]], **{field: [float(v) for v in (*values, values[0])]})
    run = travel(roads, **{parameter: field})
    assert run["minutes"] == [minutes]
    assert warning in " ".join(run.feedback.warnings) if warning else not run.feedback.warnings
