"""Every model at a real city's size, and a generated region. Seconds include reading the layers."""

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from scipy import optimize, sparse
from scipy.spatial.distance import cdist

from response_planner.core.location.pcenter import p_center
from response_planner.core.location.pmedian import p_median
from response_planner.core.location.recheck import recheck
from response_planner.core.search import Limits
from support import orlib
from support.layers import TEMPORARY, Run, column, layer, rows, shapes
from support.measure import measured, run_of
from support.region import region
from support.studies import study_of


@pytest.fixture(scope="module")
def city(auckland_study):
    """Its candidates have generated costs, nuisances and capacities."""
    rng, places = np.random.default_rng(0), [own.wkt for own in shapes(QgsVectorLayer(auckland_study["SITES"]))]
    fields = {
        "cost": 1000.0 * rng.integers(800, 1500, 309),
        "noise": rng.uniform(1, 5, 309),
        "call": rng.uniform(8, 12, 309),
    }
    sites = layer("sites", "Point", places, **fields, room=[110_000] * 309)
    return {**auckland_study, "SITES": sites, "ACCESS_SPEED": 20}


def shown(label, name, **parameters):
    run = measured(lambda: Run(name, **parameters))
    print(f"\n{label}: {run.result['STATUS']}, gap {run.result['GAP']:.2%}, ", end="")
    print(f"{run.result['COVERED_SHARE']:.2%} covered, {run.seconds:.0f} s, {run.peak_gb:.1f} GB", end="", flush=True)
    return run.result


@pytest.mark.parametrize("criterion", range(7))
def test_fire_stations(city, criterion):
    options = {"COST_FIELD": "cost", "NUISANCE_FIELD": "noise", "TRAVEL_COST": 1, "SKIP_UNREACHABLE": True}
    options |= {"CRITERION": criterion, "FACILITIES": 14, "MAX_MINUTES": 8 if criterion == 2 else 20, "TIME_LIMIT": 60}
    assert shown(f"Criterion {criterion}", "firestations", **city, **options)["GAP"] < 0.01


@pytest.mark.parametrize("more", [{}, {"CALL_COST_FIELD": "call"}, {"CAPACITY_FIELD": "room"}])
def test_two_levels(city, more):
    options = {"COST_FIELD": "cost", "MINUTE_COST": 1, "FACILITIES": 14, "MAX_MINUTES": 20, "SKIP_UNREACHABLE": True}
    assert shown(f"Two levels {more}", "bilevel", **city, **options, **more)["GAP"] < 0.02


def test_a_sweep(city):
    run = measured(lambda: Run("sweep", **city, STANDARDS="8", FACILITIES=14, TIME_LIMIT=30, OUTPUT_TABLE=TEMPORARY))
    shares = column(run.result["OUTPUT_TABLE"], "reach_pct")
    proved = sum(row["status"] == "optimal" for row in rows(run.result["OUTPUT_TABLE"]))
    print(f"\nSweep: {proved} of 14 proved, the last {shares[-1]:.2f}%, {run.seconds:.0f} s")
    assert shares == sorted(shares)


@pytest.mark.parametrize(
    ("name", "options"), [("maxcover", {"MAX_MINUTES": 8, "TIME_LIMIT": 30}), ("pmedian", {"SKIP_UNREACHABLE": True})]
)
def test_every_cell_a_site(city, name, options):
    assert shown(f"{name}, 14,481 sites", name, **city | {"SITES": None}, FACILITIES=14, **options)["GAP"] < 0.01


@pytest.mark.parametrize(
    ("name", "options"),
    [
        ("maxcover", {"MAX_MINUTES": 8, "FACILITIES": 14}),
        ("pmedian", {"FACILITIES": 14, "SKIP_UNREACHABLE": True}),
        ("pcenter", {"FACILITIES": 14, "SKIP_UNREACHABLE": True}),
        ("setcover", {"MAX_MINUTES": 10, "SKIP_UNREACHABLE": True}),
    ],
)
def test_capacities(city, name, options):
    assert shown(f"{name} with capacities", name, **city, **options, CAPACITY_FIELD="room", TIME_LIMIT=60)["GAP"] < 0.04


