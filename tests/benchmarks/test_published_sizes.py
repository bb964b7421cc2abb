"""The published models at the sizes of their studies, on data generated from Auckland's population."""

import numpy as np
import pytest
import shapely
from qgis.core import QgsVectorLayer

from support.layers import TEMPORARY, Run, column, layer, shapes
from support.measure import measured


@pytest.fixture(scope="module")
def draw(data):
    cells = QgsVectorLayer(f"{data}/auckland/auckland.gpkg|layername=demand")
    xy, people = shapely.get_coordinates(shapes(cells)), np.array(column(cells, "population"))

    def places(count, seed, **columns):
        rng = np.random.default_rng(seed)
        drawn = xy[rng.choice(len(xy), count, p=people / people.sum())] + rng.uniform(-0.001, 0.001, (count, 2))
        values = {name: rng.integers(low, high, count) for name, (low, high) in columns.items()}
        return layer("generated", "Point", shapely.to_wkt(shapely.points(drawn)).tolist(), **values)

    return places


def report(label, name, **parameters):
    run = measured(lambda: Run(name, **parameters))
    result = run.result
    gap = f", gap {result['GAP']:.2%}" if result.get("GAP") else ""
    print(f"\n{label}: {result['STATUS']}{gap}, {run.seconds:.0f} s, peak {run.peak_gb:.1f} GB", end="")
    for warning in result.feedback.warnings:
        print(f"\n    {warning[:110]}", end="")
    return result


def test_biobjective(draw):
    run = report(
        "biobjective, 885 incidents, 8 sites, 10 steps",
        "biobjective",
        DEMAND=draw(885, 1),
        FACILITIES=8,
        MAX_MINUTES=5,
        OUTPUT_FRONT=TEMPORARY,
    )
    assert (np.diff(column(run["OUTPUT_FRONT"], "total_min")) > 0).all()


def test_sweep(draw):
    run = report(
        "sweep, 885 incidents, 3 standards x 10 sites",
        "sweep",
        DEMAND=draw(885, 1),
        FACILITIES=10,
        STANDARDS="2, 4, 5",
        OUTPUT_TABLE=TEMPORARY,
    )
    assert (np.diff(np.reshape(column(run["OUTPUT_TABLE"], "covered"), (3, 10))) >= 0).all()


@pytest.mark.parametrize("capacity", [None, "room"])
@pytest.mark.parametrize("criterion", range(7))
def test_firestations(draw, criterion, capacity):
    layers = {
        "DEMAND": draw(200, 2, hazard=(1, 10)),
        "SITES": draw(100, 3, cost=(200, 400), room=(120, 220), noise=(1, 10)),
    }
    fields = {"WEIGHT_FIELD": "hazard", "COST_FIELD": "cost", "NUISANCE_FIELD": "noise", "CAPACITY_FIELD": capacity}
    rules = {"MAX_MINUTES": 5 if criterion == 2 else 15, "FACILITIES": 10, "TRAVEL_COST": 0.5, "TIME_LIMIT": 120}
    label = f"firestations, 100 x 200, criterion {criterion}{', capacities' * bool(capacity)}"
    assert report(label, "firestations", **layers, **fields, **rules, CRITERION=criterion)["SITE_COUNT"] == 10


@pytest.mark.parametrize("call_cost", [None, "call"])
@pytest.mark.parametrize("zones", [16, 160])
def test_bilevel(draw, zones, call_cost):
    calls = (8000 // zones, 24_000 // zones)
    layers = {
        "DEMAND": draw(zones, 4, calls=calls),
        "SITES": draw(71, 5, cost=(20_000, 60_000), room=(2000, 5000), call=(5, 15)),
    }
    fields = {"WEIGHT_FIELD": "calls", "COST_FIELD": "cost", "CAPACITY_FIELD": "room", "CALL_COST_FIELD": call_cost}
    rules = {"MAX_MINUTES": 15, "FACILITIES": 12, "MINUTE_COST": 1, "TIME_LIMIT": 120}
    label = f"bilevel, 71 x {zones}{', costs per call differ' * bool(call_cost)}"
    runs = [
        report(f"{label}, method {method}", "bilevel", **layers, **fields, **rules, METHOD=method) for method in (0, 1)
    ]
    assert max(run["BOUND"] for run in runs) <= min(run["OBJECTIVE"] for run in runs) * (1 + 1e-7)
