"""Shifts, units, the warm-up, the approximations and the replay, on cases worked by hand."""

import html

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from support.calibrations import calibration
from support.layers import TEMPORARY, Run, column, layer, lines, points, rows, shapes
from support.roads import lonlat

OUTPUTS = dict.fromkeys(("OUTPUT_CALLS", "OUTPUT_SUMMARY", "OUTPUT_VEHICLES"), TEMPORARY)


def street(places, **calls):
    """A kilometre takes a minute, and no patient is taken anywhere."""
    return {
        "BASES": points("bases", [(0, 0), (20_000, 0)], station=[7, 2]),
        "CALLS": points("calls", [(1000 * km, 0) for km in places], **{"scene": [10] * len(places), **calls}),
        "SPEED": 60,
        "MAX_MINUTES": 5,
        "DELAY": 0,
        "TRANSPORT_SHARE": 0,
        "POLICIES": [0],
        "DISPATCH": 1,
    }


def responses(**options):
    return column(Run("simulate", **options, OUTPUT_CALLS=TEMPORARY)["OUTPUT_CALLS"], "response")


def test_a_returning_vehicle_on_a_straight_line():
    # Free at minute 18, so at km 5 by minute 21.
    run = Run("simulate", **street([8, 6], minute=[0, 21]), **OUTPUTS)
    assert column(run["OUTPUT_CALLS"], "response") == pytest.approx([8, 1], abs=1e-3)
    assert "on the straight line" in run.log


def test_a_returning_vehicle_in_a_matrix():
    pairs = {("A", "x"): 8, ("x", "A"): 8, ("A", "y"): 6, ("y", "A"): 6, ("x", "y"): 2}
    matrix = layer("m", from_id=[a for a, _ in pairs], to_id=[b for _, b in pairs], minutes=list(pairs.values()))
    given = {"BASES": layer("bases", name=["A"]), "BASE_ID_FIELD": "name", "MATRIX": matrix}
    given["CALLS"] = layer("calls", call_id=["x", "y"], minute=[0, 20], scene=[10, 10])
    run = Run("simulate", **street([0], minute=[0]) | given, **OUTPUTS)
    assert column(run["OUTPUT_CALLS"], "response") == pytest.approx([8, 0.75 * 2 + 0.25 * 6])
    assert "blend of the times" in run.log


def test_moves_follow_the_roads_and_end_where_they_are_broken_off():
    bend = lines("bend", [[(0, 0), (0, 3000), (4000, 3000)]])
    given = {"NETWORK": bend, "BASES": points("bases", [(0, 0)])}
    given["CALLS"] = points("calls", [(4000, 3000), (3000, 3000)], minute=[0, 22], scene=[10, 10])
    moves = Run("simulate", **street([0], minute=[0]) | given, OUTPUT_MOVES=TEMPORARY)["OUTPUT_MOVES"]
    assert column(moves, "leg") == ["call", "return", "call", "return"]
    assert column(moves, "minutes") == pytest.approx([7, 5, 4, 6], abs=0.05)
    corner, turned = lonlat([(0, 3000), (0, 2000)])
    for line in shapes(moves):
        assert np.isclose(line.coords, corner, atol=1e-6).all(axis=1).any()
    for end in (shapes(moves)[1].coords[-1], shapes(moves)[2].coords[0]):
        assert end == pytest.approx(turned, abs=3e-4)


@pytest.mark.parametrize(
    ("shift", "staffed"),
    [
        ({"from_hour": [8], "to_hour": [20]}, [0, 1, 1, 0]),
        ({"from_hour": ["19:30"], "to_hour": ["7:30"]}, [1, 0, 0, 1]),
        ({"from_hour": [8], "to_hour": [20], "weekday": ["Mon-Fri"]}, [0, 1, 0, 0]),
        ({"from_hour": [20], "to_hour": [8], "weekday": ["Sat"]}, [0, 0, 0, 1]),
        ({"weekday": ["weekend"]}, [0, 0, 1, 1]),
    ],
)
def test_shifts_by_hour_and_weekday(shift, staffed):
    when = ["2026-03-06 03:00", "2026-03-06 12:00", "2026-03-07 12:00", "2026-03-08 03:00"]
    shifts = layer("shifts", base_id=[7], vehicles=[1], **shift)
    found = responses(**street([1] * 4, when=when), CALL_TIME_FIELD="when", SHIFTS=shifts)
    assert found == pytest.approx([1 if own else 19 for own in staffed], abs=0.01)


