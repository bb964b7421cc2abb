import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.calibrations import calibration
from support.layers import TEMPORARY, Run, column, layer, points, rows

OUTPUTS = dict.fromkeys(("OUTPUT_SITES", "OUTPUT_DEMAND", "OUTPUT_STEPS", "OUTPUT_ALTERNATIVES"), TEMPORARY)


@pytest.fixture
def town():
    """Along one line at a kilometre a minute. Today's stations reach 15 of the 100 people within 2 minutes."""
    return {
        "DEMAND": points("homes", [(0, 0), (10_000, 0), (20_000, 0), (30_000, 0)], people=[10, 5, 60, 25]),
        "WEIGHT_FIELD": "people",
        "EXISTING": points("stations", [(0, 0), (10_000, 0)], name=["Quay", "Mill"], keep=[0, 1]),
        "SITES": points("lots", [(0, 0), (20_500, 0), (21_500, 0), (30_000, 0)], name=["Quay", "Park", "Yard", "Hill"]),
        "SPEED": 60,
        "MAX_MINUTES": 2,
    }


def changes_of(run):
    return {row["name"]: (row["change"], row["step"]) for row in rows(run["OUTPUT_SITES"])}


def test_an_addition_and_a_move_against_today(town, tmp_path):
    run = Run("changes", **town, ADD=1, MOVE=1, **OUTPUTS, REPORT=str(tmp_path / "r.html"))
    assert changes_of(run) == {"Quay": ("kept", None), "Mill": ("closed", 2), "Park": ("new", 1), "Hill": ("new", 2)}
    assert (run["STATUS"], run["SITE_COUNT"], run["TODAY_SHARE"], run["COVERED_SHARE"]) == ("optimal", 3, 0.15, 0.95)
    steps = [
        tuple(row[key] for key in ("action", "closed_id", "opened_id", "gain")) for row in rows(run["OUTPUT_STEPS"])
    ]
    assert steps == [("today", None, None, None), ("add", None, "new-2", 60), ("move", "2", "new-4", 20)]
    assert [(row["name"], row["instead_of"]) for row in rows(run["OUTPUT_ALTERNATIVES"])] == [("Yard", "new-2")]
    assert column(run["OUTPUT_DEMAND"], "effect") == [0, -2, 2, 2]
    assert column(run["OUTPUT_DEMAND"], "today_min") == pytest.approx([0, 0, 10, 20], abs=0.01)
    answer = "Open Park. Move Mill to Hill. The share within 2 minutes is 95.0%, up from 15.0%: 80 more people."
    assert answer in run.log
    assert answer in (tmp_path / "r.html").read_text("utf-8")
    assert run.feedback.warnings == []


def test_its_stations_can_be_measured_again_without_the_closed_one(town):
    run = Run("changes", **town, MOVE=1, **OUTPUTS)
    shared = {key: town[key] for key in ("DEMAND", "WEIGHT_FIELD", "SPEED", "MAX_MINUTES")}
    again = Run("evaluate", **shared, SITES=run["OUTPUT_SITES"], OUTPUT_SITES=TEMPORARY)
    assert (again["COVERED_SHARE"], again["SITE_COUNT"], again["OUTPUT_SITES"].featureCount()) == (0.7, 2, 2)
    assert "Stations left out, as their plan closes them: 1 of 3" in again.log
    assert Run("changes", **{**town, "EXISTING": run["OUTPUT_SITES"]}, ADD=1)["TODAY_SHARE"] == 0.7


def test_its_stations_keep_their_ids_and_places_in_a_csv(town, tmp_path):
    plan = str(tmp_path / "plan.csv")
    Run("changes", **town, MOVE=1, OUTPUT_SITES=plan)
    again = Run("evaluate", DEMAND=town["DEMAND"], SITES=plan, SPEED=60, MAX_MINUTES=2, OUTPUT_DEMAND=TEMPORARY)
    assert column(again["OUTPUT_DEMAND"], "site_id") == ["1", "1", "new-2", "new-2"]


