"""The simulator under a real service's rules: Auckland at its real load, other real cities and generated towns."""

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
    calls = generate(**REAL_CALLS, DURATION=15 * 1440, REPLICATIONS=20, SEED=7001)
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


def test_a_year_under_the_recommended_policy(data):
    generate, service = auckland_service(data)
    options = {**service, **REAL_SERVICE, "CALLS": generate(**REAL_CALLS, DURATION=525_600), "DISPATCH": 1}
    static, tuned = (measured(lambda own=own: Run("simulate", **options, POLICIES=[own])) for own in (0, 5))
    print(f"\nA year under recommended, with its tuning: {tuned.seconds / static.seconds:.1f}x, {tuned.peak_gb:.2f} GB")
    assert tuned.peak_gb < 2


def test_aucklands_fleet(data):
    generate, service = auckland_service(data)
    calls = generate(**REAL_CALLS, DURATION=8 * 1440, REPLICATIONS=10, SEED=5001)
    options = {**service, **REAL_SERVICE, "CALLS": calls, "WARM_UP": 1440, "DISPATCH": 1, "MIN_SHARE": 0.8}
    run = measured(lambda: Run("fleetsize", **options, OUTPUT_TABLE=TEMPORARY))
    print(f"\n80% in time on Auckland, in {run.seconds:.0f} s: {run.result['VEHICLES']} vehicles")
    for row in rows(run.result["OUTPUT_TABLE"]):
        print(f"  {row['policy']:12}{row['vehicles']:3} vehicles, {row['late_pct']:.1f}% late")
    assert run.result["SHARE_IN_TIME"] >= 0.8


def porto_alegre(data, folder):
    """Its roads and people, with generated calls, and eight bases and two hospitals where `pmedian` puts them."""
    cells, roads = str(data / "porto_alegre" / "poa_hexgrid.csv"), str(folder / "roads.gpkg")
    Run("importosm", INPUT=str(data / "porto_alegre" / "poa.osm.pbf"), OUTPUT=roads)
    demand = {"DEMAND": cells, "WEIGHT_FIELD": "population"}
    bases, hospitals = (
        Run("pmedian", **demand, SITES=cells, FACILITIES=count, OUTPUT_SITES=TEMPORARY)["OUTPUT_SITES"]
        for count in (8, 2)
    )
    design = REAL_CALLS | {"RATE": 6, "DURATION": 8 * 1440, "REPLICATIONS": 20, "SEED": 5001}
    calls = Run("generatecalls", **demand, **design, OUTPUT=TEMPORARY)["OUTPUT"]
    service = REAL_SERVICE | {"BASES": bases, "HOSPITALS": hospitals, "VEHICLES_FIELD": None, "WARM_UP": 1440}
    return {**service, **demand, "NETWORK": roads, "CALLS": calls}


def san_jose(data, _):
    """A month of its real calls, one engine a station and calibrated straight lines."""
    calls, stations = (str(data / "san_jose" / name) for name in ("incidents_2015_01.csv", "stations.csv"))
    log = {"CALLS": calls, "MAX_MINUTES": 8, "FILTER": "Unit_On_Scene_TimeStamp IS NOT NULL AND Longitude > -122.1"}
    times = {"START_FIELD": "Date_Time_Of_Event", "END_FIELD": "Unit_On_Scene_TimeStamp"}
    fitted = Run("calibrate", **log, **times, SITES=stations, UNIT_FIELD="On_Scene_Unit", OUTPUT=TEMPORARY)["OUTPUT"]
    log |= {"CALL_TIME_FIELD": "Date_Time_Of_Event", "TRANSPORT_SHARE": 0, "QUEUE": True, "CALIBRATION": fitted}
    return log | {"BASES": stations, "SCENE_FIELD": "Unit_On_Scene_TimeStamp", "SCENE_END_FIELD": "Cleared_TimeStamp"}


@pytest.mark.parametrize("moving", [False, True])
@pytest.mark.parametrize("city", [porto_alegre, san_jose])
def test_recommended_on_other_cities(data, tmp_path, city, moving):
    given = city(data, tmp_path) | {"DISPATCH": 1, "MOVE_IDLE": moving, "POLICIES": [0, 3, 5]}
    run = measured(lambda: Run("simulate", **given, OUTPUT_SUMMARY=TEMPORARY))
    show(f"{city.__name__}, MOVE_IDLE={moving}, {run.seconds:.0f} s. {run.result['RECOMMENDATION']}", run.result)
    static, _, recommended = rows(run.result["OUTPUT_SUMMARY"])
    assert recommended["late_pct"] < static["late_pct"] + 0.5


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
