"""From an OpenStreetMap file to minutes, with no settings."""

import bz2
import gzip
import io
import lzma
import zipfile
from dataclasses import replace

import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.layers import TEMPORARY, Feedback, Run, boxes, column, lines, points, reprojected, rows, shapes
from support.osm import Map, restriction

STREET = {"highway": "residential"}
FAST = {"highway": "primary"}
# From node 1 to node 4 takes 9 minutes round the block, and 1 by a street through node 5.
BLOCK = {1: (0, 0), 2: (0, 2000), 3: (500, 2000), 4: (500, 0), 5: (250, 0)}
# From the west, a left turn at node 2 reaches node 4 in 2 minutes, and the way round by 3 and 5 in 4.
JUNCTION = Map(
    {1: (0, 0), 2: (1000, 0), 3: (2000, 0), 4: (1000, 1000), 5: (2000, 1000), 6: (1000, -5000), 7: (3000, 1000)},
    {
        11: ([1, 2], FAST),
        12: ([2, 3, 5], FAST),
        13: ([4, 2], FAST),
        14: ([5, 4], FAST),
        15: ([2, 6], FAST),
        16: ([5, 7], FAST),
    },
    {7: {"barrier": "block"}},
    {21: restriction("no_left_turn", 11, 2, 13)},
)


@pytest.fixture
def imported(tmp_path):
    def run(content, name="town.osm", **options):
        content = content.xml() if isinstance(content, Map) else content
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return Run("importosm", **{"INPUT": str(tmp_path / name), "OUTPUT": TEMPORARY, **options})

    return run


def drive(roads, start, end, **options):
    ends = {"ORIGINS": points("from", [start]), "DESTINATIONS": points("to", [end])}
    (minutes,) = column(Run("traveltimes", **ends, NETWORK=roads, OUTPUT=TEMPORARY, **options)["OUTPUT"], "minutes")
    return minutes and round(minutes, 2)


def left_turn(roads, **options):
    return drive(roads, (0, 0), (1000, 1000), **options)


def zipped(content):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("readme.txt", "Roads")
        archive.writestr("maps/town.osm", content)
    return buffer.getvalue()


def repeated_without_tags(town):
    """As Overpass's `out body; >; out skel;`."""
    bare = Map(town.nodes, {way: (refs, {}) for way, (refs, _) in town.ways.items()})
    return town.xml().removesuffix("</osm>\n") + bare.xml().split("\n", 2)[2]


FORMS = {
    "pbf": Map.pbf,
    "json": Map.json,
    "out geom": lambda town: town.xml(geometry=True),
    "repeated": repeated_without_tags,
    "bz2": lambda town: bz2.compress(town.xml().encode()),
    "xz": lambda town: lzma.compress(town.xml().encode()),
    "gzipped pbf": lambda town: gzip.compress(town.pbf()),
    "zip": lambda town: zipped(town.xml()),
    "utf-16": lambda town: town.xml().encode("utf-16"),
    "mark": lambda town: town.xml().encode("utf-8-sig"),
    "json with a mark": lambda town: town.json().encode("utf-8-sig"),
}


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_roads_whatever_it_is_called(imported, form):
    plain, other = imported(JUNCTION)["OUTPUT"], imported(FORMS[form](JUNCTION), "interpreter")["OUTPUT"]
    assert (rows(other), shapes(other)) == (rows(plain), shapes(plain))
    assert column(other, "turn_bans")[0] == "no 11:f 13:b"
    assert column(other, "barrier")[-1] == "block"


@pytest.mark.parametrize(("class_speed", "speeds"), [(100, [120, 130]), (150, [120, 150])])
def test_a_motorway_with_no_limit_is_not_slower_than_one_with_a_limit(imported, class_speed, speeds):
    ways = {
        1: ([1, 2], {"highway": "motorway", "maxspeed": "120"}),
        2: ([2, 3], {"highway": "motorway", "maxspeed": "none"}),
    }
    assert column(imported(Map(BLOCK, ways), SPEEDS=["motorway", class_speed])["OUTPUT"], "speed_kmh") == speeds


@pytest.mark.parametrize("form", FORMS)
def test_a_file_that_is_cut_short_is_refused(imported, form):
    with pytest.raises(QgsProcessingException, match="cannot be read in full: it is cut short"):
        imported(FORMS[form](JUNCTION)[:-24])


@pytest.mark.parametrize("content", ["roads", "<html><body>Too many requests</body></html>", '{"type": "Feature"}'])
def test_another_kind_of_file_is_refused(imported, content):
    with pytest.raises(QgsProcessingException, match="not OpenStreetMap"):
        imported(content)


