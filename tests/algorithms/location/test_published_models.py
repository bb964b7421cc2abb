"""The four published models, as the toolbox offers them. Their mathematics is tested under core/."""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.layers import PLAN_LAYERS, TEMPORARY, Run, column, layer, lines, points, rows, shapes
from support.roads import lonlat


def test_biobjective_gives_a_plan_a_front_and_its_chart(village, tmp_path):
    page = tmp_path / "report.html"
    options = {"FACILITIES": 2, "MAX_MINUTES": 2, "MIN_SHARE": 0.6, "STEPS": 7}
    run = Run("biobjective", **village, **options, **PLAN_LAYERS, OUTPUT_FRONT=TEMPORARY, REPORT=str(page))
    assert (run["STATUS"], run["OBJECTIVE"]) == ("optimal", pytest.approx(1))
    assert column(run["OUTPUT_DEMAND"], "site_id") == ["west", None, "mid", None]
    front = [
        (row["covered"], round(row["total_min"], 4), row["sites"], row["chosen"]) for row in rows(run["OUTPUT_FRONT"])
    ]
    assert front == [(10, 0, "west", 0), (50, 1, "west;mid", 1), (70, 2, "west;mid", 0)]
    assert 'alt="What more coverage costs"' in page.read_text("utf-8")
    with pytest.raises(QgsProcessingException, match=r"93\.3% can. Set MIN_SHARE to 0\.9333"):
        Run("biobjective", **village, **{**options, "MIN_SHARE": 1})


def test_sweep_gives_a_row_and_its_sites_for_each_case(village, tmp_path):
    village["DEMAND"] = Run(
        "native:fieldcalculator", INPUT=village["DEMAND"], FIELD_NAME="hurt", FORMULA="people < 15", OUTPUT=TEMPORARY
    )["OUTPUT"]
    Run("native:dropmzvalues", INPUT=village["SITES"], OUTPUT=str(tmp_path / "lots.gpkg"))
    village["SITES"] = str(tmp_path / "lots.gpkg")
    outputs = {
        "OUTPUT_TABLE": TEMPORARY,
        "OUTPUT_SITES": str(tmp_path / "sites.gpkg"),
        "REPORT": str(tmp_path / "r.html"),
    }
    run = Run("sweep", **village, STANDARDS="2, 5.5", FACILITIES=2, SUBSET_FIELD="hurt", **outputs)
    table = [(row["standard"], row["facilities"], row["covered"], row["subset"]) for row in rows(run["OUTPUT_TABLE"])]
    assert table == [(2, 1, 40, 0), (2, 2, 70, 1), (5.5, 1, 70, 1), (5.5, 2, 75, 2)]
    sites = [(row["row"], row["name"]) for row in rows(QgsVectorLayer(outputs["OUTPUT_SITES"]))]
    assert sites == [(1, "mid"), (2, "west"), (2, "mid"), (3, "mid"), (4, "west"), (4, "east")]
    assert run["STATUS"] == "optimal"


def kinds(**change):
    return layer(
        "kinds",
        **{
            "category": ["post", "main"],
            "cost": [1, 10],
            "standard": [1.5, 12.5],
            "sites": [None, "east; west"],
            **change,
        },
    )