def test_stations_are_named_although_an_id_is_chosen_and_a_number_reads_as_a_station(town):
    stations = points("stations", [(0, 0), (10_000, 0), (10_100, 0)], code=[7, 8, 9], name=["Quay", "Mill", "Mill"])
    assert "Close Mill (8)." in Run("changes", **{**town, "EXISTING": stations}, EXISTING_ID_FIELD="code", CLOSE=1).log
    unnamed = points("stations", [(0, 0), (10_000, 0)])
    assert "Close station 2." in Run("changes", **{**town, "EXISTING": unnamed}, CLOSE=1).log


def test_a_required_station_stays(town):
    run = Run("changes", **town, CLOSE=1, REQUIRED_FIELD="keep", **OUTPUTS)
    assert changes_of(run) == {"Quay": ("closed", 1), "Mill": ("kept", None)}
    assert "5.0%, down from 15.0%: 10 fewer people" in run.log


def test_nothing_is_moved_for_nothing_and_an_idle_addition_is_named(town):
    town["MAX_MINUTES"] = 30
    assert "No move does better than today." in Run("changes", **town, MOVE=2).log
    run = Run("changes", **town, ADD=1, **OUTPUTS)
    assert changes_of(run)["Park"] == ("new", 1)
    assert "placed only because ADD asks for them" in run.feedback.warnings[0]


@pytest.mark.parametrize(
    ("goal", "model", "value"),
    [(1, "pmedian", "MEAN_MINUTES"), (2, "pcenter", "WORST_MINUTES"), (3, "probablecover", "EXPECTED_SHARE")],
)
def test_moving_every_station_is_the_plain_model(town, goal, model, value):
    shared = {key: town[key] for key in ("DEMAND", "WEIGHT_FIELD", "SPEED")} | {"CALIBRATION": calibration()}
    every = points("every", [(x, 0) for x in (0, 10_000, 20_500, 21_500, 30_000)])
    plain = Run(model, **shared, SITES=every, FACILITIES=2, **({"MAX_MINUTES": 4} if goal == 3 else {}))
    run = Run("changes", **{**town, **shared, "MAX_MINUTES": 4}, MOVE=2, GOAL=goal)
    assert run[value] == pytest.approx(plain[value])


def test_a_matrix_holds_both_layers_and_needs_no_places(tmp_path):
    minutes = np.array([[1, 9], [2, 8], [9, 1]])
    matrix = layer("matrix", from_id=np.repeat(list("ABC"), 2), to_id=list("xy") * 3, minutes=minutes.ravel())
    run = Run(
        "changes",
        DEMAND=layer("zones", id=list("xy")),
        EXISTING=layer("today", id=["A"]),
        SITES=layer("lots", id=list("ABC")),
        **dict.fromkeys(("DEMAND_ID_FIELD", "EXISTING_ID_FIELD", "SITE_ID_FIELD"), "id"),
        **{"MATRIX": matrix, "MAX_MINUTES": 3, "ADD": 1, "REPORT": str(tmp_path / "r.html"), **OUTPUTS},
    )
    assert changes_of(run) == {"A": ("kept", None), "C": ("new", 1)}
    assert "a gain of 1 demand point." in run.log
    assert "not used" not in run.log
    assert run.feedback.warnings == []


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"GOAL": 3, "ADD": 1}, "needs the table from 'Calibrate travel'"),
        ({"CLOSE": 2}, "Lower CLOSE"),
        ({"ADD": 4}, "apart from today's stations, is 3"),
        (
            {"ADD": 1, "MATRIX": lambda: layer("m", from_id=[1], to_id=[1], minutes=[1.0])},
            "same ids to different places",
        ),
    ],
)
def test_refusals(town, options, message):
    with pytest.raises(QgsProcessingException, match=message):
        Run("changes", **town, **{key: own() if callable(own) else own for key, own in options.items()})