def test_the_pbf_reader_agrees_with_gdal_on_a_city(data):
    path = str(data / "porto_alegre" / "poa.osm.pbf")
    roads = Run("importosm", INPUT=path, OUTPUT=TEMPORARY)["OUTPUT"]
    ours = {row["osm_id"]: (row["name"], shape) for row, shape in zip(rows(roads), shapes(roads), strict=True)}
    cut = {row["osm_id"] for row in rows(roads) if row["barrier"]}
    dataset, compared = gdal.OpenEx(path, open_options=["USE_CUSTOM_INDEXING=NO"]), 0
    while feature := dataset.GetNextFeature(include_layer=False):
        if feature.GetDefnRef().GetName() == "lines" and feature["osm_id"] in ours and feature["osm_id"] not in cut:
            name, shape = ours[feature["osm_id"]]
            assert name == feature["name"]
            places = zip(shape.coords, feature.GetGeometryRef().GetPoints(), strict=True)
            assert max(abs(x - u) + abs(y - v) for (x, y), (u, v) in places) < 1e-7
            compared += 1
    assert compared > 11_000


def test_a_download_that_timed_out_is_named(imported):
    remark = "<remark> runtime error: Query timed out. </remark></osm>"
    assert "Query timed out" in imported(JUNCTION.xml().replace("</osm>", remark)).feedback.warnings[0]
    with pytest.raises(QgsProcessingException, match=r"incomplete.*out of memory"):
        imported('{"elements": [], "remark": "runtime error: out of memory"}')


@pytest.mark.parametrize("mark", ['action="delete"', 'visible="false"'])
def test_what_an_editor_deleted_is_gone(imported, mark):
    run = imported(JUNCTION.xml().replace('<relation id="21"', f'<relation id="21" {mark}'))
    assert left_turn(run["OUTPUT"]) == 2
    assert "deleted in an editor: 1" in run.log
    assert "15" not in column(imported(JUNCTION.xml().replace('id="15"', f'id="15" {mark}'))["OUTPUT"], "osm_id")


def test_the_newest_version_counts_in_either_order(imported):
    old, new = (
        f'<way id="99" version="{version}"><nd ref="1"/><nd ref="4"/><tag k="{key}" v="primary"/></way>'
        for version, key in ((1, "highway"), (2, "razed:highway"))
    )
    for ways in (old + new, new + old):
        assert left_turn(imported(JUNCTION.xml().replace("</osm>", ways + "</osm>"))["OUTPUT"]) == 4


def test_a_way_is_cut_where_its_nodes_are_missing(imported):
    nodes = {1: (0, 0), 2: (0, 1000), 3: (0, 5000), 4: (500, 5000), 5: (500, 1000), 6: (500, 0)}
    whole = Map(nodes, {1: ([1, 2, 3, 4, 5, 6], STREET), 2: ([3, 4], STREET)})
    assert drive(imported(whole)["OUTPUT"], (0, 0), (500, 0)) == 21
    clipped = replace(whole, nodes={node: nodes[node] for node in (1, 2, 5, 6)})
    for run in (imported(clipped), imported(clipped.pbf())):
        assert drive(run["OUTPUT"], (0, 0), (500, 0)) is None
        assert "cut where their nodes are missing from the file: 1 (OSM id 1)" in run.feedback.warnings[0]
        assert "left out because their nodes are missing from the file: 1 (OSM id 2)" in run.feedback.warnings[1]


@pytest.mark.parametrize(
    ("tags", "node", "options", "minutes"),
    [
        (STREET, {}, {}, 1),
        (STREET, {"barrier": "block"}, {}, 9),
        (STREET, {"barrier": "gate", "access": "private"}, {"INCLUDE_PRIVATE": True}, 1),
        ({**STREET, "maxwidth": "1.8"}, {}, {}, 9),
        ({**STREET, "maxwidth": "1.8"}, {}, {"VEHICLE_WIDTH": 0}, 1),
        ({**STREET, "maxheight": "2.5"}, {}, {"VEHICLE_HEIGHT": 3}, 9),
        ({**STREET, "smoothness": "impassable"}, {}, {}, 9),
        ({**STREET, "motor_vehicle:forward": "no"}, {}, {}, 9),
        ({**STREET, "maxspeed": "RU:urban"}, {}, {}, 0.5),
        ({"highway": "pedestrian", "emergency": "yes"}, {}, {}, 2),
        ({"highway": "footway", "motor_vehicle": "emergency"}, {}, {}, 2),
        ({"highway": "footway"}, {}, {}, 9),
        ({"highway": "steps", "emergency": "yes"}, {}, {}, 9),
        ({"highway": "construction", "emergency": "yes"}, {}, {}, 9),
    ],
)
def test_the_short_cut(imported, tags, node, options, minutes):
    town = Map(BLOCK, {1: ([1, 2, 3, 4], STREET), 2: ([1, 5, 4], tags)}, {5: node})
    assert drive(imported(town, **options)["OUTPUT"], (0, 0), (500, 0)) == minutes


