import numpy as np
import pytest
import shapely
import simpy
from qgis.core import QgsVectorLayer

from response_planner.core.relocation.policies import Static
from response_planner.core.relocation.simulation import simulate
from support.auckland import REAL_CALLS, REAL_SERVICE, auckland_service, show
from support.fleets import bases_of, calls_of
from support.layers import TEMPORARY, Run, column, layer, rows, shapes
from support.measure import measured

ALL_POLICIES = [0, 1, 2, 3, 4]


@pytest.fixture(scope="module")
def auckland(data):
    return auckland_service(data)


@pytest.mark.parametrize("count", [10, 15, 20, 25, 40])
def test_the_studys_experiment(auckland, count):
    generate, service = auckland
    calls = generate(COUNT=count, REPLICATIONS=1000, SEED=1001)
    run = Run(
        "simulate",
        **service,
        CALLS=calls,
        MAX_MINUTES=10,
        THRESHOLD=25,
        POLICIES=ALL_POLICIES,
        OUTPUT_SUMMARY=TEMPORARY,
    )
    show(f"Valencia's rules on Auckland's 14 bases, {count} calls in 6 hours", run)


def test_auckland_at_its_real_load(auckland):
    generate, service = auckland
    calls = generate(**REAL_CALLS, DURATION=7 * 1440, REPLICATIONS=50, SEED=1001)
    shared = {**service, **REAL_SERVICE, "CALLS": calls, "THRESHOLD": 25, "OUTPUT_SUMMARY": TEMPORARY}
    show("Auckland, 50 weeks", Run("simulate", **shared, POLICIES=ALL_POLICIES))
    # Chosen on the seeds 1 to 10.
    tuned = {"HALVING_MINUTES": 7, "BUSY_SHARE": 0.3, "POLICIES": [0, 2, 3]}
    show("The same, with HALVING_MINUTES=7 and BUSY_SHARE=0.3", Run("simulate", **shared, **tuned))

    stations, lots = (
        QgsVectorLayer(service["BASES"].replace("=stations", f"={name}")) for name in ("stations", "candidates")
    )
    vehicles = dict(zip(column(stations, "name"), column(stations, "vehicles"), strict=True))
    names = column(lots, "name")
    posts = layer(
        "posts",
        "Point",
        shapely.to_wkt(shapes(lots), -1).tolist(),
        name=names,
        vehicles=[vehicles.get(name, 0) for name in names],
    )
    show(
        "The same, with the other 295 candidates as spare posts", Run("simulate", **{**shared, **tuned, "BASES": posts})
    )


def test_a_year_and_ten(auckland):
    generate, service = auckland
    runs = []
    for years in (1, 10):
        calls = generate(
            COUNT=102_200 * years, DURATION=525_600 * years, SCENE_MEAN=12, PRIORITY_SHARES="57, 24.5, 18.5"
        )
        options = {**service, **REAL_SERVICE, "CALLS": calls, "POLICIES": [0], "OUTPUT_SUMMARY": TEMPORARY}
        runs.append(measured(lambda options=options: Run("simulate", **options)))
        assert rows(runs[-1].result["OUTPUT_SUMMARY"])[0]["calls"] == 102_200 * years
    year, decade = runs
    print(
        f"\nA year of Auckland: {year.seconds:.1f} s, peak {year.peak_gb:.2f} GB; "
        f"ten take {decade.seconds / year.seconds:.1f}x as long"
    )
    assert year.peak_gb < 2


def with_simpy(calls, vehicles, delay):
    clock, idle, response = simpy.Environment(), list(vehicles), [np.nan] * len(calls.minute)
    drives, returns, scenes, transports = (
        values.tolist() for values in (calls.from_base, calls.to_base, calls.scene, calls.transport)
    )

    def mission(call, base):
        for minutes in (delay, drives[call][base], scenes[call], transports[call], returns[call][base]):
            yield clock.timeout(minutes)
        idle[base] += 1

    def dispatcher():
        for call, minute in enumerate(calls.minute.tolist()):
            yield clock.timeout(minute - clock.now)
            if staffed := [base for base, count in enumerate(idle) if count]:
                base = min(staffed, key=drives[call].__getitem__)
                idle[base] -= 1
                response[call] = delay + drives[call][base]
                clock.process(mission(call, base))

    clock.process(dispatcher())
    clock.run()
    return np.array(response)


def test_the_event_loop_beside_simpy():
    rng, count, vehicles = np.random.default_rng(0), 102_200, [2, 2] + [1] * 12
    drives = rng.uniform(1, 25, (2, count, 14))
    calls = calls_of(
        np.sort(rng.random(count)) * 525_600,
        drives[0],
        rng.exponential(12, count),
        rng.uniform(3, 20, count),
        drives[1],
    )
    ours, theirs = (
        min((measured(work) for _ in range(3)), key=lambda run: run.seconds)
        for work in (
            lambda: simulate(calls, bases_of(vehicles), Static()).response,
            lambda: with_simpy(calls, vehicles, 3),
        )
    )
    np.testing.assert_allclose(ours.result, theirs.result)
    print(f"\nStatic event loop, {count:,} calls: {theirs.seconds / ours.seconds:.1f}x SimPy ({ours.seconds:.2f} s)")
