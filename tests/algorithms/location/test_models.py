import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.layers import PLAN_LAYERS, TEMPORARY, Run, column, layer, points, rows


def test_evaluate_gives_every_output(village):
    run = Run("evaluate", **village, MAX_MINUTES=1.5, DELAY=1, REQUIRED_FIELD="keep", **PLAN_LAYERS)
    assert [run[key] for key in ("STATUS", "BOUND", "GAP", "SITE_COUNT", "OBJECTIVE")] == [
        "feasible",
        None,
        None,
        3,
        10,
    ]
    assert [run["COVERED_SHARE"], run["MEAN_MINUTES"], run["WORST_MINUTES"]] == pytest.approx([10 / 75, 140 / 75, 2])
    first = rows(run["OUTPUT_SITES"])[0]
    assert first.pop("basis").startswith("rp1 points=4 weight=75 travel=straight")
    assert first == pytest.approx(
        {
            "name": "west",
            "keep": 0,
            "price": 5,
            "beds": 25,
            "site_id": "west",
            "required": 0,
            "load": 30,
            "worst_min": 2,
        }
    )
    third = rows(run["OUTPUT_DEMAND"])[2]
    assert third.pop("basis").endswith("standard=1.5")
    assert third == pytest.approx(
        {"code": "c", "people": 40, "demand_id": "c", "site_id": "mid", "minutes": 2, "covered": 0, "n_cover": 0}
    )
    assert column(run["OUTPUT_SITES"], "required") == [0, 0, 1]
    assert column(run["OUTPUT_LINES"], "site_id") == ["west", "west", "mid", "east"]
    assert "straight line at 60 km/h" in run.log


@pytest.mark.parametrize(
    ("name", "options", "objective", "sites"),
    [
        ("setcover", {"MAX_MINUTES": 7}, 1, ["mid"]),
        ("setcover", {"MAX_MINUTES": 1, "MIN_SHARE": 0.55, "COST_FIELD": "price"}, 3, ["mid", "east"]),
        ("setcover", {"MAX_MINUTES": 11, "COVER_COUNT": 2, "COST_FIELD": "price"}, 3, ["mid", "east"]),
        ("setcover", {"MAX_MINUTES": 0.5, "SKIP_UNREACHABLE": True}, 1, ["west"]),
        ("setcover", {"MAX_MINUTES": 7, "CAPACITY_FIELD": "beds", "COST_FIELD": "price"}, 3, ["mid", "east"]),
        ("maxcover", {"MAX_MINUTES": 1, "FACILITIES": 2}, 70, ["west", "mid"]),
        ("maxcover", {"MAX_MINUTES": 1, "FACILITIES": 2, "REQUIRED_FIELD": "keep"}, 45, ["mid", "east"]),
        ("maxcover", {"MAX_MINUTES": 1, "FACILITIES": 2, "CAPACITY_FIELD": "beds"}, 60, ["west", "mid"]),
        ("pmedian", {"FACILITIES": 2}, 95, ["west", "mid"]),
        ("pmedian", {"FACILITIES": 2, "MAX_MINUTES": 5, "DELAY": 0}, 175, ["mid", "east"]),
        ("pmedian", {"FACILITIES": 2, "CAPACITY_FIELD": "beds"}, 335, ["mid", "east"]),
        ("pcenter", {"FACILITIES": 1, "DELAY": 2}, 9, ["mid"]),
        ("pcenter", {"FACILITIES": 2, "CAPACITY_FIELD": "beds"}, 5, ["mid", "east"]),
    ],
)
def test_answers_worked_by_hand(village, name, options, objective, sites):
    # Distances on the ellipsoid are exact to a micrometre or so, not to the last bit.
    slack = {"MAX_MINUTES": options["MAX_MINUTES"] + 1e-6} if "MAX_MINUTES" in options else {}
    run = Run(name, **village, **{**options, **slack}, OUTPUT_SITES=TEMPORARY)
    assert (run["STATUS"], run["GAP"], run["BOUND"]) == ("optimal", 0, run["OBJECTIVE"])
    assert run["OBJECTIVE"] == pytest.approx(objective)
    assert column(run["OUTPUT_SITES"], "site_id") == sites