@pytest.mark.parametrize(
    ("instance", "seconds"),
    [
        *((f"SJC{own}", 60) for own in ("1", "2", "3a", "3b", "4a", "4b")),
        ("u724_030", 60),
        ("rl1304_050", 60),
        ("p3038_600", 600),
    ],
)
def test_capacitated_medians(data, instance, seconds):
    times, count, room, load = orlib.cpmp(data, instance)
    study, known = (
        study_of(times, capacity=room, load=load),
        float(orlib.published(data, "cpmp", instance)["best_known"]),
    )
    recheck(plan := p_median(study, count, limits=Limits(seconds)), study)
    print(
        f"\n{instance}: {plan.objective / known - 1:.3%} above the best known, gap {plan.gap:.2%}", end="", flush=True
    )
    assert plan.bound <= known + 0.01


@pytest.mark.parametrize("instance", ["rl1304", "pcb3038"])
def test_twenty_centers(data, instance):
    study = study_of(orlib.tsplib(data, instance))
    run = measured(lambda: p_center(study, 20, limits=Limits(60)))
    recheck(run.result, study)
    print(f"\n{instance}: {run.result.objective:.0f}, gap {run.result.gap:.1%}, {run.seconds:.0f} s", end="")
    assert run.result.gap < 0.1


@pytest.mark.parametrize(("name", "options"), [("MaxCover", {"MAX_MINUTES": 8}), ("PMedian", {})])
def test_a_region_beside_the_release(release, tmp_path, name, options):
    """With a second of search, so that the time is that of everything else."""
    given, module = (
        {**region(tmp_path), **options, "FACILITIES": 50, "TIME_LIMIT": 1},
        "pmedian" if not options else "maxcover",
    )
    (tmp_path / "small").mkdir()
    for package in ("response_planner", release):
        # So that neither pays for importing the libraries.
        run_of(package, f"location.{module}", name, **given | region(tmp_path / "small", 20, 100, 60))
    now, then = (
        measured(lambda package=package: run_of(package, f"location.{module}", name, **given))
        for package in ("response_planner", release)
    )
    print(
        f"\nThe region, {module}: {then.seconds / now.seconds:.1f}x the release ({now.seconds:.0f} s), "
        f"{now.peak_gb:.1f} GB"
    )
    assert now.peak_gb < 3


def test_a_median_from_a_csv_beside_a_plain_model(tmp_path):
    rng, count, matrix, homes = np.random.default_rng(0), 380, tmp_path / "matrix.csv", tmp_path / "homes.csv"
    places, weight = rng.random((count, 2)) * 30, rng.integers(1, 99, count)
    pairs = np.column_stack((*np.divmod(np.arange(count**2), count), cdist(places, places).ravel()))
    np.savetxt(matrix, pairs, "%d,%d,%.4f", header="from_id,to_id,minutes", comments="")
    np.savetxt(homes, np.column_stack((range(count), weight)), "%d,%d", header="id,w", comments="")

    def plain():
        times, ones, each = np.loadtxt(matrix, delimiter=",", skiprows=1)[:, 2], np.ones(count), sparse.eye(count)
        is_site = np.arange(count + count**2) < count
        rules = [
            (sparse.hstack((0 * each, sparse.kron(ones, each))), 1, 1),
            (sparse.hstack((-sparse.kron(each, ones[:, None]), sparse.eye(count**2))), -np.inf, 0),
            (is_site, 10, 10),
        ]
        costs = np.append(0 * ones, times * np.tile(weight, count))
        return optimize.milp(
            costs, integrality=is_site, bounds=(0, 1), constraints=rules, options={"mip_rel_gap": 0}
        ).fun

    given = {
        "DEMAND": str(homes),
        "DEMAND_ID_FIELD": "id",
        "WEIGHT_FIELD": "w",
        "MATRIX": str(matrix),
        "FACILITIES": 10,
    }
    ours, theirs = [measured(lambda: Run("pmedian", **given)) for _ in range(2)][-1], measured(plain)
    print(f"\n380 x 380 from a CSV: {theirs.seconds / ours.seconds:.1f}x a plain model ({ours.seconds:.1f} s)")
    assert ours.result["OBJECTIVE"] == pytest.approx(theirs.result)
