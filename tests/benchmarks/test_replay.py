"""Real logs, replayed with a calibration from other days."""

import re
from collections import Counter
from itertools import combinations

import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from support.layers import TEMPORARY, Run, column, layer

DAYS = (31, 1, 2, 3, 4, 5, 6, 7)
NAMED = (DAYS[::2], DAYS[1::2], DAYS[:4], DAYS[4:])


@pytest.mark.parametrize(
    ("start", "standard", "urgent"),
    [("Response DtTm", 4, True), ("Dispatch DtTm", 5, False), ("Received DtTm", 7, False)],
    ids=["driving", "dispatch", "call"],
)
def test_replaying_every_half_of_the_days(data, start, standard, urgent):
    folder, stations = data / "san_francisco_fire", str(data / "san_francisco_fire" / "stations.csv")
    log = {"CALLS": str(folder / "calls_2017.csv"), "NETWORK": str(folder / "streets.gpkg"), "MAX_MINUTES": standard}
    log |= {"START_FIELD": start, "END_FIELD": "On Scene DtTm"}
    replay = {"INCIDENT_FIELD": "Call Number", "UNIT_FIELD": "Unit ID", "DISPATCH": 1, "QUEUE": True, "POLICIES": [0]}
    replay |= {"SCENE_FIELD": "On Scene DtTm", "SCENE_END_FIELD": "Available DtTm", "TRANSPORT_SHARE": 0, "DELAY": 1}
    replay |= {"CALL_TIME_FIELD": "Dispatch DtTm" if urgent else start, "BASES": stations}
    engines = "\"Unit Type\" = 'ENGINE'" + ' AND "Final Priority" = 3' * urgent + ' AND day("Call Date") '
    print(f"\nFrom {start}, within {standard} minutes")
    found = []
    for seed, days in enumerate(combinations(DAYS, 4), 1):
        fitted = Run("calibrate", **log, SITES=stations, FILTER=f"{engines} IN {days}", OUTPUT=TEMPORARY)
        others = {"FILTER": f"{engines} NOT IN {days}", "CALIBRATION": fitted["OUTPUT"]}
        run = Run("simulate", **log, **replay, **others, SEED=1 if days in NAMED else seed)
        shares = run["SIMULATED_SHARE"], run["RECORDED_SHARE"], fitted["RECORDED_SHARE"], run["SAME_FIRST_SHARE"]
        found.append((*(100 * share for share in shares), run["WORKLOAD_CORRELATION"]))
        if days in NAMED:
            print(f"  fitted on {days}: replayed, recorded, on those days, same first, r: {np.round(found[-1], 3)}")
    simulated, recorded, fitted_on, same_first, correlation = np.array(found).T
    miss, drift = simulated - recorded, fitted_on - recorded
    print(f"  all {len(miss)}: mean miss {miss.mean():+.1f}, {(abs(miss) <= 3).sum()} within 3 points")
    print(f"  the halves of the log itself: {(abs(drift) <= 3).sum()} within 3 points")
    print(f"  their difference and the miss: r {np.corrcoef(miss, drift)[0, 1]:.2f}")
    print(f"  workloads: r {correlation.min():.3f} to {correlation.max():.3f}, {(correlation >= 0.95).sum()} from 0.95")
    print(f"  same first {same_first.min():.0f}% to {same_first.max():.0f}%")
    assert abs(miss.mean()) < 3
    assert np.median(correlation) > 0.95


@pytest.mark.parametrize("with_units", [False, True])
def test_replaying_san_jose(data, with_units):
    """By straight lines. Its log names only each call's first unit, and many stations have several."""
    calls, stations = (str(data / "san_jose" / name) for name in ("incidents_2015_01.csv", "stations.csv"))
    log = {"CALLS": calls, "MAX_MINUTES": 8, "UNIT_FIELD": "On_Scene_Unit", "PRIORITY_FIELD": "Priority"}
    log |= {"START_FIELD": "Date_Time_Of_Event", "END_FIELD": "Unit_On_Scene_TimeStamp"}
    replay = {"BASES": stations, "BASE_ID_FIELD": "name", "CALL_TIME_FIELD": "Date_Time_Of_Event", "POLICIES": [0]}
    replay |= {"SCENE_FIELD": "Unit_On_Scene_TimeStamp", "SCENE_END_FIELD": "Cleared_TimeStamp", "TRANSPORT_SHARE": 0}
    if with_units:
        names = column(QgsVectorLayer(stations), "name")
        trips = Counter(column(QgsVectorLayer(calls), "On_Scene_Unit"))
        homes = {unit: "Station " + re.sub(r"\D", "", unit) for unit, count in trips.items() if unit and count >= 15}
        homes = {unit: home for unit, home in homes.items() if home in names}
        replay["UNITS"] = layer("units", unit=list(homes), station=list(homes.values()))
    day, misses = r"to_int(regexp_substr(Date_Time_Of_Event, '/(\\d+)/'))", []
    for days in ("% 2 = 0", "% 2 = 1", "<= 15", "> 15"):
        fitted = Run("calibrate", **log, SITES=stations, FILTER=f"{day} {days}", OUTPUT=TEMPORARY)["OUTPUT"]
        run = Run("simulate", **log, **replay, DISPATCH=1, QUEUE=True, FILTER=f"NOT {day} {days}", CALIBRATION=fitted)
        misses.append(100 * (run["SIMULATED_SHARE"] - run["RECORDED_SHARE"]))
        print(f"\n{days}: {run['RECORDED_SHARE']:.1%}, miss {misses[-1]:+.1f}, r {run['WORKLOAD_CORRELATION']:.2f}")
        assert with_units or "sends more units than they have here" in run.log
    assert not with_units or abs(np.mean(misses)) < 3
