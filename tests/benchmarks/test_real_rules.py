"""The simulator under a real service's rules: Auckland at its real load, and San Francisco beside its own log."""

from heapq import heapreplace
from itertools import groupby

import numpy as np
import pytest

from response_planner.core.relocation import dispatching
from support.auckland import REAL_CALLS, REAL_SERVICE, auckland_service, show
from support.layers import TEMPORARY, Run, rows
from support.measure import measured
from support.towns import generated_service


@pytest.fixture(scope="module")
def weeks(data):
    """Seeds that no tuning has seen."""
    generate, service = auckland_service(data)
    calls = generate(**REAL_CALLS, DURATION=15 * 1440, REPLICATIONS=20, SEED=5001)
    return {**service, **REAL_SERVICE, "CALLS": calls, "WARM_UP": 1440, "OUTPUT_SUMMARY": TEMPORARY}


@pytest.mark.parametrize(("dispatch", "independent"), [(1, 36.4), (2, 34.9)])
def test_static_and_recommended_on_auckland(weeks, dispatch, independent):
    run = Run("simulate", **weeks, DISPATCH=dispatch, POLICIES=[0, 5] if dispatch > 1 else [0, 2, 3, 4, 5])
    show(f"Auckland, DISPATCH={dispatch}. {run['RECOMMENDATION']}", run)
    static, *_, recommended = rows(run["OUTPUT_SUMMARY"])
    assert static["late_pct"] == pytest.approx(independent, abs=3)
    assert recommended["late_test"] == "better"


def test_moving_idle_vehicles_on_auckland(weeks):
    run = Run("simulate", **weeks, DISPATCH=1, POLICIES=[0, 5], MOVE_IDLE=True)
    show(f"Auckland, DISPATCH=1, MOVE_IDLE. {run['RECOMMENDATION']}", run)
    assert rows(run["OUTPUT_SUMMARY"])[1]["late_test"] == "better"


def test_what_relocation_could_gain_if_it_took_no_time(weeks, monkeypatch):
    """A yardstick and no proof: the same rule, with a freed vehicle at its base in the same instant."""
    drive_to = dispatching._Run._head_for

    def at_once(run, vehicle, kind, place, base, now, drive):
        drive_to(run, vehicle, kind, place, base, now, 0)

    monkeypatch.setattr(dispatching._Run, "_head_for", at_once)
    run = Run("simulate", **weeks, DISPATCH=1, POLICIES=[0, 3], BUSY_SHARE=0.3)
    show("Auckland, DISPATCH=1, every drive to a base taking no time", run)


def test_a_year_under_the_real_rules(data):
    generate, service = auckland_service(data)
    options, runs = {**service, **REAL_SERVICE, "POLICIES": [0], "OUTPUT_SUMMARY": TEMPORARY}, {}
    for years, dispatches in ((1, (0, 1, 2)), (3, (1,))):
        calls = generate(**REAL_CALLS, DURATION=525_600 * years)
        for own in dispatches:
            runs[years, own] = measured(
                lambda calls=calls, own=own: Run("simulate", **options, CALLS=calls, DISPATCH=own)
            )
    released, year = runs[1, 0], runs[1, 1]
    print(f"\nA year of Auckland under the released rules: {released.seconds:.1f} s")
    for own in (1, 2):
        print(f"  DISPATCH={own}: {runs[1, own].seconds / released.seconds:.1f}x, peak {runs[1, own].peak_gb:.2f} GB")
    print(f"  three years take {runs[3, 1].seconds / year.seconds:.1f}x one, peak {runs[3, 1].peak_gb:.2f} GB")
    assert year.peak_gb < 2


def test_aucklands_fleet(data):
    generate, service = auckland_service(data)
    calls = generate(**REAL_CALLS, DURATION=8 * 1440, REPLICATIONS=10, SEED=5001)
    options = {**service, **REAL_SERVICE, "CALLS": calls, "WARM_UP": 1440, "DISPATCH": 1, "MIN_SHARE": 0.8}
    run = measured(lambda: Run("fleetsize", **options, OUTPUT_TABLE=TEMPORARY))
    print(f"\n80% in time on Auckland, in {run.seconds:.0f} s: {run.result['VEHICLES']} vehicles")
    for row in rows(run.result["OUTPUT_TABLE"]):
        print(f"  {row['policy']:12}{row['vehicles']:3} vehicles, {row['late_pct']:.1f}% late")
    assert run.result["SHARE_IN_TIME"] >= 0.8