def test_a_barrier_is_reached_from_both_sides_and_no_tolerance_opens_it(imported):
    town = Map(BLOCK, {1: ([1, 2, 3, 4], STREET), 2: ([1, 5], STREET), 3: ([5, 4], STREET)}, {5: {"barrier": "block"}})
    roads = imported(town)["OUTPUT"]
    assert [drive(roads, (0, 0), (x, 0), TOLERANCE=10) for x in (200, 300)] == [0.4, 9.4]


@pytest.mark.parametrize(("tags", "minutes"), [({"tunnel": "yes"}, 16), ({"bridge": "viaduct"}, 16), ({}, 2.06)])
def test_nobody_joins_a_road_from_above_or_below(imported, tags, minutes):
    nodes = {1: (0, 0), 2: (1000, 0), 3: (3000, 0), 4: (0, 3000), 5: (2000, 3000), 6: (2000, 60)}
    roads = imported(Map(nodes, {1: ([1, 2], FAST), 2: ([2, 3], FAST | tags), 3: ([1, 4, 5, 6], STREET)}))["OUTPUT"]
    assert drive(roads, (0, 0), (2000, 20)) == minutes
    # A crash on a bridge is reached along it, and a house right above a tunnel is not.
    assert drive(roads, (0, 0), (2000, 0)) == (16.06 if "tunnel" in tags else 2)


@pytest.mark.parametrize(
    ("tags", "options", "minutes"),
    [
        ({"duration": "00:20", "motor_vehicle": "yes"}, {}, 21.4),
        ({"motorcar": "yes"}, {}, 5),
        ({"duration": "00:20"}, {"USE_FERRIES": False}, None),
        ({"duration": "00:20", "foot": "yes"}, {}, None),
        ({"duration": "00:20", "motor_vehicle": "no"}, {}, None),
    ],
)
def test_an_island_is_reached_by_its_car_ferry_or_not_at_all(imported, tags, options, minutes):
    nodes = {1: (0, 0), 2: (1000, 0), 3: (20_000, 0), 4: (1000, 600), 5: (1000, 1000), 6: (3000, 1000)}
    ways = {1: ([1, 2, 3], FAST), 2: ([2, 4], {"route": "ferry", **tags}), 3: ([4, 5, 6], STREET)}
    roads = imported(Map(nodes, ways), **options)["OUTPUT"]
    assert drive(roads, (0, 0), (1000, 800)) == minutes
    (area,) = shapes(
        Run("isochrones", SITES=points("s", [(0, 0)]), NETWORK=roads, MINUTES="4", OUTPUT=TEMPORARY)["OUTPUT"]
    )
    assert not area.intersects(shapes(points("home", [(1000, 800)]))[0])


@pytest.mark.parametrize(
    ("relation", "minutes", "log"),
    [
        (restriction("no_left_turn", 11, 2, 13), 4, "imported: 1"),
        (restriction("only_straight_on", 11, 2, 12), 4, "imported: 1"),
        (restriction("", 11, 2, 13, **{"restriction:motorcar": "no_left_turn"}), 4, "imported: 1"),
        (restriction("no_left_turn", 11, 2, 13, **{"except": "psv;bicycle"}), 4, "imported: 1"),
        (restriction("no_left_turn", 11, 2, 13, **{"except": "psv; emergency"}), 2, "other vehicles"),
        (restriction("", 11, 2, 13, **{"restriction:hgv": "no_left_turn"}), 2, "other vehicles"),
        (restriction("", 11, 2, 13, **{"restriction:conditional": "no_left_turn @ (7:00-9:00)"}), 2, "only at times"),
        (restriction("only_straight_on", 11, 2, 99), 2, "was not imported: 1 (OSM id 21)"),
        (restriction("no_left_turn", 11, 5, 13), 2, "no clear turn: 1 (OSM id 21)"),
    ],
)
def test_turn_restrictions(imported, relation, minutes, log):
    run = imported(replace(JUNCTION, relations={21: relation}))
    assert left_turn(run["OUTPUT"]) == minutes
    assert log in run.log
    assert left_turn(run["OUTPUT"], IGNORE_TURN_BANS=True) == 2


def test_a_restriction_over_ways_binds_only_those_who_came_by_its_first(imported):
    relations = {**JUNCTION.relations, 22: restriction("no_u_turn", 11, [12], 14)}
    roads = imported(replace(JUNCTION, relations=relations))["OUTPUT"]
    assert drive(roads, (0, 0), (1900, 1000)) == 5.1
    assert drive(roads, (1000, -100), (1900, 1000), CLOSURES=points("shut", [(1000, 500)])) == 2.2