def test_demand_that_finds_no_room_stays_in_the_output(village):
    run = Run("maxcover", **village, MAX_MINUTES=1.5, FACILITIES=2, CAPACITY_FIELD="beds", **PLAN_LAYERS)
    assert column(run["OUTPUT_DEMAND"], "site_id") == [None, "west", "mid", None]
    assert column(run["OUTPUT_DEMAND"], "n_cover") == [1, 1, 1, 0]
    too_far, no_room = run.feedback.warnings
    assert "no station within the standard, kept with NULL minutes: 1 of 4" in too_far
    assert "has room, kept with NULL minutes: 1 of 4" in no_room


def test_a_load_field_replaces_the_weight():
    homes = points("homes", [(0, 0), (10, 0)], people=[5, 7], calls=[1, 2], room=[3, 1])
    fields = {"WEIGHT_FIELD": "people", "LOAD_FIELD": "calls", "CAPACITY_FIELD": "room"}
    run = Run("maxcover", DEMAND=homes, **fields, MAX_MINUTES=5, FACILITIES=1, OUTPUT_SITES=TEMPORARY)
    assert (run["OBJECTIVE"], column(run["OUTPUT_SITES"], "load")) == (12, [3])


def test_without_sites_or_ids_the_demand_features_serve(village):
    run = Run("pcenter", DEMAND=village["DEMAND"], FACILITIES=1, **PLAN_LAYERS)
    assert column(run["OUTPUT_DEMAND"], "demand_id") == ["1", "2", "3", "4"]
    assert column(run["OUTPUT_SITES"], "site_id") == ["3"]


def test_an_impossible_standard_is_explained(village):
    with pytest.raises(QgsProcessingException, match=r"3 of 4 in 'homes' \(id b, c, d\).* is 2(\.01)? minutes"):
        Run("setcover", **village, MAX_MINUTES=1.5, DELAY=1)


def test_a_time_limit_warns_and_gives_the_gap():
    rng = np.random.default_rng(3)
    homes = layer("homes", "Point", [f"POINT({x} {y})" for x, y in rng.random((400, 2)) / 5])
    run = Run("maxcover", DEMAND=homes, MAX_MINUTES=3, FACILITIES=9, TIME_LIMIT=0)
    assert run["STATUS"] == "feasible"
    assert run["GAP"] == pytest.approx(run["BOUND"] / run["OBJECTIVE"] - 1)
    assert "Not proved best" in run.feedback.warnings[-1]


def test_a_delay_that_eats_the_standard_is_explained(village):
    run = Run("maxcover", **village, MAX_MINUTES=2, DELAY=3, FACILITIES=2)
    assert "quickest response is 3 minutes, of which 3 are the delay" in run.feedback.warnings[0]


def test_the_share_with_a_backup_is_reported(village):
    assert "93.3% has at least 2" in Run("setcover", **village, MAX_MINUTES=6.5, COVER_COUNT=2, MIN_SHARE=0.9).log


def test_evaluate_without_stations_says_so_first(village, tmp_path):
    run = Run(
        "evaluate", DEMAND=village["DEMAND"], WEIGHT_FIELD="people", MAX_MINUTES=5, REPORT=str(tmp_path / "r.html")
    )
    assert run.feedback.warnings[0].startswith("NO STATIONS WERE GIVEN")
    assert "NO STATIONS" in (tmp_path / "r.html").read_text("utf-8").split('class="answer"')[1].split("</p>")[0]


def test_fire_stations_with_nothing_asked_is_refused(village):
    with pytest.raises(QgsProcessingException, match="Nothing asks for more than one station"):
        Run("firestations", **village)
