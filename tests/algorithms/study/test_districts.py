import itertools

import numpy as np
import pytest
import shapely
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, boxes, column, layer, lines, points, rows, shapes
from support.roads import lonlat

OUTPUTS = dict.fromkeys(("OUTPUT", "OUTPUT_CARDS", "OUTPUT_COVERAGE", "OUTPUT_ROADS"), TEMPORARY)


def assert_a_partition(districts):
    whole = shapely.union_all(districts)
    assert all(shapely.is_valid(districts))
    assert (whole.geom_type, len(whole.interiors)) == ("Polygon", 0)
    assert all(a.intersection(b).area < 1e-9 * whole.area for a, b in itertools.combinations(districts, 2))


def first_due(run, places):
    found = shapely.STRtree(shapes(run["OUTPUT"])).query(shapely.points(lonlat(places)), "intersects")
    return np.array(column(run["OUTPUT"], "site_id"))[found[1][np.argsort(found[0])]].tolist()


@pytest.fixture
def street():
    """The western 6 km take a minute each, and the eastern 4 km two."""
    roads = lines("roads", [[(0, 0), (6000, 0)], [(6000, 0), (10_000, 0)]], kmh=[60, 30])
    sites = points("stations", [(0, 0), (10_000, 0)], name=["West", "East"])
    return {"SITES": sites, "SITE_ID_FIELD": "name", "NETWORK": roads, "SPEED_FIELD": "kmh"}


def test_the_boundary_is_where_the_minutes_are_equal(street):
    run = Run("districts", **street, **OUTPUTS)
    assert first_due(run, [(6450, 200), (6550, -200)]) == ["West", "East"]
    assert_a_partition(shapes(run["OUTPUT"]))
    cards = [(row["box_id"], row["rank"], row["site_id"]) for row in rows(run["OUTPUT_CARDS"])]
    assert cards == [("West", 1, "West"), ("West", 2, "East"), ("East", 1, "East"), ("East", 2, "West")]


def test_road_coverage_is_by_distance_and_not_by_time(street):
    run = Run("districts", **street, DISTANCES="2, 4.5", **OUTPUTS)
    table = {
        (row["site_id"], row["limit_km"]): (row["road_km"], row["within_pct"]) for row in rows(run["OUTPUT_COVERAGE"])
    }
    assert table[None, 2] == pytest.approx((10, 40), abs=0.5)
    assert table["West", 4.5] == pytest.approx((5, 90), abs=0.9)
    drawn = dict.fromkeys((2, 4.5, None), 0)
    for limit, line in zip(column(run["OUTPUT_ROADS"], "limit_km"), shapes(run["OUTPUT_ROADS"]), strict=True):
        drawn[limit] += line.length * 111.32
    assert drawn == pytest.approx({2: 4, 4.5: 5, None: 1}, abs=0.05)


@pytest.mark.parametrize("seed", range(4))
def test_districts_and_cards_agree_with_the_travel_times(seed):
    rng, ticks = np.random.default_rng(seed), range(0, 5001, 500)
    paths = [[(x, y), (x + 500, y)] for x in ticks[:-1] for y in ticks]
    paths += [[(y, x) for x, y in path] for path in paths]
    roads = lines(
        "roads",
        paths,
        kmh=rng.choice([20, 50, 80], len(paths)),
        way=rng.choice(["both", "both", "both", "forward"], len(paths)),
    )
    places = rng.uniform(0, 5000, (150, 2))
    shared = {"SITES": points("stations", rng.uniform(0, 5000, (6, 2)).tolist()), "NETWORK": roads}
    shared |= {"SPEED_FIELD": "kmh", "DIRECTION_FIELD": "way", "DELAY": 1}
    run = Run("districts", **shared, BOXES=points("boxes", places.tolist()), DEPTH=3, **OUTPUTS)
    plan = Run("evaluate", **shared, DEMAND=points("p", places.tolist()), MAX_MINUTES=5, OUTPUT_DEMAND=TEMPORARY)
    assert_a_partition(shapes(run["OUTPUT"]))
    nearest, cards = column(plan["OUTPUT_DEMAND"], "site_id"), rows(run["OUTPUT_CARDS"])
    assert np.mean(np.array(first_due(run, places)) == nearest) > 0.96
    assert [row["site_id"] for row in cards[::3]] == nearest
    assert [row["minutes"] for row in cards[::3]] == pytest.approx(column(plan["OUTPUT_DEMAND"], "minutes"))
    assert (np.diff(np.reshape([row["minutes"] for row in cards], (-1, 3))) >= 0).all()


def test_straight_lines_divide_the_study_area_midway(street):
    area = boxes("town", [(-1000, -2000, 12_000, 2000)])
    run = Run("districts", SITES=street["SITES"], STUDY_AREA=area, **OUTPUTS)
    assert column(run["OUTPUT"], "area_km2") == pytest.approx([24, 28], rel=0.01)
    assert run["OUTPUT_COVERAGE"].featureCount() == 0


def test_land_and_boxes_without_a_route_are_given_to_nobody(street):
    street["NETWORK"] = lines("roads", [[(0, 0), (10_000, 0)], [(0, 6000), (9000, 6000)]], kmh=[60, 60])
    run = Run("districts", **street, BOXES=points("boxes", [(100, 0), (100, 6000)]), **OUTPUTS)
    assert first_due(run, [(100, 2000), (100, 4000)]) == ["West", None]
    assert rows(run["OUTPUT_CARDS"])[-1] == {"box_id": "2", "rank": 1, "site_id": None, "minutes": None, "name": None}
    assert_a_partition(shapes(run["OUTPUT"]))


def test_a_station_that_is_first_nowhere_keeps_its_row(street):
    street["SITES"] = points("stations", [(0, 0), (0, 0)], name=["Old", "Annex"])
    run = Run("districts", **street, OUTPUT=TEMPORARY)
    assert [shape is None for shape in shapes(run["OUTPUT"])] == [False, True]
    assert "first due nowhere" in run.feedback.warnings[0]


def test_a_matrix_gives_whole_boxes(street):
    matrix = layer("m", from_id=["West"] * 3 + ["East"] * 3, to_id=list("123123"), minutes=[1.0, 9, 2, 5, 3, 4])
    given = {"SITES": street["SITES"], "SITE_ID_FIELD": "name", "MATRIX": matrix}
    run = Run(
        "districts", **given, BOXES=boxes("b", [(1000 * k, 0, 1000 * k + 1000, 1000) for k in range(3)]), **OUTPUTS
    )
    assert column(run["OUTPUT"], "area_km2") == pytest.approx([2, 1], rel=0.01)
    with pytest.raises(QgsProcessingException, match="Set BOXES"):
        Run("districts", **given, **OUTPUTS)


def test_a_study_gives_the_stations_and_its_areas_as_boxes(study):
    cards = rows(Run("districts", STUDY=study, DEPTH=1, **OUTPUTS)["OUTPUT_CARDS"])
    assert [(row["site_id"], round(row["minutes"], 2)) for row in cards] == [("Mill", 3.75), ("Mill", 11)]
