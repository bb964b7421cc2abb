"""San Francisco's engines, replayed with a calibration from other days."""

from itertools import combinations

import numpy as np
import pytest

from support.layers import TEMPORARY, Run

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