def test_a_restriction_on_a_way_that_runs_through_the_junction(imported):
    ways = {11: ([1, 2, 3, 5], FAST), 13: ([4, 2], FAST), 14: ([5, 4], FAST)}
    roads = imported(replace(JUNCTION, ways=ways))["OUTPUT"]
    assert (left_turn(roads), drive(roads, (1500, 0), (1000, 500))) == (4, 1)


def test_bans_outlast_formats_reprojecting_clipping_and_splitting(imported, tmp_path):
    town = replace(JUNCTION, ways={**JUNCTION.ways, 11: ([1, 2], {**FAST, "name": "ñ" * 255})})
    for ending in ("gpkg", "shp", "geojson"):
        imported(town, OUTPUT=str(tmp_path / f"roads.{ending}"))
        assert left_turn(str(tmp_path / f"roads.{ending}")) == 4
    roads = QgsVectorLayer(str(tmp_path / "roads.shp"))
    assert left_turn(reprojected(roads, "EPSG:32631")) == 4
    frame = boxes("frame", [(-100, -3000, 2500, 2000)])
    assert left_turn(Run("native:clip", INPUT=roads, OVERLAY=frame, OUTPUT=TEMPORARY)["OUTPUT"]) == 4
    knife = lines("knife", [[(500, -100), (500, 500), (1500, 500)]])
    assert left_turn(Run("native:splitwithlines", INPUT=roads, LINES=knife, OUTPUT=TEMPORARY)["OUTPUT"]) == 4
    roads.setSubsetString("osm_id <> '13'")
    ends = {"ORIGINS": points("from", [(0, 0)]), "DESTINATIONS": points("to", [(0, 0)])}
    assert "clipped away or no longer meet: 1" in Run("traveltimes", **ends, NETWORK=roads, OUTPUT=TEMPORARY).log


def test_more_bans_than_a_shapefiles_text_holds(imported, tmp_path):
    first, arms = 1_000_000_000, range(1, 21)
    nodes = {100: (0, 0), 101: (1000, 0), **{arm: (2000, 200 * arm) for arm in arms}}
    ways = {first: ([100, 101], FAST), **{first + arm: ([101, arm], {**FAST, "oneway": "yes"}) for arm in arms}}
    relations = {arm: restriction("no_left_turn", first, 101, first + arm) for arm in arms[1:]}
    imported(Map(nodes, ways, {}, relations), OUTPUT=(roads := str(tmp_path / "roads.shp")))
    ends = {"ORIGINS": points("from", [(0, 0)]), "DESTINATIONS": points("to", [nodes[arm] for arm in arms])}
    minutes = column(Run("traveltimes", **ends, NETWORK=roads, OUTPUT=TEMPORARY)["OUTPUT"], "minutes")
    assert [time is not None for time in minutes] == [True] + [False] * 19


def test_isochrones_and_the_simulation_honour_bans(imported):
    roads, station, home = imported(JUNCTION)["OUTPUT"], points("s", [(0, 0)]), points("home", [(1000, 900)])
    for ignore in (False, True):
        travel = {"NETWORK": roads, "IGNORE_TURN_BANS": ignore, "OUTPUT": TEMPORARY}
        (area,) = shapes(Run("isochrones", SITES=station, MINUTES="3", **travel)["OUTPUT"])
        assert area.contains(shapes(home)[0]) == ignore
        calls = points("calls", [(1000, 900)] * 2, time=["2026-01-05 08:00", "2026-01-05 18:00"])
        run = Run(
            "simulate",
            BASES=station,
            CALLS=calls,
            CALL_TIME_FIELD="time",
            DELAY=0,
            TRANSPORT_SHARE=0,
            MAX_MINUTES=8,
            OUTPUT_CALLS=TEMPORARY,
            **travel,
        )
        assert column(run["OUTPUT_CALLS"], "response")[:2] == pytest.approx([1.9 if ignore else 4.1] * 2, abs=0.01)


def test_a_layer_of_a_later_format_is_refused():
    roads = lines("roads", [[(0, 0), (1000, 1000)]], speed_kmh=[50.0], direction=["both"], rp_format=[3])
    with pytest.raises(QgsProcessingException, match="a newer version"):
        left_turn(roads)


def test_cancelling_leaves_no_layer(imported, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        imported(JUNCTION.pbf(), feedback=Feedback(cancel_at=1), OUTPUT=str(tmp_path / "roads.gpkg"))
    assert not (tmp_path / "roads.gpkg").exists()
