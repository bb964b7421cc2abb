import pytest
from qgis.core import QgsProcessingException

from support.calibrations import calibration
from support.layers import TEMPORARY, Run, column, points

LAYERS = {"OUTPUT_SITES": TEMPORARY, "OUTPUT_DEMAND": TEMPORARY}


@pytest.fixture
def town():
    """One layer of sites, along a line at a kilometre a minute."""
    places = [(0, 0), (3000, 0), (9000, 0), (14_000, 0), (16_000, 0)]
    return {
        "DEMAND": points("homes", [(1000, 0), (6000, 0), (15_000, 0)], people=[10, 20, 40], hazard=[None, 12, None]),
        "WEIGHT_FIELD": "people",
        "SITES": points("lots", places, name=list("ABCDE"), today=[1, 1, 0, 0, 0], crew=[4, 4, 4, 4, None]),
        "REQUIRED_FIELD": "today",
        "STAFF_FIELD": "crew",
        "STAFF": 8,
        "SPEED": 60,
        "MAX_MINUTES": 4,
    }


def test_it_measures_the_stations_that_are_marked(town):
    run = Run("responseforce", **town, **LAYERS)
    assert column(run["OUTPUT_DEMAND"], "staff") == [8, 4, 0]
    assert column(run["OUTPUT_DEMAND"], "force_min") == pytest.approx([2, 6, 15], abs=0.01)
    assert (column(run["OUTPUT_DEMAND"], "covered"), run["COVERED_SHARE"]) == ([1, 0, 0], pytest.approx(1 / 7))


def test_two_stations_that_complete_nothing_alone_are_found(town, tmp_path):
    assert column(Run("responseforce", **town, ADD=1, **LAYERS)["OUTPUT_SITES"], "name") == list("ABC")
    run = Run("responseforce", **town, ADD=2, **LAYERS, REPORT=str(tmp_path / "r.html"))
    assert (column(run["OUTPUT_SITES"], "name"), run["STATUS"]) == (list("ABDE"), "optimal")
    assert "A new station is taken to have 4 staff." in run.log
    assert "71.4%, up from 14.3%: 40 more people" in (tmp_path / "r.html").read_text("utf-8")


def test_a_points_own_need_wins_and_an_idle_station_is_named(town):
    run = Run("responseforce", **town, NEED_FIELD="hazard", ADD=3, **LAYERS)
    assert column(run["OUTPUT_DEMAND"], "need") == [8, 12, 8]
    assert "asks for them: C." in run.feedback.warnings[0]


def test_a_study_gives_todays_stations_and_the_candidates(study):
    run = Run("responseforce", STUDY=study, STAFF_FIELD="crew", STAFF=6, NEW_STAFF=3, MAX_MINUTES=4, ADD=2, **LAYERS)
    assert column(run["OUTPUT_SITES"], "name") == ["Quay", "Mill", "Park", "Yard"]
    assert (run["TODAY_SHARE"], run["COVERED_SHARE"]) == (0, 0.6)
    again = Run("responseforce", STUDY=study, SITES=run["OUTPUT_SITES"], STAFF_FIELD="staff", STAFF=6, MAX_MINUTES=4)
    assert again["COVERED_SHARE"] == 0.6


def test_with_a_calibration_a_whole_force_is_less_likely_than_its_first_unit(town):
    chances = [
        column(
            Run("responseforce", **town | {"STAFF": staff}, CALIBRATION=calibration(), **LAYERS)["OUTPUT_DEMAND"],
            "p_on_time",
        )[0]
        for staff in (4, 8)
    ]
    shared = {key: town[key] for key in ("DEMAND", "SPEED", "MAX_MINUTES")}
    first = Run("evaluate", **shared, SITES=points("s", [(0, 0), (3000, 0)]), CALIBRATION=calibration(), **LAYERS)
    assert 0 < chances[1] < chances[0] == pytest.approx(column(first["OUTPUT_DEMAND"], "p_on_time")[0])


@pytest.mark.parametrize(
    ("changed", "message"),
    [
        ({"STAFF": None}, "set STAFF, or NEED_FIELD"),
        ({"STAFF": None, "NEED_FIELD": "hazard"}, "'homes', field 'hazard', features 1, 3: the need is empty"),
        ({"REQUIRED_FIELD": None}, "'lots', field 'crew', feature 5: the staff is empty"),
        ({"SITES": None, "REQUIRED_FIELD": None}, "no stations to measure"),
    ],
)
def test_mistakes(town, changed, message):
    with pytest.raises(QgsProcessingException, match=message):
        Run("responseforce", **town | changed)