@pytest.mark.parametrize(
    ("options", "objective", "sites"),
    [
        (lambda: {"MAX_MINUTES": 7.5}, 1, ["mid"]),
        (lambda: {"COST_FIELD": "price", "OPERATING_COST_FIELD": "keep", "TRAVEL_COST": 0.01}, 1 + 2.05, ["mid"]),
        (
            lambda: {
                "COST_FIELD": "price",
                "INTERACTIONS": layer("i", site_id=["east"], other_id=["mid"], cost=[-2.5]),
            },
            0.5,
            ["mid", "east"],
        ),
        (lambda: {"CRITERION": 1, "COST_FIELD": "price", "BUDGET": 6}, 95 / 75, ["west", "mid"]),
        (lambda: {"CRITERION": 2, "FACILITIES": 1, "MAX_MINUTES": 5.5}, 5, ["mid"]),
        (lambda: {"CRITERION": 2, "FACILITIES": 1, "MAX_MINUTES": 5.5, "RELIABILITY": 0.9}, 15, ["mid"]),
        (
            lambda: {
                "CRITERION": 3,
                "NUISANCE": layer("n", site_id=["west", "mid", "east"], demand_id=list("aab"), nuisance=[2, 3, 4]),
            },
            2,
            ["west"],
        ),
        (lambda: {"CRITERION": 4, "FACILITIES": 1, "LOAD_COST_FIELD": "price"}, 40, ["mid"]),
        (lambda: {"CRITERION": 5, "SECOND_CRITERION": 0, "MIN_LOAD_FIELD": "beds"}, 5, ["west", "east"]),
        (lambda: {"CRITERION": 6, "NUISANCE_FIELD": "price"}, 0.25, ["mid"]),
        (lambda: {"CATEGORIES": kinds()}, 3, ["west", "mid", "east"]),
        (lambda: {"CATEGORIES": kinds(standard=[7.5, 11.5]), "SERVICE_LEVELS": True}, 11, ["mid", "east"]),
    ],
)
def test_fire_stations_worked_by_hand(village, options, objective, sites):
    run = Run("firestations", **village, **options(), **PLAN_LAYERS)
    assert (run["STATUS"], run["OBJECTIVE"]) == ("optimal", pytest.approx(objective))
    assert column(run["OUTPUT_SITES"], "site_id") == sites