def test_a_vehicle_is_busy_for_a_share_of_its_time_on_duty():
    shifts = layer("shifts", base_id=[7], from_hour=[0], to_hour=[1])
    run = Run("simulate", **street([0, 20], minute=[0, 600]), SHIFTS=shifts, **OUTPUTS)
    assert column(run["OUTPUT_VEHICLES"], "busy_pct")[0] == pytest.approx(100 / 6)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"SHIFTS": {"base_id": [9], "from_hour": [1], "to_hour": [2]}}, "'9' is not an id in 'bases'"),
        ({"SHIFTS": {"base_id": [7], "from_hour": [1], "to_hour": [25]}}, "to_hour.*'25' is not an hour"),
        ({"SHIFTS": {"base_id": [7], "from_hour": [8.3], "to_hour": [16]}}, "Write minutes as in 7:30"),
        ({"SHIFTS": {"base_id": [7], "weekday": ["Someday"]}}, "'Someday' is not days"),
        ({"SHIFTS": {"base_id": [7], "from_hour": [1]}}, "needs the fields base_id, from_hour, to_hour"),
        ({"SPEED_PROFILE": {"hour": [0], "factor": [1]}}, "one row for each hour"),
        ({"SPEED_PROFILE": {"hour": range(24), "factor": [80] * 24}}, "Write 0.8"),
        ({"NEEDS": "2 ladders"}, "The units have no types"),
        ({"WARM_UP": 500}, "Lower WARM_UP"),
    ],
)
def test_bad_tables(options, message):
    given = {name: layer("t", **own) if isinstance(own, dict) else own for name, own in options.items()}
    with pytest.raises(QgsProcessingException, match=message):
        Run("simulate", **street([1], minute=[0]), **given)


def test_a_fire_needs_engines_and_a_ladder():
    units = layer("units", unit=["E7", "E2", "L2"], station=[7, 2, 2], type=["Engine", "Engine", "Ladder"])
    options = {"UNITS": units, "NEEDS": "2 engines + 1 ladder; engine", "PRIORITY_FIELD": "priority"}
    calls = rows(
        Run("simulate", **street([3, 3], minute=[0, 99], priority=[1, 2]), **options, **OUTPUTS)["OUTPUT_CALLS"]
    )
    assert [(row["vehicle"], row["units"], round(row["force_min"])) for row in calls] == [("E7", 3, 17), ("E7", 1, 3)]


def test_the_warm_up_keeps_vehicles_busy_and_is_not_counted():
    run = Run("simulate", **street([1, 1], minute=[55, 61]), WARM_UP=60, **OUTPUTS)
    assert [(row["call_id"], round(row["response"])) for row in rows(run["OUTPUT_CALLS"])] == [("2", 19)]
    assert column(run["OUTPUT_SUMMARY"], "calls") == [1]


def test_six_hours_are_too_short_for_five_vehicles_at_70_percent():
    def waited(hours, replications, warm_up):
        place = points("place", [(0, 0)], vehicles=[5])
        design = {"RATE": 3.5, "SCENE_MEAN": 60, "DURATION": 60 * hours + warm_up, "REPLICATIONS": replications}
        calls = Run("generatecalls", DEMAND=place, **design, OUTPUT=TEMPORARY)["OUTPUT"]
        given = {"BASES": place, "CALLS": calls, "QUEUE": True, "WARM_UP": warm_up, "OUTPUT_SUMMARY": TEMPORARY}
        run = Run("simulate", **street([0], minute=[0]) | given)
        return column(run["OUTPUT_SUMMARY"], "wait_min")[0], any("too short" in text for text in run.feedback.warnings)

    assert waited(6, 200, 0) == (pytest.approx(6.7, abs=2.5), True)
    assert waited(240, 30, 1440) == (pytest.approx(15.1, abs=2.5), False)


def test_a_queue_that_only_grows_is_pointed_out():
    run = Run("simulate", **street([0] * 60, minute=range(60)), QUEUE=True)
    assert "the queue only grows" in " ".join(run.feedback.warnings)


def logged(**more):
    """Station 7 answers two calls, one of them with station 2's help, and station 2 another that 7 is nearer to."""
    minutes = {"minute": [0, 100, 100, 200], "took": [4.0, 6.0, 20.0, 12.0], **more}
    log = street([1, 2, 2, 9], incident=[1, 2, 2, 3], unit=["E07", "E07", "E02", "E02"], **minutes)
    return log | {"INCIDENT_FIELD": "incident", "UNIT_FIELD": "unit", "RESPONSE_FIELD": "took"}


