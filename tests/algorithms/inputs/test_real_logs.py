"""Two services' exports, untouched."""

import pytest

from support.layers import TEMPORARY, Run, column, rows

SIMULATION = {"MAX_MINUTES": 8, "POLICIES": [0], "TRANSPORT_SHARE": 0, "OUTPUT_CALLS": TEMPORARY}


@pytest.fixture
def san_francisco(data):
    return {"CALLS": str(data / "san_francisco_fire" / "calls_2017.csv"), "INCIDENT_FIELD": "Call Number"}


def test_san_franciscos_responses(san_francisco):
    times = {"START_FIELD": "Received DtTm", "END_FIELD": "On Scene DtTm"}
    run = Run("responsestats", **san_francisco, **times, MAX_MINUTES=8, OUTPUT=TEMPORARY)
    assert run["CALL_COUNT"] == 3361
    assert [run["P50_MINUTES"], run["P90_MINUTES"]] == pytest.approx([6.583, 17.35], abs=0.001)
    assert run["LATE_SHARE"] == pytest.approx(0.3639, abs=0.00005)
    assert [warning.split(": ")[1][:18] for warning in run.feedback.warnings] == [
        "131 of 3,560 calls",
        "68 of 3,560 calls ",
    ]


@pytest.mark.parametrize(
    ("start", "end", "count", "seconds"),
    [("Received", "Dispatch", 2262, 230), ("Dispatch", "Response", 2091, 132), ("Response", "On Scene", 1798, 261.3)],
)
def test_san_franciscos_engines(san_francisco, start, end, count, seconds):
    engines = {"CALLS": san_francisco["CALLS"], "FILTER": '"Unit Type" = \'ENGINE\' AND "Final Priority" = 3'}
    times = {"START_FIELD": f"{start} DtTm", "END_FIELD": f"{end} DtTm"}
    run = Run("responsestats", **engines, **times, MAX_MINUTES=4, OUTPUT=TEMPORARY)
    assert (run["CALL_COUNT"], 60 * run["P90_MINUTES"]) == (count, pytest.approx(seconds, abs=0.05))


def test_san_franciscos_demand(san_francisco):
    profile = Run("demandprofile", **san_francisco, DATE_FIELD="Received DtTm", OUTPUT_HOTSPOTS=TEMPORARY)
    assert (profile["CALL_COUNT"], profile["RATE"], profile.feedback.warnings) == (3560, 3560 / (8 * 24), [])
    log = {"DEMAND": san_francisco["CALLS"], "OUTPUT": TEMPORARY}
    assert Run("demandgrid", **log, INCIDENT_FIELD="Call Number")["TOTAL_WEIGHT"] == 3560
    assert "set INCIDENT_FIELD to 'Call Number'" in Run("demandgrid", **log).log


def test_san_francisco_simulated(san_francisco, data):
    fields = {"CALL_TIME_FIELD": "Received DtTm", "SCENE_FIELD": "On Scene DtTm", "SCENE_END_FIELD": "Available DtTm"}
    fields |= {"PRIORITY_FIELD": "Final Priority", "PRIORITY_ORDER": "3, 2"}
    run = Run(
        "simulate", **san_francisco, **fields, **SIMULATION, BASES=str(data / "san_francisco_fire" / "stations.csv")
    )
    calls = rows(run["OUTPUT_CALLS"])
    assert len({row["call_id"] for row in calls}) == len(calls) == 3560
    assert {row["call_id"]: row["priority"] for row in calls}["163664050"] == 1


def test_san_jose(data):
    log, received = str(data / "san_jose" / "incidents_2015_01.csv"), "Date_Time_Of_Event"
    grid = Run("demandgrid", DEMAND=log, OUTPUT=TEMPORARY)
    profile = Run("demandprofile", CALLS=log, DATE_FIELD=received, OUTPUT_HOTSPOTS=TEMPORARY)
    fields = {"CALL_TIME_FIELD": received, "PRIORITY_FIELD": "Priority"}
    simulation = Run("simulate", CALLS=log, **fields, **SIMULATION, BASES=str(data / "san_jose" / "stations.csv"))
    assert grid["TOTAL_WEIGHT"] == profile["CALL_COUNT"] == simulation["OUTPUT_CALLS"].featureCount() == 8058
    assert column(simulation["OUTPUT_CALLS"], "priority").count(2) == 1592
    for run in (grid, profile, simulation):
        assert "cannot find: 118 of 8,058" in run.log
        assert "a row for each unit" not in run.log
    times = {"START_FIELD": received, "END_FIELD": "Unit_On_Scene_TimeStamp", "FILTER": "Priority = 'Priority 1'"}
    responses = Run("responsestats", CALLS=log, **times, MAX_MINUTES=8, OUTPUT=TEMPORARY)
    assert 1 - responses["LATE_SHARE"] == pytest.approx(0.797, abs=0.01)