def test_hazard_from_several_fields_and_backup_for_chosen_cells(tmp_path):
    cells = points("cells", [(0, 0), (1000, 0), (9000, 0)], forest=[1, 0, 0], industry=[0, 0, 2], need=[2, None, None])
    hazard = {"HAZARD_FIELDS": ["industry", "forest"], "HAZARD_FACTORS": "3, 2", "COVER_COUNT_FIELD": "need"}
    run = Run(
        "firestations",
        DEMAND=cells,
        **hazard,
        CRITERION=2,
        FACILITIES=2,
        MAX_MINUTES=3,
        REPORT=str(tmp_path / "r.html"),
    )
    assert (run["OBJECTIVE"], run["TOTAL_COST"]) == (6, 2)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (lambda: {"CRITERION": 2}, "Set MAX_MINUTES"),
        (lambda: {"SECOND_CRITERION": 6}, "NUISANCE or NUISANCE_FIELD"),
        (
            lambda: {"CATEGORIES": kinds(sites=[None, "north"])},
            r"'kinds', field 'sites', feature 2 .*'north' is not an id",
        ),
        (lambda: {"INTERACTIONS": layer("i", a=[1])}, "needs the fields site_id, other_id, cost"),
        (
            lambda: {"FACILITIES": 1, "CAPACITY_FIELD": "beds", "BUDGET": 99},
            r"conflict: the number of stations, 1 .*; the capacity",
        ),
    ],
)
def test_fire_station_mistakes(village, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        Run("firestations", **village, **options())


@pytest.mark.parametrize("method", [0, 1])
def test_bilevel_splits_zones_and_counts_vehicles(village, tmp_path, method):
    options = {
        "COST_FIELD": "price",
        "CAPACITY_FIELD": "beds",
        "MIN_SHARE": 0.8,
        "CALLS_PER_VEHICLE": 20,
        "METHOD": method,
    }
    outputs = {"OUTPUT_SHARES": TEMPORARY, "REPORT": str(tmp_path / "r.html"), **PLAN_LAYERS}
    run = Run("bilevel", **village, FACILITIES=2, MAX_MINUTES=6, **options, **outputs)
    assert (run["STATUS"], run["OBJECTIVE"], run["COVERED_SHARE"]) == ("optimal", 3, pytest.approx(0.8))
    assert [(row["site_id"], row["vehicles"]) for row in rows(run["OUTPUT_SITES"])] == [("mid", 2), ("east", 1)]
    shares = {(row["demand_id"], row["site_id"]): row["share"] for row in rows(run["OUTPUT_SHARES"])}
    assert shares == pytest.approx(
        {("a", "mid"): 0.8, ("b", "mid"): 0.8, ("c", "mid"): 0.4, ("c", "east"): 0.4, ("d", "east"): 0.8}
    )
    assert ("Benders round 1" in run.log) == (method == 0)


def test_a_speed_factor_lets_a_far_base_compete(village):
    run = Run(
        "bilevel", **village, FACILITIES=1, MAX_MINUTES=4, DELAY=1, SPEED_FACTOR_FIELD="price", OUTPUT_SITES=TEMPORARY
    )
    assert (column(run["OUTPUT_SITES"], "site_id"), run["WORST_MINUTES"]) == (["west"], pytest.approx(1 + 12 / 5))


def test_the_shipped_highway_table(published, tmp_path):
    table = {"NODES": str(published / "mexico_queretaro.csv"), "NODE_ID_FIELD": "node"}
    table |= {
        "FORWARD_FIELD": "forward_km",
        "BACKWARD_FIELD": "backward_km",
        "OUTPUT_SITES": TEMPORARY,
        "OUTPUT_ARCS": TEMPORARY,
    }
    by_hand = Run("highway", **table, MAX_MINUTES=20.1, METHOD=1, REPORT=str(tmp_path / "r.html"))
    assert [(row["site_id"], row["round"]) for row in rows(by_hand["OUTPUT_SITES"])] == [
        ("8", 1),
        ("9", 2),
        ("4", 2),
        ("16", 3),
        ("20", 4),
    ]
    assert (by_hand["STATUS"], by_hand["BOUND"]) == ("heuristic", None)
    assert sum(column(by_hand["OUTPUT_ARCS"], "length_km")) == pytest.approx(338.29)
    exact = Run("highway", **table, MAX_MINUTES=22.2)
    assert (exact["STATUS"], exact["SITE_COUNT"], exact["WORST_MINUTES"]) == ("optimal", 4, pytest.approx(20.25))


BENT = [[(6000, 4000), (6000, 0)], [(0, 0), (6000, 0)]]


@pytest.mark.parametrize(
    "nodes",
    [
        lambda: points("turns", [(6010, 4000), (0, 5), (4000, -5)], name=list("cab")),
        lambda: layer("turns", name=list("cab"), km=["53+000", "43+000", "Km 47+000"]),
    ],
    ids=["points", "chainage"],
)
def test_arcs_follow_the_road_line_in_each_direction(nodes):
    road = lines("road", BENT[::-1])
    run = Run(
        "highway",
        NODES=nodes(),
        NODE_ID_FIELD="name",
        ROAD=road,
        SPEED=60,
        FACILITIES=1,
        OUTPUT_ARCS=TEMPORARY,
        OUTPUT_SITES=TEMPORARY,
    )
    arcs = {(row["from_id"], row["to_id"], row["direction"]): row["minutes"] for row in rows(run["OUTPUT_ARCS"])}
    expected = {
        ("a", "b", "forward"): 8,
        ("b", "c", "forward"): 6,
        ("b", "a", "backward"): 4,
        ("c", "b", "backward"): 12,
    }
    assert arcs == pytest.approx(expected, abs=1e-3)
    assert list(shapes(run["OUTPUT_ARCS"])[3].coords) == [
        pytest.approx(p, abs=1e-7) for p in lonlat([(6000, 4000), (6000, 0), (4000, 0)])
    ]
    assert shapes(run["OUTPUT_SITES"])[0].coords[0] == pytest.approx(lonlat((4000, 0)), abs=1e-7)


def test_two_stations_share_a_stretch_anywhere_on_an_undivided_road():
    run = Run(
        "highway",
        NODES=layer("ends", km=[10, 30]),
        ROAD_TYPE=2,
        ANYWHERE=True,
        SPEED=60,
        MAX_MINUTES=6,
        OUTPUT_SITES=TEMPORARY,
        OUTPUT_ARCS=TEMPORARY,
    )
    assert column(run["OUTPUT_SITES"], "site_id") == ["km 15.000", "km 25.000"]
    assert (run["MEAN_MINUTES"], run["WORST_MINUTES"]) == pytest.approx((2.5, 5))


@pytest.mark.parametrize(
    ("columns", "options", "message"),
    [
        ({"km": ["1", "two"]}, {}, "feature 2: 'two' is not a number"),
        ({"km": [5, 5]}, {}, "features 1, 2: two nodes are at the same km"),
        ({"km": [9, 5], "length": [None, 4]}, {"FORWARD_FIELD": "length"}, "row of its higher km"),
        ({"at": [1, 2]}, {}, r"\(KM_FIELD\) to one of: at"),
        ({"km": [1, 2]}, {"ANYWHERE": True}, "Turn off ANYWHERE"),
        ({"km": [1, 2]}, {"MAX_MINUTES": None}, "Set the response standard"),
    ],
)
def test_highway_mistakes(columns, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        Run("highway", **{"NODES": layer("turns", **columns), "MAX_MINUTES": 9, **options})


def test_the_report_leads_with_the_share_within_reach(tmp_path):
    homes = points("homes", [(1000, 0), (2000, 0), (9000, 0)], n=[10, 60, 30])
    given = {"DEMAND": homes, "WEIGHT_FIELD": "n", "SITES": points("sites", [(0, 0)]), "SPEED": 60, "MAX_MINUTES": 3}
    outputs = {"OUTPUT_FRONT": TEMPORARY, "REPORT": str(tmp_path / "r.html")}
    run = Run("biobjective", **given, FACILITIES=1, MIN_SHARE=0.1, COMPLETE_FRONT=True, **outputs)
    assert [run[key] for key in ("COVERED_SHARE", "REACH_SHARE", "REACH_MEAN_MINUTES")] == pytest.approx([0.1, 0.7, 4])
    front = [(row["cover_pct"], row["reach_pct"]) for row in rows(run["OUTPUT_FRONT"])]
    assert front == [pytest.approx((share, 70)) for share in (10, 60, 70)]
    page = (tmp_path / "r.html").read_text("utf-8")
    assert "1 station reaches 70.0% of the demand within 3 minutes. The mean response is 4 minutes" in page
    assert "The front is complete." in page


def cells(**fields):
    """One site at each end of a bent road. The middle cell is 3 km from the east one in a line, and 9 by road."""
    road = lines("road", [[(0, 0), (5000, 0), (5000, 3000), (8000, 3000), (8000, 0)]])
    given = {"DEMAND": points("cells", [(1000, 0), (5000, 0), (8000, 1000)], code=list("abc"), **fields)}
    given |= {"SITES": points("sites", [(0, 0), (8000, 0)], name=["W", "E"], cost=[5, 3]), "COST_FIELD": "cost"}
    return given | {"DEMAND_ID_FIELD": "code", "SITE_ID_FIELD": "name", "NETWORK": road, "SPEED": 60, **PLAN_LAYERS}


@pytest.mark.parametrize(
    ("own", "parameter", "sites"),
    [
        ([None, None, None], "STANDARD_FIELD", ["E"]),
        ([None, 6, None], "STANDARD_FIELD", ["W"]),
        ([2, None, 2], "STANDARD_FIELD", ["W", "E"]),
        ([None, 6, None], "DISTANCE_FIELD", ["W"]),
        ([0.99, None, None], "RELIABILITY_FIELD", ["W"]),
    ],
)
def test_limits_for_each_cell(own, parameter, sites):
    run = Run("firestations", **cells(own=own), **{parameter: "own"}, MAX_MINUTES=14)
    assert (column(run["OUTPUT_SITES"], "site_id"), run["COVERED_SHARE"]) == (sites, 1)


def test_a_cell_beyond_its_own_limit_is_named_or_left_out():
    given = cells(own=[None, 2, None]) | {"STANDARD_FIELD": "own", "MAX_MINUTES": 14}
    with pytest.raises(QgsProcessingException, match=r"their own limits.*id b.*SKIP_UNREACHABLE"):
        Run("firestations", **given)
    run = Run("firestations", **given, SKIP_UNREACHABLE=True)
    assert (column(run["OUTPUT_DEMAND"], "site_id"), run["OBJECTIVE"]) == (["E", None, "E"], 3)
    with pytest.raises(QgsProcessingException, match=r"own.*Write 0\.9"):
        Run("firestations", **cells(own=[90, None, None]), RELIABILITY_FIELD="own", MAX_MINUTES=14)


def test_a_cost_for_each_pair_and_the_tradeoff(tmp_path):
    costs = layer("costs", site_id=["E", "W"], demand_id=["a", "a"], cost=[4, 1])
    outputs = {"OUTPUT_FRONT": TEMPORARY, "REPORT": str(tmp_path / "r.html")}
    run = Run("firestations", **cells(), PAIR_COSTS=costs, SECOND_CRITERION=5, **outputs)
    front = [(row["sites"], row["first"], round(row["second"])) for row in rows(run["OUTPUT_FRONT"])]
    assert front == [("W", 6, 13), ("W;E", 9, 5)]
    assert "Trade-off between the two criteria" in (tmp_path / "r.html").read_text("utf-8")


def test_two_levels_leave_out_what_no_base_reaches_and_buy_whole_vehicles():
    types = layer("types", type=["van", "bike"], calls=[10, 3], cost=[7, 3])
    given = cells(n=[12, 50, 19]) | {"WEIGHT_FIELD": "n", "MAX_MINUTES": 2, "FACILITIES": 2, "MIN_SHARE": 1}
    run = Run("bilevel", **given, SKIP_UNREACHABLE=True, VEHICLE_TYPES=types)
    assert column(run["OUTPUT_SITES"], "fleet") == ["1 van + 1 bike", "2 van"]
    assert (run["STATUS"], run["OBJECTIVE"]) == ("optimal", 32)
    assert column(run["OUTPUT_DEMAND"], "site_id") == ["W", None, "E"]


def crashed(**options):
    """Stretches of 2 and 8 km. Returns the weights of the forward arcs and then the backward ones, and the run."""
    nodes = points("nodes", [(0, 0), (2000, 0), (10_000, 0)], km=[40, 42, 50], cars=[None, 4e6, 1e6], back=[None, 1, 7])
    run = Run("highway", NODES=nodes, MAX_MINUTES=20, **options, OUTPUT_ARCS=TEMPORARY)
    arcs = sorted(rows(run["OUTPUT_ARCS"]), key=lambda arc: (arc["from_km"] > arc["to_km"], arc["from_km"]))
    return [arc["weight"] for arc in arcs], run


@pytest.mark.parametrize(
    ("options", "weights"),
    [
        ({}, [2, 0.5, 0, 3.5]),
        ({"CRASH_RATE": 1}, [1, 0.0625, 0, 0.4375]),
        ({"CRASH_RATE": 2, "TRAFFIC_FIELD": "cars"}, [0.5, 0.125, 0, 0.875]),
        ({"ROAD_TYPE": 1}, [2, 4]),
    ],
)
@pytest.mark.parametrize("as_points", [False, True])
def test_priorities_for_each_direction_from_crash_records(options, weights, as_points):
    fields = {"way": ["E", "w", None, "E"], "hurt": [2, 3, 1, 9]}
    crashes = layer("crashes", km=["41+200", "43", "49.5", "77"], **fields)
    if as_points:
        crashes = points("crashes", [(1200, 10), (3000, -20), (9500, 0), (5000, 900)], **fields)
    given = {"CRASHES": crashes, "CRASH_WEIGHT_FIELD": "hurt", "CRASH_DIRECTION_FIELD": "way"}
    found, run = crashed(**given, VALUE_FORWARD="E", VALUE_BACKWARD="W", **options)
    assert found == pytest.approx(weights)
    assert "Crashes left out" in run.feedback.warnings[0]


def test_a_priority_field_for_each_direction_and_unnamed_directions():
    assert crashed(PRIORITY_FIELD="cars", BACKWARD_PRIORITY_FIELD="back")[0] == [4e6, 1e6, 1, 7]
    with pytest.raises(QgsProcessingException, match=r"holds n, s\. Set VALUE_FORWARD"):
        crashed(CRASHES=layer("crashes", km=[41, 43], way=["N", "S"]), CRASH_DIRECTION_FIELD="way")