def test_a_replay_is_set_beside_the_record(tmp_path):
    run = Run("simulate", **logged(), **OUTPUTS, OUTPUT_WORKLOAD=TEMPORARY, REPORT=str(tmp_path / "r.html"))
    assert [run[key] for key in ("RECORDED_SHARE", "SIMULATED_SHARE", "SAME_FIRST_SHARE")] == [1 / 3, 2 / 3, 2 / 3]
    assert [(row["recorded"], row["simulated"]) for row in rows(run["OUTPUT_WORKLOAD"])] == [(2, 3), (2, 1)]
    assert [(row["units"], row["recorded"]) for row in rows(run["OUTPUT_CALLS"])] == [(1, 4), (2, 6), (1, 12)]
    assert "recognised by their field 'station'" in run.log
    assert "33.3% within 5 minutes and the replay 66.7%. The replay is 33.3 points too hopeful" in html.unescape(
        (tmp_path / "r.html").read_text("utf-8")
    )


@pytest.mark.parametrize(
    ("took", "cause"),
    [
        ([4.0, 4.0, 20.0, 12.0], "would have 66.7%, so most of the miss is in which units are free"),
        ([14.0, 14.0, 20.0, 12.0], "would have 66.7%, so most of the miss is in the travel times"),
    ],
)
def test_a_replay_that_misses_says_where(took, cause):
    assert cause in Run("simulate", **logged(took=took) | {"MAX_MINUTES": 10}).log


def test_recorded_driving_is_set_beside_simulated_driving():
    given = logged(travel=[4.0, 6.0, 20.0, 12.0]) | {"DELAY": 4.5}
    assert Run("simulate", **given)["SIMULATED_SHARE"] == 0
    assert Run("simulate", **given | {"RESPONSE_FIELD": "travel"})["SIMULATED_SHARE"] == 2 / 3


def test_units_tied_by_row_number_are_pointed_out():
    run = Run("simulate", **logged() | {"BASES": points("bases", [(0, 0), (20_000, 0)])})
    assert "taken to be its feature id" in " ".join(run.feedback.warnings)


def test_a_base_that_the_log_never_used_is_pointed_out():
    log = street([1] * 30, minute=range(0, 3000, 100), unit=["E7"] * 30)
    assert "made no trip in the log: station 2." in " ".join(
        Run("simulate", **log, UNIT_FIELD="unit").feedback.warnings
    )


def test_a_base_with_more_units_in_the_log_is_pointed_out():
    log = street([1] * 30 + [19] * 30, minute=range(0, 6000, 100), unit=["E7", "T7"] * 15 + ["E2"] * 28 + ["T2"] * 2)
    (warning,) = Run("simulate", **log, UNIT_FIELD="unit").feedback.warnings
    assert "more units than they have here: station 7." in warning


def test_days_without_a_call_are_pointed_out():
    def warnings(days):
        times = [f"2025-03-{day:02} {hour:02}:10" for day in days for hour in range(24)]
        return Run("simulate", **street([1] * len(times), at=times), CALL_TIME_FIELD="at").feedback.warnings

    assert "2 of the 5 days of 'calls' have no call" in " ".join(warnings([1, 3, 5]))
    assert not warnings([1, 2, 3])


def test_unused_factors_by_priority_are_pointed_out():
    run = Run("simulate", **street([1], minute=[0]), CALIBRATION=calibration(priority={"red": 0.9, "green": 1.2}))
    assert "Set PRIORITY_FIELD to use them" in " ".join(run.feedback.warnings)


def test_a_drive_that_begins_with_a_shift_is_written(tmp_path):
    shifts = layer("shifts", base_id=[7, 2], from_hour=[1, 1], to_hour=[9, 9])
    path = str(tmp_path / "moves.gpkg")
    Run("simulate", **street([3], minute=[10]), SHIFTS=shifts, QUEUE=True, OUTPUT_MOVES=path)
    assert column(QgsVectorLayer(path), "minutes") == pytest.approx([3, 3], abs=1e-3)


