import pytest
from qgis.core import QgsDateTimeRange, QgsProcessingException, QgsVectorLayer, QgsVectorLayerTemporalContext
from qgis.PyQt.QtCore import QDateTime, Qt

from support.layers import TEMPORARY, Run, column, layer, lines, points, rows

OUTPUTS = dict.fromkeys(("OUTPUT_CALLS", "OUTPUT_MOVES", "OUTPUT_SUMMARY", "OUTPUT_VEHICLES"), TEMPORARY)


def one_base(**calls):
    """The published worked row, on a one-way ring: 6 minutes to the call, 3 on to the hospital and 5 home."""
    ring = lines("ring", [[(0, 0), (4000, 0), (4000, 3000), (0, 3000), (0, 0)]])
    count = len(next(iter(calls.values())))
    return {
        "BASES": points("bases", [(0, 0)]),
        "HOSPITALS": points("hospitals", [(2000, 3000)]),
        "CALLS": points("calls", [(4000, 2000)] * count, **{"scene": [15] * count, **calls}),
        "NETWORK": ring,
        "DEFAULT_DIRECTION": 1,
        "SPEED": 60,
        "MAX_MINUTES": 10,
        "POLICIES": [0],
    }


def test_the_worked_row_on_roads_and_an_unserved_call():
    run = Run("simulate", **one_base(minute=[20, 4]), **OUTPUTS)
    served, unserved = rows(run["OUTPUT_CALLS"])
    expected = {
        "call_id": "2",
        "response": 9,
        "t_leave": 7,
        "t_scene": 13,
        "t_depart": 28,
        "t_pending": 31,
        "t_idle": 36,
    }
    assert {key: served[key] for key in expected} == pytest.approx(expected)
    assert [unserved[key] for key in ("response", "vehicle", "base_id", "t_idle", "late")] == [
        None,
        None,
        None,
        None,
        1,
    ]
    (summary,) = rows(run["OUTPUT_SUMMARY"])
    assert [summary[key] for key in ("policy", "late_pct", "unserved", "p90_min")] == ["static", 50, 1, None]
    assert "mean_min leaves them out" in run.feedback.warnings[0]


def test_a_real_service_with_dates_a_queue_and_targets():
    log = {"when": ["2026-03-01 23:50", "2026-03-02 00:10"], "priority": [1, 2], "taken": ["yes", "no"]}
    options = {"CALL_TIME_FIELD": "when", "QUEUE": True, "HANDOVER": 10, "TRANSPORT_FIELD": "taken", "TARGETS": "8, 40"}
    calls = rows(Run("simulate", **one_base(**log), **options, **OUTPUTS)["OUTPUT_CALLS"])
    assert [(round(row["response"], 3), row["late"], row["hospital"]) for row in calls] == [(9, 1, "1"), (31, 0, None)]
    assert calls[1]["t_idle"] - calls[1]["t_depart"] == pytest.approx(8)


def test_the_temporal_controller_can_play_the_moves(tmp_path):
    path = str(tmp_path / "moves.gpkg")
    Run("simulate", **one_base(when=["2026-03-01 12:00"]), CALL_TIME_FIELD="when", OUTPUT_MOVES=path)
    moves, context = QgsVectorLayer(path), QgsVectorLayerTemporalContext()
    # Opening a file switches its timing off again, so take the style as a result layer gets it.
    moves.loadDefaultStyle()
    context.setLayer(moves)
    for minute, legs in ((5, ["call"]), (15, []), (25, ["hospital"]), (30, ["return"])):
        moment = QDateTime.fromString(f"2026-03-01T12:{minute:02}:00", Qt.DateFormat.ISODate)
        showing = moves.temporalProperties().createFilterString(context, QgsDateTimeRange(moment, moment.addSecs(30)))
        assert [move["leg"] for move in moves.getFeatures(showing)] == legs


def test_one_matrix_can_hold_every_journey():
    matrix = layer("od", from_id=["b", "zone", "h"], to_id=["zone", "h", "b"], minutes=[6, 3, 5])
    layers = {"BASES": layer("bases", id=["b"]), "HOSPITALS": layer("hospitals", id=["h"]), "MATRIX": matrix}
    calls = {"CALLS": layer("calls", minute=[4, 50], scene=[15, 15], at=["zone"] * 2), "CALL_ZONE_FIELD": "at"}
    run = Run(
        "simulate",
        **layers,
        **calls,
        BASE_ID_FIELD="id",
        HOSPITAL_ID_FIELD="id",
        MAX_MINUTES=9,
        POLICIES=[0, 2],
        **OUTPUTS,
    )
    assert column(run["OUTPUT_CALLS"], "t_idle") == [36, 82] * 2


