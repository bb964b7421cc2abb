import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.layers import TEMPORARY, Run, column, lines, points, reprojected, shapes
from support.roads import METRES_PER_DEGREE


def draw(roads, minutes="3", site=(0, 0), **options):
    run = Run(
        "isochrones",
        SITES=points("bases", [site]),
        NETWORK=roads,
        SPEED=60,
        MINUTES=minutes,
        **options,
        OUTPUT=TEMPORARY,
    )
    return [shape and shapely.transform(shape, lambda xy: xy * METRES_PER_DEGREE) for shape in shapes(run["OUTPUT"])]


def holds(shape, *places):
    return [bool(shapely.intersects_xy(shape, *place)) for place in places]


def test_a_road_is_cut_where_the_time_runs_out():
    (shape,) = draw(lines("roads", [[(-9000, 0), (9000, 0)]]))
    assert shape.bounds == pytest.approx((-3000, -300, 3000, 300), abs=45)
    # 200 m from the road takes 0.6 minutes at the access speed.
    assert holds(shape, (2300, 200), (2500, 200)) == [True, False]


def test_one_way_streets_are_honoured():
    (shape,) = draw(lines("roads", [[(-9000, 0), (9000, 0)]]), DEFAULT_DIRECTION=1, ACCESS_SPEED=0)
    assert shape.bounds[::2] == pytest.approx((0, 3000), abs=15)


def test_a_harbour_is_not_bridged_even_when_both_shores_are_reached():
    (shape,) = draw(lines("roads", [[(4000, 0), (0, 0), (0, 900), (4000, 900)]]), "10")
    assert holds(shape, (3000, 0), (3000, 900), (3000, 450)) == [True, True, False]


def test_a_near_shore_that_is_far_by_road_stays_out():
    (shape,) = draw(lines("roads", [[(0, 0), (9000, 0), (9000, 200), (0, 200)]]))
    assert holds(shape, (1000, 60), (1000, 200)) == [True, False]


def test_a_large_pocket_stays_a_hole_but_a_block_is_filled():
    ring = [[(0, 0), (size, 0), (size, size), (0, size), (0, 0)] for size in (3000, -900)]
    (shape,) = draw(lines("roads", ring), "10")
    assert holds(shape, (1500, 1500), (-450, -450)) == [False, True]


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32626"])
def test_ranges_are_valid_and_nested(root, crs):
    town = root / "resources" / "demo"
    roads = Run("importosm", INPUT=str(town / "town.osm"), OUTPUT=TEMPORARY)["OUTPUT"]
    sites = reprojected(str(town / "stations.geojson"), crs)
    run = Run(
        "isochrones", SITES=sites, SITE_ID_FIELD="name", NETWORK=roads, MINUTES="1; 2,5; 2,6; 30", OUTPUT=TEMPORARY
    )
    assert column(run["OUTPUT"], "minutes")[::4] == [30, 2.6, 2.5, 1]
    assert run["OUTPUT"].crs().authid() == crs
    drawn = np.array(shapes(run["OUTPUT"])).reshape(4, 4)
    assert shapely.is_valid(drawn).all()
    assert shapely.contains(drawn[:-1], drawn[1:]).all()


def test_a_site_off_the_roads_keeps_its_row():
    assert draw(lines("roads", [[(0, 0), (900, 0)]]), site=(0, 5000)) == [None]


@pytest.mark.parametrize("minutes", ["seven", "0", "5, -1"])
def test_bad_minutes(minutes):
    with pytest.raises(QgsProcessingException, match=r"\(MINUTES\) must be numbers above 0"):
        draw(lines("roads", [[(0, 0), (900, 0)]]), minutes)


def test_auckland_polygons_agree_with_routed_times(data):
    city = f"{data}/auckland/auckland.gpkg|layername="
    roads = {"NETWORK": f"{data}/auckland/auckland_arcs.gpkg", "MINUTES_FIELD": "minutes", "DEFAULT_DIRECTION": 1}
    drawn = shapes(Run("isochrones", SITES=city + "stations", **roads, OUTPUT=TEMPORARY)["OUTPUT"])
    ends = {"ORIGINS": city + "stations", "DESTINATIONS": city + "demand"}
    routed = np.array(
        column(Run("traveltimes", **ends, **roads, OUTPUT=TEMPORARY)["OUTPUT"], "minutes"), float
    ).reshape(14, -1)
    snapped = Run(
        "evaluate",
        DEMAND=city + "demand",
        SITES=city + "stations",
        **roads,
        MAX_MINUTES=7,
        SNAP_LIMIT=300,
        OUTPUT_DEMAND=TEMPORARY,
    )
    near = ~np.isnan(np.array(column(snapped["OUTPUT_DEMAND"], "minutes"), float))
    demand = QgsVectorLayer(city + "demand")
    people, xy = np.array(column(demand, "population"))[near], shapely.get_coordinates(shapes(demand))[near]
    inside, in_time = np.array([shapely.intersects_xy(shape, *xy.T) for shape in drawn]), routed[:, near] <= 7

    # Counting only those whom either method puts inside is the stricter test: the far side of town always agrees.
    each = ((inside & in_time) @ people) / ((inside | in_time) @ people)
    together = np.average(inside.any(axis=0) == in_time.any(axis=0), weights=people)
    print(f"Agreement: {together:.2%} for all stations together, {each.min():.2%} for the worst alone")
    assert min(together, each.min()) >= 0.97