@pytest.mark.parametrize("policy", [2, 5])
def test_units_of_every_type_stand_in_the_same_bays(policy):
    """Everyone lives at the base with one bay, which the engine fills."""

    def ladder_goes_to(bays):
        given = street([19], minute=[0]) | {"NEEDS": "1 ladder", "BUSY_SHARE": 0.2, "HALVING_MINUTES": 10}
        given["BASES"] = points("bases", [(0, 0), (20_000, 0)], station=[7, 2], bays=bays)
        given["UNITS"] = layer("units", unit=["E2", "L7"], station=[2, 7], type=["engine", "ladder"])
        run = Run(
            "simulate", **given | {"POLICIES": [policy]}, BASE_ID_FIELD="station", CAPACITY_FIELD="bays", **OUTPUTS
        )
        return column(run["OUTPUT_CALLS"], "next_base")

    assert (ladder_goes_to([1, 1]), ladder_goes_to([1, 2])) == (["7"], ["2"])


def test_the_scatter_is_met_in_its_true_proportions():
    found = responses(**street([2] * 200, minute=range(0, 200_000, 1000)), CALIBRATION=calibration(fixed=1, factor=2))
    assert np.median(found) == pytest.approx(5, rel=0.01)


def test_replaying_san_franciscos_urgent_engines_with_other_days_calibration(data):
    folder, stations = data / "san_francisco_fire", str(data / "san_francisco_fire" / "stations.csv")
    log = {"CALLS": str(folder / "calls_2017.csv"), "NETWORK": str(folder / "streets.gpkg"), "MAX_MINUTES": 4}
    log |= {"START_FIELD": "Response DtTm", "END_FIELD": "On Scene DtTm"}
    days = '"Unit Type" = \'ENGINE\' AND "Final Priority" = 3 AND day("Call Date") % 2 = '
    fitted = Run("calibrate", **log, SITES=stations, FILTER=days + "0", OUTPUT=TEMPORARY)["OUTPUT"]
    log |= {"INCIDENT_FIELD": "Call Number", "UNIT_FIELD": "Unit ID", "CALL_TIME_FIELD": "Dispatch DtTm", "DELAY": 1}
    log |= {"SCENE_FIELD": "On Scene DtTm", "SCENE_END_FIELD": "Available DtTm", "TRANSPORT_SHARE": 0, "DISPATCH": 1}
    run = Run("simulate", **log, BASES=stations, FILTER=days + "1", CALIBRATION=fitted, POLICIES=[0])
    assert run["SIMULATED_SHARE"] == pytest.approx(run["RECORDED_SHARE"], abs=0.03)
    assert run["WORKLOAD_CORRELATION"] > 0.95


@pytest.mark.parametrize(
    ("options", "warning"),
    [
        ({"SHIFTS": {"base_id": [7], "weekday": ["Mon"], "rigs": [3]}}, "each row is one. If that is in rigs"),
        ({"UNITS": {"unit": ["E7"], "station": [7], "from_hour": [8]}}, "Hours of duty belong in SHIFTS"),
        ({"NEEDS": "3"}, "more units than the whole fleet has"),
    ],
)
def test_what_cannot_be_used_is_pointed_out(options, warning):
    given = {name: layer("t", **own) if isinstance(own, dict) else own for name, own in options.items()}
    assert warning in " ".join(Run("simulate", **street([1], minute=[0]), **given).feedback.warnings)


def test_no_unit_attends_one_call_twice():
    """The second unit is away until minute 100, long after the first has finished."""
    given = street([20, 0], minute=[0, 1], scene=[100, 5], priority=[2, 1]) | {"NEEDS": "2, 1", "QUEUE": True}
    calls = rows(Run("simulate", **given, **OUTPUTS)["OUTPUT_CALLS"])
    assert [(row["units"], round(row["force_min"])) for row in calls] == [(1, 0), (2, 119)]


def test_speeds_by_clock_times_and_percentages():
    speeds = layer("speeds", hour=[f"{hour}:00" for hour in range(24)], factor=["50%"] + ["100%"] * 23)
    assert responses(**street([4, 4], minute=[0, 100]), SPEED_PROFILE=speeds) == pytest.approx([8, 4], abs=0.01)


def test_a_log_of_first_units_is_compared_with_first_units():
    log = street([1, 2, 19], minute=[0, 100, 200], unit=["E7", "E7", "E2"], count=[2, 2, 1])
    run = Run("simulate", **log, UNIT_FIELD="unit", NEED_FIELD="count", OUTPUT_WORKLOAD=TEMPORARY)
    assert [(row["recorded"], row["simulated"]) for row in rows(run["OUTPUT_WORKLOAD"])] == [(2, 2), (1, 1)]
