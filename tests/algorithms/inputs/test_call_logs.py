"""Logs as dispatch systems export them, through the four algorithms that read one."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support.layers import TEMPORARY, Run, column, layer, points, rows

UNIT_ROWS = "seems to have a row for each unit"
TIMES = {"START_FIELD": "Received", "END_FIELD": "On Scene"}


def stamp(day, minutes=0):
    return (datetime(2020, 4, 20 + day, 13) + timedelta(minutes=minutes)).strftime("%m/%d/%Y %I:%M:%S %p")


def export(tmp_path, number="Call Number", unit="Unit ID"):
    """Four calls of three units, the quickest listed second and the last never arriving."""
    lines = [f"{number},{unit},Received,On Scene,Left,Kind,Location"]
    for call in range(4):
        for name, took in (("M52", 9), ("E01", 5), ("T03", None)):
            times = ("", "") if took is None else (stamp(call, took), stamp(call, 3 * took + call))
            kind, place = "fall" * (name != "M52"), f'"(40.0{call}, -100.0{call})"'
            lines.append(",".join((f"10{call}", name, stamp(call), *times, kind, place)))
    (tmp_path / "log.csv").write_text("\n".join(lines))
    return str(tmp_path / "log.csv")


def stats(calls, **options):
    return Run("responsestats", CALLS=calls, **{"MAX_MINUTES": 8, "OUTPUT": TEMPORARY, **options})


def simulated(calls, **options):
    bases = (
        layer("bases", "Point", ["POINT(-100 40)"], vehicles=[9]) if isinstance(calls, str) else points("b", [(0, 0)])
    )
    shared = {"MAX_MINUTES": 8, "POLICIES": [0], "TRANSPORT_SHARE": 0, "OUTPUT_CALLS": TEMPORARY}
    return Run("simulate", **{"BASES": bases, "CALLS": calls, **shared, **options})


def on_scene(run):
    return [round(row["t_depart"] - row["t_scene"], 6) for row in rows(run["OUTPUT_CALLS"])]


def near(count):
    return [(100 + k, 0) for k in range(count)]


def counted_by_each(log, **options):
    runs = (
        stats(log, **TIMES, **options),
        Run("demandprofile", CALLS=log, DATE_FIELD="Received", **options),
        Run("demandgrid", DEMAND=log, OUTPUT=TEMPORARY, **options),
        simulated(log, CALL_TIME_FIELD="Received", **options),
    )
    counts = [runs[0]["CALL_COUNT"], runs[1]["CALL_COUNT"], runs[2]["TOTAL_WEIGHT"]]
    return [*counts, runs[3]["OUTPUT_CALLS"].featureCount()], [UNIT_ROWS in run.log for run in runs]


def test_unit_rows_are_calls_in_every_algorithm(tmp_path):
    assert counted_by_each(export(tmp_path), INCIDENT_FIELD="Call Number") == ([4] * 4, [False] * 4)


@pytest.mark.parametrize("number", ["Call Number", "IncidentID", "ref"])
def test_unit_rows_are_noticed_whatever_their_number_is_called(tmp_path, number):
    assert counted_by_each(export(tmp_path, number)) == ([8, 12, 12, 12], [True] * 4)


def test_one_unit_of_each_call_is_no_cause_for_doubt(tmp_path):
    assert counted_by_each(export(tmp_path), FILTER="\"Unit ID\" = 'E01'") == ([4] * 4, [False] * 4)


def test_a_call_goes_to_the_unit_that_came_first(tmp_path):
    options = {"INCIDENT_FIELD": "Call Number", "UNIT_FIELD": "Unit ID", **TIMES}
    run = stats(export(tmp_path), **options, MAX_MINUTES=4, OUTPUT_LATE=TEMPORARY)
    assert [(row["unit"], row["calls"], row["mean"], row["per_hour"]) for row in rows(run["OUTPUT"])] == [
        ("E01", 4, 5, 4 / 96)
    ]
    assert [(row["Unit ID"], row["resp_min"]) for row in rows(run["OUTPUT_LATE"])] == [("E01", 5)] * 4


def test_a_call_takes_from_its_other_rows_what_the_first_lacks(tmp_path):
    run = Run(
        "demandprofile",
        CALLS=export(tmp_path),
        INCIDENT_FIELD="Call Number",
        TYPE_FIELD="Kind",
        OUTPUT_COUNTS=TEMPORARY,
    )
    assert [(row["value"], row["calls"]) for row in rows(run["OUTPUT_COUNTS"])] == [("fall", 4)]
    log = points("log", [None, (900, 0), (50, 0)], call=["a", "a", None], hurt=[None, 2, 1])
    grid = Run("demandgrid", DEMAND=log, INCIDENT_FIELD="call", WEIGHT_FIELD="hurt", OUTPUT=TEMPORARY)
    assert sorted(column(grid["OUTPUT"], "weight")) == [1, 2]
    assert "nothing in 'call', each taken as a call of its own: 1 of 3" in grid.log


def test_the_clock_runs_from_the_earliest_start_to_the_earliest_end():
    log = layer("log", call=[1, 1, 2, 2, 3, 4], sent=["23:58", "23:55", "10:00", "10:02", "11:00", "12:00"],
                there=["00:01", "00:04", "soon", "10:09", "11:00", "soon"])  # fmt: skip
    run = stats(log, INCIDENT_FIELD="call", START_FIELD="sent", END_FIELD="there")
    assert (column(run["OUTPUT"], "min"), column(run["OUTPUT"], "max"), run["CALL_COUNT"]) == ([6], [9], 2)
    assert "'there' cannot be read (such as 'soon'): 1 of 4 calls in 'log' (feature 6 (call = 4))" in run.log
    assert "'there' is not after 'sent': 1 of 4 calls" in run.log


def test_a_calls_rows_may_lie_either_side_of_midnight():
    log = layer("log", call=[1, 1], day=["2024-03-12"] * 2, sent=["00:01", "23:52"], there=["00:10", "00:04"])
    assert stats(log, INCIDENT_FIELD="call", START_FIELD="sent", END_FIELD="there")["MEAN_MINUTES"] == 12
    run = Run(
        "demandprofile", CALLS=log, INCIDENT_FIELD="call", DATE_FIELD="day", TIME_FIELD="sent", OUTPUT_HOURLY=TEMPORARY
    )
    assert column(run["OUTPUT_HOURLY"], "calls")[23] == 1
    for dated in ({}, {"DATE_FIELD": "day"}):
        times = {"INCIDENT_FIELD": "call", "START_FIELD": "sent", "END_FIELD": "there", **dated}
        assert Run("performance", CALLS=log, **times, OUTPUT=TEMPORARY)["P50_MINUTES"] == 12


def test_call_numbers_that_cannot_be_are_named():
    with pytest.raises(QgsProcessingException, match=r"'2.02403E\+11' is a call number that a spreadsheet has rounded"):
        stats(layer("log", call=["2.02403E+11"] * 2, took=[4, 5]), INCIDENT_FIELD="call", RESPONSE_FIELD="took")
    run = stats(layer("log", kind=["fall"] * 11, took=[4] * 11), INCIDENT_FIELD="kind", RESPONSE_FIELD="took")
    assert "too many rows for a call" in run.feedback.warnings[0]


def test_a_zone_in_only_one_timestamp_is_named():
    log = layer("log", a=["2024-03-11T02:51:10Z"], b=["2024-03-11 03:56:10"])
    assert "Only one of 'a' and 'b' gives its time zone" in stats(log, START_FIELD="a", END_FIELD="b").log


def test_days_that_the_export_lacks_are_named():
    days = [f"2024-{month:02}-20" for month in range(1, 13)] + [f"2024-03-{day}" for day in range(13, 32)]
    log = layer("log", on=days * 6, took=[5] * 186)
    for run in (Run("demandprofile", CALLS=log, DATE_FIELD="on"), stats(log, RESPONSE_FIELD="took", DATE_FIELD="on")):
        assert "more days without a call than chance explains" in run.log
    assert not Run("demandprofile", CALLS=layer("counts", on=days[:12] * 6), DATE_FIELD="on").feedback.warnings


def test_an_interval_is_right_across_a_change_of_clocks():
    log = layer("log", a=["2025-10-26 02:57+02:00"], b=["2025-10-26 02:03+01:00"])
    assert stats(log, START_FIELD="a", END_FIELD="b")["MEAN_MINUTES"] == 6


def test_a_unit_that_never_arrived_does_not_hide_one_that_did():
    log = layer("log", call=[1, 1, 2, 2], took=[0, 9, -1, 7])
    assert stats(log, INCIDENT_FIELD="call", RESPONSE_FIELD="took")["MEAN_MINUTES"] == 8


def test_call_numbers_that_start_again_are_named():
    log = layer("log", call=[1, 2, 1, 2], on=["2024-01-01", "2024-01-02", "2025-01-01", "2025-01-02"])
    assert "over two days apart" in Run("demandprofile", CALLS=log, INCIDENT_FIELD="call", DATE_FIELD="on").log


@pytest.mark.parametrize(
    ("field", "values", "options", "mean", "said"),
    [
        ("AttendanceTimeSeconds", [30, 60, 90], {}, 1, "taken as seconds"),
        ("attendance", [240, 300, 360], {}, 5, "taken as seconds"),
        ("attendance", [24, 30, 36], {"RESPONSE_UNIT": 2, "MAX_MINUTES": 1}, 0.5, "only 30 seconds"),
        ("attendance", [240, 300, 360], {"RESPONSE_UNIT": 1}, 300, "is 5 hours"),
        ("minutes", [240, 300, 360], {}, 300, "is 5 hours"),
        ("attendance", [100, 150, 200], {"MAX_MINUTES": 180}, 150, None),
        ("seconds", ["4:00", "5:00", "6:00"], {"RESPONSE_UNIT": 2}, 5, None),
        ("took", ["00:07", "00:05", "00:09"], {}, 7 / 60, "only 7 seconds"),
        ("took", ["7:32:00"] * 3, {}, 452, "is 7.5 hours"),
        ("took", [0, 0, 9], {}, 3, "Many responses are 0, and count as in time: 2 of 3"),
        ("took", [4, 5, 9999], {}, 3336, "up to 166.7 hours"),
        ("took", ["4", "six", "8"], {}, 6, "'took' cannot be read (such as 'six'): 1 of 3"),
    ],
)
def test_units_and_values_that_cannot_be_meant(field, values, options, mean, said):
    run = stats(layer("log", **{field: values}), RESPONSE_FIELD=field, **options)
    assert run["MEAN_MINUTES"] == pytest.approx(mean)
    assert [said in warning for warning in run.feedback.warnings] == [True] * bool(said)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, r"set 'Response field' \(RESPONSE_FIELD\)"),
        ({"START_FIELD": "a"}, r"\(END_FIELD\) to one of"),
        ({"RESPONSE_FIELD": "word"}, "field 'word', features 1, 2: 'x' is not a number"),
        ({"START_FIELD": "day", "END_FIELD": "a"}, "'day' of 'log' has dates without times"),
        ({"RESPONSE_FIELD": "word", "START_FIELD": "a", "END_FIELD": "a"}, "not both"),
    ],
)
def test_a_wrong_choice_of_fields(options, message):
    with pytest.raises(QgsProcessingException, match=message):
        stats(layer("log", a=[stamp(0)] * 2, day=["2020-04-20"] * 2, word=["x", "y"]), **options)


def daily(count, **changes):
    dates = [str(datetime(2015, 1, 1, 10) + timedelta(hours=12 * k)) for k in range(count)]
    return [changes.get(f"row{k}", date) for k, date in enumerate(dates, 1)]


def test_a_mistyped_year_and_a_bad_date_are_set_aside():
    log = layer("log", time=daily(62, row20="2051-01-10 10:00", row30="N/A", row40="31 Smarch"), took=[5] * 62)
    run = Run("demandprofile", CALLS=log, DATE_FIELD="time")
    assert run["RATE"] == pytest.approx(59 / (31 * 24))
    assert "far from all the rest (such as '2051-01-10 10:00'): 1 of 62 in 'log' (feature 20)" in run.log
    assert "(such as '31 Smarch'): 1 of 62 in 'log' (feature 40)" in run.log
    run = stats(log, RESPONSE_FIELD="took", DATE_FIELD="time")
    assert column(run["OUTPUT"], "per_hour") == [pytest.approx(62 / (31 * 24))]


def test_weekdays_that_fall_five_times_are_no_busier():
    run = Run("demandprofile", CALLS=layer("log", time=daily(62)), DATE_FIELD="time", OUTPUT_COUNTS=TEMPORARY)
    weekdays = [row for row in rows(run["OUTPUT_COUNTS"]) if row["by"] == "weekday"]
    assert {row["calls"] for row in weekdays} == {8, 10}
    assert {row["per_day"] for row in weekdays} == {2}
    assert not run.feedback.warnings


def test_a_geocoders_default_place_is_named():
    places = [*np.random.default_rng(0).uniform(1, 9000, (150, 2)).tolist(), *[(4000, 4000)] * 15]
    log = points("log", places, time=daily(165))
    for run in (
        Run("demandgrid", DEMAND=log, OUTPUT=TEMPORARY),
        Run("demandprofile", CALLS=log, DATE_FIELD="time", OUTPUT_HOTSPOTS=TEMPORARY),
        simulated(log, CALL_TIME_FIELD="time"),
    ):
        assert "cannot find: 15 of 165" in run.log
    assert "Every record lies at 0, 0" in Run("demandgrid", DEMAND=points("log", [(0, 0)] * 5), OUTPUT=TEMPORARY).log


def test_a_simulation_names_dates_without_times():
    log = points("log", near(4), date=["1/13/2017"] * 2 + ["1/14/2017"] * 2)
    assert "has dates without times" in simulated(log, CALL_TIME_FIELD="date").feedback.warnings[0]


def test_a_simulation_sets_bad_records_aside():
    log = points(
        "log", [*near(4), None], at=[stamp(0), "never", None, stamp(1), stamp(2)], id=["a", "b", "c", None, "e"]
    )
    run = simulated(log, CALL_TIME_FIELD="at", CALL_ID_FIELD="id")
    assert column(run["OUTPUT_CALLS"], "call_id") == ["a", "#4"]
    assert len(run.feedback.warnings) == 3


def test_a_missing_time_on_scene_is_drawn_from_the_others():
    log = points("log", near(40), minute=range(0, 4000, 100), stay=[1200, 1500, *[None] * 38])
    run = simulated(log, SCENE_FIELD="stay")
    assert on_scene(run)[:2] == [20, 25]
    assert set(on_scene(run)[2:]) == {20, 25}
    assert "drawn from those of the others: 38 of 40" in run.log


def test_time_on_scene_and_transport_come_from_timestamps(tmp_path):
    options = {"INCIDENT_FIELD": "Call Number", "CALL_TIME_FIELD": "Received", "TRANSPORT_FIELD": "Left"}
    hospital = layer("hospitals", "Point", ["POINT(-100 40.1)"])
    run = simulated(export(tmp_path), **options, SCENE_FIELD="On Scene", SCENE_END_FIELD="Left", HOSPITALS=hospital)
    assert on_scene(run) == [10, 11, 12, 13]
    assert column(run["OUTPUT_CALLS"], "call_id") == ["100", "101", "102", "103"]
    assert column(run["OUTPUT_CALLS"], "hospital") == ["1"] * 4


def test_priorities_as_words():
    def priorities(words, **options):
        log = points("log", near(len(words)), minute=range(0, 100 * len(words), 100), level=words)
        return column(simulated(log, PRIORITY_FIELD="level", **options)["OUTPUT_CALLS"], "priority")

    assert priorities(["Priority 2", "Priority 1", "Priority 1 or Priority 2", None]) == [2, 1, 1, 2]
    assert priorities(["Code 2", "Code 3", "E"], PRIORITY_ORDER="Code 3|E, Code 2") == [2, 1, 1]
    with pytest.raises(QgsProcessingException, match=r"'Code 2', 'Code 3'. List them in .*PRIORITY_ORDER"):
        priorities(["Code 2", "Code 3"])