@pytest.mark.parametrize(
    ("start", "standard", "urgent"),
    [("Response DtTm", 4, True), ("Dispatch DtTm", 5, False), ("Received DtTm", 7, False)],
)
def test_replaying_san_franciscos_engines(data, start, standard, urgent):
    folder, stations = data / "san_francisco_fire", str(data / "san_francisco_fire" / "stations.csv")
    log = {"CALLS": str(folder / "calls_2017.csv"), "NETWORK": str(folder / "streets.gpkg"), "MAX_MINUTES": standard}
    log |= {"START_FIELD": start, "END_FIELD": "On Scene DtTm"}
    replay = {"INCIDENT_FIELD": "Call Number", "UNIT_FIELD": "Unit ID", "DISPATCH": 1, "QUEUE": True, "POLICIES": [0]}
    replay |= {"SCENE_FIELD": "On Scene DtTm", "SCENE_END_FIELD": "Available DtTm", "TRANSPORT_SHARE": 0, "DELAY": 1}
    replay |= {"CALL_TIME_FIELD": "Dispatch DtTm" if urgent else start, "BASES": stations}
    engines = "\"Unit Type\" = 'ENGINE'" + ' AND "Final Priority" = 3' * urgent + ' AND day("Call Date") '
    print(f"\nFrom {start}, within {standard} minutes")
    for days in ("31, 2, 4, 6", "1, 3, 5, 7", "31, 1, 2, 3", "4, 5, 6, 7"):
        fitted = Run("calibrate", **log, SITES=stations, FILTER=f"{engines} IN ({days})", OUTPUT=TEMPORARY)
        run = Run("simulate", **log, **replay, FILTER=f"{engines} NOT IN ({days})", CALIBRATION=fitted["OUTPUT"])
        print(
            f"  fitted on {days}, which recorded {fitted['RECORDED_SHARE']:.1%}: the others "
            f"{run['RECORDED_SHARE']:.1%}, "
            f"replayed {run['SIMULATED_SHARE']:.1%}, correlation {run['WORKLOAD_CORRELATION']:.3f}, "
            f"same first {run['SAME_FIRST_SHARE']:.0%}"
        )
        assert run["WORKLOAD_CORRELATION"] > 0.9


@pytest.mark.parametrize("load", [0.1, 0.3, 0.5, 0.7, 0.85])
def test_recommended_on_generated_towns(load):
    for seed in (101, 102, 103):
        run = Run("simulate", **generated_service(seed, load, 20_000), POLICIES=[0, 5], OUTPUT_SUMMARY=TEMPORARY)
        show(f"Town {seed} at a load of about {load}", run)
        assert rows(run["OUTPUT_SUMMARY"])[1]["late_test"] != "worse"


@pytest.mark.parametrize("places", ["stations", "demand"])
def test_a_bound_on_any_policy(data, weeks, places):
    """After Maxwell et al. (2014): only the drive to hospital takes time, and free vehicles stand at their best."""
    free = {key: value for key, value in weeks.items() if key not in ("BASE_ID_FIELD", "VEHICLES_FIELD")}
    calls = rows(Run("simulate", **weeks, POLICIES=[0], DISPATCH=1, OUTPUT_CALLS=TEMPORARY)["OUTPUT_CALLS"])
    urgent, idle = np.mean([call["priority"] < 3 for call in calls]), []
    for _, own in groupby((call for call in calls if call["t_scene"]), key=lambda call: call["replica"]):
        ends = [0.0] * 16
        for call in own:
            idle.append(sum(end <= call["t_call"] for end in ends))
            # A call that would wait is dropped, which only frees more vehicles.
            if idle[-1]:
                heapreplace(ends, call["t_call"] + REAL_SERVICE["DELAY"] + call["t_pending"] - call["t_scene"])
    cover = {key: free[key] for key in ("DEMAND", "WEIGHT_FIELD", "NETWORK", "MINUTES_FIELD", "DEFAULT_DIRECTION")}
    cover |= {"SITES": free["BASES"].replace("=stations", f"={places}"), "ACCESS_SPEED": 0, "DELAY": 50 / 60}
    shares, missed = np.bincount(idle) / len(idle), 0.0
    for count in np.flatnonzero(shares > 0.01).tolist():
        most = Run("maxcover", **cover, MAX_MINUTES=8, FACILITIES=count, MAX_GAP=0.005)["BOUND"]
        missed += shares[count] * (1 - most / 1_278_390)
    print(f"\nWith free vehicles at the best of the {places}, at least {urgent * missed:.1%} of the calls are late")
    assert 0 < urgent * missed < np.mean([call["late"] for call in calls])