@pytest.mark.parametrize(
    ("calls", "options", "message"),
    [
        ({"minute": [None, None]}, {}, "No record of 'calls' is left to count.*having no date or time"),
        ({"minute": [1, 2], "call_id": [7, 7]}, {}, "'7' is a duplicate"),
        ({"at": [1]}, {}, r"\(CALL_TIME_FIELD\) to one of"),
        ({"minute": [1], "priority": [3]}, {"TARGETS": "8, 12"}, "priorities 1 to 2"),
        ({"minute": [1]}, {"HOSPITALS": None}, "there are no HOSPITALS"),
    ],
)
def test_bad_logs(calls, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        Run("simulate", **{**one_base(**calls), **options})


@pytest.fixture
def town(root):
    folder = root / "resources" / "demo"
    return {
        "BASES": str(folder / "stations.geojson"),
        "BASE_ID_FIELD": "name",
        "MAX_MINUTES": 5,
        "HOSPITALS": str(folder / "hospitals.geojson"),
        "HOSPITAL_ID_FIELD": "name",
        "DEMAND": str(folder / "population.geojson"),
        "WEIGHT_FIELD": "population",
    }


def generated(town, **options):
    return Run("generatecalls", DEMAND=town["DEMAND"], WEIGHT_FIELD="population", RATE=2, **options, OUTPUT=TEMPORARY)[
        "OUTPUT"
    ]


def test_all_policies_meet_the_same_calls(town, tmp_path):
    options = {
        "POLICIES": [0, 1, 2, 3, 4],
        "TRANSPORT_SHARE": 0.7,
        "HANDOVER": 9,
        "VARY_HANDOVER": True,
        "BUSY_SHARE": 0.3,
    }
    run = Run(
        "simulate", **town, CALLS=generated(town, REPLICATIONS=6), **options, **OUTPUTS, REPORT=str(tmp_path / "r.html")
    )
    summary, calls = rows(run["OUTPUT_SUMMARY"]), rows(run["OUTPUT_CALLS"])
    assert [row["policy"] for row in summary] == ["static", "scenarios", "marginal", "expected", "compliance"]
    assert [row["relocs"] > 0 for row in summary] == [False, True, True, True, True]
    assert all(row["d_late_lo"] <= row["d_late"] <= row["d_late_hi"] for row in summary[1:])
    assert (
        len({(row["call_id"], row["hospital"]) for row in calls if row["vehicle"]})
        <= summary[0]["calls"]
        == len(calls) / 5
    )
    assert "within the noise" in (tmp_path / "r.html").read_text("utf-8")
    part = Run("simulate", **town, CALLS=generated(town, REPLICATIONS=2, SEED=5), **options, **OUTPUTS)
    # A run's number is its place among those of the layer.
    assert rows(part["OUTPUT_CALLS"]) == [{**row, "run": row["run"] - 4} for row in calls if row["replica"] in "56"]


def test_a_compliance_table_feeds_the_simulation(town):
    shared = {key: town[key] for key in ("DEMAND", "WEIGHT_FIELD", "MAX_MINUTES")} | {"BUSY_SHARE": 0.3, "DELAY": 3}
    table = Run(
        "compliancetable",
        **shared,
        SITES=town["BASES"],
        SITE_ID_FIELD="name",
        VEHICLES=4,
        MAX_MOVES=0,
        OUTPUT=TEMPORARY,
    )
    assert (table["STATUS"], column(table["OUTPUT"], "available")) == ("optimal", [1, 2, 2, 3, 3, 3, 4, 4, 4, 4])
    options = {**town, **shared, "CALLS": generated(town, REPLICATIONS=3), "POLICIES": [4], **OUTPUTS}
    assert rows(Run("simulate", **options, TABLE=table["OUTPUT"])["OUTPUT_CALLS"]) == rows(
        Run("simulate", **options)["OUTPUT_CALLS"]
    )
    with pytest.raises(QgsProcessingException, match="places 0 vehicles when 2 are available"):
        Run("simulate", **options, TABLE=layer("t", available=[1], site_id=["Mill"]))


@pytest.mark.parametrize(
    ("name", "options", "objective", "vehicles"),
    [
        ("expectedcover", {"BUSY_SHARE": 0.5}, 40 * 0.75 + 30 * 0.5, [1, 2]),
        ("doublestandard", {"LONG_MINUTES": 8}, 40, [1, 2]),
    ],
)
def test_fleets_worked_by_hand(village, tmp_path, name, options, objective, vehicles):
    run = Run(
        name, **village, VEHICLES=3, MAX_MINUTES=2, **options, OUTPUT_SITES=TEMPORARY, REPORT=str(tmp_path / "r.html")
    )
    assert (run["STATUS"], run["OBJECTIVE"], column(run["OUTPUT_SITES"], "vehicles")) == (
        "optimal",
        objective,
        vehicles,
    )


def advise(village, **options):
    bases = points(
        "bases", [(0, 0), (5000, 0), (11_000, 0)], name=["west", "mid", "east"], now=["vacant", "0", "vacant"]
    )
    situation = {"BASES": bases, "BASE_ID_FIELD": "name", "PRESENT_FIELD": "now", "HOME": "east", "MAX_MINUTES": 4.5}
    situation |= {
        "HOSPITALS": points("hospitals", [(1000, 0)], name=["General"]),
        "HOSPITAL_ID_FIELD": "name",
        "AT_HOSPITAL": "General",
    }
    demand = {key: village[key] for key in ("DEMAND", "DEMAND_ID_FIELD", "WEIGHT_FIELD", "SPEED")}
    return Run("advise", **{**situation, **demand, **options}, OUTPUT=TEMPORARY, OUTPUT_UNCOVERED=TEMPORARY)


def test_advice_ranks_the_bases_and_shows_the_uncovered(village):
    run = advise(village)
    ranked = [(row["base_id"], round(row["minutes"], 3), row["regained"]) for row in rows(run["OUTPUT"])]
    assert ranked == [("mid", 4, 40), ("west", 1, 30), ("east", 10, 5)]
    assert (run["BASE_ID"], run["UNCOVERED_POPULATION"], run["REASON"]) == (
        "mid",
        75,
        "It regains the most uncovered demand: 40.",
    )
    assert column(run["OUTPUT_UNCOVERED"], "regained") == [0, 0, 1, 0]


@pytest.mark.parametrize(
    ("options", "base"),
    [
        (lambda: {"POLICY": 0}, "east"),
        (lambda: {"MAX_MOVE": 2}, "west"),
        (lambda: {"MAX_MOVE": 2, "AT_HOSPITAL": None, "POSITION": "0.05,0 [EPSG:4326]"}, "mid"),
        (
            lambda: {
                "POLICY": 1,
                "SCENARIOS": layer("s", rank=[2, 1], vacant=["mid", "west; mid"], target=["mid", "west"]),
            },
            "west",
        ),
        (
            lambda: {
                "POLICY": 1,
                "SCENARIOS": layer("s", rank=[1], vacant=["mid"], target=["mid"]),
                "MOVES": layer("m", rank=[], hospital=[]),
            },
            "east",
        ),
        (lambda: {"POLICY": 4}, "mid"),
    ],
)
def test_advice_follows_the_policy(village, options, base):
    assert advise(village, **options())["BASE_ID"] == base


def test_advice_names_a_wrong_id(village):
    with pytest.raises(
        QgsProcessingException, match=r"'north' is not an id in 'bases'.*\(HOME\) to one of: west, mid, east"
    ):
        advise(village, HOME="north")


def test_a_post_off_the_roads_spoils_nothing():
    bases = points("bases", [(0, 0), (0, 9000)], vehicles=[2, 0])
    for share in (0, 1):
        run = Run("simulate", **{**one_base(minute=[4, 5]), "BASES": bases}, TRANSPORT_SHARE=share, **OUTPUTS)
        assert column(run["OUTPUT_CALLS"], "response") == pytest.approx([9, 9])


def test_a_log_keeps_its_order_when_the_clocks_change_and_its_own_priority_names():
    log = {"minute": ["2026-10-25T02:10:00+01:00", "2026-10-25T02:50:00+02:00"], "priority": ["Red", "Amber"]}
    calls = rows(Run("simulate", **one_base(**log), **OUTPUTS)["OUTPUT_CALLS"])
    assert ([row["call_id"] for row in calls], calls[1]["t_call"] - calls[0]["t_call"]) == (["2", "1"], 20)


def test_ids_shared_between_layers_in_a_matrix_are_pointed_out():
    layers = {
        "BASES": layer("bases", n=[0]),
        "CALLS": layer("calls", minute=[1]),
        "MATRIX": layer("od", from_id=[1], to_id=[1], minutes=[2]),
    }
    assert (
        "'bases' and 'calls' share ids (1)"
        in Run("simulate", **layers, TRANSPORT_SHARE=0, MAX_MINUTES=9, POLICIES=[0]).log
    )
